import picocolors from "picocolors";
import type { Severity } from "../config/schema.js";
import { blockOf } from "../document/index-page.js";
import type { Page } from "../document/page.js";
import type { RunUsage } from "../review/budget.js";
import { patchesOf, type Finding, type PageResult } from "../review/result.js";
import { averageOf, labelOf } from "../review/scores.js";
import { blockDiff } from "./block-diff.js";
import { describeUsage, metricName, MODEL_OFF, type Names } from "./labels.js";
import { count, oneLine } from "./prose.js";
import { needsAttention } from "./summary-view.js";
import { troublesOf } from "./troubles.js";

const TINT: Record<Severity, "red" | "yellow" | "blue"> = {
  critical: "red",
  warning: "yellow",
  info: "blue",
};

export interface Style {
  colour: boolean;
  metrics: Names;
}

/** A line of a page, with its spacing, but nothing that a terminal or the Actions runner would obey. */
function visible(line: string): string {
  return line.replace(/[^\P{Cc}\t]|[\u202A-\u202E\u2066-\u2069]/gu, "\uFFFD").replaceAll("##[", "##\u200B[");
}

export function showFinding(
  { path, page }: PageResult,
  finding: Finding,
  { colour, metrics }: Style,
): string {
  const paint = picocolors.createColors(colour);
  const { blockId, line, severity, problems, remedy, patch, sources, unverified, vetted } = finding;
  const said = finding.metrics.map((metric) => metricName(metrics, metric)).join(", ");
  const rows = patch === null ? [] : blockDiff((page && blockOf(page, blockId)?.text) ?? "", patch);
  const prose = [
    ...problems,
    patch === null && remedy,
    !vetted && "Unchecked, as the resolver failed.",
    ...sources.map(({ label, url }) => `Source: ${label}, ${url}`),
    ...unverified.map((address) => `Unverified link: ${address}`),
  ];
  return [
    `${paint.bold(oneLine(`${path}:${line}`))} ${paint[TINT[severity]](severity)} ${paint.dim(`${blockId} · ${oneLine(said)}`)}`,
    ...prose.flatMap((text) => (text ? `  ${oneLine(text)}` : [])),
    ...rows.map(
      (row) =>
        `  ${paint.dim("│")} ${(row.startsWith("+") ? paint.green : row.startsWith("-") ? paint.red : paint.dim)(visible(row))}`,
    ),
  ].join("\n");
}

/** `hidden` findings are counted, but were shown already. */
export function showResults(
  results: readonly PageResult[],
  usage: RunUsage | null,
  style: Style,
  hidden: ReadonlySet<Finding>,
): string {
  const paint = picocolors.createColors(style.colour);
  const pages = results.flatMap((result) => {
    const troubles = troublesOf(result, style.metrics).map((text, n) =>
      n === 0 ? oneLine(`${result.path} ${text}`) : `  ${oneLine(text)}`,
    );
    const tint = result.status === "failed" ? paint.red : needsAttention(result) ? paint.yellow : paint.dim;
    return [
      scoreLine(result, style),
      troubles.map(tint).join("\n"),
      ...result.findings
        .filter((finding) => !hidden.has(finding))
        .map((finding) => showFinding(result, finding, style)),
    ].filter(Boolean);
  });

  const findings = results.flatMap((result) => result.findings);
  const fixes = results.reduce((sum, result) => sum + patchesOf(result.findings).size, 0);
  const incomplete = results.filter(needsAttention).length;
  const total = [
    count(results.length, "page"),
    findings.length > 0 ? `${count(findings.length, "finding")}, ${fixes} with a fix` : "no findings",
    incomplete > 0 && `${count(incomplete, "page")} not fully reviewed`,
  ];
  const footer = usage
    ? oneLine(`Cost: ${describeUsage(usage)}`)
    : `${MODEL_OFF} Set OPENROUTER_API_KEY to turn it on.`;
  return `${[...pages, `${paint.bold(total.filter(Boolean).join(" · "))}\n${paint.dim(footer)}`].join("\n\n")}\n`;
}

function scoreLine({ path, scores, notApplicable }: PageResult, { colour, metrics }: Style): string {
  const paint = picocolors.createColors(colour);
  const average = averageOf(scores);
  if (average === null) return "";
  const each = [...Object.entries(scores), ...notApplicable.map((id) => [id, "not applicable"] as const)];
  const detail = each.map(([id, score]) => `${metricName(metrics, id)} ${score}`).join(", ");
  return `${paint.bold(paint.underline(oneLine(path)))} ${average} ${labelOf(average)} ${paint.dim(`(${oneLine(detail)})`)}`;
}

export function showBlocks({ path, blocks }: Page, colour: boolean): string {
  const paint = picocolors.createColors(colour);
  const shown = blocks.map(({ id, kind, startLine, endLine, text }) => {
    const label = `${paint.cyan(`[${id}]`)} ${kind} ${paint.dim(startLine === endLine ? `line ${startLine}` : `lines ${startLine}-${endLine}`)}`;
    return [label, ...text.split("\n").map((line) => `  ${paint.dim("│")} ${visible(line)}`)].join("\n");
  });
  return `${paint.bold(oneLine(path))} ${count(blocks.length, "block")}\n${shown.map((block) => `${block}\n`).join("")}`;
}
