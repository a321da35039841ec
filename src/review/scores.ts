// Scores, which go back up as their notes are dealt with, and the thresholds that fail a run.
import { checkOf } from "../checks/check.js";
import { atLeast, worstFirst, type Config, type Severity } from "../config/schema.js";
import { groupBy } from "../document/collections.js";
import { DRIFT, isDriftMetric, type Advice, type Note, type Scores } from "./result.js";

export const BANDS = [
  { from: 90, label: "Excellent" },
  { from: 80, label: "High quality" },
  { from: 70, label: "Good quality" },
  { from: 0, label: "Needs update" },
] as const;

/** To one decimal, and null for no scores. */
export function mean(scores: readonly number[]): number | null {
  if (scores.length === 0) return null;
  return Math.round((scores.reduce((sum, score) => sum + score, 0) / scores.length) * 10) / 10;
}

export function averageOf(scores: Scores): number | null {
  return mean(Object.values(scores));
}

export function labelOf(average: number): string {
  return BANDS.find(({ from }) => average >= from)?.label ?? "Needs update";
}

const mapScores = (
  scores: Scores,
  change: (score: number, metric: string) => number,
): Record<string, number> =>
  Object.fromEntries(Object.entries(scores).map(([metric, score]) => [metric, change(score, metric)]));

/** Joins the scores of several reviews of one page, each weighted by the number of blocks that it stands for. */
export function combineScores(
  reviews: readonly { scores: Scores; blocks: number }[],
): Record<string, number> {
  const sums = new Map<string, number>();
  const weights = new Map<string, number>();
  for (const { scores, blocks } of reviews.filter((review) => review.blocks > 0)) {
    for (const [metric, score] of Object.entries(scores)) {
      sums.set(metric, (sums.get(metric) ?? 0) + score * blocks);
      weights.set(metric, (weights.get(metric) ?? 0) + blocks);
    }
  }
  return mapScores(Object.fromEntries(sums), (sum, metric) => Math.round(sum / (weights.get(metric) ?? 1)));
}

/** What reviewers give blocks with no note, and what their prompt has them take off for a first fault. */
const FLAWLESS = 98;
const COST: Record<Severity, number> = { critical: 22, warning: 10, info: 1 };

/** The points that a reviewer took off for its notes, by the block that each names. */
export function sharesOf(score: number, notes: Pick<Note, "blockId" | "severity">[]): Map<string, number> {
  const costOf = (some: typeof notes): number => some.reduce((sum, { severity }) => sum + COST[severity], 0);
  const lost = Math.max(0, FLAWLESS - score);
  const byBlock = [...groupBy(notes, ({ blockId }) => blockId)];
  return new Map(byBlock.map(([blockId, own]) => [blockId, (lost * costOf(own)) / costOf(notes)]));
}

/** A score stands while its notes do. These shares are of notes that were dismissed, mended or rejected. */
export function givenBack(scores: Scores, shares: readonly (Scores | undefined)[]): Record<string, number> {
  const back = (metric: string): number => shares.reduce((sum, share) => sum + (share?.[metric] ?? 0), 0);
  return mapScores(scores, (score, metric) => Math.round(score + back(metric)));
}

/** Shares of one review, as shares of a page's score in which that review has this weight. */
export function weighted(shares: Scores | undefined, weight: number): Scores | undefined {
  return shares && mapScores(shares, (share) => Math.round(share * weight * 100) / 100);
}

export function worstOf(items: readonly { severity: Severity }[]): Severity {
  return items.toSorted(worstFirst)[0]?.severity ?? "info";
}

type Counted = Pick<Advice, "severity" | "nonDriftSeverity"> & { metrics?: readonly string[] };

/** What only a check says, as `info`: most often a fault that was there before the change. */
const isAside = ({ severity, metrics = [] }: Counted): boolean =>
  severity === "info" && metrics.length > 0 && metrics.every((metric) => checkOf(metric));

/** Why `fail_on` or `min_score` fails the run, given each page's open findings. Null when neither does. */
export function thresholdHit(
  config: Config,
  pages: readonly { path: string; scores: Scores; findings: readonly Counted[] }[],
): string | null {
  // What is only missing never counts.
  const blocks = (metrics: readonly string[]): boolean =>
    !metrics.some(isDriftMetric) || (config.drift.blocking && metrics.includes(DRIFT));
  const counted = (findings: readonly Counted[]): Severity[] =>
    findings
      .filter((finding) => !isAside(finding))
      .flatMap(({ severity, metrics = [], nonDriftSeverity }) =>
        blocks(metrics) ? severity : (nonDriftSeverity ?? []),
      );
  const { fail_on: failOn, min_score: minScore } = config;
  const severe = pages
    .flatMap((page) => counted(page.findings))
    .filter((severity) => failOn !== "never" && atLeast(severity, failOn)).length;
  if (severe > 0) {
    return `fail_on is ${failOn}, and ${severe} open ${severe === 1 ? "finding reaches" : "findings reach"} it`;
  }

  for (const { path, scores, findings } of pages) {
    const average = averageOf(scores);
    if (counted(findings).length > 0 && average !== null && average < minScore) {
      return `min_score is ${minScore}, and ${path} scores ${average}`;
    }
  }
  return null;
}
