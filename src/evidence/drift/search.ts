import { indexBy, tally } from "../../document/groups.js";
import { reviewable } from "../../document/ignore.js";
import type { StoredPage } from "../../document/index-page.js";
import type { Block } from "../../document/page.js";
import type { Repository } from "../../repository/repository.js";
import { rarity, sumOfBest, wordsIn } from "../code/words.js";
import { listsReleases } from "./pages.js";
import type { Weights } from "./weights.js";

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

/** A block that the change may have made false. */
export interface Candidate {
  page: StoredPage;
  block: Block;
  /** The heading above it. */
  heading: Block | undefined;
}

interface Worded {
  /** Only those that the change holds too. */
  words: readonly string[];
  size: number;
}

/** Gives the blocks that share rare words with some hunks, the closest first. */
export type BlockSearch = (weights: Weights) => { candidate: Candidate; score: number }[];

/** Rarity is counted in the pages' plain text, and only the pages that match well are indexed. */
export async function searchDocs(
  repository: Repository,
  paths: readonly string[],
  hunks: readonly Weights[],
): Promise<{ search: BlockSearch; searched: Set<Weights>; unsearched: Set<Weights> }> {
  const wanted = new Map(hunks.flatMap((weights) => [...weights.keys()].map((word) => [word, word])));
  const shared = (text: string): string[] => [...wordsIn(text)].flatMap((word) => wanted.get(word) ?? []);
  const passages = (
    await repository.search(paths, (text, path) =>
      passagesOf(listsReleases(text) ? "" : text).map((one) => ({
        path,
        words: shared(one),
        size: one.length,
      })),
    )
  ).flat();
  const holders = indexBy(passages, ({ words }) => words);
  const rarityOf = (word: string): number => rarity(holders.get(word)?.length ?? 1, passages.length);

  function ranked<T extends Worded>(
    index: ReadonlyMap<string, T[]>,
    weights: Weights,
  ): { item: T; score: number }[] {
    const matches = new Map<T, number[]>();
    const lists = [...weights].map(([word, weight]) => ({
      items: index.get(word) ?? [],
      worth: weight * rarityOf(word) ** 2,
    }));
    for (const { items, worth } of lists.sort((a, b) => a.items.length - b.items.length)) {
      for (const item of items) {
        if (!matches.get(item)?.push(worth) && items.length <= MAX_HOLDERS) matches.set(item, [worth]);
      }
    }
    return [...matches]
      .map(([item, worths]) => ({ item, score: scoreOf(worths, item.size) }))
      .filter(({ score }) => score >= LEAST_SCORE)
      .sort((a, b) => b.score - a.score);
  }

  // The hunks that could match, with the unusual ones first: one new default among 300 files of a mass rename.
  const inHunks = tally(hunks.flatMap((weights) => [...weights.keys()]));
  const promising = hunks
    .map((weights) => {
      const known = [...weights].filter(([word]) => holders.has(word));
      const best = (scale: (word: string) => number): number =>
        scoreOf(
          known.map(([word, weight]) => weight * rarityOf(word) ** 2 * scale(word)),
          1,
        );
      return { weights, most: best(() => 1), promise: best((word) => 1 / (inHunks.get(word) ?? 1)) };
    })
    .filter(({ most }) => most >= LEAST_SCORE)
    .sort((a, b) => b.promise - a.promise)
    .map(({ weights }) => weights);
  const searched = promising.slice(0, MAX_HUNKS);

  const likely = new Set(
    searched.flatMap((weights) =>
      ranked(holders, weights)
        .slice(0, PASSAGES_A_HUNK)
        .map(({ item }) => item.path),
    ),
  );
  const pages = await Promise.all([...likely].sort().map((path) => repository.page(path)));
  const blocks = indexBy(
    pages
      .flatMap((page) => (page ? candidatesOn(page) : []))
      .map((candidate) => ({
        candidate,
        size: candidate.block.text.length,
        words: shared(`${candidate.heading?.text ?? ""}\n${candidate.block.text}`),
      })),
    ({ words }) => words,
  );
  return {
    search: (weights) =>
      ranked(blocks, weights).map(({ item, score }) => ({ candidate: item.candidate, score })),
    searched: new Set(searched),
    unsearched: new Set(promising.slice(MAX_HUNKS)),
  };
}

function scoreOf(weights: readonly number[], size: number): number {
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

function candidatesOn(page: StoredPage): Candidate[] {
  const open = reviewable(page);
  let heading: Block | undefined;
  return page.blocks.flatMap((block) => {
    const candidate = { page, block, heading: block.kind === "heading" ? undefined : heading };
    if (block.kind === "heading") heading = block;
    return open.has(block.id) && !["blank", "definition", "esm", "rule"].includes(block.kind)
      ? candidate
      : [];
  });
}
