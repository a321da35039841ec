// Results and blocks as the command line shows them.
import picocolors from "picocolors";
import { groupBy } from "../document/collections.js";
import { count } from "../document/wording.js";
import type { Page } from "../document/page.js";
import { isDraft } from "../fixes/fix.js";
import type { RunUsage } from "../review/budget.js";
import { needsAttention, type Finding, type PageResult, type Status } from "../review/result.js";
import { averageOf, labelOf } from "../review/scores.js";
import { diffsOf } from "./diffs.js";
import {
  cautionsOf,
  criticalRemark,
  describeUsage,
  metricName,
  MODEL_OFF,
  saidBy,
  troublesOf,
  type Names,
} from "./labels.js";
import { oneLine, paragraphs } from "./prose.js";

const TINT = { critical: "red", warning: "yellow", info: "blue" } as const;

type Paint = ReturnType<typeof picocolors.createColors>;

export interface Display {
  colour: boolean;
  metrics: Names;
  /** A path from the repository's root, as seen from the current folder. */
  shown: (path: string) => string;
  /** With `--no-model`, nobody needs telling how to turn the models on. */
  wantsNoModel?: boolean;
}

export function showFinding(finding: Finding, { colour, metrics, shown }: Display): string {
  const paint = picocolors.createColors(colour);
  const { blockId, severity, problems, remedy, fix } = finding;
  const place = (path: string, line: number): string => oneLine(`${shown(path)}:${line}`);
  const cautions = cautionsOf(finding, ({ label, url }) =>
    /^https?:/.test(url) ? `${label}, ${url}` : label,
  );
  return [
    `${paint.bold(place(finding.path, finding.line))} ${paint[TINT[severity]](severity)} ${paint.dim(`${blockId} · ${oneLine(saidBy(metrics, finding))}${isDraft(fix ?? []) ? " · a draft" : ""}`)}`,
    ...[...problems, fix ? "" : remedy, ...cautions].filter(Boolean).map((text) => `  ${oneLine(text)}`),
    ...diffsOf(finding).flatMap(({ path, line, rows }) => [
      ...(line === null ? [] : [`  ${paint.dim(place(path, line))}`]),
      ...paintDiff(rows, paint),
    ]),
  ].join("\n");
}

/** A line of a page, with its spacing, but nothing that a terminal or the Actions runner would obey. */
function visible(line: string): string {
  return line.replace(/[^\P{Cc}\t]|[\u202A-\u202E\u2066-\u2069]/gu, "\uFFFD").replaceAll("##[", "##\u200B[");
}

/** The diff of one block. The sign stands apart from the text, where it would read as a list's bullet. */
function paintDiff(diff: readonly string[], paint: Paint): string[] {
  const rows = diff.map((row) => ({ sign: row.charAt(0), text: visible(row.slice(1)) }));
  const signs = (from: number): string => [-1, 0, 1, 2].map((n) => rows[from + n]?.sign ?? " ").join("");
  const replacesOneLine = (at: number): boolean => /^[^-]-\+[^+]$/.test(signs(at));

  return rows.map(({ sign, text }, n) => {
    if (sign === "@") return paint.dim("    ⋮");
    if (sign === " ") return paint.dim(`    │ ${text}`);
    const other = replacesOneLine(n) ? rows[n + 1] : replacesOneLine(n - 1) ? rows[n - 1] : undefined;
    const shown = other ? markDifference(text, other.text, paint.inverse) : text;
    return (sign === "+" ? paint.green : paint.red)(`  ${sign} │ ${shown}`);
  });
}

/** A paragraph is often one long line, in which one word changed. */
function markDifference(line: string, other: string, mark: (text: string) => string): string {
  const wordsOf = (text: string): string[] => text.match(/[\w\p{M}]+|[^]/gu) ?? [];
  const [own, others] = [wordsOf(line), wordsOf(other)];
  const most = Math.min(own.length, others.length);
  let [start, tail] = [0, 0];
  while (start < most && own[start] === others[start]) start++;
  while (start + tail < most && own.at(-1 - tail) === others.at(-1 - tail)) tail++;
  const end = own.length - tail;
  return own.slice(0, start).join("") + mark(own.slice(start, end).join("")) + own.slice(end).join("");
}

/** `hidden` findings are counted, but were shown already. */
export function showResults(
  results: readonly PageResult[],
  usage: RunUsage | null,
  display: Display,
  hidden: ReadonlySet<Finding>,
  unseen: readonly string[],
): string {
  const paint = picocolors.createColors(display.colour);
  const pages = results.flatMap((result) => {
    const remarks = result.remarks.map(({ what, why }) => oneLine(`${result.path}: ${what} ${why}`));
    const heading = [scoreLine(result, display), ...remarks].filter(Boolean).join("\n");
    const findings = result.findings.filter((finding) => !hidden.has(finding));
    return [heading, ...findings.map((finding) => showFinding(finding, display))];
  });
  const end = `${paint.bold(totals(results, unseen))}\n${paint.dim(showCost(usage, display))}`;
  return `${paragraphs(...pages, showTroubles(results, display), end)}\n`;
}

export function showCost(usage: RunUsage | null, { wantsNoModel }: Display): string {
  if (!usage) return wantsNoModel ? MODEL_OFF : `${MODEL_OFF} Set OPENROUTER_API_KEY to turn it on.`;
  return oneLine(`Cost: ${describeUsage(usage)}`);
}

/** Each page that was not fully reviewed, and why. A cause that pages share, such as a bad key, is said once. */
export function showTroubles(results: readonly PageResult[], { colour, metrics }: Display): string {
  const paint = picocolors.createColors(colour);
  const troubled = results.filter(({ status }) => status !== "reviewed");
  const linesOf = (result: PageResult): string[] => troublesOf(result, metrics).map((text) => oneLine(text));
  const groups = groupBy(troubled, (result) => linesOf(result).join("\n  - "));
  const shown = [...groups].flatMap(([trouble, [first, ...others]]) => {
    if (!first) return [];
    const tint = first.status === "failed" ? paint.red : needsAttention(first) ? paint.yellow : paint.dim;
    const likewise =
      others.length > 0 ? `\n  The same for ${others.map(({ path }) => oneLine(path)).join(", ")}` : "";
    return tint(`${oneLine(first.path)} ${trouble}${likewise}`);
  });
  return shown.join("\n");
}

/** `unseen` says what the run could not look at, so that it is not called clean. */
export function totals(results: readonly PageResult[], unseen: readonly string[]): string {
  if (results.length + unseen.length === 0) return "Nothing to review";
  const having = (status: Status): number => results.filter((result) => result.status === status).length;
  const [partial, failed, skipped] = [having("partial"), having("failed"), having("skipped")];
  const findings = results.flatMap((result) => result.findings);
  const fixes = findings.filter(({ fix }) => fix).length;
  const clean = having("reviewed") > 0 && !results.some(needsAttention) && unseen.length === 0;
  const counts = [
    `${count(having("reviewed"), "page")} reviewed`,
    partial > 0 && `${partial} in part`,
    failed > 0 && `${failed} failed`,
    skipped > 0 && `${skipped} skipped`,
    findings.length > 0 && `${count(findings.length, "finding")}, ${fixes} with a fix`,
    findings.length === 0 && clean && "no findings",
  ];
  return [...unseen.map((warning) => oneLine(warning)), counts.filter(Boolean).join(" · ")].join("\n");
}

function scoreLine(result: PageResult, { colour, metrics }: Display): string {
  const { path, scores, notApplicable } = result;
  const paint = picocolors.createColors(colour);
  const average = averageOf(scores);
  const each = [...Object.entries(scores), ...notApplicable.map((id) => [id, "not applicable"] as const)];
  if (each.length === 0) return "";
  const overall = average === null ? "no score" : `${average} ${labelOf(average)}${criticalRemark(result)}`;
  const detail = each.map(([id, score]) => `${metricName(metrics, id)} ${score}`).join(", ");
  return `${paint.bold(paint.underline(oneLine(path)))} ${overall} ${paint.dim(`(${oneLine(detail)})`)}`;
}

export function showBlocks({ path, blocks }: Page, colour: boolean): string {
  const paint = picocolors.createColors(colour);
  const shown = blocks.map(({ id, kind, startLine, endLine, text }) => {
    const label = `${paint.cyan(`[${id}]`)} ${kind} ${paint.dim(startLine === endLine ? `line ${startLine}` : `lines ${startLine}-${endLine}`)}`;
    return [label, ...text.split("\n").map((line) => `  ${paint.dim("│")} ${visible(line)}`)].join("\n");
  });
  return `${paint.bold(oneLine(path))} ${count(blocks.length, "block")}\n${shown.map((block) => `${block}\n`).join("")}`;
}
