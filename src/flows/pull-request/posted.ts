// Reads and stores docmend's memory of a pull request, which is hidden in its own comments.
import { hasMarker, MAX_BODY } from "../../memory/marker.js";
import {
  isSummary,
  NO_OVERFLOW,
  readMemory,
  writeMemory,
  type Overflow,
} from "../../memory/pull-request/format.js";
import { NO_MEMORY, type Memory } from "../../memory/pull-request/memory.js";
import type { Post } from "../../memory/pull-request/ports.js";
import { readThreads, type Threads } from "../../memory/pull-request/threads.js";
import type { Action, Conversation, Pull } from "../ports.js";

const OVERFLOW_TEXT =
  "docmend keeps part of its memory of this large pull request here. There is nothing to do.";

/** What docmend has written on a pull request so far. */
export interface Posted {
  summary: Post | null;
  memory: Memory;
  overflow: Overflow;
  /** The summary's memory could not be read. */
  damaged: boolean;
  threads: Threads;
  /** The id of the newest comment that may be a command, or 0. */
  lastCommand: number;
}

export async function readPosted(action: Action, pull: Pull): Promise<Posted> {
  const conversation = action.pulls.conversation(pull.number);
  const [{ own, others }, threads] = await Promise.all([conversation.comments(), threadsOn(action, pull)]);
  const summary = own.find(({ body }) => isSummary(body)) ?? null;
  const stored =
    summary &&
    (await readMemory(summary.body, async () => (await conversation.reviews()).map(({ body }) => body)));
  return {
    summary,
    threads,
    // With a personal token, its owner's commands are among docmend's own comments.
    lastCommand: [...own, ...others]
      .filter(({ body }) => /\/docmend/i.test(body) && !hasMarker(body))
      .reduce((last, { id }) => Math.max(last, id), 0),
    memory: NO_MEMORY,
    overflow: NO_OVERFLOW,
    ...stored,
    damaged: summary !== null && !stored,
  };
}

export async function threadsOn({ github, pulls }: Action, { number, author }: Pull): Promise<Threads> {
  return readThreads(await pulls.conversation(number).threads(), author, (login) => github.canWrite(login));
}

/** Stores the memory, with the prose that `write` gives for the length that is left. Edits only what differs. */
export async function saveMemory(
  { conversation, pull, posted }: { conversation: Conversation; pull: Pull; posted: Posted },
  memory: Memory,
  write: (maxLength: number) => string,
): Promise<Posted> {
  const { marker, spill, overflow } = writeMemory(memory, posted.overflow);
  for (const piece of spill) await conversation.review(pull.head.sha, `${piece}\n${OVERFLOW_TEXT}`, []);
  const body = `${marker}\n${write(MAX_BODY - marker.length - 1)}`;
  if (posted.summary && posted.summary.body !== body) await conversation.editComment(posted.summary.id, body);
  const summary = posted.summary ? { ...posted.summary, body } : await conversation.comment(body);
  return { ...posted, summary, memory, overflow };
}
