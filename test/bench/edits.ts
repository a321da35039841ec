import { diffLines } from "diff";
import { assemble, AssemblyError } from "../../src/document/assemble.js";
import type { Block, Page } from "../../src/document/page.js";
import { rewordings } from "./reviewers.js";

/** Edits a block, given the lines of its page that the pull request changed. */
export type Aim = (page: Page, block: Block, changed: Set<number>) => string | undefined;

export function changedLines(before: string, after: string) {
  const lines = new Set<number>();
  let line = 1;
  for (const { added, removed, count } of diffLines(before, after)) {
    for (let n = 0; !removed && n < count; n++, line++) if (added) lines.add(line);
  }
  return lines;
}

function keepsStructure(page: Page, block: Block, text: string) {
  try {
    return Boolean(assemble(page, new Map([[block.id, text]])));
  } catch (error) {
    if (error instanceof AssemblyError) return false;
    throw error;
  }
}

/** Rewords the first of the lines at these positions that can take it. */
function reword(page: Page, block: Block, text: string, positions: number[]) {
  const lines = text.split("\n");
  for (const at of positions) {
    const edits = rewordings(lines[at]).map((line) => lines.with(at, line).join("\n"));
    const edit = edits.find((candidate) => keepsStructure(page, block, candidate));
    if (edit) return { at, text: edit };
  }
  return undefined;
}

const positionsIn = (block: Block) => [...block.text.split("\n").keys()];

export const atChangedLine: Aim = (page, block, changed) => {
  const all = positionsIn(block);
  return reword(page, block, block.text, [...all.filter((at) => changed.has(block.startLine + at)), ...all])
    ?.text;
};

export const atBothEnds: Aim = (page, block) => {
  const all = positionsIn(block);
  const first = reword(page, block, block.text, all);
  return first && (reword(page, block, first.text, all.slice(first.at + 1).reverse()) ?? first).text;
};
