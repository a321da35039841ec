// What one call reads: the part of a page that it is shown, and the message that holds that part and the evidence.
import { digest } from "../../document/digest.js";
import { positionOf } from "../../document/index-page.js";
import type { Block, Page } from "../../document/page.js";
import type { Section } from "../../evidence/gather.js";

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

export interface ShownPage {
  page: Page;
  part: Part;
  /** They stand in for block ids, which repeat when a message holds several pages. */
  labels?: ReadonlyMap<string, string>;
}

/**
 * The user message of a call: data sections, the page's blocks, then more data. Every line that gives it
 * structure carries a tag that occurs nowhere in the data, so no text can pass for a label or end a section.
 */
export function writeMessage(before: Section[], pages: ShownPage[], after: Section[] = []): string {
  const tag = tagFor([
    ...[...before, ...after].flatMap(({ title, body }) => [title, body]),
    ...pages.flatMap(({ page, part }) => [page.path, ...part.shown.map(({ text }) => text)]),
  ]);
  const section = ({ title, body }: Section): string =>
    `<data ${tag} title=${JSON.stringify(title)}>\n${body}\n</data ${tag}>`;
  return [...before.map(section), ...pages.map((one) => writePage(one, tag)), ...after.map(section)].join(
    "\n",
  );
}

function writePage({ page, part, labels }: ShownPage, tag: string): string {
  const lines = [`<page ${tag} path=${JSON.stringify(page.path)}>`];
  let expected = 0;
  for (const { id, kind, text } of part.shown) {
    const at = positionOf(page, id);
    if (at !== expected) lines.push(`[...] ${tag}`);
    const purpose = part.underReview.has(id) ? "review" : "context";
    lines.push(`[${labels?.get(id) ?? id}] ${kind} ${purpose} ${tag}`, text, "");
    expected = at + 1;
  }
  if (expected < page.blocks.length) lines.push(`[...] ${tag}`);
  return [...lines, `</page ${tag}>`].join("\n");
}

/** Derived from the data rather than drawn at random, so that a run can be replayed. */
function tagFor(texts: readonly string[]): string {
  const all = texts.join("\n");
  for (let seed = digest(all), length = 4; ; seed = digest(seed), length++) {
    const tag = `#${seed.slice(0, length)}`;
    if (!all.includes(tag)) return tag;
  }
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
