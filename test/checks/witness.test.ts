import { describe, expect, test } from "vitest";
import { fileSchema } from "../../src/checks/check.js";
import { describeSites } from "../../src/checks/links/describe.js";
import { parseConfig } from "../../src/config/parse.js";
import { filesOf, repositoryOf } from "../repository/in-memory.js";
import { check, each, findingsIn, FRONT, linksTo, TEAS } from "./repository.js";

const SITE = { ".vitepress/config.js": "export default {}", ...each(TEAS, (tea) => [`teas/${tea}.md`, ""]) };
const WORKING = linksTo(TEAS.map((tea) => `/teas/${tea}`));
const DEAD = linksTo(["/teas/mate", "/teas/chai", "/teas/rooibos"]);
const HEADINGS = TEAS.map((tea) => `## Hot ${tea}\n\n`).join("");

describe("a slip is an exception, and a habit is a rule", () => {
  test("dead targets among more that work are slips", async () => {
    expect(await findingsIn({ ...SITE, "a.md": WORKING + DEAD })).toHaveLength(3);
  });

  test("several with none that works are a habit, in which only a typo is reported", async () => {
    const files = { ...SITE, "a.md": DEAD + linksTo(["/teas/oloong"]) };
    expect(await findingsIn(files)).toEqual(["a.md /teas/oloong > /teas/oolong"]);
  });

  test("many links to one dead target are one fault", async () => {
    const files = { ...SITE, ...each(TEAS, (tea) => [`${tea}.md`, linksTo(["/teas/mate"])]) };
    expect(await findingsIn(files)).toHaveLength(TEAS.length);
  });

  test("capitals are a habit even where the configuration shows no code", async () => {
    const files = { ...SITE, "a.md": HEADINGS + linksTo(TEAS.map((tea) => `#Hot-${tea}`)) };
    expect(await findingsIn(files)).toEqual([]);
  });

  test("a README has no habits", async () => {
    expect(await findingsIn({ "README.md": `# A\n\n${linksTo(TEAS.map((tea) => `#${tea}`))}` })).toHaveLength(
      6,
    );
  });

  test("only its folder is read for a plain fragment, where the rules are exact", async () => {
    const files = filesOf({ ...SITE, "pots/b.md": "" });
    expect(await check(HEADINGS + linksTo(["#mate"]), {}, { files, path: "pots/a.md" })).toHaveLength(1);
    expect(files.calls).toContain("pots/b.md");
    expect(files.calls).not.toContain("teas/green.md");
  });

  test("and a prefix is a habit there too", async () => {
    const files = each(TEAS, (tea) => [`pots/${tea}.md`, HEADINGS + linksTo([`#param-${tea}`])]);
    expect(await findingsIn({ ...SITE, ...files })).toEqual([]);
  });

  test("no other language is read", async () => {
    const files = filesOf({ ...SITE, "fr/a.md": "", "de/a.md": "" });
    await check(linksTo(["/teas/mate"]), {}, { files, path: "fr/b.md" });
    expect(files.calls).toContain("fr/a.md");
    expect(files.calls).not.toContain("de/a.md");
  });
});

describe("a fix needs a witness", () => {
  const on = (...urls: string[]) => findingsIn({ "docs/a.md": FRONT + HEADINGS + linksTo(urls) });

  test("where the generator is not known", async () => {
    expect(await on("#hot-oloong")).toEqual(["docs/a.md #hot-oloong"]);
    expect(await on("#hot-oloong", "#hot-green")).toEqual(["docs/a.md #hot-oloong > #hot-oolong"]);
  });

  test("and a clear one, where the site's links disagree about capitals", async () => {
    const mixed = ["#hot-green", "#hot-black", "#hot-white", "#Hot-herbal", "#Hot-smoked"];
    expect(await on(...mixed, "#Hot-oloong")).toEqual(["docs/a.md #Hot-oloong"]);
  });

  test("and so does a finding that only spells a heading in another way", async () => {
    expect(await on("#Hot-oolong")).toEqual([]);
    expect(await on("#Hot-oolong", "#hot-green")).toEqual(["docs/a.md #Hot-oolong > #hot-oolong"]);
  });
});

describe("an excuse must be needed", () => {
  const redirected = (links: string) =>
    findingsIn({ ...SITE, _redirects: "/teas/* /shop/:splat", "a.md": links });

  test("a wildcard excuses nothing where the other links do without it", async () => {
    expect(await redirected(WORKING + linksTo(["/teas/mate"]))).toEqual(["a.md /teas/mate"]);
  });

  test("it does where they need it, or are too few to tell", async () => {
    expect(await redirected(WORKING + DEAD)).toEqual([]);
    expect(await redirected(linksTo(["/teas/mate"]))).toEqual([]);
  });

  test("so does a component", async () => {
    const on = (...urls: string[]) =>
      findingsIn({
        ...SITE,
        "a.md": `${HEADINGS}<Prices />\n\n${linksTo([...TEAS.map((tea) => `#hot-${tea}`), ...urls])}`,
      });
    expect(await on("#mate")).toEqual(["a.md #mate"]);
    expect(await on("#mate", "#chai")).toEqual([]);
  });

  test("a theme in a submodule may hold any file, and hides no typo", async () => {
    const site = {
      "hugo.toml": 'staticDir = ["static", "themes/pot/static"]',
      "themes/pot": "",
      "static/kettle.png": "",
    };
    const files = { ...site, "content/a.md": linksTo(["/logo.png", "/ketlte.png"]) };
    expect(await findingsIn(files)).toEqual(["content/a.md /ketlte.png > /kettle.png"]);
  });
});

describe("a check for one site", () => {
  const page = `# A\n\n${linksTo(["#lid"])}`;
  const files = { "mkdocs.yml": "", "docs/a.md": page, "README.md": page };

  test.each([{ generator: "mkdocs" }, { content: "docs" }])("is turned off by %j", async (entry) => {
    const sites = [{ ...entry, checks: { anchors: false } }];
    expect(await findingsIn(files, { sites })).toEqual(["README.md #lid"]);
  });

  test("is turned on", async () => {
    const settings = { checks: { anchors: false }, sites: [{ content: "docs", checks: { anchors: true } }] };
    expect(await findingsIn(files, settings)).toEqual(["docs/a.md #lid"]);
  });

  test.each([
    ["{ checks: { ankers: false } }", 'did you mean "anchors"'],
    ["{ content: docs }", "needs a `generator`"],
  ])("refuses %s", (entry, message) => {
    expect(() => parseConfig("c.yml", `sites: [${entry}]`, fileSchema)).toThrow(message);
  });
});

describe("a description of the sites", () => {
  const described = (files, settings = {}) => describeSites(repositoryOf(files), fileSchema.parse(settings));

  test("counts no link that is only excused", async () => {
    const { sites } = await described({ ...SITE, _redirects: "/teas/* /", "a.md": WORKING + DEAD });
    expect(sites).toMatchObject([{ links: 9, resolved: 6 }]);
  });

  test("names a habit once, with what to set, until that is set", async () => {
    const files = { ...SITE, "a.md": DEAD, "b.md": DEAD };
    expect((await described(files)).warnings).toEqual([
      expect.stringMatching(/^Most links into `\/teas\/` lead nowhere.* add `\/teas\/\*` to `ignore_links`/),
    ]);
    expect((await described(files, { ignore_links: ["/teas/*"] })).warnings).toEqual([]);
  });

  test("suggests the generator that the pages betray", async () => {
    const { warnings } = await described(
      each(TEAS, (tea) => [`docs/${tea}.md`, '[a]({{< relref "green" >}})']),
    );
    expect(warnings).toEqual([
      expect.stringContaining("add `{ generator: hugo, content: docs }` to `sites`"),
    ]);
  });
});
