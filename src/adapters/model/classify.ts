import { KEY_SETTING, URL_SETTING } from "./endpoint.js";
import type { Failure, FailureKind } from "./failure.js";
import type { Call } from "./request.js";
import type { ServerError } from "./server-error.js";
import { readUnfit } from "./unfit.js";

const IN_FLIGHT = ["in_flight_budget_exhausted", "openrouter_in_flight_budget"];
const SPENT = ["openrouter_credits", "openrouter_key_limit", "insufficient_quota", "budget_exceeded"];
/** The last is Ollama's answer to `reasoning`. */
const UNKNOWN_FIELD = /unrecognized request argument|unknown parameter|does not support thinking/i;
const NO_MODEL = ["model_not_found", "DeploymentNotFound"];

/** Statuses and codes decide where they can. Some causes come with no code, and are known only by their words. */
export function classify(error: ServerError, call: Call): Failure {
  const { status, text } = error;
  const coded = (codes: string[]): boolean => error.codes.some((code) => codes.includes(code));
  const failure = (kind: FailureKind, message: string): Failure => ({
    kind,
    message,
    detail: text === "" ? `HTTP ${status}` : `HTTP ${status}: ${text}`,
    retryAfterMs: error.retryAfterMs,
  });

  // Before the status, since LiteLLM can answer 401 to a good key that may not use this one model.
  if (
    error.codes.some((code) => code.endsWith("_model_access_denied")) ||
    /not allowed to access model/i.test(text)
  ) {
    return failure(
      "rejected",
      `The key may not use ${call.model}. Grant it that model, or change ${call.setting}.`,
    );
  }
  if (status === 401) return failure("fatal", `The API key is missing or was refused. Check ${KEY_SETTING}.`);
  if (coded(IN_FLIGHT)) {
    return failure(
      "throttled",
      "The credit can't cover the calls under way. Add credit or lower concurrency.",
    );
  }
  if (
    status === 402 ||
    coded(SPENT) ||
    /crossed budget/i.test(text) ||
    (status === 403 && /(key|budget) limit|budget exceeded/i.test(text))
  ) {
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

  const unfit = readUnfit(error, call);
  if (unfit) return { ...failure(unfit.kind, unfit.message), ...unfit };
  if (/data policy|guardrail restrictions|no allowed providers/i.test(text)) {
    return failure(
      "rejected",
      `The OpenRouter account's privacy settings rule out every provider of ${call.model}. Allow one at openrouter.ai/settings/privacy.`,
    );
  }
  if (
    coded(NO_MODEL) ||
    /not a valid model|invalid model name|no healthy deployments/i.test(text) ||
    (status === 404 && /model|no endpoints/i.test(text))
  ) {
    if (call.mayNotBeOpenRouter && !/not a valid model ID|no endpoints/i.test(text)) {
      return failure(
        "rejected",
        `${call.model} is unavailable. Unless the server is OpenRouter, set provider to openai-compatible, and ${call.setting} to a model that it lists.`,
      );
    }
    return failure(
      "rejected",
      `${call.model} is retired or unavailable. Set ${call.setting} to ${replacement(call)}.`,
    );
  }
  if (status < 400 || status === 404 || status === 405) {
    return failure("rejected", `No chat completions API is at that address. Check ${URL_SETTING}.`);
  }
  if (call.provider === "openrouter" && UNKNOWN_FIELD.test(text)) {
    return failure("rejected", "The server refused OpenRouter's fields. Set provider to openai-compatible.");
  }
  if (/response_format/.test(text) && /support/i.test(text)) {
    return failure(
      "rejected",
      `${call.model} takes no JSON Schema there. Have the server drop it (LiteLLM: drop_params), or change ${call.setting}.`,
    );
  }
  return failure("rejected", "The server refused the request.");
}

function replacement({ provider, model }: Call): string {
  if (provider !== "openrouter") return "a model that the server lists at /models";
  const alias = (family: string): string => `~anthropic/claude-${family}-latest`;
  const nearest = alias(/opus|haiku/.exec(model)?.[0] ?? "sonnet");
  if (nearest !== model) return `"${nearest}"`;
  return `"${alias(model === alias("sonnet") ? "opus" : "sonnet")}"`;
}
