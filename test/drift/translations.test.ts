import { describe, expect, it } from "vitest";
import { configSchema } from "../../src/config/schema.js";
import { align } from "../../src/document/align.js";
import { indexPage } from "../../src/document/index-page.js";
import { carry } from "../../src/drift/translations/carry.js";
import { findLagging } from "../../src/drift/translations/lags.js";
import { Repository } from "../../src/repository/repository.js";
import { translationsIn } from "../../src/sites/translations.js";
import { page } from "../flows/scene.js";
import { filesOf, repositoryOf } from "../repository/in-memory.js";

const CONFIG = configSchema.parse({});
const blocksOf = (...texts: string[]) => indexPage("a.md", page(...texts)).blocks;
const fence = (...lines: string[]) => ["```js", ...lines, "```"].join("\n");

describe("pairs", () => {
  const pairsIn = async (paths: string[], others = {}) => {
    const files = { ...Object.fromEntries(paths.map((path) => [path, "# A\n"])), ...others };
    return translationsIn(repositoryOf(files), CONFIG);
  };

  it.each([
    ["docs/a.md", "docs/pl/a.md", "pl"],
    ["docs/en/a.md", "docs/pt-BR/a.mdx", "pt-br"],
    ["docs/en/docs/a.md", "docs/zh-hant/docs/a.md", "zh-hant"],
    ["a.md", "a.pl.md", "pl"],
    ["a.en.md", "a.ja.md", "ja"],
    ["README.md", "README.zh-CN.md", "zh-cn"],
    ["README.md", "README_zh_CN.md", "zh-cn"],
    ["README.md", "README.en.md", "en"],
    ["docs/id/a.md", "docs/fr/id/a.md", "fr"],
    ["site/docs/a.md", "site/i18n/fr/docusaurus-plugin-content-docs/current/a.md", "fr"],
  ])("%s is the source of %s", async (source, path, language) => {
    expect(await pairsIn([source, path])).toEqual([{ source, path, language }]);
  });

  it.each([
    ["docs/user.md", "docs/user-id.md"],
    ["docs/a.md", "docs/pl-sql/a.md"],
    ["docs/a.md", "docs/v2/a.md"],
    ["docs/fr/a.md", "docs/de/a.md"],
  ])("%s and %s are no pair", async (...paths) => {
    expect(await pairsIn(paths)).toEqual([]);
  });

  it("take the main language from the site", async () => {
    const hugo = 'defaultContentLanguage = "zh"\n[languages.zh]\n[languages.en]\n';
    expect(await pairsIn(["content/a.zh.md", "content/a.en.md"], { "hugo.toml": hugo })).toEqual([
      { source: "content/a.zh.md", path: "content/a.en.md", language: "en" },
    ]);
  });

  it("take the source's folder from the site", async () => {
    const path = "i18n/fr/docusaurus-plugin-content-docs/current/a.md";
    const settings = 'export default { presets: [["classic", { docs: { path: "manual" } }]] };';
    expect(await pairsIn(["manual/a.md", path], { "docusaurus.config.js": settings })).toEqual([
      { source: "manual/a.md", path, language: "fr" },
    ]);
  });

  it("read no file where no path names a language", async () => {
    const files = filesOf({ "docs/a.md": "# A\n", "mkdocs.yml": "site_name: A\n" });
    const [head, changes] = [new Repository(files), [{ path: "docs/a.md", status: "modified" }]];
    expect(await findLagging({ head, base: head, changes, isPage: () => true }, CONFIG)).toEqual([]);
    expect(files.calls).toEqual(["list"]);
  });
});

describe("alignment", () => {
  const stretches = (a: string[], b: string[]) =>
    align(blocksOf(...a), blocksOf(...b)).map((sides) =>
      sides.map((blocks) => blocks.map(({ text }) => text).join(" + ")).join(" = "),
    );

  it("goes by literals around a translator's own note", () => {
    expect(stretches(["One.", "Set `a`.", "Two."], ["Uwaga.", "Raz.", "Ustaw `a`.", "Dwa."])).toEqual([
      "One. = Uwaga. + Raz.",
      "Set `a`. = Ustaw `a`.",
      "Two. = Dwa.",
    ]);
  });

  it("goes by headings only where their depths agree", () => {
    expect(stretches(["# A", "One.", "Two.", "## B", "Six."], ["# Ą", "Raz.", "## Bę", "Sześć."])).toEqual([
      "# A = # Ą",
      "One. + Two. = Raz.",
      "## B = ## Bę",
      "Six. = Sześć.",
    ]);
    expect(stretches(["# A", "One.", "## B"], ["# Ą", "Raz.", "### Bę"])).toHaveLength(1);
  });
});

describe("an edit is carried over", () => {
  const carried = (...texts: string[]) => carry(...texts.map((text) => blocksOf(text)[0]));

  it.each([
    ["a code span", "It is `false`.", "It is `true`.", "默认为`false`。", "默认为`true`。"],
    ["a number", "Wait 250 ms.", "Wait\n500 ms.", "等待250毫秒，v2 也一样。", "等待500毫秒，v2 也一样。"],
    ["a link", "See [it](a.md).", "See [it](b.md#c).", "见[它](a.md)。", "见[它](b.md#c)。"],
    ["a swap, in another word order", "`a` to `b`", "`b` to `c`", "`b` z `a`", "`c` z `b`"],
    ["a number that an item has too", "1. Try 1 time.", "1. Try 2 time.", "1. 试1次。", "1. 试2次。"],
    [
      "a sample with a translated comment",
      fence("// Retry", "retry(3);"),
      fence("// Retry", "retry(5);", "done();"),
      fence("// 重试", "retry(3);"),
      fence("// 重试", "retry(5);", "done();"),
    ],
    [
      "a sample in a list",
      "- Run:\n  ```\n  a\n  ```",
      "- Run:\n  ```\n  b\n  ```",
      "- 运行：\n  ```\n  a\n  ```",
      "- 运行：\n  ```\n  b\n  ```",
    ],
  ])("in %s", (_, before, after, translation, expected) => {
    expect(carried(before, after, translation)).toBe(expected);
  });

  it.each([
    ["prose changed too", "It is `false`.", "It is not `true`.", "是 `false`。"],
    ["the link is the translation's own", "[a](/en/a)", "[a](/en/b)", "[甲](/zh/a)"],
    ["only a part of a number matches", "Wait 25 ms.", "Wait 50 ms.", "等待 250 毫秒。"],
    ["the number is spelled out", "Try 3 times.", "Try 5 times.", "试三次。"],
    ["one of two alike changed", "`a` or `a`", "`a` or `b`", "`a` 或 `a`"],
    ["the translation has it twice", "Use `a`.", "Use `b`.", "用 `a`，即 `a`。"],
    ["a comma would be a decimal point", "Up to 500.", "Up to 1,000.", "Bis zu 500."],
    ["the line was translated", fence("a(1); // One"), fence("a(2); // One"), fence("a(1); // 一")],
    ["it is front matter", "---\ndate: 2020\n---", "---\ndate: 2021\n---", "---\ndate: 2020\n---"],
  ])("not where %s", (_, before, after, translation) => {
    expect(carried(before, after, translation)).toBeNull();
  });
});

describe("what lags", () => {
  const EN = page("# Title", "It is `false`.", "One two.", "The end.");
  const PL = page("# Tytuł", "To `false`.", "Raz dwa.", "Koniec.");

  async function lagging(edits, others = {}, renamed = {}) {
    const before = { "a.md": EN, "pl/a.md": PL, ...others };
    const now = Object.fromEntries(Object.entries({ ...before, ...edits }).filter(([, text]) => text));
    const changes = Object.keys(edits)
      .filter((path) => !Object.values(renamed).includes(path))
      .map((path) => ({
        path,
        previousPath: renamed[path],
        status: renamed[path] ? "renamed" : edits[path] ? "modified" : "removed",
      }));
    const sides = { head: repositoryOf(now), base: repositoryOf(before) };
    const found = await findLagging({ ...sides, changes, isPage: () => true }, CONFIG);
    return found.map(({ path, lags, remark }) =>
      [path, ...lags.map(({ lines }) => lines[0]), remark].join(" ").trim(),
    );
  }

  it("is the block that was edited, removed, or has new text after it", async () => {
    expect(await lagging({ "a.md": EN.replace("One", "Six") })).toEqual(["pl/a.md 5"]);
    expect(await lagging({ "a.md": EN.replace("One two.\n\n", "") })).toEqual(["pl/a.md 5"]);
    expect(await lagging({ "a.md": `${EN}\n## More\n\nText.\n` })).toEqual(["pl/a.md 7"]);
  });

  it("is nothing when prose is only wrapped anew, or the translation was right already", async () => {
    expect(await lagging({ "a.md": EN.replace("One two", "One\ntwo") })).toEqual([]);
    const ahead = { "pl/a.md": PL.replace("false", "true") };
    expect(await lagging({ "a.md": EN.replace("false", "true") }, ahead)).toEqual([]);
  });

  it("leaves out each block that the change brings along", async () => {
    const source = `${EN.replace("One", "Six")}\nMore.\n`;
    const [edited, added] = [PL.replace("Raz", "Sześć"), "\nWięcej.\n"];
    expect(await lagging({ "a.md": source, "pl/a.md": edited })).toEqual(["pl/a.md 7"]);
    expect(await lagging({ "a.md": source, "pl/a.md": PL + added })).toEqual(["pl/a.md 5"]);
    expect(await lagging({ "a.md": source, "pl/a.md": edited + added })).toEqual([]);
  });

  it("is a page that doesn't align, with no guess at blocks", async () => {
    const other = { "pl/a.md": page("# Tytuł", "Streszczenie.") };
    expect(await lagging({ "a.md": EN.replace("One", "Six") }, other)).toEqual([
      "pl/a.md It doesn't line up with its source, so compare the two.",
    ]);
  });

  it("is no English page whose folder only looks like a language", async () => {
    const other = { "ca/a.md": page("# Certificates", "Sign the request with your key.") };
    expect(await lagging({ "a.md": EN.replace("One", "Six") }, other)).toEqual(["pl/a.md 5"]);
  });

  it("is no fixture of a test", async () => {
    const fixtures = { "fixtures/a.md": EN, "fixtures/pl/a.md": PL };
    expect(await lagging({ "fixtures/a.md": EN.replace("One", "Six") }, fixtures)).toEqual([]);
  });

  it("is nothing that is ignored", async () => {
    const ignored = { "a.md": `---\na: b\n---\n${EN}`, "pl/a.md": `---\ndocmend: false\n---\n${PL}` };
    expect(await lagging({ "a.md": ignored["a.md"].replace("One", "Six") }, ignored)).toEqual([]);
  });

  it("is a translation whose source is deleted or moved, unless it goes along", async () => {
    expect(await lagging({ "a.md": null })).toEqual(["pl/a.md Its source is gone."]);
    const moved = { "a.md": null, "b.md": EN };
    expect(await lagging(moved, {}, { "b.md": "a.md" })).toEqual(["pl/a.md Its source moved to b.md."]);
    const both = { ...moved, "pl/a.md": null, "pl/b.md": PL };
    expect(await lagging(both, {}, { "b.md": "a.md", "pl/b.md": "pl/a.md" })).toEqual([]);
    expect(await lagging({ "a.md": null, "pl/a.md": null })).toEqual([]);
  });
});
