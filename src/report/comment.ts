// The comments of a review: one for a finding, or one for all the findings that a changed line of code causes.
import type { LineRange } from "../document/changes.js";
import { firstThatFit } from "../document/collections.js";
import { count, firstFew } from "../document/wording.js";
import { blockOf, type StoredPage } from "../document/index-page.js";
import type { Citation, CodeLine } from "../evidence/code/excerpt.js";
import { isDraft } from "../fixes/fix.js";
import { fixesOf, isMissing, patchOf, type Advice, type Finding } from "../review/result.js";
import { diffsOf } from "./diffs.js";
import { saidBy, SEVERITY, WITH_ACCESS, type Names } from "./labels.js";
import { code, inert, link, paragraphs, quotation } from "./prose.js";
import { commentLine, suggestionFor, type Suggestion } from "./suggestions.js";

const MAX_PROBLEMS = 6;
/** The characters that one page of a fix is given at least. */
const LEAST_DIFF = 1000;
/** GitHub takes 65,536 characters in a comment. */
const MAX_DIFFS = 40_000;
const MAX_FINDINGS_TEXT = 55_000;

/** A comment of a review, on lines `start` to `end` of the new file. */
export interface InlineComment extends LineRange {
  path: string;
  body: string;
  /** The lines are removed ones, numbered as in the old file. */
  removed?: boolean;
}

export interface Cause {
  path: string;
  line: CodeLine;
}

interface Named {
  id: string;
  finding: Finding;
}

interface CommentOptions {
  /** The comment's hidden first line. */
  marker: string;
  id: string;
  metrics: Names;
  /** On a fork's pull request, a command typed in a thread can't write. */
  fork: boolean;
}

/** A finding's comment on its block: with a suggestion if its fix can be one. Null if no line takes a comment. */
export function commentOnBlock(
  page: StoredPage,
  hunks: readonly LineRange[],
  finding: Finding,
  options: CommentOptions,
): InlineComment | null {
  const [block, patch] = [blockOf(page, finding.blockId), patchOf(finding)];
  if (!block) return null;
  const { id } = options;
  const comment = ({ start, end }: LineRange, remedy: string): InlineComment => {
    const body = bodyOf([{ id, finding }], options, describe(finding), remedy, caveats(finding));
    return { path: page.path, start, end, body };
  };
  const suggestion = patch === null ? null : suggestionFor(page, block, patch, hunks);
  if (suggestion) return comment(suggestion, suggestionBlock(suggestion));

  const line = commentLine(block, finding.line, hunks);
  if (line === null) return null;
  const why = patch === null ? "These edits go in together." : "GitHub can't take this as a suggestion.";
  const howToTake = `${why} ${WITH_ACCESS} take the fix with \`/docmend apply ${id}\`.`;
  const remedy = finding.fix ? paragraphs(fixDiff(finding), howToTake) : inert(finding.remedy);
  return comment({ start: line, end: line }, remedy);
}

/** One comment on a changed line of code, with all that it asks of the docs and the command that does it. */
export function commentOnCause(
  { path, line }: Cause,
  all: readonly Named[],
  options: CommentOptions,
): InlineComment {
  const findings = all.map(({ finding }) => finding);
  const fixes = fixesOf(findings);
  const placeOf = (finding: Finding): string => code(`${finding.path}:${finding.line}`);
  const placesOf = (some: Finding[]): string => firstFew(some.map(placeOf), MAX_PROBLEMS);
  const missing = placesOf(findings.filter(isMissing));
  const stale = placesOf(findings.filter((finding) => !isMissing(finding)));
  const lead = [
    stale && `makes ${stale} out of date`,
    missing && `adds something that belongs at ${missing}`,
  ];
  const parts = all.map(({ id, finding }) => {
    const said = describe(finding) + (all.length > 1 ? ` · ${placeOf(finding)} \`${id}\`` : "");
    // A fix or a source that findings share stands under the last of them.
    const isLast = findings.findLast(({ fix }) => fix === finding.fix) === finding;
    const diff = isLast && fixDiff(finding, Math.max(LEAST_DIFF, MAX_DIFFS / fixes.length));
    const citesLast = ({ url }: Citation): boolean =>
      findings.findLast(({ sources }) => sources.some((source) => source.url === url)) === finding;
    const sources = finding.sources.filter(citesLast);
    return paragraphs(said, finding.fix ? diff : inert(finding.remedy), caveats({ ...finding, sources }));
  });
  const shown = firstThatFit(parts, MAX_FINDINGS_TEXT, (part) => part.length);
  const what = fixes.length > 1 ? "these fixes" : fixes.some(isDraft) ? "this draft" : "this fix";
  const ids = all.flatMap(({ id, finding }) => (finding.fix ? id : [])).join(" ");
  const body = bodyOf(
    all,
    options,
    `This change ${lead.filter(Boolean).join(", and ")}.`,
    ...shown,
    shown.length < all.length && `And ${all.length - shown.length} more, in the summary.`,
    ids && `${WITH_ACCESS} take ${what} with \`/docmend apply ${ids}\`.`,
  );
  return { path, start: line.number, end: line.number, removed: line.mark === "-", body };
}

function bodyOf(all: readonly Named[], options: CommentOptions, ...parts: (string | false)[]): string {
  const { marker, id, metrics, fork } = options;
  const ids = all.map((one) => one.id).join(" ");
  const commands = fork
    ? `In the conversation: \`/docmend reject ${ids}\`, or with write access \`/docmend revise ${id} <wish>\``
    : "Resolve to reject, or with write access reply `/docmend revise <wish>`";
  const names = saidBy(metrics, { metrics: [...new Set(all.flatMap(({ finding }) => finding.metrics))] });
  return `${marker}\n${paragraphs(...parts, `<sub>${inert(names, 300)} · \`${ids}\` · ${commands}</sub>`)}`;
}

/** The severity, and what is wrong. */
export function describe({ severity, problems }: Pick<Advice, "severity" | "problems">): string {
  const { icon, name } = SEVERITY[severity];
  const lines = problems.slice(0, MAX_PROBLEMS).map((problem) => inert(problem));
  if (problems.length > MAX_PROBLEMS) {
    lines.push(`And ${problems.length - MAX_PROBLEMS} more, in the JSON report.`);
  }
  if (lines.length <= 1) return `${icon} **${name}:** ${lines.join("")}`;
  return `${icon} **${name}:**\n${lines.map((line) => `- ${line}`).join("\n")}`;
}

/** The payload is committed as it stands, so nothing in it is ever altered. */
export function suggestionBlock({ lines }: Suggestion): string {
  return ["```suggestion", ...lines, "```"].join("\n");
}

/** The diff of a finding's fix, in about `max` characters. Unless the fix is a patch, each page is named. */
export function fixDiff(finding: Finding, max = 20_000): string {
  const pages = diffsOf(finding);
  const shown = pages.slice(0, Math.ceil(max / LEAST_DIFF));
  const diffs = shown.map(({ path, line, rows }) =>
    paragraphs(line !== null && code(`${path}:${line}`), diffBlock(rows.join("\n"), max / shown.length)),
  );
  const rest = pages.length - shown.length;
  if (rest > 0) diffs.push(`It edits ${count(rest, "more page")}. The JSON report holds all of it.`);
  return paragraphs(...diffs);
}

function diffBlock(rows: string, max: number): string {
  if (rows.length <= max) return quotation(rows, "diff");
  return `${quotation(rows.slice(0, max).replace(/\p{Cs}$/u, ""), "diff")}\n\nThe diff is cut short here. The JSON report holds all of it.`;
}

export function caveats(advice: Pick<Advice, "sources" | "unverified" | "refused">): string {
  const { sources, unverified, refused } = advice;
  const cited = sources
    .slice(0, 5)
    .map(({ label, url }) => link(/^\S+$/.test(label) ? code(label) : inert(label, 100), url));
  const addresses = unverified.slice(0, 5).map(code).join(", ") + (unverified.length > 5 ? " and more" : "");
  return paragraphs(
    refused && `No fix is offered: it ${inert(refused)}.`,
    cited.length > 0 && `Source: ${cited.join(", ")}`,
    unverified.length > 0 && `⚠️ Unverified link, in neither the page nor the evidence: ${addresses}`,
  );
}
