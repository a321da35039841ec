import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { parseBlocks, type PromptBlock } from "./openrouter/blocks.js";
import { Fault, play } from "./openrouter/faults.js";
import { completion, errorReply, type Reply, write } from "./openrouter/replies.js";
import { findModel, refusal, type Rules } from "./openrouter/rules.js";

export { fault } from "./openrouter/faults.js";

export interface ModelRequest {
  name: string;
  model: string;
  system: string;
  user: string;
  blocks: PromptBlock[];
  body: ReturnType<typeof JSON.parse>;
  headers: IncomingHttpHeaders;
  /** Why the server refused the request before the script saw it. */
  refused?: string;
}

/** Gives the model's answer (a string goes out as it is), a `fault(...)`, or undefined for the default. */
export type Script = (request: ModelRequest) => unknown;

export interface OpenRouterOptions extends Partial<Rules> {
  script?: Script;
  delayMs?: number;
}

export const defaultScript: Script = ({ name }) =>
  ({
    review: { score: 95, issues: [], summary: "Nothing to fix." },
    resolution: { patches: [], changelog: [], dismissed: [] },
    gate: { pass: true, originality: 90, relevance: 90, quality: 90, feedback: "" },
    answer: { answer: "The page does not say." },
  })[name];

/** One reply a request, and then the default. */
export function inTurn(...replies: unknown[]): Script {
  return () => replies.shift();
}

export async function startOpenRouter(options: OpenRouterOptions = {}) {
  const rules: Rules = { ...options, key: options.key ?? "sk-or-v1-loopback-0123456789abcdef" };
  const base = rules.azure ? "/openai/deployments/mine" : rules.compatible ? "/v1" : "/api/v1";
  let open = 0;

  async function answer(headers: IncomingHttpHeaders, raw: string): Promise<Reply> {
    const body = JSON.parse(raw);
    const said = (role) => String(body.messages?.find((message) => message.role === role)?.content ?? "");
    const request: ModelRequest = {
      name: body.response_format?.json_schema?.name,
      model: body.model,
      system: said("system"),
      user: said("user"),
      blocks: parseBlocks(said("user")),
      body,
      headers,
    };
    api.requests.push(request);
    const refused = refusal(request, rules);
    if (refused) {
      request.refused = refused.body;
      return refused;
    }

    const model = findModel(request.model, rules);
    const complete = (value, choice = {}) =>
      completion(request, model, rules, value ?? defaultScript(request), choice);
    const scripted = await api.script(request);
    if (api.delayMs > 0) await setTimeout(api.delayMs);
    return scripted instanceof Fault ? play(scripted, request, complete) : complete(scripted);
  }

  const server = createServer(async (request, response) => {
    api.mostAtOnce = Math.max(api.mostAtOnce, ++open);
    response.once("close", () => open--);
    if (request.method !== "POST" || request.url?.split("?")[0] !== `${base}/chat/completions`) {
      return write(response, { status: 404, body: "404 page not found" });
    }
    const reply = await text(request)
      .then((raw) => answer(request.headers, raw))
      .catch((error) => errorReply(400, `The request or the test's script is broken: ${error}`));
    if (reply.usage) {
      api.usage.calls++;
      api.usage.inputTokens += reply.usage.prompt_tokens;
      api.usage.outputTokens += reply.usage.completion_tokens;
      api.usage.cost += reply.usage.cost ?? 0;
    }
    write(response, reply);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const api = {
    /** The base URL. */
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    key: rules.key,
    requests: [] as ModelRequest[],
    script: options.script ?? defaultScript,
    delayMs: options.delayMs ?? 0,
    mostAtOnce: 0,
    /** What the server has billed. */
    usage: { calls: 0, inputTokens: 0, outputTokens: 0, cost: 0 },
    close: () => new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
  return api;
}
