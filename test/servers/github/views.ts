import { currentLines } from "./anchors.js";
import { isBot, isPull, REACTIONS } from "./records.js";
import type { Comment, Issue, Post, Pull, Repo, Review, ReviewComment } from "./records.js";
import type { State } from "./state.js";

// The JSON of the REST API, which event payloads share.

export const webUrl = (state: State, path: string) => `${state.origin}/${state.repo.fullName}/${path}`;
const apiUrl = (state: State, path: string) => `${state.apiUrl}/repos/${state.repo.fullName}/${path}`;
const issuePage = (state: State, issue: Issue) =>
  webUrl(state, `${isPull(issue) ? "pull" : "issues"}/${issue.number}`);

export const userView = (state: State, login: string) => ({
  login,
  id: state.userId(login),
  node_id: `U_${state.userId(login)}`,
  type: isBot(login) ? "Bot" : "User",
});

export const repoView = (state: State, repo: Repo) => ({
  id: repo.id,
  node_id: `R_${repo.id}`,
  name: repo.name,
  full_name: repo.fullName,
  owner: userView(state, repo.owner),
  private: (repo.unrelated ?? state.settings).private,
  visibility: (repo.unrelated ?? state.settings).private ? "private" : "public",
  fork: repo !== state.repo && !repo.unrelated,
  description: state.settings.description,
  homepage: state.settings.homepage,
  topics: state.settings.topics,
  default_branch: state.defaultBranch,
  has_issues: true,
  has_discussions: state.settings.discussionsEnabled,
  html_url: `${state.origin}/${repo.fullName}`,
});

const postView = (state: State, post: Post, kind: string) => ({
  id: post.id,
  node_id: `${kind}_${post.id}`,
  user: userView(state, post.author),
  body: post.body || null,
  created_at: post.createdAt,
  updated_at: post.updatedAt,
  // What private members of an organisation show, so it tells nothing about access.
  author_association: "NONE",
});

const rollup = ({ reactions }: Post) => ({
  total_count: reactions.length,
  ...Object.fromEntries(
    REACTIONS.map((name) => [name, reactions.filter(({ content }) => content === name).length]),
  ),
});

const topicView = (state: State, issue: Issue) => ({
  ...postView(state, issue, isPull(issue) ? "PR" : "I"),
  number: issue.number,
  title: issue.title,
  state: issue.state,
  labels: issue.labels.map((name) => ({ name })),
  closed_at: issue.closedAt,
  locked: issue.locked ?? false,
  html_url: issuePage(state, issue),
});

export const issueView = (state: State, issue: Issue) => ({
  ...topicView(state, issue),
  url: apiUrl(state, `issues/${issue.number}`),
  comments: state.comments.filter(({ number }) => number === issue.number).length,
  reactions: rollup(issue),
  ...(isPull(issue) && {
    draft: issue.draft,
    pull_request: {
      url: apiUrl(state, `pulls/${issue.number}`),
      html_url: issuePage(state, issue),
      merged_at: issue.mergedAt,
    },
  }),
});

/** Lists leave out `merged` and the counts. */
export function listedPullView(state: State, pull: Pull) {
  const end = (repo: Repo, { ref, sha }: Pull["base"]) => ({
    label: `${repo.owner}:${ref}`,
    ref,
    sha,
    user: userView(state, repo.owner),
    repo: repoView(state, repo),
  });
  return {
    ...topicView(state, pull),
    url: apiUrl(state, `pulls/${pull.number}`),
    draft: pull.draft,
    merged_at: pull.mergedAt,
    head: end(state.repos.get(pull.head.repo)!, pull.head),
    base: end(state.repo, pull.base),
  };
}

export function pullView(state: State, pull: Pull) {
  const files = state.pullFiles(pull);
  return {
    ...listedPullView(state, pull),
    merged: pull.mergedAt !== null,
    maintainer_can_modify: pull.head.repo !== state.repo.fullName,
    commits: state.git.between(pull.base.sha, pull.head.sha).length,
    changed_files: files.length,
    additions: files.reduce((sum, file) => sum + file.additions, 0),
    deletions: files.reduce((sum, file) => sum + file.deletions, 0),
  };
}

export const commentView = (state: State, comment: Comment) => ({
  ...postView(state, comment, "IC"),
  html_url: `${issuePage(state, state.issue(comment.number)!)}#issuecomment-${comment.id}`,
  issue_url: apiUrl(state, `issues/${comment.number}`),
  reactions: rollup(comment),
});

export const reviewView = (state: State, review: Review) => ({
  id: review.id,
  node_id: `PRR_${review.id}`,
  user: userView(state, review.author),
  body: review.body,
  state: review.state,
  commit_id: review.commit,
  submitted_at: review.state === "PENDING" ? undefined : review.createdAt,
  html_url: webUrl(state, `pull/${review.number}#pullrequestreview-${review.id}`),
});

export function reviewCommentView(state: State, comment: ReviewComment) {
  const { anchor, number } = comment;
  const { line, startLine, outdated } = currentLines(state, comment);
  return {
    ...postView(state, comment, "PRRC"),
    pull_request_review_id: comment.reviewId,
    in_reply_to_id: comment.inReplyTo,
    path: anchor.path,
    commit_id: outdated ? anchor.commit : (state.issue(number) as Pull).head.sha,
    original_commit_id: anchor.commit,
    subject_type: anchor.line === null ? "file" : "line",
    line: anchor.line === null ? 1 : line,
    original_line: anchor.line ?? 1,
    side: anchor.side,
    start_line: startLine,
    original_start_line: anchor.startLine,
    start_side: anchor.startLine === null ? null : anchor.side,
    html_url: webUrl(state, `pull/${number}#discussion_r${comment.id}`),
    pull_request_url: apiUrl(state, `pulls/${number}`),
    reactions: rollup(comment),
  };
}

export function gitCommitView(state: State, sha: string) {
  const { tree, parents, message, author } = state.git.commit(sha);
  return {
    sha,
    message,
    author,
    committer: author,
    tree: { sha: tree },
    parents: parents.map((parent) => ({ sha: parent })),
    html_url: webUrl(state, `commit/${sha}`),
  };
}

export function commitView(state: State, sha: string) {
  const { message, author, committer, tree, ...rest } = gitCommitView(state, sha);
  const user = userView(state, state.git.commit(sha).login);
  return { ...rest, commit: { message, author, committer, tree }, author: user, committer: user };
}
