import type { CheckNote } from "../../checks/note.js";
import type { StoredPage } from "../../document/index-page.js";
import type { Guard } from "../../fixes/guards/guard.js";
import { estimateCall, type Budget } from "../budget.js";
import { emptyResult, type DriftNote, type PageResult } from "../result.js";
import { combineScores, weighted } from "../scores.js";
import type { Setup } from "../setup.js";
import { gatherContext, type ContextSources, type Feedback } from "./context.js";
import { MAX_BLOCK, partsOf, sizeOf, type Part } from "./parts.js";
import { reviewPart, type PartResult } from "./review-part.js";

/** Evidence is gathered only for a page that fits the budget, so the estimate allows for it. */
export const USUAL_EVIDENCE = 5000;

export interface Models {
  setup: Setup;
  budget: Budget;
  sources: ContextSources;
  guard: Guard;
}

/** What the models are to do on one page. */
export interface PageTask {
  page: StoredPage;
  /** The blocks for the reviewers. */
  asked: ReadonlySet<string>;
  checks: readonly CheckNote[];
  feedback?: readonly Feedback[];
  /** These go to the resolver with the reviewers' notes, whichever blocks they name. */
  drift?: readonly DriftNote[];
}

/** What the models make of some blocks of a page. Its findings don't yet hold those of the checks. */
export async function reviewWithModels(models: Models, task: PageTask): Promise<PageResult> {
  const result = await reviewParts(models, task);
  // What goes wrong over drift alone is a warning, so that it fails no pull request that changes only code.
  const onlyDrift = task.asked.size === 0 && (result.status === "failed" || result.status === "skipped");
  return onlyDrift ? { ...result, status: "partial" } : result;
}

async function reviewParts(models: Models, task: PageTask): Promise<PageResult> {
  const { setup, budget, sources } = models;
  const { page, checks, feedback = [], drift = [] } = task;
  const wanted = page.blocks.filter(({ id, kind }) => task.asked.has(id) && kind !== "blank");
  const tooLong = wanted.filter(({ text }) => text.length > MAX_BLOCK).map(({ id }) => id);
  const readable = wanted.filter(({ text }) => text.length <= MAX_BLOCK && setup.metrics.length > 0);
  const parts = partsOf(
    page,
    new Set([...readable.map(({ id }) => id), ...drift.map(({ blockId }) => blockId)]),
  );
  const askedIn = ({ underReview }: Part): Set<string> =>
    new Set([...underReview].filter((id) => task.asked.has(id)));
  if (parts.length === 0) return joinParts(page, [], tooLong);

  const estimate = parts.reduce((sum, part) => {
    const { reviewers, resolver } = estimatePart(setup, part);
    return sum + ((askedIn(part).size > 0 ? reviewers : 0) + resolver);
  }, 0);
  const result = await budget.spend(estimate, async (model) => {
    const done = await Promise.all(
      parts.map(async (part) => {
        const [asked, context] = [
          askedIn(part),
          await gatherContext(setup, sources, page, part.underReview, feedback),
        ];
        return {
          asked,
          context,
          result: await reviewPart(model, models, { page, part, asked, context, checks, drift }),
        };
      }),
    );
    const judged = new Set(done.flatMap(({ context }) => context.applicable.map(({ metric }) => metric.id)));
    const notApplicable = setup.metrics
      .map(({ id }) => id)
      .filter((id) => wanted.length > 0 && !judged.has(id));
    return { ...joinParts(page, done, tooLong), notApplicable };
  });
  if (result) return result;
  const reason = `No model read it: its estimated $${estimate.toFixed(2)} doesn't fit what is left of the $${budget.limit.toFixed(2)} budget. Raise ${budget.setting}.`;
  return {
    ...emptyResult(page.path, page),
    status: "skipped",
    reason,
    unreviewed: wanted.map(({ id }) => id),
  };
}

/** In dollars. */
export function estimatePart(setup: Setup, part: Part): { reviewers: number; resolver: number } {
  const size = sizeOf(part.shown) + (setup.styleGuide?.length ?? 0) + USUAL_EVIDENCE;
  return {
    reviewers: setup.metrics.reduce(
      (sum, { model, prompt }) => sum + estimateCall(model, size + prompt.length),
      0,
    ),
    resolver: estimateCall(setup.config.resolver.model, size + setup.resolverPrompt.length),
  };
}

export function joinParts(
  page: StoredPage,
  done: readonly { asked: ReadonlySet<string>; result: PartResult }[],
  tooLong: string[],
): PageResult {
  const results = done.map(({ result }) => result);
  const failures = results.flatMap((result) => result.failures);
  const blocks = done.reduce((sum, { asked }) => sum + asked.size, 0);
  const joined: PageResult = {
    ...emptyResult(page.path, page),
    scores: combineScores(done.map(({ asked, result }) => ({ scores: result.scores, blocks: asked.size }))),
    summaries: Object.fromEntries(results.toReversed().flatMap((result) => Object.entries(result.summaries))),
    failures: [
      ...new Map(failures.map((failure) => [`${failure.metric} ${failure.error}`, failure])).values(),
    ],
    notes: results.flatMap((result) => result.notes),
    dismissed: results.flatMap((result) => result.dismissed),
    refused: results.flatMap((result) => result.refused),
    remarks: results.flatMap((result) => result.remarks),
    findings: done.flatMap(({ asked, result }) =>
      result.findings.map((one) =>
        one.shares ? { ...one, shares: weighted(one.shares, asked.size / blocks) } : one,
      ),
    ),
    reviewed: results.flatMap((result) => result.reviewed),
    unreviewed: [...tooLong, ...results.flatMap((result) => result.unreviewed)],
  };

  const error = results.find((result) => result.error)?.error;
  if (error) return { ...joined, status: "failed", reason: error };
  const reasons = [
    failures.length > 0 && "A reviewer failed.",
    joined.refused.length > 0 && "A patch was refused.",
    tooLong.length > 0 &&
      `No model read ${tooLong.join(", ")}: a block may hold ${MAX_BLOCK / 1000} KB. Split it.`,
  ].filter(Boolean);
  if (reasons.length === 0) return joined;
  return { ...joined, status: done.length > 0 ? "partial" : "skipped", reason: reasons.join(" ") };
}
