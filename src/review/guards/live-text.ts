import { indexPage } from "../../document/index-page.js";
import { proseOf } from "../../document/inline.js";
import type { Block, Leaf } from "../../document/page.js";

/** Fences whose content a site generator runs or passes through. */
const LIVE_FENCE = /^(\{|=|mdx-code-block|eval)|\b(live|exec|eval)\b/i;
/** MyST fences that only show code. */
const SHOWN_FENCE = /^\{(code|code-block|sourcecode)\}/;

export interface Reading {
  text: string;
  /** What a generator may run or render as markup: the text without plain fences and code spans. */
  live: string;
  /** The same with code spans, in which Liquid, Jinja and Vue still find their tags. */
  unfenced: string;
  leaves: Leaf[];
}

/** Reads a block's present text and its proposed text in the same way, so that they can be compared. */
export function readBoth(path: string, block: Block, proposed: string): [Reading, Reading] {
  // MDX has no indented code, and some generators read `.md` as MDX. Only the author can vouch for it.
  const hasVerbatim = !/\.mdx$/i.test(path) && block.leaves.some(({ kind }) => kind === "verbatim");

  const read = (text: string): Reading => {
    const leaves = indexPage(path, text).blocks.flatMap((found) => found.leaves);
    const open: Leaf[] = [];
    leaves.forEach((leaf, n) => {
      // Straight after HTML, CommonMark reads a fence as more HTML.
      const previous = leaves[n - 1];
      const inHtml =
        previous?.kind === "html" && previous.line + previous.content.split("\n").length === leaf.line;
      const plainFence =
        leaf.kind === "fence" && !inHtml && (SHOWN_FENCE.test(leaf.info) || !LIVE_FENCE.test(leaf.info));
      if (!plainFence && !(leaf.kind === "verbatim" && hasVerbatim)) open.push(leaf);
    });
    const live = open.map((leaf) =>
      ["text", "heading", "row"].includes(leaf.kind) ? proseOf(leaf) : leaf.content,
    );
    return { text, live: live.join("\n"), unfenced: open.map((leaf) => leaf.content).join("\n"), leaves };
  };
  return [read(block.text), read(proposed)];
}
