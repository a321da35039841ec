// A quick look at a page's text, for questions about a whole site. Nothing is indexed.
import { cached, ifReadable } from "../document/calls.js";
import { frontMatter } from "../document/leaves.js";
import type { Block, Leaf, Page } from "../document/page.js";
import { inTemplateTags } from "../document/tag-links.js";
import { addressOf, type Address, type Written } from "../repository/address.js";
import { dataOf, mappingOf } from "./settings.js";
import type { Front } from "./site.js";

/** A page, and its links. */
export type Skimmed = readonly [page: string, links: readonly Address[]];

const MAX_FRONT = 20_000;
const FRONT_MATTER = /^\uFEFF?(?:---|\+\+\+)[ \t]*\r?\n/;
const DIRECTIVE = /^\([^\s()]+\)=\r?$|^(?:`{3,9}|:{3,9})\{[a-z][\w-]+\}/m;
const SITE_BLOCK = /^(?:!!! \w|::: ?\w|\{\{[<%])/m;
const LINK = /\]\(<?([^\s()<>]+)[\s)>]|^ {0,3}\[[^\]\n^]{1,300}\]: +(\S+)|\s(?:href|src)=["']([^"'\s]+)/gm;
const HEADING = /^[ \t]*(#{1,6}) +(.{1,300})/gm;
const LABEL =
  /^[ \t>]*\(([^\s()]+)\)=$|^[ \t]*(?::|#\| ?)?(?:name|label): +(\S+)|\{ ?#([^\s{}]+)|^\.\. _([^:\n]+):|\sid=["']([^"'\n]+)/gm;

/** Only the keys asked for are parsed, so that a fault elsewhere in it doesn't hide them. */
export function frontOf(text: string, keys: readonly string[]): Front {
  const leaf = frontMatter(
    text
      .slice(0, MAX_FRONT)
      .replace(/^\uFEFF/, "")
      .split(/\r?\n/),
  )?.leaf;
  if (!leaf) return {};
  const top = leaf.info === "toml" ? leaf.content.replace(/^\[.*/ms, "") : leaf.content;
  const wanted = top
    .split(/\n(?=\w)/)
    .filter((entry) => keys.includes(/^\w+/.exec(entry)?.[0].toLowerCase() ?? ""));
  const entries = wanted.flatMap((entry) =>
    Object.entries(mappingOf(ifReadable(() => dataOf(`.${leaf.info}`, entry)))),
  );
  return Object.fromEntries(
    entries.map(([key, value]) => [key.toLowerCase(), value instanceof Date ? value.toISOString() : value]),
  );
}

/** Nearly the links that indexing would find, less those that lead to other hosts. */
export function skimLinks(text: string): Address[] {
  const prose = withoutCode(text);
  const links = [...prose.matchAll(LINK)].map(([, inline, defined, attribute]): Written => ({
    kind: attribute ? "html" : "inline",
    url: inline ?? defined ?? attribute ?? "",
  }));
  return [...links, ...inTemplateTags(prose.replace(/\{%-? *raw\b/g, ""))].flatMap(
    (link) => addressOf(link) ?? [],
  );
}

/** Stands in for an indexed page where only its ids matter: one block, with its headings and the rest of its prose. */
export function skimPage(path: string, source: string): Page {
  const blocks = cached((): Block[] => {
    const text = withoutFences(source);
    const leaf = (kind: Leaf["kind"], content = "", markup = ""): Leaf => ({
      kind,
      content,
      markup,
      line: 1,
      info: "",
      unclosed: false,
    });
    const headings = [...text.matchAll(HEADING)].map(([, marks, title]) =>
      leaf("heading", title?.trim(), marks),
    );
    const leaves = [...headings, leaf("html", text.replace(HEADING, ""))];
    return [{ id: "", kind: "html", startLine: 1, endLine: 1, text, raw: text, leaves }];
  });
  return {
    path,
    source,
    get blocks() {
      return blocks();
    },
  };
}

/** The labels that a page sets, and the titles of its headings. */
export function skimLabels(text: string): { labels: string[]; titles: string[] } {
  return {
    labels: [...text.matchAll(LABEL)].map((match) => match.slice(1).join("")),
    titles: [...withoutCode(text).matchAll(/^#{1,6} +(.{1,300})/gm)].map(([, title = ""]) => title.trim()),
  };
}

/** Whether a page has front matter, or blocks that GitHub would show as text: MyST's, admonitions and shortcodes. */
export function hasSiteSyntax(text: string): boolean {
  return (
    FRONT_MATTER.test(text) ||
    hasDirectives(text) ||
    (SITE_BLOCK.test(text) && SITE_BLOCK.test(withoutCode(text)))
  );
}

export const hasDirectives = (text: string): boolean => DIRECTIVE.test(text);

const withoutCode = (text: string): string => withoutFences(text).replace(/`[^`\n]*`/g, "");

export function withoutFences(text: string): string {
  let [kept, from, fence] = ["", 0, ""];
  for (const { 0: line, 1: marks = "", index } of text.matchAll(/^[ \t>]*(`{3,}|~{3,})[^`\n]*$/gm)) {
    if (!fence) kept += text.slice(from, index);
    if (marks.startsWith(fence)) fence = fence ? "" : marks;
    from = index + line.length;
  }
  return fence ? kept : kept + text.slice(from);
}
