// The one comment that sums up a pull request's review, and is rewritten by every run.
import { worstFirst } from "../config/schema.js";
import { groupBy } from "../document/collections.js";
import { count, firstFew } from "../document/wording.js";
import { isDraft } from "../fixes/fix.js";
import { fixesOf, isDrift, patchOf, type PageResult } from "../review/result.js";
import { averageOf, labelOf } from "../review/scores.js";
import { caveats, fixDiff } from "./comment.js";
import {
  applyCommand,
  criticalRemark,
  describeUsage,
  metricName,
  MODEL_OFF,
  placeNames,
  SEVERITY,
  troublesOf,
  WITH_ACCESS,
} from "./labels.js";
import { bullets, code, fitted, folded, inert, link, paragraphs, table } from "./prose.js";
import { groupCopies, verdictOf, type Copies, type ListedFinding, type SummaryView } from "./summary-view.js";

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
    .filter(({ state }) => state !== "rejected")
    .sort((a, b) => worstFirst(a.finding, b.finding));
  const rejected = view.entries.filter(({ state }) => state === "rejected");
  const fixable = open.filter(({ finding }) => finding.fix);
  // A drift finding's page is mostly outside the diff, so this is where people see its fix.
  const drifted = groupCopies(fixable.filter(({ finding }) => isDrift(finding)));
  const withDiff = drifted.slice(0, step.diffs === "none" ? 0 : UNFOLDED);
  const isLastOfFix = (copies: Copies): boolean =>
    withDiff.findLast(([{ finding }]) => finding.fix === copies[0].finding.fix) === copies;
  const shown = new Set(withDiff.flat());
  const listed = open.filter((entry) => !shown.has(entry));
  const foldedFixes = fixable.filter((entry) => !shown.has(entry));
  const lines = findingLines(listed, view, step);
  const scores = scoreTable(view, step.rows);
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
    ...withDiff.map((copies) =>
      paragraphs(...findingLines(copies, view, step), isLastOfFix(copies) && fixOf(copies)),
    ),
    troubles(view, step),
    isClean ? section("Scores and cost", paragraphs(scores, cost)) : scores,
    directives.length > 0 &&
      `This pull request adds ignore directives, so some text was not reviewed:\n${bullets(directives, step.rows)}`,
    step.changelog && section("Changelog", changelog(view, foldedFixes)),
    section("Diffs", diffs(foldedFixes, step)),
    section("Rejected", bullets(findingLines(rejected, view, step), step.rows)),
    translationsLine(view, step),
    view.modelOff && MODEL_OFF,
    ...view.notices.map((notice) => inert(notice)),
    `<sub>At commit ${view.commit.slice(0, 7)}.${cost && !isClean ? ` ${cost}` : ""}</sub>`,
  );
}

function nextStep(fixable: readonly ListedFinding[]): string {
  if (fixable.length === 0) return "";
  const isSuggested = ({ url, checked, finding }: ListedFinding): boolean =>
    Boolean(url) && checked.change !== "none" && patchOf(finding) !== null;
  const commit = fixable.some(isSuggested) ? "Commit the suggestions that you agree with. " : "";
  const command = applyCommand(fixesOf(fixable.map(({ finding }) => finding)));
  return `\n\n${commit}${WITH_ACCESS} take all the fixes with ${command}. For more, see \`/docmend help\`.`;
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
  return groupCopies(entries).map(([first, ...copies]) => {
    const places = copies.map((copy) => `${whereIs(copy)} \`${copy.id}\``);
    const same = copies.length > 0 ? ` · The same in ${firstFew(places, step.rows)}` : "";
    return findingLine(first, view, step) + same;
  });
}

function whereIs({ path, finding, url }: ListedFinding): string {
  const where = code(`${path}:${finding.line}`);
  return url ? link(where, url) : where;
}

function findingLine(entry: ListedFinding, { config }: SummaryView, step: Step): string {
  const { id, finding, rejection } = entry;
  const threshold = config.fail_on !== "never" ? "fail_on" : config.min_score > 0 && "min_score";
  const [source] = finding.sources;
  const remarks = [
    !finding.fix && !entry.url && source && `see ${link(code(source.label), source.url)}`,
    isDraft(finding.fix ?? []) && "a draft",
    !finding.vetted && "unchecked, as the resolver failed",
    rejection?.by && `rejected by ${code(rejection.by)}`,
    rejection?.learned && `rejected earlier${rejection.learned.id && `, as ${code(rejection.learned.id)}`}`,
    rejection?.binding === false && threshold && `still counts toward \`${threshold}\``,
  ].filter(Boolean);
  const tail = remarks.length > 0 ? ` (${remarks.join("; ")})` : "";
  return `${SEVERITY[finding.severity].icon} ${whereIs(entry)} ${inert(finding.problems.join(" "), step.prose)} · \`${id}\`${tail}`;
}

/** Scores by page and metric. Past `maxRows`, the lowest averages are the ones shown. Empty when nothing has a score. */
function scoreTable({ results, metrics }: SummaryView, maxRows: number): string {
  const scored = results.filter(({ scores, failures }) => Object.keys(scores).length + failures.length > 0);
  const others = scored.flatMap(({ scores }) => Object.keys(scores));
  const ids = [...new Set([...metrics.map(({ id }) => id), ...others])];
  const lowestFirst = (a: PageResult, b: PageResult): number =>
    (averageOf(a.scores) ?? -1) - (averageOf(b.scores) ?? -1);
  const shown = scored.length > maxRows ? scored.toSorted(lowestFirst).slice(0, maxRows) : scored;

  const rows = shown.map(({ path, status, scores, failures, notApplicable, findings }) => {
    const average = averageOf(scores);
    const score = (id: string): string => {
      if (Object.hasOwn(scores, id)) return String(scores[id]);
      if (failures.some(({ metric }) => metric === id)) return "failed";
      return notApplicable.includes(id) ? "n/a" : "–";
    };
    const remarks = criticalRemark({ findings }) + (status === "reviewed" ? "" : " (incomplete)");
    const overall = average === null ? "–" : `**${average}** ${labelOf(average)}${remarks}`;
    return [code(path), ...ids.map(score), overall];
  });
  const header = ["Page", ...ids.map((id) => inert(metricName(metrics, id), 60)), "Average"];
  const alignment = [":--", ...ids.map(() => "--:"), ":--"];
  const rest = scored.length - shown.length;
  const more = rest > 0 && `And ${count(rest, "page")} that score as high or higher.`;
  return paragraphs(table(header, rows, alignment), more);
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
  return [...groupCopies(fixable).map(([first]) => `- ${changeLine(first)}`), ...remarks].join("\n");
}

export function changeLine({ id, path, finding }: ListedFinding): string {
  return `${code(`${path}:${finding.line}`)} \`${id}\` ${inert(finding.remedy)} **Why:** ${inert(finding.problems.join(" "))}`;
}

function diffs(fixable: readonly ListedFinding[], step: Step): string {
  const shown = fixable.filter(({ url }) => step.diffs === "all" || (step.diffs === "unposted" && !url));
  const placesOf = (copies: Copies): string =>
    copies.map(({ path, finding }) => code(`${path}:${finding.line}`)).join(", ");
  return paragraphs(...groupCopies(shown).map((copies) => `${placesOf(copies)} · ${fixOf(copies)}`));
}

/** The command that takes the fix in all its copies, and its diff. */
function fixOf(copies: Copies): string {
  const [{ finding }] = copies;
  const command = `\`/docmend apply ${copies.map(({ id }) => id).join(" ")}\``;
  return paragraphs(command, fixDiff(finding, 8000), caveats(finding));
}

/** Translators own their pages, so this one folded line is all that the pull request says of them. */
function translationsLine({ lagging, translations }: SummaryView, step: Step): string {
  const fixable = translations.filter(({ finding }) => finding.fix);
  const pages = lagging.map(({ path, lags, remark = "" }) => {
    const unfixed = translations
      .filter((entry) => entry.path === path && !entry.finding.fix)
      .map(
        ({ finding: { line, refused, problems } }) =>
          `Line ${line} has no fix: ${refused ? `it ${refused}.` : problems.join(" ")}`,
      );
    const places = firstFew(placeNames(path, lags).map(code), step.rows);
    return `${places} ${inert([remark, ...unfixed].join(" "), step.prose * 3)}`.trim();
  });
  const offer = `${WITH_ACCESS} take ${count(fixable.length, "fix", "fixes")} with \`/docmend apply translations\`.`;
  const body = paragraphs(bullets(pages, step.rows), fixable.length > 0 && offer, diffs(fixable, step));
  return section(`${count(pages.length, "translation lags", "translations lag")} behind`, body);
}

function section(title: string, body: string): string {
  return body && folded(title, body);
}
