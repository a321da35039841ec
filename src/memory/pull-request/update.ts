import type { CheckedPage } from "../../review/pages.js";
import type { Finding, PageResult } from "../../review/result.js";
import { followRenames } from "./follow.js";
import { statesIn, type KnownFinding, type Memory, type Rejection } from "./memory.js";
import type { ModelReview } from "./reviews.js";
import type { Threads } from "./threads.js";
import { updatePage } from "./update-page.js";

/** An open or rejected finding: what is said of it, what is remembered of it, and its page. */
export interface TrackedFinding {
  id: string;
  path: string;
  finding: Finding;
  stored: KnownFinding;
  checked: CheckedPage;
  /** The block's present text. */
  original: string;
  rejection: Rejection | null;
}

/** The memory, joined with what this run found. */
export interface Update {
  memory: Memory;
  /** With the open findings only. */
  results: PageResult[];
  entries: TrackedFinding[];
}

export interface Circumstances {
  /** Of the settings and prompts. */
  fingerprint: string;
  /** Whether blocks that no model has read leave the review incomplete. */
  expectModels: boolean;
  /** The id of the newest comment that may be a command, or 0. */
  lastCommand: number;
  threads: Threads;
}

/** `reviews` holds this run's model reviews, by path. Updating the resulting memory again changes nothing. */
export function updateMemory(
  memory: Memory,
  pages: readonly CheckedPage[],
  reviews: ReadonlyMap<string, ModelReview>,
  circumstances: Circumstances,
): Update {
  const remembered = followRenames(memory, pages);
  const taken = new Set(statesIn(memory).keys());
  const updates = pages.map((checked) => ({
    checked,
    ...updatePage(remembered(checked), checked, reviews.get(checked.path), circumstances, taken),
  }));
  const kept = updates.filter(({ memory: { reviews, retry, written, findings, closed } }) =>
    [reviews, retry, written, findings, closed].some((list) => list.length > 0),
  );
  return {
    memory: { ...memory, pages: new Map(kept.map(({ checked, memory }) => [checked.path, memory])) },
    results: updates
      .filter(
        ({ checked, result }) =>
          checked.change !== "none" || result.findings.length > 0 || result.status !== "reviewed",
      )
      .map(({ result }) => result),
    entries: updates.flatMap(({ entries }) => entries),
  };
}
