import { type Endpoint, keyHeaders, URL_SETTING } from "./endpoint.js";
import type { Failure } from "./failure.js";
import { type Outcome, readReply } from "./reply.js";
import { type Call, requestBody } from "./request.js";
import { NO_USAGE } from "./usage.js";

export interface Connection extends Endpoint {
  fetch: typeof fetch;
  deadlineMs: number;
}

/** One request. The deadline covers the body too: OpenRouter sends its headers early and pads while it waits. */
export async function send<T>(
  call: Call<T>,
  { url, key, fetch, deadlineMs }: Connection,
): Promise<Outcome<T>> {
  const request: RequestInit = {
    method: "POST",
    headers: {
      "content-type": "application/json",
      ...keyHeaders({ url, key }),
      ...(call.provider === "openrouter" ? { "x-openrouter-title": "docmend" } : {}),
    },
    body: requestBody(call),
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
      ? { kind: "timeout", message: `${call.model} did not finish within ${deadlineMs / 1000} s.` }
      : { kind: "transient", message: `The connection failed. Check ${URL_SETTING}.`, detail: cause(error) };
    return { ok: false, failure, usage: { ...NO_USAGE, calls: response?.status === 200 ? 1 : 0 } };
  }
  const retryAfter = response.headers.get("retry-after");
  return readReply({ status: response.status, retryAfter, body, receivedAt: Date.now() }, call);
}

/** fetch says only "fetch failed". The reason is further down. */
function cause(error: unknown): string {
  if (error instanceof AggregateError) return cause(error.errors[0]);
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? cause(error.cause) : error.message;
}
