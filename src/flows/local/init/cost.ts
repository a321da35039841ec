import { count } from "../../../document/groups.js";
import { reviewable } from "../../../document/ignore.js";
import type { StoredPage } from "../../../document/index-page.js";
import { dollars } from "../../../report/labels.js";
import { estimateCall } from "../../../review/budget.js";
import { MAX_BLOCK, partsOf, sizeOf } from "../../../review/models/parts.js";
import { USUAL_EVIDENCE } from "../../../review/models/review-page.js";
import type { Setup } from "../../../review/setup.js";

/** What reviewing every page once would cost, by the budget's own prices. */
export function firstPassCost(setup: Setup, pages: readonly StoredPage[]): string[] {
  if (pages.length === 0) return ["No page is in scope yet, so a scheduled run costs nothing."];
  const { config, metrics, resolverPrompt, styleGuide } = setup;
  const sizes = pages.flatMap((page) => {
    const readable = page.blocks.filter(({ kind, text }) => kind !== "blank" && text.length <= MAX_BLOCK);
    const parts = partsOf(page, reviewable(page, new Set(readable.map(({ id }) => id))));
    return parts.map(({ shown }) => sizeOf(shown) + (styleGuide?.length ?? 0) + USUAL_EVIDENCE);
  });
  const costOf = ({ model, prompt }: { model: string; prompt: string }): number =>
    sizes.reduce((sum, size) => sum + estimateCall(model, size + prompt.length), 0);
  const reviewers = metrics.reduce((sum, metric) => sum + costOf(metric), 0);
  const resolver = metrics.length > 0 ? costOf({ model: config.resolver.model, prompt: resolverPrompt }) : 0;
  return [
    `A first scheduled pass over the ${count(pages.length, "page")} would cost about ${dollars(reviewers)} with nothing to fix, and ${dollars(reviewers + resolver)} with a fix on every page.`,
    `One run takes at most ${count(config.sweep.max_pages, "page")} (sweep.max_pages) and ${dollars(config.max_cost)} (max_cost).`,
  ];
}
