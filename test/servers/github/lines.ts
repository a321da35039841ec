import { diffArrays, structuredPatch } from "diff";

/** Lines with their ends. latin1 maps bytes to characters one to one, so any encoding survives. */
export const linesOf = (bytes: Buffer): string[] => bytes.toString("latin1").match(/[^\n]*\n|[^\n]+/g) ?? [];
export const bytesOf = (lines: string[]) => Buffer.from(lines.join(""), "latin1");
export const isBinary = (bytes: Buffer) => bytes.subarray(0, 8000).includes(0);

/** GitHub's `patch`: hunks with three lines of context, no file header and no final newline. */
export function patchOf(before: Buffer, after: Buffer) {
  const old = before.toString();
  const oldLines = old.split("\n");
  const { hunks } = structuredPatch("", "", old, after.toString(), "", "", { context: 3 });
  const range = (start: number, count: number) =>
    count === 1 ? `${start}` : `${count === 0 ? start - 1 : start},${count}`;
  const rows = hunks.flatMap((hunk) => {
    const section = oldLines.findLast((line, index) => index < hunk.oldStart - 1 && /^[a-z_$]/i.test(line));
    const header = `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`;
    return [section ? `${header} ${section.slice(0, 80).trimEnd()}` : header, ...hunk.lines];
  });
  const count = (sign: string) => rows.filter((row) => row.startsWith(sign)).length;
  return { patch: rows.join("\n"), additions: count("+"), deletions: count("-") };
}

function splices(before: string[], after: string[]) {
  const found: { start: number; end: number; lines: string[] }[] = [];
  let at = 0;
  for (const part of diffArrays(before, after)) {
    const end = part.added ? at : at + part.count;
    if (part.added || part.removed) {
      if (found.at(-1)?.end !== at) found.push({ start: at, end, lines: [] });
      Object.assign(found.at(-1)!, part.added ? { lines: part.value } : { end });
    }
    at = end;
  }
  return found;
}

/** How far the lines `first` to `last` have moved, or undefined when they changed. */
export function shiftOf(before: Buffer, after: Buffer, first: number, last: number) {
  if (before.equals(after)) return 0;
  let shift = 0;
  for (const { start, end, lines } of splices(linesOf(before), linesOf(after))) {
    if (end < first) shift += lines.length - (end - start);
    else if (start < last) return undefined;
  }
  return shift;
}

/** Undefined on a conflict. As in git, edits that touch each other conflict. */
export function mergeLines(base: Buffer, ours: Buffer, theirs: Buffer) {
  let lines = linesOf(base);
  const edits = [ours, theirs].flatMap((side) => splices(lines, linesOf(side)));
  const distinct = [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()];
  let limit = Infinity;
  for (const edit of distinct.sort((a, b) => b.start - a.start)) {
    if (edit.end >= limit) return undefined;
    lines = lines.slice(0, edit.start).concat(edit.lines, lines.slice(edit.end));
    limit = edit.start;
  }
  return bytesOf(lines);
}
