// When attempts go out: how many at once, and how long after a failure.
import { setMaxListeners } from "node:events";
import { setTimeout } from "node:timers/promises";
import pLimit, { type LimitFunction } from "p-limit";
import type { Failure } from "./attempt.js";

/** A question's retries for each kind of failure. Those that are billed, or take a whole deadline, get one. */
const RETRIES: Record<Failure["kind"], number> = {
  fatal: 0,
  rejected: 0,
  timeout: 1,
  malformed: 1,
  "cut-off": 1,
  "maybe-cut": 1,
  transient: 3,
  crowded: 5,
  throttled: 6,
  "asks-too-much": 8,
};

const FIRST_BACKOFF_MS = 500;
const MAX_BACKOFF_MS = 30_000;
/** The in-flight 402 asks for 120 s. A wait far beyond that means a daily quota, which no run should sit out. */
const MAX_RETRY_AFTER_MS = 300_000;

/** Milliseconds until the next attempt, or null to give up. `jitter` is from 0 to 1. */
export function retryDelay(
  failure: Failure,
  earlier: readonly Failure["kind"][],
  jitter: number,
): number | null {
  const repeats = earlier.filter((kind) => kind === failure.kind).length;
  if (repeats >= RETRIES[failure.kind]) return null;
  if (failure.kind !== "transient" && failure.kind !== "throttled") return 0;
  if (failure.retryAfterMs !== undefined) {
    return failure.retryAfterMs <= MAX_RETRY_AFTER_MS ? failure.retryAfterMs : null;
  }
  return Math.min(FIRST_BACKOFF_MS * 3 ** repeats, MAX_BACKOFF_MS) * (1 - jitter / 2);
}

/** What all attempts share: the limit on attempts at once, a pause that the server asked for, and a full stop. */
export class Traffic {
  readonly #limit: LimitFunction;
  #ceiling: number;
  readonly #stop = new AbortController();
  #resumeAt = 0;
  #slowdowns = 0;
  #successes = 0;

  constructor(concurrency: number) {
    this.#limit = pLimit(concurrency);
    this.#ceiling = concurrency;
    // Every sleeping attempt listens, and Node warns of a leak from the eleventh.
    setMaxListeners(0, this.#stop.signal);
  }

  /** Runs the task when a place is free and no pause is on. The task calls `slowDown` if it was throttled. */
  run<T>(task: (slowDown: (pauseMs: number) => void) => Promise<T>): Promise<T> {
    return this.#limit(async () => {
      while (!this.#stop.signal.aborted && performance.now() < this.#resumeAt) {
        await this.sleep(this.#resumeAt - performance.now());
      }
      const slowdownsAtStart = this.#slowdowns;
      return task((pauseMs) => {
        this.#resumeAt = Math.max(this.#resumeAt, performance.now() + pauseMs);
        // Attempts that went out together are throttled together, and that is one signal.
        if (slowdownsAtStart === this.#slowdowns) this.#halve();
      });
    });
  }

  /** Wins back one place for each full round of successes. */
  succeeded(): void {
    if (this.#limit.concurrency >= this.#ceiling || ++this.#successes < this.#limit.concurrency) return;
    this.#successes = 0;
    this.#limit.concurrency++;
  }

  /** Wins back no more places, for a server that is no roomier later. */
  stayThisSlow(): void {
    this.#ceiling = Math.min(this.#ceiling, this.#limit.concurrency);
  }

  /** Ends every wait, now and later. Attempts under way are already paid for, so they finish. */
  stop(): void {
    this.#stop.abort();
    this.#limit.concurrency = Infinity;
  }

  async sleep(ms: number): Promise<void> {
    await setTimeout(ms, undefined, { signal: this.#stop.signal }).catch(() => undefined);
  }

  #halve(): void {
    if (this.#stop.signal.aborted) return;
    this.#slowdowns++;
    this.#successes = 0;
    this.#limit.concurrency = Math.ceil(Math.min(this.#limit.concurrency, this.#limit.activeCount) / 2);
  }
}
