import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { changedBlocks, diffBetween, parseDiff, type Diff } from "../../src/document/changes.js";
import { indexPage } from "../../src/document/index-page.js";
import { folder } from "../support/folder.js";
import { RUNS } from "./generators.js";

/** Git's hunks without the file header, as GitHub sends them. */
function gitPatch(before: string, after: string, context = 3): string {
  const cwd = folder({ old: before, new: after });
  const options = ["--no-index", "--no-color", "--no-ext-diff", `-U${context}`];
  const git = spawnSync("git", ["-c", "core.autocrlf=false", "diff", ...options, "old", "new"], { cwd });
  if (git.error) throw git.error;
  return /^@@ .*/ms.exec(git.stdout.toString())?.[0].replace(/\n$/, "") ?? "";
}

function changed(after: string, diff: Diff) {
  const { edited, beside } = changedBlocks(indexPage("a.md", after), diff);
  return { edited: [...edited].sort(), beside: [...beside].sort() };
}

test.each([
  ["an edit", "a\n\nb\n\nc\n", "a\n\nB\n\nc\n", ["B002"], []],
  ["a new file", "", "a\n\nb\n", ["B001", "B002"], []],
  ["a deleted block", "a\n\nb\n\nc\n\nd\n", "a\n\nc\n\nd\n", [], ["B001", "B002"]],
  ["a deleted first block", "a\n\nb\n\nc\n", "b\n\nc\n", [], ["B001"]],
  ["a deleted last block", "a\n\nb\n\nc\n", "a\n\nb\n", [], ["B002"]],
  ["a line deleted inside a block", "a\nb\nc\n\nd\n", "a\nc\n\nd\n", ["B001"], []],
  ["an emptied file", "a\n", "", [], []],
  ["blank lines alone", "a\n\nb\n", "a\n\n\nb\n\n", [], []],
  ["line ends and a BOM alone", "a\n\nb", "\uFEFFa\r\n\r\nb\r\n", [], []],
  ["new line ends and an insertion", "a\r\n\r\nb\r\n", "z\n\na\n\nb\n", ["B001"], []],
  ["new line ends and a deletion", "a\r\n\r\nb\r\n", "a\n", [], ["B001"]],
  ["a stray CR above an edit", "a\rb\n\nc\n\nd\n", "a\rb\n\nC\n\nd\n", ["B002"], []],
  ["text that looks like a diff", "a\n\nb\n", "a\n\n@@ -1 +1 @@\n++ b\n\\ c\n", ["B002"], []],
])("%s", (_, before, after, edited, beside) => {
  expect(changed(after, parseDiff(gitPatch(before, after)))).toEqual({ edited, beside });
  expect(changed(after, parseDiff(gitPatch(before, after, 0)))).toEqual({ edited, beside });
  expect(changed(after, diffBetween(before, after))).toEqual({ edited, beside });
});

test("git's hunks are read exactly, and give the blocks that were edited", () => {
  const fate = fc.constantFrom("keep", "keep", "keep", "keep", "edit", "add", "remove");
  fc.assert(
    fc.property(fc.array(fate, { maxLength: 25, size: "max" }), fc.nat(3), (fates, context) => {
      const old = fates.flatMap((fate, n) => (fate === "add" ? [] : `keep ${n}\n`));
      const now = fates.flatMap((fate, n) => (fate === "remove" ? [] : `${fate} ${n}\n`));
      const patch = gitPatch(old.join("\n"), now.join("\n"), context);
      const diff = parseDiff(patch);

      const headers = [...patch.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)];
      const hunks = headers.map(([, start, count = 1]) => ({ start: +start!, end: +start! + +count - 1 }));
      expect(diff.hunks).toEqual(hunks.filter(({ start, end }) => end >= start));
      // Git sometimes pairs blank lines instead, and then shows a kept line as added.
      const shownAsAdded = (text: string) => patch.split("\n").includes(`+${text}`);
      const { blocks } = indexPage("a.md", now.join("\n"));
      const { edited } = changed(now.join("\n"), diff);
      for (const { id, text } of blocks) {
        if (!text.startsWith("keep")) expect(edited).toContain(id);
        if (!shownAsAdded(text)) expect(edited).not.toContain(id);
      }
    }),
    { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 10) },
  );
});

test("a hunk that is cut off covers only the lines that are there", () => {
  expect(parseDiff("@@ -1,9 +4,9 @@\n a\n+b").hunks).toEqual([{ start: 4, end: 5 }]);
});

test("any text gives hunks no longer than the rows that it holds", () => {
  const number = fc.oneof(fc.nat(9), fc.nat(), fc.constantFrom("", "-1", "1e9", "9".repeat(30)));
  const header = fc.tuple(number, number).map(([start, count]) => `@@ -1,2 +${start},${count} @@`);
  const row = fc.oneof(
    header,
    fc.string(),
    fc.constantFrom("+a", "-a", " a", "+", "-", "\\ No newline", "+\r"),
  );
  const page = indexPage("a.md", "a\n\nb\n");
  fc.assert(
    fc.property(fc.array(row, { maxLength: 20, size: "max" }), (rows) => {
      const diff = parseDiff(rows.join("\n"));
      const lengths = diff.hunks.map(({ start, end }) => end - start + 1);
      expect(lengths.reduce((a, b) => a + b, 0)).toBeLessThanOrEqual(
        rows.filter((row) => /^[ +]/.test(row)).length,
      );
      const positive = [...lengths, ...diff.hunks.map(({ start }) => start), ...diff.added];
      expect(positive.filter((n) => !Number.isInteger(n) || n < 1)).toEqual([]);
      const { edited, beside } = changedBlocks(page, diff);
      expect(edited.size + beside.size).toBeLessThanOrEqual(2);
    }),
    RUNS,
  );
});
