import { lineEdits } from "../document/lines.js";

const CONTEXT = 2;

/** The rows of a diff of one block, each starting with a space, `-` or `+`. `@@` stands for lines left out. */
export function blockDiff(before: string, after: string): string[] {
  const old = before.split("\n");
  const edits = lineEdits(old, after.split("\n"));
  const kept = (from: number, to: number): string[] =>
    old.slice(Math.max(0, from), to).map((line) => ` ${line}`);

  return edits.flatMap(({ start, end, lines }, n) => {
    const next = edits[n + 1]?.start;
    const gap =
      next === undefined
        ? kept(end, end + CONTEXT)
        : next - end <= 2 * CONTEXT + 1
          ? kept(end, next)
          : [...kept(end, end + CONTEXT), "@@", ...kept(next - CONTEXT, next)];
    return [
      ...(n === 0 ? kept(start - CONTEXT, start) : []),
      ...old.slice(start, end).map((line) => `-${line}`),
      ...lines.map((line) => `+${line}`),
      ...gap,
    ];
  });
}
