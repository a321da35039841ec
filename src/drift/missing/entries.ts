// Where a page documents names, and which of those entries form one list: the rows of a section's table, the
// headings under one parent, the lines of one sample.
import { cachedWeakly } from "../../document/calls.js";
import type { StoredPage } from "../../document/index-page.js";
import { codeSpans, isProse, isSample } from "../../document/leaves.js";
import type { Block, Leaf } from "../../document/page.js";
import { fold, isCompound, namesIn } from "../../evidence/code/words.js";
import { spotsOn, type Spot } from "../places.js";
import { declaredOn } from "./additions.js";

/** How sure it is that the name is documented there, and not only used. */
export const WEIGHT = { entry: 1, subject: 0.7, sample: 0.5, mention: 0.3 };
/** What an item or a row opens with: `` `name` ``, `**name**`, `[name](…)`, `name:` or a first cell. */
const LEAD = /^[\s|*_[]*(?:`([^`]+)`|([\w.-]+)(?=[*_]{2}|\]|\s*[:|(]| [-–—] ))/;
/** As in "The `timeout` option". */
const SUBJECT = /^(?:\w+ ){0,2}\W{0,2}`([^`]+)`/;

export interface ListEntry {
  /** Folded. */
  name: string;
  weight: number;
  spot: Spot;
  /** The same for all entries of a list. */
  list: string;
}

export const entriesOn = cachedWeakly((page: StoredPage): ListEntry[] => {
  const parents: (string | undefined)[] = [];
  return spotsOn(page).flatMap((spot) => {
    const { block, heading } = spot;
    let list = block.kind === "code" ? block.id : `in ${heading?.id ?? ""}`;
    if (block.kind === "heading") {
      const level = block.leaves[0]?.markup.length ?? 1;
      parents.length = level;
      list = `under ${parents.findLast(Boolean) ?? ""}`;
      parents.push(block.id);
    }
    return block.leaves
      .flatMap((leaf) => namedIn(leaf, block))
      .map(([name, weight]) => ({ name: fold(name), weight, spot, list: `${page.path} ${list}` }));
  });
});

function namedIn(leaf: Leaf, block: Block): (readonly [string, number])[] {
  const { content } = leaf;
  const each = (text: string | undefined, weight: number): (readonly [string, number])[] =>
    namesIn(text ?? "").map((name) => [name, weight]);
  if (isSample(leaf)) {
    // The output of `--help` lists flags without quotes.
    const nameOn = (line: string): string | undefined =>
      /^\s*(?:-\w,? +)?--([\w-]+)/.exec(line)?.[1] ?? declaredOn(line)?.name;
    return content.split("\n").flatMap((line) => each(nameOn(line), WEIGHT.sample));
  }
  if (!isProse(leaf)) return [];
  const spans = codeSpans(content);
  if (leaf.kind === "heading" && spans.length === 0) {
    const names = namesIn(content);
    const isTitle = content.split(" ").length > 2;
    return each([names.join("_"), ...(isTitle ? names.filter(isCompound) : names)].join(" "), WEIGHT.entry);
  }
  const [, code, word] = LEAD.exec(content) ?? [];
  const own =
    block.kind === "paragraph"
      ? each(SUBJECT.exec(content)?.[1], WEIGHT.subject)
      : each(code ?? word ?? spans[0], WEIGHT.entry);
  return [...own, ...each(spans.join(" "), WEIGHT.mention)];
}
