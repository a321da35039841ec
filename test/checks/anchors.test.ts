import { filesOf } from "../repository/in-memory.js";
import { describe, expect, it } from "vitest";
import { check, mended } from "./repository.js";

/** Front matter shows that a page is on a site, and nothing shows which. */
const ON_SOME_SITE = "---\nlayout: page\n---\n";

describe("anchors", () => {
  it.each([
    ["## Tea & cake", "tea--cake"],
    ["## Tea & cake", "tea-cake"],
    ["## 2. Brew v1.5", "_2-brew-v1-5"],
    ["## 2. Brew", "brew"],
    ["## Crème brûlée", "creme-brulee"],
    ["## 安装", "%E5%AE%89%E8%A3%85"],
    ["## Use [`pour()`](https://example.com) _now_", "use-pour-now"],
    ["## Brew <sup>new</sup>", "brew-new"],
    ["## Tea\n\n## Tea", "tea-1"],
    ["## Tea\n\n## Tea", "tea_1"],
    ["## Tea {#cup}", "cup"],
    ["## Tea { #cup }", "cup"],
    ["## Tea {: .wide #cup }", "cup"],
    ["## Tea {/* #cup */}", "cup"],
    ["## Tea {/*cup*/}", "cup"],
    ['<a name="cup"></a>', "cup"],
    ["<h2>Big cup</h2>", "big-cup"],
    ["(cup)=\n## Tea", "cup"],
    ["[^hot]: Very.", "fn:hot"],
    ["## E042: too hot", "E042"],
    ["Text.", "top"],
  ])("accepts %j as #%s where the generator is not known", async (heading, fragment) => {
    // The link without a target shows that the page is checked at all.
    const notes = await check(
      `${ON_SOME_SITE}# Title\n\n${heading}\n\n[a](#${fragment}) <!-- -->[b](#tilte)`,
    );
    expect(notes.map(({ description }) => description)).toEqual([
      "`#tilte` matches no heading on this page.",
    ]);
  });

  it("accepts kept punctuation only on a site's page", async () => {
    const body = "## Why tea?\n\n[a](#why-tea?)";
    expect(await check(`---\ntitle: x\n---\n${body}`)).toEqual([]);
    expect(await mended(body)).toContain("(#why-tea)");
  });

  it.each([
    ["## Kettles", "[a](#kettle)", "#kettles"],
    ["## Installation", "[a](#install)", "#installation"],
    ["## Steep time", "[a](#stepe_time)", "#steep-time"],
    ["## Tea & cake", "[a](#tea-cake)", "#tea--cake"],
    ["## Tea\n\n## Tea", "[a](#tea_1)", "#tea-1"],
    ["## Clean the pot", "[Clean the pot](#washing)", "#clean-the-pot"],
    ["## Async brewing", "[a](#sync-brewing)", undefined],
    ["## Step 2", "[a](#step-3)", undefined],
    ["## Kettles\n\n## Kettled", "[a](#kettle)", undefined],
    ["## Kettles", "[a](#kett&#108;e)", undefined],
    ["```\n# Hidden\n```\n\n# Title", "[a](#hidden)", undefined],
  ])("under %j reports %s with the fix %s", async (heading, link, to) => {
    const notes = await check(`${heading}\n\n${link}`);
    expect(notes.map((note) => [note.metric, note.severity, note.fix?.to])).toEqual([
      ["check:anchors", "warning", to],
    ]);
  });

  it("fixes several links on one line", async () => {
    expect(await mended("# Cups\n\n> - [a](#cup), [b](page.md#cup)")).toBe(
      "# Cups\n\n> - [a](#cups), [b](page.md#cups)",
    );
  });

  it("only mentions letter case where GitHub forgives it", async () => {
    expect(await check("# Tea\n\n[a](#Tea)")).toMatchObject([{ severity: "info", fix: { to: "#tea" } }]);
    expect(await check("# Tea\n\n[a](#Tea)", { "mkdocs.yml": "" })).toMatchObject([{ severity: "warning" }]);
  });

  it.each([
    "{{#include more.md}}",
    '--8<-- "more.md"',
    "{% include more.md %}",
    "<!--@include: ./more.md-->",
    "::: kettle.Kettle",
    "::: kettle",
    'import More from "./_more.mdx";',
    "```{include} more.md\n```",
    "## {{ product }}",
  ])("is silent on a page with %j", async (include) => {
    expect(await check(`# Cups\n\n${include}\n\n[a](#cup) [b](#other)`)).toEqual([]);
  });

  it("reports only typos on a page with components", async () => {
    expect(
      await check(`${ON_SOME_SITE}# Kettle\n\n<Quiz />\n\n[a](#ketlte) [b](#kettles) [c](#quiz)`),
    ).toMatchObject([{ description: "`#ketlte` matches no heading on this page." }]);
  });

  it("follows links to other pages, also by route", async () => {
    const source = "[a](pot.md#lid) [b](./pot#lid) [c](pot.html#lid) [d](/pot#lid) [e](pot.js#lid)";
    const witnesses = "# Lids\n\n## Rim\n\n[a](#lids) [b](#rim)";
    expect(await mended(source, { "docs/pot.md": witnesses, "docs/pot.js": "# Lids" })).toBe(
      "[a](pot.md#lids) [b](./pot#lids) [c](pot.html#lids) [d](/pot#lid) [e](pot.js#lid)",
    );
  });
});

describe("the checker", () => {
  const pages = { "docs/a.md": "# A", "docs/b.md": "# B", "docs/c.md": "# C" };

  it("reads no file when no link leaves the page", async () => {
    const files = filesOf(pages);
    await check("# A\n\n[a](#a) [b](https://example.com/b.md#b)", {}, { files });
    expect(files.calls).toEqual(["list"]);
  });

  it("reads a page once, and only for a fragment, while every link works", async () => {
    const files = filesOf(pages);
    const notes = await check("[1](c.md) [2](a.md#a) [3](./a.md#a) [4](b.md#b)", {}, { files });
    expect(files.calls).toEqual(["list", "docs/a.md", "docs/b.md"]);
    expect(notes).toEqual([]);
  });

  it.each([
    ["an unknown list", { list: async () => null }],
    ["a list that fails", { list: () => Promise.reject(new Error("502")) }],
    ["a read that fails", { read: () => Promise.reject(new Error("502")) }],
  ])("is silent after %s", async (_, fault) => {
    expect(await check("[1](a.md#x)", {}, { files: { ...filesOf(pages), ...fault } })).toEqual([]);
  });

  it("keeps to the given blocks", async () => {
    expect(await check("# A\n\n[a](#x)\n\n[b](#y)", {}, { blocks: ["B003"] })).toMatchObject([
      { blockId: "B003", line: 5 },
    ]);
  });

  it.each(["anchors", "links", "fences", "data"])("turns %s off alone", async (name) => {
    const source = '# A\n\n[a](#x) [b](gone.md)\n\n```json\n{"a" 1}\n```\n\n```js\nopen';
    const notes = await check(source, {}, { checks: { [name]: false } });
    expect(notes.map(({ metric }) => metric.slice(6))).toEqual(
      ["anchors", "links", "data", "fences"].filter((other) => other !== name),
    );
  });
});
