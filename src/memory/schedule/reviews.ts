import { atLeast, worstFirst, type Config } from "../../config/schema.js";
import type { RunUsage } from "../../review/budget.js";
import { isCheck } from "../../review/findings.js";
import { isDrift, patchOf, type Finding, type PageResult } from "../../review/result.js";
import { averageOf, labelOf, mean } from "../../review/scores.js";
import { hashIn, KnownBlocks } from "../blocks.js";
import { findingId } from "../finding-marker.js";
import { addDays } from "./days.js";
import type { Reviewed } from "./due.js";
import { branchFor, changeSchema, type Proposal, type ProposedChange } from "./proposal.js";
import { giveBack, pageProposing, type PageState, type State, type StateChange } from "./state.js";

const MAX_CHANGES = 100;
const MAX_FINDINGS = 20;
const MAX_TEXT = 400;
const MAX_REMARKS = 5;
const TRIES = 3;
const SPENDING_DAYS = 125;

export interface Review extends Reviewed {
  /** The step's, if it has one. */
  name?: string;
  runId: string;
  day: string;
  modelReview: boolean;
  /** Why the review was not complete, if it was not. */
  trouble: string;
  /** The addresses of the feedback that the reviewers saw. */
  answered: readonly string[];
  /** The keys of the drift notes that the review took up. */
  drifted: readonly string[];
  majors: PageState["majors"];
}

/** Writes a review into what is known of its page, with the proposal that it calls for. Safe to repeat. */
export function saveReview(known: PageState, review: Review, config: Config): void {
  const { result, day } = review;
  if (result.harmless) {
    known.optedOut = true;
    known.findings = known.drift = known.feedback = known.unfinished = undefined;
    return;
  }
  if (result.status === "reviewed" || result.status === "partial") saveFindings(known, review, config);
  if (result.status !== "reviewed") {
    const tries = (known.unfinished?.tries ?? 0) + 1;
    const stuck = result.status === "skipped" || tries >= TRIES;
    const paid = review.modelReview && result.status === "partial";
    known.unfinished = { day, why: review.trouble.slice(0, MAX_TEXT), tries, stuck, paid };
    return;
  }
  known.unfinished = undefined;
  known.checked = review.modelReview ? undefined : day;
  if (!review.modelReview) return;
  known.review = { day, score: averageOf(result.scores) };
  known.decided = undefined;
  known.drift = known.drift?.filter(({ key, proposed }) => proposed ?? !review.drifted.includes(key));
  known.majors = review.majors;
  known.feedback = known.feedback?.filter(({ url }) => !review.answered.includes(url));
}

/** The findings that call for action, the worst first. An excellent page calls for none unless one is critical. */
function actionable(
  { status, scores, findings }: PageResult,
  { min_severity: minSeverity }: Config,
): Finding[] {
  const average = averageOf(scores);
  const excellent = status === "reviewed" && average !== null && labelOf(average) === "Excellent";
  const calm = excellent && !findings.some(({ severity }) => severity === "critical");
  // Drift has no part in the score.
  return (calm ? findings.filter(isDrift) : findings)
    .filter(({ severity }) => atLeast(severity, minSeverity))
    .sort(worstFirst);
}

/** Only a complete review sets the page's score. */
function shareOf({ shares }: Finding, { status, scores }: PageResult): number | undefined {
  if (!shares || status !== "reviewed") return undefined;
  return mean(Object.keys(scores).map((metric) => shares[metric] ?? 0)) ?? undefined;
}

function saveFindings(known: PageState, review: Review, config: Config): void {
  const { result } = review;
  const blocks = new KnownBlocks(result.page?.blocks ?? []);
  known.rejected = known.rejected?.filter((hash) => blocks.count(hash) > 0);
  known.rejectedDrift = known.rejectedDrift?.filter((hash) => blocks.count(hash) > 0);
  const findings = actionable(result, config)
    .map((finding) => ({ ...finding, key: blocks.keyOf(finding.blockId), share: shareOf(finding, result) }))
    .filter((one) => !(isDrift(one) ? known.rejectedDrift : known.rejected)?.includes(hashIn(one.key)));

  // A workflow's token may not write below .github/workflows.
  const mayPropose = config.sweep.max_open_prs > 0 && !result.path.startsWith(".github/workflows/");
  const patched = new Set(
    mayPropose ? findings.filter((finding) => patchOf(finding) !== null).slice(0, MAX_CHANGES) : [],
  );
  // Of two runs that reviewed the page at once, the first to save makes the proposal.
  if (patched.size > 0) known.proposal ??= proposalOf(review, [...patched]);
  const proposed = new Set(known.proposal?.changes.filter(isDrift).map(({ key }) => key));
  known.drift = known.drift?.map((note) => (proposed.has(note.key) ? { ...note, proposed: true } : note));

  const fromModels = review.modelReview ? [] : (known.findings ?? []).filter(({ byModel }) => byModel);
  const unpatched = findings
    .filter((finding) => !patched.has(finding) && !fromModels.some(({ key }) => key === finding.key))
    .map(({ key, line, severity, problems, remedy, metrics, share }) => {
      const text = [...problems, remedy].join(" ").slice(0, MAX_TEXT);
      return { key, line, severity, text, byModel: !metrics.every(isCheck), share };
    });
  known.findings = [...fromModels, ...unpatched].slice(0, MAX_FINDINGS);
}

function proposalOf(
  { result, reasons, runId, name, modelReview, trouble }: Review,
  findings: (Finding & { key: string })[],
): Proposal {
  const { path, scores, summaries } = result;
  const taken = new Set<string>();
  const changes = findings
    .sort((a, b) => a.line - b.line)
    .map((finding): ProposedChange => {
      const id = findingId(path, finding.key, taken);
      taken.add(id);
      return changeSchema.parse({ ...finding, id, patch: patchOf(finding) });
    });
  return {
    path,
    branch: branchFor(path, runId, name),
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

/**
 * One rule serves closing and merging: an original block that is still in the page afterwards was kept on
 * purpose, whether it was restored on the branch or the merge was reverted. The next review forgets the others.
 */
export function decide(branch: string, decided: "merged" | "closed"): StateChange {
  return (state) => {
    const known = pageProposing(state, branch);
    if (!known) return;
    const { proposal, ...rest } = known;
    const rejected = new Set([...(rest.rejected ?? []), ...proposal.changes.map(({ key }) => hashIn(key))]);
    giveBack(rest, proposal.changes);
    const forDrift = proposal.changes.filter(isDrift).map(({ key }) => hashIn(key));
    if (forDrift.length > 0) rest.rejectedDrift = [...new Set([...(rest.rejectedDrift ?? []), ...forDrift])];
    const drift = rest.drift?.filter(({ proposed }) => !proposed);
    state.pages.set(rest.path, { ...rest, drift, rejected: [...rejected], decided });
  };
}

/** By run, so that saving twice counts nothing twice. */
export function noteSpending(state: State, runId: string, today: string, { spent, calls }: RunUsage): void {
  const recent = Object.entries(state.spending).filter(([, { day }]) => day > addDays(today, -SPENDING_DAYS));
  state.spending = { ...Object.fromEntries(recent), [runId]: { day: today, dollars: spent, calls } };
}
