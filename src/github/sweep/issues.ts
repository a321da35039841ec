import * as z from "zod";
import { Refused, type Repository } from "../../flows/ports.js";
import type { Issue, Issues } from "../../flows/sweep/ports.js";
import { orNull, parse, writeOnce, type Client } from "../client.js";

const MAX_PAGES = 3;

const issueSchema = z
  .object({ number: z.number(), body: z.string().nullish(), html_url: z.string() })
  .transform(({ number, body, html_url: url }): Issue => ({ number, body: body ?? "", url }));

export function createIssues({ octokit, repo }: Client, repository: Repository): Issues {
  async function find(marker: string): Promise<Issue | null> {
    const request = { ...repo, creator: await repository.self(), state: "all" as const, per_page: 100 };
    for (let page = 1; page <= MAX_PAGES; page++) {
      const issues = parse(
        z.array(issueSchema),
        (await octokit.issues.listForRepo({ ...request, page })).data,
      );
      const found = issues.find(({ body }) => body.startsWith(marker));
      if (found || issues.length < 100) return found ?? null;
    }
    return null;
  }

  return {
    find,

    async get(number) {
      try {
        const response = await orNull(octokit.issues.get({ ...repo, issue_number: number }));
        const issue = response && parse(issueSchema, response.data);
        // A transferred issue answers through a redirect.
        return issue?.url.toLowerCase().endsWith(`/${repository.name.toLowerCase()}/issues/${number}`)
          ? issue
          : null;
      } catch (error) {
        // A deleted one answers 410.
        if (error instanceof Refused) return null;
        throw error;
      }
    },

    create: (title, body) =>
      writeOnce(
        async () => parse(issueSchema, (await octokit.issues.create({ ...repo, title, body })).data),
        async () => (await find(body.split("\n", 1)[0] ?? "")) ?? undefined,
      ),

    async edit(number, body) {
      await octokit.issues.update({ ...repo, issue_number: number, body });
    },
  };
}
