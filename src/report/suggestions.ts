// Which lines of a block a GitHub suggestion can replace, given what GitHub accepts and applies exactly.
import type { LineRange } from "../document/changes.js";
import { BOM } from "../document/encoding.js";
import type { StoredPage } from "../document/index-page.js";
import { applyEdits, isBlank, lineEdits, type LineEdit } from "../document/lines.js";
import type { Block } from "../document/page.js";
import { lineEndOf, storedLines } from "../fixes/assemble.js";

/** Leaves room for the longest prose in a comment of 65,536 characters. */
const MAX_PAYLOAD = 30_000;

/** Lines `start` to `end` of the page become `lines`. */
export interface Suggestion extends LineRange {
  lines: string[];
}

/** The smallest suggestion that GitHub accepts and applies exactly, or null when there is none. */
export function suggestionFor(
  page: StoredPage,
  block: Block,
  patch: string,
  hunks: readonly LineRange[],
): Suggestion | null {
  const old = block.text.split("\n");
  const edits = lineEdits(old, patch.split("\n"));
  const edit = edits.length > 0 && widenings(old, span(old, edits)).find(fitter(page, block, hunks));
  return edit
    ? { start: block.startLine + edit.start, end: block.startLine + edit.end - 1, lines: edit.lines }
    : null;
}

/** The line for a comment with no suggestion: the wanted one, or the block's nearest that GitHub accepts. */
export function commentLine(block: Block, wanted: number, hunks: readonly LineRange[]): number | null {
  const lines = hunks
    .filter(({ start, end }) => start <= block.endLine && end >= block.startLine)
    .map(({ start, end }) => Math.min(Math.max(wanted, start), end));
  return lines.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))[0] ?? null;
}

/** One edit that does the work of several. */
function span(old: readonly string[], group: readonly LineEdit[]): LineEdit {
  const [start, end] = [group[0]?.start ?? 0, group.at(-1)?.end ?? 0];
  const shifted = group.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return { start, end, lines: applyEdits(old.slice(start, end), shifted) };
}

/** The edit as it is, then with ever more neighbours repeated, for an insertion or a payload that is blank at an end. */
function widenings(old: readonly string[], { start, end, lines }: LineEdit): LineEdit[] {
  return [0, 1, 2]
    .flatMap((down) => [0, 1, 2].map((up) => ({ up, down })))
    .filter(({ up, down }) => start - up >= 0 && end + down <= old.length)
    .sort((a, b) => Math.hypot(a.up, a.down) - Math.hypot(b.up, b.down))
    .map(({ up, down }) => ({
      start: start - up,
      end: end + down,
      lines: [...old.slice(start - up, start), ...lines, ...old.slice(end, end + down)],
    }));
}

/**
 * GitHub refuses a whole review for one range outside its hunks. It has been seen to cut a payload at three
 * backticks and to read a lone blank line as a deletion, and it gives every new line the same line end.
 */
function fitter(page: StoredPage, block: Block, hunks: readonly LineRange[]): (edit: LineEdit) => boolean {
  const lineEnd = lineEndOf(page);
  // To GitHub, a page whose lines end in CR alone is a single line.
  if (page.encoding !== "utf-8" || lineEnd === "\r") return () => false;
  const near = hunks.filter(({ start, end }) => start <= block.endLine && end >= block.startLine);
  const firstEnd = page.source[page.source.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
  const { own } = storedLines(block, lineEnd);
  return ({ start, end, lines }) => {
    const [first, last] = [block.startLine + start, block.startLine + end - 1];
    if (end <= start || !near.some((hunk) => hunk.start <= first && last <= hunk.end)) return false;
    const payload = lines.join("\n");
    return (
      !(first === 1 && page.source.startsWith(BOM)) &&
      own.slice(start, end).every((line) => (line.end || firstEnd) === lineEnd) &&
      !(lines.length > 0 && isBlank(lines.at(-1) ?? "")) &&
      payload.length <= MAX_PAYLOAD &&
      !/```|\r/.test(payload)
    );
  };
}
