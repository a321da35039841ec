// Runs the commits, and measures each run against its case's labels.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageFolder } from "../../../src/connect.js";
import { digest } from "../../../src/document/digest.js";
import { cached } from "../../../src/document/calls.js";
import { indexPage } from "../../../src/document/index-page.js";
import { paragraphs } from "../../../src/report/prose.js";
import { Exchange, type Waiting } from "../exchange.js";
import { table } from "../print.js";
import type { DriftCase } from "./cases.js";
import type { Clone } from "./clone.js";
import type { Verdict } from "./forms.js";
import { runCommit, type DriftRun } from "./run.js";

/** A block this near to where the commit put its addition is the right place for it. */
const NEAR = 10;

const textOf = (file: string) => (existsSync(file) ? readFileSync(file, "utf8") : "");

const versionOfDocmend = cached(() => {
  const files = ["src", "prompts", "test/eval/drift"].flatMap((folder) =>
    readdirSync(join(packageFolder(), folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name)),
  );
  return digest(files.sort().map(textOf).join());
});

/** A commit is run again only when docmend, the configuration or one of its replies has changed. */
export async function runThroughExchange(one: DriftCase, clone: Clone, folder: string, config: string) {
  const file = join(folder, "runs", `${digest(one.commit + config)}.json`);
  const stamp = (replies: string[]) =>
    digest(versionOfDocmend() + replies.map((name) => textOf(join(folder, name))).join());
  const kept: { stamp: string; replies: string[]; run: DriftRun; waiting: Waiting[] } | null = JSON.parse(
    textOf(file) || "null",
  );
  if (kept && kept.stamp === stamp(kept.replies)) return kept;

  const exchange = new Exchange(folder);
  const run = await runCommit(one, clone, exchange.modelFor(one.name, "before"), config);
  const fresh = {
    stamp: stamp(exchange.replies),
    replies: exchange.replies,
    run,
    waiting: exchange.writeRequests(),
  };
  mkdirSync(join(folder, "runs"), { recursive: true });
  writeFileSync(file, JSON.stringify(fresh));
  return fresh;
}

export type DriftRow = ReturnType<typeof measureRun>;

export function measureRun(one: DriftCase, clone: Clone, run: DriftRun, verdict: Verdict | null) {
  const { name, label, what, commit, stale, added } = one;
  const blocksOf = cached((path: string) => indexPage(path, clone.git("show", `${commit}^:${path}`)).blocks);
  const shownIn = (requests: DriftRun["requests"]) =>
    new Set(requests.flatMap(({ underReview }) => underReview));
  const [shown, offered] = [shownIn(run.requests), shownIn(run.requests.filter((one) => one.seeksMissing))];
  const between = (path: string, from: number, to: number) =>
    blocksOf(path).filter(({ startLine, endLine }) => startLine <= to && from <= endLine);
  const headingAbove = (path: string, line: number) =>
    between(path, 1, line)
      .filter(({ kind }) => kind === "heading")
      .slice(-1);
  const touched = run.fixes.flatMap((fix) => fix.touched);
  return {
    case: name,
    label,
    what,
    ...run,
    verdict,
    bytes: run.requests.reduce((sum, { bytes }) => sum + bytes, 0),
    stale: stale.map(({ path, lines: [from, to] }) => ({
      shown: between(path, from, to).some(({ text }) => shown.has(text)),
      mended: touched.some((edit) => edit.path === path && edit.from <= to && from <= edit.to),
    })),
    added: added.map(({ path, after }) => ({
      shown:
        after > 0 &&
        [...between(path, after - NEAR, after + NEAR), ...headingAbove(path, after)].some(({ text }) =>
          offered.has(text),
        ),
    })),
  };
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
const kilobytes = (bytes: number) => (bytes / 1000).toFixed(1);
const share = <T>(among: readonly T[], test: (one: T) => unknown) =>
  `${among.filter(test).length} of ${among.length}`;

export function printDrift(
  all: readonly DriftRow[],
  options: Record<"withModel" | "judged" | "details", boolean>,
) {
  const rows = all.filter(({ unanswered }) => unanswered === null);
  const [drift, missing, quiet] = ["drift", "missing", "quiet"].map((label) =>
    rows.filter((row) => row.label === label),
  );
  const verdicts = (among: readonly DriftRow[], test: (fix: DriftRun["fixes"][number]) => boolean) =>
    among.flatMap(({ fixes, verdict }) => verdict?.fixes.filter((_, n) => test(fixes[n])) ?? []);
  const drafts = verdicts(missing, ({ isDraft }) => isDraft);
  const seeksMissing = (row: DriftRow) => row.requests.some((request) => request.seeksMissing);
  const some = (places: { shown: boolean }[]) => places.some(({ shown }) => shown);
  const measures: [boolean, string, string, string][] = [
    [true, "made a page false", "a stale place was shown", share(drift, (row) => some(row.stale))],
    [options.withModel, "", "one was mended", share(drift, (row) => row.stale.some(({ mended }) => mended))],
    [
      options.withModel,
      "",
      "all were mended, by place",
      share(drift, (row) => row.stale.every(({ mended }) => mended)),
    ],
    [options.judged, "", "all were mended, by the judge", share(drift, (row) => row.verdict?.all_mended)],
    [true, "only added something", "the gate let it through", share(missing, seeksMissing)],
    [true, "", "the right place was shown", share(missing, (row) => some(row.added))],
    [
      options.withModel,
      "",
      "it got a draft",
      share(missing, (row) => row.fixes.some(({ isDraft }) => isDraft)),
    ],
    [
      options.judged,
      "",
      "drafts to commit as they stand",
      share(drafts, ({ verdict }) => verdict === "as_is"),
    ],
    [options.judged, "", "drafts that are false", share(drafts, ({ verdict }) => verdict === "false")],
    [true, "needed nothing", "the gate let it through", share(quiet, seeksMissing)],
    [options.withModel, "", "it got a comment", share(quiet, (row) => row.findings.length > 0)],
    [true, "", "the median sent", `${kilobytes(median(quiet.map(({ bytes }) => bytes)))} KB`],
    [
      options.judged,
      "any",
      "fixes that are false",
      share(
        verdicts(rows, () => true),
        ({ verdict }) => verdict === "false",
      ),
    ],
  ];
  const count = (places: object[], field: string) =>
    places.length > 0 ? share(places, (one) => one[field]) : "-";
  return paragraphs(
    options.details && paragraphs(...all.filter(({ findings }) => findings.length > 0).map(describe)),
    table([
      ["case", "label", "sent KB", "stale shown", "mended", "place shown", "findings", "fixes"],
      ...all.map((row) => [
        row.case,
        row.label,
        row.requests
          .map(({ bytes, seeksMissing }) => kilobytes(bytes) + (seeksMissing ? "+" : ""))
          .join(" ") || "-",
        count(row.stale, "shown"),
        count(row.stale, "mended"),
        count(row.added, "shown"),
        row.unanswered ? "waits" : String(row.findings.length),
        row.verdict?.fixes.map(({ verdict }) => verdict).join(" ") ?? String(row.fixes.length),
      ]),
    ]),
    table([
      ["Of the commits that", "measure", "result"],
      ...measures.flatMap(([applies, ...row]) => (applies ? [row] : [])),
    ]),
  );
}

function describe({ case: name, what, findings, fixes, verdict }: DriftRow): string {
  return [
    `== ${name}: ${what}`,
    ...findings.map(({ path, line, metrics, message }) => `${path}:${line} ${metrics}: ${message}`),
    ...fixes.map(
      ({ diff }, n) => diff + (verdict ? `${verdict.fixes[n].verdict}: ${verdict.fixes[n].why}` : ""),
    ),
    ...(verdict?.all_mended === false ? [`Left stale: ${verdict.left_stale}`] : []),
  ].join("\n");
}
