import type { Question } from "../../review/ports.js";
import type { Provider } from "./endpoint.js";
import type { Limits } from "./limits.js";
import { wireSchema } from "./wire-schema.js";

/** One attempt at a question. */
export interface Call<T = unknown> extends Question<T> {
  provider: Provider;
  /** `provider` is at its default, but the address is the user's own. */
  mayNotBeOpenRouter: boolean;
  /** The prompt's tokens at the last attempt, if that looked like a full context. */
  roundCount?: number;
  limits: Limits;
  /** `max_output_tokens`, or infinity. */
  allowedTokens: number;
}

/** Other servers answer 400 to these. */
function openRouterFields({ demands }: Limits): object {
  return {
    ...(demands === "reasoning" && { reasoning: { effort: "medium", exclude: true } }),
    // Without this the schema is only a routing preference.
    ...(demands !== "nothing" && { provider: { require_parameters: true } }),
    // An account can turn this on by default, and it cuts the middle out of a long prompt.
    plugins: [{ id: "context-compression", enabled: false }],
  };
}

/** No temperature, which current models refuse. No caching: parallel calls would all pay to write it. */
export function requestBody(call: Call): string {
  return JSON.stringify({
    model: call.model,
    messages: [
      { role: "system", content: call.system },
      { role: "user", content: call.user },
    ],
    [call.limits.capField]: call.maxTokens,
    response_format: {
      type: "json_schema",
      json_schema: { name: call.name, strict: true, schema: wireSchema(call.schema) },
    },
    ...(call.provider === "openrouter" ? openRouterFields(call.limits) : {}),
  });
}
