import picocolors from "picocolors";
import type { Severity } from "../config/schema.js";
import { count, groupBy } from "../document/groups.js";
import type { Page } from "../document/page.js";
import { excerptOf } from "../fixes/assemble.js";
import { byPage } from "../fixes/fix.js";
import type { RunUsage } from "../review/budget.js";
import { patchOf, type Finding, type PageResult, type Status } from "../review/result.js";
import { averageOf, labelOf } from "../review/scores.js";
import { criticalRemark, describeUsage, metricName, MODEL_OFF, troublesOf, type Names } from "./labels.js";
import { oneLine } from "./prose.js";
import { needsAttention } from "./summary-view.js";
import { diffLines, visible } from "./terminal-diff.js";

const TINT: Record<Severity, "red" | "yellow" | "blue"> = {
  critical: "red",
  warning: "yellow",
  info: "blue",
};

export interface Style {
  colour: boolean;
  metrics: Names;
  /** A path from the repository's root, as seen from the current folder. */
  shown: (path: string) => string;
}

export function showFinding(finding: Finding, { colour, metrics, shown }: Style): string {
  const paint = picocolors.createColors(colour);
  const { path, blockId, line, severity, problems, remedy, fix, sources, unverified, vetted, refused } =
    finding;
  const said = finding.metrics.map((metric) => metricName(metrics, metric)).join(", ");
  const rows = byPage(fix ?? []).flatMap(({ page, edits }) => {
    const { before, after } = excerptOf(page, edits);
    const place = oneLine(`${shown(page.path)}:${edits[0]?.block.startLine ?? 1}`);
    return [
      ...(patchOf(finding) === null ? [`  ${paint.dim(place)}`] : []),
      ...diffLines(before, after, colour),
    ];
  });
  const prose = [
    ...problems,
    !fix && remedy,
    refused && `No fix is offered: it ${refused}.`,
    !vetted && "Unchecked, as the resolver failed.",
    ...sources.map(({ label, url }) =>
      /^https?:/.test(url) ? `Source: ${label}, ${url}` : `Source: ${label}`,
    ),
    ...unverified.map((address) => `Unverified link: ${address}`),
  ];
  return [
    `${paint.bold(oneLine(`${shown(path)}:${line}`))} ${paint[TINT[severity]](severity)} ${paint.dim(`${blockId} · ${oneLine(said)}`)}`,
    ...prose.flatMap((text) => (text ? `  ${oneLine(text)}` : [])),
    ...rows,
  ].join("\n");
}

/** `hidden` findings are counted, but were shown already. */
export function showResults(
  results: readonly PageResult[],
  usage: RunUsage | null,
  style: Style,
  hidden: ReadonlySet<Finding>,
  unseen: readonly string[],
): string {
  const paint = picocolors.createColors(style.colour);
  const pages = results.flatMap((result) => [
    [
      scoreLine(result, style),
      ...result.remarks.map(({ what, why }) => oneLine(`${result.path}: ${what} ${why}`)),
    ]
      .filter(Boolean)
      .join("\n"),
    ...result.findings
      .filter((finding) => !hidden.has(finding))
      .map((finding) => showFinding(finding, style)),
  ]);
  const parts = [
    ...pages,
    showTroubles(results, style),
    `${paint.bold(totals(results, unseen))}\n${paint.dim(showCost(usage))}`,
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

export function showCost(usage: RunUsage | null): string {
  return usage
    ? oneLine(`Cost: ${describeUsage(usage)}`)
    : `${MODEL_OFF} Set OPENROUTER_API_KEY to turn it on.`;
}

/** Each page that was not fully reviewed, and why. A cause that pages share, such as a bad key, is said once. */
export function showTroubles(results: readonly PageResult[], { colour, metrics }: Style): string {
  const paint = picocolors.createColors(colour);
  const troubled = results.filter(({ status }) => status !== "reviewed");
  const groups = groupBy(troubled, (result) =>
    troublesOf(result, metrics)
      .map((text) => oneLine(text))
      .join("\n  - "),
  );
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
    findings.length > 0
      ? `${count(findings.length, "finding")}, ${fixes} with a fix`
      : clean && "no findings",
  ];
  return [...unseen.map((warning) => oneLine(warning)), counts.filter(Boolean).join(" · ")].join("\n");
}

function scoreLine(
  { path, scores, notApplicable, findings }: PageResult,
  { colour, metrics }: Style,
): string {
  const paint = picocolors.createColors(colour);
  const average = averageOf(scores);
  const each = [...Object.entries(scores), ...notApplicable.map((id) => [id, "not applicable"] as const)];
  if (each.length === 0) return "";
  const verdict =
    average === null ? "no score" : `${average} ${labelOf(average)}${criticalRemark({ findings })}`;
  const detail = each.map(([id, score]) => `${metricName(metrics, id)} ${score}`).join(", ");
  return `${paint.bold(paint.underline(oneLine(path)))} ${verdict} ${paint.dim(`(${oneLine(detail)})`)}`;
}

export function showBlocks({ path, blocks }: Page, colour: boolean): string {
  const paint = picocolors.createColors(colour);
  const shown = blocks.map(({ id, kind, startLine, endLine, text }) => {
    const label = `${paint.cyan(`[${id}]`)} ${kind} ${paint.dim(startLine === endLine ? `line ${startLine}` : `lines ${startLine}-${endLine}`)}`;
    return [label, ...text.split("\n").map((line) => `  ${paint.dim("│")} ${visible(line)}`)].join("\n");
  });
  return `${paint.bold(oneLine(path))} ${count(blocks.length, "block")}\n${shown.map((block) => `${block}\n`).join("")}`;
}
