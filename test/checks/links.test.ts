import { describe, expect, it } from "vitest";
import { check, mended } from "./repository.js";

const files = {
  "README.md": "",
  "docs/Kettle.md": "",
  "docs/teapots.mdx": "",
  "docs/img/my cup (1).png": "",
  "guide/brewing.md": "",
  "docs/theme": "a submodule",
};

describe("links", () => {
  it.each([
    ["[a](./kettle.md#x)", "[a](./Kettle.md#x)"],
    ["[a](teapot.md)", "[a](teapots.mdx)"],
    ["[a]: brewing.md", "[a]: ../guide/brewing.md"],
    ["![a](<my cup (1).png>)", "![a](<img/my%20cup%20%281%29.png>)"],
    ['<a href="kettle.md">a</a>', '<a href="Kettle.md">a</a>'],
    ["[a]((https://example.com))", "[a](https://example.com)"],
    ["[a](www.example.com/tea)", "[a](https://www.example.com/tea)"],
    ["[the pot][kettle]\n\n[kettles]: Kettle.md", "[the pot][kettles]\n\n[kettles]: Kettle.md"],
  ])("mends %j", async (source, expected) => {
    expect(await mended(source, files)).toBe(expected);
    expect(await check(expected, files)).toEqual([]);
  });

  it.each([
    ["[a](gone.md)", "The linked file `gone.md` does not exist."],
    ["![a](img/gone.png)", "The image `img/gone.png` does not exist."],
    ["[a](/gone.md)", "The linked file `/gone.md` does not exist."],
    ["[a](README.md)", "The linked file `README.md` does not exist."],
    ["See [the guide][1].", "The reference `[1]` has no definition, so it shows as plain text."],
  ])("reports %j", async (source, description) => {
    expect(await check(source, files)).toMatchObject([{ metric: "check:links", description }]);
  });

  it("offers no fix between two namesakes", async () => {
    const [note] = await check("[a](cup.md)", { "a/cup.md": "", "b/cup.md": "" });
    expect(note).not.toHaveProperty("fix");
  });

  it.each([
    "gone",
    "../gone/",
    "gone.html",
    "{{site.url}}/gone.md",
    "@/gone.md",
    "mailto:gone.md",
    "../../gone.md",
    "theme/kettle.md",
    "path/to/Kettle.md",
    "Kettle.md?plain=1",
    "100%.md",
  ])("spares %s", async (url) => expect(await check(`[a](${url})`, files)).toEqual([]));

  it("spares an absent folder only where a site's build may write it", async () => {
    expect(await check("[a](api/gone.md)", files)).toHaveLength(1);
    expect(await check("[a](api/gone.md)", { ...files, "mkdocs.yml": "" })).toEqual([]);
  });

  it("reads a paragraph of hundreds of links line by line, unless a code span crosses lines", async () => {
    const index = "[a](Kettle.md)\n".repeat(400);
    expect(await mended(`${index}[b](kettle.md)`, files)).toBe(`${index}[b](Kettle.md)`);
    expect(await check(`${index}\`code\n[b](kettle.md)\n\``, files)).toEqual([]);
  });

  it("spares what git ignores, and links in a partial", async () => {
    expect(await check("[a](cli.md)", { ".gitignore": "# built\n/docs/cli.md\n" })).toEqual([]);
    expect(await check("[a](gone.md)", {}, { path: "docs/_includes/note.md" })).toEqual([]);
  });

  it.each([
    ["docs/fr/page.md", "[a](cup.md)", "docs/en/cup.md", { "mkdocs.yml": "plugins: [i18n]" }],
    ["docs/page.md", "[a](cup.md)", "docs/cup.en.md", { "mkdocs.yml": "plugins: [i18n]" }],
    ["docs/a/page.md", "[a](b/cup.md)", "docs/b/cup.md", { "docusaurus.config.js": "export default {}" }],
    ["docs/page.md", "[a](index.md)", "docs/README.md", { "book.toml": '[book]\nsrc = "docs"' }],
  ])("serves %s's %s from %s only under a generator that does", async (path, source, file, site) => {
    expect(await check(source, { [file]: "", ...site }, { path })).toEqual([]);
    expect(await check(source, { [file]: "" }, { path })).toHaveLength(1);
  });

  it("mends a wrong relative page on a site only with a page of that site", async () => {
    const fixed = (file) => mended("[a](./cup.md)", { [file]: "", "mkdocs.yml": "" });
    expect(await fixed("docs/guide/cup.md")).toBe("[a](./guide/cup.md)");
    expect(await fixed("guide/cup.md")).toBe("[a](./cup.md)");
  });

  it.each([
    "[the class][kettle.Kettle]",
    "[`Kettle`][]",
    "grid[row][column]",
    "[1][2]",
    "[INFO][main]",
    "[the pot][POT]",
    "`[the pot][gone]`",
    "[the site][home]\n[home]: {{ site.url }}/",
    "[the pot][gone]\n\n{% include links.md %}",
  ])("takes %j for no undefined reference", async (source) => {
    expect(await check(`${source}\n\n[pot]: Kettle.md`, files)).toEqual([]);
  });
});
