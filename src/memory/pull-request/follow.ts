// Finds each remembered finding's block on the pages as they now are, and closes those that were fixed or are gone.
import type { CheckedPage } from "../../review/pages.js";
import { isDrift } from "../../review/result.js";
import { knownBlocks, KnownBlocks } from "../blocks.js";
import { afterEvent } from "../finding.js";
import { fatesOf, isMade, recallFix, type PageAt } from "../kept-fix.js";
import { NEW_PAGE, type KnownFinding, type Memory, type PageMemory } from "./memory.js";

export interface Followed {
  checked: CheckedPage;
  /** Its `findings` are still those of the last run. */
  memory: PageMemory;
  /** The findings whose block is still there, by block id. */
  open: Map<string, KnownFinding>;
  known: KnownBlocks;
}

export function pagesByPath(pages: readonly Pick<CheckedPage, "path" | "page">[]): PageAt {
  const byPath = new Map(pages.map(({ path, page }) => [path, page]));
  return (path) => byPath.get(path);
}

export function followFindings(memory: Memory, pages: readonly CheckedPage[]): Followed[] {
  const [remembered, pageAt] = [followRenames(memory, pages), pagesByPath(pages)];
  const isInPages = ({ traces }: KnownFinding): boolean =>
    traces.length > 0 && traces.map(fatesOf(traces, pageAt)).every(isMade);
  const committed = new Set(pages.flatMap((page) => remembered(page).findings).filter(isInPages));
  return pages.map((page) => followPage(remembered(page), page, committed, pageAt));
}

/** `committed` are the findings, of any page, whose fix of several edits is now in the pages. */
function followPage(
  memory: PageMemory,
  checked: CheckedPage,
  committed: ReadonlySet<KnownFinding>,
  pageAt: PageAt,
): Followed {
  const { path, page, scope } = checked;
  const [known, next] = [knownBlocks(page), structuredClone(memory)];
  for (const { traces, advice } of committed) {
    for (const { block, above, after } of traces.filter((trace) => trace.path === path)) {
      // The block above a draft counts as docmend's too, or the gap or the new text below it would have it read again.
      for (const hash of after.length > 0 ? after : [above]) {
        rewritten(next, hash === after[0] && hash !== block ? block : null, hash, advice?.causes);
      }
    }
  }

  next.closed.push(
    ...memory.findings.filter((one) => committed.has(one)).map((one) => afterEvent("commit", one)),
  );
  const others = memory.findings.filter((finding) => !committed.has(finding));
  const sought = others.map((finding) => ({
    ...finding,
    hashesWithFix: [...finding.hashesWithFix, ...finding.hashesWithPart],
    // Reviewers speak only of what the pull request changes.
    onlyInScope: finding.advice !== null && !isDrift(finding.advice),
  }));
  const matches = known.match(sought, scope);
  const open = new Map<string, KnownFinding>();
  for (const [n, finding] of others.entries()) {
    const block = matches[n];
    if (!page || !block) {
      next.closed.push(afterEvent("vanish", finding));
      if (finding.advice) markUnread(next, finding.block);
      continue;
    }
    const { advice } = finding;
    const hash = known.hashOf(block.id);
    const readsAsFix = hash !== finding.block && finding.hashesWithFix.includes(hash);
    if (hash !== finding.block) rewritten(next, finding.block, hash, readsAsFix ? advice?.causes : undefined);
    // Someone may have made only some of a fix's edits by hand. The finding then stays open, for the rest.
    const rest = advice?.fix?.filter(({ op, where }) => !readsAsFix || op === "add" || where);
    const left = rest && recallFix(rest, { page, block }, pageAt);
    if (left ? left.length === 0 : readsAsFix) next.closed.push(afterEvent("commit", finding));
    else open.set(block.id, advice && rest ? { ...finding, advice: { ...advice, fix: rest } } : finding);
  }

  // Text that left the scope with its review incomplete starts anew if it comes back.
  const inScope = new Set([...scope].map((id) => known.hashOf(id)));
  const left = new Set(next.unfinishedBlocks.filter((hash) => !inScope.has(hash)));
  const present = (hash: string): boolean => known.count(hash) > 0 && !left.has(hash);
  next.reviews = next.reviews
    .map((review) => ({ ...review, blocks: review.blocks.filter(present) }))
    .filter(({ blocks }) => blocks.length > 0);
  next.unfinishedBlocks = [...new Set(next.unfinishedBlocks)].filter(present);
  next.ownBlocks = Object.fromEntries(Object.entries(next.ownBlocks).filter(([hash]) => present(hash)));
  return { checked, memory: next, open, known };
}

/** A block that docmend's own fix wrote is as reviewed as the one that it replaced. */
function rewritten(memory: PageMemory, from: string | null, to: string, causes: string[] = []): void {
  memory.ownBlocks[to] = [...(memory.ownBlocks[to] ?? []), ...causes];
  if (from === null) return;
  if (memory.unfinishedBlocks.includes(from)) memory.unfinishedBlocks.push(to);
  const review = memory.reviews.find(({ blocks }) => blocks.includes(from));
  review?.blocks.splice(review.blocks.indexOf(from), 1, to);
  if (!review?.shares?.[from]) return;
  review.shares[to] = review.shares[from];
  Reflect.deleteProperty(review.shares, from);
}

/** The review goes with its finding. Otherwise the same text, back in scope or as a twin, would look clean. */
export function markUnread(memory: PageMemory, hash: string): void {
  Reflect.deleteProperty(memory.ownBlocks, hash);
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
  const gone = new Map<string, string[]>();
  for (const { path } of pages.filter(({ page, change }) => !page && change === "none")) {
    const { reviews, findings } = memory.pages.get(path) ?? NEW_PAGE;
    gone.set(path, [
      ...new Set([...reviews.flatMap(({ blocks }) => blocks), ...findings.map(({ block }) => block)]),
    ]);
  }
  const moves = new Map<string, string | null>();
  for (const { path, previousPath, page } of pages) {
    if (gone.size === 0 || !page || memory.pages.has(path)) continue;
    const shareOf = (blocks: string[]): number =>
      blocks.filter((hash) => knownBlocks(page).count(hash) > 0).length / (blocks.length || 1);
    const [best] = [...gone]
      .map(([from, blocks]) => ({ from, share: from === previousPath ? Infinity : shareOf(blocks) }))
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
