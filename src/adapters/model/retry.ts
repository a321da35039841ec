import type { Failure, FailureKind } from "./failure.js";

/** A question's retries for each kind of failure. Those that are billed, or take a whole deadline, get one. */
const RETRIES: Record<FailureKind, number> = {
  fatal: 0,
  rejected: 0,
  timeout: 1,
  malformed: 1,
  "cut-off": 1,
  "maybe-cut": 1,
  transient: 3,
  crowded: 5,
  throttled: 6,
  unfit: 8,
};

const FIRST_BACKOFF_MS = 500;
const MAX_BACKOFF_MS = 30_000;
/** The in-flight 402 asks for 120 s. A wait far beyond that means a daily quota, which no run should sit out. */
const MAX_RETRY_AFTER_MS = 300_000;

/** Milliseconds until the next attempt, or null to give up. `jitter` is from 0 to 1. */
export function retryDelay(failure: Failure, earlier: readonly FailureKind[], jitter: number): number | null {
  const repeats = earlier.filter((kind) => kind === failure.kind).length;
  if (repeats >= RETRIES[failure.kind]) return null;
  if (failure.kind !== "transient" && failure.kind !== "throttled") return 0;
  if (failure.retryAfterMs !== undefined) {
    return failure.retryAfterMs <= MAX_RETRY_AFTER_MS ? failure.retryAfterMs : null;
  }
  return Math.min(FIRST_BACKOFF_MS * 3 ** repeats, MAX_BACKOFF_MS) * (1 - jitter / 2);
}
