import { blockDiff } from "../../../src/report/diffs.js";
import { paragraphs } from "../../../src/report/prose.js";
import type { Model } from "../../../src/review/ports.js";
import { table } from "../print.js";
import { filesOfCase, type DriftCase } from "./cases.js";
import { showsTheChange } from "./evidence.js";
import { runDriftCase } from "./run.js";

export type DriftRow = Awaited<ReturnType<typeof evaluateDrift>>[number];

export async function evaluateDrift(
  cases: readonly DriftCase[],
  clones: string,
  modelFor: (name: string) => Model | null,
  config: string,
) {
  const rows = [];
  for (const one of cases) {
    const files = filesOfCase(one, clones);
    const run = await runDriftCase(one, files, modelFor(one.name), config);
    const evidence = one.label === "drift" ? await showsTheChange(one, files) : null;
    rows.push({ case: one.name, label: one.label, what: one.what, ...run, evidence });
  }
  return rows;
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
const kilobytes = (bytes: number) => (bytes / 1000).toFixed(1);

export function printDrift(rows: readonly DriftRow[], withModel: boolean, details: boolean): string {
  const [drift, quiet] = ["drift", "quiet"].map((label) => rows.filter((row) => row.label === label));
  const share = (among: readonly DriftRow[], test: (row: DriftRow) => unknown) =>
    `${among.filter(test).length} of ${among.length}`;
  const answered = (among: readonly DriftRow[]) => among.filter(({ unanswered }) => unanswered === null);
  const sum = (field: "staleBlocks" | "shownBlocks") => drift.reduce((all, row) => all + row[field], 0);
  const withLines = drift.filter(({ evidence }) => evidence);
  const most = (values: number[]) => Math.max(0, ...values);
  const clean = rows.filter(({ findings, unanswered }) => findings.length === 0 && unanswered === null);
  const cost = (among: readonly DriftRow[]) =>
    among.length > 0 ? `$${median(among.map(({ estimate }) => estimate)).toFixed(2)}` : "unknown";
  const verdict = ({ unanswered, findings }: DriftRow) =>
    unanswered
      ? "waits"
      : `${findings.filter(({ patched }) => patched).length} / ${findings.filter(({ found }) => found).length} / ${findings.length}`;

  return paragraphs(
    details && paragraphs(...rows.filter(({ findings }) => findings.length > 0).map(describe)),
    table([
      ["case", "shown", "request KB", "calls", "GitHub", "evidence", "patched / found / all"],
      ...rows.map((row) => [
        row.case,
        row.label === "drift" ? `${row.shownBlocks}/${row.staleBlocks}` : "harmless",
        row.requestBytes.map(kilobytes).join(" ") || "-",
        String(row.calls),
        String(row.githubRequests),
        row.evidence ? (row.evidence.page ? "page" : row.evidence.blocks ? "blocks" : "no") : "-",
        withModel ? verdict(row) : "-",
      ]),
    ]),
    [
      `A stale block was shown in ${share(drift, (row) => row.shownBlocks > 0)} cases: ${sum("shownBlocks")} of ${sum("staleBlocks")} blocks.`,
      `The median request is ${kilobytes(median(rows.flatMap((row) => row.requestBytes)))} KB.`,
      `With nothing stale, the most calls were ${most(clean.map((row) => row.calls))}.`,
      `The median estimated cost is ${cost(clean)} with nothing stale, and ${cost(rows.filter(({ findings }) => findings.length > 0))} with a finding.`,
      `The most GitHub requests were ${most(rows.map((row) => row.githubRequests))}.`,
      `Evidence held a line of the change in ${share(withLines, (row) => row.evidence?.blocks)} cases with the stale blocks under review, and in ${share(withLines, (row) => row.evidence?.page)} with the whole page.`,
    ].join("\n"),
    withModel &&
      [
        `Found in ${share(answered(drift), (row) => row.findings.some(({ found }) => found))} cases, and patched in ${share(answered(drift), (row) => row.findings.some(({ patched }) => patched))}.`,
        `A comment on ${share(answered(quiet), (row) => row.posts > 0)} harmless changes.`,
      ].join("\n"),
  );
}

function describe({ case: name, what, findings }: DriftRow): string {
  const each = findings.flatMap(({ path, line, severity, message, text, patch, found }) => [
    `${path}:${line} ${severity}${found ? "" : " (not on a stale line)"}: ${message}`,
    ...(patch === null ? [] : blockDiff(text, patch)),
  ]);
  return [`== ${name}: ${what}`, ...each].join("\n");
}
