// Says which blocks of two pages belong together, by what no language changes: kind, heading depth, samples, code
// spans, link targets and numbers. It serves a page and its translation, and a page before and after a change.
//
//   ## Retries                  ## Ponawianie                  a pair: the only heading of this depth
//   `retries` defaults to 3.    Domyślnie `retries` to 3.      a pair: the same code and number
//   Each waits longer.          Każde czeka dłużej.            one stretch, with no guess at what matches what
//   The last one throws.
import { diffArrays } from "diff";
import { groupBy } from "./collections.js";
import { lineEdits } from "./lines.js";
import type { Block } from "./page.js";

/** Blocks of the first page, and those that stand in their place on the second. */
export type Stretch = readonly [readonly Block[], readonly Block[]];

/** Text that a translator leaves as it is. */
export const LITERAL = new RegExp(
  [
    /^[ \t>]*(?<fence>`{3,}|~{3,})[^`\n]*$[^]*?(?:^[ \t>]*\k<fence>|(?![^]))/,
    /(?<!`)(?<ticks>`+)(?!`)[^]{1,999}?(?<!`)\k<ticks>(?!`)/,
    /(?<=\]\(|\b(?:href|src)="|^\[[^\]^]{1,99}\]: )[^\s)"]+/,
    /https?:\/\/[\w./?#=&%@:+~-]*[\w/]/,
    // A number, but neither a part of a name nor the marker of a list's item.
    /(?<![\w.,])(?!(?<=^[ \t>]{0,20})\d+[.)] )v?\d+(?:[.,]\d+)*/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

export const literalsIn = (text: string): string[] => text.match(LITERAL) ?? [];

export const isPair = ([a, b]: Stretch): boolean => a.length === 1 && b.length === 1;

const shapeOf = ({ kind, leaves }: Block): string => (kind === "heading" ? (leaves[0]?.markup ?? "") : kind);
const shapesOf = (blocks: readonly Block[]): string => blocks.map(shapeOf).join();

/** All the blocks of both, in order. Two blocks are a stretch of their own only where it is certain that they match. */
export function align(a: readonly Block[], b: readonly Block[]): Stretch[] {
  if (shapesOf(a) === shapesOf(b)) return a.map((block, n) => [[block], b.slice(n, n + 1)]);
  const stretches: Stretch[] = [];
  let [i, j] = [0, 0];
  for (const [one, other] of landmarks(a, b)) {
    const [k, l] = [a.indexOf(one, i), b.indexOf(other, j)];
    stretches.push(...align(a.slice(i, k), b.slice(j, l)), [[one], [other]]);
    [i, j] = [k + 1, l + 1];
  }
  return i === 0 ? [[a, b]] : [...stretches, ...align(a.slice(i), b.slice(j))];
}

/** Pairs in the order of both pages: blocks with the same literals, or else the headings, if their depths agree. */
function landmarks(a: readonly Block[], b: readonly Block[]): [Block, Block][] {
  const [these, those] = [distinctive(a), distinctive(b)];
  const keysIn = (own: typeof these, other: typeof these): string[] =>
    [...own.keys()].filter((key) => other.has(key));
  const shared = diffArrays(keysIn(these, those), keysIn(those, these)).flatMap(
    ({ added, removed, value }) =>
      added || removed ? [] : value.map((key) => [these.get(key), those.get(key)]),
  );
  const [own = [], other = []] = [a, b].map((blocks) => blocks.filter(({ kind }) => kind === "heading"));
  const headings = shapesOf(own) === shapesOf(other) ? own.map((heading, n) => [heading, other[n]]) : [];
  return (shared.length > 0 ? shared : headings) as [Block, Block][];
}

/** The blocks that their shape and literals tell apart from all the others, by those. */
function distinctive(blocks: readonly Block[]): Map<string, Block> {
  const groups = groupBy(blocks, (block) => {
    const literals = block.kind === "frontmatter" ? ["top"] : literalsIn(block.text).sort();
    return literals.length > 0 ? [shapeOf(block), ...literals].join("\n") : "";
  });
  return new Map(
    [...groups].flatMap(([key, [block, twin]]) => (key && block && !twin ? [[key, block]] : [])),
  );
}

/** A block's text, but for how its prose is wrapped. */
export const wordingOf = ({ text, leaves }: Block): string =>
  leaves.every(({ kind }) => ["text", "heading", "row"].includes(kind)) ? text.replace(/\s+/g, " ") : text;

/** Like `align`, for two versions of one page, where a block that kept its wording is certain. */
export function alignVersions(old: readonly Block[], now: readonly Block[]): Stretch[] {
  const stretches: Stretch[][] = [];
  let [i, j] = [0, 0];
  for (const { start, end, lines } of lineEdits(old.map(wordingOf), now.map(wordingOf))) {
    const from = j + start - i;
    stretches.push(align(old.slice(i, start), now.slice(j, from)));
    [i, j] = [end, from + lines.length];
    stretches.push(align(old.slice(start, end), now.slice(from, j)));
  }
  return [...stretches.flat(), ...align(old.slice(i), now.slice(j))];
}
