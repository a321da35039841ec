import type { CheckNote } from "../../checks/note.js";
import type { StoredPage } from "../../document/index-page.js";
import { estimateCall, type Budget } from "../budget.js";
import { gatherContext, type Context, type ContextSources, type Feedback } from "./context.js";
import { addressesIn } from "../guards/addresses.js";
import { MAX_BLOCK, partsOf, sizeOf, type Part } from "./parts.js";
import { emptyResult, type PageResult } from "../result.js";
import { reviewPart, type PartResult } from "./review-part.js";
import { combineScores } from "../scores.js";
import type { Setup } from "../setup.js";

/** Evidence is gathered only for a page that fits the budget, so the estimate allows for it. */
const USUAL_EVIDENCE = 2000;

export interface Models {
  setup: Setup;
  budget: Budget;
  sources: ContextSources;
}

/** What the models make of some blocks of a page. Its findings don't yet hold those of the checks. */
export async function reviewWithModels(
  { setup, budget, sources }: Models,
  page: StoredPage,
  asked: ReadonlySet<string>,
  checks: readonly CheckNote[],
  feedback: readonly Feedback[],
): Promise<PageResult> {
  const wanted = page.blocks.filter(({ id, kind }) => asked.has(id) && kind !== "blank");
  const tooLong = wanted.filter(({ text }) => text.length > MAX_BLOCK).map(({ id }) => id);
  const blockIds = new Set(wanted.filter(({ text }) => text.length <= MAX_BLOCK).map(({ id }) => id));
  const parts = partsOf(page, blockIds);
  if (parts.length === 0 || setup.metrics.length === 0) return joinParts(page, [], tooLong);

  const estimate = parts.reduce((sum, part) => sum + estimatePart(setup, part), 0);
  const result = await budget.spend(estimate, async (model) => {
    const context = await gatherContext(setup, sources, page, blockIds, feedback);
    const knownAddresses = knownIn(page, context);
    const asked = context.applicable.length > 0 ? parts : [];
    const done = await Promise.all(
      asked.map(async (part) => ({
        part,
        result: await reviewPart(model, setup, { page, part, context, checks, knownAddresses }),
      })),
    );
    const judged = new Set(context.applicable.map(({ metric }) => metric.id));
    const notApplicable = setup.metrics.map(({ id }) => id).filter((id) => !judged.has(id));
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

export function knownIn(page: StoredPage, context: Context): () => ReadonlySet<string> {
  let known: Set<string> | undefined;
  return () => (known ??= new Set(addressesIn(`${page.source}\n${context.trusted}`)));
}

function estimatePart(setup: Setup, part: Part): number {
  const size = sizeOf(part.shown) + (setup.styleGuide?.length ?? 0) + USUAL_EVIDENCE;
  const resolver = { model: setup.config.resolver.model, prompt: setup.resolverPrompt };
  return [...setup.metrics, resolver].reduce(
    (sum, { model, prompt }) => sum + estimateCall(model, size + prompt.length),
    0,
  );
}

function joinParts(
  page: StoredPage,
  done: { part: Part; result: PartResult }[],
  tooLong: string[],
): PageResult {
  const results = done.map(({ result }) => result);
  const failures = results.flatMap((result) => result.failures);
  const joined: PageResult = {
    ...emptyResult(page.path, page),
    scores: combineScores(
      done.map(({ part, result }) => ({ scores: result.scores, blocks: part.underReview.size })),
    ),
    summaries: Object.fromEntries(results.toReversed().flatMap((result) => Object.entries(result.summaries))),
    failures: [
      ...new Map(failures.map((failure) => [`${failure.metric} ${failure.error}`, failure])).values(),
    ],
    notes: results.flatMap((result) => result.notes),
    dismissed: results.flatMap((result) => result.dismissed),
    refused: results.flatMap((result) => result.refused),
    remarks: results.flatMap((result) => result.remarks),
    findings: results.flatMap((result) => result.findings),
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
