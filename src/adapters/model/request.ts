// Sends one attempt: the server's address, the headers, and the body with the shape that the answer must have.
import * as z from "zod";
import { SetupError } from "../../config/parse.js";
import { NO_USAGE } from "../../review/ports.js";
import { KEY_SETTING, URL_SETTING, type Attempt, type Billed, type Failure, type Limits } from "./attempt.js";
import { readReply } from "./reply.js";

const DEFAULT_BASE_URL = "https://openrouter.ai/api/v1";

export interface Connection {
  url: string;
  /** Empty for a server that needs none. */
  key: string;
  fetch: typeof fetch;
  deadlineMs: number;
}

type Endpoint = Pick<Connection, "url" | "key">;

/** Null when neither is set. Errors quote neither value, since a key is easily pasted into the wrong one. */
export function resolveEndpoint(apiKey: string | undefined, baseUrl: string | undefined): Endpoint | null {
  const key = apiKey?.trim() ?? "";
  const base = baseUrl?.trim() ?? "";
  if (key === "" && base === "") return null;
  if (/[^\x21-\x7e]/.test(key)) {
    throw new SetupError(
      `The API key holds a space, a line break or a non-ASCII character. Check ${KEY_SETTING}.`,
    );
  }
  return { url: completionsUrl(base || DEFAULT_BASE_URL), key };
}

function completionsUrl(base: string): string {
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) {
    throw new SetupError(
      `The base URL is not an address such as http://localhost:11434/v1. Check ${URL_SETTING}.`,
    );
  }
  const url = new URL(base);
  if (url.username !== "" || url.password !== "") {
    throw new SetupError(
      `The base URL holds a user name or password. Put the key in ${KEY_SETTING} instead.`,
    );
  }
  // The query stays, for Azure's api-version.
  url.pathname = `${url.pathname.replace(/(\/chat\/completions)?\/?$/, "")}/chat/completions`;
  return url.href;
}

/** One request. The deadline covers the body too: OpenRouter sends its headers early and pads while it waits. */
export async function send<T>(attempt: Attempt<T>, connection: Connection): Promise<Billed<T>> {
  const { url, fetch, deadlineMs } = connection;
  const request: RequestInit = {
    method: "POST",
    headers: {
      "content-type": "application/json",
      ...keyHeaders(connection),
      ...(attempt.provider === "openrouter" ? { "x-openrouter-title": "docmend" } : {}),
    },
    body: requestBody(attempt),
    // Pages go only to the address that the user gave.
    redirect: "manual",
    signal: AbortSignal.timeout(deadlineMs),
  };

  let response: Response | undefined;
  let body: string;
  try {
    response = await fetch(url, request);
    body = await response.text();
  } catch (error) {
    const failure: Failure = request.signal?.aborted
      ? { kind: "timeout", message: `${attempt.model} did not finish within ${deadlineMs / 1000} s.` }
      : { kind: "transient", message: `The connection failed. Check ${URL_SETTING}.`, detail: cause(error) };
    return { ok: false, failure, usage: { ...NO_USAGE, calls: response?.status === 200 ? 1 : 0 } };
  }
  const retryAfter = response.headers.get("retry-after");
  return readReply({ status: response.status, retryAfter, body, receivedAt: Date.now() }, attempt);
}

/** Azure's dated API takes a key only as `api-key`, and an Entra token, which is a JWT, only as a bearer token. */
function keyHeaders({ url, key }: Endpoint): Record<string, string> {
  if (key === "") return {};
  const azureKey = url.includes("/openai/deployments/") && !key.startsWith("eyJ");
  return { authorization: `Bearer ${key}`, ...(azureKey && { "api-key": key }) };
}

/** No temperature, which current models refuse. No caching: parallel calls would all pay to write it. */
export function requestBody(attempt: Attempt): string {
  return JSON.stringify({
    model: attempt.model,
    messages: [
      { role: "system", content: attempt.system },
      { role: "user", content: attempt.user },
    ],
    [attempt.limits.capField]: attempt.maxTokens,
    response_format: {
      type: "json_schema",
      json_schema: { name: attempt.name, strict: true, schema: wireSchema(attempt.schema) },
    },
    ...(attempt.provider === "openrouter" ? openRouterFields(attempt.limits) : {}),
  });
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

/** fetch says only "fetch failed". The reason is further down. */
function cause(error: unknown): string {
  if (error instanceof AggregateError) return cause(error.errors[0]);
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? cause(error.cause) : error.message;
}

type Schema = z.core.JSONSchema.JSONSchema;

/**
 * The JSON Schema that both Anthropic's and OpenAI's strict modes accept: closed objects with every
 * property required, and no bounds or defaults. The zod schema still checks those in the reply.
 */
export function wireSchema(schema: z.ZodType): Schema {
  return tighten(z.toJSONSchema(schema, { io: "output", cycles: "throw" }));
}

/** Some servers accept `response_format` and ignore it, so the prompt says the same in a line. */
export function askForJson(schema: z.ZodType): string {
  return `Reply with one JSON object and nothing else, in this shape: ${sketch(wireSchema(schema))}`;
}

function sketch({ anyOf, enum: values, type, items, properties = {} }: Schema): string {
  if (anyOf) return anyOf.map(sketch).join("|");
  if (values) return values.map((value) => JSON.stringify(value)).join("|");
  if (type === "array") return `[${sketch(items as Schema)}]`;
  if (type !== "object") return [type].flat().join("|");
  const fields = Object.entries(properties).map(([name, value]) => `"${name}": ${sketch(value as Schema)}`);
  return `{${fields.join(", ")}}`;
}

function tighten(given: unknown): Schema {
  const node = given as Schema;
  const options = node.anyOf ?? node.oneOf;
  if (options) return { anyOf: options.map(tighten) };
  if (node.type === undefined || node.propertyNames !== undefined) {
    throw new Error("Strict structured output has no form for a map or an untyped field.");
  }

  const wire: Schema = { type: node.type };
  if (node.enum) wire.enum = node.enum;
  if (node.type === "array") wire.items = tighten(node.items);
  if (node.type === "object") {
    const properties = Object.entries(node.properties ?? {});
    wire.properties = Object.fromEntries(properties.map(([name, value]) => [name, tighten(value)]));
    wire.required = properties.map(([name]) => name);
    wire.additionalProperties = false;
  }
  return wire;
}
