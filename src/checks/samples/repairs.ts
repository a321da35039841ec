// The slips that look alike in every language.
import { distance } from "fastest-levenshtein";
import {
  indentAt,
  keyAt,
  lineAround,
  lineStart,
  marginOf,
  type Grammar,
  type Repair,
  type Scene,
} from "./grammar.js";

/** Every repair that is worth trying at a stop. The likeliest comes first. */
export function repairsAt(scene: Scene, grammar: Grammar): Repair[] {
  const inWords = [doubledMark, misspeltKeyword, missingQuote];
  const betweenTokens = [missingComma, bracketRepairs, missingMark, missingOpener];
  return [...inWords, grammar.ownRepairs, ...betweenTokens].flatMap((repairsOf) => repairsOf(scene, grammar));
}

export function insert(offset: number, to: string, cause: string): Repair {
  return { offset, from: "", to, cause };
}

export const breaksLine = ({ text, end, next }: Scene): boolean => text.slice(end, next).includes("\n");

/** Two words side by side are prose, a placeholder or another language as often as they are a slip. */
const betweenWords = (scene: Scene): boolean =>
  !breaksLine(scene) && /^\w\w$/.test(scene.text.charAt(scene.end - 1) + scene.text.charAt(scene.next));

/**
 * An object, a spread, a method, or one word with its comma. Any other line may as well go on with an expression
 * that has lost a dot, `+` or `&&`, and a comma would make that parse and do something else.
 */
const STARTS_ITEM = /^\s*(?:\{|\.{3}|(?:async )?[\w$]+\([^()]*\) \{|(["']?)[\w$@./-]+\1,)/;

function missingComma(scene: Scene): Repair[] {
  const { text, end, next } = scene;
  const ownLine = breaksLine(scene);
  const opensItem = /[\w$"'`{[.*-]/.test(text.charAt(next));
  const inBrackets = ownLine
    ? indentAt(text, next) > marginOf(text)
    : /[([{,]/.test(text.slice(lineStart(text, end), end));
  if (!opensItem || !inBrackets || end === next || betweenWords(scene)) return [];
  if (!ownLine) return [insert(end, ",", "a comma is missing")];
  const key = keyAt(text, next);
  // One key on two lines shows alternatives.
  if (key && key === keyAt(text, end)) return [];
  if (!key && !STARTS_ITEM.test(lineAround(text, next))) {
    return [insert(end, ",", "a comma or an operator is missing")];
  }
  // Items of one list start in one column.
  return [{ ...insert(end, ",", "a comma is missing"), clear: indentAt(text, end) === indentAt(text, next) }];
}

const CLOSERS = [")", "]", "}"];

/** Where a bracket belongs is seldom certain, so none of these is clear. */
function bracketRepairs(scene: Scene): Repair[] {
  const { text, end, next, elides } = scene;
  const token = text.charAt(next);
  const missing = (closers: string[]): Repair[] =>
    closers.map((to) => insert(end, to, `a closing \`${to}\` is missing`));
  if (token === "") {
    // An excerpt may stop anywhere, but a sample that has come back to its margin was meant to be whole.
    const isWhole = indentAt(text, end) <= marginOf(text) && !/[([{,]/.test(text.charAt(end - 1));
    return isWhole ? missing(elides ? [")", "]"] : CLOSERS) : [];
  }
  if (!CLOSERS.includes(token)) return betweenWords(scene) ? [] : missing(CLOSERS);
  const mayCloseUnseen = breaksLine(scene) && (elides || indentAt(text, next) < marginOf(text));
  const stray = { offset: next, from: token, to: "", cause: `a \`${token}\` closes nothing` };
  return [
    ...missing(CLOSERS),
    ...CLOSERS.map((to) => ({ ...stray, to, cause: `a \`${token}\` stands where a \`${to}\` belongs` })),
    ...(mayCloseUnseen ? [] : [stray]),
  ];
}

/** The places on the line of the stop at which a pattern matches. */
function onLine({ text, next }: Scene, pattern: RegExp): number[] {
  const start = lineStart(text, next);
  return [...lineAround(text, next).matchAll(pattern)].map(({ index }) => start + index);
}

function missingOpener(scene: Scene): Repair[] {
  const { text, end, next } = scene;
  if (breaksLine(scene)) {
    return indentAt(text, next) > indentAt(text, end) ? [insert(end, " {", "an opening `{` is missing")] : [];
  }
  return end === next || text[next] === ")" ? [insert(next, "(", "an opening `(` is missing")] : [];
}

/** The parser may stop well before or after such a quote belongs, so each likely place on the line is tried. */
function missingQuote(scene: Scene): Repair[] {
  const line = lineAround(scene.text, scene.next);
  const quotes = ["'", '"'].filter((quote) => line.split(quote).length % 2 === 0);
  const ends = onLine(scene, /(?<=["'].*[^\s([{])(?:[,:;)\]]| ?\}|$)/g).slice(0, 6);
  const starts = onLine(scene, /(?<=[([{=]|[,:=] |from |^\s+)[^\s"'](?=.*["'])/g).slice(-6);
  return quotes.flatMap((quote) =>
    [...ends, ...starts].map((at) => insert(at, quote, "a string lacks a quote")),
  );
}

function doubledMark(scene: Scene): Repair[] {
  // `a, , b` may lack an item, and `(..)` is an ellipsis.
  const doubled = onLine(scene, /(?<=[^,],),(?!,)|(?<=[\w)]\.)\.(?=\w)|(?<=[^\s:]\/)\/(?=[\s,)])/g);
  return doubled.slice(0, 3).map((offset) => {
    const from = scene.text.charAt(offset);
    return { offset, from, to: "", cause: `a \`${from}\` is doubled`, clear: from === "," };
  });
}

/** The word at the stop, or one before it on its line, has two letters of a keyword swapped or one letter wrong. */
function misspeltKeyword(scene: Scene, { keywords }: Grammar): Repair[] {
  const letters = (word: string): string => word.split("").sort().join("");
  return onLine(scene, /(?<![\w$.])[a-z]{3,9}(?= )/g)
    .filter((offset) => offset <= scene.next)
    .slice(-4)
    .flatMap((offset) => {
      const from = scene.text.slice(offset, scene.text.indexOf(" ", offset));
      const to = keywords.find(
        (word) => letters(word) === letters(from) || (word.length > 4 && distance(word, from) === 1),
      );
      return to && !keywords.includes(from) ? { offset, from, to, cause: `\`${to}\` is misspelt` } : [];
    });
}

function missingMark(scene: Scene, { missingMarks }: Grammar): Repair[] {
  const { text, end, next } = scene;
  if (breaksLine(scene) || end === next) return [];
  const [before, after] = [text.slice(lineStart(text, end), end), text.slice(next).split("\n", 1)[0] ?? ""];
  return missingMarks
    .filter(([left, right]) => left.test(before) && right.test(after))
    .map(([, , to]) => insert(end, to, `a \`${to}\` is missing`));
}
