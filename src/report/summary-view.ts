// What a pull request's summary is written from, and the verdict that follows from it.
import type { Config } from "../config/schema.js";
import { groupBy } from "../document/collections.js";
import { count } from "../document/wording.js";
import type { Lagging } from "../drift/translations/lags.js";
import type { TrackedFinding } from "../memory/pull-request/update.js";
import type { RunUsage } from "../review/budget.js";
import { needsAttention, type PageResult } from "../review/result.js";
import { thresholdHit } from "../review/scores.js";
import type { Names } from "./labels.js";

/** `url` is its thread, if it has one. */
export type ListedFinding = TrackedFinding & { url?: string };

export interface SummaryView {
  config: Config;
  metrics: Names;
  results: readonly PageResult[];
  entries: readonly ListedFinding[];
  /** What the change leaves behind, and the open findings about it. Neither counts for the verdict. */
  lagging: readonly Lagging[];
  translations: readonly TrackedFinding[];
  accepted: number;
  /** The gate's word to a contribution that did not pass. */
  turnedBack: { feedback: string; scores: Record<string, number> | null } | null;
  addedDirectives: readonly { path: string; line: number }[];
  /** Plain text. A warning makes the review incomplete. */
  warnings: readonly string[];
  notices: readonly string[];
  /** A part of a large change to the code went to no model. */
  partlyJudged: boolean;
  modelOff: boolean;
  usage: RunUsage;
  commit: string;
  /** The step's, if it has one. */
  name?: string;
}

export interface Verdict {
  state: "success" | "failure" | "error";
  icon: string;
  /** Plain text. */
  headline: string;
}

export function verdictOf(view: SummaryView): Verdict {
  const { config, results, entries } = view;
  if (view.turnedBack) return { state: "failure", icon: "✋", headline: "Not ready for a full review yet" };

  const open = entries.filter(({ state }) => state !== "rejected");
  const critical = open.filter(({ finding }) => finding.severity === "critical").length;
  const found = `${count(open.length, "open finding")}${critical > 0 ? `, ${critical} critical` : ""}`;
  const andFound = open.length > 0 ? `; ${found}` : "";
  const failed = results.filter(({ status }) => status === "failed").length;
  if (failed > 0) {
    const headline = `The review failed on ${count(failed, "page")}${andFound}`;
    return { state: "error", icon: "❌", headline };
  }

  const counting = entries.filter(({ rejection }) => !rejection?.binding);
  const scores = new Map(results.map((result) => [result.path, result.scores]));
  const hit = thresholdHit(
    config,
    counting.map(({ path, finding }) => ({ path, scores: scores.get(path) ?? {}, findings: [finding] })),
  );
  if (hit) return { state: "failure", icon: "❌", headline: `Changes needed: ${hit}` };

  const isIncomplete = results.some(needsAttention) || view.warnings.length > 0;
  if (isIncomplete) return { state: "success", icon: "⚠️", headline: `Incomplete review${andFound}` };
  if (open.length > 0) return { state: "success", icon: "📝", headline: found };
  const clean = entries.length + view.accepted > 0 ? "No open findings" : "Nothing to fix";
  const inPart = view.partlyJudged ? " (a large change, judged in part)" : "";
  const limit = view.modelOff ? " (built-in checks only)" : inPart;
  return { state: "success", icon: "✅", headline: clean + limit };
}

export type Copies<T = ListedFinding> = [T, ...T[]];

/** Findings that say the same of the same text are one to a reader. The groups keep the order of their first. */
export function groupCopies<T extends TrackedFinding>(findings: readonly T[]): Copies<T>[] {
  const seen = new Map<string, number>();
  const keyOf = ({ path, original, finding: { fix, problems } }: T): string => {
    const key = JSON.stringify([original, fix?.map(({ content }) => content), problems]);
    // Twins on one page are no copies of each other.
    const nth = (seen.get(path + key) ?? 0) + 1;
    seen.set(path + key, nth);
    return `${nth}${key}`;
  };
  return [...groupBy(findings, keyOf).values()] as Copies<T>[];
}
