import { posix } from "node:path";
import { MARKDOWN } from "../config/pages.js";
import type { Link } from "../document/inline.js";
import { pathBetween, type Address } from "../repository/address.js";
import { only } from "../repository/near.js";
import type { Tree } from "../repository/tree.js";
import { quoted, replacing, type Fault } from "./note.js";

/** Files that people commit. Any other name may be a route, or something that a build writes. */
const COMMITTED =
  /\.(?:md|mdx|markdown|rst|ipynb|png|jpe?g|gif|svg|webp|avif|mp4|[cm]?[jt]sx?|py|rs|go|rb|java|kt|cs|c|cpp|h|sh|ps1|ya?ml|toml)$/i;
const LANGUAGE = /(?<=^|\/)[a-z]{2}(?:[-_][a-z]{2,4})?\//gi;
const STAND_IN = /(?:^|\/)(?:path\/to|your|link-to|url)[/_.-]/i;

/** A URL that is wrong whatever files exist. */
export function malformedLink(link: Link): Fault | null {
  if (link.kind !== "inline" && link.kind !== "image") return null;
  const [, inner] = /^\(((?:https?:|[./#])[^()\s]*)\)$/.exec(link.url) ?? [];
  const schemeless =
    /^www\.[\w-]+\.[a-z]{2}/i.test(link.url) && !COMMITTED.test(link.url.replace(/\/.*/, ""));
  const meant = inner ?? (schemeless ? `https://${link.url}` : undefined);
  if (!meant) return null;
  const cause = inner ? "has a second pair of parentheses" : "has no `https://`, so it is read as a file";
  return {
    severity: "warning",
    description: `The link to ${quoted(link.url)} ${cause}.`,
    suggestion: `Link to ${quoted(meant)}.`,
    ...replacing(link, meant),
  };
}

/** For an address that the tree does not resolve. Null when the link may work all the same. */
export function missingFile(pagePath: string, address: Address, tree: Tree): Fault | null {
  const { path, written } = address;
  if (!COMMITTED.test(path) || STAND_IN.test(written) || !tree.sees(path) || tree.hasFolder(path)) {
    return null;
  }
  // mdBook serves a folder's README as its index.
  if (tree.hasSite && tree.resolve({ ...address, path: path.replace(/index\.md$/, "README.md") })) {
    return null;
  }
  // One name in hundreds of folders, such as `index.md`, is no clue, and reading them all is slow.
  const namesakes = tree.namesakes(path).slice(0, 500);
  const recased = only(namesakes.filter((file) => file.toLowerCase() === path.toLowerCase()));
  if (!recased && tree.hasSite && namesakes.some((file) => siteMayServe(file, address))) return null;

  const moved = only(namesakes.filter((file) => posix.basename(file) === posix.basename(path)));
  const generic =
    /^(?:index|readme|_index)\./i.test(posix.basename(path)) && !moved?.endsWith(`/${tail(address)}`);
  const meant = recased ?? tree.nearSibling(path) ?? (generic ? undefined : moved);
  // On a site, a whole folder that is absent is most often written by the build.
  if (!meant && tree.hasSite && !tree.hasFolder(posix.dirname(path))) return null;
  if (!meant || meant === pagePath) {
    return brokenPath(address, "Link to a file that exists, or remove the link.");
  }
  const to = pathBetween(pagePath, meant, address);
  return brokenPath(address, `Link to ${quoted(to)}${recased ? ": letter case matters" : ""}.`, to);
}

export function brokenPath({ link, written }: Address, suggestion: string, to?: string): Fault {
  return {
    severity: "warning",
    description: `The ${link.kind === "image" ? "image" : "linked file"} ${quoted(written)} does not exist.`,
    suggestion,
    ...(to ? replacing(link, to, 0, written.length) : {}),
  };
}

const tail = ({ path, written }: Address): string =>
  path
    .split("/")
    .slice(-written.replace(/^(?:\.\.?\/)+/, "").split("/").length)
    .join("/");

/** Generators fall back on another language, and look for files from the site's root or the page's URL. */
function siteMayServe(file: string, address: Address): boolean {
  const { path, written, link } = address;
  const folderOf = (name: string): string => posix.dirname(name.replace(LANGUAGE, ""));
  if (folderOf(file) === folderOf(path) || /(?:^|\/)i18n\//.test(path)) return true;
  const fromPage = MARKDOWN.test(path) && written.startsWith(".") && link.kind !== "html";
  return !fromPage && `/${file}`.endsWith(`/${tail(address)}`);
}
