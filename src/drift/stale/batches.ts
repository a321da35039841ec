// Finds the places that a change may have made false, and splits the work into calls.
import { isChanged } from "../../document/changes.js";
import { cached } from "../../document/calls.js";
import { firstThatFit, groupBy, surplus, tally } from "../../document/collections.js";
import { isSample } from "../../document/leaves.js";
import type { Block } from "../../document/page.js";
import type { CodeLine } from "../../evidence/code/excerpt.js";
import type { Hunk } from "../../evidence/code/hunks.js";
import { namesIn } from "../../evidence/code/words.js";
import {
  distinct,
  near,
  sizeOfHunk,
  sizeOfSpot,
  type Batch,
  type Docs,
  type Noted,
  type Place,
  type Places,
} from "../places.js";
import { searchDocs, termsIn, type Match, type Weights } from "../search.js";

// Sizes in characters.
const HUNKS_A_CALL = { count: 12, size: 8000 };
const BLOCKS_A_CALL = { count: 25, size: 8500 };
/** A longer block is shown only as a hunk's closest match. */
const LONG_BLOCK = 4000;
/** The resolver can't mend a longer one. */
const MAX_BLOCK = 30_000;
const RUNNERS_UP = 20;
/** Something is known to be stale by then, so a second look may cost more than the first. */
const SECOND_LOOK = { count: 40, size: 14_000, section: 4000 };
/** The words of a stale block that its note repeats are the false statement. */
const LIKENESS = { noted: 6, other: 2 };

export async function findStale(
  docs: Docs,
  hunks: readonly Hunk[],
): Promise<Pick<Places, "batches" | "unsearched">> {
  const weighed = weighHunks(hunks);
  if (weighed.size === 0) return { batches: [], unsearched: [] };
  const { matches, unsearched } = await searchDocs(docs, weighed);
  const matched = [...weighed.keys()]
    .filter((hunk) => !unsearched.includes(hunk))
    .map((hunk) => ({ hunk, best: matches([hunk])[0] }))
    .sort((a, b) => (b.best?.score ?? 0) - (a.best?.score ?? 0));

  const groups: (typeof matched)[] = [];
  let size = 0;
  for (const one of matched) {
    const group = groups.at(-1);
    size += sizeOfHunk(one.hunk);
    if (group && group.length < HUNKS_A_CALL.count && size <= HUNKS_A_CALL.size) group.push(one);
    // A hunk that matches nothing can explain the others, but gets no call of its own.
    else if (one.best) {
      groups.push([one]);
      size = sizeOfHunk(one.hunk);
    }
  }
  const batches = groups.map((group) => {
    const members = hunks.filter((hunk) => group.some((one) => one.hunk === hunk));
    const closest = group.flatMap(({ best }) => best ?? []);
    const placeOf = ({ of, word }: Match): Place => {
      const name = namesIn(`${of.block.text} ${of.heading?.text ?? ""}`).find((one) =>
        termsIn(`${one}(`).includes(word),
      );
      const path = members.find((hunk) => weighed.get(hunk)?.has(word))?.file.path ?? "";
      return { ...of, kind: "stale", why: `It shares \`${name ?? word}\` with the change to ${path}.` };
    };
    const { chosen, runnersUp } = choose(closest, matches(members), BLOCKS_A_CALL);
    return { hunks: members, places: chosen.map(placeOf), around: [], runnersUp: runnersUp.map(placeOf) };
  });
  return { batches, unsearched };
}

/**
 * The other places that say what the stale blocks say, and the rest of their sections. Those share words with the
 * stale text, and perhaps none with the change: a sample that waits for the old default, an entry in a table of contents.
 */
export async function secondLook(
  docs: Docs,
  stale: readonly Noted[],
  isNew: (block: Block) => boolean,
): Promise<Pick<Batch, "places" | "around">> {
  const queries = new Map(
    stale.map(({ place, note }): [Block, Weights] => {
      const noted = termsIn(note.description);
      const weightOf = (term: string): number => LIKENESS[noted.includes(term) ? "noted" : "other"];
      return [place.block, new Map(termsIn(place.block.text).map((term) => [term, weightOf(term)]))];
    }),
  );
  const { matches } = await searchDocs(docs, queries);
  const alike = (blocks: Block[]): Match[] => matches(blocks).filter(({ of }) => isNew(of.block));
  const closest = [...queries.keys()].flatMap((block) => alike([block])[0] ?? []);
  const { chosen } = choose(closest, alike([...queries.keys()]), SECOND_LOOK);
  const sections = stale.flatMap(({ place }) =>
    near(place, SECOND_LOOK.section, ({ heading, block }) => heading === place.heading && isNew(block)),
  );
  const around = firstThatFit(distinct(sections), SECOND_LOOK.size, sizeOfSpot);
  // Prose that shares nothing with a stale block is worth no call of its own. The resolver reads it anyway.
  const samples = around.filter(({ block }) => block.leaves.some(isSample));
  const places = distinct([...samples, ...chosen.map(({ of }) => of)]);
  return {
    places: places.map((spot) => ({ ...spot, kind: "stale", why: "It is like a stale block." })),
    around,
  };
}

/** Each query's closest block is sure to be there, so that none is crowded out by the others. */
function choose(
  closest: readonly Match[],
  ranked: readonly Match[],
  most: typeof BLOCKS_A_CALL,
): Record<"chosen" | "runnersUp", Match[]> {
  const lengthOf = ({ of }: Match): number => of.block.text.length;
  const chosen = new Map(closest.filter((one) => lengthOf(one) <= MAX_BLOCK).map((one) => [one.of, one]));
  const runnersUp: Match[] = [];
  let size = [...chosen.values()].reduce((sum, one) => sum + Math.min(lengthOf(one), LONG_BLOCK), 0);
  for (const match of ranked) {
    if (chosen.has(match.of)) continue;
    if (chosen.size < most.count && lengthOf(match) <= LONG_BLOCK && size + lengthOf(match) <= most.size) {
      chosen.set(match.of, match);
      size += lengthOf(match);
    } else if (runnersUp.push(match) === RUNNERS_UP) break;
  }
  return { chosen: [...chosen.values()], runnersUp };
}

/** A word that the change takes out is the likeliest to be stale: the first of `-allowRedirects` `+followRedirects`. */
const WEIGHT = { removed: 3, changed: 2, nearby: 1 };
/** A word on many changed lines is what the change is about. Each doubling of them adds this much. */
const PER_DOUBLING = 0.5;
const MAX_DOUBLINGS = 4;

/** How much each word of each hunk says of what has changed. Hunks that only move lines are left out. */
function weighHunks(hunks: readonly Hunk[]): Map<Hunk, Weights> {
  const lines = hunks.flatMap((hunk) => hunk.lines.filter(isChanged));
  const wordsOn = cached(termsIn);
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
