import * as z from "zod";
import { Refused } from "../../flows/ports.js";
import type { ListedPull, Proposals } from "../../flows/sweep/ports.js";
import { orNull, parse, writeOnce, type Client } from "../client.js";
import { loginSchema, sideSchema } from "../schemas.js";

const MAX_PAGES = 3;

const pullSchema = z
  .object({
    number: z.number(),
    body: z.string().nullable(),
    user: loginSchema,
    state: z.string(),
    merged_at: z.string().nullable(),
    head: sideSchema,
    base: sideSchema,
  })
  .transform(({ number, body, user, state, merged_at: mergedAt, head, base }): ListedPull => ({
    number,
    body: body ?? "",
    author: user,
    open: state === "open",
    merged: mergedAt !== null,
    fork: head.repo?.full_name !== base.repo?.full_name,
    head: { branch: head.ref, sha: head.sha },
  }));

export function createProposals({ octokit, repo }: Client): Proposals {
  async function list(filter: {
    state: "open" | "all";
    head?: string;
    page?: number;
  }): Promise<ListedPull[]> {
    return parse(z.array(pullSchema), (await octokit.pulls.list({ ...repo, ...filter, per_page: 100 })).data);
  }

  async function from(branch: string): Promise<ListedPull | null> {
    const pulls = await list({ state: "all", head: `${repo.owner}:${branch}` });
    const own = pulls.filter(({ fork, head }) => !fork && head.branch === branch);
    return own.find(({ open }) => open) ?? own[0] ?? null;
  }

  return {
    async listOpen() {
      const pulls: ListedPull[] = [];
      for (let page = 1; page <= MAX_PAGES && pulls.length === (page - 1) * 100; page++) {
        pulls.push(...(await list({ state: "open", page })));
      }
      return pulls;
    },

    async find(branch, number) {
      const response =
        number === null ? null : await orNull(octokit.pulls.get({ ...repo, pull_number: number }));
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
