import fc from "fast-check";

/** Pieces of every dialect, whole and broken. */
const PIECES = [
  ...["text", "more words", "日本語の文", "نص عربي", "😀 *a* `b`", "\u00a0", "[x](#y)"],
  ...["# Title", "## a | b", "===", "---", "***", "+++", "...", "key: value", "-", "1."],
  ...["```", "```js", "````", "~~~", "``` a | b", "```{note}", ": ```"],
  ...[
    "| a | b |",
    "|---|---|",
    "a | b",
    "-|-",
    "[a]: /url",
    "[b]:",
    '"title"',
    '"open',
    'shut"',
    "[^1]: note",
  ],
  ...["<div>", "</div>", "<pre>", "</pre>", "<!--", "-->", "<!-- note -->", "<br/>"],
  ...["<Tabs>", "</Tabs>", "<Card", "x={[", "y={`", "`}", "]}", "/>", "<B>bold</B> text", "{/*", "*/}"],
  ...["import a from 'a'", "export const a = {", "}"],
  ...[
    ":::tip",
    ":::",
    "::: a.b",
    ":::{note}",
    ":::{code}",
    ":class: tip",
    ": meaning",
    ":param a: b",
    "(a)=",
  ],
  ...["!!! note", '=== "Tab"', "/// tip", "///", "$$", "$$a", "b$$"],
  ...["{% raw %}", "{% highlight c %}", "{% endhighlight %}", "{{< tab >}}", "{{< img", ">}}"],
];
const MARGINS = [" ", "  ", "    ", "    ", "      ", "        ", "\t", "> ", ">", "- ", "* ", "1. ", "2) "];

const margin = fc.array(fc.constantFrom(...MARGINS), { maxLength: 2 }).map((parts) => parts.join(""));
const line = fc.oneof(
  { weight: 3, arbitrary: fc.constant("") },
  { weight: 4, arbitrary: fc.constantFrom(...PIECES) },
  { weight: 4, arbitrary: fc.tuple(margin, fc.constantFrom("", ...PIECES)).map((parts) => parts.join("")) },
);

/** Markdown-like line soup with LF line ends. */
export const pageText = fc
  .tuple(fc.array(line, { maxLength: 30, size: "max" }), fc.constantFrom("\n", "\n", ""))
  .map(([lines, end]) => lines.join("\n") + end);

/** Any string at all, with stray line ends, BOMs and halves of surrogate pairs. */
export const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({
    unit: fc.constantFrom(
      ..."\n\n\r\t\0\f\u2028\uFEFF `~#>-*+=|:<[]{}$!/aA1.",
      "\r\n",
      "\ud83d",
      "```",
      "---",
    ),
    maxLength: 60,
    size: "max",
  }),
);

/** A block's text after one to three edits. Many keep its structure, and many don't. */
export function editOf(blockText: string): fc.Arbitrary<string> {
  const change = fc.oneof(
    { weight: 3, arbitrary: fc.constant((old: string) => [`${old} new`]) },
    { weight: 2, arbitrary: fc.constant((old: string) => [old.replace(/\p{L}+/u, "word")]) },
    fc.constant((old: string) => [old, old]),
    fc.constant((old: string) => [old.trimStart()]),
    fc.constant((): string[] => []),
    margin.map((added) => (old: string) => [added + old]),
    line.map((added) => () => [added]),
    line.map((added) => (old: string) => [old, added]),
    line.map((added) => (old: string) => [added, old]),
  );
  return fc.array(fc.tuple(fc.nat(), change), { minLength: 1, maxLength: 3 }).map((edits) => {
    const lines = blockText.split("\n");
    for (const [position, edit] of edits) {
      const at = position % Math.max(1, lines.length);
      lines.splice(at, 1, ...edit(lines[at] ?? ""));
    }
    return lines.join("\n");
  });
}

/** The text with each LF replaced by one of the given line ends, in turn. */
export function withLineEnds(text: string, ends: readonly string[]): string {
  let n = 0;
  return text.replaceAll("\n", () => ends[n++ % ends.length] ?? "\n");
}

/** Seeded and quick. `FUZZ_RUNS=200000 FUZZ_SEED=7` searches further. */
export const RUNS = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 500),
};
