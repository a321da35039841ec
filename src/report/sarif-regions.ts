// Where in a file a SARIF result lies, and which characters its fix replaces.
import { BOM } from "../document/encoding.js";
import { cachedWeakly } from "../document/groups.js";
import { positionOf } from "../document/index-page.js";
import { joinLines, lineEdits } from "../document/lines.js";
import type { Block, Page } from "../document/page.js";
import { blocksAround, lineEndOf, splice, storedLines } from "../fixes/assemble.js";
import type { Edit } from "../fixes/fix.js";

/** Counts UTF-16 code units, after the BOM. Some readers know only lines and others only offsets, so it has both. */
type Region = Record<
  "startLine" | "startColumn" | "endLine" | "endColumn" | "charOffset" | "charLength",
  number
>;

const withoutBom = (text: string): string => (text.startsWith(BOM) ? text.slice(BOM.length) : text);
/** Only the first block can hold the file's BOM. */
const rawOf = ({ id, raw }: Block): string => (id === "B001" ? withoutBom(raw) : raw);
/** SARIF ends a line with LF or CRLF, as git does. */
const linesWithEnds = (text: string): string[] => text.split(/(?<=\n)/);

const offsetsOf = cachedWeakly((page: Page) => {
  const lines = startsOf(linesWithEnds(withoutBom(page.source)), 0);
  // The end of the text starts a line only after a line end.
  if (!page.source.endsWith("\n")) lines.pop();
  return { lines, blocks: startsOf(page.blocks.map(rawOf), 0) };
});

const startOf = (page: Page, { id }: Block): number => offsetsOf(page).blocks[positionOf(page, id)] ?? 0;

function between(page: Page, start: number, end: number): Region {
  const [startLine, startColumn] = lineAndColumn(page, start);
  const [endLine, endColumn] = lineAndColumn(page, end);
  return { startLine, startColumn, endLine, endColumn, charOffset: start, charLength: end - start };
}

/** From one of a block's lines to another, without the last line end. */
export function regionOfLines(page: Page, block: Block, first: number, last: number): Region {
  const { before, own } = storedLines(block, lineEndOf(page));
  const top = startOf(page, block) + withoutBom(before).length;
  const offsetOf = (line: number): number => top + joinLines(own.slice(0, line - block.startLine)).length;
  return between(page, offsetOf(first), offsetOf(last) + (own[last - block.startLine]?.text.length ?? 0));
}

/** What turns the page's bytes into those that `--write` gives it for these edits. */
export function replacementsOf(page: Page, edits: readonly Edit[]): object[] {
  const blocks = blocksAround(page, edits);
  const lines = linesWithEnds(blocks.map(rawOf).join(""));
  const starts = startsOf(lines, blocks[0] ? startOf(page, blocks[0]) : 0);
  const edited = splice(page, blocks, edits);
  const wanted = linesWithEnds(blocks[0]?.id === "B001" ? withoutBom(edited) : edited);
  return lineEdits(lines, wanted).map((edit) => ({
    deletedRegion: between(page, starts[edit.start] ?? 0, starts[edit.end] ?? 0),
    insertedContent: { text: edit.lines.join("") },
  }));
}

/** Where each piece starts, and where the last one ends. */
function startsOf(pieces: readonly string[], first: number): number[] {
  let offset = first;
  return [first, ...pieces.map(({ length }) => (offset += length))];
}

function lineAndColumn(page: Page, offset: number): [number, number] {
  const { lines } = offsetsOf(page);
  const at = lines.findLastIndex((start) => start <= offset);
  return [at + 1, offset - (lines[at] ?? 0) + 1];
}
