// Parses the inside of a paragraph, a heading or a table cell, for the places of its links and code spans.
import type { Nodes } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";
import type { Leaf } from "./page.js";

/** A node that holds no other, or a link, with its offsets in the leaf's content. */
export interface Span {
  node: Nodes;
  start: number;
  end: number;
}

/** A paragraph, a heading or one cell of a table. */
export interface Piece {
  text: string;
  offset: number;
}

// remark is quadratic in a piece's length and in these marks, so a piece past any limit is not read.
const MAX_LENGTH = 10_000;
const MAX_MARKS: [RegExp, number][] = [
  [/[[<]/, 300],
  [/`+/, 400],
  [/<[!?]/, 20],
];

// The blocks are known already, and emphasis, the slowest construct, moves no link or code span.
const DISABLED =
  "attention blockQuote codeFenced codeIndented definition headingAtx htmlFlow list setextUnderline thematicBreak";

const CODE = /`[^`]+`/g;
const LINK = /(!?)\[((?:[^[\]`\\<]|`[^`]+`)*)\]\(([^\s\p{C}()<>`\\&]*)\)/u;
const TAG = /<[A-Za-z][A-Za-z\d-]*(?: +[A-Za-z_:][\w.:-]*(?:="[^"\n]*")?)* *\/?>|<\/[A-Za-z][A-Za-z\d-]*>/;
/** A code span, a simple link, image or tag, or a mark that only the parser can read. */
const TOKEN = new RegExp(`${CODE.source}|${LINK.source}|${TAG.source}|[\`\\\\]|<(?! )|\\]\\(`, "gu");
const MAX_PLAIN_LENGTH = 2000;

const parser = unified()
  .use(remarkParse)
  .data("micromarkExtensions", [{ disable: { null: DISABLED.split(" ") } }])
  .freeze();

/** A table's cells are found before its code spans, so a pipe ends a cell even between backticks. */
export function piecesOf(leaf: Leaf): Piece[] {
  if (leaf.kind === "text" || leaf.kind === "heading") return [{ text: leaf.content, offset: 0 }];
  return leaf.kind === "row" ? divide({ text: leaf.content, offset: 0 }, /(?<!\\)\|/) : [];
}

/** The lines of a piece that is too large to read whole. None if a code span or a comment may span two. */
export function linesOf(piece: Piece): Piece[] {
  const lines = divide(piece, /\n/);
  const standsAlone = ({ text }: Piece): boolean => text.split(/`+/).length % 2 === 1 && !text.includes("<!");
  return lines.length > 1 && lines.every(standsAlone) ? lines : [];
}

/** The separator is one character. */
function divide({ text, offset }: Piece, separator: RegExp): Piece[] {
  let next = offset;
  return text.split(separator).map((part) => {
    const start = next;
    next += part.length + 1;
    return { text: part, offset: start };
  });
}

/** In the order of the text, a link before its children. Null for a piece that is too large. */
export function spansOf({ text, offset }: Piece): Span[] | null {
  if (text.length > MAX_LENGTH || MAX_MARKS.some(([mark, most]) => text.split(mark).length > most)) {
    return null;
  }
  const spans: Span[] = [];
  const walk = (node: Nodes): void => {
    const { start, end } = node.position ?? {};
    if (node.type !== "root" && node.type !== "paragraph") {
      spans.push({ node, start: offset + (start?.offset ?? 0), end: offset + (end?.offset ?? 0) });
    }
    if ("children" in node) node.children.forEach(walk);
  };
  // remark drops a leading BOM from its offsets.
  walk(parser.parse(text.replace(/^\uFEFF/, " ")));
  return spans;
}

/** The links, images, tags and code spans that the slow `spansOf` would give. Null where only it can tell, which is rare. */
export function plainSpans(text: string): Span[] | null {
  if (text.length > MAX_PLAIN_LENGTH || /``|\r|\n[ \t]*\n/.test(text)) return null;
  const spans: Span[] = [];
  const code = (start: number, { length }: string): Span => ({
    node: { type: "inlineCode", value: "" },
    start,
    end: start + length,
  });
  for (const { 0: whole, 1: mark, 2: label = "", 3: url, index: start } of text.matchAll(TOKEN)) {
    const end = start + whole.length;
    if (url === undefined) {
      if (whole.length <= 2) return null;
      spans.push(
        whole.startsWith("<") ? { node: { type: "html", value: whole }, start, end } : code(start, whole),
      );
    } else if (mark) spans.push({ node: { type: "image", url }, start, end });
    else {
      spans.push({ node: { type: "link", url, children: [] }, start, end });
      for (const inner of label.matchAll(CODE)) spans.push(code(start + 1 + inner.index, inner[0]));
    }
  }
  return spans;
}

/** The spans must be in order and must not overlap. Lengths and lines stay as they are. */
export function blankOut(text: string, spans: readonly Span[]): string {
  const kept = spans.map(
    ({ start, end }, n) =>
      text.slice(spans[n - 1]?.end ?? 0, start) + text.slice(start, end).replace(/[^\n]/g, " "),
  );
  return kept.join("") + text.slice(spans.at(-1)?.end ?? 0);
}
