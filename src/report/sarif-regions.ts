import { BOM } from "../document/encoding.js";
import { cachedWeakly } from "../document/groups.js";
import { positionOf } from "../document/index-page.js";
import { joinLines, lineEdits } from "../document/lines.js";
import type { Block, Page } from "../document/page.js";
import { blocksAround, lineEndOf, splice, storedLines } from "../fixes/assemble.js";
import type { Edit } from "../fixes/fix.js";

/** Counts UTF-16 code units, after the BOM. Some readers know only lines and others only offsets, so it has both. */
export interface Region {
  startLine: number;
  startColumn: number;
  endLine: number;
  endColumn: number;
  charOffset: number;
  charLength: number;
}

export interface Replacement {
  deletedRegion: Region;
  insertedContent: { text: string };
}

export interface Regions {
  /** From one of a block's lines to another, without the last line end. */
  ofLines(block: Block, first: number, last: number): Region;
  /** What turns the page's bytes into those that `--write` gives it for these edits. */
  replacementsOf(edits: readonly Edit[]): Replacement[];
}

const withoutBom = (text: string): string => (text.startsWith(BOM) ? text.slice(BOM.length) : text);
/** Only the first block can hold the file's BOM. */
const rawOf = ({ id, raw }: Block): string => (id === "B001" ? withoutBom(raw) : raw);
/** SARIF ends a line with LF or CRLF, as git does. */
const linesWithEnds = (text: string): string[] => text.split(/(?<=\n)/);

export const regionsOf = cachedWeakly((page: Page): Regions => {
  const lineEnd = lineEndOf(page);
  const lineStarts = startsOf(linesWithEnds(withoutBom(page.source)), 0);
  // The end of the text starts a line only after a line end.
  if (!page.source.endsWith("\n")) lineStarts.pop();
  const blockStarts = startsOf(page.blocks.map(rawOf), 0);
  const startOf = (block: Block): number => blockStarts[positionOf(page, block.id)] ?? 0;

  function between(start: number, end: number): Region {
    const [from, to] = [placeOf(lineStarts, start), placeOf(lineStarts, end)];
    return {
      startLine: from.line,
      startColumn: from.column,
      endLine: to.line,
      endColumn: to.column,
      charOffset: start,
      charLength: end - start,
    };
  }

  return {
    ofLines(block, first, last) {
      const { before, own } = storedLines(block, lineEnd);
      const offsetOf = (line: number): number =>
        startOf(block) + withoutBom(before).length + joinLines(own.slice(0, line - block.startLine)).length;
      return between(offsetOf(first), offsetOf(last) + (own[last - block.startLine]?.text.length ?? 0));
    },

    replacementsOf(edits) {
      const blocks = blocksAround(page, edits);
      const lines = linesWithEnds(blocks.map(rawOf).join(""));
      const starts = startsOf(lines, blocks[0] ? startOf(blocks[0]) : 0);
      const edited = splice(page, blocks, edits);
      return lineEdits(lines, linesWithEnds(blocks[0]?.id === "B001" ? withoutBom(edited) : edited)).map(
        (edit) => ({
          deletedRegion: between(starts[edit.start] ?? 0, starts[edit.end] ?? 0),
          insertedContent: { text: edit.lines.join("") },
        }),
      );
    },
  };
});

/** Where each piece starts, and where the last one ends. */
function startsOf(pieces: readonly string[], first: number): number[] {
  let offset = first;
  return [first, ...pieces.map(({ length }) => (offset += length))];
}

function placeOf(lineStarts: readonly number[], offset: number): { line: number; column: number } {
  const at = lineStarts.findLastIndex((start) => start <= offset);
  return { line: at + 1, column: offset - (lineStarts[at] ?? 0) + 1 };
}
