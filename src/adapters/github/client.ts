// The way to GitHub's API. The other files here turn its answers into the values that flows/ports.ts describes:
// github.ts for the repository, pulls.ts for pull requests, and schedule.ts for scheduled runs.
//
// Every request passes through this client. A read that gets a 502 is sent again. A review that gets one may have been
// stored all the same, so `writeOnce` first looks for it by its marker, and posts it again only if it isn't there.
import { setTimeout as sleep } from "node:timers/promises";
import { Octokit } from "@octokit/rest";
import pLimit from "p-limit";
import pThrottle from "p-throttle";
import * as z from "zod";
import { cached } from "../../document/calls.js";
import { Forbidden, GitHubError, Refused } from "../../flows/ports.js";

const AT_ONCE = 8;
/** GitHub's secondary limit on creating content. */
const WRITES_A_MINUTE = 80;
const DEADLINE_MS = 120_000;
const RETRIES = 3;
const RATE_LIMIT_RETRIES = 5;
/** The primary limit resets within the hour. */
const MAX_WAIT_MS = 62 * 60_000;

const VIEWER = "query { viewer { login } }";
const viewerSchema = z.object({ viewer: z.object({ login: z.string() }) });

export interface Client {
  /** Waits out rate limits, repeats what is safe to repeat, and throws only `GitHubError`. */
  octokit: Octokit;
  repo: { owner: string; repo: string };
  /** The login that the token writes as. */
  self: () => Promise<string>;
  /** Sends no token. */
  fetch: typeof fetch;
}

interface ClientOptions extends Pick<Client, "repo" | "fetch"> {
  token: string;
  apiUrl: string;
  log: (message: string) => void;
}

export function createClient({ token, apiUrl, repo, fetch, log }: ClientOptions): Client {
  const silent = (): void => undefined;
  const octokit = new Octokit({
    auth: token,
    baseUrl: apiUrl.replace(/\/$/, ""),
    userAgent: "docmend",
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: { fetch: withDeadline(fetch) },
  });
  const limit = pLimit(AT_ONCE);
  const writeTurn = pThrottle({ limit: WRITES_A_MINUTE, interval: 60_000, strict: true })(() =>
    Promise.resolve(),
  );

  // Octokit's retry plugin would repeat a write after a 502, which can follow a review that was stored.
  octokit.hook.wrap("request", (request, options) =>
    limit(async () => {
      const graphql = typeof options.query === "string";
      const write = graphql ? /^\s*mutation/.test(options.query) : options.method !== "GET";
      const repeatable = !write || options.method === "PATCH";
      for (let [limited, failed] = [0, 0]; ;) {
        if (write) await writeTurn();
        let failure;
        try {
          const response = await request(options);
          failure = graphql && graphqlFailure(response);
          if (!failure) return response;
        } catch (error) {
          failure = failureOf(error);
        }
        const wait = rateLimitWait(failure, limited, Date.now());
        if (wait !== null && wait <= MAX_WAIT_MS && limited++ < RATE_LIMIT_RETRIES) {
          log(`Waiting ${Math.ceil(wait / 1000)} s for GitHub's rate limit.`);
          await sleep(wait);
        } else if (repeatable && isTransient(failure) && failed < RETRIES) await sleep(500 * 3 ** failed++);
        else {
          const { pathname } = new URL(octokit.request.endpoint(options).url);
          throw toError(failure, `${options.method} ${pathname}`, write);
        }
      }
    }),
  );
  // `GET /user` is closed to workflow and App tokens, but `viewer` answers for every kind.
  const self = cached(async () => parse(viewerSchema, await octokit.graphql(VIEWER)).viewer.login);
  return { octokit, repo, self, fetch };
}

/** Reads the body here, since Octokit takes one that breaks off for an empty answer. */
function withDeadline(send: typeof fetch): typeof fetch {
  return async (input, init) => {
    const response = await send(input, { ...init, signal: AbortSignal.timeout(DEADLINE_MS) });
    const body = await response.arrayBuffer();
    const whole = new Response(body.byteLength > 0 ? body : null, {
      status: response.status,
      headers: [...response.headers],
    });
    return Object.defineProperty(whole, "url", { value: response.url });
  };
}

/** GitHub's data becomes our own type here. */
export function parse<T>(schema: z.ZodType<T>, data: unknown): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const where = result.error.issues[0]?.path.join(".") ?? "";
  throw new GitHubError(
    `GitHub's answer has an unexpected form${where && ` at ${where}`}. Check GITHUB_API_URL.`,
  );
}

/** The same, for the body of a REST request's answer. */
export const read = async <T>(schema: z.ZodType<T>, request: Promise<{ data: unknown }>): Promise<T> =>
  parse(schema, (await request).data);

/**
 * Makes a write happen once. When its answer is lost, `find` looks for its result before it is sent again.
 * A write that does no harm twice needs no `find`.
 */
export async function writeOnce<T>(write: () => Promise<T>, find?: () => Promise<T | undefined>): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await write();
    } catch (error) {
      if (!(error instanceof Uncertain)) throw error;
      await sleep(1000 * 3 ** attempt);
      const stored = await find?.();
      if (stored !== undefined) return stored;
      if (attempt === RETRIES - 1) throw error;
    }
  }
}

/** A write that got no clear answer, and may have been stored. */
class Uncertain extends GitHubError {}
export class NotFound extends GitHubError {}
/** A branch is not where the request expected it. */
export class Conflict extends GitHubError {}

const detail = z.object({
  message: z.string().optional(),
  code: z.string().optional(),
  type: z.string().optional(),
});
const answerSchema = z.object({
  status: z.number(),
  headers: z.record(z.string(), z.coerce.string()),
  data: z
    .object({
      message: z.string().optional(),
      errors: z
        .array(z.union([z.string().transform((message) => detail.parse({ message })), detail]))
        .default([]),
    })
    .catch({ errors: [] }),
});

/** An error status, or a GraphQL answer with errors. Status 0 is no answer at all. */
type Failure = z.infer<typeof answerSchema>;

function failureOf(error: unknown): Failure {
  const response = z.object({ response: answerSchema }).safeParse(error).data?.response;
  return response ?? { status: 0, headers: {}, data: { message: (error as Error).message, errors: [] } };
}

function graphqlFailure(response: unknown): Failure | null {
  const answer = answerSchema.parse(response);
  return answer.data.errors.length > 0 ? answer : null;
}

/** GraphQL reports its own faults inside a 200, and mostly gives them no type. */
const isServerFault = ({ type = "", message = "" }: z.infer<typeof detail>): boolean =>
  ["INTERNAL", "SERVICE_UNAVAILABLE"].includes(type) || /^(something went wrong|timedout)/i.test(message);

const isTransient = ({ status, data }: Failure): boolean =>
  status === 0 || status >= 500 || (status === 200 && data.errors.some(isServerFault));

/** Milliseconds that a rate limit asks for, or null when the failure is something else. */
function rateLimitWait({ status, headers, data }: Failure, attempt: number, now: number): number | null {
  const spent = headers["x-ratelimit-remaining"] === "0";
  // A secondary limit can come as a 403 with no header, or as a 422. Only its words tell it from a refusal.
  const said = /rate limit|RATE_LIMIT|"abuse"|submitted too quickly/i.test(JSON.stringify(data));
  if (!(status === 429 || said || (status === 403 && (spent || "retry-after" in headers)))) return null;
  const after = Number(headers["retry-after"]);
  if (after >= 0) return after * 1000;
  const reset = Number(headers["x-ratelimit-reset"]);
  return spent && reset > 0 ? Math.max(0, reset * 1000 - now) + 1000 : 60_000 * 2 ** attempt;
}

function toError(failure: Failure, request: string, write: boolean): GitHubError {
  const { status, data } = failure;
  const said = [data.message, ...data.errors.map((error) => error.message ?? error.code)]
    .filter(Boolean)
    .join(": ");
  const answered = status === 0 ? "gave no answer" : `answered ${status === 200 ? "with an error" : status}`;
  const message = `GitHub ${answered} to ${request}${said && ` (${said.slice(0, 300)})`}.`;
  const type = data.errors[0]?.type;

  if (rateLimitWait(failure, 0, 0) !== null) {
    return new GitHubError(`${message} Run again once the rate limit is over.`);
  }
  if (isTransient(failure)) return new (write ? Uncertain : GitHubError)(`${message} Run the job again.`);
  if (status === 401) return new GitHubError(`${message} Check the github-token input.`);
  // GitHub answers 404 to a write that the token may not make.
  if (status === 403 || type === "FORBIDDEN" || (status === 404 && write)) {
    return new Forbidden(`${message} Check the workflow's permissions.`);
  }
  if (status === 404 || type === "NOT_FOUND") return new NotFound(message);
  return status === 409 || type === "STALE_DATA" ? new Conflict(message) : new Refused(message);
}
