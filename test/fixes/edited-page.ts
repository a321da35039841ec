import fc from "fast-check";
import { BOM } from "../../src/document/encoding.js";
import { indexPage } from "../../src/document/index-page.js";
import { editOf, pageText, withLineEnds } from "../document/generators.js";

/** One block long enough to reach over several hunks, with fences and blank lines in it. */
const longList = fc
  .array(fc.constantFrom("- one", "- two", "- three", "  more", "\n- loose", "  ```\n  code\n  ```"), {
    minLength: 8,
    maxLength: 20,
  })
  .chain((items) => fc.constantFrom("\n", "").map((end) => `- first\n${items.join("\n")}${end}`));

const lineEnds = fc.constantFrom(
  ["\n"],
  ["\n"],
  ["\r\n"],
  ["\r\n"],
  ["\n", "\r\n", "\r\n"],
  ["\r\n", "\n", "\n"],
  ["\r"],
);

/** A stored page, and a new text for each of its blocks. */
export const editedPage = fc
  .tuple(
    fc.constantFrom("a.md", "a.mdx"),
    fc.constantFrom("", "", BOM),
    fc.oneof(pageText, longList),
    lineEnds,
  )
  .chain(([path, bom, text, ends]) => {
    const source = bom + withLineEnds(text, ends);
    const offers = indexPage(path, source).blocks.map(({ id, text }) =>
      fc.tuple(fc.constant(id), editOf(text)),
    );
    return fc.record({ path: fc.constant(path), source: fc.constant(source), offers: fc.tuple(...offers) });
  });
