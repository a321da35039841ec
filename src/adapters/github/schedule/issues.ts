// Finds and writes docmend's own issue, the dashboard.
import * as z from "zod";
import { Refused, unless, type GitHub } from "../../../flows/ports.js";
import type { Issue, Issues } from "../../../flows/schedule/ports.js";
import { read, writeOnce, type Client } from "../client.js";
import { NotFound } from "../failures.js";

const MAX_PAGES = 3;

const issueSchema = z
  .object({ number: z.number(), body: z.string().nullish(), html_url: z.string() })
  .transform(({ number, body, html_url: url }): Issue => ({ number, body: body ?? "", url }));

export function createIssues({ octokit, repo }: Client, github: GitHub): Issues {
  async function find(marker: string): Promise<Issue | null> {
    const request = { ...repo, creator: await github.self(), state: "all" as const, per_page: 100 };
    for (let page = 1; page <= MAX_PAGES; page++) {
      const issues = await read(z.array(issueSchema), octokit.issues.listForRepo({ ...request, page }));
      const found = issues.find(({ body }) => body.startsWith(marker));
      if (found || issues.length < 100) return found ?? null;
    }
    return null;
  }

  return {
    find,

    async get(number) {
      const request = octokit.issues.get({ ...repo, issue_number: number });
      // A deleted issue answers 410, and a transferred one answers through a redirect.
      const issue = await unless(Refused, unless(NotFound, read(issueSchema, request)));
      const isHere = issue?.url.toLowerCase().endsWith(`/${github.name.toLowerCase()}/issues/${number}`);
      return isHere ? issue : null;
    },

    create: (title, body) =>
      writeOnce(
        () => read(issueSchema, octokit.issues.create({ ...repo, title, body })),
        async () => (await find(body.split("\n", 1)[0] ?? "")) ?? undefined,
      ),

    async edit(number, body) {
      await octokit.issues.update({ ...repo, issue_number: number, body });
    },
  };
}
