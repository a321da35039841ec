import * as z from "zod";
import type { NewPosts } from "../../../flows/schedule/ports.js";
import { parse, type Client } from "../client.js";

const MAX_REQUESTS = 15;
const OLDEST_FIRST = { sort: "updated", direction: "asc", per_page: 100 } as const;

const postsSchema = z.array(
  z.object({
    html_url: z.string(),
    created_at: z.iso.datetime(),
    updated_at: z.iso.datetime(),
    user: z.object({ type: z.string() }).nullable(),
    title: z.string().default(""),
    body: z.string().nullish(),
  }),
);

/** Both lists also hold what is said on pull requests, which is about a change and not the published page. */
const ON_PULL_REQUEST = /\/pull\/\d+(?:#[\w-]*)?$/;

export function readIssues({ octokit, repo }: Client, since: string): Promise<NewPosts> {
  return readSince(since, (from) =>
    octokit.issues.listForRepo({ ...repo, ...OLDEST_FIRST, ...from, state: "open" }),
  );
}

export function readComments({ octokit, repo }: Client, since: string): Promise<NewPosts> {
  return readSince(since, (from) =>
    octokit.issues.listCommentsForRepo({ ...repo, ...OLDEST_FIRST, ...from }),
  );
}

/** Pages by time and not by number, since a post that is edited meanwhile would shift another out of sight. */
async function readSince(
  since: string,
  list: (from: { since: string; page: number }) => Promise<{ data: unknown }>,
): Promise<NewPosts> {
  const heard: NewPosts = { posts: [], cursor: since, more: true };
  for (let [requests, page] = [0, 1]; heard.more && requests < MAX_REQUESTS; requests++) {
    const posts = parse(postsSchema, (await list({ since: heard.cursor, page })).data);
    for (const { html_url: url, created_at: date, user, title, body } of posts) {
      if (!ON_PULL_REQUEST.test(url)) {
        heard.posts.push({ url, date, byBot: user?.type === "Bot", title, body: body ?? "" });
      }
    }
    const last = posts.at(-1)?.updated_at ?? heard.cursor;
    page = last === heard.cursor ? page + 1 : 1;
    heard.cursor = last;
    heard.more = posts.length === OLDEST_FIRST.per_page;
  }
  return heard;
}
