// Most paragraphs hold only the plainest links and code spans. Finding those needs no parser, which is slow.
import type { Span } from "./inline-parse.js";

const CODE = /`[^`]+`/g;
const TOKEN = /`[^`]+`|(!?)\[((?:[^[\]`\\<]|`[^`]+`)*)\]\(([^\s\p{C}()<>`\\&]*)\)|[`\\<]|\]\(/gu;
const MAX_LENGTH = 2000;

/** The links, images and code spans that `spansOf` would give. Null where only the parser can tell. */
export function plainSpans(text: string): Span[] | null {
  if (text.length > MAX_LENGTH || /``|\r|\n[ \t]*\n/.test(text)) return null;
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
      spans.push(code(start, whole));
    } else if (mark) spans.push({ node: { type: "image", url }, start, end });
    else {
      spans.push({ node: { type: "link", url, children: [] }, start, end });
      for (const inner of label.matchAll(CODE)) spans.push(code(start + 1 + inner.index, inner[0]));
    }
  }
  return spans;
}
