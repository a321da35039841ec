// What the resolver may edit for a note. A reviewer's note reaches only its own block. A note about a change to the
// code, or a maintainer's wish, reaches the block's section, and the blocks of the page that link into that section:
//
//   - [retryDelay](#retrydelay)     links into it
//   ## retryDelay                   its heading
//   The default is 250.             the noted block
//   ### Example                     a subsection
//   ## verbose                      out of reach
import { anchorsOf } from "../../document/anchors.js";
import { generatedBlocks } from "../../document/generated.js";
import { firstThatFit } from "../../document/groups.js";
import { reviewable } from "../../document/ignore.js";
import { positionOf } from "../../document/index-page.js";
import { linksOf } from "../../document/inline.js";
import type { Block, Page } from "../../document/page.js";
import { isDriftMetric, type Note } from "../result.js";
import { sizeOf, spread } from "./parts.js";

// Sizes in characters. Of a longer section, the part around the noted block is in reach.
const ONE_SECTION = 12_000;
const ALL_SECTIONS = 48_000;
const LINKS = 8_000;
/** `<a id="old"></a>` or MyST's `(old)=`, which belongs to the heading below it. */
const LABEL = /^(?:<a [^<>]*>\s*<\/a>|\(\S+\)=)$/;

/** By noted block, the ids of the blocks that its fix may edit. A block that may only be patched has no entry. */
export type Reach = ReadonlyMap<string, ReadonlySet<string>>;

export function reachOf(page: Page, notes: readonly Note[]): Reach {
  // A translation is edited only where its source was.
  if (notes[0]?.reach) return new Map(notes.map(({ blockId, reach }) => [blockId, new Set(reach)]));
  const wide = notes.filter(({ metric, wish }) => isDriftMetric(metric) || wish !== undefined);
  const sections = new Map(wide.map(({ blockId }) => [blockId, sectionOf(page, blockId)]));
  const distinct = new Set([...sections.values()].map(([first]) => first));
  const room = Math.min(ONE_SECTION, ALL_SECTIONS / distinct.size);
  const open = wide.length > 0 ? reviewable(page) : new Set();
  const reached = [...sections].flatMap(([id, section]) => {
    const at = section.findIndex((block) => block.id === id);
    const near = spread([at - 1, at + 1], room, (n) => section[n], [at]).flatMap((n) => section[n] ?? []);
    return [...near, ...firstThatFit(linkingInto(page, section), LINKS, (block) => sizeOf([block]))];
  });
  const editable = reached.filter(
    ({ id, kind }) => open.has(id) && !generatedBlocks(page).has(id) && kind !== "frontmatter",
  );
  // The notes share one reach, since the resolver sees only one mark, `review`, and edits may belong together.
  const ids = new Set([...sections.keys(), ...editable.map(({ id }) => id)]);
  return new Map([...sections.keys()].map((id) => [id, ids]));
}

/** 2 for `## Usage`. Infinity for a block that is no heading. */
export const depthOf = ({ kind, leaves }: Block): number =>
  (kind === "heading" && leaves[0]?.markup.length) || Infinity;

/** The blocks from the heading at or above this one, with its subsections. The page's title heads only the introduction. */
export function sectionOf(page: Page, blockId: string): Block[] {
  const depths = page.blocks.map(depthOf);
  const at = positionOf(page, blockId);
  const top = depths.findLastIndex((depth, n) => n <= at && depth < Infinity);
  const isTitle = depths[top] === 1 && depths.indexOf(1) === depths.lastIndexOf(1);
  const deepest = isTitle ? 6 : (depths[top] ?? 6);
  const next = depths.findIndex((depth, n) => n > at && depth <= deepest);
  const withLabel = (n: number): number =>
    n - 1 !== at && LABEL.test(page.blocks[n - 1]?.text ?? "") ? n - 1 : n;
  return page.blocks.slice(Math.max(0, withLabel(top)), next < 0 ? undefined : withLabel(next));
}

function linkingInto(page: Page, section: Block[]): Block[] {
  const anchors = anchorsOf({ ...page, blocks: section });
  const leadsThere = ({ url }: { url: string }): boolean => url.startsWith("#") && anchors.has(url.slice(1));
  return page.blocks.filter((block) => block.text.includes("#") && linksOf(block).some(leadsThere));
}
