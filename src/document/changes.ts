// The one reader of diffs, for pages and code alike, and which blocks of a page a diff touches.
import { withoutBom } from "./encoding.js";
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

export interface DiffLine {
  /** In the new file, or for a removed line in the old. */
  number: number;
  mark: " " | "+" | "-";
  text: string;
}

export const isChanged = ({ mark }: DiffLine): boolean => mark !== " ";

/**
 * A patch's hunks, each with the range that its header gives in the new file. The `diff` package's own reader
 * won't do: it drops the headings, and throws on a patch that GitHub has cut short.
 */
export function readHunks(patch: string): (LineRange & { heading: string; lines: DiffLine[] })[] {
  return patch.split(/(?:^|\n)(?=@@ )/).flatMap((hunk) => {
    const [header = "", ...rows] = hunk.split(/\r?\n/);
    const [, old, first, length = "1", heading = ""] =
      /^@@ -(\d+)(?:,\d+)? \+(\d{1,9})(?:,(\d{1,9}))? @@ ?(.*)/s.exec(header) ?? [];
    // An empty range names the line before it.
    const start = Math.max(1, Number(first) + (length === "0" ? 1 : 0));
    const end = start + Number(length) - 1;
    return first ? { start, end, heading, lines: numbered(rows, Number(old), start) } : [];
  });
}

/** Reads rows that start with their mark, from these line numbers on. */
export function numbered(rows: readonly string[], old: number, now: number): DiffLine[] {
  return rows.flatMap((row): DiffLine | [] => {
    const [mark, text] = [row.charAt(0), row.slice(1).replace(/^\uFEFF|\r$/g, "")];
    if (mark === " ") old++;
    if (mark === "-") return { number: old++, mark, text };
    return mark === "+" || mark === " " ? { number: now++, mark, text } : [];
  });
}

/** Each unbroken run of changed lines together, and every other line alone. */
export function runsOf<Line extends DiffLine>(lines: readonly Line[]): Line[][] {
  const runs: Line[][] = [];
  for (const line of lines) {
    const run = runs.at(-1);
    if (run?.[0] && isChanged(run[0]) && isChanged(line)) run.push(line);
    else runs.push([line]);
  }
  return runs;
}

/** What a page's `patch` says. A hunk covers only lines that are really there. */
export function parseDiff(patch: string): Diff {
  const diff: Diff = { hunks: [], added: [], removedAfter: [] };
  for (const { start, end, lines } of readHunks(patch)) {
    let next = start;
    for (const run of runsOf(lines)) {
      const without = (sign: string): string[] =>
        run.filter(({ mark }) => mark !== sign).map(({ text }) => text);
      addChanges(diff, without("+"), without("-"), next);
      next += without("-").length;
    }
    if (next > start && end >= start) diff.hunks.push({ start, end: Math.min(end, next - 1) });
  }
  return diff;
}

/** For a page that has no `patch`. Nothing can be commented on, so there are no hunks. */
export function diffBetween(before: string, after: string): Diff {
  const split = (source: string): string[] =>
    splitLines(withoutBom(source), usualLineEnd(source)).map((line) => line.text);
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
