// A fix as it is kept between runs. Block ids shift from one commit to the next, so a kept edit names its block by
// its whereabouts, and is put back on the pages as they are when it is recalled.
import * as z from "zod";
import { digest } from "../document/digest.js";
import { cachedWeakly } from "../document/groups.js";
import type { StoredPage } from "../document/index-page.js";
import type { Block } from "../document/page.js";
import { assemble } from "../fixes/assemble.js";
import { isAlreadyAdded, OPS, type Edit, type Fix } from "../fixes/fix.js";
import { knownBlocks, whereaboutsSchema } from "./blocks.js";

/** With no `path` it is on its finding's page, and with no `where` on its finding's block, wherever those move. */
export const keptFixSchema = z.array(
  z.object({
    op: z.enum(OPS),
    content: z.string(),
    path: z.string().optional(),
    where: whereaboutsSchema.optional(),
  }),
);
export type KeptFix = z.infer<typeof keptFixSchema>;

/** The pages of this commit that the memory speaks of. */
export type PageAt = (path: string) => StoredPage | null | undefined;

export function keepFix(fix: Fix, finding: { path: string; blockId: string }): KeptFix {
  return fix.map(({ op, page, block, content }) => {
    if (page.path === finding.path && block.id === finding.blockId) return { op, content };
    const where = knownBlocks(page).whereabouts(block.id, []);
    return { op, content, ...(page.path !== finding.path && { path: page.path }), where };
  });
}

/** The edits that are still to be made. Null when one of their blocks was edited since, so that none may be made. */
export function recallFix(
  kept: KeptFix,
  own: { page: StoredPage; block: Block },
  pageAt: PageAt,
): Fix | null {
  const edits: Edit[] = [];
  for (const { op, content, path, where } of kept) {
    const page = path === undefined ? own.page : pageAt(path);
    if (!page) return null;
    const block = where ? knownBlocks(page).find(where) : own.block;
    if (block) edits.push({ op, page, block, content });
    else if (op !== "replace" || knownBlocks(page).count(digest(content)) === 0) return null;
  }
  return edits.filter((edit) => !isAlreadyAdded(edit));
}

/**
 * What a fix does to one block, in hashes: the block `from` gives way to the block `to`. An added block has no `from`.
 * A removed one gives way to the block above it. `left` counts the twins of `from` that stay.
 */
export const traceSchema = z.object({
  path: z.string(),
  from: z.string().nullable(),
  to: z.string(),
  left: z.int(),
});
export type Trace = z.infer<typeof traceSchema>;

/** By these, a later run sees that the fix is in the pages, however it got there. */
export const tracesOf = cachedWeakly((fix: Fix): Trace[] =>
  assemble([fix]).flatMap(({ before, after, origins }) => {
    const now = knownBlocks(after);
    const trace = (from: Block | null, at: number): Trace => ({
      path: after.path,
      from: from && digest(from.text),
      to: digest(after.blocks[at]?.text ?? ""),
      left: from ? now.count(digest(from.text)) : 0,
    });
    const written = origins.flatMap(({ block, edit }, at) =>
      edit ? trace(edit.op === "add" ? null : block, at) : [],
    );
    const removed = fix
      .filter(({ op, page }) => op === "remove" && page.path === before.path)
      .map(({ block }) =>
        trace(
          block,
          origins.findLastIndex((one) => one.block.startLine < block.startLine),
        ),
      );
    return [...written, ...removed];
  }),
);

export function isInPages(traces: readonly Trace[], pageAt: PageAt): boolean {
  return traces.every(({ path, from, to, left }) => {
    const page = pageAt(path);
    const known = page && knownBlocks(page);
    return known && known.count(to) > 0 && (from === null || known.count(from) <= left);
  });
}
