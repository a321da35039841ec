import type { Config } from "../config/schema.js";
import type { Block, Page } from "../document/page.js";
import { badData } from "./data.js";
import { unclosedFence } from "./fences.js";
import type { CheckNote } from "./note.js";

/** What the checks find in the samples of the page's block at `position`. */
export function sampleNotes(page: Page, position: number, checks: Config["checks"]): Promise<CheckNote[]> {
  const block = page.blocks[position];
  return Promise.resolve(block ? checkSamples(block, page.blocks[position - 1], checks) : []);
}

/** The `fences` and `data` checks, which need nothing but a block and the one before it. */
export function checkSamples(
  block: Block,
  previous: Block | undefined,
  checks: Config["checks"],
): CheckNote[] {
  let lines: string[] | undefined;
  const lineAt = (line: number): string => (lines ??= block.text.split("\n"))[line - block.startLine] ?? "";
  return block.leaves.flatMap((leaf, n): CheckNote[] => {
    const fence = checks.fences && unclosedFence(leaf);
    if (fence) return [{ metric: "check:fences", blockId: block.id, line: leaf.line, ...fence }];
    const lead = block.leaves[n - 1]?.content ?? previous?.text ?? "";
    const data = checks.data && leaf.info !== "" && badData(leaf, lead, lineAt);
    return data ? [{ metric: "check:data", blockId: block.id, ...data }] : [];
  });
}
