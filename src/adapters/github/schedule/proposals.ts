// The pull requests that scheduled runs open.
import * as z from "zod";
import { Refused, unless, type Pull } from "../../../flows/ports.js";
import type { Proposals } from "../../../flows/schedule/ports.js";
import { read, writeOnce, type Client } from "../client.js";
import { NotFound } from "../failures.js";
import { pullSchema } from "../schemas.js";

const MAX_PAGES = 3;

export function createProposals({ octokit, repo }: Client): Proposals {
  function list(filter: { state: "open" | "all"; head?: string; page?: number }): Promise<Pull[]> {
    return read(z.array(pullSchema), octokit.pulls.list({ ...repo, ...filter, per_page: 100 }));
  }

  async function from(branch: string): Promise<Pull | null> {
    const pulls = await list({ state: "all", head: `${repo.owner}:${branch}` });
    const own = pulls.filter(({ fork, head }) => !fork && head.branch === branch);
    return own.find(({ open }) => open) ?? own[0] ?? null;
  }

  return {
    async listOpen() {
      const pulls: Pull[] = [];
      for (let page = 1; page <= MAX_PAGES && pulls.length === (page - 1) * 100; page++) {
        pulls.push(...(await list({ state: "open", page })));
      }
      return pulls;
    },

    async find(branch, number) {
      if (number === null) return from(branch);
      const request = octokit.pulls.get({ ...repo, pull_number: number });
      return (await unless(NotFound, read(pullSchema, request))) ?? from(branch);
    },

    async open({ branch, ...pull }) {
      try {
        const write = (): Promise<Pull> =>
          read(pullSchema, octokit.pulls.create({ ...repo, ...pull, head: branch }));
        return (await writeOnce(write, async () => (await from(branch)) ?? undefined)).number;
      } catch (error) {
        if (error instanceof Refused && (await from(branch))) return null;
        throw error;
      }
    },

    async label(number, name) {
      await writeOnce(() => octokit.issues.addLabels({ ...repo, issue_number: number, labels: [name] }));
    },

    async close(number) {
      await octokit.pulls.update({ ...repo, pull_number: number, state: "closed" });
    },
  };
}
