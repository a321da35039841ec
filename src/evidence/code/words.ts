// Docs and code are matched by the words that they share, whichever way each spells a name.

const NAME = /[A-Za-z_][A-Za-z\d_]*(?:-[A-Za-z][A-Za-z\d_]*)*|\d{2,}/g;
const PART = /[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g;
const MAX_NAME = 80;
const MAX_REMEMBERED = 200_000;
/** Only its best words count for a match, or the longest text would always win. */
const BEST_WORDS = 6;

/** The grammar of English and of programming languages, which says nothing of a subject. */
const GRAMMAR = new Set(
  `the and for are but not you your all any can has have had was were will with this that these those from its
  into than then there they them when where which while who why how what also only each other some such may must
  should would could does did been being use used using via per one out our see get set new now
  const let var function func def class return import export else elif end self pub mut impl struct void
  async await public private static final try catch throw raise nil err`.split(/\s+/),
);

const remembered = new Map<string, readonly string[]>();

/** A name as one word: `maxRetries`, `MAX_RETRIES` and `max-retries` are the same. */
export const fold = (name: string): string => partsOf(name).join("");

export const namesIn = (text: string): string[] => text.match(NAME) ?? [];

export const isCompound = (name: string): boolean => partsOf(name).length > 1;

/** Each name in the text, its parts, and its parts in pairs, so that `DEFAULT_MAX_AGE` meets `maxAge`. */
export function wordsIn(text: string): Set<string> {
  const words = new Set<string>();
  for (const name of namesIn(text)) for (const word of wordsOfName(name)) words.add(word);
  return words;
}

function wordsOfName(name: string): readonly string[] {
  let words = remembered.get(name);
  if (words) return words;
  const parts = name.length > MAX_NAME ? [] : partsOf(name);
  const pairs = parts.slice(1).map((part, n) => `${parts[n] ?? ""}${part}`);
  words = [...new Set([parts.join(""), ...pairs, ...parts])].filter(
    (word) => (word.length > 2 || /^\d\d$/.test(word)) && !GRAMMAR.has(word),
  );
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  // A copy, since a piece of a string keeps all of that string alive.
  remembered.set(Buffer.from(name).toString(), words);
  return words;
}

function partsOf(name: string): string[] {
  return (name.match(PART) ?? []).map((part) => singular(part.toLowerCase()));
}

function singular(word: string): string {
  if (word.length < 4 || GRAMMAR.has(word)) return word;
  return word.replace(/ies$/, "y").replace(/(?<![sui])s$/, "");
}

/** From 1, for a word that one text in all of them holds, down to about 0 for one that all hold. */
export function rarity(holders: number, texts: number): number {
  return Math.log((texts + 1) / Math.max(1, holders)) / Math.log(texts + 1);
}

export function sumOfBest(weights: readonly number[]): number {
  const best = weights.length > BEST_WORDS ? weights.toSorted((a, b) => b - a).slice(0, BEST_WORDS) : weights;
  return best.reduce((sum, weight) => sum + weight, 0);
}
