// Reads a link's URL as a path: `../a%20b.md#top` has the target `../a b.md` and the fragment `top`.
import { posix } from "node:path";
import { MARKDOWN } from "../config/pages.js";
import { ifReadable } from "../document/calls.js";
import type { Link } from "../document/inline.js";
import { isLanguage, languagesIn } from "./languages.js";

/** What decides where a link leads, beside the page that it is on. */
export type Written = Pick<Link, "kind" | "url" | "tag" | "suffix">;

/** A link that may lead to a file of the repository, or to a part of its own page. */
export interface Address<Of extends Written = Written> {
  link: Of;
  /** The URL before any `?` or `#`; empty for a link to its own page. */
  written: string;
  /** The same, decoded. */
  target: string;
  /** Decoded and without its `#`; empty if there is none. */
  fragment: string;
  /** What the target looks like. */
  names: "page" | "asset" | "route";
}

const MAX_URL = 500;

/** Another site, a bundler's alias, or something that a template fills in. */
const NOT_A_PATH = /^(?:[a-z][a-z\d+.-]*:|\/\/|[@~?!:]|www\.)|[{}<>$*|\\^]|%(?![\da-f]{2})|\.{3}|…|::/i;

/** Zola's `@/a.md`, and a version in `/docs/{{version}}/a`, which inference takes for part of the base. */
const FOLLOWED = /^@(?=\/[^#]*\.md(?:#|$))|(?<=^\/(?:[\w-]+\/)?)\{\{\w+\}\}(?=\/[^.]*$)/;

export function addressOf<Of extends Written>(link: Of): Address<Of> | null {
  if (link.kind === "reference" || link.kind === "stray") return null;
  if (link.url.length > MAX_URL || NOT_A_PATH.test(link.url.replace(FOLLOWED, ""))) return null;
  const [, written = "", own] = /^([^?#]*)[^#]*(?:#(.*))?$/s.exec(link.url) ?? [];
  const fragment = own ?? link.suffix?.replace(/^[^#]*#/, "") ?? "";
  const isAsset = /\.(?!html?$)[a-z][a-z\d]{0,5}$/i.test(written);
  const names = MARKDOWN.test(written) ? "page" : isAsset ? "asset" : "route";
  return { link, written, target: decoded(written), fragment: decoded(fragment), names };
}

/** Links of one form work by one rule. */
export function formOf({ link, target, names }: Address): string {
  if (link.tag && link.tag !== "base") return link.tag;
  if (/^\w+$/.test(target)) return "bare word";
  return `${target.startsWith("/") ? "root" : "relative"} ${names}`;
}

/** That of `docs/fr/a.md` and of `a.fr.md` is `fr`. Empty for English, and where the path shows none. */
export const languageOf = (path: string): string =>
  languagesIn(path).find(({ language }) => !isLanguage(language, "en"))?.language ?? "";

/** Text that is not valid percent-encoding stays as it is. */
export function decoded(text: string): string {
  return text.includes("%") ? (ifReadable(() => decodeURIComponent(text)) ?? text) : text;
}

export function encoded(path: string): string {
  return path.replace(/[^\w./@+\u00a1-\uffff-]/g, (character) =>
    /[!'()*~]/.test(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character),
  );
}

/** A path of the repository, whose root is the empty folder. It starts with `..` if it leaves the repository. */
export function joined(...parts: string[]): string {
  // Most need no tidying, and `posix.join` is slow.
  const plain = parts.filter(Boolean).join("/");
  if (!/(?:^|\/)\.{0,2}(?:\/|$)/.test(plain)) return plain;
  return posix.join(".", ...parts).replace(/^\.\/?$|\/$/, "");
}

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));

/** The path as seen from a folder, or undefined if it lies elsewhere. */
export function within(folder: string, path: string): string | undefined {
  if (folder === "") return path;
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}

/** From the nearest to the root. */
export function foldersAbove(path: string): string[] {
  return path === "" ? [] : [folderOf(path), ...foldersAbove(folderOf(path))];
}
