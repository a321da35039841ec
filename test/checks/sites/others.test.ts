import { describe, expect, test } from "vitest";
import { check } from "../repository.js";
import { expectLinks, front, LID } from "./expect-links.js";

describe("Hugo", () => {
  const site = {
    "hugo.toml": 'baseURL = "https://example.com/tea/"\n[permalinks]\nposts = "/:year/:slug/"',
    "content/guide/_index.md": front("title: Guide"),
    "content/guide/setup.md": `${LID}\n## Leaves {##compost}\n\n## Use \`pour()\` _now_`,
    "content/guide/moved.md": front("slug: other\naliases: [/old/]"),
    "content/guide/bundle/index.md": LID,
    "content/guide/bundle/cup.png": "",
    "content/posts/one.md": '+++\ntitle = "First Post"\ndate = 2024-03-04\n+++\n',
  };

  test("follows slugs, aliases, permalinks, bundles and `ref`", () =>
    expectLinks(site, "content/guide/page.md", {
      works: [
        ...[
          "../setup/#compost",
          "/tea/old/",
          "/tea/2024/first-post/",
          "../bundle/cup.png",
          "/tea/tags/green/",
        ],
        ...['{{< ref "one.md" >}}', '{{< relref "/guide/setup#lid" >}}', '{{% ref "bundle" %}}#lid'],
      ],
      broken: ["/tea/guide/gone/", '{{< ref "gone.md" >}}', '{{< relref "setup" >}}#handle'],
      mended: {
        "/tea/guide/moved/": "/tea/guide/other/",
        "/guide/setup/": "/tea/guide/setup/",
        "./setup.html": "../setup/",
        '{{< ref "steup.md" >}}': '{{< ref "setup.md" >}}',
      },
    }));

  test("lets a theme add the base", () =>
    expectLinks({ ...site, "hugo.toml": `theme = "x"\n${site["hugo.toml"]}` }, "content/guide/page.md", {
      works: ["/guide/setup/"],
    }));

  test("takes a word that many pages link to for a keyword of the site's link hook", async () => {
    const glossary = (count: number) =>
      Object.fromEntries(Array.from({ length: count }, (_, n) => [`content/${n}/a.md`, "[term](g)"]));
    await expectLinks({ ...site, ...glossary(1) }, "content/guide/page.md", { broken: ["g"] });
    await expectLinks({ ...site, ...glossary(5) }, "content/guide/page.md", { works: ["g"] });
  });
});

describe("Jekyll", () => {
  const site = {
    "_config.yml": "baseurl: /tea\npermalink: pretty\ncollections: { docs: { permalink: /manual/:path/ } }",
    "guide/setup.md": front("redirect_from: /old/"),
    "guide/moved.md": front("permalink: /there/"),
    "_docs/brewing.md": front("title: Brewing"),
    "_posts/2024-03-04-first.md": front("categories: [News]"),
  };

  test("mends a plain link with a file's path only where the build rewrites those", async () => {
    await expectLinks(site, "guide/page.md", { mended: { "brewing.md": "../_docs/brewing.md" } });
    await expectLinks({ ...site, Gemfile: 'gem "jekyll"' }, "guide/page.md", { broken: ["brewing.md"] });
  });

  test("follows permalinks, collections, posts and Liquid's tags", () =>
    expectLinks(site, "guide/page.md", {
      works: [
        ...["/tea/there/", "/tea/old/", "/tea/news/2024/03/04/first/", "{% post_url 2024-03-04-first %}"],
        ...["{{ '/manual/brewing/' | relative_url }}", "{{ site.baseurl }}/guide/setup/#lid"],
      ],
      broken: [
        "{% link _docs/gone.md %}",
        "{% link _docs/brewing.md %}#handle",
        "{{ '/manual/gone/' | relative_url }}",
      ],
      mended: {
        "/guide/setup/": "/tea/guide/setup/",
        "{% link _docs/brweing.md %}": "{% link _docs/brewing.md %}",
        "{% link _docs/brewing.md %}#lids": "{% link _docs/brewing.md %}#lid",
      },
    }));

  test.each(["{% endraw %}", "{%- endraw -%}"])("closes a fence that follows %s on its line", async (tag) => {
    const source = `\`\`\`liquid\n{% raw %}{{ a }}\n${tag}\`\`\`\n\nThen.\n\n\`\`\`sh\nls\n\`\`\``;
    expect(await check(source, site, { path: "guide/page.md" })).toEqual([]);
  });
});

test("mdBook serves `.html`, its redirects, and included headings", () => {
  const files = {
    "book/book.toml": '[output.html.redirect]\n"/old.html" = "guide/setup.html"',
    "book/src/guide/README.md": LID,
    "book/src/guide/setup.md": `${LID}\n{{#include ../../more.md}}`,
    "book/more.md": "## Included",
  };
  return expectLinks(files, "book/src/guide/page.md", {
    works: ["setup.html#lid", "setup.md#included", "index.html", "../old.html", "../print.html"],
    broken: ["gone.html", "setup.md#handle"],
    mended: { "../setup/": "./setup.html" },
  });
});

test("DocFX has tabs and includes, and shares its host with other sites", () => {
  const files = {
    "docfx.json": '{ "metadata": [{ "dest": "api" }] }',
    "guide/setup.md": `${LID}\n[!INCLUDE [more](../more.md)]`,
    "more.md": "## Included",
  };
  return expectLinks(files, "guide/page.md", {
    works: ["#tab/linux", "setup.md#included", "../api/Tea.Pot.html", "/azure/kettles"],
    broken: ["gone.md", "setup.md#handle"],
  });
});

describe("a generator that is not known", () => {
  const pages = Object.fromEntries(
    ["Green", "black", "white", "oolong", "herbal"].map((name) => [`site/content/01-teas/${name}.md`, LID]),
  );
  const index = ["green", "black", "white", "oolong", "herbal"]
    .map((name) => `[a](/docs/teas/${name})`)
    .join("\n");

  test("is revealed by its links", () =>
    expectLinks({ ...pages, "site/content/index.md": index }, "site/content/page.md", {
      works: ["/docs/teas/green#lid", "/pricing", "/docs/api/kettle"],
      broken: ["/docs/teas/gone", "/docs/teas/black#handle"],
      mended: { "/docs/teas/balck": "/docs/teas/black" },
    }));

  test("may serve any version of a page", () => {
    const older = { "site/old/teas/black.md": "## Handle", "site/old/teas/smoked.md": LID };
    return expectLinks(
      { ...pages, ...older, "site/content/index.md": index.replaceAll("/docs", "") },
      "site/content/page.md",
      {
        works: ["/teas/black#handle", "/teas/smoked"],
        broken: ["/teas/black#spout", "/teas/gone"],
      },
    );
  });

  test("may make ids in a way of its own, which its pages' links show", async () => {
    const linking = (id: string) =>
      Object.fromEntries(
        Array.from({ length: 12 }, (_, n) => [`docs/${n}.md`, `${front("a: b")}\n[a](#${id})`]),
      );
    const page = { "docs/page.md": front("a: b") };
    await expectLinks({ ...linking("Lid"), ...page }, "docs/page.md", { works: ["#Lid"] });
    await expectLinks({ ...linking("lid"), ...page }, "docs/page.md", { mended: { "#Lid": "#lid" } });
  });

  test("may be served from the root, as docsify is", () =>
    expectLinks({ ".nojekyll": "", "index.html": "", "docs/page.md": "## Tea & cake" }, "docs/page.md", {
      works: ["#tea-cake"],
    }));

  test("is shown by syntax that GitHub lacks, unless that is a sample", async () => {
    const on = (text: string, targets) =>
      expectLinks({ "docs/page.md": `## Tea & cake\n\n${text}\n` }, "docs/page.md", targets);
    await on("!!! note\n    Hot.", { works: ["#tea-cake"], broken: ["#handle"] });
    await on("(lid)=\n## Lid", { works: ["#handle", "#lid"] });
    await on("```md\n!!! note\n```", { mended: { "#tea-cake": "#tea--cake" } });
  });

  test("is not guessed from one link", () =>
    expectLinks(pages, "site/content/page.md", { works: ["/docs/teas/gone"] }));
});

test("a rule that explains few of a site's links is not applied to them", () => {
  const links = ["a", "b", "c", "d", "e"].map((name) => `[a](/guide/v-${name})`).join("\n");
  const files = { ".vitepress/config.js": "export default {}", "guide/setup.md": links };
  return expectLinks(files, "guide/page.md", {
    works: ["/guide/gone"],
    broken: ["gone.md"],
    mended: { "/guide/steup": "/guide/setup" },
  });
});
