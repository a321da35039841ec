import { isBot, REACTIONS, type Discussion, type Post, type ReviewComment } from "../records.js";
import type { State } from "../state.js";
import type { Thread } from "../threads.js";
import { webUrl } from "../views.js";
import { connection, type Paging } from "./connection.js";

const REACTION_NAMES = ["THUMBS_UP", "THUMBS_DOWN", "LAUGH", "CONFUSED", "HEART", "HOORAY", "ROCKET", "EYES"];

export const userNode = (state: State, login: string) => ({
  __typename: "User",
  id: `U_${state.userId(login)}`,
  databaseId: state.userId(login),
  login,
});

/** As an author, a bot loses the "[bot]" that it has in REST and as the viewer. */
const actorNode = (state: State, login: string) => ({
  ...userNode(state, login),
  ...(isBot(login) && { __typename: "Bot", login: login.replace("[bot]", "") }),
});

function postNode(state: State, viewer: string, post: Post, kind: string, page: string) {
  const reactions = post.reactions.map(({ author, content }) => ({
    content: REACTION_NAMES[REACTIONS.indexOf(content)],
    user: userNode(state, author),
  }));
  return {
    id: `${kind}_${post.id}`,
    databaseId: post.id,
    fullDatabaseId: String(post.id),
    author: actorNode(state, post.author),
    viewerDidAuthor: post.author === viewer,
    body: post.body,
    createdAt: post.createdAt,
    updatedAt: post.updatedAt,
    deletedAt: null,
    isMinimized: false,
    url: webUrl(state, page),
    reactions: (args: Paging & { content?: string }) => {
      const wanted = reactions.filter(({ content }) => !args.content || content === args.content);
      return connection(wanted, args, (reaction) => reaction);
    },
  };
}

export function commitNode(state: State, sha: string) {
  const statuses = state.statuses.filter((status) => status.sha === sha);
  function context({ name }: { name: string }) {
    const last = statuses.findLast((status) => status.context === name);
    return (
      last && { targetUrl: last.targetUrl, createdAt: last.createdAt, creator: actorNode(state, last.author) }
    );
  }
  return { oid: sha, status: statuses.length > 0 ? { context } : null };
}

export function threadNode(state: State, viewer: string, thread: Thread) {
  const { anchor } = thread.comments[0]!;
  const commentNode = (comment: ReviewComment) =>
    postNode(state, viewer, comment, "PRRC", `pull/${comment.number}#discussion_r${comment.id}`);
  return {
    id: `PRRT_${thread.id}`,
    isResolved: thread.resolved,
    isOutdated: thread.outdated,
    resolvedBy: thread.resolvedBy ? userNode(state, thread.resolvedBy) : null,
    path: thread.path,
    diffSide: thread.side,
    line: thread.line,
    startLine: thread.startLine ?? thread.line,
    originalLine: anchor.line,
    originalStartLine: anchor.startLine,
    comments: (args: Paging) => connection(thread.comments, args, commentNode),
  };
}

export function discussionNode(state: State, viewer: string, discussion: Discussion) {
  const page = `discussions/${discussion.number}`;
  const commentNode = (post: Post & { replies?: Post[] }): object => ({
    ...postNode(state, viewer, post, "DC", `${page}#discussioncomment-${post.id}`),
    replies: (args: Paging) => connection(post.replies ?? [], args, commentNode),
  });
  return {
    ...postNode(state, viewer, discussion, "D", page),
    number: discussion.number,
    title: discussion.title,
    closed: false,
    comments: (args: Paging) => connection(discussion.comments, args, commentNode),
  };
}
