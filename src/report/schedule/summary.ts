import { count } from "../../document/groups.js";
import type { Reviewed } from "../../memory/schedule/due.js";
import type { Proposal } from "../../memory/schedule/proposal.js";
import { freeSlots, type Schedule } from "../../memory/schedule/schedule.js";
import type { State } from "../../memory/schedule/state.js";
import type { RunUsage } from "../../review/budget.js";
import type { PageResult } from "../../review/result.js";
import { averageOf } from "../../review/scores.js";
import { describe, fixDiff } from "../comment.js";
import { criticalRemark, describeUsage, MODEL_OFF } from "../labels.js";
import { fitted, table } from "../layout.js";
import { code, folded, inert, link, paragraphs } from "../prose.js";
import { proposalStatus } from "./dashboard.js";
import { pageLink, reasonText, scoreText, type Links } from "./parts.js";

export interface RunView extends Links {
  /** Plain text. */
  message: string;
  warnings: readonly string[];
  modelReview: boolean;
  dryRun: boolean;
  pages: readonly (Reviewed & { proposal: Proposal | null })[];
  usage: RunUsage;
  dashboard: { url: string | null; body: string };
}

/** The job summary. It is the one links that shows every finding, also those that led to no action. */
export function runSummary(view: RunView): string {
  const { pages, dashboard } = view;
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
      !view.modelReview && `${MODEL_OFF} They give no score.`,
      view.warnings
        .slice(0, rows)
        .map((warning) => `- ⚠️ ${inert(warning)}`)
        .join("\n"),
      table(
        ["Page", "Why it was due", "Score", "Result"],
        pages
          .slice(0, rows)
          .map(({ result, reasons, proposal }) => [
            pageLink(view, result.path),
            reasons.map((reason) => reasonText(reason)).join(" "),
            result.status === "reviewed"
              ? scoreText(averageOf(result.scores)) + criticalRemark(result)
              : "no score",
            [
              result.status === "reviewed"
                ? count(result.findings.length, "finding")
                : `**${result.status}**`,
              ...(proposal ? [`proposal: ${proposalStatus(view, proposal)}`] : []),
            ].join(", "),
          ]),
      ),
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
