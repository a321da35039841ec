import type { CheckNote } from "../../checks/note.js";
import { blockOf } from "../../document/index-page.js";
import type { Page } from "../../document/page.js";
import type { Context } from "./context.js";
import { isCheck, modelFindings } from "../findings.js";
import { writeMessage } from "./message.js";
import type { Part } from "./parts.js";
import type { Model } from "../ports.js";
import { reviewSchema } from "./replies.js";
import { resolve } from "./resolver.js";
import { emptyResult, type PageResult } from "../result.js";
import type { Setup } from "../setup.js";

const REVIEW_TOKENS = 12_000;

export interface PartTask {
  page: Page;
  part: Part;
  context: Context;
  checks: readonly CheckNote[];
  knownAddresses: () => ReadonlySet<string>;
}

export interface PartResult extends PageResult {
  /** Why the part failed as a whole. */
  error?: string;
}

/** Stages 1 and 2 for one part of a page: every reviewer at once, then the resolver if it has work. */
export async function reviewPart(model: Model, setup: Setup, task: PartTask): Promise<PartResult> {
  const { page, part, context, knownAddresses } = task;
  const result = await askReviewers(model, task);
  if (result.error) {
    const findings = modelFindings(page, result.notes, null, context.evidence, knownAddresses);
    return { ...result, findings, unreviewed: [...part.underReview] };
  }

  const checks = task.checks.filter(({ blockId }) => part.underReview.has(blockId));
  const notes = [...result.notes, ...checks];
  // Other faults that the checks find bring their own fix, or have none that a model could know.
  if (result.notes.length > 0 || checks.some(({ metric, fix }) => metric === "check:data" && !fix)) {
    const answer = await resolve(model, setup, { page, part, notes, evidence: context.evidence });
    const resolved = "error" in answer ? null : answer;
    result.findings = modelFindings(page, notes, resolved, context.evidence, knownAddresses);
    if ("error" in answer) return { ...result, error: `The resolver failed: ${answer.error}` };

    const noted = new Set(notes.filter(({ metric }) => !isCheck(metric)).map(({ blockId }) => blockId));
    result.refused = answer.refused;
    for (const { block_id: blockId, why } of answer.dismissed) {
      if (noted.has(blockId)) result.dismissed.push({ blockId, why });
    }
    result.remarks = answer.changelog
      .filter((entry) => entry.block_id === null)
      .map((entry) => ({ ...entry, blockId: null, triggeredBy: entry.triggered_by }));
  }
  if (result.failures.length > 0) return result;
  const refused = new Set(result.refused.map(({ blockId }) => blockId));
  return { ...result, reviewed: [...part.underReview].filter((id) => !refused.has(id)) };
}

async function askReviewers(model: Model, { page, part, context }: PartTask): Promise<PartResult> {
  const answers = await Promise.all(
    context.applicable.map(async ({ metric, sections }) => ({
      metric: metric.id,
      answer: await model.ask({
        name: "review",
        schema: reviewSchema,
        model: metric.model,
        setting: `the model of the metric ${metric.id}`,
        system: metric.prompt,
        user: writeMessage([...context.evidence.sections, ...sections], [{ page, part }]),
        maxTokens: REVIEW_TOKENS,
      }),
    })),
  );

  const result: PartResult = emptyResult(page.path, null);
  for (const { metric, answer } of answers) {
    if (!answer.ok) {
      result.failures.push({ metric, error: answer.error });
      if (answer.fatal) result.error = answer.error;
      continue;
    }
    result.scores[metric] = answer.value.score;
    result.summaries[metric] = answer.value.summary;
    for (const { block_id: blockId, ...note } of answer.value.issues) {
      const block = blockOf(page, blockId);
      if (!block) {
        const error = `It named a block that the page doesn't have, ${blockId}, and said: ${note.description}`;
        result.failures.push({ metric, error });
      } else if (part.underReview.has(blockId)) {
        result.notes.push({ metric, blockId, line: block.startLine, ...note });
      } else {
        result.dismissed.push({
          blockId,
          why: `The block is not under review. The note was: ${note.description}`,
        });
      }
    }
  }
  if (Object.keys(result.scores).length === 0) {
    result.error ??= `Every reviewer failed: ${result.failures[0]?.error ?? ""}`;
  }
  return result;
}
