import * as z from "zod";
import { createFetch } from "../../../src/adapters/http/fetch.js";
import { createModel } from "../../../src/adapters/model/client.js";
import { NO_LIMITS } from "../../../src/adapters/model/attempt.js";
import { startOpenRouter } from "../../servers/openrouter.js";

export const question = {
  name: "review" as const,
  schema: z.object({ score: z.number(), summary: z.string() }),
  model: "~anthropic/claude-sonnet-latest",
  setting: "resolver.model",
  system: "Review the page.",
  user: "Kettles boil at 90 degrees.",
  maxTokens: 1000,
};

export const call = { ...question, provider: "openrouter", limits: NO_LIMITS, allowedTokens: Infinity };

/** Takes the test's context, because these tests run concurrently. */
export async function connect({ onTestFinished }, serverOptions = {}, modelOptions = {}) {
  const server = await startOpenRouter(serverOptions);
  onTestFinished(server.close);
  const model = createModel({
    apiKey: server.key,
    baseUrl: server.url,
    provider: serverOptions.compatible ? "openai-compatible" : "openrouter",
    concurrency: 4,
    fetch: createFetch({}),
    ...(typeof modelOptions === "function" ? modelOptions(server) : modelOptions),
  });
  const ask = (changes = {}) => model.ask({ ...question, ...changes });
  return { server, ask, askMany: (length) => Promise.all(Array.from({ length }, () => ask())) };
}
