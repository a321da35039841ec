// Asks a model a question over OpenAI's chat completions API, and gives a checked answer or one line that says why not.
//
// A question takes one or more attempts. Each failure says whether to try again, and what to change:
//
//   attempt 1   max_tokens: 16000   400 "supports at most 4096"   the model's limit is noted for the whole run
//   attempt 2   max_tokens: 4096    429                           all attempts pause, and fewer run at once
//   attempt 3   max_tokens: 4096    200                           the JSON passes the question's schema
//
// `Traffic` says when an attempt goes out, request.ts sends it, reply.ts reads what comes back, and refusals.ts
// explains an error.
import { setMaxListeners } from "node:events";
import { setTimeout } from "node:timers/promises";
import pLimit, { type LimitFunction } from "p-limit";
import type { Config } from "../../config/schema.js";
import { NO_USAGE, sumOf, type Answer, type Model, type Question } from "../../review/ports.js";
import {
  guessRoom,
  narrow,
  NO_LIMITS,
  type Attempt,
  type Billed,
  type Failure,
  type Limits,
} from "./attempt.js";
import { FILLER } from "./reply.js";
import { askForJson, resolveEndpoint, send, type Connection } from "./request.js";

export interface ModelOptions extends Pick<Config, "provider" | "concurrency"> {
  apiKey: string | undefined;
  baseUrl: string | undefined;
  max_output_tokens?: number | null;
  fetch: typeof fetch;
  /** For one attempt, from the request to the body's last byte. */
  deadlineMs?: number;
}

const DEFAULT_DEADLINE_MS = 600_000;
const MAX_QUOTE = 160;

/** Null with neither a key nor a base URL. Throws when one of them is malformed. */
export function createModel(options: ModelOptions): Model | null {
  const { apiKey, baseUrl, fetch, provider, deadlineMs = DEFAULT_DEADLINE_MS } = options;
  const endpoint = resolveEndpoint(apiKey, baseUrl);
  if (endpoint === null) return null;
  const connection: Connection = { ...endpoint, fetch, deadlineMs };
  const atOpenRouter = /(^|\.)openrouter\.ai$/.test(new URL(endpoint.url).hostname);
  const mayNotBeOpenRouter = provider === "openrouter" && !atOpenRouter;
  const allowedTokens = options.max_output_tokens ?? Infinity;
  const traffic = new Traffic(options.concurrency);
  const limitsByModel = new Map<string, Limits>();
  const limitsOf = (model: string): Limits => limitsByModel.get(model) ?? NO_LIMITS;
  let fatal: Failure | null = null;

  /** The question as the earlier failures have amended it. */
  function attemptAt<T>(
    question: Question<T>,
    { maxTokens, roundCount }: Failure["retryWith"] = {},
  ): Attempt<T> {
    const limits = limitsOf(question.model);
    const user = `${question.user}\n\n${askForJson(question.schema)}${roundCount ? FILLER : ""}`;
    const wanted =
      maxTokens ?? Math.min(question.maxTokens, guessRoom(limits.context, { ...question, user }));
    const settings = { provider, mayNotBeOpenRouter, allowedTokens, limits, roundCount };
    return { ...question, ...settings, user, maxTokens: Math.min(wanted, limits.output, allowedTokens) };
  }

  /** Never rejects, even for a schema that has no wire form or whose transform throws. */
  async function tryOnce<T>(question: Question<T>, changes: Failure["retryWith"]): Promise<Billed<T>> {
    if (fatal) return { ok: false, failure: fatal, usage: NO_USAGE };
    try {
      return await send(attemptAt(question, changes), connection);
    } catch (error) {
      const message = "docmend could not apply its own schema. Please report this.";
      return { ok: false, failure: { kind: "rejected", message, detail: String(error) }, usage: NO_USAGE };
    }
  }

  async function ask<T>(question: Question<T>): Promise<Answer<T>> {
    const earlier: Failure["kind"][] = [];
    let usage = NO_USAGE;
    let changes: Failure["retryWith"];
    for (;;) {
      // A failure takes effect while its attempt still holds its place, so that no waiting one slips out first.
      const { outcome, delay } = await traffic.run(async (slowDown) => {
        const outcome = await tryOnce(question, changes);
        if (outcome.ok) {
          traffic.succeeded();
          return { outcome, delay: null };
        }
        const { kind, limits } = outcome.failure;
        const delay = retryDelay(outcome.failure, earlier, Math.random());
        if (limits) limitsByModel.set(question.model, narrow(limitsOf(question.model), limits));
        if (kind === "throttled" || kind === "crowded") slowDown(delay ?? 0);
        if (kind === "crowded") traffic.stayThisSlow();
        if (kind === "fatal") {
          fatal = outcome.failure;
          traffic.stop();
        }
        return { outcome, delay };
      });
      usage = sumOf(usage, outcome.usage);
      if (outcome.ok) return { ...outcome, model: quote(outcome.model, connection.key), usage };

      const { failure } = outcome;
      if (delay === null) {
        const error = describeFailure(failure, connection.key);
        return { ok: false, error, fatal: failure.kind === "fatal", usage };
      }
      earlier.push(failure.kind);
      changes = { ...changes, ...failure.retryWith };
      await traffic.sleep(delay);
    }
  }

  return { ask };
}

export function describeFailure(failure: Failure, key: string): string {
  const detail = quote(failure.detail ?? "", key);
  return detail === "" ? failure.message : `${failure.message} (${detail})`;
}

/** One short line without the key, which is removed first so that the cut can't leave a part of it. */
function quote(text: string, key: string): string {
  const spellings = key === "" ? [] : [key, JSON.stringify(key).slice(1, -1), encodeURIComponent(key)];
  const line = spellings
    .reduce((rest, spelling) => rest.replaceAll(spelling, "***"), text)
    .replace(/[\s\p{C}]+/gu, " ")
    .trim();
  return line.length > MAX_QUOTE ? `${line.slice(0, MAX_QUOTE)}…` : line;
}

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
