import { diffLines } from "diff";
import { AssemblyError } from "../../src/fixes/assemble.js";
import { patched } from "../fixes/fixes.js";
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
    return Boolean(patched(page, new Map([[block.id, text]])));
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

function rewordEnds(page: Page, block: Block, positions: number[]) {
  const first = reword(page, block, block.text, positions);
  if (!first) return undefined;
  const later = positions.filter((at) => at > first.at).reverse();
  return (reword(page, block, first.text, later) ?? first).text;
}

const positionsIn = (block: Block) => [...block.text.split("\n").keys()];

/** A fence's own line can't be in a suggestion, and a fault is seldom there, so it is not aimed at. */
function changedIn(block: Block, changed: Set<number>) {
  return block.text
    .split("\n")
    .flatMap((line, at) => (changed.has(block.startLine + at) && !line.includes("```") ? [at] : []));
}

export const atChangedLine: Aim = (page, block, changed) =>
  reword(page, block, block.text, [...changedIn(block, changed), ...positionsIn(block)])?.text;

/** Where those lie in different hunks, the patch can be no suggestion. */
export const atOuterChangedLines: Aim = (page, block, changed) =>
  rewordEnds(page, block, changedIn(block, changed));

export const atBothEnds: Aim = (page, block) => rewordEnds(page, block, positionsIn(block));
