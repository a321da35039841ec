// One review of a pull request. Say that a push edits one paragraph of docs/a.md, and a default in src/client.js:
// the reviewers read that paragraph alone, drift finds the page that names the default, and both findings are
// joined with what earlier runs remembered. Only the new ones get a comment, and the summary lists all.
import { groupBy } from "../../document/collections.js";
import { NO_DRIFT, type Drift } from "../../drift/drift.js";
import { writeTranslations } from "../../drift/translations/write.js";
import { causesIn, withoutLapsedAdvice } from "../../memory/pull-request/drift.js";
import { writeStatusNote } from "../../memory/pull-request/format.js";
import type { Memory } from "../../memory/pull-request/memory.js";
import { blocksToReview, type ModelReview } from "../../memory/pull-request/reviews.js";
import { oneLine } from "../../report/prose.js";
import { reviewOnce } from "../../review/models/copies.js";
import { withUnchanged } from "../../review/pages.js";
import { emptyResult, type PageResult } from "../../review/result.js";
import { idle, type Outcome } from "../outcome.js";
import type { Action, Pull } from "../ports.js";
import { SET_NAME, setVerdict } from "../status.js";
import { lookForDrift, rememberDrift, type PullDrift } from "./drift.js";
import { askGate } from "./gate.js";
import { openPullRequest, updateWith, type PullRun } from "./open.js";
import { readAgain, stopIfOvertaken, TAKEN_OVER, withSpending } from "./overtaken.js";
import { findChangeList, isAsProposed, OWN_PROPOSAL } from "./proposal.js";
import { NO_COMMENTS, publish } from "./publish.js";

export interface ReviewOptions {
  /** `/docmend review`: review every changed block again, whatever the gate said. */
  byCommand?: boolean;
  /** From `/docmend update`, and empty if that had no words: follow the change afresh, led by this. */
  wish?: string;
  /** A fork's run with no secret: show what the checks find, write nothing, and succeed. */
  preview?: boolean;
  /** It has a new base, so its head still bears the verdict for the old one. */
  retargeted?: boolean;
}

/** A run that a comment or another workflow started doesn't show on the pull request, so a failure sets the status. */
export function reviewPull(action: Action, pull: Pull, options: ReviewOptions): Promise<Outcome> {
  return review(action, pull, options).catch(async (error: unknown) => {
    const description = `The review failed: ${oneLine((error as Error).message)}`;
    if (!options.preview) await setVerdict(action, pull, { state: "error", description }).catch(() => false);
    throw error;
  });
}

async function review(action: Action, pull: Pull, options: ReviewOptions): Promise<Outcome> {
  const { byCommand = false, wish, preview = false, retargeted = false } = options;
  const pass = async (description: string): Promise<Outcome> => {
    if (!preview) await setVerdict(action, pull, { state: "success", description, earned: true });
    return idle(description);
  };

  // 1. Read the pull request and the memory of it, and run the checks. This costs nothing.
  if (await isAsProposed(action, pull, await findChangeList(action, pull))) return pass(OWN_PROPOSAL);
  const opened = await openPullRequest(action, pull, byCommand, wish !== undefined);
  if (!opened) return pass("This pull request changes no Markdown page.");
  if (opened.ownedByOtherStep) return { ...idle(SET_NAME), warnings: [SET_NAME] };
  if (retargeted && !preview) await withdrawVerdict(opened);

  // 2. Ask the models about what is new: the gate, then drift, then the reviewers and the resolver, and
  // with what is left of the budget, the translations.
  const remembered = withoutLapsedAdvice(opened.posted.memory, opened.lapsed);
  const unread = blocksToReview(remembered, opened.pages, opened.setup.fingerprint, byCommand);
  const gate = await askGate(opened, unread.size > 0, byCommand);
  const turnedBack = gate?.verdict === "failed";
  const drift: PullDrift = turnedBack
    ? NO_DRIFT
    : await lookForDrift(opened, byCommand || wish !== undefined, wish);
  const pages = await withUnchanged(opened.pages, drift.notes.keys(), opened.comparison.head);
  const lapsed = new Set([...opened.lapsed, ...(drift.cleared ?? [])]);
  const judged = { ...opened, pages, lapsed, warnings: drift.warnings, reviewed: true };
  const reviews = await askModels(judged, turnedBack ? new Map() : unread, drift);

  // 3. Join their answers with the memory as it is by now, and post, unless a newer push has taken over.
  const run = await readAgain(turnedBack ? judged : await withTranslations(judged, remembered, reviews));
  if (await stopIfOvertaken(run)) return idle(TAKEN_OVER);
  const update = rememberDrift(run, drift, await updateWith(run, { ...withSpending(run), gate }, reviews));
  return publish(run, update, { preview, only: turnedBack ? NO_COMMENTS : undefined });
}

/** Adds the findings on translations to `reviews`, and their pages to the run. */
export async function withTranslations(
  run: PullRun,
  memory: Memory,
  reviews: Map<string, ModelReview>,
): Promise<PullRun> {
  const paidFor = new Set(causesIn(memory));
  const { findings, errors } = await writeTranslations(run, (_, { cause }) => paidFor.has(cause));
  const byPage = groupBy(findings, ({ path }) => path);
  const pages = await withUnchanged(run.pages, byPage.keys(), run.comparison.head);
  for (const { path, page } of pages.filter((one) => byPage.has(one.path))) {
    const review = reviews.get(path) ?? { result: emptyResult(path, page), asked: new Set(), paid: false };
    const all = review.result.findings.concat(byPage.get(path) ?? []);
    reviews.set(path, { ...review, result: { ...review.result, findings: all } });
  }
  return { ...run, pages, notices: [...run.notices, ...errors.values()] };
}

async function withdrawVerdict({ action, pull, posted }: PullRun): Promise<void> {
  const note = posted.summary ? undefined : writeStatusNote(posted.memory);
  await setVerdict(action, pull, { state: "pending", description: "Reviewing against the new base.", note });
}

async function askModels(
  { pages, pipeline }: PullRun,
  unread: ReadonlyMap<string, ReadonlySet<string>>,
  { notes }: Drift,
): Promise<Map<string, ModelReview>> {
  const tasks = pages.flatMap(({ path, page, scope, checks }) => {
    const drift = notes.get(path) ?? [];
    // A changed block that has drifted is read again, so that one patch mends all that is wrong with it.
    const again = drift.map(({ blockId }) => blockId).filter((id) => scope.has(id));
    const asked = new Set([...(unread.get(path) ?? []), ...again]);
    return page && asked.size + drift.length > 0 ? { page, asked, checks, drift } : [];
  });
  const answers = pipeline.models ? await Promise.all(reviewOnce(pipeline.models, tasks)) : [];
  const isPaid = ({ status }: PageResult): boolean => status !== "skipped" && pipeline.usage.outputTokens > 0;
  return new Map(answers.map(({ asked, result }) => [result.path, { asked, result, paid: isPaid(result) }]));
}
