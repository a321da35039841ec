import * as z from "zod";
import { Refused, unless, type GitHub } from "../../../flows/ports.js";
import type { Issue, Issues } from "../../../flows/schedule/ports.js";
import { parse, writeOnce, type Client } from "../client.js";
import { NotFound } from "../failures.js";

const MAX_PAGES = 3;

const issueSchema = z
  .object({ number: z.number(), body: z.string().nullish(), html_url: z.string() })
  .transform(({ number, body, html_url: url }): Issue => ({ number, body: body ?? "", url }));

export function createIssues({ octokit, repo }: Client, github: GitHub): Issues {
  async function find(marker: string): Promise<Issue | null> {
    const request = { ...repo, creator: await github.self(), state: "all" as const, per_page: 100 };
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
      // A deleted one answers 410.
      const response = await unless(
        Refused,
        unless(NotFound, octokit.issues.get({ ...repo, issue_number: number })),
      );
      const issue = response && parse(issueSchema, response.data);
      // A transferred issue answers through a redirect.
      return issue?.url.toLowerCase().endsWith(`/${github.name.toLowerCase()}/issues/${number}`)
        ? issue
        : null;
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
