import type { ModelRequest } from "../openrouter.js";
import { errorReply, json, openAiError, type Reply } from "./replies.js";

interface FaultOptions {
  /** Seconds, for "rate-limit", "in-flight" and "overloaded". */
  retryAfter?: number;
  /** The answer that "fenced" and "cut-off" start from, if not the default. */
  value?: unknown;
}

type Complete = (value: unknown, choice?: object) => Reply;
type Scene = FaultOptions & { request: ModelRequest; complete: Complete; whole: string };

const HTML = "<!DOCTYPE html>\n<html><head><title>Bad gateway</title></head><body>Try again.</body></html>";
const html = (status: number): Reply => ({ status, body: HTML, headers: { "content-type": "text/html" } });
const after = (seconds: number | undefined, reply: Reply): Reply =>
  seconds === undefined ? reply : { ...reply, headers: { "retry-after": String(seconds) } };

const liteLlm = (status: number, type: string | null, message: string): Reply =>
  json(status, { error: { message, type, param: null, code: String(status) } });

const FAULTS = {
  "error-in-200": () => ({ ...errorReply(502, "Provider returned error"), status: 200 }),
  "choice-error": ({ complete, whole }) =>
    complete(whole.slice(0, 9), {
      finish_reason: "error",
      error: { code: 502, message: "Provider disconnected" },
    }),
  "cut-off": ({ complete, whole }) => complete(whole.slice(0, whole.length / 2), { finish_reason: "length" }),
  empty: ({ complete }) => complete(""),
  fenced: ({ complete, whole }) => complete(`\`\`\`json\n${whole}\n\`\`\``),
  "not-json": ({ complete }) => complete("The page looks fine to me."),
  "off-schema": ({ complete }) => complete({ verdict: "fine" }),
  refusal: ({ complete }) =>
    complete("", {
      finish_reason: "content_filter",
      native_finish_reason: "refusal",
      message: { role: "assistant", content: null, refusal: "I can't help with that." },
    }),
  "context-shared": () =>
    json(500, { error: { code: 500, message: "Context size has been exceeded.", type: "server_error" } }),
  stall: () => ({ status: 200, body: "", transport: "stall" }),
  drop: () => ({ status: 200, body: "", transport: "drop" }),
  "gateway-html": () => html(502),
  "html-in-200": () => html(200),
  overloaded: ({ retryAfter }) => after(retryAfter, errorReply(503, "Provider overloaded")),
  "rate-limit": ({ retryAfter }) => after(retryAfter, errorReply(429, "Rate limit exceeded")),
  "in-flight": ({ retryAfter = 0 }) =>
    errorReply(
      402,
      "This request would exceed your available credits given your current in-flight requests.",
      {
        reason: "in_flight_budget_exhausted",
        limit_source: "openrouter_in_flight_budget",
        headers: { "Retry-After": String(retryAfter) },
      },
    ),
  "bad-key": () => errorReply(401, "User not found."),
  "no-credit": () =>
    errorReply(402, "This request requires more credits, or fewer max_tokens.", {
      limit_source: "openrouter_credits",
    }),
  "key-limit": () => errorReply(403, "Key limit exceeded"),
  "no-quota": () => openAiError(429, "insufficient_quota", "You exceeded your current quota."),
  "budget-exceeded": () => liteLlm(422, "budget_exceeded", "Budget has been exceeded"),
  "provider-budget": () => liteLlm(429, null, "No deployments available - crossed budget"),
  "model-denied": () => liteLlm(403, "key_model_access_denied", "key not allowed to access model"),
  "tag-denied": () => liteLlm(401, null, "Not allowed to access model due to tags configuration"),
  "no-deployment": () => liteLlm(400, null, "There are no healthy deployments for this model"),
  "window-exceeded": () => liteLlm(400, null, "litellm.ContextWindowExceededError: Input is too long"),
  "no-schema": () =>
    liteLlm(
      400,
      null,
      "litellm.UnsupportedParamsError: acme does not support parameters: ['response_format']",
    ),
  "data-policy": () => errorReply(404, "No endpoints found matching your data policy (Zero data retention)."),
  moderation: () =>
    errorReply(403, "Your input was flagged", { reasons: ["violence"], flagged_input: "kill -9" }),
  "bad-request": () =>
    errorReply(400, "Provider returned error", { raw: '{"error":{"message":"Invalid prompt"}}' }),
  "echo-key": ({ request }) => errorReply(400, `Bad header:\n${request.headers.authorization}\n`.repeat(20)),
} satisfies Record<string, (scene: Scene) => Reply>;

export class Fault {
  constructor(
    readonly name: keyof typeof FAULTS,
    readonly options: FaultOptions,
  ) {}
}

export const fault = (name: Fault["name"], options: FaultOptions = {}) => new Fault(name, options);

export function play({ name, options }: Fault, request: ModelRequest, complete: Complete): Reply {
  const whole = JSON.parse(complete(options.value).body).choices[0].message.content;
  return FAULTS[name]({ ...options, request, complete, whole });
}
