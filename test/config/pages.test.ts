import { expect, test } from "vitest";
import { pageFilter } from "../../src/config/pages.js";
import { parseConfig } from "../../src/config/parse.js";

function expectPages(config: string, gitattributes: string, pages: string[], others: string[]) {
  const filter = pageFilter(parseConfig("c.yml", config), gitattributes);
  expect([...pages, ...others].filter((path) => filter.isPage(path))).toEqual(pages);
}

test("by default, Markdown anywhere is a page, unless it is a record or somebody else's", () =>
  expectPages(
    "",
    "",
    ["README.MD", ".github/a.md", "docs/[id] (1)/文.mdx", "a.markdown", "vendors/a.md"],
    ["a.ts", "a.md/b.png", "CHANGELOG.md", "a/LICENSE-MIT.md", "a/node_modules/b/c.md", "vendor/a.md"],
  ));

test.each(["docs", "docs/", "./docs/**", "/docs/**/*"])("including %s takes the folder's Markdown", (glob) =>
  expectPages(
    `include: ["${glob}"]`,
    "",
    ["docs/a.md", "docs/b/c.mdx"],
    ["a.md", "docs/a.png", "docs2/a.md"],
  ),
);

test.each([
  ['include: ["**/*.qmd"]', ["a/b.qmd"], ["a.md"]],
  ['include: ["docs/*"]', ["docs/a.md"], ["docs/b/c.md", "docs/a.png"]],
  ['include: ["**/*.md", "!old"]', ["a.md"], ["old/a.md"]],
  ["include: []", [], ["a.md"]],
  [
    'exclude: ["old", "a/b/", "**/*.pl.md"]',
    ["older/a.md"],
    ["old/a.md", "a/b/c.md", "c/d.pl.md", "LICENSE.md"],
  ],
  ['exclude: ["old", "!old/kept.md"]', ["old/kept.md"], ["old/a.md"]],
  ['exclude: ["!CHANGELOG.md"]', ["CHANGELOG.md"], ["LICENSE.md"]],
])("%s", (config, pages, others) => expectPages(config, "", pages, others));

test("linguist-generated paths are no pages, and the last rule wins", () => {
  const rules = [
    "api/** linguist-generated",
    "api/index.md -linguist-generated",
    "api/intro.md linguist-generated=false",
    "*.gen.md text linguist-generated=true",
    "/top.md\tlinguist-generated",
    '"a b.md" linguist-generated',
    "#*.md linguist-generated",
    "*.md text",
  ];
  expectPages(
    "",
    rules.join("\r\n"),
    ["api/index.md", "api/intro.md", "a/top.md", "#a.md"],
    ["api/a/b.md", "a/b.gen.md", "top.md", "a b.md"],
  );
});
