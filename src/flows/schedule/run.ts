// A scheduled or manual run, from start to end. On a Monday it may find that last week's proposal was merged (catch-up.ts),
// that a commit has made docs/api.md false (drift.ts), and that docs/faq.md has had no review for 90 days. It reviews
// both (reviews.ts), proposes their fixes (publish.ts), and brings one issue up to date (dashboard.ts).
// The configuration calls these runs `sweep`.
import { count } from "../../document/wording.js";
import { selectPages, type QueuedPage } from "../../memory/schedule/due.js";
import { MODEL_OFF, troublesOf } from "../../report/labels.js";
import { describeRun, runSummary, type Reviewed } from "../../report/schedule/summary.js";
import { needsAttention } from "../../review/result.js";
import type { Outcome } from "../outcome.js";
import type { Action } from "../ports.js";
import { catchUp } from "./catch-up.js";
import { updateDashboard } from "./dashboard.js";
import { watchCode } from "./drift.js";
import { startRun, type ScheduledRun } from "./open.js";
import type { SchedulePorts } from "./ports.js";
import { proposeWaiting, resumeProposals } from "./publish.js";
import { checkTheRest, reviewQueue } from "./reviews.js";
import { watchTranslations } from "./translations.js";

/** `paths` and `shard` are the action's inputs. */
export async function runSchedule(
  action: Action,
  ports: SchedulePorts,
  options: { paths: string; shard: string },
): Promise<Outcome> {
  const run = await startRun(action, ports, options);
  await resumeProposals(run, await catchUp(run));
  await watchCode(run);
  const { reviewed, message } = await (run.config.sweep.group === "run" ? allTogether(run) : pageByPage(run));
  const dashboard = await updateDashboard(run);

  const [{ state }, { usage }] = [run.store, run.pipeline];
  const results = reviewed.map(({ result }) => result);
  const warnings = [
    ...new Set(run.warnings),
    ...run.repository.leftOut(),
    ...run.sources.warnings(),
    ...results
      .filter(needsAttention)
      .map((result) => [result.path, ...troublesOf(result, run.setup.metrics)].join(" ")),
  ];
  return {
    failed: results.some(({ status }) => status === "failed"),
    message: run.modelReview ? message : `${message} ${MODEL_OFF}`,
    warnings,
    summary: runSummary(run, state, { message, warnings, dryRun: action.dryRun, reviewed, usage, dashboard }),
    annotations: [],
    results,
  };
}

/** `sweep.group: page`. Each review opens its own proposal, and fixes that have waited for room come first. */
async function pageByPage(run: ScheduledRun): Promise<{ reviewed: Reviewed[]; message: string }> {
  await proposeWaiting(run);
  const queue = queueFor(run);
  const reviewed = await reviewQueue(run, queue);
  if (await watchTranslations(run)) await proposeWaiting(run);
  return { reviewed, message: describeRun(run, run.store.state, queue.length, reviewed) };
}

/** `sweep.group: run`. The models take the queue, the checks all other pages, and one proposal all the fixes. */
async function allTogether(run: ScheduledRun): Promise<{ reviewed: Reviewed[]; message: string }> {
  const queue = queueFor(run);
  const byModels = run.modelReview ? await reviewQueue(run, queue) : [];
  const reviewed = await checkTheRest(run, byModels, run.modelReview ? [] : queue);
  await watchTranslations(run);
  await proposeWaiting(run);
  const ofModels = run.modelReview ? `${describeRun(run, run.store.state, queue.length, byModels)} ` : "";
  const covered = count(reviewed.filter(({ result }) => result.page).length, "page");
  return { reviewed, message: `${ofModels}The checks covered ${covered}.` };
}

function queueFor(run: ScheduledRun): QueuedPage[] {
  const { queue, blocked } = selectPages(run, run.store.state);
  for (const { path } of blocked) {
    run.warnings.push(`${path} was not reviewed, since it has a proposal. Merge or close that first.`);
  }
  return queue;
}
