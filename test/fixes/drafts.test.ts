import { expect, test } from "vitest";
import { indexPage } from "../../src/document/index-page.js";
import { edit, guardOf, plainGuard, sourceAfter } from "./fixes.js";

/** Each edit is `[id, op, content]`. */
const fixOn = (page, ...edits) => edits.map(([id, op, content]) => edit(page, id, op, content));

test.each([
  ["a\n\nb\n", ["B001", "add", "## N\n\nn"], "a\n\n## N\n\nn\n\nb\n"],
  ["# a\nb\n", ["B001", "add", "n"], "# a\n\nn\n\nb\n"],
  ["a\r\n\r\nb", ["B002", "add", "n\nm"], "a\r\n\r\nb\r\n\r\nn\r\nm"],
  ["a\n\n\n", ["B001", "add", "n"], "a\n\nn\n\n\n"],
  ["a\n\nb\n\nc\n", ["B002", "remove"], "a\n\nc\n"],
  ["# a\nb\n\nc\n", ["B002", "remove"], "# a\n\nc\n"],
  ["\uFEFFa\n\nb\n", ["B002", "remove"], "\uFEFFa\n"],
  ["a\n\nb", ["B002", "remove"], "a"],
])("%j with %j becomes %j", (source, one, expected) => {
  const page = indexPage("a.md", source);
  expect(sourceAfter(page, [fixOn(page, one)])).toBe(expected);
});

test.each([
  ["- a\n\nb\n\n- c\n", [["B002", "remove"]], "merges"],
  ["- a\n\nb\n", [["B001", "add", "- c"]], "merges"],
  ["a\n\n- b\n", [["B001", "add", "- c"]], "merges"],
  ["a\n\nb\n", [["B001", "add", "```\nc"]], "fence open"],
  ["a\n\nb\n", [["B001", "remove"]], "first block"],
  ["a\n", [["B001", "add", " "]], "adds no text"],
  ["a\n", [["B001", "add", "b\n\n<script>go()</script>"]], "script"],
  ["a\n", [["B001", "add", "import b from 'b'"]], "import or export", "a.mdx"],
  ["a\n", [["B001", "add", "b {go()}"]], "expression", "a.mdx"],
  ["a\n", [["B001", "add", ":::tip\n\nb"]], "only one end"],
  ["a\n\n:::tip\n\nb\n\n:::\n", [["B002", "remove"]], "only one end"],
  ["a\n\n<Tabs>\n\nb\n\n</Tabs>\n", [["B004", "remove"]], "only one end"],
  ["a\n\n{% if b %}\n\nb\n\n{% endif %}\n", [["B002", "remove"]], "only one end"],
  ["a\n\n<Tabs>\n\n    b\n\n</Tabs>\n", [["B003", "add", "c"]], "not indented as B003"],
  ["a\n\n<!-- docmend-ignore -->\n\nb\n", [["B003", "remove"]], "ignored block"],
  ["[b](#b)\n\n## B\n", [["B002", "remove"]], "breaks the anchor #b"],
  [
    "a\n\nb\n",
    [
      ["B002", "remove"],
      ["B002", "replace", "c"],
    ],
    "two edits of one block",
  ],
])("in %j, %j is refused: %s", async (source, edits, why, path = "a.md") => {
  const [ruling] = await plainGuard([fixOn(indexPage(path, source), ...edits)]);
  expect(ruling.why).toContain(why);
});

test.each([
  ["a\n\n<Tabs>\n\nb<br>\n\n</Tabs>\n", ["B002", "B003", "B004"].map((id) => [id, "remove"])],
  ["a\n\n<Chart />\n\n<Chart>\n\n</Chart>\n", [["B002", "remove"]]],
  ["a\n", [["B001", "add", ":::tip\n\nb\n\n:::"]]],
  ["a\n\n<Tabs>\n\n    b\n\n</Tabs>\n", [["B003", "add", "    c"]]],
])("in %j, %j passes", async (source, edits) => {
  const [ruling] = await plainGuard([fixOn(indexPage("a.md", source), ...edits)]);
  expect(ruling.why).toBeNull();
});

test("two removals that would bring two lists together don't both pass", async () => {
  const page = indexPage("a.md", "- a\n\nb\n\nc\n\n- d\n");
  const rulings = await plainGuard([fixOn(page, ["B002", "remove"]), fixOn(page, ["B003", "remove"])]);
  expect(rulings.map(({ why }) => why)).toEqual([null, expect.stringContaining("merges")]);
});

test("fixes that touch one block are one fix, unless they contradict each other", async () => {
  const page = indexPage("a.md", "One two three.\n\nb\n\nc\n");
  const [first, second, third] = await plainGuard([
    fixOn(page, ["B001", "replace", "1 two three."], ["B002", "remove"]),
    fixOn(page, ["B001", "replace", "One two 3."], ["B003", "add", "d"]),
    fixOn(page, ["B001", "replace", "Uno two three."]),
  ]);
  expect(first.fix).toBe(second.fix);
  expect(sourceAfter(page, [first.fix, second.fix])).toBe("1 two 3.\n\nc\n\nd\n");
  expect(third.why).toContain("in another way");
});

test("the checks judge added text, and a removal names the links that depend on it", async () => {
  const files = { "a.md": "# A\n\n## Old\n\nText.\n", "b.md": "# B\n\nSee [it](a.md#old).\n" };
  const page = indexPage("a.md", files["a.md"]);
  const [added] = await guardOf(files)([fixOn(page, ["B003", "add", "[c](gone.md)"])]);
  expect(added.why).toContain("adds a fault");
  const [removed] = await guardOf(files)([fixOn(page, ["B002", "remove"], ["B003", "remove"])]);
  expect(removed).toMatchObject({ withheld: true, why: expect.stringContaining("`b.md:3`") });
});
