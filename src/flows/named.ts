// Keeps apart the steps of a repository that runs docmend more than once, by the input `name`.
import { SetupError } from "../config/parse.js";
import { MAX_NAME, swapName } from "../memory/marker.js";
import type { Conversation } from "./ports.js";

/** It goes into a status, a hidden marker and the names of branches. Throws `SetupError`. */
export function readName(input: string): string {
  if (/^[\w-]*$/.test(input) && input.length <= MAX_NAME) return input;
  throw new SetupError(
    `The name input is ${JSON.stringify(input)}, but takes up to ${MAX_NAME} letters, digits, - and _.`,
  );
}

/** The conversation as a named step sees it: what it wrote has plain markers, and what other steps wrote has not. */
export function conversationOf(name: string, shared: Conversation): Conversation {
  const swap = (body: string): string => swapName(name, body);
  const read = <T extends { body: string }>(post: T): T => ({ ...post, body: swap(post.body) });
  return {
    ...shared,
    comments: () => shared.comments().then(({ own, others }) => ({ own: own.map(read), others })),
    reviews: async () => (await shared.reviews()).map(read),
    threads: async () => (await shared.threads()).map(read),
    replies: async (id) => (await shared.replies(id)).map(read),
    comment: (body) => shared.comment(swap(body)).then(read),
    editComment: (id, body) => shared.editComment(id, swap(body)),
    review: (commit, body, comments) => shared.review(commit, swap(body), comments.map(read)).then(read),
    reply: (id, body) => shared.reply(id, swap(body)).then(read),
    editThread: (id, body) => shared.editThread(id, swap(body)),
  };
}
