import { setMaxListeners } from "node:events";
import { setTimeout } from "node:timers/promises";
import pLimit, { type LimitFunction } from "p-limit";

/** What all calls share: the limit on calls at once, a pause that the server asked for, and a full stop. */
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
    // Every sleeping call listens, and Node warns of a leak from the eleventh.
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
        // Calls that went out together are throttled together, and that is one signal.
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

  /** Ends every wait, now and later. Calls under way are already paid for, so they finish. */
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
