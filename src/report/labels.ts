// The plain words that every kind of report uses for the same thing.
import { CATALOGUE } from "../config/catalogue.js";
import type { Metric } from "../config/metrics.js";
import type { Severity } from "../config/schema.js";
import { count } from "../document/wording.js";
import type { Citation } from "../evidence/code/excerpt.js";
import { setOf, SETS, type Fix } from "../fixes/fix.js";
import type { RunUsage } from "../review/budget.js";
import { DRIFT, MISSING, TRANSLATION, type Advice, type PageResult } from "../review/result.js";

export const MODEL_OFF = "Model review is off, so only the built-in checks ran.";

/** Opens advice to use a command, since the reader is often a contributor who may not. */
export const WITH_ACCESS = "Someone with write access can";

export const SEVERITY: Record<Severity, { icon: string; name: string }> = {
  critical: { icon: "🔴", name: "Critical" },
  warning: { icon: "🟡", name: "Warning" },
  info: { icon: "🔵", name: "Info" },
};

export type Names = readonly Pick<Metric, "id" | "name">[];

/** The name that people see. */
export function metricName(metrics: Names, id: string): string {
  if (id.startsWith("check:")) return `${id.slice("check:".length)} check`;
  const known = [
    ...metrics,
    ...CATALOGUE,
    { id: DRIFT, name: "Drift" },
    { id: MISSING, name: "Missing docs" },
    { id: TRANSLATION, name: "Translation" },
  ];
  return known.find((metric) => metric.id === id)?.name ?? id;
}

/** The one command that takes all of these fixes. */
export const applyCommand = (fixes: readonly Fix[]): string =>
  `\`/docmend apply ${SETS.filter((set) => fixes.some((fix) => setOf(fix) === set)).join(" ")}\``;

/** For a command that took fixes in bulk. Empty when it left no draft. */
export const draftsLeft = (drafts: number, wayOut: string): string =>
  drafts > 0
    ? `${count(drafts, "draft is", "drafts are")} left, since a draft adds or removes blocks. ${wayOut}`
    : "";

/** From each first and last line, as in `4` and `10-12`. */
export const lineRanges = (lines: readonly number[][]): string[] => [
  ...new Set(lines.map((ends) => [...new Set(ends)].join("-"))),
];

/** As in `docs/pl/a.md:4`. With no lines, the page as a whole. */
export const placeNames = (path: string, lags: readonly { lines: number[] }[]): string[] =>
  lags.length > 0 ? lineRanges(lags.map(({ lines }) => lines)).map((range) => `${path}:${range}`) : [path];

/** Whose notes a finding rests on. */
export const saidBy = (names: Names, { metrics }: Pick<Advice, "metrics">): string =>
  metrics.map((metric) => metricName(names, metric)).join(", ");

/** What a reader should know beside a finding's problems and its remedy. `cite` words a source. */
export function cautionsOf(advice: Advice, cite: (source: Citation) => string): string[] {
  return [
    ...(advice.refused ? [`No fix is offered: it ${advice.refused}.`] : []),
    ...(advice.vetted ? [] : ["Unchecked, as the resolver failed."]),
    ...advice.sources.map((source) => `Source: ${cite(source)}`),
    ...advice.unverified.map((address) => `Unverified link: ${address}`),
  ];
}

/** Follows a page's label: the average can be high although one statement is badly wrong. */
export function criticalRemark({ findings }: Pick<PageResult, "findings">): string {
  const critical = findings.filter(({ severity }) => severity === "critical").length;
  return critical > 0 ? `, with ${count(critical, "critical finding")}` : "";
}

export function dollars(amount: number): string {
  if (amount > 0 && amount < 0.001) return "under $0.001";
  return `$${amount.toFixed(amount > 0 && amount < 0.1 ? 3 : 2)}`;
}

/** Plain text. */
export function describeUsage({ calls, inputTokens, outputTokens, cost, spent, models }: RunUsage): string {
  if (calls === 0) return "no model calls";
  const estimated = cost === null || spent - cost > 1e-9;
  return [
    estimated ? `${dollars(spent)} (estimated from tokens)` : dollars(cost),
    count(calls, "model call"),
    `${inputTokens.toLocaleString("en")} tokens in, ${outputTokens.toLocaleString("en")} out`,
    ...models,
  ].join(" · ");
}

export const unjudgedNotice = (hunks: number): string[] =>
  hunks > 0
    ? [`The change is large: ${count(hunks, "hunk")} that match the docs least went to no model.`]
    : [];

export const searchNotice = (pages: number): string[] =>
  pages > 0 ? [`Searched ${count(pages, "page")} for links that these changes break.`] : [];

const LEAD = { reviewed: "", partial: "was reviewed in part.", failed: "failed.", skipped: "was skipped." };

/** What went wrong on a page, as plain sentences. The first follows the page's path. Empty when nothing did. */
export function troublesOf({ status, reason = "", failures, refused }: PageResult, metrics: Names): string[] {
  if (status === "reviewed") return [];
  return [
    `${LEAD[status]} ${reason}`,
    ...failures
      .filter(({ error }) => !reason.includes(error))
      .map(({ metric, error }) => `${metricName(metrics, metric)} failed: ${error}`),
    ...refused.map(({ blockId, why }) => `The patch for ${blockId} was left out: it ${why}.`),
  ];
}
