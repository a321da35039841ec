import { describe, test } from "vitest";
import { expectLinks, front, LID } from "./expect-links.js";

describe("Docusaurus", () => {
  const site = {
    "web/docusaurus.config.ts": `
      const config: Config = {
        baseUrl: "/tea/",
        presets: [["classic", { docs: { path: "../docs" } } satisfies Options]],
        plugins: [["@docusaurus/plugin-client-redirects", { redirects: [{ from: ["/docs/old"], to: "/" }] }]],
      };
      export default config;`,
    "docs/guide/setup.md": LID,
    "docs/guide/named.md": front("id: kettle"),
    "docs/guide/moved.md": front("slug: /top"),
    "docs/02-ware/01-teapot.md": "## Water (litres) ?\n\n## Spout {#nose}",
    "web/blog/2024-03-04-first.md": LID,
    "web/src/pages/about.tsx": "",
    "web/static/img/cup.png": "",
  };

  test("follows ids, slugs, number prefixes, the blog, pages, redirects and the base", () =>
    expectLinks(site, "docs/guide/page.md", {
      works: [
        ...["kettle", "/docs/top#lid", "/tea/docs/guide/setup", "/docs/ware/teapot#nose", "guide/setup.md"],
        ...["/blog/2024/03/04/first", "/about", "/docs/old", "/docs/category/ware", "/img/cup.png"],
      ],
      broken: ["/docs/guide/gone", "setup#handle", "![a](/img/gone.png)", '<Link to="/docs/gone">a</Link>'],
      mended: {
        named: "kettle",
        "/docs/guide/moved": "/docs/top",
        "/docs/ware/taepot": "/docs/ware/teapot",
        "/docs/ware/teapot#water-litres": "/docs/ware/teapot#water-litres-",
        "/docs/ware/teapot#spout": "/docs/ware/teapot#nose",
        "<img src={useBaseUrl('/cup.png')} />": "<img src={useBaseUrl('/img/cup.png')} />",
      },
    }));

  test("serves the last release at the top, and a missing translation from the default language", () => {
    const files = {
      "docusaurus.config.js": "module.exports = {};",
      "versions.json": '["2.0", "1.0"]',
      "docs/new.md": LID,
      "versioned_docs/version-2.0/pot.md": LID,
      "versioned_docs/version-1.0/urn.md": LID,
    };
    return expectLinks(files, "i18n/fr/docusaurus-plugin-content-docs/current/page.md", {
      works: ["/docs/next/new", "/docs/pot#lid", "/fr/docs/1.0/urn", "./new.md"],
      broken: ["/docs/next/gone", "/docs/pot#handle"],
    });
  });
});

describe("VitePress", () => {
  const site = {
    "docs/.vitepress/config.mts": `export default defineConfig({
      base: "/tea/", rewrites: { "parts/:name/doc.md": "api/:name.md" } })`,
    "docs/guide/index.md": LID,
    "docs/guide/setup.md": `${LID}\n## 2. Brew v1.5\n\n<!--@include: ../_more.md-->`,
    "docs/_more.md": "## Included",
    "docs/parts/spout/doc.md": LID,
    "docs/public/cup.png": "",
  };

  test("follows routes, rewrites, includes and its own ids", () =>
    expectLinks(site, "docs/guide/page.md", {
      works: ["setup", "./setup.html#lid", "/guide/", "/guide/setup.md#included", "/api/spout", "/cup.png"],
      broken: ["/guide/gone", "/guide/gone.md", "gone", "setup#handle"],
      mended: { "setup#2-brew-v15": "setup#_2-brew-v1-5", "/guide/steup": "/guide/setup" },
    }));

  test("adds the base to a Markdown link, and not to one in HTML", () =>
    expectLinks(site, "docs/guide/page.md", {
      works: ['<a href="/tea/guide/setup">a</a>'],
      mended: { "/tea/guide/setup": "/guide/setup" },
    }));
});

test("Starlight wants the base, makes slugs of names, and falls back on the default language", () => {
  const files = {
    "astro.config.mjs": `export default defineConfig({ base: "/tea", redirects: { "/old": "/" },
      integrations: [starlight({ locales: { root: {}, fr: {} } })] })`,
    "src/content/docs/guide/setup.mdx": front("title: Setup"),
    "src/content/docs/guide/Green Tea v1.2.md": front("title: Green"),
    "src/content/docs/guide/moved.md": front("slug: top"),
    "src/pages/shop/[item].astro": "",
    "public/cup.png": "",
  };
  return expectLinks(files, "src/content/docs/guide/page.md", {
    works: [
      ...["../setup/#lid", "/tea/guide/green-tea-v12/", "/tea/fr/guide/setup/#_top", "/tea/old/"],
      ...["/tea/shop/urn", "/tea/cup.png"],
    ],
    broken: [
      "/tea/guide/gone/",
      "<Aside>See [a](/tea/guide/gone/).</Aside>",
      "/tea/fr/guide/gone/",
      "/tea/fr/guide/setup/#handle",
    ],
    mended: { "/guide/setup/": "/tea/guide/setup/", "setup/": "../setup/", "/tea/guide/moved/": "/tea/top/" },
  });
});

test("Mintlify has its own ids, redirects, and pages made from OpenAPI", () => {
  const files = {
    "docs.json": JSON.stringify({
      navigation: { openapi: "api.json" },
      redirects: [{ source: "/guide/old/:slug*", destination: "/" }],
    }),
    "guide/setup.mdx":
      '## robots.txt\n\n## Twice\n\n## Twice\n\n<ParamField path="heat" />\n\n<Step title="Boil it">',
  };
  return expectLinks(files, "guide/page.mdx", {
    works: [
      "/guide/setup#twice-2",
      "setup#param-heat",
      "setup#boil-it",
      "/guide/old/a",
      "/api-reference/pots",
    ],
    broken: ["/guide/gone", "setup#handle", '<Card href="/guide/gone" />'],
    mended: { "/guide/setup#robotstxt": "/guide/setup#robots-txt" },
  });
});
