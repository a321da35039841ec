import picocolors from "picocolors";
import { blockDiff } from "./block-diff.js";

/** A line of a page, with its spacing, but nothing that a terminal or the Actions runner would obey. */
export function visible(line: string): string {
  return line.replace(/[^\P{Cc}\t]|[\u202A-\u202E\u2066-\u2069]/gu, "\uFFFD").replaceAll("##[", "##\u200B[");
}

/** The diff of one block. The sign stands apart from the text, where it would read as a list's bullet. */
export function diffLines(before: string, after: string, colour: boolean): string[] {
  const paint = picocolors.createColors(colour);
  const rows = blockDiff(before, after).map((row) => ({ sign: row.charAt(0), text: visible(row.slice(1)) }));
  const signs = (from: number): string => [-1, 0, 1, 2].map((n) => rows[from + n]?.sign ?? " ").join("");
  const replacesOneLine = (at: number): boolean => /^[^-]-\+[^+]$/.test(signs(at));

  return rows.map(({ sign, text }, n) => {
    if (sign === "@") return paint.dim("    ⋮");
    if (sign === " ") return paint.dim(`    │ ${text}`);
    const other = replacesOneLine(n) ? rows[n + 1] : replacesOneLine(n - 1) ? rows[n - 1] : undefined;
    const shown = other ? markDifference(text, other.text, paint.inverse) : text;
    return (sign === "+" ? paint.green : paint.red)(`  ${sign} │ ${shown}`);
  });
}

/** A paragraph is often one long line, in which one word changed. */
function markDifference(line: string, other: string, mark: (text: string) => string): string {
  const wordsOf = (text: string): string[] => text.match(/[\w\p{M}]+|[^]/gu) ?? [];
  const [own, others] = [wordsOf(line), wordsOf(other)];
  const most = Math.min(own.length, others.length);
  let [start, tail] = [0, 0];
  while (start < most && own[start] === others[start]) start++;
  while (start + tail < most && own.at(-1 - tail) === others.at(-1 - tail)) tail++;
  const end = own.length - tail;
  return own.slice(0, start).join("") + mark(own.slice(start, end).join("")) + own.slice(end).join("");
}
