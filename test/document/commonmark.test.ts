import { createRequire } from "node:module";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { expect, test } from "vitest";
import { indexPage } from "../../src/document/index-page.js";

const spec: { tests: { markdown: string; number: number }[] } = createRequire(import.meta.url)(
  "commonmark-spec",
);
// The specification shows a tab as an arrow.
const examples = spec.tests.map(({ markdown, number }) => ({
  number,
  source: markdown.replaceAll("→", "\t"),
}));

test.each(["a.md", "a.mdx"])("all 652 examples index losslessly as %s", (path) => {
  expect(examples).toHaveLength(652);
  for (const { source } of examples) {
    const raws = indexPage(path, source).blocks.map(({ raw }) => raw);
    expect(raws.join("")).toBe(source);
  }
});

test("blocks start where another CommonMark parser starts them, but for the dialects", () => {
  const remark = unified().use(remarkParse);
  const differing = examples.filter(({ source }) => {
    const theirs = remark.parse(source).children.filter(({ type }) => type !== "definition");
    const ours = indexPage("a.md", source).blocks.filter(
      ({ kind }) => !["definition", "blank"].includes(kind),
    );
    return (
      ours.map((block) => block.startLine).join() !== theirs.map((node) => node.position?.start.line).join()
    );
  });
  // 96 and 98 are front matter, 161 has a fence in HTML, 163 is JSX, and in 215 remark starts a heading too early.
  expect(differing.map(({ number }) => number)).toEqual([96, 98, 161, 163, 215]);
});
