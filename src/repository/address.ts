import { posix } from "node:path";
import type { Link } from "../document/inline.js";

/** A link that may name a file of the repository, or a place on its own page. */
export interface Address {
  link: Link;
  /** The URL before any `?` or `#`; empty for a link to its own page. */
  written: string;
  /** From the repository's root. */
  path: string;
  /** Decoded and without its `#`; empty if there is none. */
  fragment: string;
}

const MAX_URL = 500;

/** Another site, a site route, a bundler's alias, or something that a template fills in. */
const NOT_A_PATH = /^(?:[a-z][a-z\d+.-]*:|[/@~?!]|www\.)|[{}<>$*|\\^]|%(?![\da-f]{2})|\.{3}|…|::/i;
/** Text that is shown inside another page, whose place and headings then count. */
const PARTIAL =
  /(?:^|\/)(?:_?(?:includes?|partials?|snippets?|templates?|reusables?|shortcodes|archetypes)\/|_common\/|_(?!index\.)[^/]*$|(?:issue|pull_request)_template)/i;

export function addressOf(pagePath: string, link: Link): Address | null {
  if (link.kind === "reference" || link.url.length > MAX_URL) return null;
  if (NOT_A_PATH.test(link.url) || PARTIAL.test(pagePath)) return null;
  const [, written = "", fragment = ""] = /^([^?#]*)[^#]*#?(.*)$/s.exec(link.url) ?? [];
  const path = written ? posix.join(posix.dirname(pagePath), decoded(written)) : pagePath;
  return /^\.\.(\/|$)/.test(path) ? null : { link, written, path, fragment: decoded(fragment) };
}

/** Text that is not valid percent-encoding stays as it is. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The way from a page to a file, in the style of the address that it replaces. */
export function pathBetween(pagePath: string, target: string, { written }: Address): string {
  const path = posix.relative(`/${posix.dirname(pagePath)}`, `/${target}`);
  const escaped = path.replace(/[^\w./\u00a1-\uffff-]/g, (character) =>
    /[!'()*~]/.test(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character),
  );
  return written.startsWith(".") && !path.startsWith("../") ? `./${escaped}` : escaped;
}
