import { worstFirst } from "../config/schema.js";
import { count, firstFew, groupBy } from "../document/groups.js";
import { isDrift, patchOf } from "../review/result.js";
import { caveats, fixDiff } from "./comment.js";
import { groupCopies } from "./copies.js";
import { describeUsage, MODEL_OFF, SEVERITY, troublesOf, WITH_ACCESS } from "./labels.js";
import { bullets, fitted } from "./layout.js";
import { code, folded, inert, link, paragraphs } from "./prose.js";
import { scoreTable } from "./score-table.js";
import { verdictOf, type ListedFinding, type SummaryView } from "./summary-view.js";

/** Findings past this many are folded, so that the scores stay in sight. */
const UNFOLDED = 10;

interface Step {
  /** Of each list and table. */
  rows: number;
  /** Characters of one finding's prose. */
  prose: number;
  changelog: boolean;
  diffs: "all" | "unposted" | "none";
}

/** What is given up, in order, until the summary fits. */
const STEPS: Step[] = [
  { rows: Infinity, prose: 400, changelog: true, diffs: "all" },
  { rows: Infinity, prose: 400, changelog: true, diffs: "unposted" },
  { rows: Infinity, prose: 200, changelog: false, diffs: "unposted" },
  { rows: Infinity, prose: 120, changelog: false, diffs: "none" },
  { rows: 100, prose: 120, changelog: false, diffs: "none" },
  { rows: 30, prose: 120, changelog: false, diffs: "none" },
  { rows: 5, prose: 80, changelog: false, diffs: "none" },
  { rows: 0, prose: 0, changelog: false, diffs: "none" },
];

/** The pull request's summary, in at most `maxLength` characters. */
export function writeSummary(view: SummaryView, maxLength: number): string {
  const shortened = "Shortened to fit. The job summary and the JSON report hold more.";
  return fitted(STEPS, (step) => paragraphs(render(view, step), step !== STEPS[0] && shortened), maxLength);
}

function render(view: SummaryView, step: Step): string {
  const { icon, headline } = verdictOf(view);
  const open = view.entries
    .filter(({ rejection }) => !rejection)
    .sort((a, b) => worstFirst(a.finding, b.finding));
  const rejected = view.entries.filter(({ rejection }) => rejection);
  const fixable = open.filter(({ finding }) => finding.fix);
  // A drift finding's page is mostly outside the diff, so this is where people see its fix.
  const drifted = groupCopies(fixable.filter(({ finding }) => isDrift(finding)));
  const withDiff = drifted.slice(0, step.diffs === "none" ? 0 : UNFOLDED);
  const shown = new Set(withDiff.flat());
  const listed = open.filter((entry) => !shown.has(entry));
  const foldedFixes = fixable.filter((entry) => !shown.has(entry));
  const lines = findingLines(listed, view, step);
  const scores = scoreTable(view.results, view.metrics, step.rows);
  const cost =
    view.usage.calls > 0 && `Cost of this pull request so far: ${inert(describeUsage(view.usage))}.`;
  const isClean = open.length === 0;
  const directives = view.addedDirectives.map(({ path, line }) => code(`${path}:${line}`));
  const counts = `**${open.length} open** · ${view.accepted} accepted · ${rejected.length} rejected`;

  return paragraphs(
    `### ${icon} docmend${view.name ? ` ${code(view.name)}` : ""}: ${inert(headline)}`,
    view.turnedBack
      ? gateFeedback(view.turnedBack)
      : view.entries.length + view.accepted > 0 && `${counts}${nextStep(fixable)}`,
    bullets(lines.slice(0, UNFOLDED), step.rows),
    lines.length > UNFOLDED &&
      folded(count(lines.length - UNFOLDED, "more finding"), bullets(lines.slice(UNFOLDED), step.rows)),
    ...withDiff.map((copies) => paragraphs(...findingLines(copies, view, step), fixOf(copies))),
    troubles(view, step),
    isClean ? section("Scores and cost", paragraphs(scores, cost)) : scores,
    directives.length > 0 &&
      `This pull request adds ignore directives, so some text was not reviewed:\n${bullets(directives, step.rows)}`,
    step.changelog && section("Changelog", changelog(view, foldedFixes)),
    section("Diffs", diffs(foldedFixes, step)),
    section("Rejected", bullets(findingLines(rejected, view, step), step.rows)),
    view.modelOff && MODEL_OFF,
    ...view.notices.map((notice) => inert(notice)),
    `<sub>At commit ${view.commit.slice(0, 7)}.${cost && !isClean ? ` ${cost}` : ""}</sub>`,
  );
}

function nextStep(fixable: readonly ListedFinding[]): string {
  if (fixable.length === 0) return "";
  const clickable = fixable.some(
    ({ url, checked, finding }) => url && checked.change !== "none" && patchOf(finding) !== null,
  )
    ? "Commit the suggestions that you agree with. "
    : "";
  return `\n\n${clickable}${WITH_ACCESS} take all the fixes with \`/docmend apply all\`. For more, see \`/docmend help\`.`;
}

function gateFeedback({ feedback, scores }: NonNullable<SummaryView["turnedBack"]>): string {
  const judged = Object.entries(scores ?? {}).map(([name, score]) => `${name} ${score}`);
  return paragraphs(
    "Thank you for contributing. An automatic first look found something to work on before the full review:",
    `> ${inert(feedback, 2000)}`,
    `Scores out of 100: ${judged.join(", ")}. It compares with this repository's pages only, and doesn't search the web.`,
    "Push a change to have it look again. It can be wrong: a maintainer can overrule it with `/docmend review`.",
  );
}

/** Copies share a line. */
function findingLines(entries: readonly ListedFinding[], view: SummaryView, step: Step): string[] {
  return groupCopies(entries).flatMap(([first, ...copies]) => {
    const places = copies.map((copy) => `${whereIs(copy)} \`${copy.id}\``);
    const same = copies.length > 0 ? ` · The same in ${firstFew(places, step.rows)}` : "";
    return first ? findingLine(first, view, step) + same : [];
  });
}

function whereIs({ path, finding, url }: ListedFinding): string {
  const where = code(`${path}:${finding.line}`);
  return url ? link(where, url) : where;
}

function findingLine(entry: ListedFinding, { config }: SummaryView, step: Step): string {
  const { id, finding, rejection } = entry;
  const threshold = config.fail_on !== "never" ? "fail_on" : config.min_score > 0 && "min_score";
  const remarks = [
    !finding.fix &&
      !entry.url &&
      finding.sources[0] &&
      `see ${link(code(finding.sources[0].label), finding.sources[0].url)}`,
    !finding.vetted && "unchecked, as the resolver failed",
    rejection?.by && `rejected by ${code(rejection.by)}`,
    rejection?.binding === false && threshold && `still counts toward \`${threshold}\``,
  ].filter(Boolean);
  const tail = remarks.length > 0 ? ` (${remarks.join("; ")})` : "";
  return `${SEVERITY[finding.severity].icon} ${whereIs(entry)} ${inert(finding.problems.join(" "), step.prose)} · \`${id}\`${tail}`;
}

/** Pages with the same trouble share a line, since one retired model or bad key fails them all. */
function troubles({ results, metrics, warnings }: SummaryView, step: Step): string {
  const troubled = results.filter(({ status }) => status !== "reviewed");
  const groups = groupBy(troubled, (result) => troublesOf(result, metrics).join(" "));
  const pages = [...groups].map(([said, group]) => {
    const [first = "", ...others] = group.map(({ path }) => code(path));
    const named = firstFew(others, Math.min(step.rows, step.prose / 4));
    return `${first} ${inert(said, step.prose * 3)}${others.length > 0 ? ` The same goes for ${named}.` : ""}`;
  });
  const all = [...warnings.map((warning) => inert(warning)), ...pages];
  return all.length > 0 ? `**Not fully reviewed**\n${bullets(all, step.rows)}` : "";
}

function changelog({ results }: SummaryView, fixable: readonly ListedFinding[]): string {
  const remarks = results.flatMap(({ path, remarks }) =>
    remarks.map(({ what, why }) => `- ${code(path)} ${inert(what)} ${inert(why)}`),
  );
  return [
    ...groupCopies(fixable).flatMap(([first]) => (first ? `- ${changeLine(first)}` : [])),
    ...remarks,
  ].join("\n");
}

export function changeLine({ id, path, finding }: ListedFinding): string {
  return `${code(`${path}:${finding.line}`)} \`${id}\` ${inert(finding.remedy)} **Why:** ${inert(finding.problems.join(" "))}`;
}

function diffs(fixable: readonly ListedFinding[], step: Step): string {
  const shown = fixable.filter(({ url }) => step.diffs === "all" || (step.diffs === "unposted" && !url));
  return paragraphs(
    ...groupCopies(shown).map((copies) => {
      const places = copies.map(({ path, finding }) => code(`${path}:${finding.line}`));
      return `${places.join(", ")} · ${fixOf(copies)}`;
    }),
  );
}

/** The command that takes the fix in all its copies, and its diff. */
function fixOf(copies: readonly ListedFinding[]): string {
  const [first] = copies;
  if (!first) return "";
  return paragraphs(
    `\`/docmend apply ${copies.map(({ id }) => id).join(" ")}\``,
    fixDiff(first.finding, 8000),
    caveats(first.finding),
  );
}

function section(title: string, body: string): string {
  return body && folded(title, body);
}
