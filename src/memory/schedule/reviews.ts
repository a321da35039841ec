// Writes what a scheduled run has seen into the pages' records: reviews, edits and moves, and what readers said.
import { atLeast, worstFirst, type Config } from "../../config/schema.js";
import { digest } from "../../document/digest.js";
import { blockOf } from "../../document/index-page.js";
import type { Page } from "../../document/page.js";
import type { Majors } from "../../evidence/versions/facts.js";
import type { ChangedFile, Entry } from "../../repository/ports.js";
import type { RunUsage } from "../../review/budget.js";
import { isCheck } from "../../review/findings.js";
import { MAX_FEEDBACK_ITEMS, MAX_FEEDBACK_TEXT } from "../../review/models/context.js";
import { isDrift, isTranslation, type Finding, type PageResult } from "../../review/result.js";
import { averageOf, labelOf, mean } from "../../review/scores.js";
import type { ReaderPost } from "../../sites/mentions.js";
import { knownBlocks } from "../blocks.js";
import { addDays } from "../decisions.js";
import { keepAdvice } from "../finding.js";
import { tracesOf } from "../kept-fix.js";
import { excerpt, rejectionFor } from "../lessons.js";
import { fixFor, isSameNote } from "./drift.js";
import { atLeastKnown, type Schedule } from "./due.js";
import { MAX_CHANGES, MAX_SIZE, shownOn, sizeOf } from "./proposal.js";
import { dropFindings, type PageFinding, type PageState, type Reason, type State } from "./state.js";

/** Of a page's findings that have no fix to propose. */
const MAX_LISTED = 20;
const MAX_TEXT = 400;
const MAX_REMARKS = 5;
const MAX_HEARD = 200;
const TRIES = 3;
const SPENDING_DAYS = 125;

export interface Review {
  result: PageResult;
  reasons: Reason[];
  modelReview: boolean;
  /** Why the review was not complete, if it was not. */
  trouble: string;
  /** The page's record when the review began. What has come since waits for the next. */
  seen?: Pick<PageState, "feedback" | "drift">;
  majors?: Majors;
}

/** Safe to repeat. */
export function saveReview(
  { config, today }: Schedule,
  state: State,
  known: PageState,
  review: Review,
): void {
  const { result, modelReview, seen = {}, majors = {} } = review;
  if (result.harmless) {
    known.optedOut = true;
    known.findings = shownOn(known);
    known.drift = known.feedback = known.unfinished = undefined;
    return;
  }
  if (result.status === "reviewed" || result.status === "partial") {
    saveFindings(known, review, config);
    const blocks = knownBlocks(result.page);
    state.lessons = state.lessons.filter(
      ({ path, block, anywhere }) => anywhere || path !== known.path || blocks.count(block) > 0,
    );
  }
  if (result.status !== "reviewed") {
    const tries = (known.unfinished?.tries ?? 0) + 1;
    const stuck = result.status === "skipped" || tries >= TRIES;
    const paid = modelReview && result.status === "partial";
    known.unfinished = { day: today, why: review.trouble.slice(0, MAX_TEXT), tries, stuck, paid };
    return;
  }
  known.unfinished = undefined;
  known.checked = modelReview ? undefined : today;
  if (!modelReview) return;
  known.review = { day: today, score: averageOf(result.scores) };
  known.majors = atLeastKnown(majors, state.releases);
  known.feedback = known.feedback?.filter(({ url }) => !seen.feedback?.some((post) => post.url === url));
  known.drift = known.drift?.filter((note) => {
    const wasSeen = seen.drift?.some((other) => isSameNote(note, other));
    if (wasSeen) delete note.isLate;
    return fixFor(note, known.findings) ?? !wasSeen;
  });
}

/** The findings that call for action, the worst first. An excellent page calls for none unless one is critical. */
function actionable({ status, scores, findings }: PageResult, config: Config): Finding[] {
  const average = averageOf(scores);
  const excellent = status === "reviewed" && average !== null && labelOf(average) === "Excellent";
  const calm = excellent && !findings.some(({ severity }) => severity === "critical");
  // Drift has no part in the score, and with `group: run` the checks speak whatever the models say.
  const isChecked = ({ metrics }: Finding): boolean => config.sweep.group === "run" && metrics.some(isCheck);
  return findings
    .filter((finding) => !calm || isDrift(finding) || isChecked(finding))
    .filter((finding) => atLeast(finding.severity, config.min_severity) || isTranslation(finding))
    .sort(worstFirst);
}

/** A review replaces the page's findings, but for those in a proposal, and those of models if none ran. */
export function saveFindings(
  known: PageState,
  { result, reasons, modelReview, trouble }: Review,
  config: Config,
): void {
  const { status, scores, summaries } = result;
  const blocks = knownBlocks(result.page);
  // Following a source page is no review: neither replaces what the other has found.
  const isReview = reasons[0]?.kind !== "source";
  const kept = known.findings.filter(
    ({ state, advice }) =>
      state === "shown" ||
      !isReview ||
      isTranslation(advice) ||
      !(modelReview || advice.metrics.every(isCheck)),
  );
  const taken = new Set(blocks.match(kept).map((block) => block?.id));
  // A workflow's token may not write below .github/workflows.
  const mayPropose = ({ fix }: Finding): boolean =>
    config.sweep.max_open_prs > 0 &&
    fix !== null &&
    sizeOf(fix.map(({ page }) => page)) <= MAX_SIZE &&
    !fix.some(({ page }) => page.path.startsWith(".github/workflows/"));
  const fresh = actionable(result, config).filter(({ blockId }) => !taken.has(blockId));
  const fixable = fresh.filter(mayPropose).slice(0, MAX_CHANGES);
  const listed = fresh.filter((one) => !fixable.includes(one)).slice(0, MAX_LISTED);

  const found = [...fixable, ...listed.map((one) => ({ ...one, fix: null }))].map((finding): PageFinding => {
    const { blockId, line, fix, shares } = finding;
    // Only a complete review sets the page's score.
    const points =
      shares && status === "reviewed" ? Object.keys(scores).map((metric) => shares[metric] ?? 0) : [];
    const said = { advice: keepAdvice(finding), traces: fix ? tracesOf(fix) : [] };
    return {
      ...blocks.whereabouts(blockId),
      id: "",
      state: "new",
      ...said,
      line,
      text: excerpt((result.page && blockOf(result.page, blockId)?.text) ?? ""),
      share: mean(points) ?? undefined,
    };
  });
  known.findings = [...kept, ...found].sort((a, b) => a.line - b.line);
  if (kept.some(({ advice }) => advice.fix)) return;
  const remarks = result.remarks.slice(0, MAX_REMARKS).map(({ what, why }) => `${what} ${why}`);
  const incomplete = status === "reviewed" ? null : trouble;
  known.basis =
    fixable.length > 0 ? { reasons, modelReview, scores, summaries, incomplete, remarks } : undefined;
}

/** A finding that waits may have been rejected on a pull request since its review. */
export function dropRejected({ pages, lessons }: State): void {
  for (const known of pages.values()) {
    const isRejected = ({ state, block, advice }: PageFinding): boolean =>
      state === "new" && rejectionFor(lessons, known.path, block, advice) !== undefined;
    if (known.findings.some(isRejected)) dropFindings(known, known.findings.filter(isRejected));
  }
}

/** By run, so that saving twice counts nothing twice. */
export function noteSpending(state: State, runId: string, today: string, { spent, calls }: RunUsage): void {
  const recent = Object.entries(state.spending).filter(([, { day }]) => day > addDays(today, -SPENDING_DAYS));
  state.spending = { ...Object.fromEntries(recent), [runId]: { day: today, dollars: spent, calls } };
}

/** A finding that no proposal holds goes when its block is edited. The edit may also have mended what kept the page from a review. */
export function noteEdit(known: PageState | undefined, sha: string, page: Page | null): void {
  if (!known || known.sha === sha) return;
  delete known.optedOut;
  if (known.unfinished) known.unfinished.stuck = false;
  if (known.findings.length > 0 && !page) return;
  known.sha = sha;
  const blocks = knownBlocks(page).match(known.findings);
  for (const [n, finding] of known.findings.entries()) finding.line = blocks[n]?.startLine ?? finding.line;
  dropFindings(
    known,
    known.findings.filter(({ state }, n) => state === "new" && !blocks[n]),
  );
}

/** Where each page that is gone has moved. Equal blobs find a move for nothing, and `changes` those with edits. */
export function movesOf(
  gone: readonly PageState[],
  arrived: readonly Entry[],
  changes: readonly ChangedFile[] = [],
): Map<string, string> {
  const bySha = new Map(arrived.map(({ path, sha }) => [sha, path]));
  const free = new Set(arrived.map(({ path }) => path));
  const moves = new Map<string, string>();
  for (const { path, sha } of gone) {
    const to =
      changes.find((file) => file.status === "renamed" && file.previousPath === path)?.path ?? bySha.get(sha);
    if (to !== undefined && free.delete(to)) moves.set(path, to);
  }
  return moves;
}

/** With no `to` the page was deleted. Its record then stays until its proposal is withdrawn. */
export function noteMove(state: State, from: string, to: string | undefined): void {
  const known = state.pages.get(from);
  if (!known || (to === undefined && known.proposal)) return;
  state.pages.delete(from);
  if (to === undefined) return;
  state.pages.set(to, { ...state.pages.get(to), ...known, path: to });
  for (const lesson of state.lessons) if (lesson.path === from) lesson.path = to;
}

/** Keeps a reader's post for the page's next review. */
export function addFeedback(known: PageState, { url, date, title, body }: ReaderPost): void {
  const { heard = [], feedback = [] } = known;
  if (heard.includes(digest(url))) return;
  // An issue template's instructions would crowd out the rest.
  const text = `${title}\n${body}`.replace(/<!--[^<>]*-->/g, "").trim();
  known.heard = [...heard, digest(url)].slice(-MAX_HEARD);
  known.feedback = [...feedback, { url, date, text: text.slice(0, MAX_FEEDBACK_TEXT) }].slice(
    -MAX_FEEDBACK_ITEMS,
  );
}
