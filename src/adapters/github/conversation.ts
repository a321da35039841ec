// A pull request's comments, reviews and threads: reading docmend's own, and writing each once.
import * as z from "zod";
import type { Conversation } from "../../flows/ports.js";
import type { Post, Thread } from "../../memory/pull-request/ports.js";
import { parse, read, writeOnce, type Client } from "./client.js";
import { loginSchema, pageOf } from "./schemas.js";

const postSchema = z
  .object({
    id: z.number(),
    user: loginSchema,
    body: z.string().nullish(),
    html_url: z.string(),
    // Only an inline comment has this.
    in_reply_to_id: z.number().nullish(),
    reactions: z.object({ "-1": z.number() }).optional(),
  })
  .transform(({ user, body, html_url: url, ...rest }) => ({ ...rest, author: user, body: body ?? "", url }));

const THREADS = `query($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { reviewThreads(first: 100, after: $after) {
    pageInfo { hasNextPage endCursor }
    nodes { id isResolved resolvedBy { login } comments(first: 1) { nodes { fullDatabaseId } } }
  } } }
}`;
const RESOLVE = "mutation($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }";

const threadSchema = z.object({
  id: z.string(),
  isResolved: z.boolean(),
  resolvedBy: z.object({ login: z.string() }).nullable(),
  comments: z.object({ nodes: z.array(z.object({ fullDatabaseId: z.coerce.number() })) }),
});
const threadPageSchema = z.object({
  repository: z.object({ pullRequest: z.object({ reviewThreads: pageOf(threadSchema) }) }),
});

type ByAuthor = Record<"own" | "others", z.infer<typeof postSchema>[]>;

export function createConversation({ octokit, repo, self }: Client, number: number): Conversation {
  const issue = { ...repo, issue_number: number };
  const pull = { ...repo, pull_number: number };

  async function byAuthor(list: Promise<unknown>): Promise<ByAuthor> {
    const [login, data] = await Promise.all([self(), list]);
    const all = parse(z.array(postSchema), data);
    const own = all.filter(({ author }) => author === login);
    return { own, others: all.filter(({ author }) => author !== login) };
  }
  const comments = (): Promise<ByAuthor> =>
    byAuthor(octokit.paginate(octokit.issues.listComments, { ...issue, per_page: 100 }));
  const reviews = (): Promise<ByAuthor> =>
    byAuthor(octokit.paginate(octokit.pulls.listReviews, { ...pull, per_page: 100 }));
  const inlineComments = (): Promise<ByAuthor> =>
    byAuthor(octokit.paginate(octokit.pulls.listReviewComments, { ...pull, per_page: 100 }));

  /** `list` is where the post will be found by its marker, should the answer to `write` be lost. */
  function create(
    body: string,
    write: () => Promise<{ data: unknown }>,
    list: () => Promise<ByAuthor>,
  ): Promise<Post> {
    const marker = body.split("\n", 1)[0] ?? "";
    return writeOnce(
      () => read(postSchema, write()),
      async () => (await list()).own.findLast((post) => post.body.startsWith(marker)),
    );
  }

  /** Only GraphQL says whether a thread is resolved. */
  async function threadStates(after: string | null = null): Promise<z.infer<typeof threadSchema>[]> {
    const data = await octokit.graphql(THREADS, { ...repo, number, after });
    const { nodes, pageInfo } = parse(threadPageSchema, data).repository.pullRequest.reviewThreads;
    return pageInfo.hasNextPage ? [...nodes, ...(await threadStates(pageInfo.endCursor))] : nodes;
  }

  async function thumbsDown(id: number): Promise<string[]> {
    const request = { ...repo, comment_id: id, content: "-1" as const, per_page: 100 };
    const reactions = await octokit.paginate(octokit.reactions.listForPullRequestReviewComment, request);
    return parse(z.array(z.object({ user: loginSchema })), reactions).map(({ user }) => user);
  }

  return {
    comments,
    reviews: async () => (await reviews()).own,

    async threads() {
      const firsts = (await inlineComments()).own.filter((comment) => !comment.in_reply_to_id);
      const states = firsts.length > 0 ? await threadStates() : [];
      const byComment = new Map(states.map((state) => [state.comments.nodes[0]?.fullDatabaseId, state]));
      return Promise.all(
        firsts.map(async (first): Promise<Thread> => {
          const state = byComment.get(first.id);
          return {
            ...first,
            nodeId: state?.id ?? null,
            resolved: state?.isResolved ?? false,
            resolvedBy: state?.resolvedBy?.login ?? null,
            thumbsDown: first.reactions?.["-1"] === 0 ? [] : await thumbsDown(first.id),
          };
        }),
      );
    },

    async replies(threadId) {
      const { own, others } = await inlineComments();
      return [...own, ...others].filter((one) => one.in_reply_to_id === threadId).sort((a, b) => a.id - b.id);
    },

    comment: (body) => create(body, () => octokit.issues.createComment({ ...issue, body }), comments),

    review(commit, body, inline) {
      const items = inline.map(({ path, start, end, body, removed }) => ({
        path,
        body,
        line: end,
        side: removed ? "LEFT" : "RIGHT",
        // A range of one line has been refused.
        ...(start < end && { start_line: start, start_side: "RIGHT" }),
      }));
      const request = { ...pull, commit_id: commit, event: "COMMENT" as const, body, comments: items };
      return create(body, () => octokit.pulls.createReview(request), reviews);
    },

    reply(id, body) {
      const request = { ...pull, comment_id: id, body };
      return create(body, () => octokit.pulls.createReplyForReviewComment(request), inlineComments);
    },

    async editComment(id, body) {
      await octokit.issues.updateComment({ ...repo, comment_id: id, body });
    },

    async editThread(id, body) {
      await octokit.pulls.updateReviewComment({ ...repo, comment_id: id, body });
    },

    async resolve(id) {
      await writeOnce(() => octokit.graphql(RESOLVE, { id }));
    },

    async acknowledge({ id, inThread }) {
      const request = { ...repo, comment_id: id, content: "eyes" as const };
      await (inThread
        ? octokit.reactions.createForPullRequestReviewComment(request)
        : octokit.reactions.createForIssueComment(request));
    },
  };
}
