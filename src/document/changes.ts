import { isBlank, lineEdits, splitLines, usualLineEnd } from "./lines.js";
import type { Block, Page } from "./page.js";

/** Lines of the new file, both ends included. */
export interface LineRange {
  start: number;
  end: number;
}

export interface Diff {
  /** Where GitHub accepts a comment. */
  hunks: LineRange[];
  added: number[];
  /** Lines after which text was removed and nothing put in its place; 0 is the top of the file. */
  removedAfter: number[];
}

export interface ChangedBlocks {
  edited: Set<string>;
  /** Not edited themselves, but next to a deletion. */
  beside: Set<string>;
}

/** Reads the `patch` of GitHub's changed-file list. A hunk covers only lines that are really there. */
export function parseDiff(patch: string): Diff {
  const diff: Diff = { hunks: [], added: [], removedAfter: [] };
  for (const hunk of patch.split(/(?:^|\n)(?=@@ )/)) {
    const [header = "", ...rows] = hunk.split("\n");
    const [, first, length = "1"] = /^@@ -\d+(?:,\d+)? \+(\d{1,9})(?:,(\d{1,9}))? @@/.exec(header) ?? [];
    if (first === undefined) continue;
    // An empty range names the line before it.
    const start = Math.max(1, Number(first) + (length === "0" ? 1 : 0));
    const end = Math.min(readRows(rows, start, diff), start + Number(length)) - 1;
    if (end >= start) diff.hunks.push({ start, end });
  }
  return diff;
}

/** Adds one hunk's changes to the diff, and gives the line after its last. */
function readRows(rows: readonly string[], start: number, diff: Diff): number {
  let line = start;
  let removed: string[] = [];
  let added: string[] = [];
  const endRun = (): void => {
    if (removed.length + added.length === 0) return;
    addChanges(diff, removed, added, line);
    line += added.length;
    [removed, added] = [[], []];
  };
  for (const row of rows) {
    const text = row.slice(1).replace(/^\uFEFF|\r$/g, "");
    if (row.startsWith("-")) removed.push(text);
    else if (row.startsWith("+")) added.push(text);
    else if (row.startsWith(" ")) {
      endRun();
      line++;
    }
  }
  endRun();
  return line;
}

/** For a page that has no `patch`. Nothing can be commented on, so there are no hunks. */
export function diffBetween(before: string, after: string): Diff {
  const split = (source: string): string[] =>
    splitLines(source.replace(/^\uFEFF/, ""), usualLineEnd(source)).map((line) => line.text);
  const diff: Diff = { hunks: [], added: [], removedAfter: [] };
  addChanges(diff, split(before), split(after), 1);
  return diff;
}

/** Compares lines without their ends, since a line whose only change is its line end says nothing new. */
function addChanges(
  diff: Diff,
  before: readonly string[],
  after: readonly string[],
  firstLine: number,
): void {
  let shift = firstLine;
  for (const { start, end, lines } of lineEdits(before, after)) {
    lines.forEach((_, n) => diff.added.push(start + shift + n));
    if (lines.every(isBlank) && !before.slice(start, end).every(isBlank)) {
      diff.removedAfter.push(start + shift - 1);
    }
    shift += lines.length - (end - start);
  }
}

export function changedBlocks(page: Page, diff: Diff): ChangedBlocks {
  const edited = new Set<string>();
  for (const line of diff.added) {
    const block = page.blocks[lastStartingBy(page.blocks, line)];
    if (block && line <= block.endLine) edited.add(block.id);
  }
  const neighbours = diff.removedAfter.flatMap((line) => {
    const at = lastStartingBy(page.blocks, line);
    const above = page.blocks[at];
    if (above && line < above.endLine) edited.add(above.id);
    else return [above, page.blocks[at + 1]].flatMap((block) => block?.id ?? []);
    return [];
  });
  return { edited, beside: new Set(neighbours.filter((id) => !edited.has(id))) };
}

function lastStartingBy(blocks: readonly Block[], line: number): number {
  let [low, high] = [0, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((blocks[middle]?.startLine ?? 0) <= line) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
