import type { Post, Repo, Scope, Token } from "../records.js";
import type { State } from "../state.js";

export type Call = {
  state: State;
  token: Token;
  repo: Repo;
  url: URL;
  accept: string;
  params: Record<string, string>;
  query: Record<string, string | undefined>;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each route checks the JSON it is sent
  body: any;
};

export type Reply = { status: number; body?: unknown; headers?: Record<string, string> };

/** A GET needs read access to the scope, and the other methods write access. `null` leaves it to the route. */
export type Route = [pattern: string, scope: Scope | null, answer: (call: Call) => Reply];

export const ok = (body: unknown): Reply => ({ status: 200, body });
export const created = (body: unknown): Reply => ({ status: 201, body });

/** In `GET /pulls/:n/files`, `:name` stands for one segment. `*` or `*name` stands for the rest. */
export function compile(pattern: string) {
  const source = pattern
    .replace(/[.+?^$()[\]{}|\\]/g, "\\$&")
    .replace(/(?<=\/):(\w+)|\*(\w*)/g, (_, one?: string, rest?: string) =>
      one ? `(?<${one}>[^/]+)` : rest ? `(?<${rest}>.*)` : ".*",
    );
  return new RegExp(`^${source}$`);
}

export function paged<T>(
  { url, query }: Call,
  items: T[],
  view: (item: T) => unknown = (item) => item,
): Reply {
  const size = Math.min(Number(query.per_page) || 30, 100);
  const page = Number(query.page) || 1;
  const last = Math.ceil(items.length / size);
  const targets = {
    ...(page > 1 && { prev: page - 1, first: 1 }),
    ...(page < last && { next: page + 1, last }),
  };
  const links = Object.entries(targets).map(([rel, number]) => {
    const target = new URL(url);
    target.searchParams.set("page", String(number));
    return `<${target.href}>; rel="${rel}"`;
  });
  const body = items.slice((page - 1) * size, page * size).map(view);
  return { status: 200, body, headers: links.length > 0 ? { link: links.join(", ") } : {} };
}

export function ordered<T extends Post>(posts: T[], sort = "created", direction = "asc") {
  const key = sort === "updated" ? "updatedAt" : "createdAt";
  const rising = posts.toSorted((a, b) => Date.parse(a[key]) - Date.parse(b[key]) || a.id - b.id);
  return direction === "desc" ? rising.reverse() : rising;
}

export const updatedSince = <T extends Post>(posts: T[], since?: string) =>
  since ? posts.filter((post) => Date.parse(post.updatedAt) >= Date.parse(since)) : posts;

export const withId = <T extends Post>(posts: T[], id?: string) =>
  posts.find((post) => String(post.id) === id);
