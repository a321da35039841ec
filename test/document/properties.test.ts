import fc from "fast-check";
import { expect, test } from "vitest";
import { BOM, encode } from "../../src/document/encoding.js";
import { indexPage, openPage } from "../../src/document/index-page.js";
import { splice } from "../../src/fixes/assemble.js";
import type { Page } from "../../src/document/page.js";
import { patched } from "../fixes/fixes.js";
import { anyText, pageText, RUNS, withLineEnds } from "./generators.js";

const path = fc.constantFrom("a.md", "a.mdx");
const lineEnds = fc.constantFrom(["\n"], ["\r\n"], ["\n", "\r\n", "\r\n"]);
const storedText = fc
  .tuple(fc.constantFrom("", BOM), pageText, lineEnds)
  .map(([bom, text, ends]) => bom + withLineEnds(text, ends));
const withoutRaw = (page: Page) => page.blocks.map((block) => ({ ...block, raw: "" }));

test("indexing loses nothing of any text, and a block's text is its lines", () => {
  fc.assert(
    fc.property(path, fc.oneof(anyText, storedText), (path, source) => {
      const page = indexPage(path, source);
      expect(page.blocks.map((block) => block.raw).join("")).toBe(source);
      expect(splice(page, page.blocks, [])).toBe(source);

      const lines = source.replace(/^\uFEFF/, "").split(source.includes("\n") ? /\r?\n/ : "\r");
      for (const { startLine, endLine, text } of page.blocks) {
        expect(lines.slice(startLine - 1, endLine).join("\n")).toBe(text);
        lines.fill("", startLine - 1, endLine);
      }
      expect(lines.join("")).toMatch(/^[ \t\r]*$/);
    }),
    RUNS,
  );
});

test("line ends, a BOM and UTF-16 give the same blocks, and are written back as they were", () => {
  const form = fc.constantFrom(["", "utf-8"], [BOM, "utf-8"], [BOM, "utf-16le"], [BOM, "utf-16be"]);
  fc.assert(
    fc.property(path, pageText.filter(Boolean), lineEnds, form, (path, text, ends, [bom, encoding]) => {
      const bytes = encode(bom + withLineEnds(text, ends), encoding);
      const page = openPage(path, bytes);
      expect(withoutRaw(page)).toEqual(withoutRaw(indexPage(path, text)));
      const unchanged = new Map(page.blocks.map((block) => [block.id, block.text]));
      expect(encode(patched(page, unchanged), page.encoding)).toEqual(bytes);
    }),
    RUNS,
  );
});

test("no block starts inside a fence, whatever it holds and whatever stands right above it", () => {
  const above = fc.constantFrom(
    ...["text", "- item", "> quote", "a | b\n-|-", "[a]: /url", "[^1]: note", "term\n: meaning", "---", "$$"],
    ...["<div>", "<Tabs>", "<Tabs>\n  <Tab x={[", "import a from 'a'", "export const a = {", "{/*"],
    ...[":::tip", "::: a.b\n    options:", "!!! note", "{{< tab >}}", "{{< img", "{% raw %}"],
  );
  const margin = fc.constantFrom("", "  ", "    ", "        ");
  fc.assert(
    fc.property(path, above, margin, pageText, (path, above, margin, code) => {
      const fence = ["`````md", ...code.split("\n"), "`````"].map((line) => margin + line).join("\n");
      const { blocks } = indexPage(path, `${above}\n${fence}\n\n# End\n`);
      expect(blocks.at(-2)?.text).toContain(fence);
      expect(blocks.at(-1)?.text).toBe("# End");
    }),
    RUNS,
  );
});
