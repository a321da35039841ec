import type { Block } from "../../document/page.js";
import type { Repository } from "../../repository/repository.js";

const SHINGLE = 6;
const LANGUAGE = /^(?:[a-z]{2}(?:[-_][a-z]{2,4})?|i18n|l10n|locales?|translations?)$/i;
/** Two-letter folders that are far more often a subject than a language. */
const NOT_A_LANGUAGE = /^(?:js|ts|go|py|ai|ci|cd|db|ui|os|qa|en)$/i;

/** For each contribution, the existing page that holds the largest share of its prose. */
export async function closestPages(
  repository: Repository,
  pages: readonly string[],
  contributions: readonly (readonly Block[])[],
): Promise<({ path: string; percent: number } | undefined)[]> {
  // Code is left out, since a translation keeps it.
  const words = contributions.map((blocks) =>
    blocks
      .flatMap(({ leaves }) => leaves.filter(({ kind }) => ["text", "heading", "row"].includes(kind)))
      .flatMap(({ content }) => wordsIn(content)),
  );
  const vocabulary = new Set(words.flat());
  const own = words.map((some) => shinglesOf(some, vocabulary));
  const shares = await repository.search(vocabulary.size > 0 ? pages : [], (text, path) => {
    const theirs = [...shinglesOf(wordsIn(text), vocabulary)];
    const share = (ours: Set<string>): number =>
      theirs.filter((run) => ours.has(run)).length / (ours.size || 1);
    return own.map((ours) => ({ path, percent: Math.round(100 * share(ours)) }));
  });
  return own.map((_, n) => shares.flatMap((page) => page[n] ?? []).sort((a, b) => b.percent - a.percent)[0]);
}

/** Scripts that have no spaces are counted by the character. */
const wordsIn = (text: string): string[] =>
  text.toLowerCase().match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}]+/gu) ?? [];

/** Runs of words. One with a word outside the vocabulary can match nothing, so it is not made. */
function shinglesOf(words: readonly string[], vocabulary: ReadonlySet<string>): Set<string> {
  const shingles = new Set<string>();
  let run = 0;
  for (const [at, word] of words.entries()) {
    run = vocabulary.has(word) ? run + 1 : 0;
    if (run >= SHINGLE) shingles.add(words.slice(at + 1 - SHINGLE, at + 1).join(" "));
  }
  return shingles;
}

/** Existing pages, those first whose paths share the most words with the hint. */
export function likeliestSources(hint: string, paths: readonly string[]): string[] {
  const wordsOf = (text: string): string[] => text.toLowerCase().split(/[^\p{L}\p{N}]+/u);
  const wanted = new Set(wordsOf(hint));
  const uses = new Map<string, number>();
  for (const word of paths.flatMap(wordsOf)) uses.set(word, (uses.get(word) ?? 0) + 1);
  // A word that every path has says little.
  const likeness = (path: string): number =>
    wordsOf(path).reduce((sum, word) => sum + (wanted.has(word) ? 1 / (uses.get(word) ?? 1) : 0), 0);
  return paths
    .map((path) => ({ path, score: likeness(path) }))
    .sort((a, b) => b.score - a.score)
    .map(({ path }) => path);
}

/** Whether the path names a language, as `docs/pl/a.md` and `README.zh-CN.md` do. */
export function namesLanguage(path: string): boolean {
  return path
    .split(/[/.]/)
    .slice(0, -1)
    .some((piece) => LANGUAGE.test(piece) && !NOT_A_LANGUAGE.test(piece));
}
