import type { Lesson } from "./limits.js";

export type FailureKind =
  | "fatal" // no call can succeed
  | "rejected" // this call can't succeed
  | "transient"
  | "throttled"
  | "crowded" // the calls under way don't fit into the server together
  | "maybe-cut" // only a second call can tell whether the server read the whole prompt
  | "timeout"
  | "malformed"
  | "cut-off"
  | "unfit"; // this call may succeed if it asks for less

export interface Failure {
  kind: FailureKind;
  /** Our own words: the cause and the way out. */
  message: string;
  /** The server's words. They may hold anything, so only `quote` shows them. */
  detail?: string;
  retryAfterMs?: number;
  lesson?: Lesson;
}

const MAX_QUOTE = 160;

export function describeFailure(failure: Failure, key: string): string {
  const detail = quote(failure.detail ?? "", key);
  return detail === "" ? failure.message : `${failure.message} (${detail})`;
}

/** One short line without the key, which is removed first so that the cut can't leave a part of it. */
export function quote(text: string, key: string): string {
  const spellings = key === "" ? [] : [key, JSON.stringify(key).slice(1, -1), encodeURIComponent(key)];
  const line = spellings
    .reduce((rest, spelling) => rest.replaceAll(spelling, "***"), text)
    .replace(/[\s\p{C}]+/gu, " ")
    .trim();
  return line.length > MAX_QUOTE ? `${line.slice(0, MAX_QUOTE)}…` : line;
}
