import { checkOf } from "../checks/check.js";
import { atLeast, type Config, type Severity } from "../config/schema.js";
import { DRIFT, isDriftMetric, type Scores } from "./result.js";

export const BANDS = [
  { from: 90, label: "Excellent" },
  { from: 80, label: "High quality" },
  { from: 70, label: "Good quality" },
  { from: 0, label: "Needs update" },
] as const;

export type Label = (typeof BANDS)[number]["label"];

/** To one decimal, and null for no scores. */
export function mean(scores: readonly number[]): number | null {
  if (scores.length === 0) return null;
  return Math.round((scores.reduce((sum, score) => sum + score, 0) / scores.length) * 10) / 10;
}

export function averageOf(scores: Scores): number | null {
  return mean(Object.values(scores));
}

export function labelOf(average: number): Label {
  return BANDS.find(({ from }) => average >= from)?.label ?? "Needs update";
}

/** Joins the scores of several reviews of one page, each weighted by the number of blocks that it stands for. */
export function combineScores(
  reviews: readonly { scores: Scores; blocks: number }[],
): Record<string, number> {
  const totals = new Map<string, { sum: number; blocks: number }>();
  for (const { scores, blocks } of reviews.filter((review) => review.blocks > 0)) {
    for (const [metric, score] of Object.entries(scores)) {
      const total = totals.get(metric) ?? { sum: 0, blocks: 0 };
      totals.set(metric, { sum: total.sum + score * blocks, blocks: total.blocks + blocks });
    }
  }
  return Object.fromEntries(
    [...totals].map(([metric, { sum, blocks }]) => [metric, Math.round(sum / blocks)]),
  );
}

/** What reviewers give blocks with no note, and what their prompt has them take off for a first fault. */
const FLAWLESS = 98;
const COST: Record<Severity, number> = { critical: 22, warning: 10, info: 1 };

/** The points that a reviewer took off for its notes, by the block that each names. */
export function sharesOf(
  score: number,
  notes: readonly { blockId: string; severity: Severity }[],
): Map<string, number> {
  const total = notes.reduce((sum, { severity }) => sum + COST[severity], 0);
  const shares = new Map<string, number>();
  for (const { blockId, severity } of notes) {
    shares.set(
      blockId,
      (shares.get(blockId) ?? 0) + (Math.max(0, FLAWLESS - score) * COST[severity]) / total,
    );
  }
  return shares;
}

/** A score stands while its notes do. These shares are of notes that were dismissed, mended or rejected. */
export function givenBack(scores: Scores, shares: readonly (Scores | undefined)[]): Record<string, number> {
  const back = (metric: string): number => shares.reduce((sum, share) => sum + (share?.[metric] ?? 0), 0);
  return Object.fromEntries(
    Object.entries(scores).map(([metric, score]) => [metric, Math.round(score + back(metric))]),
  );
}

/** Shares of one review, as shares of a page's score in which that review has this weight. */
export function weighted(shares: Scores | undefined, weight: number): Scores | undefined {
  const scaled = Object.entries(shares ?? {}).map(
    ([metric, share]) => [metric, Math.round(share * weight * 100) / 100] as const,
  );
  return shares && Object.fromEntries(scaled);
}

export function worstOf(items: readonly { severity: Severity }[]): Severity {
  return items.reduce<Severity>(
    (worst, { severity }) => (atLeast(severity, worst) ? severity : worst),
    "info",
  );
}

interface Counted {
  severity: Severity;
  metrics?: readonly string[];
  besideDrift?: Severity;
}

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
      .flatMap(({ severity, metrics = [], besideDrift }) =>
        blocks(metrics) ? severity : (besideDrift ?? []),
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
