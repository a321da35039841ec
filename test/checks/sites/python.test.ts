import { describe, test } from "vitest";
import { expectLinks, LID } from "./expect-links.js";

describe("MkDocs", () => {
  const pages = {
    "docs/guide/setup.md": `${LID}\n## Tea & cake\n\n## First pour`,
    "docs/img/cup.png": "",
    "parts/links.md": "[shop]: https://example.com",
  };
  const on = (config: string, targets) =>
    expectLinks({ ...pages, "mkdocs.yml": config }, "docs/guide/page.md", targets);

  test("reads Markdown's links from the file, and HTML's from the page's URL", () =>
    on("markdown_extensions:\n  - emoji: { index: !!python/name:material.emoji }", {
      works: ["setup.md#tea-cake", "../setup/#lid", '<img src="../../img/cup.png">', "[a](setup.md 'a b')"],
      broken: ["gone.md", "[the shop][shop]"],
      mended: {
        "![a](img/cup.png)": "![a](../img/cup.png)",
        '<img src="../img/cup.png">': '<img src="../../img/cup.png">',
        "setup.md#tea--cake": "setup.md#tea-cake",
        "<figure markdown>\n![a](../img/Cup.png)\n</figure>":
          "<figure markdown>\n![a](../img/cup.png)\n</figure>",
      },
    }));

  test("takes the separator of ids, and any id where the slugs are custom", async () => {
    await on("markdown_extensions: [toc: { separator: _ }]", {
      mended: { "setup.md#first-pour": "setup.md#first_pour" },
    });
    await on("markdown_extensions: [toc: { slugify: x }]", {
      works: ["setup.md#tea--cake", "setup.md#tea-cake"],
    });
  });

  test("mends no id by a guess when its configuration doesn't parse", () =>
    on("markdown_extensions:\n\t- toc: { separator: _ }", {
      works: ["setup.md#first_pour"],
      broken: ["gone.md"],
    }));

  test("knows appended definitions, redirects and headings as references", async () => {
    await on("markdown_extensions: [pymdownx.snippets: { auto_append: [parts/links.md] }]", {
      works: ["[the shop][shop]"],
      broken: ["[the shop][stall]"],
    });
    await on("plugins: [autorefs, redirects: { redirect_maps: { guide/old.md: index.md } }]", {
      works: ["[the pour][first-pour]", "../old/"],
      broken: ["[the pour][last-pour]", "../gone/"],
    });
  });

  test("spares any reference where another project's inventory may define it", async () => {
    await on("plugins: [mkdocstrings]", { works: ["[the type][float]"], broken: ["[hints][type hint]"] });
    await on("plugins: [mkdocstrings: { handlers: { python: { inventories: [objects.inv] } } }]", {
      works: ["[hints][type hint]"],
    });
  });
});

describe("MyST", () => {
  const pages = {
    "docs/guide/setup.md": `${LID}\n(brew/steeping)=\n## Wait`,
    "docs/old.rst": ".. _kettles:\n\nKettles\n=======",
  };

  test.each([
    ["conf.py", 'extensions = ["myst_parser"]'],
    ["myst.yml", "version: 1"],
    ["_toc.yml", "root: index"],
  ])("finds labels on any page, with %s", (name, config) =>
    expectLinks({ ...pages, [`docs/${name}`]: config }, "docs/guide/page.md", {
      works: ["#kettles", "brew/steeping", "setup", "/guide/setup.md#lid", "../old"],
      broken: ["#handle", "brew/pouring", "setup.md#handle"],
      mended: {
        "#brew/steepign": "#brew/steeping",
        "brew/steepign": "brew/steeping",
        "../setup/#lid": "./setup.md#lid",
      },
    }),
  );

  test("with intersphinx, reports only labels that look like the project's own", () => {
    const config = 'extensions = ["myst_parser"]\nintersphinx_mapping = {}';
    return expectLinks({ ...pages, "docs/conf.py": config }, "docs/guide/page.md", {
      works: ["#handle", "handle", "#tea.Pot"],
      broken: ["#brew/pouring"],
      mended: { "#kettels": "#kettles" },
    });
  });
});
