import { describe, expect, test } from "vitest";
import { indexPage } from "../../src/document/index-page.js";

/** Each block is written as `kind text`. The page is their texts, joined by `between`. */
function expectBlocks(path: string, between: string, blocks: string[]) {
  const source = blocks.map((block) => block.replace(/^\w+ /, "")).join(between) + "\n";
  expect(indexPage(path, source).blocks.map(({ kind, text }) => `${kind} ${text}`)).toEqual(blocks);
}
const leaves = (source: string) => indexPage("a.md", source).blocks.flatMap((block) => block.leaves);

describe("with blank lines between blocks", () => {
  test.each(
    Object.entries({
      CommonMark: [
        ...["heading # One", "heading Two\n===", "paragraph a\nb", "code     x\n\n    y", "rule ***"],
        ...["list - a\n\n  b\n- c", "quote > a\nlazy", "html <div>\n# raw", "definition [a]: /a\n[b]: /b"],
        ...["code ````md\n```\n\n# in\n````", "html <!--\n\n# hidden\n-->"],
      ],
      GFM: ["table | a |\n|---|\n| 1 |", "list - [x] done", "quote > [!NOTE]\n> Mind."],
      "a fence whose first lines look like a table": ["code ``` a | b\n-|-\n\nc\n```"],
      "YAML front matter": ["frontmatter ---\n# comment\n\ntags:\n- a\n---", "paragraph a", "rule ---"],
      "TOML front matter": ["frontmatter +++\na = 1\n\n[b]\n+++", "paragraph a"],
      "a rule on the first line": ["rule ---", "code ```yaml\n---\na: 1\n```"],
      footnotes: ["paragraph a[^1]", "footnote [^1]: One.\n\n    Two.", "paragraph b"],
      math: ["math $$\na\n\n- b\n$$", "math $$a\n+ b\n$$", "paragraph $$c$$", "paragraph It costs $5."],
      "dollars that open no math": ["math $$ is the process id.", "heading # Next"],
      "CJK and right-to-left text": [
        "heading # 概要",
        "paragraph \u3000\u3000本文。",
        "list - שלום\n- مرحبا",
      ],
      "MkDocs admonitions": [
        'admonition !!! note "A"\n\n    Body.\n\n    ```py\n    a\n\n    b\n    ```',
        "admonition ???+ tip\n\tBody.",
        "paragraph After.",
      ],
      "MkDocs tabs": ['admonition === "A"\n\n    One.', 'admonition === "B"\n\n    !!! tip\n\n        Two.'],
      mkdocstrings: ["directive ::: a.b\n    :members:", "directive ::: c\n    options:\n      depth: 2"],
      "an indented body of :::": ["directive :::tip", "paragraph     Body.", "directive :::", "code     x"],
      "definition lists": ["paragraph Term\n:   One.", "paragraph     Two.", "paragraph End.", "code     x"],
      "field lists": ["paragraph :param a: One.", "list     - Two."],
      "an emoji, which is no field": ["paragraph :warning: Run this:", "code     make"],
      "indented code far below a component": ["html <Badge />", "paragraph Run:", "code     make"],
      "an indented closing tag": ["html <Tab>", "code ```\na\n```", "html     </Tab>"],
      "Hugo's highlight": ["code {{< highlight sh >}}\n# a\n\nb\n{{< /highlight >}}", "paragraph c"],
      "Liquid's highlight": ["code {% highlight sh %}\n# a\n\nb\n{% endhighlight %}", "paragraph c"],
      "MyST's fences": ["code ```{note}\na\n\nb\n```", "code :::{code-block} sh\n# a\n\nb\n:::"],
      "Vue's script": ["html <script setup>\nimport a from 'a'\n\nconst b = 1\n</script>", "paragraph c"],
    }),
  )("%s", (_, blocks) => expectBlocks("a.md", "\n\n", blocks));
});

describe("with no blank lines", () => {
  test.each(
    Object.entries({
      Docusaurus: ["directive ::::tip[A]", "paragraph a", "directive :::note", "list - b", "directive :::"],
      VitePress: ["directive ::: code-group", "code ```js [a.js]\n:::\n```", "directive :::"],
      "MkDocs blocks": ["directive /// tip | A", "paragraph a", "directive ///"],
      Hugo: [
        "directive {{% note %}}",
        "paragraph a",
        "directive {{% /note %}}",
        "directive {{< img\n a=1\n>}}",
      ],
      Liquid: ["directive {% raw %}", "code ```\n{% a %}\n```", "directive {% include a\n  b=1 %}"],
      MyST: [
        "directive (a)=",
        "heading # A",
        "directive :::{note}\n:class: tip",
        "paragraph a",
        "directive :::",
      ],
      "a fence in HTML": ["html <details>", "code ```\na\n\nb\n```", "html </details>"],
      "a fence as a definition": ["paragraph Term", "code :   ```\n    a\n\n    ```", "paragraph b"],
    }),
  )("%s", (_, blocks) => expectBlocks("a.md", "\n", blocks));
});

describe.each(["a.mdx", "a.md"])("MDX in %s", (path) => {
  test("imports and exports", () =>
    expectBlocks(path, "\n\n", [
      "esm import A from 'a'\nimport {\n  B,\n} from 'b'",
      "esm import type { C } from 'c'",
      "esm export function D() {\n  const a = 1\n\n  return a\n}",
      "paragraph import duties are high, and\nexport ones too.",
      "code ```js\nimport E from 'e'\n```",
    ]));

  test("tags and comments that span lines", () =>
    expectBlocks(path, "\n\n", [
      'html <Card\n  title="a > b"\n  pick={(a) => a > 1}\n  items={[\n    1,\n\n    2,\n  ]}\n>',
      "html <Code text={`\n# a\n\nb\n`} />",
      "directive {/* a\n# b */}",
      "paragraph <Kbd>Ctrl</Kbd> starts\na sentence.",
    ]));

  test("what a strict parser rejects", () =>
    expectBlocks(path, "\n\n", [
      ...["paragraph a < b and { c", "html <!-- a -->", "html <Open a={", "heading # A {#id}"],
      ...["html </Stray>", "esm export const a = {", "paragraph <https://example.com>"],
    ]));

  describe.each(["", "  ", "    ", "\t\t"])("a wrapper's children, indented by %j", (margin) => {
    const children = [
      ...["html <Tab a='1'>", "heading ## A", "paragraph a", "code ```sh\n# b\n\nc\n```", "html </Tab>"],
      ...["html <Tab>", "list - ```\n  d\n  ```\n- e", "html </Tab>", "table a | b\n-|-", "html <Tab />"],
      "paragraph f",
    ].map((block) => block.replace(" ", ` ${margin}`).replaceAll("\n", `\n${margin}`));

    test.each(["\n", "\n\n"])("and joined by %j, are blocks of their own", (between) =>
      expectBlocks(path, between, ["html <Tabs>", ...children, "html </Tabs>"]),
    );
  });
});

test("in .mdx, a plain element is a wrapper too, and indentation never makes code", () => {
  const details = ["html <details>\n<summary>A</summary>", "heading # B", "paragraph c", "html </details>"];
  expectBlocks("a.mdx", "\n", details);
  expectBlocks("a.mdx", "\n\n", ["paragraph a", "paragraph     b"]);
});

test("an admonition's body is prose, and its fence is a fence", () => {
  expect(leaves("!!! note\n\n    Body.\n\n    ```json\n    {}\n    ```\n")).toMatchObject([
    { kind: "text", line: 1 },
    { kind: "text", line: 3, content: "Body." },
    { kind: "fence", line: 5, info: "json", content: "{}", unclosed: false },
  ]);
});

test.each([
  ["```\na\n", true],
  ["```", true],
  ["- ```\n  a\nb", true],
  ["$$\na\n", true],
  ["```\n```", false],
  ["> ```\n> a\n>\n> ```", false],
])("%j is unclosed: %s", (source, unclosed) => expect(leaves(source)[0]?.unclosed).toBe(unclosed));

test("B1000 follows B999", () => {
  const ids = indexPage("a.md", "a\n\n".repeat(1000)).blocks.map(({ id }) => id);
  expect(ids[0]).toBe("B001");
  expect(ids.slice(-2)).toEqual(["B999", "B1000"]);
});
