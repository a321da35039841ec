// Cuts a page down to what one call reads.
import type { Block, Page } from "../../document/page.js";

// Sizes in characters. Faults often show as a contradiction with another part of the page, so context is generous.
const WHOLE_PAGE = 18_000;
const CONTEXT = 8_000;
const OUTLINE = 4_000;
const UNDER_REVIEW = 32_000;
/** The resolver must be able to write a block out again. */
export const MAX_BLOCK = 100_000;
const LABEL = 30;

/** What one call reads. */
export interface Part {
  /** In the page's order. */
  shown: Block[];
  underReview: ReadonlySet<string>;
}

export const sizeOf = (blocks: readonly Block[]): number =>
  blocks.reduce((size, block) => size + block.text.length + LABEL, 0);

/** An ordinary page is one part, shown whole. A long one is shown around the blocks under review, with its outline. */
export function partsOf(page: Page, blockIds: ReadonlySet<string>): Part[] {
  const { blocks } = page;
  const headings = blocks.flatMap(({ kind }, at) => (["heading", "frontmatter"].includes(kind) ? at : []));
  const whole = blocks.reduce((size, block) => size + block.text.length, 0) <= WHOLE_PAGE;
  const pick = (positions: Iterable<number>): Block[] => [...positions].flatMap((at) => blocks[at] ?? []);

  let section = 0;
  return groups(blocks, blockIds, whole ? Infinity : UNDER_REVIEW).map((group) => {
    const underReview = new Set(pick(group).map(({ id }) => id));
    if (whole) return { shown: blocks, underReview };
    while ((headings[section + 1] ?? Infinity) <= (group[0] ?? 0)) section++;
    const nearHeadings = spread([section, 0], OUTLINE, (n) => blocks[headings[n] ?? -1]);
    const outline = nearHeadings.flatMap((n) => headings[n] ?? []);
    const edges = group.flatMap((at) => [at - 1, at + 1]);
    const context = spread(edges, CONTEXT, (at) => blocks[at], group);
    const shown = [...new Set([...group, ...outline, ...context])].sort((a, b) => a - b);
    return { shown: pick(shown), underReview };
  });
}

function groups(blocks: readonly Block[], blockIds: ReadonlySet<string>, limit: number): number[][] {
  const all: number[][] = [];
  let size = 0;
  blocks.forEach((block, at) => {
    if (!blockIds.has(block.id)) return;
    size += sizeOf([block]);
    if (all.length === 0 || size > limit) {
      all.push([]);
      size = sizeOf([block]);
    }
    all.at(-1)?.push(at);
  });
  return all;
}

/** Takes positions outwards from the starts, nearest first, until no characters are left. */
export function spread(
  starts: readonly number[],
  left: number,
  blockAt: (position: number) => Block | undefined,
  except: readonly number[] = [],
): number[] {
  const seen = new Set(except);
  const taken: number[] = [];
  const queue = [...starts];
  for (const at of queue) {
    const block = blockAt(at);
    if (!block || seen.has(at) || sizeOf([block]) > left) continue;
    seen.add(at);
    left -= sizeOf([block]);
    taken.push(at);
    queue.push(at - 1, at + 1);
  }
  return taken;
}
