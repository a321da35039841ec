import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { recheck } from "../../src/checks/check.js";
import { indexPage } from "../../src/document/index-page.js";
import { runCli } from "../support/cli.js";
import { folder } from "../support/folder.js";
import { check, mended } from "./repository.js";

const fenced = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
const SLIP = fenced("js", "brew({\n  leaves: 2\n  water: 1,\n})");

describe("a slip that one token clearly mends", () => {
  it.each([
    ["js", "brew({\n  leaves: 2 // grams\n  water: 1,\n})", "2 //", "2, //"],
    ["js", "const teas = [\n  'green'\n  'black',\n]", "'green'", "'green',"],
    ["python", "brew(\n    leaves\n    water=1,\n)", "leaves", "leaves,"],
    ["js title=tea.js", "brew('green',, 80)", ",,", ","],
    ["ts", "import { brew: steep } from 'tea'", "brew:", "brew as"],
    ["js", "pot: {\n  size: 2\n  lid: lid(1),\n},", "2", "2,"],
    ["js", "brew({\n  ...\n  leaves: 2,\n  cups: [...]\n})\npour(1,, 2)", ",,", ","],
    ["jsx", "const pot = (\n  <Pot>\n    <Lid />\n  <Pot>\n)", "<Pot>\n)", "</Pot>\n)"],
    ["python", "for cup in cups  # all\n    pour(cup)", "cups", "cups:"],
    ["py", "with open('tea') pot:\n    pot.read()", ") ", ") as "],
    ["python", "teas = {\n    'green': 80\n    'black': 95,\n}", "80", "80,"],
    ["pycon", ">>> brew(1,, 2)\nA pot of tea", ",,", ","],
  ])("is fixed in %s %j, in a quote too", async (language, code, from, to) => {
    const quote = (text) => text.trimEnd().replace(/^/gm, "> ");
    const [before, after] = [code, code.replace(from, to)].map((text) => fenced(language, text));
    expect(await mended(before)).toBe(after);
    expect(await mended(quote(before))).toBe(quote(after));
  });
});

describe("any other slip", () => {
  it.each([
    ["js", "boil()\nlog(brew(1);", 3, "a closing `)` is missing"],
    ["js", "on('boil', () => {\n  // ...\n}", 4, "a closing `)` is missing"],
    ["js", "brew(1))", 2, "a `)` closes nothing"],
    ["js", "brew('green, 80)", 2, "a string lacks a quote"],
    ["js", "brew({\n  leaves = 2,\n}).pour()", 3, "a key is followed by `=`, not by a colon"],
    ["js", "const tea = {\n  leaves: 2;\n}", 3, "a semicolon stands in a list or an object"],
    ["js", "brew({\n  a: 1\n  b: 2,\n  c: 3,\n  d: 4\n  e: 5\n})", 3, "a comma is missing"],
    ["js", "log(\n  'The pot is '\n  'too hot'\n)", 3, "a comma or an operator is missing"],
    ["js", "pour(\n  pot\n    .boil()\n    steep()\n)", 4, "a comma or an operator is missing"],
    ["python", "if (\n    hot(pot)\n    full(pot)\n):\n    pour()", 3, "a comma or an operator is missing"],
    ["js", "cosnt tea = brew()", 2, "`const` is misspelt"],
    ["ts", "function brew() {\n  await boil()\n}", 3, "`await` stands in a function that is not `async`"],
    ["tsx", "const a = <Pot><Lid></Pot>", 2, "a JSX tag is not closed, or closed by another name"],
    ["python", "print('tea)", 2, "a string lacks a quote"],
    ["python", "def brew(pot:\n    pass", 2, "a closing `)` is missing"],
    ["python", "if cups = 2:\n    pour()", 2, "a condition holds `=`, not `==`"],
  ])("is reported without a fix in %s %j", async (language, code, line, cause) => {
    const notes = await check(fenced(language, code));
    expect(notes).toMatchObject([
      { metric: "check:code", line, description: expect.stringContaining(cause) },
    ]);
    expect(notes[0].fix).toBeUndefined();
  });
});

describe("silence", () => {
  it.each([
    ["js", "leaves: 2,\nwater: { hot: true },"],
    ["js", "import tea from 'tea'\n\nplugins: [tea()],\nsize: 2"],
    ["ts", "async brew(leaves: number) {\n  await boil()\n}"],
    ["ts", "brew(leaves?: number): Promise<Tea>"],
    ["ts", "const cups = <number>count"],
    ["js", "tea.brew(leaves[, water])"],
    ["js", "brew(leaves, water [, milk])"],
    ["js", "brew({\n  size: 1\n  size: 'big'\n})"],
    ["js", "const cups = [\n  1\n  // etc.\n  9,\n]"],
    ["python", "brew(\n    cups=1\n    # or\n    pots=2\n)"],
    ["js", "const tea = 1\nconst tea = 2\nreturn await tea"],
    ["js", "brew(..., { ... })\nconst pot = ..."],
    ["js", "const pot = /* yours */\nconst cup = 1"],
    ["js", "brew({\n  a: 1\n  // ...\n  b: 2\n})"],
    ["js", "function brew() {\n  boil()"],
    ["js", "  pour()\n})"],
    ["js", "brew({\n-  a: 1\n+  a: 2\n})"],
    ["js del={2} ins={3}", "brew({\n  a: 1\n  a: 2\n})"],
    ["js", "brew({\n  a: 1 // [!code --]\n  a: 2 // [!code ++]\n})"],
    ["js", "brew(<your tea>, {{ water }})"],
    ["js", "> brew(1)\n'tea'"],
    ["js", "npm install tea"],
    ["js", "brew()\n// => {\n  a: 1,\n  b: { c: 2 }\n}"],
    ["jsx", "<head>\n  <meta charset='utf-8'>\n</head>"],
    ["jsx", "<Pot size={2}>"],
    ["jsx", "<Pot />\n<Cup />"],
    ["json5", "brew(1,, 2)"],
    ["python", "def brew(leaves: int) -> Tea"],
    ["python", "def brew():\n    # yours\n\ndef pour():\n    pass"],
    ["python", "'green': 80,\n'black': 95,"],
    ["python", ">>> with pot() as tea:\n    pour(tea)\n<Tea it's hot>"],
    ["python", "def pot():\n    yield\n    heat = [1., 2.]\n    with a as (b, c), d as e.f:\n        t'{b}'"],
    ["python", "pip install tea"],
  ])("spares %s %j", async (language, code) => expect(await check(fenced(language, code))).toEqual([]));

  it.each(["js", "python"])("survives %s that is deep or huge", async (language) => {
    const samples = ["(\n".repeat(9000), "[{\n".repeat(6000), "<a>\n".repeat(4000), "(a = \n".repeat(3000)];
    samples.push(
      "async (<T>(\n".repeat(60),
      "f<\n".repeat(200),
      "'".repeat(19_000),
      "f(1,, 2)\n".repeat(50_000),
    );
    expect(await check(samples.map((code) => fenced(language, code)).join("\n"))).toEqual([]);
  });

  it("spares a sample that is called wrong, and all when the check is off", async () => {
    expect(await check(`This is a syntax error:\n\n${SLIP}`)).toEqual([]);
    expect(await check(SLIP, {}, { checks: { code: false } })).toEqual([]);
  });

  it.each(["blog/tea.md", "_posts/2020-01-01-tea.md", "docs/release-notes.md", "HISTORY.md"])(
    "spares the samples of %s, but not its front matter or fences",
    async (path) => {
      const source = `---\na: b: c\n---\n\n${SLIP}\n${fenced("json", '{"a" 1}')}\n\`\`\`sh\nbrew\n`;
      expect(await check(source, {}, { path })).toMatchObject([
        { metric: "check:data", line: 2 },
        { metric: "check:fences" },
      ]);
    },
  );

  it.each([
    "docs/guides/blog.md",
    "docs/api/history.md",
    "docs/api/posts/create.md",
    "docs/db/migrations.md",
  ])("does not take %s for the past", async (path) =>
    expect(await check(SLIP, {}, { path })).toHaveLength(1),
  );
});

it("finds the fault again without waiting, once the page was checked", async () => {
  const page = indexPage("a.md", SLIP);
  const notes = await check(SLIP);
  expect(notes).toHaveLength(1);
  expect(recheck(page.blocks[0], notes)).toEqual(notes);
});

it("gives up a page whose sample takes too long, and still checks the pages after it", async () => {
  const cwd = folder({ "a.md": fenced("ts", "async (<T>(\n".repeat(60)), "b.md": SLIP });
  const { stdout } = await runCli(["review"], { cwd });
  expect(stdout).toContain("b.md:3 warning");
  expect(stdout).toContain("2 pages reviewed · 1 finding");
});

it("loads both parsers from the bundle, names the check and writes its fixes", async () => {
  const source = `${SLIP}\n${fenced("python", "if hot\n    pour()")}`;
  const cwd = folder({ "a.md": source });
  expect((await runCli(["review", "--write"], { cwd, bundle: true })).stdout).toContain("code check");
  expect(readFileSync(join(cwd, "a.md"), "utf8")).toBe(source.replace("2", "2,").replace("hot", "hot:"));
});
