// Ranks the docs' blocks by the rare words that they share with a change.
import { indexBy, tally } from "../../document/groups.js";
import type { Hunk } from "../../evidence/code/hunks.js";
import { rarity, sumOfBest, wordsIn } from "../../evidence/code/words.js";
import { listsReleases } from "../../repository/page-kinds.js";
import type { Repository } from "../../repository/repository.js";
import { placesOn, type Place } from "../places.js";
import { joinWeights, type Weights } from "./weights.js";

/** A search costs the same for each hunk, so only this many are searched for: several times what a run can judge. */
const MAX_HUNKS = 100;
/** Of the passages that a hunk matches, the pages of this many are indexed. */
const PASSAGES_A_HUNK = 40;
/** One rare word on a changed line, or a few beside it. */
const LEAST_SCORE = 1.2;
/** Such a word is in too many passages to lead to any. It still counts where other words have led. */
const MAX_HOLDERS = 2000;
/** Each further word counts for less, so that one telling word outweighs many that say little. */
const FADE = 0.8;
/** A long text shares more words by chance, and takes the place of several short ones. */
const LONG_TEXT = { from: 600, power: 0.2 };

/** A passage or a place, with those of its words that the change holds too. */
interface Text<T> {
  of: T;
  words: readonly string[];
  size: number;
}

export interface Search {
  /** The places that share rare words with these hunks, the closest first. */
  matches: (hunks: readonly Hunk[]) => { of: Place; score: number }[];
  /** Past `MAX_HUNKS`. */
  unsearched: Hunk[];
}

/** Rarity is counted in the pages' plain text, and only the pages that match well are indexed. */
export async function searchDocs(
  repository: Repository,
  paths: readonly string[],
  weighed: ReadonlyMap<Hunk, Weights>,
): Promise<Search> {
  const inHunks = tally([...weighed.values()].flatMap((weights) => [...weights.keys()]));
  const textOf = <T>(of: T, text: string, size: number): Text<T> => ({
    of,
    words: [...wordsIn(text)].filter((word) => inHunks.has(word)),
    size,
  });
  const passagesOn = (text: string, path: string): Text<string>[] =>
    listsReleases(text) ? [] : passagesOf(text).map((passage) => textOf(path, passage, passage.length));
  const passages = (await repository.search(paths, passagesOn)).flat();
  const holders = indexBy(passages, ({ words }) => words);
  const worthsOf = (weights: Weights): { word: string; worth: number; count: number }[] =>
    [...weights].flatMap(([word, weight]) => {
      const count = holders.get(word)?.length;
      return count ? { word, count, worth: weight * rarity(count, passages.length) ** 2 } : [];
    });

  function ranked<T>(index: ReadonlyMap<string, Text<T>[]>, weights: Weights): { of: T; score: number }[] {
    const shared = new Map<Text<T>, number[]>();
    for (const { word, worth, count } of worthsOf(weights).sort((a, b) => a.count - b.count)) {
      for (const text of index.get(word) ?? []) {
        if (!shared.get(text)?.push(worth) && count <= MAX_HOLDERS) shared.set(text, [worth]);
      }
    }
    return [...shared]
      .map(([{ of, size }, worths]) => ({ of, score: scoreOf(worths, size) }))
      .filter(({ score }) => score >= LEAST_SCORE)
      .sort((a, b) => b.score - a.score);
  }

  // The hunks that could match, with the unusual ones first: one new default among 300 files of a mass rename.
  const promising = [...weighed]
    .flatMap(([hunk, weights]) => {
      const worths = worthsOf(weights);
      const promise = scoreOf(worths.map(({ word, worth }) => worth / (inHunks.get(word) ?? 1)));
      return scoreOf(worths.map(({ worth }) => worth)) >= LEAST_SCORE ? { hunk, weights, promise } : [];
    })
    .sort((a, b) => b.promise - a.promise);
  const searched = new Map(promising.slice(0, MAX_HUNKS).map(({ hunk, weights }) => [hunk, weights]));
  const likely = [...searched.values()].flatMap((weights) =>
    ranked(holders, weights).slice(0, PASSAGES_A_HUNK),
  );
  const pages = await Promise.all(
    [...new Set(likely.map(({ of }) => of))].sort().map((path) => repository.page(path)),
  );
  const places = pages
    .flatMap((page) => (page ? placesOn(page, "stale") : []))
    .map((place) =>
      textOf(place, `${place.heading?.text ?? ""}\n${place.block.text}`, place.block.text.length),
    );
  const index = indexBy(places, ({ words }) => words);
  return {
    matches: (hunks) =>
      hunks.some((hunk) => searched.has(hunk))
        ? ranked(index, joinWeights(hunks.flatMap((hunk) => weighed.get(hunk) ?? [])))
        : [],
    unsearched: promising.slice(MAX_HUNKS).map(({ hunk }) => hunk),
  };
}

function scoreOf(weights: readonly number[], size = 1): number {
  const faded = weights.toSorted((a, b) => b - a).map((weight, n) => weight * FADE ** n);
  return sumOfBest(faded) * Math.min(1, (LONG_TEXT.from / size) ** LONG_TEXT.power);
}

/** Text between blank lines, each with the heading above it: near enough to the blocks, at no cost. */
function passagesOf(text: string): string[] {
  let heading = "";
  return text.split(/\n\s*\n/).map((passage) => {
    if (/^#+ /.test(passage)) heading = passage.split("\n", 1)[0] ?? "";
    return `${heading}\n${passage}`;
  });
}
