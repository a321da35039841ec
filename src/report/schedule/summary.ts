// The job summary of a scheduled run. It alone shows every finding, also those that led to no action.
import { count } from "../../document/wording.js";
import type { Schedule } from "../../memory/schedule/due.js";
import { freeSlots } from "../../memory/schedule/proposal.js";
import type { Review } from "../../memory/schedule/reviews.js";
import type { State } from "../../memory/schedule/state.js";
import type { RunUsage } from "../../review/budget.js";
import type { PageResult } from "../../review/result.js";
import { averageOf } from "../../review/scores.js";
import { describe, fixDiff } from "../comment.js";
import { criticalRemark, describeUsage, MODEL_OFF } from "../labels.js";
import { bullets, code, fitted, folded, inert, link, paragraphs, table } from "../prose.js";
import { fixesStatus, pageLink, reasonText, scoreText, type LinkedSchedule } from "./parts.js";

export type Reviewed = Pick<Review, "result" | "reasons">;

interface RunView {
  /** Plain text. */
  message: string;
  warnings: readonly string[];
  dryRun: boolean;
  reviewed: readonly Reviewed[];
  usage: RunUsage;
  dashboard: { url: string | null; body: string };
}

export function runSummary({ links, modelReview }: LinkedSchedule, state: State, view: RunView): string {
  const { reviewed, dashboard } = view;
  // Of the pages that only the checks saw, most have nothing to show.
  const pages = reviewed.filter(({ reasons, result }) => reasons.length > 0 || result.findings.length > 0);
  const row = ({ result, reasons }: Reviewed): string[] => {
    const [isWhole, fixes] = [
      result.status === "reviewed",
      fixesStatus(links, state, state.pages.get(result.path)),
    ];
    return [
      pageLink(links, result.path),
      reasons.map((reason) => reasonText(reason)).join(" "),
      isWhole ? scoreText(averageOf(result.scores)) + criticalRemark(result) : "no score",
      (isWhole ? count(result.findings.length, "finding") : `**${result.status}**`) +
        (fixes ? `, proposal: ${fixes}` : ""),
    ];
  };
  const sizes = [
    { rows: 200, findings: 50, diffs: true },
    { rows: 200, findings: 20, diffs: false },
    { rows: 40, findings: 2, diffs: false },
    { rows: 20, findings: 0, diffs: false },
  ];
  const run = fitted(sizes, ({ rows, findings, diffs }) =>
    paragraphs(
      "## docmend: scheduled review",
      inert(view.message),
      view.dryRun && "This is a dry run, so nothing was written.",
      !modelReview && `${MODEL_OFF} They give no score.`,
      bullets(
        view.warnings.map((warning) => `⚠️ ${inert(warning)}`),
        rows,
      ),
      table(["Page", "Why it was due", "Score", "Result"], pages.slice(0, rows).map(row)),
      pages.length > rows && `The JSON report holds the other ${count(pages.length - rows, "page")}.`,
      paragraphs(...pages.slice(0, rows).map(({ result }) => findingsOf(result, findings, diffs))),
      `<sub>${inert(describeUsage(view.usage))}</sub>`,
    ),
  );
  return paragraphs(
    run,
    dashboard.url === null ? folded("Dashboard", dashboard.body) : link("Dashboard", dashboard.url),
  );
}

function findingsOf({ path, findings }: PageResult, max: number, diffs: boolean): string {
  if (findings.length === 0 || max === 0) return "";
  const shown = findings.slice(0, max).map((finding) => {
    return paragraphs(
      `Line ${finding.line} · ${describe(finding)}`,
      !finding.vetted && "No resolver has checked this.",
      diffs && finding.fix ? fixDiff(finding, 3000) : inert(finding.remedy),
    );
  });
  const rest = findings.length > max && `And ${findings.length - max} more, in the JSON report.`;
  return paragraphs(`### ${code(path)}`, ...shown, rest);
}

/** One line for the log. */
export function describeRun(run: Schedule, state: State, due: number, reviewed: readonly Reviewed[]): string {
  if (due === 0) return "No page is due.";
  const results = reviewed.map(({ result }) => result);
  const finished = results.filter(({ status }) => status === "reviewed").length;
  const left = due - finished - results.filter(({ harmless }) => harmless).length;
  const failure = results.find(({ status }) => status === "failed");
  const full = run.config.sweep.max_open_prs > 0 && freeSlots(run, state) <= 0;
  return [
    `Reviewed ${finished} of ${count(due, run.named ? "named page" : "due page")}.`,
    left > 0 && `${left} left for another run.`,
    left > 0 && full && "There is no room under max_open_prs: merge or close a proposal.",
    failure && `${failure.path} failed: ${failure.reason ?? ""}`,
  ]
    .filter(Boolean)
    .join(" ");
}
