// Says what a server's error means for an attempt: whether another can succeed, and what the user should do.
// The error bodies of OpenRouter, OpenAI, Azure, vLLM, Ollama and LiteLLM are first read into one shape.
import * as z from "zod";
import { ifReadable } from "../../document/calls.js";
import { DEMANDS, guessRoom, KEY_SETTING, URL_SETTING, type Attempt, type Failure } from "./attempt.js";

export interface HttpReply {
  status: number;
  retryAfter: string | null;
  body: string;
  /** Epoch milliseconds, for a Retry-After that is a date. */
  receivedAt: number;
}

interface ServerError {
  status: number;
  /** Every machine-readable name that the server gave the error. */
  codes: string[];
  text: string;
  retryAfterMs: number | undefined;
}

const optionalText = z.string().optional().catch(undefined);
const scalar = z.union([z.string(), z.number()]).optional().catch(undefined);

const errorSchema = z.object({
  message: optionalText,
  code: scalar,
  type: optionalText,
  error_type: optionalText,
  http_status: scalar,
  availability: z.object({ retry_after: scalar }).optional().catch(undefined),
  metadata: z
    .object({
      error_type: optionalText,
      reason: optionalText,
      limit_source: optionalText,
      raw: optionalText,
      headers: z.object({ "Retry-After": scalar }).optional().catch(undefined),
    })
    .optional()
    .catch(undefined),
});
const wrappedSchema = z.object({ error: z.union([errorSchema, z.string()]) });

export function readServerError(error: unknown, reply: HttpReply): ServerError {
  const fields = errorFields(error);
  const { metadata } = fields;
  const inner = [fields.code, fields.http_status].map(Number).find((code) => code >= 400 && code < 600);
  // "Provider returned error" says nothing. The cause is in `raw`.
  const upstream = metadata?.raw && (errorFields(parseJson(metadata.raw)).message ?? metadata.raw);
  const wait = reply.retryAfter ?? metadata?.headers?.["Retry-After"] ?? fields.availability?.retry_after;
  const { error_type: type, reason, limit_source: limit } = metadata ?? {};
  const codes = [fields.code, fields.type, fields.error_type, type, reason, limit];
  return {
    status: reply.status === 200 ? (inner ?? 502) : reply.status,
    codes: codes.filter((code) => typeof code === "string"),
    text: [fields.message, upstream].filter(Boolean).join(": "),
    retryAfterMs: waitMs(String(wait ?? ""), reply.receivedAt),
  };
}

function errorFields(value: unknown): z.infer<typeof errorSchema> {
  const error = wrappedSchema.safeParse(value).data?.error ?? value;
  return typeof error === "string" ? { message: error } : (errorSchema.safeParse(error).data ?? {});
}

function waitMs(retryAfter: string, now: number): number | undefined {
  if (/^\d+(\.\d+)?$/.test(retryAfter)) return Number(retryAfter) * 1000;
  const date = retryAfter.endsWith("GMT") ? Date.parse(retryAfter) : NaN;
  return Number.isNaN(date) ? undefined : Math.max(0, date - now);
}

/** Undefined for anything but JSON. */
export const parseJson = (text: string): unknown => ifReadable<unknown>(() => JSON.parse(text));

// Statuses and codes decide where they can.
const IN_FLIGHT = ["in_flight_budget_exhausted", "openrouter_in_flight_budget"];
const SPENT = ["openrouter_credits", "openrouter_key_limit", "insufficient_quota", "budget_exceeded"];
const NO_MODEL = ["model_not_found", "DeploymentNotFound"];

// Some causes come with no code, and servers state their limits only in prose.
const NO_MODEL_WORDS = /not a valid model|invalid model name|no healthy deployments/i;
/** The last is Ollama's answer to `reasoning`. */
const UNKNOWN_FIELD = /unrecognized request argument|unknown parameter|does not support thinking/i;
const OUTPUT = [
  /supports at most (\d+) completion tokens/i,
  /> (\d+), which is the maximum allowed number of output tokens/i,
  /max_(?:completion_)?tokens\W* must be less than or equal to \W?(\d+)/i,
];
const CONTEXT = [/maximum context length is (\d+)/i, /greater than max_model_len=[a-z_=]*(\d+)/i];
/** Not vLLM's "at least N input tokens": that is where it stopped counting. */
const PROMPT = [/(?:request has|prompt contains) (\d+) input tokens/i, /messages resulted in (\d+) tokens/i];
const PROMPT_AND_CAP = [/you requested (?:about )?(\d+) tokens/i];
const TOO_LONG = /ContextWindowExceeded|exceeds the available context|prompt is too long/i;

/** No review fits in less. */
const MIN_ANSWER_TOKENS = 500;

export function explainRefusal(error: ServerError, attempt: Attempt): Failure {
  const { status, text, retryAfterMs } = error;
  const failure =
    accountOrLoad(error, attempt) ?? beyondLimits(error, attempt) ?? rejected(wrongSetting(error, attempt));
  return { ...failure, retryAfterMs, detail: text === "" ? `HTTP ${status}` : `HTTP ${status}: ${text}` };
}

const rejected = (message: string): Failure => ({ kind: "rejected", message });

/** The key, the credit, or a server that is busy or down. */
function accountOrLoad({ status, text, codes }: ServerError, { model, setting }: Attempt): Failure | null {
  const coded = (known: string[]): boolean => codes.some((code) => known.includes(code));
  const failure = (kind: Failure["kind"], message: string): Failure => ({ kind, message });

  // Before the status, since LiteLLM can answer 401 to a good key that may not use this one model.
  if (
    codes.some((code) => code.endsWith("_model_access_denied")) ||
    /not allowed to access model/i.test(text)
  ) {
    return rejected(`The key may not use ${model}. Grant it that model, or change ${setting}.`);
  }
  if (status === 401) return failure("fatal", `The API key is missing or was refused. Check ${KEY_SETTING}.`);
  if (coded(IN_FLIGHT)) {
    return failure(
      "throttled",
      "The credit can't cover the calls under way. Add credit or lower concurrency.",
    );
  }
  const overLimit = status === 403 && /(key|budget) limit|budget exceeded/i.test(text);
  if (status === 402 || overLimit || coded(SPENT) || /crossed budget/i.test(text)) {
    return failure("fatal", "The credit is spent. Add credit or raise the key's limit.");
  }
  if (status === 429) {
    return failure("throttled", "The server is rate limiting. Lower concurrency or try later.");
  }
  // llama.cpp's slots share one context, so prompts that each fit can overflow it together.
  if (/context size has been exceeded/i.test(text)) {
    return failure("crowded", "The server ran out of context. Lower concurrency, or raise its context size.");
  }
  if (status === 408 || status >= 500) return failure("transient", "The model's server failed. Try later.");
  return null;
}

/** The request asks more than this model gives. Where asking for less may succeed, the failure says how. */
function beyondLimits({ status, text, codes }: ServerError, attempt: Attempt): Failure | null {
  const stated = (patterns: RegExp[]): number | undefined =>
    patterns.map((pattern) => Number(pattern.exec(text)?.[1])).find((tokens) => tokens > 0);
  const askForLess = (how: Pick<Failure, "limits" | "retryWith"> | false, message: string): Failure =>
    how ? { kind: "asks-too-much", message, ...how } : rejected(message);
  const badCap = "The server refused the limit on output tokens.";

  if (/unsupported|not supported/i.test(text) && text.includes("max_completion_tokens")) {
    const capField = "max_completion_tokens";
    return askForLess(attempt.limits.capField !== capField && { limits: { capField } }, badCap);
  }
  // The second says that the cap is below the least budget for thinking.
  if (/no endpoints .*requested parameters|budget_tokens/i.test(text)) {
    const demands = DEMANDS[DEMANDS.indexOf(attempt.limits.demands) + 1];
    const message = `No provider of ${attempt.model} takes the request. Lower max_output_tokens, or change ${attempt.setting}.`;
    return askForLess(
      demands !== undefined && attempt.provider === "openrouter" && { limits: { demands } },
      message,
    );
  }
  const output = stated(OUTPUT);
  if (output !== undefined) {
    return askForLess(
      output < attempt.maxTokens && { limits: { output } },
      `${badCap} Lower max_output_tokens.`,
    );
  }

  const tooLong = `The page is too long for ${attempt.model}. Raise its context size, or set ${attempt.setting} to a larger model.`;
  const context = stated(CONTEXT);
  if (context !== undefined) {
    const total = stated(PROMPT_AND_CAP);
    const maxTokens = roomIn(context, stated(PROMPT) ?? (total && total - attempt.maxTokens), attempt);
    const helps = maxTokens >= MIN_ANSWER_TOKENS && maxTokens < attempt.maxTokens;
    return askForLess(helps && { limits: { context }, retryWith: { maxTokens } }, tooLong);
  }
  if (status === 413 || codes.includes("context_length_exceeded") || TOO_LONG.test(text)) {
    return rejected(tooLong);
  }
  const namesCap = /max_(completion_|new_|output_)?tokens/.test(text);
  return namesCap ? rejected(`${badCap} Lower max_output_tokens.`) : null;
}

function roomIn(context: number, promptTokens: number | undefined, attempt: Attempt): number {
  if (promptTokens !== undefined) return context - promptTokens;
  const guess = guessRoom(context, attempt);
  return guess < attempt.maxTokens ? guess : Math.floor(attempt.maxTokens / 2);
}

/** The message for a refusal that only a change of settings can end. */
function wrongSetting({ status, text, codes }: ServerError, attempt: Attempt): string {
  const { model, setting } = attempt;
  if (/data policy|guardrail restrictions|no allowed providers/i.test(text)) {
    return `The OpenRouter account's privacy settings rule out every provider of ${model}. Allow one at openrouter.ai/settings/privacy.`;
  }
  const notFound = status === 404 && /model|no endpoints/i.test(text);
  if (notFound || codes.some((code) => NO_MODEL.includes(code)) || NO_MODEL_WORDS.test(text)) {
    const inOpenRoutersWords = /not a valid model ID|no endpoints/i.test(text);
    return attempt.mayNotBeOpenRouter && !inOpenRoutersWords
      ? `${model} is unavailable. Unless the server is OpenRouter, set provider to openai-compatible, and ${setting} to a model that it lists.`
      : `${model} is retired or unavailable. Set ${setting} to ${replacement(attempt)}.`;
  }
  if (status < 400 || status === 404 || status === 405) {
    return `No chat completions API is at that address. Check ${URL_SETTING}.`;
  }
  if (attempt.provider === "openrouter" && UNKNOWN_FIELD.test(text)) {
    return "The server refused OpenRouter's fields. Set provider to openai-compatible.";
  }
  if (/response_format/.test(text) && /support/i.test(text)) {
    return `${model} takes no JSON Schema there. Have the server drop it (LiteLLM: drop_params), or change ${setting}.`;
  }
  return "The server refused the request.";
}

function replacement({ provider, model }: Attempt): string {
  if (provider !== "openrouter") return "a model that the server lists at /models";
  const alias = (family: string): string => `~anthropic/claude-${family}-latest`;
  const nearest = alias(/opus|haiku/.exec(model)?.[0] ?? "sonnet");
  if (nearest !== model) return `"${nearest}"`;
  return `"${alias(model === alias("sonnet") ? "opus" : "sonnet")}"`;
}
