import { selectPages } from "../../memory/schedule/schedule.js";
import { MODEL_OFF, troublesOf } from "../../report/labels.js";
import { describeRun, runSummary } from "../../report/schedule/summary.js";
import { needsAttention } from "../../report/summary-view.js";
import type { Outcome } from "../outcome.js";
import type { Action } from "../ports.js";
import { catchUp } from "./catch-up.js";
import { updateDashboard } from "./dashboard.js";
import { watchCode } from "./drift.js";
import { startRun } from "./open.js";
import type { SchedulePorts } from "./ports.js";
import { resumeProposals } from "./publish.js";
import { reviewQueue } from "./reviews.js";

/** A scheduled or manual run: reviews the pages that are due, proposes their fixes, and updates the dashboard. */
export async function runSchedule(
  action: Action,
  ports: SchedulePorts,
  options: { paths: string; shard: string },
): Promise<Outcome> {
  const run = await startRun(action, ports, options);
  await resumeProposals(run, await catchUp(run));
  await watchCode(run);

  const { queue, blocked } = selectPages(run, run.store.state);
  const { reviewed, usage } = await reviewQueue(run, queue);
  const dashboard = await updateDashboard(run);

  const results = reviewed.map(({ result }) => result);
  const unfinished = results.filter(needsAttention);
  const warnings = [
    ...new Set(run.warnings),
    ...run.repository.leftOut(),
    ...run.sources.warnings(),
    ...blocked.map(
      ({ path }) => `${path} was not reviewed, since it has a proposal. Merge or close that first.`,
    ),
    ...unfinished.map((result) => [result.path, ...troublesOf(result, run.setup.metrics)].join(" ")),
  ];
  const message = describeRun(run, run.store.state, queue.length, reviewed);
  const pages = reviewed.map((one) => ({
    ...one,
    proposal: run.store.state.pages.get(one.result.path)?.proposal ?? null,
  }));
  const { hasModel: modelReview, dryRun } = action;
  return {
    failed: results.some(({ status }) => status === "failed"),
    message: modelReview ? message : `${message} ${MODEL_OFF}`,
    warnings,
    summary: runSummary({ ...run.links, message, warnings, modelReview, dryRun, pages, usage, dashboard }),
    annotations: [],
    results,
    usage,
  };
}
