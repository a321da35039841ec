import type { Failure } from "./failure.js";
import { DEMANDS, guessRoom, type Lesson } from "./limits.js";
import type { Call } from "./request.js";
import type { ServerError } from "./server-error.js";

// Servers state their limits only in prose.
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

/** A refusal of what the request asks of this model. It has a lesson when asking for less may succeed. */
export function readUnfit(
  { status, text, codes }: ServerError,
  call: Call,
): Pick<Failure, "kind" | "message" | "lesson"> | null {
  const stated = (patterns: RegExp[]): number | undefined =>
    patterns.map((pattern) => Number(pattern.exec(text)?.[1])).find((tokens) => tokens > 0);
  const unfit = (lesson: Lesson | null, message: string): ReturnType<typeof readUnfit> =>
    lesson ? { kind: "unfit", message, lesson } : { kind: "rejected", message };

  if (/unsupported|not supported/i.test(text) && text.includes("max_completion_tokens")) {
    const limits = { capField: "max_completion_tokens" } as const;
    const untried = call.limits.capField !== limits.capField;
    return unfit(untried ? { limits } : null, "The server refused the limit on output tokens.");
  }
  // The second says that the cap is below the least budget for thinking.
  if (/no endpoints .*requested parameters|budget_tokens/i.test(text)) {
    const demands = DEMANDS[DEMANDS.indexOf(call.limits.demands) + 1];
    return unfit(
      demands && call.provider === "openrouter" ? { limits: { demands } } : null,
      `No provider of ${call.model} takes the request. Lower max_output_tokens, or change ${call.setting}.`,
    );
  }
  const output = stated(OUTPUT);
  if (output !== undefined) {
    return unfit(
      output < call.maxTokens ? { limits: { output } } : null,
      "The server refused the limit on output tokens. Lower max_output_tokens.",
    );
  }

  const tooLong = `The page is too long for ${call.model}. Raise its context size, or set ${call.setting} to a larger model.`;
  const context = stated(CONTEXT);
  if (context !== undefined) {
    const total = stated(PROMPT_AND_CAP);
    const maxTokens = roomIn(context, stated(PROMPT) ?? (total && total - call.maxTokens), call);
    const helps = maxTokens >= MIN_ANSWER_TOKENS && maxTokens < call.maxTokens;
    return unfit(helps ? { limits: { context }, maxTokens } : null, tooLong);
  }
  if (status === 413 || codes.includes("context_length_exceeded") || TOO_LONG.test(text)) {
    return unfit(null, tooLong);
  }
  return /max_(completion_|new_|output_)?tokens/.test(text)
    ? unfit(null, "The server refused the limit on output tokens. Lower max_output_tokens.")
    : null;
}

function roomIn(context: number, promptTokens: number | undefined, call: Call): number {
  if (promptTokens !== undefined) return context - promptTokens;
  const guess = guessRoom(context, call);
  return guess < call.maxTokens ? guess : Math.floor(call.maxTokens / 2);
}
