import { worstFirst } from "../../config/schema.js";
import type { Overview, ScoredPage } from "../../report/sweep/dashboard.js";
import { labelOf } from "../../review/scores.js";
import { byWait, isLow, queueOf, standingOf } from "./queue.js";
import type { Run } from "./run.js";
import { proposed, rulesOf } from "./select.js";
import type { State } from "./state.js";

const MONTHS = 4;

/** The pages of all shards, from the state alone, so that every job arrives at the same dashboard. */
export function overviewOf(run: Run, strays: readonly string[]): Overview {
  const { state } = run.store;
  const [rules, hasProposal] = [rulesOf(run), proposed(run, strays)];
  const pages = run.pages.filter(({ path }) => !state.pages.get(path)?.optedOut);
  const records = pages.flatMap(({ path }) => state.pages.get(path) ?? []);
  const standings = pages.filter((page) => !hasProposal(page)).map((page) => standingOf(state, page, rules));
  const scored = records
    .flatMap(({ path, review, unfinished, proposal = null, decided = null }): ScoredPage[] =>
      review && review.score !== null && !unfinished
        ? [{ path, score: review.score, reviewed: review.day, proposal, decided }]
        : [],
    )
    .sort((a, b) => a.score - b.score);
  const proposals = records.flatMap(({ path, proposal }) => (proposal ? { ...proposal, path } : []));
  const maxOpen = run.setup.config.sweep.max_open_prs;

  return {
    ...run.place,
    modelReview: rules.modelReview,
    pages: pages.length,
    scores: scored.map(({ score }) => score),
    priority: scored.filter(({ score }) => isLow(score)),
    planned: scored.filter(({ score }) => labelOf(score) === "Good quality"),
    findings: records
      .flatMap(({ path, findings = [] }) => findings.map((finding) => ({ ...finding, path })))
      .sort(worstFirst),
    unfinished: records.flatMap(({ path, unfinished }) => (unfinished ? { path, why: unfinished.why } : [])),
    proposals,
    paused: maxOpen > 0 && proposals.length + strays.length >= maxOpen,
    due: queueOf(standings, rules, 0).map(({ page, reasons }) => ({ path: page.path, reasons })),
    upcoming: standings
      .filter(({ reasons }) => reasons.length === 0)
      .sort(byWait)
      .map(({ page, from }) => ({ path: page.path, day: from })),
    months: monthsOf(state),
  };
}

function monthsOf({ spending }: State): Overview["months"] {
  const months = new Map<string, Overview["months"][number]>();
  for (const { day, dollars, calls } of Object.values(spending).filter(({ calls }) => calls > 0)) {
    const month = day.slice(0, 7);
    const sum = months.get(month) ?? { month, dollars: 0, calls: 0 };
    months.set(month, { month, dollars: sum.dollars + dollars, calls: sum.calls + calls });
  }
  return [...months.values()].sort((a, b) => b.month.localeCompare(a.month)).slice(0, MONTHS);
}
