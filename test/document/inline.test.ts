import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { indexPage } from "../../src/document/index-page.js";
import { linksOf, proseOf } from "../../src/document/inline.js";

const blocks = (source) => indexPage("page.md", source).blocks;
const prose = (source) => proseOf(blocks(source).at(-1).leaves.at(-1));
const urls = (source) =>
  blocks(source)
    .flatMap(linksOf)
    .map(({ url }) => url);

describe("proseOf", () => {
  it("blanks code spans and keeps lengths and lines", () => {
    expect(prose("a `<b>` c ``d\n`e`` f")).toBe("a       c    \n     f");
    expect(prose("[a](https://example.com) `b`")).toBe("[a](https://example.com)    ");
  });

  it.each([
    ["an escaped backtick", "\\`<script>`"],
    ["a pipe between backticks in a table", "| a | b |\n| - | - |\n| `x | <script>` |"],
    ["backticks in attributes", 'x <a title="`"><script><a title="`">'],
    ["backticks in expressions", 'x {"`"} <script> {"`"}'],
    ["a backtick that ends a bare URL", "https://example.com/`<script>`"],
    ["an HTML block", "<div>\n`<script>`\n</div>"],
    ["an oversize paragraph", `${"word ".repeat(3000)}\`<script>\``],
  ])("leaves live text after %s", (_, source) => expect(prose(source)).toContain("<script>"));
});

describe("linksOf", () => {
  it("finds links, images, definitions, tags and references", () => {
    const source = '[![a](a.png)](b.md "t") <a href="c.md">c</a> [text][d]\n\n[e]: <e f.md>';
    expect(urls(source)).toEqual(["a.png", "b.md", "c.md", "d", "e f.md"]);
  });

  it("finds none in code or comments", () => {
    expect(urls('`[a](b)` <!-- [a](b) --> \\[a](b)\n\n```\n[a](b)\n```\n\n<!-- <a href="b"> -->')).toEqual(
      [],
    );
  });

  it("gives each URL's own line and column, in any container", () => {
    const start = fc.constantFrom("", "> ", "- ", "1.\t", "> - ", "## ", "!!! note\n    ", "a|b\n-|-\n");
    const filler = fc.constantFrom("", "é😀 ", "`x` ", "**b** ", "a\n", "&amp; ", "\\| ");
    fc.assert(
      fc.property(start, filler, filler, (opening, a, b) => {
        const source = `${opening}${a}[one](u.md) ${b}[two]( <u.md> )`;
        const links = blocks(source).flatMap(linksOf);
        const lines = source.split("\n");
        expect(links.map(({ line, column }) => lines[line - 1].substr(column, 4))).toEqual(["u.md", "u.md"]);
        expect(new Set(links.map(({ line, column }) => `${line}:${column}`)).size).toBe(2);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
