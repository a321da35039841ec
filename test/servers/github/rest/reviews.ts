import { place } from "../anchors.js";
import { addReply, addReview, addReviewComment, editBody } from "../posts.js";
import type { Anchor } from "../records.js";
import { checkedBody, found, invalid, required } from "../refusals.js";
import { submittedComments } from "../threads.js";
import { reviewCommentView, reviewView } from "../views.js";
import { createReview, hasPendingReview } from "./create-review.js";
import { pullOf } from "./pulls.js";
import { created, ok, ordered, paged, updatedSince, withId, type Call, type Route } from "./route.js";

const RESOURCE = "PullRequestReviewComment";

function reviewsOf(call: Call) {
  const { number } = pullOf(call);
  return call.state.reviews.filter(
    (review) =>
      review.number === number && (review.state !== "PENDING" || review.author === call.token.login),
  );
}

const reviewOf = (call: Call) => found(withId(reviewsOf(call), call.params.id));
export const reviewCommentOf = ({ state, params }: Call) => found(withId(state.reviewComments, params.id));

function refusePending(call: Call) {
  if (hasPendingReview(call, pullOf(call))) {
    throw invalid(
      "PullRequestReview",
      "user_id",
      "user_id can only have one pending review per pull request",
    );
  }
}

function reply(call: Call, id = call.params.id) {
  const { state, token, body } = call;
  refusePending(call);
  const first = found(withId(submittedComments(state, pullOf(call).number), id), "Parent comment not found");
  return created(reviewCommentView(state, addReply(state, first, token.login, body.body)));
}

function anchorOf(call: Call): Anchor {
  const { state, body } = call;
  const commit = required(body.commit_id, "commit_id");
  const path = required(body.path, "path");
  if (!state.git.commits.has(commit)) throw invalid(RESOURCE, "commit_id", "is not part of the pull request");
  const files = state.pullFiles(pullOf(call), commit);
  if (body.subject_type === "file" && files.some(({ filename }) => filename === path)) {
    return { commit, path, side: "RIGHT", line: null, startLine: null };
  }
  const anchor = place(body, files, commit, state.settings.lenientAnchors);
  if (typeof anchor !== "string") return anchor;
  const field = anchor.startsWith("Path") ? "path" : anchor.startsWith("Line") ? "line" : "start_line";
  throw invalid(RESOURCE, `pull_request_review_thread.${field}`, "could not be resolved");
}

function createComment(call: Call) {
  const { state, token, body } = call;
  if (body.in_reply_to) return reply(call, String(body.in_reply_to));
  refusePending(call);
  const text = checkedBody(body.body, RESOURCE);
  const anchor = anchorOf(call);
  const review = addReview(state, pullOf(call).number, token.login, anchor.commit);
  return created(reviewCommentView(state, addReviewComment(state, review, anchor, text)));
}

function listComments(call: Call) {
  const { state, query } = call;
  const comments = updatedSince(submittedComments(state, pullOf(call).number), query.since);
  const sorted = query.sort ? ordered(comments, query.sort, query.direction) : comments;
  return paged(call, sorted, (comment) => reviewCommentView(state, comment));
}

/** This listing has no lines and no sides. */
function listCommentsOfReview(call: Call) {
  const { id } = reviewOf(call);
  const comments = call.state.reviewComments.filter(({ reviewId }) => reviewId === id);
  return paged(call, comments, (comment) =>
    Object.fromEntries(
      Object.entries(reviewCommentView(call.state, comment)).filter(([key]) => !/(line|side)$/.test(key)),
    ),
  );
}

export const reviewRoutes: Route[] = [
  [
    "GET /pulls/comments/:id",
    "pull-requests",
    (call) => ok(reviewCommentView(call.state, reviewCommentOf(call))),
  ],
  [
    "PATCH /pulls/comments/:id",
    "pull-requests",
    (call) => {
      editBody(call.state, reviewCommentOf(call), call.body.body, RESOURCE);
      return ok(reviewCommentView(call.state, reviewCommentOf(call)));
    },
  ],
  ["GET /pulls/:n/comments", "pull-requests", listComments],
  ["POST /pulls/:n/comments", "pull-requests", createComment],
  ["POST /pulls/:n/comments/:id/replies", "pull-requests", reply],
  [
    "GET /pulls/:n/reviews",
    "pull-requests",
    (call) => paged(call, reviewsOf(call), (review) => reviewView(call.state, review)),
  ],
  [
    "POST /pulls/:n/reviews",
    "pull-requests",
    (call) => ok(reviewView(call.state, createReview(call, pullOf(call)))),
  ],
  ["GET /pulls/:n/reviews/:id", "pull-requests", (call) => ok(reviewView(call.state, reviewOf(call)))],
  [
    "PUT /pulls/:n/reviews/:id",
    "pull-requests",
    (call) => {
      editBody(call.state, reviewOf(call), call.body.body, "PullRequestReview");
      return ok(reviewView(call.state, reviewOf(call)));
    },
  ],
  ["GET /pulls/:n/reviews/:id/comments", "pull-requests", listCommentsOfReview],
];
