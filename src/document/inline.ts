// Finds a block's links, however they are written, each with the line and column of its URL.
import { cachedWeakly } from "./calls.js";
import { holdsInclude, includesIn, withoutAlias, type Include } from "./includes.js";
import type { Block, Leaf } from "./page.js";
import { blankOut, linesOf, piecesOf, plainSpans, spansOf, type Piece, type Span } from "./spans.js";
import { straysIn, straysInHtml, type Stray } from "./stray-links.js";
import { inAttributes, inTemplateTags, type Tag } from "./tag-links.js";

export interface Link {
  /**
   * A `reference` is `[text][label]`, and its `url` is the label. A `tag` is a template's, such as `{% link %}`.
   * A `stray` was meant as a link and shows as text: its `url` is all of that text.
   */
  kind: "inline" | "image" | "definition" | "html" | "reference" | "tag" | "stray" | "include";
  url: string;
  /** What stands between the first brackets, as written. */
  text: string;
  /** Where the URL starts: the page's line, and the column in it from 0. */
  line: number;
  column: number;
  /** Whether the line holds the URL letter for letter there, with no escape or entity. */
  literal: boolean;
  /** For an `include`, the name of its syntax. */
  tag?: Tag | Include["syntax"];
  /** The rest of a tag, with the fragment that follows it, if one does. */
  suffix?: string;
  stray?: Stray;
}

/** The URL with all that follows it in a tag, so that it holds the fragment. */
export const wholeUrl = ({ url, suffix = "" }: Link): string => url + suffix;

/** `at` is the URL's offset in the text that was searched. */
type Found = Omit<Link, "line" | "column" | "literal"> & { at: number };

const DEFINITION = /^(\[(?:[^\]\\]|\\.){1,999}\]:\s*)(?:<([^>\n]*)>|(\S+))/;
const MAY_LINK = /\](?:[([:（]| \()|\)\[|(?:href|src|to)=|\{[{%]/;
/** Tags in a comment or a sample are not links. */
const INERT =
  /<!--[^]*?(?:-->|$)|\{\/\*[^]*?(?:\*\/|$)|<(pre|script|style|textarea)\b[^]*?(?:<\/\1>|$)|`[^`]*`?/gi;
/** An element that asks Python-Markdown or kramdown for it, or a component with no expression in it. */
const HOLDS_MARKDOWN = /^[^>]*\smarkdown\b|^\s*<[A-Z][^{]*$/;
/** Not after a word or a bracket, as in `grid[x][y]`. */
const REFERENCE = /(?<![\w\\\])])\[([^[\]]{1,300})\]\[([^[\]\n]{0,100})\](?![[(])/g;
/** After this text a backtick may open no code span: MDX is still inside `{a` or `<B`, or GFM inside a bare URL. */
const swallows = (before: string): boolean =>
  /\{[^{}]*$|<[A-Za-z][^<>]*$/.test(before) || /\/\/|www\./i.test(before.split(/\s/).at(-1) ?? "");

/** The leaf's content with its code spans blanked out. Whatever may be live text stays as it is. */
export function proseOf(leaf: Leaf): string {
  if (!leaf.content.includes("`")) return leaf.content;
  const code = piecesOf(leaf).flatMap((piece) => sureCode(leaf, piece));
  return blankOut(leaf.content, code);
}

/** The code spans up to the first that some renderer may not take for one. */
function sureCode(leaf: Leaf, piece: Piece): Span[] {
  if (!piece.text.includes("`")) return [];
  const code = (spansOf(piece) ?? []).filter(({ node }) => node.type === "inlineCode");
  let depth = 0;
  const unsure = code.findIndex(({ start }, n) => {
    const before = leaf.content.slice(code[n - 1]?.end ?? piece.offset, start);
    depth += before.split("{").length - before.split("}").length;
    return depth > 0 || swallows(before);
  });
  return unsure < 0 ? code : code.slice(0, unsure);
}

export function linksOf(block: Block): Link[] {
  return linksAndStraysOf(block).filter(({ kind }) => kind !== "stray");
}

export const linksAndStraysOf = cachedWeakly((block: Block): readonly Link[] => {
  let lines: string[] | undefined;
  return block.leaves.flatMap((leaf) => {
    const found = findIn(leaf).sort((a, b) => a.at - b.at);
    if (found.length === 0) return [];
    lines ??= block.text.split("\n");
    return locate(found, leaf, (line) => lines?.[line - block.startLine] ?? "");
  });
});

function findIn(leaf: Leaf): Found[] {
  const { kind, content } = leaf;
  if (kind === "html") return inHtml(content);
  if (kind === "directive") return inTemplateTags(content);
  if (kind !== "definition") return piecesOf(leaf).flatMap(inPiece);
  const [, label, angled, bare] = DEFINITION.exec(content) ?? [];
  if (!label || label.startsWith("[^")) return [];
  const own: Found = { kind, url: angled ?? bare ?? "", text: "", at: label.length + (bare ? 0 : 1) };
  return [own, ...inTemplateTags(content)];
}

function inHtml(html: string): Found[] {
  if (html.includes("](") && HOLDS_MARKDOWN.test(html)) return inPiece({ text: html, offset: 0 });
  const text = html.replace(INERT, (part) => part.replace(/[^\n]/g, " "));
  return [...inAttributes(text), ...inTemplateTags(text), ...(text === html ? straysInHtml(html) : [])];
}

function inPiece(piece: Piece): Found[] {
  const { text, offset } = piece;
  if (!MAY_LINK.test(text) || /\{\/\*.*\]\(/.test(text.slice(0, 1000))) return [];
  const spans = plainSpans(text) ?? spansOf({ text, offset: 0 });
  if (!spans) return linesOf(piece).flatMap(inPiece);
  const found = spans.flatMap(({ node, start, end }): Found[] => {
    if ((node.type !== "link" && node.type !== "image") || text[start] === "<") return [];
    const opening = text.lastIndexOf("](", end - 2) + 2;
    const at = opening + (/^\s*<?/.exec(text.slice(opening, end))?.[0].length ?? 0);
    const label = text.slice(text.indexOf("[", start) + 1, opening - 2);
    return [{ kind: node.type === "link" ? "inline" : "image", url: node.url, text: label, at }];
  });
  const inert = spans.filter(({ node }) => node.type === "inlineCode" || node.type === "html");
  const prose = blankOut(text, inert);
  // Tags stay in `live`, since their attributes may be links.
  const codeAndComments = inert.filter(({ start }) => text[start] === "`" || text.startsWith("<!", start));
  const live = blankOut(text, codeAndComments);
  found.push(...straysIn(text, prose, found), ...inAttributes(live), ...inTemplateTags(live));
  for (const { 0: whole, 1: shown = "", 2: label = "", index } of prose.matchAll(REFERENCE)) {
    const end = index + whole.length - (label ? 1 : 3);
    const at = label ? end - label.length : index + 1;
    const words = text.slice(index + 1, index + 1 + shown.length);
    found.push({ kind: "reference", url: text.slice(at, end), text: words, at });
  }
  return found.map((link) => ({ ...link, at: link.at + offset }));
}

/** Turns offsets in a leaf's content, which must be in order, into lines and columns of the page. */
function locate(found: readonly Found[], leaf: Leaf, lineAt: (line: number) => string): Link[] {
  const links: Link[] = [];
  let start = 0;
  for (const [n, own] of leaf.content.split("\n").entries()) {
    const line = leaf.line + n;
    const text = lineAt(line);
    const shift = text.lastIndexOf(own.trim()) - (own.length - own.trimStart().length) - start;
    start += own.length + 1;
    for (let next = found[links.length]; next && next.at < start; next = found[links.length]) {
      const { at, ...link } = next;
      const column = Math.max(0, at + shift);
      links.push({ ...link, line, column, literal: text.startsWith(link.url, column) });
    }
  }
  return links;
}

/** A block's includes, as links to their files. They are not `literal`, since no fix may alter an include. */
export function includeLinks(block: Block): Link[] {
  if (!holdsInclude(block.text)) return [];
  return block.leaves.flatMap((leaf) => {
    const { kind, markup, info, content } = leaf;
    const text = kind === "fence" ? `${markup}${info}\n${content}` : content.replace(/`[^`\n]*`/g, "");
    return includesIn(text).flatMap(({ syntax, file, at }): Link[] => {
      const above = text.slice(0, at).split("\n").length - 1;
      // Two syntaxes work inside a sample too, but a sample of Markdown only shows them.
      const isLive = ["snippet", "handlebars"].includes(syntax) && !/^(?:md|markdown|text|hbs)/.test(info);
      const isShown =
        kind === "verbatim" || (kind === "fence" && above > 0 && !isLive) || text[at - 1] === "\\";
      if (file === null || isShown) return [];
      const url = withoutAlias(file).replace(/#.*/, "");
      const line = leaf.line + above;
      return [{ kind: "include", tag: syntax, url, text: "", line, column: 0, literal: false }];
    });
  });
}
