import type { ModelRequest } from "../openrouter.js";
import { countTokens, errorReply, json, openAiError, type Reply } from "./replies.js";
import { schemaProblem } from "./strict-schema.js";

export interface Rules {
  /** Empty for a server that asks for none. */
  key: string;
  /** An OpenAI-compatible server: refuses OpenRouter's fields and reports no cost. */
  compatible?: boolean;
  /** Compatible only: the models that it serves. Any name unless given. */
  models?: string[];
  /** Compatible only: refuses `max_tokens`, as OpenAI's reasoning models do. */
  needsMaxCompletionTokens?: boolean;
  /** OpenRouter and vLLM refuse a longer request. Any other compatible server cuts the prompt, as Ollama does. */
  contextTokens?: number;
  /** Compatible only: counts the cap against the context, in the words of one of vLLM's versions. */
  vllm?: keyof typeof VLLM;
  /** Compatible only: refuses a higher cap, as OpenAI does. */
  maxOutputTokens?: number;
  /** Compatible only: accepts `response_format` and ignores it. */
  ignoresSchema?: boolean;
  /** Compatible only: Azure's dated API, which has another path and reads the key from `api-key`. */
  azure?: boolean;
  /** Compatible only: drops unknown fields, and cuts a prompt to exactly its context, as Ollama 0.24 does. */
  ollama?: "thinking" | "plain";
}

export interface ListedModel {
  id: string;
  /** Dollars for a million tokens in and out; `longPrices` for a prompt above 100,000. */
  prices: number[];
  longPrices?: number[];
  context: number;
  maxOutput: number;
  /** Parameters that none of its providers supports. */
  lacks?: string[];
}

const claude = (name: string, prices: number[], rest = {}): ListedModel => ({
  id: `anthropic/claude-${name}`,
  prices,
  context: 1_000_000,
  maxOutput: 128_000,
  ...rest,
});

/** Newest first, since an alias takes the first of its family. */
const MODELS = [
  claude("opus-5.5", [4, 20]),
  claude("sonnet-5.5", [2, 10]),
  claude("haiku-5.5", [0.1, 0.5], { longPrices: [0.5, 2.5] }),
  claude("fable-5.2", [8, 40]),
  claude("opus-5", [5, 25]),
  claude("sonnet-5", [2, 10]),
  claude("haiku-4.5", [1, 5], { context: 200_000, maxOutput: 64_000 }),
  { id: "acme/plain", prices: [1, 2], context: 128_000, maxOutput: 16_384, lacks: ["reasoning"] },
  {
    id: "acme/small",
    prices: [1, 2],
    context: 128_000,
    maxOutput: 4096,
    lacks: ["reasoning", "response_format"],
  },
];
const RETIRED = ["anthropic/claude-opus-4", "anthropic/claude-sonnet-4"];
const OPENAI_FIELDS = [
  "model",
  "messages",
  "response_format",
  "max_tokens",
  "max_completion_tokens",
  "temperature",
  "top_p",
];

const inContext = (context: number) => `This model's maximum context length is ${context} tokens`;
const VLLM = {
  total: (context, prompt, cap) =>
    `${inContext(context)}. However, you requested ${prompt + cap} tokens (${prompt} in the messages, ${cap} in the completion).`,
  input: (context, prompt, cap) =>
    `'max_tokens' or 'max_completion_tokens' is too large: ${cap}. ${inContext(context)} and your request has ${prompt} input tokens (${cap} > ${context} - ${prompt}).`,
  "lower-bound": (context, _, cap) =>
    cap > context
      ? `max_tokens=${cap} cannot be greater than max_model_len=max_total_tokens=${context}.`
      : `${inContext(context)}. However, you requested ${cap} output tokens and your prompt contains at least ${context - cap + 1} input tokens, for a total of at least ${context + 1} tokens.`,
};

export function findModel(id: string, rules: Rules): ListedModel | undefined {
  if (rules.compatible) {
    const served = rules.models?.includes(id) ?? true;
    return served ? { id, prices: [0, 0], context: Infinity, maxOutput: Infinity } : undefined;
  }
  const family = /^~(anthropic\/claude-[a-z]+-)latest$/.exec(id)?.[1];
  return MODELS.find((model) => (family ? model.id.startsWith(family) : model.id === id));
}

export function refusal(request: ModelRequest, rules: Rules): Reply | undefined {
  const { body, headers } = request;
  const given = rules.azure ? `Bearer ${headers["api-key"]}` : headers.authorization;
  if (rules.key !== "" && given !== `Bearer ${rules.key}`) {
    return rules.compatible ? json(401, { error: "Unauthorized" }) : errorReply(401, "User not found.");
  }
  if (!body.messages?.length || body.messages.some((message) => !message.content)) {
    return errorReply(400, "messages: content must be non-empty");
  }
  if (body.response_format?.type !== "json_schema" || !/^[\w-]{1,64}$/.test(request.name ?? "")) {
    return errorReply(400, "response_format.json_schema.name is required");
  }
  const problem = schemaProblem(body.response_format.json_schema.schema);
  if (problem) {
    const raw = JSON.stringify({ error: { message: `output_config.format.schema: ${problem}` } });
    return errorReply(400, "Provider returned error", { raw, provider_name: "Anthropic" });
  }
  return rules.compatible ? compatibleRefusal(request, rules) : openRouterRefusal(request, rules);
}

function compatibleRefusal({ body, model, system, user }: ModelRequest, rules: Rules): Reply | undefined {
  const unknown = Object.keys(body).find((field) => !OPENAI_FIELDS.includes(field));
  if (unknown && !rules.ollama) {
    return openAiError(400, null, `Unrecognized request argument supplied: ${unknown}`);
  }
  if (!findModel(model, rules)) return openAiError(404, null, `model "${model}" not found`);
  if (rules.ollama === "plain" && body.reasoning) {
    return openAiError(400, null, `"${model}" does not support thinking`);
  }
  if (rules.needsMaxCompletionTokens && "max_tokens" in body) {
    const message =
      "Unsupported parameter: 'max_tokens' is not supported with this model. Use 'max_completion_tokens' instead.";
    return openAiError(400, "unsupported_parameter", message);
  }
  const [prompt, cap] = [countTokens(system + user), body.max_tokens ?? body.max_completion_tokens];
  if (cap > (rules.maxOutputTokens ?? Infinity)) {
    const message = `max_tokens is too large: ${cap}. This model supports at most ${rules.maxOutputTokens} completion tokens, whereas you provided ${cap}.`;
    return openAiError(400, "invalid_value", message);
  }
  if (rules.vllm && prompt + cap > (rules.contextTokens ?? Infinity)) {
    return openAiError(400, null, VLLM[rules.vllm](rules.contextTokens, prompt, cap));
  }
}

function openRouterRefusal({ body, model: id, system, user }: ModelRequest, rules: Rules): Reply | undefined {
  if (RETIRED.includes(id)) return errorReply(404, `No endpoints found for ${id}.`);
  const model = findModel(id, rules);
  if (!model) return errorReply(400, `${id} is not a valid model ID`);

  const unsupported = ["temperature", "top_p", "top_k", "max_completion_tokens", ...(model.lacks ?? [])].some(
    (field) => field in body,
  );
  if (body.provider?.require_parameters && (unsupported || body.max_tokens > model.maxOutput)) {
    return errorReply(404, "No endpoints found that can handle the requested parameters.");
  }
  const reasoningOff = body.reasoning?.enabled === false || body.reasoning?.effort === "none";
  if (reasoningOff && /^anthropic\/claude-(opus-5\.5|sonnet-5\.5|fable)/.test(id)) {
    return errorReply(400, "Reasoning is mandatory for this endpoint and cannot be disabled.");
  }
  const cap = body.max_tokens ?? body.max_completion_tokens;
  if (!Number.isInteger(cap) || cap < 1) {
    return errorReply(402, "This request requires more credits, or fewer max_tokens.");
  }
  if (id === "anthropic/claude-haiku-4.5" && body.reasoning && cap <= 1024) {
    const message = "`max_tokens` must be greater than `thinking.budget_tokens`.";
    return errorReply(400, "Provider returned error", { raw: JSON.stringify({ error: { message } }) });
  }
  if (cap > model.maxOutput) {
    const message = `max_tokens: ${cap} > ${model.maxOutput}, which is the maximum allowed number of output tokens for ${id}`;
    return errorReply(400, "Provider returned error", { raw: JSON.stringify({ error: { message } }) });
  }
  const [context, wanted] = [rules.contextTokens ?? model.context, countTokens(system + user) + cap];
  if (wanted > context) {
    return errorReply(
      400,
      `This endpoint's maximum context length is ${context} tokens. However, you requested about ${wanted} tokens.`,
    );
  }
}
