// Reads a pull request and runs the checks on it, for a review and for every command.
import type { Comparison } from "../../checks/links/broken-by-change.js";
import { digest } from "../../document/digest.js";
import { cached } from "../../document/calls.js";
import { hunksToJudge } from "../../drift/drift.js";
import { findLagging, type Lagging } from "../../drift/translations/lags.js";
import { readCodeChange, type CodeChange, type Sides } from "../../evidence/code/change.js";
import { isSameFile } from "../../evidence/code/includes.js";
import { rejectionsLike, type Lesson } from "../../memory/lessons.js";
import { causesIn, judgedAfter, withoutLapsedAdvice } from "../../memory/pull-request/drift.js";
import { readStatusNotes } from "../../memory/pull-request/format.js";
import { pathsIn, type Memory } from "../../memory/pull-request/memory.js";
import { blocksToReview, type ModelReview } from "../../memory/pull-request/reviews.js";
import { updateMemory, type Update } from "../../memory/pull-request/update.js";
import type { Files } from "../../repository/ports.js";
import { Repository } from "../../repository/repository.js";
import { checkPages, type CheckedPage } from "../../review/pages.js";
import { Pipeline } from "../../review/pipeline.js";
import { hasConfig, type Setup } from "../../review/setup.js";
import { settingsWarnings } from "../../sites/pages.js";
import type { Action, Conversation, Pull } from "../ports.js";
import { filesUrl, sourcesOf, type Sources } from "../sources.js";
import { statusesOf, subjectOf } from "../status.js";
import { lessonsOf } from "../store.js";
import { readPosted, type Posted } from "./posted.js";

/** A pull request at one head, read and checked. Nothing has been spent or written. */
export interface PullRun {
  action: Action;
  pull: Pull;
  conversation: Conversation;
  setup: Setup;
  pipeline: Pipeline;
  /** The base branch's tip. */
  trusted: Repository;
  comparison: Comparison;
  change: CodeChange;
  sources: Sources;
  lagging: Lagging[];
  /** The causes of remembered findings that the pull request no longer holds, or that a fresh review has cleared. */
  lapsed: ReadonlySet<string>;
  pages: CheckedPage[];
  checked: NonNullable<Memory["checked"]>;
  posted: Posted;
  /** What other pull requests have taught. They are no part of the fingerprint, so a new one costs no review. */
  lessons: Lesson[];
  /** What a review in this run would be of, and whether there has been one. */
  subject: string;
  reviewed: boolean;
  /** The summary is that of another step with no `name`. */
  ownedByOtherStep: boolean;
  /** Its author has no write access. */
  outside: boolean;
  notices: string[];
  /** They make the review incomplete. */
  warnings: string[];
}

/**
 * Null when it has no summary yet, and changes nothing that bears on the docs. `afresh` runs the checks even if they
 * have run on these changes. `wished` is `/docmend update`, which has work even without a change to the code.
 */
export async function openPullRequest(
  action: Action,
  pull: Pull,
  afresh = false,
  wished = false,
): Promise<PullRun | null> {
  const { github, pulls } = action;
  const loadTrusted = async (): Promise<{ trusted: Repository; setup: Setup }> => {
    const trusted = github.at((await github.headOf(pull.base.branch)) ?? pull.base.sha);
    return { trusted, setup: await action.loadSetup(trusted) };
  };
  const [{ trusted, setup }, changes, posted] = await Promise.all([
    loadTrusted(),
    pulls.changes(pull.number),
    readPosted(action, pull),
  ]);
  const { config, filter } = setup;
  // An image that moves, or a script that goes, can break the links to it.
  const touchesDocs = changes.some(
    ({ path, status }) => filter.isPage(path) || status === "removed" || status === "renamed",
  );
  const head = github.at(pull.head.sha);
  const [url, mergeBase] = [filesUrl(github, pull.head.sha), mergeBaseOf(action, pull)];
  const code = action.hasModel || posted.summary ? changes.filter(({ path }) => !filter.included(path)) : [];
  const sides = { head: { name: "", repository: head, url, paths: [] }, ...mergeBase };
  const change = await readCodeChange(code, sides, config);
  const hasCode =
    wished || hunksToJudge(setup, change).length > 0 || (config.drift.enabled && change.leftOut.length > 0);
  if (!posted.summary && !touchesDocs && !hasCode && changes.length >= pull.changedFiles) return null;

  // Until there is a summary, the commit statuses hold what little there is to remember.
  if (hasCode && !posted.summary) posted.memory = readStatusNotes(await pulls.statusNotes(pull.number));
  const { memory } = posted;
  const sources = sourcesOf(github, config);
  const [canWrite, allLessons] = await Promise.all([github.canWrite(pull.author), lessonsOf(action)]);
  const [outside, lessons] = [!canWrite, allLessons.filter((lesson) => lesson.pull !== pull.number)];
  const left = Math.max(0, config.gate.max_cost - memory.usage.spent);
  const pipeline = new Pipeline({
    setup,
    repository: head,
    ...action.connect(setup),
    today: action.now,
    commitDates: (path) => github.commitDates(pull.base.sha, path),
    code: { url, change, sources: sources.open },
    rejected: (text) => rejectionsLike(lessons, text),
    ...(outside && left < config.max_cost && { maxCost: left, maxCostSetting: "gate.max_cost" }),
  });

  const hash = digest(JSON.stringify([pull.head.sha, setup.fingerprint, changes]));
  const unchanged = !afresh && memory.checked?.changes === hash ? memory.checked : null;
  const comparison = { head, base: mergeBase.base, changes, isPage: filter.isPage };
  const checks = new Map([...memory.pages].map(([path, page]) => [path, page.checks]));
  const earlier = { paths: pathsIn(memory), checks: unchanged ? checks : undefined };
  const toCheck = touchesDocs ? comparison : { ...comparison, changes: [] };
  const { pages, searched } = await checkPages(toCheck, config, pipeline.check, earlier);
  const lagging = await findLagging(comparison, config);
  const causes = new Set([
    ...change.causes.keys(),
    ...lagging.flatMap(({ lags }) => lags.map(({ cause }) => cause)),
  ]);
  const checked = unchanged ?? { changes: hash, searched };
  const subject = subjectOf(pull, hash);
  // Earlier releases didn't note what they had reviewed, but their memory shows whether anything is left to read.
  const leftNothing = (): boolean =>
    unchanged !== null &&
    (!action.hasModel || blocksToReview(memory, pages, setup.fingerprint, false).size === 0);
  const notices = [...change.leftOut, ...(await settingsWarnings(head, config))];
  if (posted.damaged) {
    notices.unshift("The memory in this summary was damaged, so the review started afresh.");
  }
  return {
    action,
    pull,
    conversation: pulls.conversation(pull.number),
    setup,
    pipeline,
    trusted,
    comparison,
    change,
    sources,
    lagging,
    lapsed: await lapsedCauses(memory, causes, head),
    pages,
    checked,
    posted,
    lessons,
    subject,
    reviewed: memory.reviewed === undefined ? leftNothing() : memory.reviewed === subject,
    ownedByOtherStep: await isForeign(action, pull, trusted, memory.config),
    outside,
    notices,
    warnings: [],
  };
}

/** Whether another step wrote the summary, with `config`. If that file was only moved, it is gone and no step uses it. */
async function isForeign(action: Action, pull: Pull, trusted: Repository, config?: string): Promise<boolean> {
  if (action.name || config === undefined || config === action.config) return false;
  if (await hasConfig(trusted.files, config)) return true;
  const statuses = await statusesOf(action, pull.head.sha);
  return statuses.some(({ run, about }) => run === action.runUrl && about?.config === config);
}

async function lapsedCauses(memory: Memory, causes: Set<string>, head: Repository): Promise<Set<string>> {
  const lapsed = causesIn(memory).map(async (cause) =>
    causes.has(cause) || (await isSameFile(cause, head)) ? [] : cause,
  );
  return new Set((await Promise.all(lapsed)).flat());
}

/** What the run did not see, which makes the review incomplete. */
export function unseenBy({ pull, trusted, comparison: { head, base, changes } }: PullRun): string[] {
  const unlisted = `GitHub lists only ${changes.length} of the ${pull.changedFiles} changed files. Split the pull request.`;
  return [
    ...(changes.length < pull.changedFiles ? [unlisted] : []),
    ...[...new Set([head, base, trusted])].flatMap((one) => one.leftOut()),
  ];
}

/** Joins a memory with what the run has read, and with its model reviews if there are any. */
export async function updateWith(
  run: PullRun,
  memory: Memory,
  reviews: ReadonlyMap<string, ModelReview> = new Map(),
): Promise<Update> {
  const { action, setup, posted, pages } = run;
  const checked = unseenBy(run).length === 0 ? run.checked : null;
  const update = await updateMemory({ ...withoutLapsedAdvice(memory, run.lapsed), checked }, pages, reviews, {
    fingerprint: setup.fingerprint,
    expectModels: action.hasModel && setup.metrics.length > 0 && memory.gate?.verdict !== "failed",
    lastCommand: posted.lastCommand,
    threads: posted.threads,
    guard: run.pipeline.guard,
    lessons: run.lessons,
  });
  const noted = {
    drift: judgedAfter(memory, update.memory),
    reviewed: run.reviewed ? run.subject : (memory.reviewed ?? ""),
    // A step that has no page here leaves the summary to one that has.
    config: update.results.length > 0 ? action.config : memory.config,
  };
  return { ...update, memory: { ...update.memory, ...noted } };
}

/** Costs no request until it is read. */
function mergeBaseOf({ github }: Action, pull: Pull): Omit<Sides, "head"> {
  const commit = cached(async () => (await github.compare(pull.base.sha, pull.head.sha)).mergeBase);
  const files = async (): Promise<Files> => github.at(await commit()).files;
  const base = new Repository({
    list: async () => (await files()).list(),
    entry: async (path) => (await files()).entry(path),
    read: async (path) => (await files()).read(path),
  });
  return { base, baseUrl: async () => filesUrl(github, await commit().catch(() => pull.base.sha)) };
}
