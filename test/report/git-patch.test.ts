import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import markdownIt from "markdown-it";
import { expect, test } from "vitest";
import { patched } from "../fixes/fixes.js";
import { BOM } from "../../src/document/encoding.js";
import { indexPage } from "../../src/document/index-page.js";
import { offerPatch } from "../../src/report/diffs.js";
import { folder } from "../support/folder.js";

/** Copies the offer's last fence from the rendered comment, as a reader would, and uses it. */
function follow(changes) {
  const cwd = folder(Object.fromEntries(changes.map(({ path, before }) => [path, before])));
  const { info, content } = markdownIt({ html: true })
    .parse(offerPatch(changes), {})
    .findLast(({ type }) => type === "fence");
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1" };
  execFileSync("sh", ["-c", info === "sh" ? content : "git apply"], {
    cwd,
    env,
    input: info === "sh" ? "" : content,
    stdio: "pipe",
  });
  return changes.map(({ path }) => readFileSync(join(cwd, path), "utf8"));
}

function change(path, before) {
  const page = indexPage(path, before);
  const patches = new Map(page.blocks.map(({ id, text }) => [id, text.replace("old", "new\nand more")]));
  return { path, before, after: patched(page, patches) };
}

test("git applies a patch to files of any name", () => {
  const paths = ["docs/a.md", "a b.md", "c#.md", "żółć 文.md", 'say "a".md', "it's.md", "a\\b.md", "a\tb.md"];
  const changes = paths.map((path) => change(path, "Some old text.\n"));
  expect(follow(changes)).toEqual(changes.map(({ after }) => after));
});

test.each([
  ["CRLF", "# A\r\n\r\nold\r\n"],
  ["mixed line ends", "a\nold\r\nb\n"],
  ["CR line ends", "a\rold\r"],
  ["a BOM", `${BOM}old\n`],
  ["no final newline", "a\n\nold"],
  ["fences and tabs", "````md\n```\n\told\n```\n````\n\n\n"],
  ["several hunks", `old\n\n${"a\n\n".repeat(9)}old\n`],
])("git gives the assembled bytes for %s", (_, before) => {
  const changed = change("a.md", before);
  expect(changed.after).not.toBe(before);
  expect(follow([changed, change("same.md", "a\n")])).toEqual([changed.after, "a\n"]);
});

test.each([
  ["one long line", "a".repeat(70_000)],
  ["many lines", "a\n".repeat(9000)],
])("a patch of %s is declined, not cut", (_, after) => {
  expect(offerPatch([{ path: "a.md", before: "b\n", after }])).toMatch(/^The patch is too long/);
});
