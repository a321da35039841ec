import { posix } from "node:path";
import { MARKDOWN } from "../config/pages.js";
import type { Link } from "../document/inline.js";
import { lineEdits } from "../document/lines.js";
import type { Page } from "../document/page.js";
import { addressOf, pathBetween, type Address } from "../repository/address.js";
import { wordsOf } from "../repository/near.js";
import type { Tree } from "../repository/tree.js";
import { brokenAnchor, outlineOf } from "./anchors.js";
import { brokenPath } from "./links.js";
import { quoted, replacing, type CheckNote, type Fault } from "./note.js";

/** What an edit did to the ways into a page. */
export interface PageChange {
  /** Fragments that no longer work, each with its successor where that is clear. */
  lost: Map<string, string | undefined>;
  /** Its front matter sets its route, or keeps old ones alive. */
  ownsRoute: boolean;
}

/** What a pull request did. The maps are keyed by paths before it. */
export interface Effects {
  before: Tree;
  after: Tree;
  /** Null for a file that was deleted. */
  moved: ReadonlyMap<string, string | null>;
  pages: ReadonlyMap<string, PageChange>;
}

const ROUTE = /^(?:id|slug|url|permalink|aliases|redirect_from) *[:=]/m;

export function pageChange(before: Page, after: Page): PageChange {
  const [old, now] = [outlineOf(before), outlineOf(after)];
  const lost = new Map<string, string | undefined>();
  for (const id of now.incomplete ? [] : old.anchors) if (!now.has(id)) lost.set(id, undefined);

  const keys = ({ headings }: typeof old): string[] => headings.map(({ ids }) => ids[0] ?? "");
  let shift = 0;
  for (const { start, end, lines } of lineEdits(keys(old), keys(now))) {
    // Only headings that were replaced one for one can have been renamed.
    for (let n = start; n < end && lines.length === end - start; n++) {
      const [from, to] = [old.headings[n], now.headings[n + shift]];
      if (!from || !to || old.has(to.ids[0] ?? "")) continue;
      const body = before.blocks[from.position + 1]?.text;
      const sameBody = body !== undefined && body === after.blocks[to.position + 1]?.text;
      if (!sameBody && !mostlyShared(wordsOf(from.title), wordsOf(to.title))) continue;
      from.ids.forEach((id, style) => lost.has(id) && !lost.get(id) && lost.set(id, to.ids[style]));
    }
    shift += lines.length - (end - start);
  }
  return { lost, ownsRoute: after.blocks[0]?.kind === "frontmatter" && ROUTE.test(after.blocks[0].text) };
}

function mostlyShared(a: readonly string[], b: readonly string[]): boolean {
  return a.filter((word) => b.includes(word)).length * 2 > Math.max(a.length, b.length);
}

/** Judges a link that the page, then at `oldPath`, had before the pull request too. */
export function brokenLink(
  link: Link,
  [oldPath, path]: [string, string],
  { before, after, moved, pages }: Effects,
): (Fault & Pick<CheckNote, "metric">) | null {
  const was = addressOf(oldPath, link);
  const target = was && (was.written ? before.resolve(was) : oldPath);
  if (!was || !target) return null;
  const is = addressOf(path, link);
  const change = pages.get(target);
  const successor = moved.has(target) ? moved.get(target) : target;
  const reached = is && (is.written ? after.resolve(is) : path);

  if (!reached) {
    const byRoute = was.path !== target;
    if (byRoute && (change?.ownsRoute || pages.get(oldPath)?.ownsRoute)) return null;
    if (is && (!after.sees(is.path) || after.hasFolder(byRoute ? is.path.replace(/\.html$/, "") : is.path))) {
      return null;
    }
    if (!successor) {
      return {
        metric: "check:links",
        ...brokenPath(was, "This pull request deletes it: change or remove the link."),
      };
    }
    const route = byRoute
      ? successor.replace(MARKDOWN, posix.extname(was.path) === ".html" ? ".html" : "")
      : successor;
    const to = pathBetween(path, route, was);
    const what = successor === target ? "this page" : "it";
    const fault = brokenPath(was, `This pull request moves ${what}: link to ${quoted(to)}.`, to);
    return { metric: "check:links", ...fault, ...withNewFragment(was, to, change) };
  }
  if (reached !== successor || !change?.lost.has(was.fragment)) return null;
  const id = change.lost.get(was.fragment);
  const advice = id ? `renames it: link to ${quoted(`#${id}`)}` : "removes it: change or remove the link";
  return { metric: "check:anchors", ...brokenAnchor(was, `This pull request ${advice}.`, id) };
}

/** A page and its heading may be renamed together. */
function withNewFragment(
  { link, written, fragment }: Address,
  to: string,
  change?: PageChange,
): Pick<Fault, "fix"> {
  const id = change?.lost.get(fragment);
  const query = link.url.slice(written.length, link.url.indexOf("#"));
  return id ? replacing(link, `${to}${query}#${encodeURIComponent(id)}`) : {};
}
