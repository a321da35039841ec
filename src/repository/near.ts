// Finds the name that a mistyped one meant: `instalation` for `installation`, but never `v2` for `v3`.
import { distance } from "fastest-levenshtein";
import { cached } from "../document/calls.js";
import { groupBy } from "../document/collections.js";

/** A search reads every name, so only this many are made for one set of names. */
const MAX_SEARCHES = 100;
const MAX_LENGTH = 200;
const ENDING = /(?<=.{3})(?:uration|ation|ion|ing|ed|es|e|s)$/;

export const wordsOf = (name: string): string[] =>
  name
    .slice(0, MAX_LENGTH)
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

export const lettersOf = (name: string): string => wordsOf(name).join("");

export function only<T>(items: readonly T[] | undefined): T | undefined {
  return items?.length === 1 ? items[0] : undefined;
}

/**
 * Makes a function that gives the one item that a name clearly meant: the same but for case and
 * punctuation, or else word for word the same but for endings and slips of the hand.
 */
export function nearMatcher<T>(
  items: readonly T[],
  namesOf: (item: T) => string[],
): (name: string) => T | undefined {
  const spellings = items.flatMap((item) =>
    [...new Set(namesOf(item))].map((name) => ({ item, words: wordsOf(name) })),
  );
  const byLetters = groupBy(spellings, ({ words }) => words.join(""));
  const answers = new Map<string, T | undefined>();
  return (name) => {
    if (!answers.has(name) && answers.size < MAX_SEARCHES) {
      const words = wordsOf(name);
      const matches =
        byLetters.get(words.join("")) ?? spellings.filter((spelling) => allAlike(words, spelling.words));
      answers.set(name, words.length > 0 ? only([...new Set(matches.map(({ item }) => item))]) : undefined);
    }
    return answers.get(name);
  };
}

/** Makes a function that gives all the names that one may be a slip for. */
export function nearNames(names: Iterable<string>): (name: string) => string[] {
  const spellings = [...new Set(names)].map((name) => ({ name, words: wordsOf(name) }));
  const byInitial = groupBy(spellings, ({ words }) => words[0]?.[0] ?? "");
  return cached((name: string) => {
    const words = wordsOf(name);
    return (byInitial.get(words[0]?.[0] ?? " ") ?? [])
      .filter((spelling) => spelling.words.join("") === words.join("") || allAlike(words, spelling.words))
      .map((spelling) => spelling.name);
  });
}

/** Word for word the same, but for endings and typos. */
export const isAlike = (one: string, other: string): boolean => allAlike(wordsOf(one), wordsOf(other));

/** `tirmming` for `trimming`. A word with another ending, such as `router` for `route`, may be another thing. */
export function isTypo(written: string, meant: string): boolean {
  const [a, b] = [wordsOf(written), wordsOf(meant)];
  const last = (word = ""): string => word.replace(/s$/, "").slice(-1) + String(word.endsWith("s"));
  return a.join("") !== b.join("") && allAlike(a, b) && a.every((word, n) => last(word) === last(b[n]));
}

export function mostlyShared(one: string, other: string): boolean {
  const [a, b] = [wordsOf(one), wordsOf(other)];
  return a.filter((word) => b.includes(word)).length * 2 > Math.max(a.length, b.length);
}

function allAlike(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((word, n) => alike(word, b[n] ?? ""));
}

/** A different number or first letter, as in `v2` and `v3` or `sync` and `async`, is a different thing. */
function alike(a: string, b: string): boolean {
  if (a === b) return true;
  if (a[0] !== b[0] || /[^a-z]/.test(a + b)) return false;
  if (a.replace(ENDING, "") === b.replace(ENDING, "")) return true;
  if (Math.max(a.length, b.length) < 5) return false;
  const sorted = (word: string): string => word.split("").sort().join("");
  const edits = distance(a, b);
  return edits === 1 || (edits === 2 && sorted(a) === sorted(b));
}
