import { checkOf } from "../../checks/check.js";
import type { CheckNote } from "../../checks/note.js";
import { blockOf, type StoredPage } from "../../document/index-page.js";
import { citation, citedIn } from "../../evidence/code/excerpt.js";
import type { Section } from "../../evidence/gather.js";
import { isCheck, modelFindings } from "../findings.js";
import type { Model } from "../ports.js";
import { emptyResult, type DriftNote, type Finding, type PageResult, type Scores } from "../result.js";
import { givenBack, sharesOf } from "../scores.js";
import type { Context } from "./context.js";
import { writeMessage } from "./message.js";
import type { Part } from "./parts.js";
import { reviewSchema } from "./replies.js";
import { resolve, type PatchRules } from "./resolver.js";

export const REVIEW_TOKENS = 12_000;

export interface PartTask {
  page: StoredPage;
  part: Part;
  /** Those of the part's blocks that are for the reviewers. The others are there for their drift notes. */
  asked: ReadonlySet<string>;
  context: Context;
  checks: readonly CheckNote[];
  drift: readonly DriftNote[];
}

export interface PartResult extends PageResult {
  /** Why the part failed as a whole. */
  error?: string;
}

/** For one part of a page: every reviewer at once, then the resolver if it has work. */
export async function reviewPart(model: Model, rules: PatchRules, task: PartTask): Promise<PartResult> {
  const { shares, ...reviewed } = await askReviewers(model, task);
  const drift = task.drift.filter(({ blockId }) => task.part.underReview.has(blockId));
  const noted = { ...reviewed, notes: [...reviewed.notes, ...drift] };
  const result = noted.error
    ? {
        ...noted,
        findings: modelFindings(task.page, noted.notes, null, task.context),
        unreviewed: [...task.asked],
      }
    : await askResolver(model, rules, { ...task, drift }, noted);

  const standing = new Set(result.findings.filter(isByReviewers).map(({ blockId }) => blockId));
  const dismissed = [...shares].filter(([blockId]) => !standing.has(blockId)).map(([, share]) => share);
  return {
    ...result,
    scores: givenBack(result.scores, dismissed),
    findings: result.findings.map((finding) =>
      standing.has(finding.blockId) ? { ...finding, shares: shares.get(finding.blockId) } : finding,
    ),
  };
}

const isByReviewers = ({ metrics }: Finding): boolean => metrics.length > 0;

async function askResolver(
  model: Model,
  rules: PatchRules,
  task: PartTask,
  reviewed: PartResult,
): Promise<PartResult> {
  const { page, part, asked, context } = task;
  const result = { ...reviewed };
  const checks = task.checks.filter(({ blockId }) => asked.has(blockId));
  const notes = [...result.notes, ...checks];
  const needsMending = ({ metric, fix }: CheckNote): boolean =>
    !fix && checkOf(metric)?.modelCanMend === true;
  if (result.notes.length > 0 || checks.some(needsMending)) {
    const extra = driftSection(task.drift);
    const answer = await resolve(model, rules, { page, part, notes, evidence: context.evidence, extra });
    result.findings = modelFindings(page, notes, "error" in answer ? null : answer, context);
    if ("error" in answer) return { ...result, error: `The resolver failed: ${answer.error}` };

    const noted = new Set(notes.filter(({ metric }) => !isCheck(metric)).map(({ blockId }) => blockId));
    const dismissed = answer.dismissed.flatMap(({ block_id: blockId, why }) =>
      noted.has(blockId) ? { blockId, why } : [],
    );
    result.refused = answer.refused;
    result.dismissed = [...result.dismissed, ...dismissed];
    result.remarks = answer.changelog
      .filter((entry) => entry.block_id === null)
      .map((entry) => ({ ...entry, blockId: null, triggeredBy: entry.triggered_by }));
  }
  if (result.failures.length > 0) return result;
  const refused = new Set(result.refused.map(({ blockId }) => blockId));
  return { ...result, reviewed: [...asked].filter((id) => !refused.has(id)) };
}

export function driftSection(notes: readonly Pick<DriftNote, "hunks">[]): Section[] {
  // Each excerpt opens with its file, and each of its lines with a number.
  const excerpts = new Set(notes.flatMap(({ hunks }) => hunks.split(/\n(?!\d+ [ +-])/)));
  return excerpts.size > 0
    ? [{ title: "The change to the code behind the drift notes", body: [...excerpts].join("\n") }]
    : [];
}

async function askReviewers(
  model: Model,
  { page, part, asked, context }: PartTask,
): Promise<PartResult & { shares: Map<string, Scores> }> {
  const { evidence, applicable } = context;
  const result = { ...(emptyResult(page.path, null) as PartResult), shares: new Map<string, Scores>() };
  if (asked.size === 0 || applicable.length === 0) return result;
  const answers = await Promise.all(
    applicable.map(async ({ metric, sections }) => ({
      metric: metric.id,
      answer: await model.ask({
        name: "review",
        schema: reviewSchema,
        model: metric.model,
        setting: `the model of the metric ${metric.id}`,
        system: metric.prompt,
        user: writeMessage(
          [...evidence.sections, ...sections],
          [{ page, part: { ...part, underReview: asked } }],
        ),
        maxTokens: REVIEW_TOKENS,
      }),
    })),
  );

  for (const { metric, answer } of answers) {
    if (!answer.ok) {
      result.failures.push({ metric, error: answer.error });
      if (answer.fatal) result.error = answer.error;
      continue;
    }
    const { score, summary, issues } = answer.value;
    result.scores[metric] = score;
    result.summaries[metric] = summary;
    const noted = issues.map(({ block_id: blockId, ...issue }) => ({ blockId, ...issue }));
    for (const [blockId, share] of sharesOf(score, noted)) {
      if (blockOf(page, blockId)) {
        result.shares.set(blockId, { ...result.shares.get(blockId), [metric]: share });
      }
    }
    for (const { source, ...note } of noted) {
      const { blockId, description } = note;
      const block = blockOf(page, blockId);
      const cited = citedIn(`${source ?? ""} ${description}`, evidence.excerpts);
      if (!block) {
        const error = `It named a block that the page doesn't have, ${blockId}, and said: ${description}`;
        result.failures.push({ metric, error });
      } else if (asked.has(blockId)) {
        result.notes.push({
          metric,
          line: block.startLine,
          ...note,
          ...(cited && { source: citation(cited) }),
        });
      } else {
        result.dismissed.push({
          blockId,
          why: `The block is not under review. The note was: ${description}`,
        });
      }
    }
  }
  if (Object.keys(result.scores).length === 0) {
    result.error ??= `Every reviewer failed: ${result.failures[0]?.error ?? ""}`;
  }
  return result;
}
