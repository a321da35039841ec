import { count } from "../../../document/groups.js";
import { reviewable } from "../../../document/ignore.js";
import type { StoredPage } from "../../../document/index-page.js";
import { dollars } from "../../../report/labels.js";
import { MAX_BLOCK, partsOf } from "../../../review/models/parts.js";
import { estimatePart } from "../../../review/models/review-page.js";
import type { Setup } from "../../../review/setup.js";

/** What reviewing every page once would cost, by the budget's own prices. */
export function firstPassCost(setup: Setup, pages: readonly StoredPage[]): string[] {
  if (pages.length === 0) return ["No page is in scope yet, so a scheduled run costs nothing."];
  const { config, metrics } = setup;
  const estimates = pages.flatMap((page) => {
    const readable = page.blocks.filter(({ kind, text }) => kind !== "blank" && text.length <= MAX_BLOCK);
    const parts = partsOf(page, reviewable(page, new Set(readable.map(({ id }) => id))));
    return parts.map((part) => estimatePart(setup, part));
  });
  const reviewers = estimates.reduce((sum, one) => sum + one.reviewers, 0);
  const resolver = metrics.length > 0 ? estimates.reduce((sum, one) => sum + one.resolver, 0) : 0;
  return [
    `A first scheduled pass over the ${count(pages.length, "page")} would cost about ${dollars(reviewers)} with nothing to fix, and ${dollars(reviewers + resolver)} with a fix on every page.`,
    `One run takes at most ${count(config.sweep.max_pages, "page")} (sweep.max_pages) and ${dollars(config.max_cost)} (max_cost).`,
  ];
}
