import { digest } from "../../document/digest.js";
import type { CheckedPage } from "../../review/pages.js";
import { KnownBlocks } from "../blocks.js";
import { after } from "./life.js";
import { NEW_PAGE, type KnownFinding, type Memory, type PageMemory } from "./memory.js";

export interface Followed {
  /** Its `findings` are still those of the last run. */
  memory: PageMemory;
  /** The findings whose block is still there, by block id. */
  open: Map<string, KnownFinding>;
  known: KnownBlocks;
}

/** Finds each remembered finding's block on the page as it now is, and closes those that were fixed or are gone. */
export function followFindings(memory: PageMemory, { page, scope }: CheckedPage): Followed {
  const known = new KnownBlocks(page?.blocks ?? []);
  const matches = known.match(memory.findings, scope);
  const open = new Map<string, KnownFinding>();
  const next = structuredClone(memory);
  for (const finding of memory.findings) {
    const id = matches.get(finding);
    if (id === undefined) {
      next.closed.push(after("vanish", finding));
      if (finding.advice) forget(next, finding.block);
      continue;
    }
    const hash = known.hashOf(id);
    const isRewritten = hash !== finding.block;
    const readsAsFix = isRewritten && finding.fixed.includes(hash);
    if (isRewritten) rewritten(next, finding.block, hash);
    const causes = readsAsFix && finding.advice?.causes;
    if (causes) next.mended = [...(next.mended ?? []), { block: hash, causes }];
    if (readsAsFix) next.closed.push(after("commit", finding));
    else open.set(id, finding);
  }

  // Text that left the scope with its review incomplete starts anew if it comes back.
  const inScope = new Set([...scope].map((id) => known.hashOf(id)));
  const left = new Set(next.retry.filter((hash) => !inScope.has(hash)));
  const present = (hash: string): boolean => known.count(hash) > 0 && !left.has(hash);
  next.reviews = next.reviews.map((review) => ({ ...review, blocks: review.blocks.filter(present) }));
  return {
    memory: {
      ...next,
      reviews: next.reviews.filter((review) => review.blocks.length > 0),
      retry: [...new Set(next.retry)].filter(present),
      written: [...new Set(next.written)].filter(present),
      mended: next.mended?.filter(({ block }) => present(block)),
    },
    open,
    known,
  };
}

/** A block that docmend's own patch wrote is as reviewed as the one that it replaced. */
function rewritten(memory: PageMemory, from: string, to: string): void {
  memory.written.push(to);
  if (memory.retry.includes(from)) memory.retry.push(to);
  const review = memory.reviews.find(({ blocks }) => blocks.includes(from));
  review?.blocks.splice(review.blocks.indexOf(from), 1, to);
  if (review?.shares?.[from]) review.shares = renamed(review.shares, from, to);
}

function renamed<T>(byHash: Record<string, T>, from: string, to: string): Record<string, T> {
  return Object.fromEntries(
    Object.entries(byHash).map(([hash, value]) => [hash === from ? to : hash, value]),
  );
}

/** The review goes with its finding. Otherwise the same text, back in scope or as a twin, would look clean. */
export function forget(memory: PageMemory, hash: string): void {
  memory.written = memory.written.filter((other) => other !== hash);
  const review = memory.reviews.find(({ blocks }) => blocks.includes(hash));
  review?.blocks.splice(review.blocks.indexOf(hash), 1);
}

/**
 * A renamed page keeps its memory. GitHub names only the path on the base branch, so a page that the pull request
 * adds, or renames a second time, is known by holding most of the blocks remembered of one that is gone.
 */
export function followRenames(
  memory: Memory,
  pages: readonly CheckedPage[],
): (page: CheckedPage) => PageMemory {
  const gone = new Map(
    pages.flatMap(({ path, page, change }) => {
      const { reviews, findings } = memory.pages.get(path) ?? NEW_PAGE;
      const blocks = new Set([
        ...reviews.flatMap(({ blocks }) => blocks),
        ...findings.map(({ block }) => block),
      ]);
      return page || change !== "none" ? [] : [[path, [...blocks]]];
    }),
  );
  const moves = new Map<string, string | null>();
  for (const { path, previousPath, page } of pages) {
    if (gone.size === 0 || !page || memory.pages.has(path)) continue;
    const here = new Set(page.blocks.map(({ text }) => digest(text)));
    const likeness = ([old, blocks]: [string, string[]]): number =>
      old === previousPath ? Infinity : blocks.filter((hash) => here.has(hash)).length / (blocks.length || 1);
    const [best] = [...gone]
      .map((old) => ({ from: old[0], share: likeness(old) }))
      .sort((a, b) => b.share - a.share);
    if (!best || best.share < 0.5) continue;
    gone.delete(best.from);
    moves.set(path, best.from).set(best.from, null);
  }
  return ({ path }) => {
    const from = moves.has(path) ? moves.get(path) : path;
    return (from && memory.pages.get(from)) || NEW_PAGE;
  };
}
