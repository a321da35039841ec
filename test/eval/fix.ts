import { isBlank, lineEdits, splitLines, usualLineEnd } from "../../src/document/lines.js";
import type { Block } from "../../src/document/page.js";
import { blockDiff } from "../../src/report/diffs.js";

/** The first and last line, from 1. */
type Hunk = readonly [number, number];

/** The real fix, placed in the page as it was before. */
export interface Fix {
  lines: string[];
  hunks: readonly Hunk[];
  /** For each place where the fix only adds lines, the last line of text above it. */
  insertions: number[];
  diff: string[];
}

const linesOf = (source: string): string[] =>
  splitLines(source, usualLineEnd(source)).map(({ text }) => text);

/** Which side of a blank line an insertion falls on is the diff's whim, so it is placed by the text above. */
const textAbove = (lines: readonly string[], gap: number): number =>
  lines.slice(0, gap).findLastIndex((line) => !isBlank(line)) + 1;

export function fixOf(before: string, after: string, stated: readonly Hunk[]): Fix {
  const [lines, fixed] = [linesOf(before), linesOf(after)];
  const edits = lineEdits(lines, fixed);
  const gaps = edits.filter(({ start, end }) => start === end).map(({ start }) => start);
  const around = (gap: number): Hunk => [
    textAbove(lines, gap) || 1,
    lines.findIndex((line, n) => n >= gap && !isBlank(line)) + 1 || lines.length,
  ];
  return {
    lines,
    hunks: stated.length === 0 && gaps.length === edits.length ? gaps.map(around) : stated,
    insertions: gaps.map((gap) => textAbove(lines, gap)),
    diff: blockDiff(lines.join("\n"), fixed.join("\n")),
  };
}

export const overlaps = ([first, last]: Hunk, from: number, to: number): boolean =>
  first <= to && from <= last;

/** Whether the patch changes a line of the hunks, or adds lines where the real fix does. */
export function patchMeets({ lines, hunks, insertions }: Fix, block: Block, patch: string): boolean {
  const above = block.startLine - 1;
  return lineEdits(block.text.split("\n"), patch.split("\n")).some(({ start, end }) =>
    start === end
      ? insertions.includes(textAbove(lines, above + start))
      : hunks.some((hunk) => overlaps(hunk, above + start + 1, above + end)),
  );
}
