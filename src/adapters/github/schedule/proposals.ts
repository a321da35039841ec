import * as z from "zod";
import { Refused, unless, type Pull } from "../../../flows/ports.js";
import type { Proposals } from "../../../flows/schedule/ports.js";
import { parse, writeOnce, type Client } from "../client.js";
import { NotFound } from "../failures.js";
import { pullSchema } from "../schemas.js";

const MAX_PAGES = 3;

export function createProposals({ octokit, repo }: Client): Proposals {
  async function list(filter: { state: "open" | "all"; head?: string; page?: number }): Promise<Pull[]> {
    return parse(z.array(pullSchema), (await octokit.pulls.list({ ...repo, ...filter, per_page: 100 })).data);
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
      const response =
        number === null ? null : await unless(NotFound, octokit.pulls.get({ ...repo, pull_number: number }));
      return response ? parse(pullSchema, response.data) : from(branch);
    },

    async open({ branch, ...pull }) {
      try {
        return await writeOnce(
          async () =>
            parse(pullSchema, (await octokit.pulls.create({ ...repo, ...pull, head: branch })).data).number,
          async () => (await from(branch))?.number,
        );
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
