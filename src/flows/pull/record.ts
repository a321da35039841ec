import { MAX_BODY, readMarker } from "../../report/marker.js";
import type { Conversation, Post, Thread } from "../ports.js";
import { NO_MEMORY, type Memory } from "./memory.js";
import { isSummary, NO_LAYERS, readMemory, writeMemory, type Layers } from "./stored-memory.js";

const LAYER_TEXT =
  "docmend keeps part of its memory of this large pull request here. There is nothing to do.";

/** What docmend has written on a pull request so far. */
export interface PullRecord {
  summary: Post | null;
  memory: Memory;
  layers: Layers;
  /** The summary's memory could not be read. */
  damaged: boolean;
  threads: Thread[];
  /** The id of the newest comment that may be a command, or 0. */
  lastCommand: number;
}

export async function readRecord(conversation: Conversation): Promise<PullRecord> {
  const [{ own, others }, threads] = await Promise.all([conversation.comments(), conversation.threads()]);
  const summary = own.find(({ body }) => isSummary(body)) ?? null;
  const stored =
    summary &&
    (await readMemory(summary.body, async () => (await conversation.reviews()).map(({ body }) => body)));
  return {
    summary,
    threads,
    // With a personal token, its owner's commands are among docmend's own comments.
    lastCommand: [...own, ...others]
      .filter(({ body }) => /\/docmend/i.test(body) && !readMarker(body))
      .reduce((last, { id }) => Math.max(last, id), 0),
    memory: NO_MEMORY,
    layers: NO_LAYERS,
    ...stored,
    damaged: summary !== null && !stored,
  };
}

/** Stores the memory, with the prose that `write` gives for the room that is left. Edits only what differs. */
export async function saveRecord(
  conversation: Conversation,
  commit: string,
  record: PullRecord,
  memory: Memory,
  write: (room: number) => string,
): Promise<PullRecord> {
  const { marker, spill, layers } = writeMemory(memory, record.layers);
  for (const piece of spill) await conversation.review(commit, `${piece}\n${LAYER_TEXT}`, []);
  const body = `${marker}\n${write(MAX_BODY - marker.length - 1)}`;
  if (record.summary && record.summary.body !== body) await conversation.editComment(record.summary.id, body);
  const summary = record.summary ? { ...record.summary, body } : await conversation.comment(body);
  return { ...record, summary, memory, layers };
}
