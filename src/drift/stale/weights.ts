// Which words of a hunk to look for in the docs. In `-allowRedirects` `+followRedirects`, the first counts most.
import { cached, groupBy, surplus, tally } from "../../document/groups.js";
import type { CodeLine } from "../../evidence/code/excerpt.js";
import { isChanged } from "../../document/changes.js";
import type { Hunk } from "../../evidence/code/hunks.js";
import { wordsIn } from "../../evidence/code/words.js";
import type { Weights } from "../search.js";

/** A word that the change takes out of the code is the likeliest to be stale in the docs. */
const WEIGHT = { removed: 3, changed: 2, nearby: 1 };
/** A word on many changed lines is what the change is about. Each doubling of them adds this much. */
const PER_DOUBLING = 0.5;
const MAX_DOUBLINGS = 4;

/** How much each word of each hunk says of what has changed. Hunks that only move lines are left out. */
export function weighHunks(hunks: readonly Hunk[]): Map<Hunk, Weights> {
  const lines = hunks.flatMap((hunk) => hunk.lines.filter(isChanged));
  const wordsOn = cached((text: string) => [...wordsIn(text)]);
  const textsMarked = (sign: string): string[] => [
    ...new Set(lines.filter(({ mark }) => mark === sign).map(({ text }) => text.trim())),
  ];
  const stillThere = new Set(textsMarked("+").flatMap(wordsOn));
  const lineCounts = tally([...textsMarked("-"), ...textsMarked("+")].flatMap(wordsOn));
  const stress = (word: string): number =>
    1 + PER_DOUBLING * Math.min(Math.log2(lineCounts.get(word) ?? 1), MAX_DOUBLINGS);

  // Lines that are indented under a new `if` say less than the `if`. Where nothing else changed, their depth is the news.
  const rewritten = unmoved(lines, ({ plain, text }) => (plain ?? text).trim());
  const indented = unmoved(lines, ({ plain, text }) => plain ?? text);
  const weighed = new Map<Hunk, Weights>();
  for (const hunk of hunks) {
    const changed = [rewritten, indented]
      .map((some) => hunk.lines.filter((line) => some.has(line)))
      .find((some) => some.length > 0);
    if (!changed) continue;
    const all = [hunk.file.path, hunk.heading, ...hunk.lines.map(({ text }) => text.trim())];
    const weights = new Map(all.flatMap(wordsOn).map((word) => [word, WEIGHT.nearby]));
    for (const word of changed.flatMap(({ text }) => wordsOn(text.trim()))) {
      weights.set(word, stress(word) * (stillThere.has(word) ? WEIGHT.changed : WEIGHT.removed));
    }
    weighed.set(hunk, weights);
  }
  return weighed;
}

/** The changed lines, but for those that are removed in one place and added in another. */
function unmoved(changed: readonly CodeLine[], textOf: (line: CodeLine) => string): Set<CodeLine> {
  const marked = (lines: readonly CodeLine[], sign: string): string[] =>
    lines.filter(({ mark }) => mark === sign).map(textOf);
  const [removed, added] = [new Set(marked(changed, "-")), new Set(marked(changed, "+"))];
  const runs = groupBy(
    changed.filter(({ text }) => text.trim()),
    ({ run = "" }) => run,
  );
  return new Set(
    [...runs.values()].flatMap((run) => {
      // Two settings that trade values are each one line replaced by another, and not a move.
      const [old, now] = [marked(run, "-"), marked(run, "+")];
      const isReplacement = old.length === now.length && surplus(old, now).length === old.length;
      return run.filter((line) => isReplacement || !removed.has(textOf(line)) || !added.has(textOf(line)));
    }),
  );
}
