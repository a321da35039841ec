import { currentLines } from "./anchors.js";
import type { State } from "./state.js";

export type Thread = ReturnType<typeof threadsOf>[number];

/** The payload stops at the first triple backtick, however long the opening fence is. */
function suggestionIn(body: string) {
  const opening = /^ {0,3}`{3,}suggestion[ \t]*\r?\n/m.exec(body);
  if (!opening) return undefined;
  const [payload] = body.slice(opening.index + opening[0].length).split("```");
  return payload!.replace(/\n$/, "");
}

export function submittedComments(state: State, number: number) {
  const pending = new Set(state.reviews.filter((review) => review.state === "PENDING").map(({ id }) => id));
  return state.reviewComments.filter(
    (comment) => comment.number === number && !pending.has(comment.reviewId),
  );
}

/** A snapshot of each thread. Its id, author and body are those of its first comment. */
export function threadsOf(state: State, number: number) {
  const comments = submittedComments(state, number);
  return comments
    .filter((comment) => !comment.inReplyTo)
    .map((first) => ({
      id: first.id,
      author: first.author,
      body: first.body,
      path: first.anchor.path,
      side: first.anchor.side,
      ...currentLines(state, first),
      suggestion: suggestionIn(first.body),
      resolved: first.resolvedBy !== undefined,
      resolvedBy: first.resolvedBy,
      comments: [first, ...comments.filter((comment) => comment.inReplyTo === first.id)],
    }));
}
