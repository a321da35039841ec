import { storedLines } from "../../document/assemble.js";
import { digest } from "../../document/digest.js";
import { positionOf } from "../../document/index-page.js";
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
 * What each changed block of the original has become, by its key: itself, or the text with the digest `after`.
 * A block that a person has made something else of is left out.
 */
export function counterparts(
  original: Page,
  current: Page,
  changes: readonly { key: string; after: string }[],
): Map<string, { was: Block; now: Block }> {
  // A block counts as the same in either form, so that only people's own edits show in the comparison.
  const alike = new Map<string, string>();
  for (const { key, after } of changes) {
    const name = alike.get(digestIn(key)) ?? alike.get(after) ?? after;
    alike.set(digestIn(key), name).set(after, name);
  }
  const names = ({ blocks }: Page): string[] =>
    blocks.map(({ text }) => digest(text)).map((hash) => alike.get(hash) ?? hash);
  const edits = lineEdits(names(original), names(current));
  const byKey = blocksByKey(original);

  const found = new Map<string, { was: Block; now: Block }>();
  for (const { key, after } of changes) {
    const was = byKey.get(key);
    const at = was ? positionOf(original, was.id) : -1;
    if (!was || edits.some(({ start, end }) => start <= at && at < end)) continue;
    const shift = edits.reduce(
      (sum, { start, end, lines }) => sum + (end <= at ? lines.length - end + start : 0),
      0,
    );
    const now = current.blocks[at + shift];
    if (now && (now.text === was.text || digest(now.text) === after)) found.set(key, { was, now });
  }
  return found;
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
