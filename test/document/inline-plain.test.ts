import fc from "fast-check";
import { expect, test } from "vitest";
import { plainSpans, spansOf, type Span } from "../../src/document/spans.js";

const TAGS = ["<br />", "</b>", '<a href="[a](`b`)" hidden>', " < "];
const WHOLE = ["[a](b.md)", "![a](é.png)", "[`a]`](#b)", "`[a](b)`", "`a`", "[]()", "word", " ", ...TAGS];
const MARKS = [
  "[",
  "]",
  "(",
  ")",
  "](",
  "!",
  "`",
  "\\",
  "<b>",
  "<",
  "<b ",
  ">",
  "&amp;",
  '"',
  "\n",
  "  \n",
  "\t",
  "*",
  "\u00a0",
];
const part = fc.oneof({ arbitrary: fc.constantFrom(...WHOLE), weight: 3 }, fc.constantFrom(...MARKS));

const outline = (spans: Span[]) =>
  spans
    .filter(({ node }) => ["link", "image", "inlineCode", "html"].includes(node.type))
    .map(({ node, start, end }) => [node.type, "url" in node ? node.url : "", start, end]);

test("the quick reading agrees with the parser wherever it answers", () => {
  let answered = 0;
  const agrees = fc.property(fc.array(part, { maxLength: 8 }), (parts) => {
    const text = parts.join("");
    const spans = plainSpans(text);
    if (!spans) return;
    answered++;
    expect(outline(spans)).toEqual(outline(spansOf({ text, offset: 0 })!));
  });
  fc.assert(agrees, { numRuns: 3000 });
  expect(answered).toBeGreaterThan(1000);
});
