import type { Answer, Model, Question } from "../../review/ports.js";
import { FILLER } from "./cuts.js";
import { type Provider, resolveEndpoint } from "./endpoint.js";
import { describeFailure, type Failure, type FailureKind, quote } from "./failure.js";
import { guessRoom, type Lesson, type Limits, narrow, NO_LIMITS } from "./limits.js";
import type { Outcome } from "./reply.js";
import type { Call } from "./request.js";
import { retryDelay } from "./retry.js";
import { type Connection, send } from "./send.js";
import { Traffic } from "./traffic.js";
import { addUsage, NO_USAGE } from "./usage.js";
import { askForJson } from "./wire-schema.js";

export interface ModelOptions {
  apiKey: string | undefined;
  baseUrl: string | undefined;
  provider: Provider;
  concurrency: number;
  maxOutputTokens?: number | null;
  fetch: typeof fetch;
  /** For one attempt, from the request to the body's last byte. */
  deadlineMs?: number;
}

const DEFAULT_DEADLINE_MS = 600_000;

/** Null with neither a key nor a base URL. Throws when one of them is malformed. */
export function createModel(options: ModelOptions): Model | null {
  const endpoint = resolveEndpoint(options.apiKey, options.baseUrl);
  if (endpoint === null) return null;
  const { fetch, provider, concurrency, maxOutputTokens, deadlineMs = DEFAULT_DEADLINE_MS } = options;
  const mayNotBeOpenRouter =
    provider === "openrouter" && !/(^|\.)openrouter\.ai$/.test(new URL(endpoint.url).hostname);
  const settings = { provider, mayNotBeOpenRouter, allowedTokens: maxOutputTokens ?? Infinity };
  return new Client({ ...endpoint, fetch, deadlineMs }, settings, new Traffic(concurrency));
}

class Client implements Model {
  /** By model. */
  private readonly limits = new Map<string, Limits>();
  private fatal: Failure | null = null;

  constructor(
    private readonly connection: Connection,
    private readonly settings: Pick<Call, "provider" | "mayNotBeOpenRouter" | "allowedTokens">,
    private readonly traffic: Traffic,
  ) {}

  async ask<T>(question: Question<T>): Promise<Answer<T>> {
    const { key } = this.connection;
    const earlier: FailureKind[] = [];
    let usage = NO_USAGE;
    let lesson: Lesson = {};
    for (;;) {
      const { outcome, delay } = await this.traffic.run(async (slowDown) => {
        const outcome = await this.attempt(question, lesson).catch(schemaThrew);
        const delay = outcome.ok ? null : retryDelay(outcome.failure, earlier, Math.random());
        // While this call still holds its place, so that no waiting call slips out first.
        const kind = outcome.ok ? null : outcome.failure.kind;
        if (kind === "throttled" || kind === "crowded") slowDown(delay ?? 0);
        if (kind === "crowded") this.traffic.stayThisSlow();
        return { outcome, delay };
      });
      usage = addUsage(usage, outcome.usage);
      if (outcome.ok) return { ok: true, value: outcome.value, model: quote(outcome.model, key), usage };

      const { failure } = outcome;
      if (delay === null) {
        return { ok: false, error: describeFailure(failure, key), fatal: failure.kind === "fatal", usage };
      }
      earlier.push(failure.kind);
      lesson = { ...lesson, ...failure.lesson };
      await this.traffic.sleep(delay);
    }
  }

  /** Sends the question, amended by what earlier failures taught, and notes what this outcome teaches. */
  private async attempt<T>(question: Question<T>, { maxTokens, roundCount }: Lesson): Promise<Outcome<T>> {
    if (this.fatal) return { ok: false, failure: this.fatal, usage: NO_USAGE };
    const known = (): Limits => this.limits.get(question.model) ?? NO_LIMITS;
    const limits = known();
    const user = `${question.user}\n\n${askForJson(question.schema)}${roundCount ? FILLER : ""}`;
    const prompt = { system: question.system, user };
    const wanted = maxTokens ?? Math.min(question.maxTokens, guessRoom(limits.context, prompt));
    const cap = Math.min(wanted, limits.output, this.settings.allowedTokens);
    const call: Call<T> = { ...question, ...prompt, ...this.settings, limits, roundCount, maxTokens: cap };
    const outcome = await send(call, this.connection);

    if (outcome.ok) this.traffic.succeeded();
    else if (outcome.failure.lesson?.limits) {
      this.limits.set(call.model, narrow(known(), outcome.failure.lesson.limits));
    } else if (outcome.failure.kind === "fatal") {
      this.fatal = outcome.failure;
      this.traffic.stop();
    }
    return outcome;
  }
}

/** `ask` never rejects, even for a schema that has no wire form or whose transform throws. */
function schemaThrew(error: unknown): Outcome<never> {
  const message = "docmend could not apply its own schema. Please report this.";
  return { ok: false, failure: { kind: "rejected", message, detail: String(error) }, usage: NO_USAGE };
}
