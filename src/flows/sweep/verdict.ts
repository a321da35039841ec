import { atLeast, worstFirst, type Config } from "../../config/schema.js";
import { findingId } from "../../report/finding-marker.js";
import type { Proposal, ProposedChange } from "../../report/sweep/proposal-data.js";
import type { Reviewed } from "../../report/sweep/summary.js";
import { isCheck } from "../../review/findings.js";
import type { Finding, PageResult } from "../../review/result.js";
import { averageOf, labelOf } from "../../review/scores.js";
import { blocksByKey, digestIn } from "./blocks.js";
import { branchFor } from "./branch.js";
import type { PageRecord } from "./state.js";

const MAX_CHANGES = 100;
const MAX_FINDINGS = 20;
const MAX_TEXT = 400;
const MAX_REMARKS = 5;
const TRIES = 3;

export interface Review extends Reviewed {
  runId: string;
  day: string;
  modelReview: boolean;
  /** Why the review was not complete, if it was not. */
  trouble: string;
  /** The addresses of the feedback that the reviewers saw. */
  answered: readonly string[];
  majors: PageRecord["majors"];
}

/** Writes a review into its page's record, with the proposal that it calls for. Safe to repeat. */
export function recordReview(record: PageRecord, review: Review, config: Config): void {
  const { result, day } = review;
  if (result.harmless) {
    record.optedOut = true;
    record.findings = record.feedback = record.unfinished = undefined;
    return;
  }
  if (result.status === "reviewed" || result.status === "partial") recordFindings(record, review, config);
  if (result.status !== "reviewed") {
    const tries = (record.unfinished?.tries ?? 0) + 1;
    const stuck = result.status === "skipped" || tries >= TRIES;
    const paid = review.modelReview && result.status === "partial";
    record.unfinished = { day, why: review.trouble.slice(0, MAX_TEXT), tries, stuck, paid };
    return;
  }
  record.unfinished = undefined;
  record.checked = review.modelReview ? undefined : day;
  if (!review.modelReview) return;
  record.review = { day, score: averageOf(result.scores) };
  record.decided = undefined;
  record.majors = review.majors;
  record.feedback = record.feedback?.filter(({ url }) => !review.answered.includes(url));
}

/** The findings that call for action, the worst first. An excellent page calls for none unless one is critical. */
function actionable(
  { status, scores, findings }: PageResult,
  { min_severity: minSeverity }: Config,
): Finding[] {
  const average = averageOf(scores);
  const excellent = status === "reviewed" && average !== null && labelOf(average) === "Excellent";
  if (excellent && !findings.some(({ severity }) => severity === "critical")) return [];
  return findings.filter(({ severity }) => atLeast(severity, minSeverity)).sort(worstFirst);
}

function recordFindings(record: PageRecord, review: Review, config: Config): void {
  const { result } = review;
  const keys = new Map(result.page ? [...blocksByKey(result.page)].map(([key, { id }]) => [id, key]) : []);
  const present = new Set([...keys.values()].map(digestIn));
  record.rejected = record.rejected?.filter((hash) => present.has(hash));
  const findings = actionable(result, config)
    .map((finding) => ({ ...finding, key: keys.get(finding.blockId) ?? "" }))
    .filter(({ key }) => !record.rejected?.includes(digestIn(key)));

  // A workflow's token may not write below .github/workflows.
  const mayPropose = config.sweep.max_open_prs > 0 && !result.path.startsWith(".github/workflows/");
  const patched = new Set(
    mayPropose ? findings.filter(({ patch }) => patch !== null).slice(0, MAX_CHANGES) : [],
  );
  // Of two runs that reviewed the page at once, the first to save makes the proposal.
  if (patched.size > 0) record.proposal ??= proposalOf(review, [...patched]);

  const fromModels = review.modelReview ? [] : (record.findings ?? []).filter(({ byModel }) => byModel);
  const unpatched = findings
    .filter((finding) => !patched.has(finding) && !fromModels.some(({ key }) => key === finding.key))
    .map(({ key, line, severity, problems, remedy, metrics }) => {
      const text = [...problems, remedy].join(" ").slice(0, MAX_TEXT);
      return { key, line, severity, text, byModel: !metrics.every(isCheck) };
    });
  record.findings = [...fromModels, ...unpatched].slice(0, MAX_FINDINGS);
}

function proposalOf(
  { result, reasons, runId, modelReview, trouble }: Review,
  findings: (Finding & { key: string })[],
): Proposal {
  const { path, scores, summaries } = result;
  const taken = new Set<string>();
  const changes = findings
    .sort((a, b) => a.line - b.line)
    .map(({ key, patch, severity, metrics, problems, remedy, unverified, sources }): ProposedChange => {
      const id = findingId(path, key, taken);
      taken.add(id);
      return { id, key, patch: patch ?? "", severity, metrics, problems, remedy, unverified, sources };
    });
  return {
    path,
    branch: branchFor(path, runId),
    stage: "waiting",
    number: null,
    commit: null,
    reasons,
    modelReview,
    scores,
    summaries,
    incomplete: result.status === "reviewed" ? null : trouble,
    remarks: result.remarks.slice(0, MAX_REMARKS).map(({ what, why }) => `${what} ${why}`),
    changes,
  };
}
