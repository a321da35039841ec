// What readers have posted since the last run, in issues, their comments and discussions.
import * as z from "zod";
import type { NewPosts, SchedulePorts } from "../../../flows/schedule/ports.js";
import { read, type Client } from "../client.js";
import { readDiscussions } from "./discussions.js";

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

export function createReaders(client: Client): SchedulePorts["readers"] {
  const { issues } = client.octokit;
  const request = { ...client.repo, ...OLDEST_FIRST };
  return {
    issues: (since) => readSince(since, (from) => issues.listForRepo({ ...request, ...from, state: "open" })),
    comments: (since) => readSince(since, (from) => issues.listCommentsForRepo({ ...request, ...from })),
    discussions: (since) => readDiscussions(client, since),
  };
}

/** Pages by time and not by number, since a post that is edited meanwhile would shift another out of sight. */
async function readSince(
  since: string,
  list: (from: { since: string; page: number }) => Promise<{ data: unknown }>,
): Promise<NewPosts> {
  const heard: NewPosts = { posts: [], cursor: since, more: true };
  for (let [requests, page] = [0, 1]; heard.more && requests < MAX_REQUESTS; requests++) {
    const posts = await read(postsSchema, list({ since: heard.cursor, page }));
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
