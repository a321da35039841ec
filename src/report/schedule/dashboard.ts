// The dashboard's text. It is made from the state alone, for the pages of all shards, so that every job arrives at the
// same. It holds no time of day and no link to the run, so that it changes only when the docs' health does.
import { worstFirst } from "../../config/schema.js";
import { groupBy } from "../../document/collections.js";
import { count, firstFew } from "../../document/wording.js";
import { ACCEPTANCE_DAYS, daysBetween } from "../../memory/decisions.js";
import { rejections } from "../../memory/lessons.js";
import { writeMarker } from "../../memory/marker.js";
import { byWait, hasProposal, queued, queueOf, type Schedule } from "../../memory/schedule/due.js";
import { pagesOf, shownOn } from "../../memory/schedule/proposal.js";
import type { PageState, State } from "../../memory/schedule/state.js";
import { isCheck } from "../../review/findings.js";
import { isDriftMetric, MISSING, TRANSLATION } from "../../review/result.js";
import { BANDS, labelOf, mean } from "../../review/scores.js";
import { dollars, lineRanges, metricName, MODEL_OFF, SEVERITY } from "../labels.js";
import { bullets, code, fitted, inert, link, paragraphs, table } from "../prose.js";
import {
  fixesStatus,
  pageLink,
  proposalStatus,
  PULLS_SETTING,
  reasonText,
  type LinkedSchedule,
} from "./parts.js";

export const DASHBOARD_TITLE = "Documentation health";
export const DASHBOARD_MARKER = writeMarker({ kind: "dashboard", version: 1, data: "" });

const MONTHS = 4;
/** Fewer rejections than this say nothing of a whole kind. */
const TELLING = 3;

/** A table of the dashboard, under a heading, with the most pressing row first. */
interface Section {
  title: string;
  head: string[];
  rows: string[][];
  note?: string | false;
}

const recordsOf = ({ pages }: Schedule, state: State): PageState[] =>
  pages.flatMap(({ path }) => state.pages.get(path) ?? []).filter(({ optedOut }) => !optedOut);

/** Lowest first. A page whose last review did not finish has no score. */
const scored = (records: readonly PageState[]): { known: PageState; score: number }[] =>
  records
    .flatMap((known) =>
      known.review?.score == null || known.unfinished ? [] : { known, score: known.review.score },
    )
    .sort((a, b) => a.score - b.score);

export const isWorthAnIssue = (run: LinkedSchedule, state: State): boolean =>
  news(run, state).some(({ rows }) => rows.length > 0);

export function dashboardBody(run: LinkedSchedule, state: State): string {
  const pages = run.pages.filter(({ path }) => !state.pages.get(path)?.optedOut);
  const queue = pages
    .filter(({ path }) => !hasProposal(run, state, path))
    .map((page) => queued(state, page, run));
  const due = queueOf(queue, run, 0);
  const next = [...due, ...queue.filter(({ reasons }) => reasons.length === 0).sort(byWait)];
  const dueNext = next
    .slice(0, 10)
    .map(({ page, from, reasons: [reason] }) => [
      pageLink(run.links, page.path),
      ...(reason ? ["now", reasonText(reason)] : [from, "Its interval ends."]),
    ]);
  const sections: Section[] = [
    ...news(run, state),
    { title: "Due next", head: ["Page", "When", "Why"], rows: dueNext },
    { title: "Cost", head: ["Month", "Model calls", "Spent"], rows: costByMonth(state) },
  ];
  const open = state.proposals.flatMap(({ number }) => (number === null ? [] : `#${number}`));
  const scores = scored(recordsOf(run, state)).map(({ score }) => score);

  return fitted([50, 20, 5, 1], (max) => {
    const text = paragraphs(
      open.length > 0 && `**To do:** merge or close ${open.slice(0, max).join(", ")}.`,
      health(pages.length, due.length, scores, run.modelReview),
      ...sections.flatMap(({ title, head, rows, note }) => [
        rows.length > 0 && `## ${title}`,
        table(head, rows.slice(0, max)),
        rows.length > max && `And ${rows.length - max} more.`,
        note,
      ]),
      "<sub>docmend rewrites this issue when something changes.</sub>",
    );
    return `${DASHBOARD_MARKER}\n${text}`;
  });
}

/** The sections that are worth a maintainer's look. */
function news(run: LinkedSchedule, state: State): Section[] {
  const [{ links, config }, records] = [run, recordsOf(run, state)];
  const page = ({ path }: PageState): string => pageLink(links, path);
  const band = (title: string, label: string): Section => ({
    title,
    head: ["Page", "Score", "Reviewed", "Proposal"],
    rows: scored(records)
      .filter(({ score }) => labelOf(score) === label)
      .map(({ known, score }) => {
        const { day = "", decided } = known.review ?? {};
        return [
          page(known),
          String(score),
          day,
          fixesStatus(links, state, known) ?? (decided ? `${decided} since` : "none"),
        ];
      }),
  });
  const proposals = state.proposals.map((proposal) => {
    const pages = pagesOf(state, proposal);
    return [
      firstFew(pages.map(page), 3),
      String(pages.flatMap(shownOn).length),
      proposalStatus(links, proposal),
    ];
  });
  const findings = records
    .flatMap((known) => known.findings.filter((one) => one.state === "new").map((one) => ({ known, ...one })))
    .sort((a, b) => worstFirst(a.advice, b.advice))
    .map(({ known, line, advice: { severity, problems, remedy, fix, refused } }) => [
      page(known),
      line > 0 ? String(line) : "",
      `${SEVERITY[severity].icon} ${inert([...problems, refused ? `No fix is offered: it ${refused}.` : remedy].join(" "), 400)}${fix ? " Its fix waits for a proposal." : ""}`,
    ]);
  const isFull =
    config.sweep.max_open_prs > 0 && proposals.length + run.untracked.length >= config.sweep.max_open_prs;
  const note = paragraphs(
    state.proposals.some(({ stage }) => stage === "blocked") &&
      `⚠️ docmend may not open pull requests. ${PULLS_SETTING}`,
    isFull && "`max_open_prs` is reached. Reviews go on once a proposal is merged or closed.",
  );
  const unfinished = records.flatMap((known) =>
    known.unfinished ? [[page(known), inert(known.unfinished.why, 300)]] : [],
  );
  const lagging = records.flatMap((known) => {
    const { source, lines = [], remark = "" } = known.behind ?? {};
    return source ? [[page(known), lineRanges(lines).join(", "), `${code(source)} ${inert(remark)}`]] : [];
  });
  return [
    band("Priority pages", "Needs update"),
    band("Planned updates", "Good quality"),
    { title: "Open proposals", head: ["Page", "Changes", "Proposal"], rows: proposals, note },
    { title: "Findings without a patch", head: ["Page", "Line", "Finding"], rows: findings },
    { title: "Reviews that did not finish", head: ["Page", "Why"], rows: unfinished },
    { title: "Translations that lag", head: ["Page", "Lines", "Source"], rows: lagging },
    acceptance(run, state),
    learned(run, state),
  ];
}

function health(pages: number, due: number, scores: number[], modelReview: boolean): string {
  const bands = [
    ...BANDS.map(({ label }) => ({ label, size: scores.filter((score) => labelOf(score) === label).length })),
    { label: "No score", size: pages - scores.length },
  ];
  const [labels, sizes] = [bands.map(({ label }) => label), bands.map(({ size }) => String(size))];
  const slices = bands.filter(({ size }) => size > 0).map(({ label, size }) => `  "${label}" : ${size}`);
  const average = mean(scores);
  return paragraphs(
    `**${count(pages, "page")}** · ${due} due${average === null ? "" : ` · average score ${average}`}`,
    !modelReview && `${MODEL_OFF} They give no score.`,
    average !== null && table(labels, [sizes]),
    average !== null && ["```mermaid", "pie showData", ...slices, "```"].join("\n"),
  );
}

function costByMonth({ spending }: State): string[][] {
  const paid = Object.values(spending).filter(({ calls }) => calls > 0);
  const months = [...groupBy(paid, ({ day }) => day.slice(0, 7))].sort(([a], [b]) => b.localeCompare(a));
  return months.slice(0, MONTHS).map(([month, runs]) => {
    return [month, String(sum(runs.map(({ calls }) => calls))), dollars(sum(runs.map((run) => run.dollars)))];
  });
}

function settingFor(metric: string): string {
  if (isCheck(metric)) return `checks: { ${metric.slice("check:".length)}: false }`;
  if (metric === TRANSLATION) return "translations: { enabled: false }";
  if (isDriftMetric(metric)) return `drift: { ${metric === MISSING ? "missing" : "enabled"}: false }`;
  return `metrics: [{ id: ${metric}, enabled: false }]`;
}

function acceptance({ today, setup }: LinkedSchedule, { tallies, spending }: State): Section {
  const isRecent = ({ day }: { day: string }): boolean => daysBetween(day, today) < ACCEPTANCE_DAYS;
  const recent = Object.values(tallies).filter(isRecent);
  const counted = groupBy(
    recent.flatMap(({ counts }) => Object.entries(counts)),
    ([metric]) => metric,
  );
  const kinds = [...counted].map(([metric, own]) => {
    const total = (key: "all" | "fixed" | "rejected"): number => sum(own.map(([, counts]) => counts[key]));
    const name = inert(metricName(setup.metrics, metric), 80);
    return { metric, name, all: total("all"), taken: total("fixed"), rejected: total("rejected") };
  });
  // One call of the resolver serves every metric, so no bill names one.
  const spent = sum([...recent, ...Object.values(spending).filter(isRecent)].map((one) => one.dollars));
  const aFinding = spent / sum(kinds.filter(({ metric }) => !isCheck(metric)).map(({ all }) => all));
  const rows = kinds
    .sort((a, b) => b.all - a.all)
    .map(({ metric, name, taken, rejected, all }) => {
      const cost = taken === 0 ? "none taken" : dollars((aFinding * all) / taken);
      return [
        name,
        ...[taken, rejected, all - taken - rejected].map(String),
        isCheck(metric) ? "free" : cost,
      ];
    });
  const unwanted = kinds
    .filter(({ rejected, all }) => rejected >= TELLING && rejected * 2 > all)
    .map(({ metric, name }) => `${name}: most are rejected. ${code(settingFor(metric))} turns them off.`);
  const method = `Over the last ${ACCEPTANCE_DAYS} days. The ${dollars(spent)} spent is shared out by the number of findings.`;
  const note = rows.length > 0 && paragraphs(bullets(unwanted), method);
  return {
    title: "Acceptance",
    head: ["Found by", "Taken", "Rejected", "Unanswered", "Cost for each taken"],
    rows,
    note,
  };
}

function learned({ links }: LinkedSchedule, { lessons }: State): Section {
  const rows = rejections(lessons).map(({ id, path, problem, reason, pull }) => [
    code(id),
    code(path),
    inert(problem),
    inert(reason),
    pull === null ? "" : link(`pull request ${pull}`, `${links.url}/pull/${pull}`),
  ]);
  const note =
    rows.length > 0 &&
    "These are not raised again on the same text. To take one back, comment `/docmend forget ID`.";
  return { title: "Learned", head: ["ID", "Page", "Rejected finding", "Reason", "In"], rows, note };
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0);
