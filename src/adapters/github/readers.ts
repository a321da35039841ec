// What readers have posted since the last run, in issues, their comments and discussions.
import * as z from "zod";
import type { NewPosts, SchedulePorts } from "../../flows/schedule/ports.js";
import { parse, read, type Client } from "./client.js";
import { pageOf } from "./schemas.js";

const MAX_REQUESTS = { issues: 15, discussions: 10 };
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
  for (let [requests, page] = [0, 1]; heard.more && requests < MAX_REQUESTS.issues; requests++) {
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

/** Only GraphQL gives discussions. */
const POST = "url createdAt body author { __typename }";
const QUERY = `query($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 50, after: $after, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { ${POST} title updatedAt
        comments(last: 50) { nodes { ${POST} isMinimized replies(last: 10) { nodes { ${POST} isMinimized } } } } }
    }
  }
}`;

const postSchema = z.object({
  url: z.string(),
  createdAt: z.iso.datetime(),
  body: z.string(),
  author: z.object({ __typename: z.string() }).nullable(),
  isMinimized: z.boolean().default(false),
});
const discussionSchema = postSchema.extend({
  title: z.string(),
  updatedAt: z.iso.datetime(),
  comments: z.object({
    nodes: z.array(postSchema.extend({ replies: z.object({ nodes: z.array(postSchema) }) })),
  }),
});
const answerSchema = z.object({ repository: z.object({ discussions: pageOf(discussionSchema) }) });

/** Discussions have no filter by time, so they are read from the newest back. */
async function readDiscussions({ octokit, repo }: Client, since: string): Promise<NewPosts> {
  const heard: NewPosts = { posts: [], cursor: since, more: true };
  let after: string | null = null;
  for (let requests = 0; heard.more && requests < MAX_REQUESTS.discussions; requests++) {
    const data: unknown = await octokit.graphql(QUERY, { ...repo, after });
    const { nodes, pageInfo } = parse(answerSchema, data).repository.discussions;
    const recent = nodes.filter(({ updatedAt }) => updatedAt >= since);
    for (const post of recent.flatMap(postsIn)) if (post.date >= since) heard.posts.push(post);
    if (requests === 0) heard.cursor = recent[0]?.updatedAt ?? since;
    heard.more = pageInfo.hasNextPage && recent.length === nodes.length;
    after = pageInfo.endCursor;
  }
  return heard;
}

function postsIn(discussion: z.infer<typeof discussionSchema>): NewPosts["posts"] {
  const topic = { title: discussion.title, body: discussion.body };
  return [discussion, ...discussion.comments.nodes.flatMap((comment) => [comment, ...comment.replies.nodes])]
    .filter(({ isMinimized }) => !isMinimized)
    .map(({ url, createdAt, author, body }) => ({
      url,
      date: createdAt,
      byBot: author?.__typename === "Bot",
      title: url === discussion.url ? topic.title : "",
      body,
      topic,
    }));
}
