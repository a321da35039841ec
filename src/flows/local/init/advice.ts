// What `init` says at its end.
import { count } from "../../../document/groups.js";
import { reviewable } from "../../../document/ignore.js";
import type { StoredPage } from "../../../document/index-page.js";
import { dollars } from "../../../report/labels.js";
import { MAX_BLOCK, partsOf } from "../../../review/models/parts.js";
import { estimatePart } from "../../../review/models/review-page.js";
import type { Setup } from "../../../review/setup.js";
import { PLACEHOLDER, spelled, type PlannedFile, type Remote } from "./workflows.js";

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

/** What `init` can't do from a disk. */
export function nextSteps(files: readonly PlannedFile[], { kind, host }: Remote): string[] {
  if (kind === "other") {
    return [`Wrote no workflows, as ${host} is not GitHub. Run "docmend review --since REF" in your own CI.`];
  }
  const wrote = (pattern: string): boolean => files.some(({ text }) => text?.includes(pattern));
  const steps = [
    wrote(PLACEHOLDER.repository) &&
      `In the new files, put docmend's repository and a tag or commit for ${spelled(PLACEHOLDER)}. (--uses does that.)`,
    kind === "enterprise" &&
      wrote("runs-on:") &&
      `Set runs-on to a runner that ${host} has. As it is not github.com, the workflows do without concurrency's queue.`,
    "Add the secret OPENROUTER_API_KEY, in Settings > Secrets and variables > Actions. Without it, only the built-in checks run.",
    'For scheduled runs, turn on "Allow GitHub Actions to create and approve pull requests", in Settings > Actions > General.',
    'Run "docmend doctor", started as you started init, with OPENROUTER_API_KEY set. Then commit the files to the default branch.',
  ];
  return ["Left to do:", ...steps.filter((step) => step !== false).map((step, n) => `${n + 1}. ${step}`)];
}
