import { describe, expect, it } from "vitest";
import { check, mended } from "./repository.js";

const fenced = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;

describe("fences", () => {
  it.each([
    ["the end of the page", "```sh\nbrew\n\n## Next\n", "critical"],
    ["the next sample", "```sh\nbrew\n\nThen:\n\n```sh\npour\n```\n", "critical"],
    ["a closing line that is too short", "```sh\nbrew\n``\ntext\n", "critical"],
    ["a short closing line that ends the page", "````sh\nbrew\n```\n", "info"],
    ["nothing but its own code", "```sh\nbrew\n", "info"],
  ])("reports a fence that runs to %s", async (_, source, severity) => {
    expect(await check(`# A\n\n${source}`)).toMatchObject([{ metric: "check:fences", line: 3, severity }]);
  });

  it.each(["````md\n```js\na\n```\n````", "~~~\n```js\n~~~", "- a\n\n  ```js\n  a\n  ```", "```\n```"])(
    "accepts %j",
    async (source) => expect(await check(source)).toEqual([]),
  );

  it("traces a stray line to the sample of Markdown that ended early", async () => {
    const sample = fenced("md", `<Tabs>\n\n${fenced("js", "brew()")}\n${fenced("sh", "brew")}\n</Tabs>`);
    expect(await check(`${sample}\nThen pour.\n`)).toMatchObject([
      { line: 13, suggestion: expect.stringContaining("Open and close it with 4 backticks") },
    ]);
    expect(await check(`${fenced("md", "```js")}\n## Next\n\n\`\`\`\nbrew\n`)).toMatchObject([
      { suggestion: expect.stringContaining("End the code") },
    ]);
  });

  it("lets a closing line have any indentation in MDX", async () => {
    const source = "<Tab>\n  ```sh\n  brew\n      ```\n</Tab>\n\nThen pour.\n";
    expect(await check(source, {}, { path: "a.mdx" })).toEqual([]);
    expect(await check(source.replace("<Tab>\n", ""))).toMatchObject([{ metric: "check:fences" }]);
  });
});

describe("data", () => {
  it.each([
    ["json", '{\n  "a": 1\n  "b": 2\n}', '{\n  "a": 1,\n  "b": 2\n}'],
    ["json", '{\n  "a": [1,]\n}', '{\n  "a": [1]\n}'],
    ["yaml", "title: Tea: a guide\nb: 1", 'title: "Tea: a guide"\nb: 1'],
  ])("mends %s %j, in a quote too", async (language, code, expected) => {
    const quote = (text) => text.trimEnd().replace(/^/gm, "> ");
    expect(await mended(fenced(language, code))).toBe(fenced(language, expected));
    expect(await mended(quote(fenced(language, code)))).toBe(quote(fenced(language, expected)));
  });

  it.each([
    ["json", '{\n  "a": { "b": 1\n}', 4],
    ["json", '{\n  "a": "b,\n  "c": 1\n}', 3],
    ["yaml", "a:\n\tb: 1", 3],
    ["yml", "a:\n    b: 1\n  c: 2", 4],
    ["yaml", "a: ${{ env.A }}\nb: @c", 3],
    ["toml", '[a]\nb = "c', 3],
  ])("reports %s %j on its line", async (language, code, line) => {
    expect(await check(fenced(language, code))).toMatchObject([{ metric: "check:data", line }]);
  });

  it("does not quote a key that may belong on a line of its own", async () => {
    const notes = await check(fenced("yaml", "pot: size: 2\nlid: true"));
    expect(notes).toMatchObject([{ metric: "check:data", line: 2 }]);
    expect(notes[0].fix).toBeUndefined();
  });

  it("reports front matter, and names no line number", async () => {
    expect(await check("---\ntitle: Tea: a guide\n---\n")).toMatchObject([
      {
        line: 2,
        description:
          "The YAML front matter does not parse at `title: Tea: a guide`: a value holds an unquoted colon.",
      },
    ]);
    expect(await check("+++\ntitle = Tea\n+++\n")).toMatchObject([{ metric: "check:data", line: 2 }]);
  });

  it.each([
    ["json", '"a": { "b": 1 },'],
    ["json", '{ "a": 1, ... }'],
    ["json", '{\n  "a": 1\n  // more\n  "b": 2,\n}'],
    ["json", '{ "a": <port> }'],
    ["json", '{\n  "a": 1\n  "a": "one"\n}'],
    ["json", "{ a: 1 }"],
    ["json", '{"a": 1}\n{"a": 2}'],
    ["json", '{ "compilerOptions": { "strict": true, } }'],
    ["jsonc", '{ "a": 1, }'],
    ["json del={2} ins={3}", '{\n  "a": 1\n  "a": 2\n}'],
    ["json5", '{ "a" 1 }'],
    ["yaml", "a:\n  ...\n  b: 1"],
    ["yaml", "a: 1\n{% if b %}\nb: 2\n{% endif %}"],
    ["yaml", "    b: 1\n  c: 2"],
    ["yaml", "a: 1\na: !Ref b\nc: *elsewhere"],
    ["yaml", "a:\n  b: [\n    1\n  ]\n  c: {\n  d: 1\n}"],
    ["yaml", "# wrong\na: b: c"],
    ["toml", "a = 1\n# or\na = 2"],
    ["toml", "a = <name>"],
    ["toml", "# Your default goes here.\na ="],
    ["yaml", `a: ${"[".repeat(15_000)}`],
    ["yaml", `${"- ".repeat(9000)}a: b: c`],
    ["yaml", "a: ".repeat(6000)],
    ["json", `${"[".repeat(15_000)}]`],
  ])("spares %s sample %#", async (language, code) =>
    expect(await check(fenced(language, code))).toEqual([]),
  );

  it("spares front matter that names a package without quotes", async () => {
    expect(await check("---\ntitle: @tea/pot\n---\n")).toEqual([]);
  });

  it("spares a sample that the text calls wrong", async () => {
    expect(await check(`This is invalid:\n\n${fenced("json", '{"a" 1}')}`)).toEqual([]);
  });
});
