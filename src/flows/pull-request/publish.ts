// All that a run writes on a pull request: the review, the summary with its memory, and the commit status.
import { atLeast } from "../../config/schema.js";
import { writeStatusNote } from "../../memory/pull-request/format.js";
import { statesIn, type Memory } from "../../memory/pull-request/memory.js";
import type { Threads } from "../../memory/pull-request/threads.js";
import type { Update } from "../../memory/pull-request/update.js";
import { saidBy, searchNotice, troublesOf, unjudgedNotice } from "../../report/labels.js";
import { planReview, threadsToClose, type ReviewPlan } from "../../report/review.js";
import { verdictOf, type SummaryView } from "../../report/summary-view.js";
import { writeSummary } from "../../report/summary.js";
import { addedDirectives } from "../../review/pages.js";
import { isTranslation, needsAttention } from "../../review/result.js";
import type { Outcome } from "../outcome.js";
import { didWrite, Forbidden, GitHubError, unless, type Pull } from "../ports.js";
import { setVerdict, UNREVIEWED } from "../status.js";
import { unseenBy, type PullRun } from "./open.js";
import { saveMemory, threadsOn } from "./posted.js";

/** The runner drops a job summary over 1 MiB, and a character can take three bytes. */
const MAX_JOB_SUMMARY = 340_000;

interface Inline {
  threads: Threads;
  /** Why the findings are not inline. */
  problem?: string;
}

/** For `publish`, when new findings are to stand in the summary alone. */
export const NO_COMMENTS: ReadonlySet<string> = new Set();

/**
 * Plans the review, carries the plan out unless the run may not write, and says how the run ends. With `only`, just
 * the findings with those ids get a comment, whatever `min_severity` and `max_comments` say.
 */
export async function publish(
  run: PullRun,
  update: Update,
  { preview = false, only }: { preview?: boolean; only?: ReadonlySet<string> } = {},
): Promise<Outcome> {
  const { action, pull, setup, posted } = run;
  const posts = !action.dryRun && !preview && !(await setStatusAlone(run, update));
  const plan = planReview(setup, { ...pull, causes: run.change.causes }, update, posted.threads, only);
  const inline: Inline = posts ? await post(run, update, plan) : { threads: posted.threads };
  const view = viewOf(run, update, inline);
  const { state, headline } = verdictOf(view);
  if (posts) await setVerdict(action, pull, { state, description: headline, earned: run.reviewed });

  const troubles = update.results
    .filter(needsAttention)
    .map((result) => `${result.path} ${troublesOf(result, setup.metrics).join(" ")}`);
  const annotate = !action.dryRun && (preview || inline.problem !== undefined);
  const unposted = (annotate ? view.entries : [])
    .flatMap(({ state, finding }) => (state === "rejected" ? [] : finding))
    .filter(({ severity }) => atLeast(severity, setup.config.min_severity));
  return {
    failed: state !== "success" && !preview,
    message: headline,
    warnings: [inline.problem ?? [], view.warnings, run.sources.warnings(), troubles].flat(),
    summary: writeSummary(view, MAX_JOB_SUMMARY),
    annotations: unposted.map((finding) => ({
      ...finding,
      title: `docmend: ${saidBy(setup.metrics, finding)}`,
      message: [...finding.problems, finding.remedy].join(" "),
    })),
    results: update.results,
    translations: view.translations.map(({ finding }) => finding),
  };
}

/** With no page to speak of, docmend posts nothing, and only sets the status. False when a summary is called for. */
async function setStatusAlone(run: PullRun, update: Update): Promise<boolean> {
  const { action, pull, posted, comparison, outside, pipeline } = run;
  const changed = new Set(run.pages.flatMap(({ path, change }) => (change === "none" ? [] : path)));
  const hasNews = update.results.some(({ path, findings }) => findings.length > 0 || changed.has(path));
  if (posted.summary || hasNews || run.lagging.length > 0 || comparison.changes.length < pull.changedFiles) {
    return false;
  }
  const { state, headline } = verdictOf(viewOf(run, update, { threads: posted.threads }));
  const status = { state, description: headline, earned: run.reviewed, note: writeStatusNote(update.memory) };
  const isSet = await setVerdict(action, pull, status);
  // What an outside contributor's pushes cost must be kept somewhere.
  return isSet || !outside || pipeline.usage.calls === 0;
}

/** The memory is stored before the review, so that a run that dies between the two has paid for nothing twice. */
async function post(run: PullRun, update: Update, plan: ReviewPlan): Promise<Inline> {
  let { posted } = run;
  let inline: Inline = { threads: posted.threads };
  const save = async (memory: Memory): Promise<void> => {
    const view = viewOf(run, update, inline);
    posted = await saveMemory({ ...run, posted }, memory, (maxLength) => writeSummary(view, maxLength));
  };

  try {
    if (plan.comments.length > 0) {
      await save(plan.memoryBefore);
      inline = await postReview(run, plan);
    }
    await save(inline.problem ? plan.memoryBefore : plan.memoryAfter);
    // A thread that stays open is closed by the next run.
    await unless(GitHubError, closeThreads(run, update));
    return inline;
  } catch (error) {
    if (!(error instanceof Forbidden)) throw error;
    const problem = `docmend may not write to the pull request, so findings are shown as annotations and in the job summary. ${refusalOn(run.pull)}`;
    return { ...inline, problem };
  }
}

/** GitHub refuses a comment in a locked conversation as it refuses a token. */
export const refusalOn = ({ locked }: Pull): string =>
  locked
    ? "Its conversation is locked. Unlock it, and run the job again."
    : "Give the job `pull-requests: write`.";

async function postReview(run: PullRun, plan: ReviewPlan): Promise<Inline> {
  try {
    await run.conversation.review(run.pull.head.sha, plan.body, plan.comments);
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    const problem = `The inline comments could not be posted, so the summary has the findings and their diffs. ${error.message}`;
    return { threads: run.posted.threads, problem };
  }
  return { threads: await threadsOn(run.action, run.pull) };
}

/** Resolving a thread needs `contents: write`. Without it, the thread's text says that it is over. */
async function closeThreads({ conversation, posted }: PullRun, update: Update): Promise<void> {
  let mayResolve = true;
  for (const { thread, marked } of threadsToClose(posted.threads, update)) {
    if (mayResolve && thread.nodeId) mayResolve = await didWrite(conversation.resolve(thread.nodeId));
    if (!mayResolve || !thread.nodeId) await unless(Forbidden, conversation.editThread(thread.id, marked));
  }
}

function viewOf(run: PullRun, { memory, results, entries }: Update, inline: Inline): SummaryView {
  const { action, pull, setup, pages, checked } = run;
  return {
    config: setup.config,
    metrics: setup.metrics,
    results,
    lagging: run.lagging,
    translations: entries.filter(({ finding, state }) => isTranslation(finding) && state !== "rejected"),
    entries: entries
      .filter(({ finding }) => !isTranslation(finding))
      .map((entry) => ({ ...entry, url: inline.threads.of(entry.stored)[0]?.url })),
    accepted: [...statesIn(memory).values()].filter((state) => state === "fixed").length,
    turnedBack: memory.gate?.verdict === "failed" ? memory.gate : null,
    addedDirectives: pages.flatMap(addedDirectives),
    warnings: [...unseenBy(run), ...run.warnings, ...(run.reviewed ? [] : [UNREVIEWED])],
    notices: [
      inline.problem ?? [],
      searchNotice(checked.searched),
      unjudgedNotice(memory.drift?.unjudged ?? 0),
      run.notices,
      run.sources.warnings(),
    ].flat(),
    partlyJudged: Boolean(memory.drift?.unjudged) || run.change.overflow > 0,
    modelOff: !action.hasModel,
    usage: memory.usage,
    commit: pull.head.sha,
    name: action.name,
  };
}
