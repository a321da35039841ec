import type { IncomingHttpHeaders } from "node:http";
import { compile } from "./rest/route.js";

export type LoggedRequest = {
  method: string;
  /** Without `/api/v3`, the query and the repository's own `/repos/owner/name`, as in `/pulls/1/files`. */
  path: string;
  url: string;
  query: Record<string, string>;
  headers: IncomingHttpHeaders;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- whatever JSON the client sent
  body: any;
  /** 0 until it is answered, and when the connection was dropped. */
  status: number;
  response?: unknown;
};

/** A string such as `POST /pulls/:n/reviews`, `GET /git/*` or `POST /graphql`, or a test of the request. */
export type Matcher = string | ((request: LoggedRequest) => boolean);
/** By default the first matching request only. */
export type Repeat = { times?: number; skip?: number };
export type Fault = Repeat & {
  status?: number;
  /** A string is sent as HTML, and anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
  /** Carry the request out before failing. */
  after?: boolean;
  /** Close the connection with no answer. */
  drop?: boolean;
};

/** How GraphQL answers when it breaks down, before or after it has done the work. */
export const WENT_WRONG: Fault = {
  status: 200,
  body: {
    data: null,
    errors: [
      {
        message:
          "Something went wrong while executing your query. Please include `A1:B2` when reporting this issue.",
      },
    ],
  },
};

export function matching(route: Matcher) {
  if (typeof route !== "string") return route;
  const pattern = compile(route);
  return ({ method, path }: LoggedRequest) => pattern.test(`${method} ${path}`);
}

export class Rules<T> {
  private rules: { matches: (request: LoggedRequest) => boolean; value: T; times: number; skip: number }[] =
    [];

  /** Returns a function that lifts the rule. */
  add(route: Matcher, value: T, { times = 1, skip = 0 }: Repeat = {}) {
    const rule = { matches: matching(route), value, times, skip };
    this.rules.push(rule);
    return () => void (rule.times = 0);
  }

  take(request: LoggedRequest) {
    for (const rule of this.rules) {
      if (rule.times === 0 || !rule.matches(request) || rule.skip-- > 0) continue;
      rule.times--;
      return rule.value;
    }
    return undefined;
  }
}
