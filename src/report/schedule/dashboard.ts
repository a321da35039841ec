import type { Severity } from "../../config/schema.js";
import { count } from "../../document/groups.js";
import { writeMarker } from "../../memory/marker.js";
import type { Proposal, Reason } from "../../memory/schedule/proposal.js";
import { BANDS, labelOf, mean } from "../../review/scores.js";
import { dollars, MODEL_OFF, SEVERITY } from "../labels.js";
import { fitted, table } from "../layout.js";
import { inert, link, paragraphs } from "../prose.js";
import { compareUrl, pageLink, PULLS_SETTING, reasonText, type Links } from "./parts.js";

export const DASHBOARD_TITLE = "Documentation health";
export const DASHBOARD_MARKER = writeMarker({ kind: "dashboard", version: 1, data: "" });

export interface ScoredPage {
  path: string;
  score: number;
  reviewed: string;
  proposal: Proposal | null;
  /** What became of the proposal from that review. */
  decided: "merged" | "closed" | null;
}

/** The docs at a glance. Every list has its most pressing item first. */
export interface Overview extends Links {
  modelReview: boolean;
  pages: number;
  scores: number[];
  priority: ScoredPage[];
  planned: ScoredPage[];
  findings: { path: string; line: number; severity: Severity; text: string }[];
  unfinished: { path: string; why: string }[];
  proposals: Proposal[];
  /** No page is reviewed until a proposal is merged or closed. */
  paused: boolean;
  due: { path: string; reasons: Reason[] }[];
  upcoming: { path: string; day: string }[];
  months: { month: string; dollars: number; calls: number }[];
}

export function isWorthAnIssue({ priority, planned, findings, unfinished, proposals }: Overview): boolean {
  return [priority, planned, findings, unfinished, proposals].some((list) => list.length > 0);
}

/** Holds no time of day and no link to the run, so that it changes only when the docs' health does. */
export function dashboardBody(view: Overview): string {
  return fitted([50, 20, 5, 1], (rows) => {
    const section = <T>(
      title: string,
      head: string[],
      items: readonly T[],
      row: (item: T) => string[],
      max = rows,
    ): string =>
      items.length === 0
        ? ""
        : paragraphs(
            `## ${title}`,
            table(head, items.slice(0, max).map(row)),
            items.length > max && `And ${items.length - max} more.`,
          );
    const page = (path: string): string => pageLink(view, path);
    const scoredHead = ["Page", "Score", "Reviewed", "Proposal"];
    const scored = ({ path, score, reviewed, proposal, decided }: ScoredPage): string[] => [
      page(path),
      String(score),
      reviewed,
      proposal ? proposalStatus(view, proposal) : decided ? `${decided} since` : "none",
    ];
    const open = view.proposals.flatMap(({ number }) => (number === null ? [] : `#${number}`));
    const next = [
      ...view.due.map(({ path, reasons }) => ({ path, when: "now", reasons })),
      ...view.upcoming.map(({ path, day }) => ({ path, when: day, reasons: [] })),
    ];

    return `${DASHBOARD_MARKER}\n${paragraphs(
      open.length > 0 && `**To do:** merge or close ${open.slice(0, rows).join(", ")}.`,
      health(view),
      section("Priority pages", scoredHead, view.priority, scored),
      section("Planned updates", scoredHead, view.planned, scored),
      section("Open proposals", ["Page", "Changes", "Proposal"], view.proposals, (proposal) => [
        page(proposal.path),
        String(proposal.changes.length),
        proposalStatus(view, proposal),
      ]),
      view.proposals.some(({ stage }) => stage === "blocked") &&
        `⚠️ docmend may not open pull requests. ${PULLS_SETTING}`,
      view.paused && "`max_open_prs` is reached. Reviews go on once a proposal is merged or closed.",
      section(
        "Findings without a patch",
        ["Page", "Line", "Finding"],
        view.findings,
        ({ path, line, severity, text }) => [
          page(path),
          String(line),
          `${SEVERITY[severity].icon} ${inert(text)}`,
        ],
      ),
      section("Reviews that did not finish", ["Page", "Why"], view.unfinished, ({ path, why }) => [
        page(path),
        inert(why, 300),
      ]),
      section(
        "Due next",
        ["Page", "When", "Why"],
        next,
        ({ path, when, reasons }) => [
          page(path),
          when,
          reasons[0] ? reasonText(reasons[0]) : "Its interval ends.",
        ],
        Math.min(rows, 10),
      ),
      section("Cost", ["Month", "Model calls", "Spent"], view.months, (month) => [
        month.month,
        String(month.calls),
        dollars(month.dollars),
      ]),
      "<sub>docmend rewrites this issue when something changes.</sub>",
    )}`;
  });
}

function health({ pages, scores, due, modelReview }: Overview): string {
  const bands = [
    ...BANDS.map(({ label }) => ({ label, size: scores.filter((score) => labelOf(score) === label).length })),
    { label: "No score", size: pages - scores.length },
  ];
  const slices = bands.filter(({ size }) => size > 0).map(({ label, size }) => `  "${label}" : ${size}`);
  const average = mean(scores);
  return paragraphs(
    `**${count(pages, "page")}** · ${due.length} due${average === null ? "" : ` · average score ${average}`}`,
    !modelReview && `${MODEL_OFF} They give no score.`,
    average !== null &&
      table(
        bands.map(({ label }) => label),
        [bands.map(({ size }) => String(size))],
      ),
    average !== null && ["```mermaid", "pie showData", ...slices, "```"].join("\n"),
  );
}

export function proposalStatus(links: Links, { stage, number, branch }: Proposal): string {
  if (number !== null) return `#${number}`;
  if (stage === "blocked") return link("open it from the branch", compareUrl(links, branch));
  return stage === "waiting" ? "waits for room under `max_open_prs`" : "not opened yet";
}
