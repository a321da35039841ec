import type { Config } from "../config/schema.js";
import { cachedWeakly } from "../document/groups.js";
import type { Block, Leaf, Page } from "../document/page.js";
import { describesThePast } from "../repository/page-kinds.js";
import { codeReader, loadParser } from "./code/languages.js";
import { withinTimeLimit } from "./code/time-limit.js";
import { dataReader } from "./data.js";
import { unclosedFence } from "./fences.js";
import type { CheckNote } from "./note.js";
import { badSample } from "./syntax-note.js";

type Checks = Partial<Config["checks"]>;

const READERS = { "check:data": dataReader, "check:code": codeReader };

/** How many blocks above a stray fence line its cause is looked for. */
const LOOK_BACK = 20;

/** A time limit is dear to set, so all of a page's code is read under one. */
const codeNotesOn = cachedWeakly((page: Page) => loadParsers(page).then(() => codeNotes(page.blocks)));

/** What the checks find in the samples of the page's block at `position`. */
export async function sampleNotes(page: Page, position: number, checks: Checks): Promise<CheckNote[]> {
  const block = page.blocks[position];
  if (!block?.leaves.some(({ kind }) => kind === "fence" || kind === "frontmatter")) return [];
  // A release note may quote what used to fail. Its own front matter must parse all the same.
  const isSpared = block.kind !== "frontmatter" && describesThePast(page.path);
  const data = checks.data && !isSpared;
  const notes = [
    ...(checks.fences
      ? fenceNotes(block, page.blocks.slice(Math.max(position - LOOK_BACK, 0), position))
      : []),
    ...checkSamples(block, page.blocks[position - 1], { data }),
  ];
  if (!checks.code || isSpared || block.kind === "frontmatter") return notes;
  return [...notes, ...((await codeNotesOn(page))[position] ?? [])];
}

/**
 * The `data` and `code` checks, which need nothing but a block and the one before it.
 * `code` reads only the languages of the pages that `sampleNotes` has met.
 */
export function checkSamples(
  block: Block,
  previous: Block | undefined,
  checks: Pick<Checks, "data" | "code">,
): CheckNote[] {
  return [
    ...(checks.data ? syntaxNotes("check:data", block, previous) : []),
    ...(checks.code ? codeNotes([block], previous).flat() : []),
  ];
}

async function loadParsers({ blocks }: Page): Promise<void> {
  const infos = new Set(blocks.flatMap(({ leaves }) => leaves.map(({ info }) => info)));
  await Promise.all([...infos].map(loadParser));
}

function fenceNotes({ id, leaves }: Block, above: readonly Block[]): CheckNote[] {
  return leaves.flatMap((leaf, n) => {
    const earlier = (): Leaf[] => [...above.flatMap((block) => block.leaves), ...leaves.slice(0, n)];
    const fault = unclosedFence(leaf, earlier);
    return fault ? { metric: "check:fences", blockId: id, line: leaf.line, ...fault } : [];
  });
}

/** The notes of each block, as far as the time lasts. */
function codeNotes(blocks: readonly Block[], previous?: Block): CheckNote[][] {
  const notes: CheckNote[][] = [];
  if (!blocks.some(({ leaves }) => leaves.some(({ info }) => codeReader(info)))) return notes;
  withinTimeLimit(() => {
    blocks.forEach((block, n) => notes.push(syntaxNotes("check:code", block, blocks[n - 1] ?? previous)));
  });
  return notes;
}

function syntaxNotes(metric: keyof typeof READERS, block: Block, previous: Block | undefined): CheckNote[] {
  let lines: string[] | undefined;
  const lineAt = (line: number): string => (lines ??= block.text.split("\n"))[line - block.startLine] ?? "";
  return block.leaves.flatMap((leaf, n) => {
    const reader = leaf.info === "" ? null : READERS[metric](leaf.info);
    const lead = block.leaves[n - 1]?.content ?? previous?.text ?? "";
    const fault = reader && badSample(leaf, reader, lead, lineAt);
    return fault ? { metric, blockId: block.id, ...fault } : [];
  });
}
