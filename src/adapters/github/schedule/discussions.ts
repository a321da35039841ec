// What readers have posted in discussions, which only GraphQL gives.
import * as z from "zod";
import type { NewPosts } from "../../../flows/schedule/ports.js";
import { parse, type Client } from "../client.js";

const MAX_REQUESTS = 10;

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
const answerSchema = z.object({
  repository: z.object({
    discussions: z.object({
      pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
      nodes: z.array(discussionSchema),
    }),
  }),
});

/** Discussions have no filter by time, so they are read from the newest back. */
export async function readDiscussions({ octokit, repo }: Client, since: string): Promise<NewPosts> {
  const heard: NewPosts = { posts: [], cursor: since, more: true };
  let after: string | null = null;
  for (let requests = 0; heard.more && requests < MAX_REQUESTS; requests++) {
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
