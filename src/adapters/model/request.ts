import type { Question } from "../../review/ports.js";
import type { Provider } from "./endpoint.js";
import { wireSchema } from "./wire-schema.js";

/** One attempt at a question. */
export interface Call<T = unknown> extends Question<T> {
  provider: Provider;
  /** OpenAI's reasoning models take only the second; Ollama and OpenRouter's routing know only the first. */
  capField: "max_tokens" | "max_completion_tokens";
}

/** Other servers answer 400 to these. */
const OPENROUTER_FIELDS = {
  reasoning: { effort: "medium", exclude: true },
  // Without this the schema is only a routing preference.
  provider: { require_parameters: true },
  // An account can turn this on by default, and it cuts the middle out of a long prompt.
  plugins: [{ id: "context-compression", enabled: false }],
};

/** No temperature, which current models refuse. No caching: parallel calls would all pay to write it. */
export function requestBody(call: Call): string {
  return JSON.stringify({
    model: call.model,
    messages: [
      { role: "system", content: call.system },
      { role: "user", content: call.user },
    ],
    [call.capField]: call.maxTokens,
    response_format: {
      type: "json_schema",
      json_schema: { name: call.name, strict: true, schema: wireSchema(call.schema) },
    },
    ...(call.provider === "openrouter" ? OPENROUTER_FIELDS : {}),
  });
}
