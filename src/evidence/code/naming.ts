// The names of code that each block gives, by which source.ts finds their definitions.
import { codeSpans, isProse, isSample } from "../../document/leaves.js";
import type { Block, Page } from "../../document/page.js";
import { fold, isCompound, namesIn, wordsIn } from "./words.js";

const WEIGHT = { subject: 4, name: 3, code: 1.5, prose: 1 };
const DOTTED = /(?<![\w./])[A-Za-z]\w{1,40}(?:\.[a-z]\w{2,40}){1,5}/g;
const VALUE = /^(?:true|false|null|none|nil|undefined|string|number|boolean|object|str|int|bool|\d+)$/;

/** What one block says of the code. */
export interface Naming {
  /** The names that it or its heading gives as code, folded. A line of source must hold one to be shown. */
  names: ReadonlySet<string>;
  /** All of its words, which choose among such lines. */
  weights: ReadonlyMap<string, number>;
}

export function namingsOf(page: Page, blockIds: ReadonlySet<string>): Naming[] {
  let heading: Block | undefined;
  return page.blocks.flatMap((block) => {
    if (block.kind === "heading") heading = block;
    return blockIds.has(block.id) ? namingOf(block, heading) : [];
  });
}

/** What a heading names is the subject of all that stands below it. */
function namingOf(block: Block, heading: Block | undefined): Naming {
  const { names, weights } = wordsOf(heading ? [heading, block] : [block]);
  const subjects = heading ? wordsOf([heading]).names : [];
  return { names, weights: new Map([...weights, ...weighted(subjects, WEIGHT.subject)]) };
}

const weighted = (words: Iterable<string>, weight: number): [string, number][] =>
  [...words].map((word) => [word, weight]);

function wordsOf(blocks: readonly Block[]): Naming {
  const leaves = blocks.flatMap((block) => block.leaves);
  const prose = leaves.filter(isProse).map(({ content }) => content.replace(/\]\([^)]*\)|https?:\S+/g, " "));
  const spans = prose.flatMap((text) => codeSpans(text)).join("\n");
  const samples = leaves
    .filter(isSample)
    .map(({ content }) => content)
    .join("\n");
  const named = [
    ...namesIn(spans),
    ...namesIn(samples).filter(isCompound),
    // In a sample, a plain word is a name where it is called, set or passed as a flag.
    ...(samples.match(/(?<=--)[a-z]+\b(?!-)|\b[A-Za-z]+(?=\(|["']?\s?[:=])/g) ?? []),
    ...namesIn(prose.join("\n")).filter((name) => /[a-z][A-Z]|\w_\w/.test(name)),
    ...namesIn(prose.join("\n").match(DOTTED)?.join(" ") ?? ""),
  ];
  const names = new Set(named.map(fold).filter((name) => wordsIn(name).size > 0 && !VALUE.test(name)));
  const weights = new Map([
    ...weighted(wordsIn(prose.join("\n")), WEIGHT.prose),
    ...weighted(wordsIn(`${spans}\n${samples}`), WEIGHT.code),
    ...weighted(names, WEIGHT.name),
  ]);
  return { names, weights };
}
