// Ranks by shared rare words: the docs' blocks for a hunk, a title or a stale block, and the hunks for a note.
import { isChanged } from "../document/changes.js";
import { cached, cachedWeakly } from "../document/calls.js";
import { groupBy, indexBy, tally } from "../document/collections.js";
import type { StoredPage } from "../document/index-page.js";
import type { Hunk } from "../evidence/code/hunks.js";
import { rarity, sumOfBest, wordsIn } from "../evidence/code/words.js";
import { listsReleases } from "../repository/page-kinds.js";
import { spotsOn, type Docs, type Spot } from "./places.js";

/** A search costs the same for each query, so only this many are searched for: several times what a run can judge. */
const MAX_QUERIES = 100;
/** Of the passages that a query matches, the pages of this many are indexed. */
const PASSAGES_A_QUERY = 40;
/** One rare word on a changed line, or a few beside it. */
const LEAST_SCORE = 1.2;
/** Such a word is in too many passages to lead to any. It still counts where other words have led. */
const MAX_HOLDERS = 2000;
/** Each further word counts for less, so that one telling word outweighs many that say little. */
const FADE = 0.8;
/** A long text shares more words by chance, and takes the place of several short ones. */
const LONG_TEXT = { from: 600, power: 0.2 };
/** In a short manual, `retryDelay` may be in a third of the passages, and still says exactly what they are about. */
const LEAST_PASSAGES_FOR_NAMES = 1000;
const AS_CODE = /\b[a-z]{3,}(?=[(`]| ?=[^=])/g;

/** Its words, and plain ones again where they are code: "schema" may be on every page, and `schema(` on two. */
export const termsIn = (text: string): string[] => [
  ...wordsIn(text),
  ...new Set(text.match(AS_CODE)?.map((name) => `${name}()`)),
];

/** A passage or a block, with those of its words that a query holds too. */
interface Text<T> {
  of: T;
  words: readonly string[];
  size: number;
}

/** How much each word of a query counts. */
export type Weights = ReadonlyMap<string, number>;

export interface Match<T = Spot> {
  of: T;
  score: number;
  /** The rarest word that they share. */
  word: string;
}

export interface Search<Query> {
  /** The blocks that share rare words with these queries, the closest first. */
  matches: (queries: readonly Query[]) => Match[];
  /** Those that match any query well. */
  pages: StoredPage[];
  /** Past `MAX_QUERIES`. */
  unsearched: Query[];
}

/** Rarity is counted in the pages' plain text, and only the pages that match well are indexed. */
export async function searchDocs<Query>(
  { repository, paths }: Docs,
  weighed: ReadonlyMap<Query, Weights>,
): Promise<Search<Query>> {
  const inQueries = tally([...weighed.values()].flatMap((weights) => [...weights.keys()]));
  const textOf = <T>(of: T, text: string, size: number): Text<T> => ({
    of,
    words: termsIn(text).filter((word) => inQueries.has(word)),
    size,
  });
  const passagesOn = (text: string, path: string): Text<string>[] =>
    listsReleases(text) ? [] : passagesOf(text).map((passage) => textOf(path, passage, passage.length));
  const passages = (await repository.search(paths, passagesOn)).flat();
  const holders = indexBy(passages, ({ words }) => words);
  // A word of several parts, each of which the queries hold too.
  const isName = cached((word: string) =>
    Array.from(word).some((_, at) => inQueries.has(word.slice(0, at)) && inQueries.has(word.slice(at))),
  );
  const rarityOf = (word: string, count: number): number =>
    rarity(count, Math.max(passages.length, isName(word) ? LEAST_PASSAGES_FOR_NAMES : 0));
  const worthsOf = (weights: Weights): { word: string; worth: number; count: number }[] =>
    [...weights].flatMap(([word, weight]) => {
      const count = holders.get(word)?.length;
      return count ? { word, count, worth: weight * rarityOf(word, count) ** 2 } : [];
    });

  function ranked<T>(index: ReadonlyMap<string, Text<T>[]>, weights: Weights): Match<T>[] {
    const shared = new Map<Text<T>, { word: string; worths: number[] }>();
    for (const { word, worth, count } of worthsOf(weights).sort((a, b) => a.count - b.count)) {
      for (const text of index.get(word) ?? []) {
        const known = shared.get(text);
        if (known) known.worths.push(worth);
        else if (count <= MAX_HOLDERS) shared.set(text, { word, worths: [worth] });
      }
    }
    return [...shared]
      .map(([{ of, size }, { word, worths }]) => ({ of, word, score: scoreOf(worths, size) }))
      .filter(({ score }) => score >= LEAST_SCORE)
      .sort((a, b) => b.score - a.score);
  }

  // The queries that could match, with the unusual ones first: one new default among 300 files of a mass rename.
  const promising = [...weighed]
    .flatMap(([query, weights]) => {
      const worths = worthsOf(weights);
      const promise = scoreOf(worths.map(({ word, worth }) => worth / (inQueries.get(word) ?? 1)));
      return scoreOf(worths.map(({ worth }) => worth)) >= LEAST_SCORE ? { query, weights, promise } : [];
    })
    .sort((a, b) => b.promise - a.promise);
  const searched = new Map(promising.slice(0, MAX_QUERIES).map(({ query, weights }) => [query, weights]));
  const likely = [...searched.values()].flatMap((weights) =>
    ranked(holders, weights).slice(0, PASSAGES_A_QUERY),
  );
  const opened = [...new Set(likely.map(({ of }) => of))].sort().map((path) => repository.page(path));
  const pages = (await Promise.all(opened)).filter((page) => page !== null);
  const spots = pages
    .flatMap(spotsOn)
    .map((spot) => textOf(spot, `${spot.heading?.text ?? ""}\n${spot.block.text}`, spot.block.text.length));
  const index = indexBy(spots, ({ words }) => words);
  return {
    matches(queries) {
      // Sorted, so that each word keeps its highest weight.
      const joined = queries.flatMap((query) => [...(weighed.get(query) ?? [])]).sort((a, b) => a[1] - b[1]);
      return queries.some((query) => searched.has(query)) ? ranked(index, new Map(joined)) : [];
    },
    pages,
    unsearched: promising.slice(MAX_QUERIES).map(({ query }) => query),
  };
}

const changeIn = cachedWeakly(({ file, lines }: Hunk) => {
  const text = lines.flatMap((line) => (isChanged(line) ? line.mark + line.text.trim() : [])).join("\n");
  return { text, words: wordsIn(`${file.path}\n${text}`) };
});

/** Those that change a line with one of the words, the closest first. An edit that is made many times counts once. */
export function closestHunks(hunks: readonly Hunk[], sought: ReadonlySet<string>): Hunk[] {
  const edits = [...groupBy(hunks, (hunk) => changeIn(hunk).text).values()].flatMap(([first]) => first ?? []);
  const heldBy = (hunk: Hunk): string[] => [...sought].filter((word) => changeIn(hunk).words.has(word));
  const holders = tally(edits.flatMap(heldBy));
  return edits
    .map((hunk) => ({ hunk, score: scoreOf(heldBy(hunk).map((word) => (holders.get(word) ?? 1) ** -0.5)) }))
    .sort((a, b) => b.score - a.score)
    .flatMap(({ hunk, score }) => (score > 0 ? hunk : []));
}

export function scoreOf(weights: readonly number[], size = 1): number {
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
