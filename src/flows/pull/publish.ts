import { atLeast } from "../../config/schema.js";
import { metricName } from "../../report/labels.js";
import { needsAttention, verdictOf, type SummaryView } from "../../report/summary-view.js";
import { writeSummary } from "../../report/summary.js";
import { troublesOf } from "../../report/troubles.js";
import type { Outcome } from "../outcome.js";
import { Forbidden, GitHubError, type Thread } from "../ports.js";
import { unlessFailed, unlessForbidden } from "../unless.js";
import type { Ledger } from "./ledger.js";
import type { Memory } from "./memory.js";
import { planReview, type ReviewPlan } from "./plan-review.js";
import { saveRecord } from "./record.js";
import { threadsByFinding, threadsToClose } from "./threads.js";
import type { Visit } from "./visit.js";

/** The runner drops a job summary over 1 MiB, and a character can take three bytes. */
const JOB_SUMMARY_ROOM = 340_000;

interface Posted {
  threads: Thread[];
  /** Why the findings are not inline. */
  problem?: string;
}

/** Plans the review, carries the plan out unless the run may not write, and says how the run ends. */
export async function publish(
  visit: Visit,
  ledger: Ledger,
  { preview = false, only }: { preview?: boolean; only?: ReadonlySet<string> } = {},
): Promise<Outcome> {
  const { host, pull, setup, record } = visit;
  const plan = planReview(setup, pull, ledger, record.threads, only);
  const writes = !host.dryRun && !preview;
  const posted: Posted = writes ? await post(visit, ledger, plan) : { threads: record.threads };
  const view = viewOf(visit, ledger, posted);
  const { state, headline } = verdictOf(view);
  if (writes) await unlessForbidden(host.pulls.setStatus(pull.head.sha, { state, description: headline }));

  const troubles = ledger.results
    .filter(needsAttention)
    .map((result) => `${result.path} ${troublesOf(result, setup.metrics).join(" ")}`);
  const unposted = view.entries.filter(
    ({ rejection, finding }) => !rejection && atLeast(finding.severity, setup.config.min_severity),
  );
  const annotate = !host.dryRun && (preview || posted.problem !== undefined);
  return {
    failed: state !== "success" && !preview,
    message: headline,
    warnings: [...(posted.problem ? [posted.problem] : []), ...visit.warnings, ...troubles],
    summary: writeSummary(view, JOB_SUMMARY_ROOM),
    annotations: (annotate ? unposted : []).map(
      ({ path, finding: { line, severity, metrics, problems, remedy } }) => ({
        path,
        line,
        severity,
        title: `docmend: ${metrics.map((metric) => metricName(setup.metrics, metric)).join(", ")}`,
        message: [...problems, remedy].join(" "),
      }),
    ),
    results: ledger.results,
    usage: visit.pipeline.usage,
  };
}

/** The memory is stored before the review, so that a run that dies between the two has paid for nothing twice. */
async function post(visit: Visit, ledger: Ledger, plan: ReviewPlan): Promise<Posted> {
  const { conversation, pull } = visit;
  let { record } = visit;
  let posted: Posted = { threads: record.threads };
  const save = async (memory: Memory): Promise<void> => {
    record = await saveRecord(conversation, pull.head.sha, record, memory, (room) =>
      writeSummary(viewOf(visit, ledger, posted), room),
    );
  };

  try {
    if (plan.comments.length > 0) {
      await save(plan.before);
      posted = await postReview(visit, plan);
    }
    await save(posted.problem ? plan.before : plan.after);
    // A thread that stays open is closed by the next run.
    await unlessFailed(closeThreads(visit, ledger));
    return posted;
  } catch (error) {
    if (!(error instanceof Forbidden)) throw error;
    const problem =
      "The token may not write to the pull request, so findings are shown as annotations and in the job summary. Give the job `pull-requests: write`.";
    return { ...posted, problem };
  }
}

async function postReview({ conversation, pull, record }: Visit, plan: ReviewPlan): Promise<Posted> {
  try {
    await conversation.review(pull.head.sha, plan.body, plan.comments);
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    return {
      threads: record.threads,
      problem: `The inline comments could not be posted, so the summary has the findings and their diffs. ${error.message}`,
    };
  }
  return { threads: await conversation.threads() };
}

/** Resolving a thread needs `contents: write`. Without it, the thread's text says that it is over. */
async function closeThreads({ conversation, record }: Visit, ledger: Ledger): Promise<void> {
  let mayResolve = true;
  for (const { thread, marked } of threadsToClose(record.threads, ledger)) {
    if (mayResolve && thread.nodeId) mayResolve = await unlessForbidden(conversation.resolve(thread.nodeId));
    if (!mayResolve || !thread.nodeId) await unlessForbidden(conversation.editThread(thread.id, marked));
  }
}

function viewOf(
  { host, pull, setup, changed, warnings, notices }: Visit,
  { memory, results, entries }: Ledger,
  posted: Posted,
): SummaryView {
  const threadsOf = threadsByFinding(posted.threads);
  return {
    config: setup.config,
    metrics: setup.metrics,
    results,
    entries: entries.map((entry) => ({ ...entry, url: threadsOf(entry.stored)[0]?.url })),
    accepted: [...memory.pages.values()].flatMap(({ closed }) => closed).filter(({ accepted }) => accepted)
      .length,
    turnedBack: memory.gate?.verdict === "failed" ? memory.gate : null,
    addedDirectives: changed.flatMap(({ path, addedDirectives }) =>
      addedDirectives.map((line) => ({ path, line })),
    ),
    warnings,
    notices: posted.problem ? [posted.problem, ...notices] : notices,
    modelOff: !host.hasModel,
    usage: memory.usage,
    commit: pull.head.sha,
  };
}
