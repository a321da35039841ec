import { digest } from "../../document/digest.js";
import { blockOf } from "../../document/index-page.js";
import type { CheckedPage } from "../../review/pages.js";
import { knownBlocks, KnownBlocks } from "../blocks.js";
import { isInPages, recallFix, type PageAt } from "../kept-fix.js";
import { after } from "./life.js";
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

/** Finds each remembered finding's block on the pages as they now are, and closes those that were fixed or are gone. */
export function followFindings(memory: Memory, pages: readonly CheckedPage[]): Followed[] {
  const [remembered, pageAt] = [followRenames(memory, pages), pagesByPath(pages)];
  const findings = pages.flatMap((page) => remembered(page).findings);
  const committed = new Set(findings.filter(({ traces }) => traces && isInPages(traces, pageAt)));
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
  const known = page ? knownBlocks(page) : new KnownBlocks([]);
  const next = structuredClone(memory);
  for (const { traces = [], advice } of committed) {
    for (const { from, to } of traces.filter((trace) => trace.path === path))
      rewritten(next, from, to, advice?.causes);
  }

  const matches = known.match(
    memory.findings.filter((finding) => !committed.has(finding)),
    scope,
  );
  const open = new Map<string, KnownFinding>();
  for (const finding of memory.findings) {
    const block = page && blockOf(page, matches.get(finding) ?? "");
    if (!page || !block) {
      next.closed.push(after(committed.has(finding) ? "commit" : "vanish", finding));
      if (finding.advice && !committed.has(finding)) forget(next, finding.block);
      continue;
    }
    const { advice } = finding;
    const hash = known.hashOf(block.id);
    const readsAsFix = hash !== finding.block && finding.fixed.includes(hash);
    if (hash !== finding.block) rewritten(next, finding.block, hash, readsAsFix ? advice?.causes : undefined);
    // Someone may have made only some of a fix's edits by hand. The finding then stays open, for the rest.
    const rest = advice?.fix?.filter(({ op, where }) => !readsAsFix || op === "add" || where);
    const left = rest && recallFix(rest, { page, block }, pageAt);
    if (left ? left.length === 0 : readsAsFix) next.closed.push(after("commit", finding));
    else open.set(block.id, advice && rest ? { ...finding, advice: { ...advice, fix: rest } } : finding);
  }

  // Text that left the scope with its review incomplete starts anew if it comes back.
  const inScope = new Set([...scope].map((id) => known.hashOf(id)));
  const left = new Set(next.retry.filter((hash) => !inScope.has(hash)));
  const present = (hash: string): boolean => known.count(hash) > 0 && !left.has(hash);
  next.reviews = next.reviews.map((review) => ({ ...review, blocks: review.blocks.filter(present) }));
  return {
    checked,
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

/** A block that docmend's own fix wrote is as reviewed as the one that it replaced. */
function rewritten(memory: PageMemory, from: string | null, to: string, causes: string[] | undefined): void {
  memory.written.push(to);
  if (causes) memory.mended = [...(memory.mended ?? []), { block: to, causes }];
  if (from === null) return;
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
