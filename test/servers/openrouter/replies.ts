import type { ServerResponse } from "node:http";
import type { ModelRequest } from "../openrouter.js";
import type { ListedModel, Rules } from "./rules.js";
import { withNulls } from "./strict-schema.js";

export interface Reply {
  status: number;
  body: string;
  headers?: Record<string, string>;
  usage?: { prompt_tokens: number; completion_tokens: number; cost?: number };
  /** Instead of the body: pad for ever, or close the connection. */
  transport?: "stall" | "drop";
}

export const countTokens = (text: string) => Math.ceil(text.length / 4);

export const json = (status: number, body: unknown): Reply => ({ status, body: JSON.stringify(body) });

export const errorReply = (code: number, message: string, metadata?: object) =>
  json(code, { error: { code, message, metadata } });

export const openAiError = (status: number, code: string | null, message: string) =>
  json(status, { error: { message, type: "invalid_request_error", code } });

/** With no schema to hold it, a model writes JSON only if the prompt names every key, and adds a remark. */
function unconstrained({ system, user }: ModelRequest, answer: string): string {
  const prompt = system + user;
  const told = prompt.includes("JSON") && answer.match(/"\w+":/g)?.every((key) => prompt.includes(key));
  return told ? `Here it is:\n\n\`\`\`json\n${answer}\n\`\`\`\nAnything else?` : "I have read the page.";
}

export function completion(
  request: ModelRequest,
  model: ListedModel,
  rules: Rules,
  value: unknown,
  choice: object,
): Reply {
  const { schema } = request.body.response_format.json_schema;
  const exact = typeof value === "string" ? value : JSON.stringify(withNulls(value, schema));
  const free = rules.ignoresSchema || model.lacks?.includes("response_format");
  const whole = free ? unconstrained(request, exact) : exact;
  const content = whole.slice(
    0,
    4 * (request.body.max_tokens ?? request.body.max_completion_tokens ?? model.maxOutput),
  );
  const [prompt, context] = [countTokens(request.system + request.user), rules.contextTokens ?? Infinity];
  const input = prompt <= context ? prompt : rules.ollama ? context : context / 2 + 2;
  const output = countTokens(content);
  const [inputPrice, outputPrice] = (input > 100_000 && model.longPrices) || model.prices;
  const usage = {
    prompt_tokens: input,
    completion_tokens: output,
    total_tokens: input + output,
    ...(rules.compatible ? {} : { cost: (input * inputPrice + output * outputPrice) / 1e6, is_byok: false }),
  };
  const finish_reason = content === whole ? "stop" : "length";
  const choices = [
    { index: 0, finish_reason, message: { role: "assistant", content, refusal: null }, ...choice },
  ];
  return { ...json(200, { id: "gen-1", object: "chat.completion", model: model.id, choices, usage }), usage };
}

export function write(response: ServerResponse, reply: Reply): void {
  if (response.destroyed) return;
  if (reply.transport === "drop") return void response.destroy();
  response.writeHead(reply.status, { "content-type": "application/json", ...reply.headers });
  if (reply.transport !== "stall") {
    return void response.end(reply.status === 200 ? `\n  \n${reply.body}` : reply.body);
  }
  response.write(" ");
  const padding = setInterval(() => response.write(" "), 20);
  response.once("close", () => clearInterval(padding));
}
