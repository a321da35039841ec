import { MODEL_OFF } from "../../report/labels.js";
import { count } from "../../report/prose.js";
import { needsAttention } from "../../report/summary-view.js";
import { runSummary, type Reviewed } from "../../report/sweep/summary.js";
import { troublesOf } from "../../report/troubles.js";
import type { Outcome } from "../outcome.js";
import type { Host } from "../ports.js";
import { updateDashboard } from "./dashboard.js";
import { gatherFeedback } from "./feedback.js";
import { followPages } from "./follow.js";
import type { SweepPorts } from "./ports.js";
import { resumeProposals } from "./publish.js";
import { watchReleases } from "./releases.js";
import { Reviews } from "./reviews.js";
import { roomLeft } from "./room.js";
import { startRun, type Run } from "./run.js";
import { selectPages } from "./select.js";
import { settleProposals, type Settled } from "./settle.js";

/** A scheduled or manual run: reviews the pages that are due, proposes their fixes, and updates the dashboard. */
export async function sweep(
  host: Host,
  ports: SweepPorts,
  options: { paths: string; shard: string },
): Promise<Outcome> {
  const run = await startRun(host, ports, options);
  const settled = await catchUp(run);
  await resumeProposals(run, settled);

  const queue = selectPages(run, settled.strays);
  const reviews = new Reviews(run, settled.strays);
  const reviewed = await reviews.workThrough(queue);
  const dashboard = await updateDashboard(run, settled.strays);

  const results = reviewed.map(({ result }) => result);
  const unfinished = results.filter(needsAttention);
  const warnings = [
    ...run.warnings,
    ...unfinished.map((result) => [result.path, ...troublesOf(result, run.setup.metrics)].join(" ")),
  ];
  const message = describeRun(run, settled, queue.length, reviewed);
  const pages = reviewed.map((one) => ({
    ...one,
    proposal: run.store.state.pages.get(one.result.path)?.proposal ?? null,
  }));
  const { usage } = reviews;
  const { hasModel: modelReview, dryRun } = host;
  return {
    failed: results.some(({ status }) => status === "failed"),
    message: modelReview ? message : `${message} ${MODEL_OFF}`,
    warnings,
    summary: runSummary({ ...run.place, message, warnings, modelReview, dryRun, pages, usage, dashboard }),
    annotations: [],
    results,
    usage,
  };
}

/** Takes in all that has happened since the last run, and saves it in one commit. */
async function catchUp(run: Run): Promise<Settled> {
  const [followed, feedback, releases] = await Promise.all([
    followPages(run),
    gatherFeedback(run),
    watchReleases(run),
  ]);
  const settled = await settleProposals(run, followed.deleted);
  await run.store.update((state) => {
    for (const change of [settled.change, followed.change, feedback, releases]) change(state);
  });
  return settled;
}

function describeRun(run: Run, { strays }: Settled, due: number, reviewed: readonly Reviewed[]): string {
  if (due === 0) return "No page is due.";
  const results = reviewed.map(({ result }) => result);
  const finished = results.filter(({ status }) => status === "reviewed").length;
  const left = due - finished - results.filter(({ harmless }) => harmless).length;
  const failure = results.find(({ status }) => status === "failed");
  const full = run.setup.config.sweep.max_open_prs > 0 && roomLeft(run, run.store.state, strays) <= 0;
  return [
    `Reviewed ${finished} of ${count(due, run.named ? "named page" : "due page")}.`,
    left > 0 && `${left} left for another run.`,
    left > 0 && full && "There is no room under max_open_prs: merge or close a proposal.",
    failure && `${failure.path} failed: ${failure.reason ?? ""}`,
  ]
    .filter(Boolean)
    .join(" ");
}
