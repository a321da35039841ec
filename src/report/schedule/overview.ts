import { worstFirst } from "../../config/schema.js";
import { byWait, isLow, queued, queueOf } from "../../memory/schedule/due.js";
import { proposed, type Schedule } from "../../memory/schedule/schedule.js";
import type { State } from "../../memory/schedule/state.js";
import { labelOf } from "../../review/scores.js";
import type { Overview, ScoredPage } from "./dashboard.js";
import type { Links } from "./parts.js";

const MONTHS = 4;

/** The pages of all shards, from the state alone, so that every job arrives at the same dashboard. */
export function overviewOf(run: Schedule & { links: Links }, state: State): Overview {
  const hasProposal = proposed(run, state);
  const pages = run.pages.filter(({ path }) => !state.pages.get(path)?.optedOut);
  const known = pages.flatMap(({ path }) => state.pages.get(path) ?? []);
  const candidates = pages.filter((page) => !hasProposal(page)).map((page) => queued(state, page, run));
  const scored = known
    .flatMap(({ path, review, unfinished, proposal = null, decided = null }): ScoredPage[] =>
      review && review.score !== null && !unfinished
        ? [{ path, score: review.score, reviewed: review.day, proposal, decided }]
        : [],
    )
    .sort((a, b) => a.score - b.score);
  const proposals = known.flatMap(({ path, proposal }) => (proposal ? { ...proposal, path } : []));
  const maxOpen = run.config.sweep.max_open_prs;

  return {
    ...run.links,
    modelReview: run.modelReview,
    pages: pages.length,
    scores: scored.map(({ score }) => score),
    priority: scored.filter(({ score }) => isLow(score)),
    planned: scored.filter(({ score }) => labelOf(score) === "Good quality"),
    findings: known
      .flatMap(({ path, findings = [] }) => findings.map((finding) => ({ ...finding, path })))
      .sort(worstFirst),
    unfinished: known.flatMap(({ path, unfinished }) => (unfinished ? { path, why: unfinished.why } : [])),
    proposals,
    paused: maxOpen > 0 && proposals.length + run.untracked.length >= maxOpen,
    due: queueOf(candidates, run, 0).map(({ page, reasons }) => ({ path: page.path, reasons })),
    upcoming: candidates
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
