// The models' review of one page: every reviewer at once, then the resolver if it has work. A long page is
// reviewed in parts, whose results are joined.
import { checkOf } from "../../checks/check.js";
import type { CheckNote } from "../../checks/note.js";
import { blockOf, type StoredPage } from "../../document/index-page.js";
import { citation, citedIn } from "../../evidence/code/excerpt.js";
import { estimateCall } from "../budget.js";
import { generatedFinding, modelFindings } from "../findings.js";
import type { Model } from "../ports.js";
import { emptyResult, skippedResult, type DriftNote, type PageResult, type Scores } from "../result.js";
import { combineScores, givenBack, sharesOf, weighted } from "../scores.js";
import type { Setup } from "../setup.js";
import {
  driftSection,
  gatherContext,
  USUAL_EVIDENCE,
  type Context,
  type Feedback,
  type Models,
} from "./context.js";
import { MAX_BLOCK, partsOf, sizeOf, writeMessage, type Part } from "./message.js";
import { REVIEW } from "./replies.js";
import { resolve } from "./resolver.js";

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

/** A task that is cut down to what one call reads. */
type PartTask = PageTask & { part: Part; drift: readonly DriftNote[] };

/** What came of asking about some of a page's blocks. */
export interface Answered {
  asked: ReadonlySet<string>;
  result: PageResult;
}

/** What the models make of some blocks of a page. Its findings don't yet hold those of the checks. */
export async function reviewWithModels(models: Models, task: PageTask): Promise<PageResult> {
  const generated = task.drift?.filter((note) => note.generated) ?? [];
  const result = await reviewParts(models, { ...task, drift: task.drift?.filter((note) => !note.generated) });
  const finding = generatedFinding(task.page, generated);
  if (!finding) return result;
  const others = result.findings.filter(({ blockId }) => blockId !== finding.blockId);
  const findings = [finding, ...others].sort((a, b) => a.line - b.line);
  return { ...result, notes: [...result.notes, ...generated], findings };
}

async function reviewParts(models: Models, task: PageTask): Promise<PageResult> {
  const { setup, budget } = models;
  const { page, asked, drift = [] } = task;
  const wanted = page.blocks.filter(({ id, kind }) => asked.has(id) && kind !== "blank");
  const tooLong = wanted.filter(({ text }) => text.length > MAX_BLOCK).map(({ id }) => id);
  const readable = wanted.filter(({ text }) => text.length <= MAX_BLOCK && setup.metrics.length > 0);
  const blockIds = new Set([...readable.map(({ id }) => id), ...drift.map(({ blockId }) => blockId)]);
  const parts = partsOf(page, blockIds).map((part) => ({
    ...task,
    part,
    asked: new Set([...part.underReview].filter((id) => asked.has(id))),
    drift: drift.filter(({ blockId }) => part.underReview.has(blockId)),
  }));
  if (parts.length === 0) return joinResults(page, [], tooLong);

  const estimate = parts.reduce((sum, one) => {
    const { reviewers, resolver } = estimatePart(setup, one.part);
    return sum + ((one.asked.size > 0 ? reviewers : 0) + resolver);
  }, 0);
  const done = await budget.spend(estimate, (model) =>
    Promise.all(parts.map(async (one) => ({ ...one, result: await reviewPart(model, models, one) }))),
  );
  const reason = `No model read it: its estimated $${estimate.toFixed(2)} doesn't fit what is left of the $${budget.limit.toFixed(2)} budget. Raise ${budget.setting}.`;
  const result = done
    ? joinResults(page, done, tooLong)
    : { ...skippedResult(page.path, reason), page, unreviewed: wanted.map(({ id }) => id) };
  // What goes wrong over drift alone is a warning, so that it fails no pull request that changes only code.
  return asked.size === 0 && result.status !== "reviewed" ? { ...result, status: "partial" } : result;
}

/** In dollars. */
export function estimatePart(setup: Setup, part: Part): { reviewers: number; resolver: number } {
  const size = sizeOf(part.shown) + (setup.styleGuide?.length ?? 0) + USUAL_EVIDENCE;
  const reviewers = setup.metrics.map(({ model, prompt }) => estimateCall(model, size + prompt.length));
  const { model, system } = setup.roles.resolver;
  return {
    reviewers: reviewers.reduce((a, b) => a + b, 0),
    resolver: estimateCall(model, size + system.length),
  };
}

async function reviewPart(model: Model, models: Models, task: PartTask): Promise<PageResult> {
  const { page, part, asked, drift } = task;
  const context = await gatherContext(models, page, part.underReview, task.feedback);
  const { shares, ...read } = await askReviewers(model, task, context);
  const notes = [...read.notes, ...drift];
  const result =
    read.status === "failed"
      ? { ...read, notes, findings: modelFindings(page, notes, null, context), unreviewed: [...asked] }
      : await askResolver(model, models, task, context, { ...read, notes });

  // A finding with no metric only mends what a check found, so no reviewer's note stands behind it.
  const standing = new Set(
    result.findings.flatMap(({ metrics, blockId }) => (metrics.length > 0 ? blockId : [])),
  );
  const dismissed = [...shares].filter(([blockId]) => !standing.has(blockId)).map(([, share]) => share);
  const idle = models.setup.metrics.filter((one) => !context.applicable.some(({ metric }) => metric === one));
  return {
    ...result,
    scores: givenBack(result.scores, dismissed),
    notApplicable: asked.size > 0 ? idle.map(({ id }) => id) : [],
    findings: result.findings.map((finding) =>
      standing.has(finding.blockId) ? { ...finding, shares: shares.get(finding.blockId) } : finding,
    ),
  };
}

/** `shares` holds, by block, the points that each reviewer took off for it. */
async function askReviewers(
  model: Model,
  { page, part, asked }: PartTask,
  { evidence, applicable }: Context,
): Promise<PageResult & { shares: Map<string, Scores> }> {
  const result = { ...emptyResult(page.path, page), shares: new Map<string, Scores>() };
  if (asked.size === 0 || applicable.length === 0) return result;
  const shown = [{ page, part: { ...part, underReview: asked } }];
  const calls = applicable.map(async ({ metric, sections }) => {
    const { id, model: name, prompt } = metric;
    const role = { model: name, setting: `the model of the metric ${id}`, system: prompt };
    const user = writeMessage([...evidence.sections, ...sections], shown);
    return { metric: id, answer: await model.ask({ ...role, ...REVIEW, user }) };
  });

  let reason: string | undefined;
  for (const { metric, answer } of await Promise.all(calls)) {
    if (!answer.ok) {
      result.failures.push({ metric, error: answer.error });
      if (answer.fatal) reason = answer.error;
      continue;
    }
    const { score, summary, issues } = answer.value;
    result.scores[metric] = score;
    result.summaries[metric] = summary;
    const noted = issues.map(({ block_id: blockId, ...issue }) => ({ blockId, ...issue }));
    for (const [id, share] of sharesOf(score, noted)) {
      if (blockOf(page, id)) result.shares.set(id, { ...result.shares.get(id), [metric]: share });
    }
    for (const { source, ...note } of noted) {
      const { blockId, description } = note;
      const block = blockOf(page, blockId);
      const cited = citedIn(`${source ?? ""} ${description}`, evidence.excerpts);
      if (!block) {
        const error = `It named a block that the page doesn't have, ${blockId}, and said: ${description}`;
        result.failures.push({ metric, error });
      } else if (asked.has(blockId)) {
        const rests = cited && { source: citation(cited) };
        result.notes.push({ metric, line: block.startLine, ...note, ...rests });
      } else {
        const why = `The block is not under review. The note was: ${description}`;
        result.dismissed.push({ blockId, why });
      }
    }
  }
  if (Object.keys(result.scores).length === 0) {
    reason ??= `Every reviewer failed: ${result.failures[0]?.error ?? ""}`;
  }
  return reason ? { ...result, status: "failed", reason } : result;
}

async function askResolver(
  model: Model,
  models: Models,
  { page, part, asked, drift, checks }: PartTask,
  context: Context,
  read: PageResult,
): Promise<PageResult> {
  const result = { ...read };
  const found = checks.filter(({ blockId }) => asked.has(blockId));
  const notes = [...read.notes, ...found];
  if (read.notes.length > 0 || found.some(({ metric, fix }) => !fix && checkOf(metric)?.modelCanMend)) {
    const extra = driftSection(drift);
    const answer = await resolve(model, models, { page, part, notes, evidence: context.evidence, extra });
    result.findings = modelFindings(page, notes, "error" in answer ? null : answer, context);
    if ("error" in answer) {
      return { ...result, status: "failed", reason: `The resolver failed: ${answer.error}` };
    }

    const noted = new Set(read.notes.map(({ blockId }) => blockId));
    const dismissed = answer.dismissed.map(({ block_id: blockId, why }) => ({ blockId, why }));
    result.dismissed = [...read.dismissed, ...dismissed.filter(({ blockId }) => noted.has(blockId))];
    result.refused = answer.refused;
    result.remarks = answer.changelog
      .filter((entry) => entry.block_id === null)
      .map((entry) => ({ ...entry, blockId: null, triggeredBy: entry.triggered_by }));
  }
  if (result.failures.length > 0) return result;
  const refused = new Set(result.refused.map(({ blockId }) => blockId));
  return { ...result, reviewed: [...asked].filter((id) => !refused.has(id)) };
}

/** One result for a page, from those for its parts. Each counts for the scores by its number of blocks. */
export function joinResults(
  page: StoredPage,
  parts: readonly Answered[],
  tooLong: string[] = [],
): PageResult {
  const results = parts.map(({ result }) => result);
  const failures = results.flatMap((result) => result.failures);
  const blocks = parts.reduce((sum, { asked }) => sum + asked.size, 0);
  const findings = parts.flatMap(({ asked, result }) =>
    result.findings.map((one) =>
      one.shares ? { ...one, shares: weighted(one.shares, asked.size / blocks) } : one,
    ),
  );
  const joined: PageResult = {
    ...emptyResult(page.path, page),
    scores: combineScores(parts.map(({ asked, result }) => ({ scores: result.scores, blocks: asked.size }))),
    summaries: Object.fromEntries(results.toReversed().flatMap((result) => Object.entries(result.summaries))),
    failures: [...new Map(failures.map((one) => [`${one.metric} ${one.error}`, one])).values()],
    notApplicable: [...new Set(results.flatMap((result) => result.notApplicable))],
    notes: results.flatMap((result) => result.notes),
    dismissed: results.flatMap((result) => result.dismissed),
    refused: results.flatMap((result) => result.refused),
    remarks: results.flatMap((result) => result.remarks),
    findings: findings.sort((a, b) => a.line - b.line),
    reviewed: results.flatMap((result) => result.reviewed),
    unreviewed: [...tooLong, ...results.flatMap((result) => result.unreviewed)],
  };

  const failed = results.find(({ status }) => status === "failed");
  if (failed) return { ...joined, status: "failed", reason: failed.reason };
  const reasons = [
    failures.length > 0 && "A reviewer failed.",
    joined.refused.length > 0 && "A patch was refused.",
    tooLong.length > 0 &&
      `No model read ${tooLong.join(", ")}: a block may hold ${MAX_BLOCK / 1000} KB. Split it.`,
  ].filter(Boolean);
  const status = parts.length > 0 ? "partial" : "skipped";
  if (reasons.length > 0) return { ...joined, status, reason: reasons.join(" ") };
  const unread = results.find(({ unreviewed }) => unreviewed.length > 0);
  return unread ? { ...joined, status: unread.status, reason: unread.reason } : joined;
}
