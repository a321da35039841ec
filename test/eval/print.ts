import { count } from "../../src/document/wording.js";
import { dollars, MODEL_OFF } from "../../src/report/labels.js";
import { paragraphs } from "../../src/report/prose.js";
import type { Waiting } from "./exchange.js";
import type { PageMeasure, Row, Totals } from "./measure.js";

export interface Report {
  mode: "checks" | "live" | "replay";
  rows: Row[];
  totals: Totals;
  waiting: Waiting[];
}

export function printReport(report: Report, details: boolean): string {
  const { mode, rows, waiting } = report;
  return paragraphs(
    details && paragraphs(...rows.map(describeCase)),
    table([["case", "found", "patched", "hunks", "comments", "score", "cost"], ...rows.map(cells)]),
    rows.flatMap((row) => (row.reason === null ? [] : `${row.case} is incomplete: ${row.reason}`)).join("\n"),
    describeTotals(report),
    mode === "checks" && MODEL_OFF,
    mode === "replay" && describeWaiting(waiting),
  );
}

function describeWaiting(waiting: readonly Waiting[]): string {
  return paragraphs(
    waiting
      .flatMap(({ file, invalid }) => (invalid ? `The reply to ${file} is invalid: ${invalid}` : []))
      .join("\n"),
    waiting.length === 0
      ? "No requests wait."
      : `${count(waiting.length, "request waits", "requests wait")}: see waiting.json, answer, and run again.`,
  );
}

function cells({ case: name, status, outcome, fix, cost }: Row): string[] {
  if (!outcome) return [name, status, "-", "-", "-", "-", dollars(cost)];
  const { found, foundInline, patched, hunksFound, before, after } = outcome;
  return [
    name,
    foundInline ? "yes" : found ? "yes, not inline" : "no",
    patched ? "yes" : "no",
    `${hunksFound}/${fix.hunks.length}`,
    `${before.comments} → ${after.comments}`,
    before.score === null ? "-" : `${before.score} → ${after.score ?? "-"}`,
    dollars(cost),
  ];
}

export function table(rows: string[][]): string {
  const width = (column: number): number =>
    rows.reduce((most, row) => Math.max(most, row[column]!.length), 0);
  const widths = rows[0]!.map((_, column) => width(column));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

function describeTotals({ mode, totals }: Report): string {
  const { done, commentsAPage: comments, score } = totals;
  const estimate = mode === "replay" ? " (an estimate from sizes)" : " (estimated from tokens)";
  return [
    `Cases: ${done} counted, ${totals.waiting} waiting, ${totals.incomplete} incomplete`,
    done > 0 && `Known faults found: ${totals.found} of ${done} (${totals.foundInline} inline)`,
    done > 0 && `Known faults patched: ${totals.patched} of ${done}`,
    done > 0 &&
      `Inline comments a page: ${comments.before?.toFixed(2)} before the fix, ${comments.after?.toFixed(2)} after`,
    score.before !== null &&
      `Score: ${score.before} before the fix, ${score.after} after (rose in ${score.rose}, stayed in ${score.stayed}, fell in ${score.fell})`,
    `Cost, for both pages of every case: ${dollars(totals.cost)}${totals.costEstimated ? estimate : ""}`,
  ]
    .filter(Boolean)
    .join("\n");
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `    ${line}`);

function describeCase({ case: name, fix, outcome }: Row): string {
  if (!outcome) return "";
  const lines = fix.hunks.map(([first, last]) => `${first}-${last}`).join(", ");
  return [
    `=== ${name}`,
    `The real fix, lines ${lines}: ${fix.what}`,
    ...indented(fix.diff),
    ...describePage("Before", outcome.before),
    ...describePage("After", outcome.after),
  ].join("\n");
}

function describePage(side: string, { scores, findings, dismissed, refused }: PageMeasure): string[] {
  const scored = Object.entries(scores).map(([metric, score]) => `${metric} ${score}`);
  return [
    `${side} the fix: ${[count(findings.length, "finding"), ...scored].join(", ")}`,
    ...findings.flatMap(({ blockId, startLine, endLine, severity, metrics, ...finding }) => {
      const mark = finding.patchesFault
        ? " [patches the fix's lines]"
        : finding.onFault
          ? " [at the fix]"
          : "";
      return [
        `  ${blockId}, lines ${startLine}-${endLine}, ${severity} (${metrics.join(", ")})${mark}`,
        ...indented([...finding.problems, `Remedy: ${finding.remedy}`, ...finding.diff]),
      ];
    }),
    ...dismissed.flatMap(({ blockId, why, notes }) => [
      `  ${blockId}, dismissed: ${why}`,
      ...indented(notes),
    ]),
    ...refused.map(({ blockId, why }) => `  ${blockId}, refused: the patch ${why}`),
  ];
}
