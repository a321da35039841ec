import type { Anchor, Issue, Post, Pull, Reaction, Repo, Review, ReviewComment } from "./records.js";
import { checkedBody, invalid, required } from "./refusals.js";
import type { State } from "./state.js";

// The writes that the API and the test controls share, so that both obey the same rules.

export function checkedTitle(value: unknown) {
  const title = required(value, "title");
  if (title.trim() === "") throw invalid("Issue", "title", "title can't be blank");
  if ([...title].length > 256) {
    throw invalid("Issue", "title", "title is too long (maximum is 256 characters)");
  }
  return title;
}

export function addIssue(state: State, author: string, text: { title?: unknown; body?: unknown }) {
  const issue: Issue = {
    ...state.post(author, checkedBody(text.body, "Issue", true)),
    title: checkedTitle(text.title),
    number: state.nextNumber(),
    state: "open",
    labels: [],
    closedAt: null,
  };
  state.issues.push(issue);
  return issue;
}

type NewPull = {
  title?: unknown;
  body?: unknown;
  repo?: Repo;
  branch: string;
  base: string;
  draft?: boolean;
};

export function addPull(
  state: State,
  author: string,
  { repo, branch, base, draft = false, ...text }: NewPull,
) {
  const headSha = repo?.refs.get(`refs/heads/${branch}`);
  const baseSha = state.repo.refs.get(`refs/heads/${base}`);
  if (!repo || !headSha) throw invalid("PullRequest", "head");
  if (!baseSha) throw invalid("PullRequest", "base");
  const refuse = (message: string) => invalid("PullRequest", "head", message);
  const open = state.pulls().filter((pull) => pull.state === "open" && pull.base.ref === base);
  if (open.some(({ head }) => head.repo === repo.fullName && head.ref === branch)) {
    throw refuse(`A pull request already exists for ${repo.owner}:${branch}.`);
  }
  const mergeBase = state.git.mergeBase(baseSha, headSha);
  if (!mergeBase) throw refuse(`The ${branch} branch has no history in common with ${base}`);
  if (mergeBase === headSha) throw refuse(`No commits between ${base} and ${branch}`);

  const pull: Pull = Object.assign(addIssue(state, author, text), {
    head: { repo: repo.fullName, ref: branch, sha: headSha },
    base: { ref: base, sha: baseSha },
    draft,
    mergedAt: null,
  });
  state.repo.refs.set(`refs/pull/${pull.number}/head`, headSha);
  return pull;
}

export function setOpen(state: State, issue: Issue, open: boolean) {
  issue.state = open ? "open" : "closed";
  issue.closedAt = open ? null : (issue.closedAt ?? state.stamp());
  state.touch(issue.number);
}

export function editBody(state: State, post: Post, body: unknown, resource: string) {
  post.body = checkedBody(body, resource);
  post.updatedAt = state.stamp();
}

export function addComment(state: State, number: number, author: string, body: unknown) {
  const comment = { ...state.post(author, checkedBody(body, "IssueComment")), number };
  state.comments.push(comment);
  state.touch(number);
  return comment;
}

export function addReview(state: State, number: number, author: string, commit: string, body = "") {
  const review: Review = { ...state.post(author, body), number, commit, state: "COMMENTED" };
  state.reviews.push(review);
  state.touch(number);
  return review;
}

export function addReviewComment(
  state: State,
  review: Review,
  anchor: Anchor,
  body: string,
  inReplyTo?: number,
) {
  const { author, number, id: reviewId } = review;
  const comment: ReviewComment = { ...state.post(author, body), number, reviewId, anchor, inReplyTo };
  state.reviewComments.push(comment);
  return comment;
}

/** A reply comes with an empty review of its own. */
export function addReply(state: State, first: ReviewComment, author: string, text: unknown) {
  if (first.inReplyTo) throw invalid("PullRequestReviewComment", "in_reply_to");
  const body = checkedBody(text, "PullRequestReviewComment");
  const review = addReview(state, first.number, author, (state.issue(first.number) as Pull).head.sha);
  return addReviewComment(state, review, first.anchor, body, first.id);
}

/** Leaves the post's `updatedAt` alone, so nothing can count on `since` to find a reaction. */
export function addReaction(state: State, post: Post, author: string, content: Reaction["content"]) {
  const known = post.reactions.find((reaction) => reaction.author === author && reaction.content === content);
  const reaction = known ?? { id: state.nextId(), author, content, createdAt: state.stamp() };
  if (!known) post.reactions.push(reaction);
  return { reaction, created: !known };
}
