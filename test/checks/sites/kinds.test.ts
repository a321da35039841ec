// Small sites, each of a kind on which the checks were once wrong, with all that they should find there.
import { expect, test } from "vitest";
import { each, findingsIn, FRONT, linksTo, TEAS } from "../repository.js";

const teasIn = (folder: string, ending = "md") => each(TEAS, (tea) => [`${folder}${tea}.${ending}`, FRONT]);
const routes = (prefix: string, ...more: string[]) => linksTo([...TEAS, ...more].map((tea) => prefix + tea));
const vitepress = (settings = "") => ({ ".vitepress/config.mjs": `export default { ${settings} }` });
const docsify = { "docs/index.html": "<script>window.$docsify = {}</script>", "docs/.nojekyll": "" };
const languages = {
  "hugo.yaml": "languages: { en: { contentDir: content/en }, pl: { contentDir: content/pl } }",
};
const fence = (info: string, text: string) => `\`\`\`${info}\n${text}\n\`\`\`\n`;
const LOST_COMMA = "brew({\n  leaves: 2\n  water: 1,\n})";

const SITES: Record<string, [files: Record<string, string>, ...findings: string[]]> = {
  "Nextra and Fumadocs take `[#id]` for a heading's id": [
    {
      "content/a.mdx": `## How hot [#heat]\n\n## Heats\n\n## Steeping\n\n${linksTo(["#heat", "#stepeing"])}`,
    },
    "content/a.mdx #stepeing > #steeping",
  ],
  "Nextra's `page.mdx` is its folder's page, whose URL has no slash at its end": [
    {
      ...each(TEAS, (tea) => [`app/teas/${tea}/page.mdx`, "## Steeping"]),
      "app/teas/pot/page.mdx": routes("./", "oloong") + linksTo(["./green#steeping", "./black#stepeing"]),
    },
    "app/teas/pot/page.mdx ./oloong > ./oolong",
    "app/teas/pot/page.mdx #stepeing > #steeping",
  ],
  "Fumadocs leaves a folder in parentheses out of the route": [
    { ...teasIn("content/docs/(teas)/", "mdx"), "content/docs/a.mdx": routes("/docs/", "oloong") },
    "content/docs/a.mdx /docs/oloong > /docs/oolong",
  ],
  "Nuxt Content leaves out the numbers that order its pages": [
    {
      ...each(TEAS, (tea) => [`content/1.teas/${TEAS.indexOf(tea)}.${tea}.md`, FRONT]),
      "content/index.md": FRONT + routes("/teas/", "oloong"),
    },
    "content/index.md /teas/oloong > /teas/oolong",
  ],
  "Rspress serves a page with `.html` or without, and `public` at the root": [
    {
      ...teasIn("docs/en/teas/", "mdx"),
      "docs/public/kettle.png": "",
      "docs/en/a.mdx":
        routes("/teas/") + linksTo(["/teas/green.html", "/teas/oloong.html", "/kettle.png", "/ketlte.png"]),
    },
    "docs/en/a.mdx /teas/oloong.html > /teas/oolong.html",
    "docs/en/a.mdx /ketlte.png > /kettle.png",
  ],
  "GitBook sets a heading's id with an empty link, names a folder's README by the folder, and hides its images":
    [
      {
        ".gitbook.yaml": "root: ./",
        ".gitbook/assets/tea pot (1).png": "",
        "SUMMARY.md": linksTo(["teas/README.md", "teas/green.md", "teas/geren.md"]),
        "teas/README.md": '## How hot <a href="#heat" id="heat"></a>\n\n## Steeping',
        "teas/green.md": [
          "![a](<../.gitbook/assets/tea pot (1).png>) ![a](../.gitbook/assets/kettle.png)",
          '{% content-ref url="./" %}\n[.](./)\n{% endcontent-ref %}',
          linksTo(["./#heat", "./#steeping", "./#pouring"]),
        ].join("\n\n"),
      },
      "SUMMARY.md teas/geren.md > teas/green.md",
      "teas/green.md ../.gitbook/assets/kettle.png",
      "teas/green.md #pouring",
    ],
  "a README that lies among a site's pages may be written for GitHub": [
    { "docs/_config.yml": "", "docs/style.md": "", "docs/lint/README.md": linksTo(["/docs/style.md"]) },
  ],
  "the links of an included file start from the page that includes it": [
    {
      "mkdocs.yml": "",
      "docs/pot.md": "",
      "docs/teas/a.md": "{!./samples/notes/told.md!}",
      ...each(["told", "untold"], (name) => [`samples/notes/${name}.md`, linksTo(["../pot.md"])]),
      "docs/b.md": linksTo(["pot.md"]),
    },
    "samples/notes/untold.md ../pot.md > ../../docs/pot.md",
  ],
  "a section that two pages lack is added by the build": [
    { ...vitepress(), ...each(["a", "b"], (name) => [`${name}/index.md`, `# A\n\n${linksTo(["#types"])}`]) },
  ],
  "git ignores the page that would have the route": [
    {
      "astro.config.mjs": "export default { integrations: [starlight({})] }",
      ...teasIn("src/content/docs/teas/"),
      "src/content/docs/teas/.gitignore": "mate.mdx",
      "src/content/docs/a.md": routes("/teas/", "mate", "chai"),
    },
    "src/content/docs/a.md /teas/chai",
  ],
  "a namesake is no fix for a route that several pages use": [
    {
      ...vitepress(),
      ...teasIn("teas/"),
      "shop/mate.md": "",
      ...each(["a", "b"], (name) => [`${name}.md`, routes("/teas/", "mate")]),
    },
    "a.md /teas/mate",
    "b.md /teas/mate",
  ],
  "a link above a book's top leads to another book on its host": [
    { "book/book.toml": "", "book/src/teas/a.md": linksTo(["../../teas/mate.md", "chai.md"]) },
    "book/src/teas/a.md chai.md",
  ],
  "Eleventy may part a heading's words at a capital": [
    {
      "src/a.md": `${FRONT}## Hot tea\n\n## The TeaPot\n\n## A TeaCup\n\n${linksTo(["#hot-tea", "#a-teacup", "#the-tea-pot"])}`,
    },
  ],
  "Eleventy reads a page's path from the top, and shows what `set` keeps as a sample": [
    {
      ...teasIn("src/teas/"),
      "src/teas/a.md": `${FRONT}{% set code %}\n[a](mate.md)\n{% endset %}\n${linksTo(["./teas/green.md", "chai.md"])}`,
    },
    "src/teas/a.md chai.md",
  ],
  "a folder that the build fetches may hold a namesake": [
    { "mkdocs.yml": "", "docs/CONTRIBUTING.md": "", "docs/help/a.md": linksTo(["../pot/CONTRIBUTING.md"]) },
  ],
  "a route in the configuration's menu is one that the build makes": [
    {
      "hugo.yaml": "menu: { main: [ { url: /teas/mate } ] }",
      ...teasIn("content/teas/"),
      "content/a.md": routes("/teas/", "mate/", "chai"),
    },
    "content/a.md /teas/chai",
  ],
  "Hugo renders the Markdown of a shortcode in an HTML block": [
    {
      "hugo.toml": "",
      "content/a.md": "<div>\n{{% card %}}\n[a](https://example.com)\n{{% /card %}}\n</div>",
    },
  ],
  "a preprocessor of mdBook may define a label": [
    {
      "book.toml": "[preprocessor.labels]",
      "src/a.md": "[The pots][pots], [a tea][teas], [a kettle][ketlte]\n\n[pot]: a.md\n[kettle]: a.md",
    },
    "src/a.md [ketlte] > kettle",
  ],
  "the page's title is no fix for a section that is gone": [
    { "a.md": "# Green tea\n\n## Hot water", "b.md": "[Green tea](a.md#lid) [Hot water](a.md#spout)" },
    "b.md #lid",
    "b.md #spout > #hot-water",
  ],
  "a fix keeps to the id that the author set in a heading": [
    { "README.md": '## <a name="steeping">🍵 Steeping</a>\n\n[a](#stepeing)' },
    "README.md #stepeing > #steeping",
  ],
  "links to folders show that a missing one is a slip": [
    { ...each(TEAS, (tea) => [`${tea}/main.go`, ""]), "docs/a.md": routes("../", "mate") },
    "docs/a.md ../mate",
  ],
  "Docusaurus takes an id from a comment with spaces around it": [
    { "docusaurus.config.js": "export default {}", "docs/a.md": "## Boil { /*#step:-1*/ }\n\n[a](#step:-1)" },
  ],
  "Docusaurus can keep number prefixes": [
    {
      "docusaurus.config.js":
        "export default { presets: [['classic', { docs: { numberPrefixParser: false } }]] }",
      ...teasIn("docs/01-teas/"),
      "docs/a.md": linksTo(["/docs/01-teas/green", "/docs/teas/black"]),
    },
    "docs/a.md /docs/teas/black > /docs/01-teas/black",
  ],
  "Docsify starts links at the top, and a fix would break this one on GitHub": [
    { ...docsify, ...teasIn("docs/teas/"), "docs/teas/a.md": linksTo(["teas/green.md", "black.md"]) },
    "docs/teas/a.md black.md",
  ],
  "Docsify's menu is no partial": [
    { ...docsify, ...teasIn("docs/"), "docs/_sidebar.md": linksTo(["green.md", "oloong.md"]) },
    "docs/_sidebar.md oloong.md > oolong.md",
  ],
  "Zola's `@/` is its content folder": [
    {
      "content/teas/green.md": "+++\n+++\n\n## Steeping",
      "content/teas/a.md": `+++\n+++\n\n${linksTo(["@/teas/green.md#steeping", "@/teas/geren.md", "@/teas/green.md#pouring"])}`,
    },
    "content/teas/a.md @/teas/geren.md > @/teas/green.md",
    "content/teas/a.md #pouring",
  ],
  "a file that the site doesn't publish is no fix": [
    {
      "CONTRIBUTING.md": "",
      "site/content/a.md": FRONT + linksTo(["./CONTRIBUTING.md", "b.md"]),
      "site/content/b.md": FRONT,
    },
    "site/content/a.md ./CONTRIBUTING.md",
  ],
  "another version's page is no fix": [
    { "mkdocs.yml": "", "docs/v1/old.md": "", "docs/v2/a.md": linksTo(["old.md"]) },
    "docs/v2/a.md old.md",
  ],
  "GitHub shows a folder with its README": [
    { "README.md": linksTo(["teas#steeping", "teas/#stepeing"]), "teas/README.md": "## Steeping" },
    "README.md #stepeing > #steeping",
  ],
  "Eleventy's relative routes vouch for each other": [
    { ...teasIn("src/teas/"), "src/use/a.md": FRONT + routes("../teas/", "mate") },
    "src/use/a.md ../teas/mate",
  ],
  "`relref` works without Hugo's configuration": [
    {
      ...teasIn("docs/"),
      "docs/a.md": FRONT + linksTo([...TEAS, "oloong"].map((tea) => `{{< relref "${tea}" >}}`)),
    },
    "docs/a.md oloong > oolong",
  ],
  "a placeholder for the version is part of the base": [
    { ...each(TEAS, (tea) => [`${tea}.md`, ""]), "a.md": routes("/docs/{{version}}/", "oloong") },
    "a.md /docs/{{version}}/oloong > /docs/{{version}}/oolong",
  ],
  "a folder may be served under another name": [
    {
      ...teasIn("content/docs/"),
      "content/posts/first.md": FRONT + routes("/docs/") + linksTo(["/post/first"]),
    },
  ],
  "a missing page that several others link to is fetched by the build": [
    {
      ...teasIn("content/teas/"),
      ...each(["a", "b"], (name) => [`content/${name}.md`, routes("/teas/", "mate")]),
    },
  ],
  "a rewrite takes only the ending that it names": [
    {
      ...teasIn("content/docs/"),
      "next.config.js": "export default { rewrites: () => [{ source: '/docs/:path*.md' }] }",
      "content/a.md": routes("/docs/", "mate"),
    },
    "content/a.md /docs/mate",
  ],
  "Hugo's content adapter hides no typo": [
    {
      "hugo.toml": "",
      ...teasIn("content/teas/"),
      "content/teas/_content.gotmpl": "",
      "content/teas/kettle.png": "",
      "content/teas/a.md": `${routes("/teas/", "oloong")}\n![a](../ketlte.png)`,
    },
    "content/teas/a.md /teas/oloong > /teas/oolong",
    "content/teas/a.md ../ketlte.png > ../kettle.png",
  ],
  "Hugo's languages share images": [
    {
      ...languages,
      ...each(TEAS, (tea) => [`content/en/${tea}/${tea}.svg`, ""]),
      ...each(TEAS, (tea) => [`content/pl/${tea}/index.md`, `![a](${tea}.svg)`]),
      "content/pl/mate/index.md": "![a](mate.svg)",
    },
    "content/pl/mate/index.md mate.svg",
  ],
  "a page that is not translated may fall back on the original": [
    { ...languages, ...teasIn("content/en/teas/"), "content/pl/teas/a.md": routes("../") },
  ],
  "Hugo fills in a shortcode before it reads definitions": [
    {
      "hugo.toml": "",
      "content/a.md": "[a][a] [b][b]\n\n[a]: /{{< param version >}}.zip\n[b]: https://example.com",
    },
  ],
  "a hook makes ids with a prefix": [
    {
      "mkdocs.yml": "hooks: [ids.py]",
      "docs/b.md": "## Settings",
      "docs/a.md": routes("b.md#tea.") + linksTo(["b.md#settings"]),
    },
  ],
  "a site's own slugify keeps capitals": [
    {
      ...vitepress("markdown: { anchor: { slugify } }"),
      "a.md": TEAS.map((tea) => `## Hot ${tea}\n\n[a](#Hot-${tea})`).join("\n\n"),
    },
  ],
  "a component whose source makes no id excuses none": [
    {
      ...vitepress(),
      ".vitepress/Clip.vue": "<template><a>Watch</a></template>",
      "a.md": "# A\n\n<Clip />\n\n[a](#lid)",
    },
    "a.md #lid",
  ],
  "a component whose source has headings excuses any": [
    {
      ...vitepress(),
      ".vitepress/Clip.vue": "<template><h2>Lid</h2></template>",
      "a.md": "# A\n\n<Clip />\n\n[a](#lid)",
    },
  ],
  "a title from front matter hides no fragment": [
    { ...vitepress(), "a.md": "# {{ $frontmatter.title }}\n\n## Steeping\n\n[a](#stepeing)" },
    "a.md #stepeing > #steeping",
  ],
  "VitePress adds `.html` to an ending that it doesn't know": [
    { ...vitepress(), "public/a.brew": "", "public/a.pdf": "", "a.md": linksTo(["/a.brew", "/a.pdf"]) },
    "a.md /a.brew",
  ],
  "VitePress rewrites with an unnamed group": [
    {
      ...vitepress("rewrites: { 'parts/:name/(.*)': ':name/index.md' }"),
      "parts/lid/x.md": "",
      "a.md": linksTo(["/lid/"]),
    },
  ],
  "VitePress rewrites with a wildcard before a name": [
    {
      ...vitepress("rewrites: { 'all/:rest*/:page': ':page' }"),
      ...teasIn("all/teas/"),
      "a.md": linksTo(["/green", "/all/teas/black"]),
    },
    "a.md /all/teas/black > /black",
  ],
  "a plugin of Starlight writes pages": [
    {
      "astro.config.mjs": "export default { integrations: [starlight({ plugins: [openApi()] })] }",
      "src/content/docs/api/keys.md": FRONT + linksTo(["/api/", "/api/operations/brew/"]),
    },
  ],
  "a notebook's cell sets a label": [
    {
      "myst.yml": "",
      "a.md": "# A\n\n[a](#tbl:teas)",
      "b.ipynb": '{ "source": [\n  "#| label: tbl:teas\\n",\n  "x"\n] }',
    },
  ],
  "intersphinx hides neither the project's folders nor its headings": [
    {
      "conf.py": 'extensions = ["myst_parser"]\nintersphinx_mapping = {}',
      "teas/green.md": "",
      "a.md": `## Warm the pot\n\n${linksTo(["teas/mate", "#rinse-the-pot", "#context-managers"])}`,
    },
    "a.md teas/mate",
    "a.md #rinse-the-pot",
  ],
  "a snippet's scissors have any length": [
    {
      "mkdocs.yml": "markdown_extensions: [pymdownx.snippets]",
      "b.md": "## Lid",
      "docs/a.md": '# A\n\n-8<- "b.md"\n\n[a](#lid) [b](#rim)',
    },
    "docs/a.md #rim",
  ],
  "an included file is missing": [
    {
      "mkdocs.yml": "plugins: [include-markdown]\nmarkdown_extensions: [pymdownx.snippets]",
      "docs/parts/safety.md": "",
      "src/brew.py": "",
      "docs/a.md": `{% include-markdown "./parts/safty.md" %}\n\n${fence("py", '--8<-- "src/brew.py"\n--8<-- "src/pour.py"')}`,
    },
    "docs/a.md ./parts/safty.md",
    "docs/a.md src/pour.py",
  ],
  "an include that is only shown, or that nothing reads, is not missing": [
    {
      "book.toml": "",
      "src/a.md": `\`{{#include a.rs}}\`\n\n${fence("rust", "\\{{#include b.rs}}")}\n${fence("md", "{{#include c.rs}}")}\n--8<-- "d.rs"`,
    },
  ],
  "a sample may be marked for other tools to skip": [
    {
      "a.md": [
        `<!-- eslint-skip -->\n\n${fence("js", LOST_COMMA)}`,
        `<!-- prettier-ignore -->\n${fence("js", LOST_COMMA)}`,
        fence('js test="skip"', LOST_COMMA),
        fence("js ignore", LOST_COMMA),
        fence('js title="skip.js"', LOST_COMMA),
      ].join("\n"),
    },
    "a.md leaves: 2 > 2,",
  ],
  "a full stop stands for a comma": [
    { "a.md": fence("js", "brew({\n  pot: {\n    teas: [1, 2].\n  },\n});") },
    "a.md teas: [1, 2].",
  ],
  "TOML lists the choices": [{ "a.md": fence("toml", "lid = true / false # either") }],
};

test.each(Object.entries(SITES))("%s", async (_, [files, ...findings]) => {
  expect(await findingsIn(files)).toEqual(findings);
});
