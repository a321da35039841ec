import { describe, expect, test } from "vitest";
import { check } from "../repository.js";
import { expectLinks, front, LID } from "./expect-links.js";

const files = { LICENSE: "", "docs/guide.md": LID, "docs/tea pot.md": LID, "src/words.txt": "" };

test("GitHub's ids are exact", () =>
  expectLinks({ "README.md": "## `--dry`\n\n## 🚀 Launch\n\n## Tea {#cup}\n\n<Quiz />\n" }, "README.md", {
    works: ["#user-content---dry", "#tea-cup", "#readme"],
    broken: ["#quiz"],
    mended: { "#dry": "#--dry", "#launch": "#-launch" },
  }));

test("a leading slash is the repository's root, and a README's links are all files", () =>
  expectLinks(files, "README.md", {
    works: ["/docs", "src/", "../../issues/1", "../tree/HEAD/src", "/api/", "coverage/index.html"],
    broken: ["/docs/gone.md", "/docs/guide.md#handle", "COPYING", "lib/", "src/gone.txt"],
    mended: { "/docs/gide.md": "/docs/guide.md", LICENCE: "LICENSE", "src/wrods.txt": "src/words.txt" },
  }));

describe("text that was meant as a link", () => {
  test("is found whatever the cause, and mended where that is clear", () =>
    expectLinks(files, "README.md", {
      works: ["[a](<docs/tea pot.md>)", "[1] (see above)", "(a)[0]", "[a]`(docs/tea pot.md)`"],
      broken: [
        ...["[a](docs/guide.md", "[a](docs/no pot.md)", "[a](https://example.com see this)"],
        ...[
          "<div>\n[a](docs/guide.md)\n</div>",
          "(Text.)\n[guide]: docs/guide.md",
          "[`a[0]`]: docs/guide.md",
        ],
        "[the guide][guide]\n\n<!--\n[guide]: docs/guide.md\n-->",
      ],
      mended: {
        "[a](docs/tea pot.md)": "[a](docs/tea%20pot.md)",
        "[the guide] (docs/guide.md)": "[the guide](docs/guide.md)",
        "(the guide)[docs/guide.md]": "[the guide](docs/guide.md)",
        "[the guide]（docs/guide.md）": "[the guide](docs/guide.md)",
      },
    }));

  test("is a link all the same to a parser that forgives it", () =>
    expectLinks({ ...files, "mkdocs.yml": "" }, "docs/page.md", { works: ["[a](tea pot.md)"] }));
});

test("a comment or a sample in an HTML block hides only its own links", async () => {
  const html = '<div>\n<!-- <a href="a.md"> -->\n<pre><a href="b.md"></pre>\n<a href="c.md">c</a>\n</div>';
  expect(await check(html)).toMatchObject([{ line: 4 }]);
});

describe("on a page with components", () => {
  const on = (body: string, targets) =>
    expectLinks({ "docs/pot.mdx": `${front("title: Pot")}\n${body}\n` }, "docs/pot.mdx", targets);

  test.each(["<Options />", "{{< list-pages >}}", "{% for pot in pots %}\n## A\n{% endfor %}"])(
    "any id may come from %j",
    (body) => on(body, { works: ["#handle"] }),
  );

  test.each(["New <Badge /> here.", "<Note>\n\nText.\n\n</Note>", "<Rule />\n\n<Rule />\n\n<Rule />"])(
    "none comes from %j",
    (body) => on(body, { broken: ["#handle"] }),
  );

  test("one may come from what a component is given", () =>
    on('<Option flag="handle">\n\nText.\n\n</Option>', { works: ["#option-handle"], broken: ["#spout"] }));
});

test("a fix prefers the anchor that stands before a heading", () =>
  expectLinks({ "README.md": '<a name="care"></a>\n\n## Clean the pot\n' }, "README.md", {
    mended: { "[Clean the pot](#washing)": "[Clean the pot](#care)" },
  }));

test.each(["docs/release-notes/2.0.md", "blog/2024/old.md"])(
  "a sample in %s may be broken on purpose",
  async (path) => {
    const source = 'It printed:\n\n```json\n{"a" 1}\n```';
    expect(await check(source, {}, { path })).toMatchObject([]);
    expect(await check(source)).toMatchObject([{ metric: "check:data" }]);
  },
);
