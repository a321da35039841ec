import { findBlocks } from "../../document/index-page.js";
import type { Block } from "../../document/page.js";

/** The block as it would be with the new text, in its place on the page. Throws `PageRefused`. */
export function reread(path: string, block: Block, text: string): Block {
  const lines = text.split("\n");
  const shift = block.startLine - 1;
  const leaves = findBlocks(lines, { path, top: shift === 0, wrapped: block.wrapped ?? false })
    .flatMap((found) => found.leaves)
    .map((leaf) => ({ ...leaf, line: leaf.line + shift }));
  return { ...block, text, leaves, endLine: shift + lines.length };
}
