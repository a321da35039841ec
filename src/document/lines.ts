// Text as lines that keep their own line ends, and the edits that turn one list of lines into another.
import { diffArrays } from "diff";

export interface Line {
  text: string;
  /** Empty on a last line that lacks one. */
  end: string;
}

/** Lines `start` up to but not including `end`, counted from 0, become `lines`. */
export interface LineEdit {
  start: number;
  end: number;
  lines: string[];
}

/** Keeps the diff of two long and unrelated texts from taking quadratic time. */
const MAX_EDITS = 1000;

/** The commonest line end. As in git, a lone CR is text, unless the file has no other line end. */
export function usualLineEnd(source: string): string {
  const all = source.split("\n").length - 1;
  if (all === 0) return source.includes("\r") ? "\r" : "\n";
  return (source.split("\r\n").length - 1) * 2 > all ? "\r\n" : "\n";
}

export function splitLines(source: string, usualEnd: string): Line[] {
  const pieces = source.split(usualEnd === "\r" ? /(\r)/ : /(\r?\n)/);
  const lines: Line[] = [];
  for (let at = 0; at < pieces.length; at += 2) {
    const line = { text: pieces[at] ?? "", end: pieces[at + 1] ?? "" };
    if (line.text || line.end) lines.push(line);
  }
  return lines;
}

export function joinLines(lines: readonly Line[]): string {
  return lines.map((line) => line.text + line.end).join("");
}

export function isBlank(line: string): boolean {
  return /^[ \t\r]*$/.test(line);
}

export function lineEdits(before: readonly string[], after: readonly string[]): LineEdit[] {
  const changes = diffArrays([...before], [...after], { maxEditLength: MAX_EDITS });
  if (!changes) return [{ start: 0, end: before.length, lines: [...after] }];
  const edits: LineEdit[] = [];
  let at = 0;
  for (const { added, removed, value } of changes) {
    const start = at;
    if (!added) at += value.length;
    if (!added && !removed) continue;
    const lines = added ? value : [];
    const previous = edits.at(-1);
    if (previous?.end === start) Object.assign(previous, { end: at, lines: previous.lines.concat(lines) });
    else edits.push({ start, end: at, lines });
  }
  return edits;
}

/** The edits must be in order and must not overlap. */
export function applyEdits(before: readonly string[], edits: readonly LineEdit[]): string[] {
  const edited = edits.flatMap((edit, n) =>
    before.slice(edits[n - 1]?.end ?? 0, edit.start).concat(edit.lines),
  );
  return edited.concat(before.slice(edits.at(-1)?.end ?? 0));
}

/** Both versions' changes to the original, as git merges lines. Null when they collide, or with `margin` 1 even touch. */
export function merge(
  original: readonly string[],
  a: readonly string[],
  b: readonly string[],
  margin = 0,
): string[] | null {
  const all = [a, b].flatMap((version) => lineEdits(original, version));
  const changes = [...new Map(all.map((change) => [JSON.stringify(change), change])).values()];
  changes.sort((one, other) => one.start - other.start || one.end - other.end);
  const collides = changes.some(({ start }, n) => start < (changes[n - 1]?.end ?? -margin) + margin);
  return collides ? null : applyEdits(original, changes);
}
