// Puts edits into a page, and proves that they did nothing else: the result is indexed again, and must have exactly
// the blocks that the edits call for.
import { cachedWeakly } from "../document/calls.js";
import { BOM, withoutBom } from "../document/encoding.js";
import { indexPage, positionOf, type FoundBlock, type StoredPage } from "../document/index-page.js";
import { joinLines, lineEdits, splitLines, usualLineEnd, type Line } from "../document/lines.js";
import { PageRefused, type Block, type Page } from "../document/page.js";
import { byPage, type Edit, type Fix } from "./fix.js";

/** The message completes "The fix …". */
export class AssemblyError extends Error {}

/** A page before and after its edits. */
export interface Revision {
  before: StoredPage;
  after: StoredPage;
  /** For each block of `after`, where it came from. */
  origins: Origin[];
}

export interface Origin {
  /** The block that it was. For one that was added, the block that it follows. */
  block: Block;
  edit: Edit | undefined;
}

/** Finding a page's usual line end reads all of it, and a page can have thousands of fixes. */
export const lineEndOf = cachedWeakly((page: Page) => usualLineEnd(page.source));

/** Every page that the fixes change. Findings may share a fix, which then counts once. Throws `AssemblyError`. */
export function assemble(fixes: readonly Fix[]): Revision[] {
  return byPage([...new Set(fixes)].flat()).map(({ page, edits }) => {
    const stranger = edits.find(({ block }) => page.blocks[positionOf(page, block.id)]?.text !== block.text);
    if (stranger) throw new AssemblyError(`names ${stranger.block.id}, which ${page.path} doesn't have`);
    const source = splice(page, page.blocks, edits);
    const after = { ...indexed(() => indexPage(page.path, source)), encoding: page.encoding };
    return { before: page, after, origins: traceBlocks(page.blocks, edits, after.blocks) };
  });
}

export function indexed<T>(index: () => T): T {
  try {
    return index();
  } catch (error) {
    if (error instanceof PageRefused) throw new AssemblyError(`makes the page unreadable: ${error.message}`);
    throw error;
  }
}

/** The blocks and the added texts that the edits call for, in order. */
function expectedOf(blocks: readonly Block[], edits: readonly Edit[]): Origin[] {
  const added = new Map(edits.flatMap((edit) => (edit.op === "add" ? [[edit.block.id, edit]] : [])));
  const changed = new Map(edits.flatMap((edit) => (edit.op === "add" ? [] : [[edit.block.id, edit]])));
  return blocks.flatMap((block) => [
    { block, edit: changed.get(block.id) },
    ...(added.has(block.id) ? [{ block, edit: added.get(block.id) }] : []),
  ]);
}

/** The stored text of a run of the page's blocks, with the edits made. One blank line sets added text apart. */
export function splice(page: Page, blocks: readonly Block[], edits: readonly Edit[]): string {
  const lineEnd = lineEndOf(page);
  const blankLine = [{ text: "", end: lineEnd }];
  const pieces: { lines: Line[]; gap: Line[] }[] = [];
  let [top, endsOpen] = ["", false];
  for (const { block, edit } of expectedOf(blocks, edits)) {
    const { before, own, after } = storedLines(block, lineEnd);
    const above = pieces.at(-1) ?? { lines: [], gap: [] };
    // The blank lines at the end of the page stay at its end.
    const isLast = block.id === page.blocks.at(-1)?.id;
    top ||= before;
    endsOpen = after.length === 0 && own.at(-1)?.end === "";
    if (edit?.op === "add") {
      const lines = edit.content.split("\n").map((text) => ({ text, end: lineEnd }));
      pieces.push({ lines, gap: isLast ? after : blankLine });
      if (isLast || above.gap.length === 0) above.gap = blankLine;
    } else if (edit?.op === "remove") {
      if (isLast || above.gap.length === 0) above.gap = after;
    } else {
      const ended = own.map(({ text, end }) => ({ text, end: end || lineEnd }));
      pieces.push({ lines: edit ? rewrite(ended, edit.content, lineEnd) : ended, gap: after });
    }
  }
  const lines = pieces.flatMap((piece) => piece.lines.concat(piece.gap));
  const last = lines.pop();
  return top + joinLines(lines) + (last?.text ?? "") + (endsOpen ? "" : (last?.end ?? ""));
}

/** The same as lines, without their ends and a BOM. */
export function splicedLines(page: Page, blocks: readonly Block[], edits: readonly Edit[]): string[] {
  const source = withoutBom(splice(page, blocks, edits));
  return splitLines(source, lineEndOf(page)).map(({ text }) => text);
}

/** The block's own lines as stored, and what lies before and after them in its `raw`. */
export function storedLines(block: Block, lineEnd: string): { before: string; own: Line[]; after: Line[] } {
  const first = block.id === "B001";
  const bom = first && block.raw.startsWith(BOM) ? BOM : "";
  const lines = splitLines(block.raw.slice(bom.length), lineEnd);
  const start = first ? block.startLine - 1 : 0;
  const end = start + block.endLine - block.startLine + 1;
  const before = bom + joinLines(lines.slice(0, start));
  return { before, own: lines.slice(start, end), after: lines.slice(end) };
}

/** Lines that stay keep their own line end, and a new line takes that of the line it replaces. */
function rewrite(own: readonly Line[], content: string, lineEnd: string): Line[] {
  const old = own.map(({ text }) => text);
  const changes = lineEdits(old, content.split("\n"));
  return changes
    .flatMap(({ start, end, lines }, n) => [
      ...own.slice(changes[n - 1]?.end ?? 0, start),
      ...lines.map((text, k) => ({ text, end: (start + k < end && own[start + k]?.end) || lineEnd })),
    ])
    .concat(own.slice(changes.at(-1)?.end ?? 0));
}

/** Says where each block that was found came from. Throws `AssemblyError` unless they are what the edits call for. */
export function traceBlocks(
  blocks: readonly Block[],
  edits: readonly Edit[],
  found: readonly FoundBlock[],
): Origin[] {
  const origins: Origin[] = [];
  for (const origin of expectedOf(blocks, edits).filter(({ edit }) => edit?.op !== "remove")) {
    const { block, edit } = origin;
    const from = origins.length;
    let to = from + 1;
    if (edit?.op === "add") {
      const lastLine = (found[from]?.startLine ?? 0) + edit.content.split("\n").length - 1;
      while ((found[to]?.startLine ?? Infinity) <= lastLine) to++;
    }
    const fault =
      edit?.op === "add"
        ? faultOfAdded(edit, found.slice(from, to))
        : faultOfKept(block, edit?.content ?? block.text, found[from]);
    if (fault) throw new AssemblyError(fault);
    while (origins.length < to) origins.push(origin);
  }
  if (origins.length < found.length) throw new AssemblyError("adds a block");
  return origins;
}

const openFences = ({ leaves }: FoundBlock): number => leaves.filter((leaf) => leaf.unclosed).length;

function faultOfKept(block: Block, text: string, found: FoundBlock | undefined): string | null {
  if (found && openFences(found) > openFences(block)) return "leaves a fence open";
  if (found?.text !== text) {
    const split = found && found.text.length < text.length;
    return split ? `splits ${block.id} into several blocks` : `merges ${block.id} with a neighbour`;
  }
  if (found.kind !== block.kind) return `turns ${block.id} from ${block.kind} into ${found.kind}`;
  return !found.wrapped === !block.wrapped ? null : `changes what ${block.id} is nested in`;
}

function faultOfAdded({ block, content }: Edit, found: readonly FoundBlock[]): string | null {
  if (found.some((one) => openFences(one) > 0)) return "leaves a fence open";
  const lines = (found.at(-1)?.endLine ?? 0) - (found[0]?.startLine ?? 0) + 1;
  if (found.length === 0 || lines !== content.split("\n").length) {
    return `merges the text that it adds after ${block.id} with a neighbour`;
  }
  const staysInside = found.every(({ wrapped }) => !wrapped === !block.wrapped);
  return staysInside ? null : `adds text that is not indented as ${block.id} is`;
}

/** The edited part of a page as people read it, before and after. Its lines end in LF. */
export function excerptOf(page: Page, edits: readonly Edit[]): { before: string; after: string } {
  const [only] = edits;
  if (only?.op === "replace" && edits.length === 1) return { before: only.block.text, after: only.content };
  const blocks = blocksAround(page, edits);
  const plain = (made: readonly Edit[]): string => splicedLines(page, blocks, made).join("\n").trimEnd();
  return { before: plain([]), after: plain(edits) };
}

/** The run of blocks whose bytes the edits may change. Blank lines of a neighbour can go with a block that is removed. */
export function blocksAround(page: Page, edits: readonly Edit[]): Block[] {
  const positions = edits.map(({ block }) => positionOf(page, block.id));
  const margin = edits.every(({ op }) => op === "replace") ? 0 : 1;
  return page.blocks.slice(Math.max(0, Math.min(...positions) - margin), Math.max(...positions) + margin + 1);
}
