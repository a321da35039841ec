import { groupBy, tally } from "../../document/groups.js";
import type { CodeLine } from "../code/excerpt.js";
import { isChanged, type Hunk } from "../code/hunks.js";
import { wordsIn } from "../code/words.js";

/** A word that the change takes out of the code is the likeliest to be stale in the docs. */
const WEIGHT = { removed: 3, changed: 2, nearby: 1 };
/** A word on many changed lines is what the change is about. Each doubling of them adds this much. */
const PER_DOUBLING = 0.5;
const MAX_DOUBLINGS = 4;

export type Weights = ReadonlyMap<string, number>;

/** How much each word of each hunk says of what has changed. Hunks that only move or indent lines are left out. */
export function weighHunks(hunks: readonly Hunk[]): Map<Hunk, Weights> {
  const textsMarked = (mark: string): Set<string> =>
    new Set(
      hunks.flatMap(({ lines }) => lines.flatMap((line) => (line.mark === mark ? line.text.trim() : []))),
    );
  const [removed, added] = [textsMarked("-"), textsMarked("+")];
  const stillThere = wordsIn([...added].join("\n"));
  const lineCounts = tally([...removed, ...added].flatMap((text) => [...wordsIn(text)]));
  const stress = (word: string): number =>
    1 + PER_DOUBLING * Math.min(Math.log2(lineCounts.get(word) ?? 1), MAX_DOUBLINGS);

  const weighed = new Map<Hunk, Weights>();
  for (const hunk of hunks) {
    const runs = groupBy(
      hunk.lines.filter((line) => isChanged(line) && line.text.trim()),
      ({ run = "" }) => run,
    );
    // Two settings that trade values are each one line replaced by another, and not a move.
    const isMoved = ({ text, run = "" }: CodeLine): boolean =>
      removed.has(text.trim()) && added.has(text.trim()) && !isReplacement(runs.get(run) ?? []);
    const changed = [...runs.values()].flat().filter((line) => !isMoved(line));
    if (changed.length === 0) continue;
    const all = [hunk.file.path, hunk.heading, ...hunk.lines.map(({ text }) => text)].join("\n");
    const weights = new Map([...wordsIn(all)].map((word) => [word, WEIGHT.nearby]));
    for (const word of wordsIn(changed.map(({ text }) => text).join("\n"))) {
      weights.set(word, stress(word) * (stillThere.has(word) ? WEIGHT.changed : WEIGHT.removed));
    }
    weighed.set(hunk, weights);
  }
  return weighed;
}

/** Every removed line gives way to a different added one, in its place. */
function isReplacement(run: readonly CodeLine[]): boolean {
  const texts = (sign: string): string[] =>
    run.filter(({ mark }) => mark === sign).map(({ text }) => text.trim());
  const [old, now] = [texts("-"), texts("+")];
  return old.length === now.length && !old.some((text) => now.includes(text));
}

/** Each word at its highest weight. */
export function joinWeights(all: Iterable<Weights>): Weights {
  const joined = new Map<string, number>();
  for (const weights of all) {
    for (const [word, weight] of weights) joined.set(word, Math.max(weight, joined.get(word) ?? 0));
  }
  return joined;
}
