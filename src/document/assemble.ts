import { BOM } from "./encoding.js";
import { blockOf, indexPage, positionOf } from "./index-page.js";
import { joinLines, lineEdits, splitLines, usualLineEnd, type Line } from "./lines.js";
import { PageRefused, type Block, type Page, type Patches } from "./page.js";

export class AssemblyError extends Error {}

/** The page with the patches put in. Indexes the result, and throws unless it has exactly the expected blocks. */
export function assemble(page: Page, patches: Patches): string {
  for (const id of patches.keys()) {
    if (!blockOf(page, id)) throw new AssemblyError(`${page.path} has no block ${id}`);
  }
  const source = splice(page.blocks, patches, usualLineEnd(page.source));
  const fault = compare(page.path, page.blocks, patches, source);
  if (fault) throw new AssemblyError(`${page.path}: the change ${fault}`);
  return source;
}

/**
 * Makes a function that says why a block's new text would change the page's structure, alone or
 * together with the accepted patches of its neighbours, and gives null when it would not. It reads only
 * the blocks nearby, so that checking every patch of a page takes linear time.
 */
export function structureGuard(
  page: Page,
): (block: Block, text: string, accepted?: Patches) => string | null {
  const lineEnd = usualLineEnd(page.source);
  const check = (blocks: readonly Block[], patches: Patches): string | null =>
    compare(page.path, blocks, patches, splice(blocks, patches, lineEnd));

  return (block, text, accepted = new Map()) => {
    const at = positionOf(page, block.id);
    // A rule on the first line can pair with any later `---` into front matter.
    const from = page.blocks[0]?.kind === "rule" ? 0 : Math.max(0, at - 2);
    const nearby = page.blocks.slice(from, at + 3);
    // Some blocks read differently without what comes before them, such as the indented children of JSX.
    const blocks = check(nearby, new Map()) ? page.blocks : nearby;

    let combinations: Patches[] = [new Map([[block.id, text]])];
    for (const neighbour of [page.blocks[at - 1], page.blocks[at + 1]]) {
      const patch = neighbour && accepted.get(neighbour.id);
      if (!patch) continue;
      combinations = combinations.flatMap((set) => [set, new Map([...set, [neighbour.id, patch]])]);
    }
    return combinations.map((patches) => check(blocks, patches)).find(Boolean) ?? null;
  };
}

function compare(path: string, expected: readonly Block[], patches: Patches, source: string): string | null {
  let actual: Block[];
  try {
    actual = indexPage(path, source).blocks;
  } catch (error) {
    if (error instanceof PageRefused) return `makes the page unreadable: ${error.message}`;
    throw error;
  }
  const unclosed = (block: Block): number => block.leaves.filter((leaf) => leaf.unclosed).length;
  for (const [n, block] of expected.entries()) {
    const found = actual[n];
    const text = patches.get(block.id) ?? block.text;
    if (found && unclosed(found) > unclosed(block)) return "leaves a fence open";
    if (found?.text !== text) {
      const split = found && found.text.length < text.length;
      return split ? `splits ${block.id} into several blocks` : `merges ${block.id} with a neighbour`;
    }
    if (found.kind !== block.kind) return `turns ${block.id} from ${block.kind} into ${found.kind}`;
  }
  return actual.length === expected.length ? null : "adds a block";
}

function splice(blocks: readonly Block[], patches: Patches, lineEnd: string): string {
  return blocks
    .map((block) => {
      const text = patches.get(block.id);
      return text === undefined ? block.raw : rewrite(block, text, lineEnd);
    })
    .join("");
}

/** The block's own lines as stored, and what lies before and after them in its `raw`. */
export function storedLines(block: Block, lineEnd: string): { before: string; own: Line[]; after: string } {
  const first = block.id === "B001";
  const bom = first && block.raw.startsWith(BOM) ? BOM : "";
  const lines = splitLines(block.raw.slice(bom.length), lineEnd);
  const start = first ? block.startLine - 1 : 0;
  const end = start + block.endLine - block.startLine + 1;
  return {
    before: bom + joinLines(lines.slice(0, start)),
    own: lines.slice(start, end),
    after: joinLines(lines.slice(end)),
  };
}

/** Lines that stay keep their own line end, and a new line takes that of the line it replaces. */
function rewrite(block: Block, text: string, lineEnd: string): string {
  const { before, own, after } = storedLines(block, lineEnd);
  const ended = own.map((line) => ({ text: line.text, end: line.end || lineEnd }));
  const edits = lineEdits(block.text.split("\n"), text.split("\n"));
  const lines = edits
    .flatMap(({ start, end, lines: added }, n) => [
      ...ended.slice(edits[n - 1]?.end ?? 0, start),
      ...added.map((line, k) => ({ text: line, end: (start + k < end && ended[start + k]?.end) || lineEnd })),
    ])
    .concat(ended.slice(edits.at(-1)?.end ?? 0));
  const last = lines.at(-1);
  if (last && own.at(-1)?.end === "") last.end = "";
  return before + joinLines(lines) + after;
}
