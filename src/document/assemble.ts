import { BOM } from "./encoding.js";
import { blockOf, findBlocks, indexPage, positionOf } from "./index-page.js";
import { frontMatterMarks, opensFrontMatter } from "./leaves.js";
import { isBlank, joinLines, lineEdits, splitLines, usualLineEnd, type Line } from "./lines.js";
import { PageRefused, type Block, type Page, type Patches } from "./page.js";

export class AssemblyError extends Error {}

/** These would not come back from the file as they went in: NUL, CR, half a surrogate pair, a leading BOM. */
const UNSTORABLE = /[\0\r\p{Surrogate}]|^\uFEFF/u;

/** The page with the patches put in. Indexes the result, and throws unless it has exactly the expected blocks. */
export function assemble(page: Page, patches: Patches): string {
  for (const id of patches.keys()) {
    if (!blockOf(page, id)) throw new AssemblyError(`${page.path} has no block ${id}`);
  }
  const source = splice(page.blocks, patches, usualLineEnd(page.source));
  const fault = compare(page.blocks, patches, () => indexPage(page.path, source).blocks);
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
  return (block, text, accepted = new Map()) => {
    const lines = text.split("\n");
    if (isBlank(text.replaceAll("\n", ""))) return `empties ${block.id}`;
    if (isBlank(lines[0] ?? "") || isBlank(lines.at(-1) ?? "")) return "starts or ends with a blank line";
    if (UNSTORABLE.test(text)) return "holds a control character or a broken character";
    if (risksFrontMatter(page, block, text)) return "could turn the top of the page into front matter";

    const at = positionOf(page, block.id);
    let combinations: Patches[] = [new Map([[block.id, text]])];
    for (const neighbour of [page.blocks[at - 1], page.blocks[at + 1]]) {
      const patch = neighbour && accepted.get(neighbour.id);
      if (!patch) continue;
      combinations = combinations.flatMap((set) => [set, new Map([...set, [neighbour.id, patch]])]);
    }
    return combinations.map((patches) => checkAround(page, at, patches)).find(Boolean) ?? null;
  };
}

/** A rule on the first line can pair with a `---` at any distance. */
function risksFrontMatter({ blocks: [first] }: Page, block: Block, text: string): boolean {
  if (first?.startLine !== 1 || first.kind === "frontmatter") return false;
  if (opensFrontMatter(first.text)) return frontMatterMarks(text) !== frontMatterMarks(block.text);
  return block.id === first.id && opensFrontMatter(text);
}

function checkAround({ path, blocks }: Page, at: number, patches: Patches): string | null {
  const from = Math.max(0, at - 2);
  const nearby = blocks.slice(from, at + 3);
  const lines = nearby.flatMap((block, n) => {
    const blankLines = (nearby[n + 1]?.startLine ?? block.endLine + 1) - block.endLine - 1;
    return ((patches.get(block.id) ?? block.text) + "\n".repeat(blankLines)).split("\n");
  });
  const surroundings = { path, top: nearby[0]?.startLine === 1, wrapped: nearby[0]?.wrapped ?? false };
  return compare(nearby, patches, () => findBlocks(lines, surroundings));
}

function compare(
  expected: readonly Block[],
  patches: Patches,
  read: () => Omit<Block, "id" | "raw">[],
): string | null {
  let actual;
  try {
    actual = read();
  } catch (error) {
    if (error instanceof PageRefused) return `makes the page unreadable: ${error.message}`;
    throw error;
  }
  const unclosed = ({ leaves }: Pick<Block, "leaves">): number =>
    leaves.filter((leaf) => leaf.unclosed).length;
  for (const [n, block] of expected.entries()) {
    const found = actual[n];
    const text = patches.get(block.id) ?? block.text;
    if (found && unclosed(found) > unclosed(block)) return "leaves a fence open";
    if (found?.text !== text) {
      const split = found && found.text.length < text.length;
      return split ? `splits ${block.id} into several blocks` : `merges ${block.id} with a neighbour`;
    }
    if (found.kind !== block.kind) return `turns ${block.id} from ${block.kind} into ${found.kind}`;
    if (!found.wrapped !== !block.wrapped) return `changes what ${block.id} is nested in`;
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

/** The page with some blocks back at the original's own bytes. `originals` is by the id of the current block. */
export function restored(original: Page, current: Page, originals: ReadonlyMap<string, Block>): string {
  const lineEnd = usualLineEnd(current.source);
  const originalEnd = usualLineEnd(original.source);
  return current.blocks
    .map((block) => {
      const wanted = originals.get(block.id);
      if (!wanted) return block.raw;
      const { before, own, after } = storedLines(block, lineEnd);
      const lines = storedLines(wanted, originalEnd).own;
      const last = { text: lines.at(-1)?.text ?? "", end: own.at(-1)?.end ?? "" };
      return before + joinLines([...lines.slice(0, -1), last]) + after;
    })
    .join("");
}
