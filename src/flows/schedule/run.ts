// A scheduled or manual run, from start to end. On a Monday it may find that last week's proposal was merged (catch-up.ts),
// that a commit has made docs/api.md false (drift.ts), and that docs/faq.md has had no review for 90 days. It reviews
// both (reviews.ts), proposes their fixes (publish.ts), and brings one issue up to date (dashboard.ts).
import { count } from "../../document/groups.js";
import { selectPages } from "../../memory/schedule/due.js";
import { MODEL_OFF, troublesOf } from "../../report/labels.js";
import { describeRun, runSummary } from "../../report/schedule/summary.js";
import { needsAttention } from "../../review/result.js";
import type { Outcome } from "../outcome.js";
import type { Action } from "../ports.js";
import { catchUp } from "./catch-up.js";
import { updateDashboard } from "./dashboard.js";
import { watchCode } from "./drift.js";
import { startRun } from "./open.js";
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
  const together = run.config.sweep.group === "run";
  if (!together) await proposeWaiting(run);
  const { queue, blocked } = selectPages(run, run.store.state);
  const inTurn = together && !run.modelReview ? [] : await reviewQueue(run, queue);
  const reviewed = together ? await checkTheRest(run, inTurn, run.modelReview ? [] : queue) : inTurn;
  if ((await watchTranslations(run)) || together) await proposeWaiting(run);
  const dashboard = await updateDashboard(run);

  const [{ state }, { usage }] = [run.store, run.pipeline];
  const results = reviewed.map(({ result }) => result);
  const warnings = [
    ...new Set(run.warnings),
    ...run.repository.leftOut(),
    ...run.sources.warnings(),
    ...blocked.map(
      ({ path }) => `${path} was not reviewed, since it has a proposal. Merge or close that first.`,
    ),
    ...results
      .filter(needsAttention)
      .map((result) => [result.path, ...troublesOf(result, run.setup.metrics)].join(" ")),
  ];
  const message = [
    (!together || run.modelReview) &&
      describeRun(
        run,
        state,
        queue.length,
        inTurn.map(({ result }) => result),
      ),
    together && `The checks covered ${count(results.filter(({ page }) => page).length, "page")}.`,
  ]
    .filter(Boolean)
    .join(" ");
  return {
    failed: results.some(({ status }) => status === "failed"),
    message: run.modelReview ? message : `${message} ${MODEL_OFF}`,
    warnings,
    summary: runSummary(run, state, { message, warnings, dryRun: action.dryRun, reviewed, usage, dashboard }),
    annotations: [],
    results,
    usage,
  };
}
