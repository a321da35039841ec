// One attempt at a question: what it may ask of the server, and how it can fail.
import type { Config } from "../../config/schema.js";
import type { Question, Usage } from "../../review/ports.js";

export const KEY_SETTING = "the api-key input or OPENROUTER_API_KEY";
export const URL_SETTING = "the base-url input or OPENROUTER_BASE_URL";

export interface Attempt<T = unknown> extends Question<T> {
  provider: Config["provider"];
  /** `provider` is at its default, but the address is the user's own. */
  mayNotBeOpenRouter: boolean;
  /** `max_output_tokens`, or infinity. */
  allowedTokens: number;
  limits: Limits;
  /** The prompt's tokens at the last attempt, if that looked like a full context. */
  roundCount?: number;
}

export type Result<T> = { ok: true; value: T; model: string } | { ok: false; failure: Failure };
/** With what the attempt cost. */
export type Billed<T> = Result<T> & { usage: Usage };

export interface Failure {
  kind:
    | "fatal" // no question can succeed
    | "rejected" // this question can't succeed
    | "transient"
    | "throttled"
    | "crowded" // the attempts under way don't fit into the server together
    | "timeout"
    | "malformed"
    | "cut-off" // the answer reached its cap
    | "maybe-cut" // only a second attempt can tell whether the server read the whole prompt
    | "asks-too-much";
  /** Our own words: the cause and the way out. */
  message: string;
  /** The server's words. They may hold anything, so only `quote` shows them. */
  detail?: string;
  retryAfterMs?: number;
  /** What this failure shows about the model, for every later question. */
  limits?: Partial<Limits>;
  /** What changes for this question alone, since it depends on the prompt. */
  retryWith?: Partial<Pick<Attempt, "maxTokens" | "roundCount">>;
}

/** What a model's server is known to take. Its refusals narrow this, for the rest of the run. */
export interface Limits {
  /** OpenAI's reasoning models take only the second; Ollama and OpenRouter's routing know only the first. */
  capField: "max_tokens" | "max_completion_tokens";
  /** OpenRouter sends a request only to a provider that supports all that it demands. */
  demands: (typeof DEMANDS)[number];
  /** Tokens of one answer. */
  output: number;
  /** Tokens of a prompt and its answer together. */
  context: number;
}

/** From most to least. */
export const DEMANDS = ["reasoning", "schema", "nothing"] as const;

export const NO_LIMITS: Readonly<Limits> = {
  capField: "max_tokens",
  demands: "reasoning",
  output: Infinity,
  context: Infinity,
};

/** Only ever narrows, since calls that went out together are refused in any order. */
export function narrow(known: Limits, learnt: Partial<Limits>): Limits {
  const { capField, demands, output, context } = { ...known, ...learnt };
  return {
    capField,
    demands: DEMANDS.indexOf(demands) > DEMANDS.indexOf(known.demands) ? demands : known.demands,
    output: Math.min(output, known.output),
    context: Math.min(context, known.context),
  };
}

/** Fewer than most text has, so that the first guess usually fits. */
const CHARACTERS_A_TOKEN = 3;
/** When the guess leaves less than this, only the server can tell whether the prompt fits. */
const WORTH_TRYING = 1000;

/** The tokens that a prompt probably leaves of a context. */
export function guessRoom(context: number, { system, user }: { system: string; user: string }): number {
  return Math.max(context - Math.ceil((system.length + user.length) / CHARACTERS_A_TOKEN), WORTH_TRYING);
}
