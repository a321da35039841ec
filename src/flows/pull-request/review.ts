import { blocksToReview, type ModelReview } from "../../memory/pull-request/reviews.js";
import { oneLine } from "../../report/prose.js";
import { idle, type Outcome } from "../outcome.js";
import type { Action, Pull } from "../ports.js";
import { askGate } from "./gate.js";
import { openPullRequest, unseenBy, updateWith, type PullRun } from "./open.js";
import { readAgain, isStale, TAKEN_OVER, withSpending } from "./overtaken.js";
import { publish } from "./publish.js";

export interface ReviewOptions {
  /** A maintainer asked: review every changed block again, whatever the gate said. */
  asked?: boolean;
  /** A fork's run with no secret: show what the checks find, write nothing, and succeed. */
  preview?: boolean;
}

/** One review of a pull request, from reading it to posting. */
async function review(
  action: Action,
  pull: Pull,
  { asked = false, preview = false }: ReviewOptions,
): Promise<Outcome> {
  const opened = await openPullRequest(action, pull, asked);
  if (!opened) return idle("This pull request changes no Markdown page.");

  const unread = blocksToReview(opened.posted.memory, opened.pages, opened.setup.fingerprint, asked);
  const { gate, error } = await askGate(opened, unread.size > 0, asked);
  if (error) {
    opened.notices.push(`The gate could not judge this contribution, so it was let through: ${error}`);
  }
  const turnedBack = gate?.verdict === "failed";
  const reviews = await askModels(opened, turnedBack ? new Map() : unread);

  const run = await readAgain(opened);
  const memory = { ...withSpending(run), gate };
  if (await isStale(run, memory)) return { ...idle(TAKEN_OVER), usage: run.pipeline.usage };

  const update = updateWith(run, memory, reviews);
  if (update.results.length === 0 && unseenBy(run).length === 0 && !run.posted.summary) {
    return idle("This pull request leaves no page to review.");
  }
  const outcome = await publish(run, update, { preview, only: turnedBack ? new Set() : undefined });
  return error ? { ...outcome, warnings: [...outcome.warnings, `The gate failed: ${error}`] } : outcome;
}

async function askModels(
  { pages, pipeline }: PullRun,
  unread: ReadonlyMap<string, ReadonlySet<string>>,
): Promise<Map<string, ModelReview>> {
  const reviews = pages.map(async ({ path, page, checks }): Promise<[string, ModelReview][]> => {
    const asked = unread.get(path);
    if (!page || !asked || !pipeline.models) return [];
    const result = await pipeline.askModels(page, asked, checks);
    return [[path, { asked, result, paid: result.status !== "skipped" && pipeline.usage.outputTokens > 0 }]];
  });
  return new Map((await Promise.all(reviews)).flat());
}

/** A run that a comment or another workflow started doesn't show on the pull request, so a failure sets the status. */
export function reviewPull(action: Action, pull: Pull, options: ReviewOptions): Promise<Outcome> {
  return review(action, pull, options).catch(async (error: unknown) => {
    const description = `The review failed: ${oneLine((error as Error).message)}`;
    if (!action.dryRun && !options.preview) {
      await action.pulls.setStatus(pull.head.sha, { state: "error", description }).catch(() => undefined);
    }
    throw error;
  });
}
