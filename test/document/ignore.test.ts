import { expect, test } from "vitest";
import { ignoreDirectives, protectedBlocks } from "../../src/document/ignore.js";
import { indexPage } from "../../src/document/index-page.js";

const NEXT = "<!-- docmend-ignore -->";
const START = "<!-- docmend-ignore-start -->";
const END = "<!-- docmend-ignore-end -->";

test.each([
  ["the next block", `open\n\n${NEXT}\n\nkept\n\nopen`],
  ["the next block, with no blank line", `open\n${NEXT}\n- kept\n- kept\n\nopen`],
  ["the next block, in MDX", "open\n{/* docmend-ignore */}\nkept\n\nopen"],
  ["the next block, with a reason", "<!-- docmend-ignore: old on purpose -->\nkept\n\nopen"],
  ["the next block, from a comment of several lines", "<!--\ndocmend-ignore\n-->\nkept\n\nopen"],
  ["the next block, past another comment", `${NEXT}\n<!-- prettier-ignore -->\nkept\n\nopen`],
  ["a range", `open\n\n${START}\n# kept\n\nkept\n${END}\n\nopen`],
  ["a range, in MDX", "{/* docmend-ignore-start */}\nkept\n\nkept\n{/*docmend-ignore-end*/}\nopen"],
  ["a range that never ends", `open\n\n${START}\n\nkept\n\nkept`],
  ["nothing after a stray end", `open\n\n${END}\n\nopen`],
  ["the list that holds it", `- kept\n  ${NEXT}\n- kept\n\nopen`],
  ["a whole container", `${NEXT}\n::::tip\nkept\n:::note\nkept\n:::\nkept\n::::\nopen`],
  ["a whole element", `${NEXT}\n<Tabs>\n    <Tab>\n    kept\n    </Tab>\n    kept\n</Tabs>\nopen`],
  ["a whole shortcode", `${NEXT}\n{{< tab >}}\nkept\n{{< /tab >}}\nopen`],
  ["a whole Liquid tag", `${NEXT}\n{% raw %}\nkept\n{% endraw %}\nopen`],
  ["only the tag that closes itself", `${NEXT}\n<Tab kept />\nopen\n</Tab>`],
  ["only the directive that is never closed", `${NEXT}\n::: kept.module\n\nopen\n\n:::tip\nopen\n:::`],
  ["the page, from YAML", "---\ndocmend: false # old\n---\nkept\n\nkept"],
  ["the page, from TOML", "+++\ndocmend = false\n+++\nkept"],
  ["nothing from other front matter", "---\ndocmend: true\nother:\n  docmend: false\n---\nopen"],
  ["nothing from a fence", `\`\`\`md\n${START}\n\`\`\`\n\nopen`],
  ["nothing from a fence in a list", `- open\n  \`\`\`\n  ${START}\n  \`\`\`\n\nopen`],
  ["nothing from indented code", `    ${START}\n\nopen`],
  ["nothing from a code span", `open \`${START}\` and \`\`${START}\`\`\n\nopen`],
  ["nothing from a longer name", "<!-- docmend-ignored -->\nopen"],
])("protects %s", (_, source) => {
  for (const path of ["a.md", "a.mdx"]) {
    // Indentation makes no code in MDX.
    if (path === "a.mdx" && source.startsWith("    ")) continue;
    const page = indexPage(path, source);
    const ids = protectedBlocks(page);
    const marked = page.blocks.filter(({ text }) => /kept|open/.test(text));
    expect(marked.filter(({ id }) => ids.has(id))).toEqual(
      marked.filter(({ text }) => text.includes("kept")),
    );
  }
});

test("a directive knows its form and its line", () => {
  const page = indexPage("a.md", `---\na: 1\ndocmend: false\n---\n<div>\n${START}\n${NEXT}\n\n${END}\n`);
  expect(ignoreDirectives(page)).toEqual([
    { form: "page", line: 3 },
    { form: "start", line: 6 },
    { form: "next", line: 7 },
    { form: "end", line: 9 },
  ]);
});
