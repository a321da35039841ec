import { storedLines } from "../../document/assemble.js";
import { digest } from "../../document/digest.js";
import { joinLines, lineEdits, usualLineEnd } from "../../document/lines.js";
import type { Block, Page } from "../../document/page.js";

/** A name for each block that outlasts edits elsewhere: its digest, and which of its like it is. */
export function blocksByKey(page: Page): Map<string, Block> {
  const seen = new Map<string, number>();
  return new Map(
    page.blocks.map((block) => {
      const hash = digest(block.text);
      seen.set(hash, (seen.get(hash) ?? 0) + 1);
      return [`${hash}.${seen.get(hash) ?? 0}`, block];
    }),
  );
}

export const digestIn = (key: string): string => key.split(".")[0] ?? "";

/**
 * Makes a function that finds what a block of the original has become: itself, or the text with the digest
 * `after`. It gives undefined once a person has made something else of the block.
 */
export function counterparts(
  original: Page,
  current: Page,
): (block: Block, after: string) => Block | undefined {
  const texts = ({ blocks }: Page): string[] => blocks.map(({ text }) => text);
  const edits = lineEdits(texts(original), texts(current));
  return (block, after) => {
    const at = original.blocks.indexOf(block);
    const inPlace = current.blocks.length === original.blocks.length ? current.blocks[at] : undefined;
    if (inPlace && digest(inPlace.text) === after) return inPlace;

    // People have added or removed blocks.
    const shift = edits.reduce(
      (sum, { start, end, lines }) => sum + (end <= at ? lines.length - end + start : 0),
      0,
    );
    const edit = edits.find(({ start, end }) => start <= at && at < end);
    if (!edit) return current.blocks[at + shift];
    const rewritten = current.blocks.slice(edit.start + shift, edit.start + shift + edit.lines.length);
    const matches = rewritten.filter(({ text }) => digest(text) === after);
    return matches.length === 1 ? matches[0] : undefined;
  };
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
