// Routes are the paths of a site's URLs, without its base. These are the ways to build and compare them.
import { posix } from "node:path";
import { MARKDOWN } from "../config/pages.js";
import { within } from "../repository/address.js";

/** Joins parts into a URL's path. It ends with a slash if the last part does. */
export function urlOf(...parts: string[]): string {
  const url = `/${parts.filter(Boolean).join("/")}`.replace(/\/{2,}/g, "/");
  return url.includes("/.") ? posix.normalize(url) : url;
}

/** Hosts serve one page for `/setup`, `/setup/`, `/setup.html` and `/setup/index.html`. */
export function keyOf(route: string): string {
  return route.replace(/(?:\/index)?(?:\.html?)?\/?$/, "") || "/";
}

/** Whether a file's path ends with all of a link's target, whatever their endings and number prefixes. */
export function endsLike(file: string, target: string): boolean {
  const stemOf = (path: string): string =>
    keyOf(
      `/${path.replace(/^(?:\.{0,2}\/)+/, "")}`
        .replace(MARKDOWN, "")
        .replace(/\/\d{1,3}[-_.](?=\p{L})/gu, "/")
        .replace(/\/(?:_index|readme)$/i, ""),
    );
  return stemOf(file).endsWith(stemOf(target));
}

/** A base path, from a path or a whole URL. */
export function baseOf(url = ""): string {
  return urlOf(url.replace(/^(?:[a-z]+:)?\/\/[^/]*/i, "")).replace(/\/$/, "");
}

/** A page's path in a folder, without its ending. Undefined for any other file. */
export function stemIn(folder: string, path: string, ending = MARKDOWN): string | undefined {
  return ending.test(path) ? within(folder, path)?.replace(ending, "") : undefined;
}

/** `guide/index` is `guide/`. Any other stem gets the ending. */
export function pageUrl(stem: string, ending: string, index = /(?<=^|\/)index$/): string {
  return urlOf(index.test(stem) ? stem.replace(index, "") : stem + ending);
}

/** Fills in a pattern such as `/:year/:slug/`. A name without a value stays, and then matches any segment. */
export function filled(pattern: string, values: Record<string, string | undefined>): string {
  return urlOf(pattern.replace(/:([a-z_]+)/g, (whole, name: string) => values[name] ?? whole));
}

/** A front matter value that is text or a number. */
export const textOf = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? String(value) : undefined;

export const listOf = (value: unknown): string[] => [value].flat().flatMap((item) => textOf(item) ?? []);

const REST = /\*|\[\.\.\.|^:\w+\+|\(/;
const ONE = /:[a-z]|\[/i;

export const isPattern = (route: string): boolean => REST.test(route) || ONE.test(route);

/**
 * Makes a function that gives the pattern which a route matches, in the forms of Netlify, Vercel, Astro and Next.js.
 * One that matches everything is a 404 page, and `/:path*.md` takes only routes that end so.
 */
export function patternMatcher(patterns: readonly string[]): (key: string) => string | undefined {
  const keys = patterns.map((pattern) => keyOf(urlOf(pattern)));
  const plain = new Set(keys);
  const wild = keys
    .filter(isPattern)
    .map((pattern) => {
      const parts = pattern.split("/").slice(1);
      const rest = parts.findIndex((part) => REST.test(part));
      const [ending = ""] = /\.\w+$/.exec(pattern) ?? [];
      return { pattern, ending, open: rest >= 0, parts: rest < 0 ? parts : parts.slice(0, rest) };
    })
    .filter(({ parts }) => parts.some((part) => !ONE.test(part)));
  return (key) => {
    if (plain.has(key)) return key;
    const segments = key.split("/").slice(1);
    return wild.find(
      ({ open, parts, ending }) =>
        key.endsWith(ending) &&
        (open ? segments.length >= parts.length : segments.length === parts.length) &&
        parts.every((part, n) => part === segments[n] || ONE.test(part)),
    )?.pattern;
  };
}
