import { describe, expect, test } from "vitest";
import { createChecker } from "../../src/checks/check.js";
import { configSchema } from "../../src/config/schema.js";
import { mentionFinder } from "../../src/sites/mentions.js";
import { routesByPage } from "../../src/sites/pages.js";
import { describeSites } from "../../src/checks/links/describe.js";
import { isDocs, markupOf } from "../../src/sites/pages.js";
import { repositoryOf } from "./in-memory.js";

const configOf = (settings = {}) => configSchema.parse(settings);
const described = (files, settings?) => describeSites(repositoryOf(files), configOf(settings));
const PAGES = {
  "docs/a.md": "[b](/b) [c](/c) [d](/d) [x](/gone)",
  "docs/b.md": "",
  "docs/c.md": "",
  "docs/d.md": "",
};

describe("finding sites", () => {
  test("describes each, and none that is a test's input", async () => {
    const { sites } = await described({
      ...PAGES,
      "docs/.vitepress/config.ts": "export default { base: '/tea/' }",
      "book/book.toml": "",
      "book/src/a.md": "",
      "test/fixtures/mkdocs.yml": "",
      "test/fixtures/docs/a.md": "",
    });
    expect(sites).toEqual([
      {
        generator: "mdbook",
        content: "book/src",
        base: "/",
        pages: 1,
        links: 0,
        resolved: 0,
        foundBy: "book/book.toml",
      },
      {
        generator: "vitepress",
        content: "docs",
        base: "/tea/",
        pages: 4,
        links: 4,
        resolved: 3,
        foundBy: "docs/.vitepress/config.ts",
      },
    ]);
  });

  test.each([
    ["mkdocs.yml", "docs_dir: [unclosed"],
    ["mkdocs.yml", "docs_dir: { a: 1 }"],
    ["hugo.toml", "= ="],
    ["docfx.json", "[".repeat(5000)],
    ["docusaurus.config.js", "module.exports = require('./other')"],
    ["docs/.vitepress/config.ts", "const a = a; export default a"],
  ])("falls back on the links when %s can't be understood (%#)", async (path, text) => {
    expect(await described({ ...PAGES, [path]: text })).toMatchObject({
      sites: [{ generator: "unknown", content: "docs", foundBy: "links" }],
      warnings: [expect.stringContaining(`${path} was not understood`)],
    });
  });

  test("lets `sites` correct a site, with the generator's name in any letter case", async () => {
    const files = { ...PAGES, ".vitepress/config.js": "export default { srcDir: process.env.DOCS }" };
    const sites = [{ generator: "VitePress", content: "./docs/", base: "tea" }];
    expect(await described(files, { sites })).toMatchObject({
      sites: [{ generator: "vitepress", content: "docs", base: "/tea/", resolved: 3 }],
      warnings: [],
    });
  });

  test("says what is wrong with an entry of `sites`", async () => {
    const { warnings } = await described(PAGES, { sites: [{ generator: "teapress", content: "manual" }] });
    expect(warnings).toEqual([
      expect.stringContaining("names teapress"),
      expect.stringContaining("folder manual"),
    ]);
  });
});

test("`ignore_links` names targets as they are written, or without their `../` and fragment", async () => {
  const repository = repositoryOf({ "docs/a.md": "[a](../api/a.md#x) [b](/built/b.md) [c](gone.md)" });
  const check = createChecker(repository, configOf({ ignore_links: ["api/**", "/built/*"] }));
  const notes = await check((await repository.page("docs/a.md"))!, new Set(["B001"]));
  expect(notes.map(({ description }) => description)).toEqual(["The linked file `gone.md` does not exist."]);
});

test.each([
  ["test/fixtures/a.md", {}, false],
  ["src/__snapshots__/a.md", {}, false],
  ["packages/create/template-vue/README.md", {}, false],
  [".github/ISSUE_TEMPLATE/bug.md", {}, false],
  ["test/README.md", {}, true],
  ["docs/templates/a.md", {}, true],
  ["manual/fixtures/a.md", {}, true],
  ["test/fixtures/a.md", { include: ["test/fixtures/**"] }, true],
])("whether %s is docs, with %j", async (path, settings, expected) => {
  const repository = repositoryOf({ [path]: "", "mkdocs.yml": "docs_dir: manual" });
  expect(await isDocs(repository, configOf(settings), path)).toBe(expected);
});

test.each([
  ["docs/a.md", {}, false],
  ["docs/a.mdx", {}, true],
  ["docs/a.md", { "_config.yml": "" }, true],
  ["docs/a.md", { "mkdocs.yml": "" }, false],
  ["docs/a.md", { "mkdocs.yml": "plugins: [macros]" }, true],
])("whether braces mean something in %s, beside %j", async (path, files, braces) => {
  expect(await markupOf(repositoryOf({ [path]: "", ...files }), configOf(), path)).toEqual({ braces });
});

test.each(["https://example.com", "https://example.com/tea/"])(
  "feedback reaches a page by its site's routes, where the site is at %s",
  async (siteUrl) => {
    const files = {
      "hugo.toml": 'baseURL = "https://example.com/tea/"',
      "content/pot.md": "---\nslug: urn\naliases: [/jug/]\n---\n",
      "notes/cup.md": "",
    };
    const published = await routesByPage(repositoryOf(files), configOf());
    const find = mentionFinder(["content/pot.md", "notes/cup.md"], { repositoryUrl: "", siteUrl }, published);
    const named = (route: string) =>
      find({ url: "", date: "", byBot: false, title: "", body: `See https://example.com/tea/${route}` });
    expect(["urn/#lid", "jug", "pot/"].map(named)).toEqual([["content/pot.md"], ["content/pot.md"], []]);
  },
);

test("`ignore_links` names a fragment on any page", async () => {
  const repository = repositoryOf({
    "a.md": "# A",
    "b.md": "# B\n\n[a](a.md#Some-Id) [b](#Some-Id) [c](a.md#other)",
  });
  const check = createChecker(repository, configOf({ ignore_links: ["#Some-Id"] }));
  const notes = await check((await repository.page("b.md"))!, new Set(["B002"]));
  expect(notes.map(({ description }) => description)).toEqual(["`#other` matches no heading in `a.md`."]);
});

describe("many sites in one repository", () => {
  // GitHub's id of this heading is `tea--cake`.
  const manySites = (count: number) =>
    repositoryOf(
      Object.fromEntries(
        Array.from({ length: count }, (_, n) => `p${String(n).padStart(4, "0")}`).flatMap((root) => [
          [`${root}/mkdocs.yml`, ""],
          [`${root}/docs/a.md`, "## Tea & cake\n\n[a](#tea-cake) [b](gone.md)"],
        ]),
      ),
    );
  const found = async (repository, path: string) => {
    const notes = await createChecker(repository, configOf())(await repository.page(path), new Set(["B002"]));
    return notes.map(({ description }) => description);
  };

  test("the 201st is judged by its own rules", async () => {
    const repository = manySites(201);
    expect(await found(repository, "p0200/docs/a.md")).toEqual(["The linked file `gone.md` does not exist."]);
    expect(repository.leftOut()).toEqual([]);
  });

  test("one past the limit gets no findings, and a warning", async () => {
    const repository = manySites(1001);
    expect(await found(repository, "p1000/docs/a.md")).toEqual([]);
    expect(repository.leftOut()).toEqual([
      expect.stringMatching(/links in p1000: it reads up to 1000 sites/),
    ]);
  });
});
