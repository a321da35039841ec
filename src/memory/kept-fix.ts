// A fix as it is kept between runs. Block ids shift from one commit to the next, so a kept edit names its block by
// its whereabouts, and is put back on the pages as they are when it is recalled.
import * as z from "zod";
import { digest } from "../document/digest.js";
import { cachedWeakly } from "../document/calls.js";
import { groupBy } from "../document/collections.js";
import { positionOf, type StoredPage } from "../document/index-page.js";
import type { Block, Page } from "../document/page.js";
import { assemble } from "../fixes/assemble.js";
import { isAlreadyAdded, OPS, type Edit, type Fix } from "../fixes/fix.js";
import { knownBlocks, whereaboutsSchema, type Whereabouts } from "./blocks.js";

/** With no `path` it is on its finding's page, and with no `where` on its finding's block, wherever those move. */
export const keptFixSchema = z.array(
  z.object({
    op: z.enum(OPS),
    content: z.string(),
    translates: z.literal(true).optional(),
    path: z.string().optional(),
    where: whereaboutsSchema.optional(),
  }),
);
type KeptFix = z.infer<typeof keptFixSchema>;

/** The pages of this commit that the memory speaks of. */
export type PageAt = (path: string) => StoredPage | null | undefined;

export function keepFix(fix: Fix, finding: { path: string; blockId: string }): KeptFix {
  return fix.map(({ page, block, ...edit }) => {
    // A removal needs its neighbours even on the finding's own block, for `hasGainedText`.
    if (page.path === finding.path && block.id === finding.blockId && edit.op !== "remove") return edit;
    const where = knownBlocks(page).whereabouts(block.id);
    return { ...edit, ...(page.path !== finding.path && { path: page.path }), where };
  });
}

/** The edits that are still to be made. Null when one of their blocks was edited since, so that none may be made. */
export function recallFix(
  kept: KeptFix,
  own: { page: StoredPage; block: Block },
  pageAt: PageAt,
): Fix | null {
  const edits: Edit[] = [];
  for (const { path, where, ...edit } of kept) {
    const page = path === undefined ? own.page : pageAt(path);
    if (!page) return null;
    const block = where ? knownBlocks(page).find(where) : own.block;
    if (block && where && edit.op === "remove" && hasGainedText(page, block, where)) return null;
    if (block) edits.push({ ...edit, page, block });
    else if (edit.op !== "replace" || knownBlocks(page).count(digest(edit.content)) === 0) return null;
  }
  return edits.filter((edit) => !isAlreadyAdded(edit));
}

/** Whether text has come between a block and its old neighbour. Removing the section around it would leave that behind. */
function hasGainedText(page: Page, block: Block, { above, below }: Whereabouts): boolean {
  const at = positionOf(page, block.id);
  // Where the old neighbour is gone, it was only edited.
  const isNew = (now: Block | undefined, then: string): boolean =>
    now !== undefined && digest(now.text) !== then && (then === "" || knownBlocks(page).count(then) > 0);
  const [previous, next] = [page.blocks[at - 1], page.blocks[at + 1]];
  return (
    (next?.kind !== "heading" && isNew(next, below)) || (block.kind !== "heading" && isNew(previous, above))
  );
}

/** What a fix does to one block, in hashes: it gives way to the blocks `after`. That is none if the fix removes it. */
export const traceSchema = whereaboutsSchema.extend({ path: z.string(), after: z.array(z.string()) });
export type Trace = z.infer<typeof traceSchema>;

/** Names its block. Findings that share a fix have traces with the same keys. */
export const traceKey = ({ path, block, nth }: Trace): string => `${path} ${block} ${nth}`;

export const traceOf = (page: Page, { id }: Block, after: string[]): Trace => ({
  ...knownBlocks(page).whereabouts(id, after.slice(0, 1)),
  path: page.path,
  after,
});

export const tracesOf = cachedWeakly((fix: Fix): Trace[] =>
  assemble([fix]).flatMap(({ before, after, origins }) => {
    const edited = new Set(fix.flatMap(({ page, block }) => (page.path === before.path ? block.id : [])));
    const hashesFrom = ({ id }: Block): string[] =>
      after.blocks.filter((_, at) => origins[at]?.block.id === id).map(({ text }) => digest(text));
    return before.blocks
      .filter(({ id }) => edited.has(id))
      .map((block) => traceOf(before, block, hashesFrom(block)));
  }),
);

/** What has become of a trace's block: the blocks that the fix wrote in its place, or why there are none. */
export type Fate = Block[] | "untouched" | "edited";

/** Looks for all the traces at once, so that two twins are never taken for the same block. */
export function fatesOf(traces: readonly Trace[], pageAt: PageAt): (trace: Trace) => Fate {
  const distinct = new Map(traces.map((trace) => [traceKey(trace), trace])).values();
  const fates = new Map<string, Fate>();
  for (const [path, own] of groupBy(distinct, (trace) => trace.path)) {
    const page = pageAt(path);
    if (!page) continue;
    const found = knownBlocks(page).match(
      own.map((trace) => ({ ...trace, hashesWithFix: trace.after.slice(0, 1) })),
    );
    for (const [n, trace] of own.entries()) {
      const at = found[n] ? positionOf(page, found[n].id) : Infinity;
      const blocks = page.blocks.slice(at, at + Math.max(1, trace.after.length));
      const hashes = blocks.map(({ text }) => digest(text));
      // Where the fix adds text, any new block in that place may be the text, reworded.
      const isAsBefore = hashes[0] === trace.block && (hashes[1] ?? trace.below) === trace.below;
      fates.set(
        traceKey(trace),
        hashes.join() === trace.after.join() ? blocks : isAsBefore ? "untouched" : "edited",
      );
    }
  }
  return (trace) => fates.get(traceKey(trace)) ?? "edited";
}

export const isMade = (fate: Fate): fate is Block[] => Array.isArray(fate);
