import { STATUS_CODES, type IncomingMessage, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import type { Fault, LoggedRequest, Rules } from "./faults.js";
import { answerGraphql } from "./graphql/execute.js";
import { Refusal } from "./refusals.js";
import type { Reply } from "./rest/route.js";
import { answerRest } from "./rest/router.js";
import type { State } from "./state.js";
import { authenticate } from "./tokens.js";

export type Traffic = {
  requests: LoggedRequest[];
  faults: Rules<Fault>;
  hooks: Rules<(request: LoggedRequest) => unknown>;
  /** Errors of the server itself and of tests' callbacks. */
  crashes: unknown[];
};

/** Enterprise Server has REST under /api/v3 and GraphQL beside it, at /api/graphql. */
const apiPath = ({ pathname }: URL) =>
  pathname === "/api/graphql" ? "/graphql" : pathname.replace(/^\/api\/v3(?=\/(?!graphql))/, "");

function parseJson(source: string) {
  try {
    return JSON.parse(source || "{}");
  } catch {
    return null;
  }
}

function answer(state: State, url: URL, { method, headers, query, body }: LoggedRequest): Reply {
  const path = apiPath(url);
  try {
    const token = authenticate(state, headers.authorization, method === "GET" && path.startsWith("/repos/"));
    if (body === null) throw new Refusal(400, "Problems parsing JSON");
    if (method === "POST" && path === "/graphql") {
      return { status: 200, body: answerGraphql(state, token, body) };
    }
    return answerRest(method, path, { state, token, url, query, body, accept: headers.accept ?? "" });
  } catch (error) {
    const refusal = error instanceof URIError ? new Refusal(400, "Bad Request") : error;
    if (refusal instanceof Refusal) return { status: refusal.status, body: refusal.body };
    throw error;
  }
}

function send(state: State, response: ServerResponse, { status, body, headers }: Reply) {
  const type = typeof body === "string" ? "text/html" : "application/json";
  response.writeHead(status, {
    "content-type": `${type}; charset=utf-8`,
    date: state.now().toUTCString(),
    ...headers,
  });
  response.end(typeof body === "string" || Buffer.isBuffer(body) ? body : JSON.stringify(body));
}

async function replyTo(state: State, traffic: Traffic, url: URL, request: LoggedRequest) {
  await traffic.hooks.take(request)?.(request);
  const fault = traffic.faults.take(request);
  if (!fault) return answer(state, url, request);
  if (fault.after) answer(state, url, request);
  const { status = 502, body = { message: STATUS_CODES[status] }, headers } = fault;
  return fault.drop ? undefined : { status, body, headers };
}

export async function serve(
  state: State,
  traffic: Traffic,
  incoming: IncomingMessage,
  response: ServerResponse,
) {
  const source = await text(incoming).catch(() => undefined);
  // A client that was killed while it sent has asked for nothing.
  if (source === undefined) return;
  const url = new URL(state.origin + incoming.url);
  const own = `/repos/${state.repo.fullName}`;
  const path = apiPath(url);
  const request: LoggedRequest = {
    method: incoming.method!,
    path: `${path}/`.startsWith(`${own}/`) ? path.slice(own.length) || "/" : path,
    url: incoming.url!,
    query: Object.fromEntries(url.searchParams),
    headers: incoming.headers,
    body: parseJson(source),
    status: 0,
  };
  traffic.requests.push(request);

  const reply = await replyTo(state, traffic, url, request).catch((error): Reply => {
    traffic.crashes.push(error);
    return { status: 500, body: { message: `The test server failed: ${error}` } };
  });
  if (!reply) return void response.destroy();
  Object.assign(request, { status: reply.status, response: reply.body });
  send(state, response, reply);
}
