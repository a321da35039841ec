import type { Block } from "../document/page.js";

const SHINGLE = 6;
const LANGUAGE = /^(?:[a-z]{2}(?:[-_][a-z]{2,4})?|i18n|l10n|locales?|translations?)$/i;
/** Two-letter folders that are far more often a subject than a language. */
const NOT_A_LANGUAGE = /^(?:js|ts|go|py|ai|ci|cd|db|ui|os|qa|en)$/i;

/** Runs of words in the blocks' prose. Code is left out, since a translation keeps it. */
export function shinglesOf(blocks: readonly Block[]): Set<string> {
  const prose = blocks.flatMap(({ leaves }) =>
    leaves.filter(({ kind }) => ["text", "heading", "row"].includes(kind)),
  );
  const text = prose.map(({ content }) => content).join(" ");
  // Scripts that have no spaces are counted by the character.
  const words =
    text.toLowerCase().match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}]+/gu) ?? [];
  return new Set(words.slice(SHINGLE - 1).map((_, at) => words.slice(at, at + SHINGLE).join(" ")));
}

/** The percentage of `own` that is also in `other`. */
export function overlap(own: ReadonlySet<string>, other: ReadonlySet<string>): number {
  const [fewer, more] = own.size < other.size ? [own, other] : [other, own];
  return own.size === 0
    ? 0
    : Math.round((100 * [...fewer].filter((shingle) => more.has(shingle)).length) / own.size);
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
