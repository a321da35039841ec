// One finding as a comment of a review.
import type { LineRange } from "../document/changes.js";
import { count } from "../document/groups.js";
import { blockOf, type StoredPage } from "../document/index-page.js";
import type { CodeChange } from "../evidence/code/change.js";
import { patchOf, type Advice, type Finding } from "../review/result.js";
import { diffsOf } from "./diffs.js";
import { saidBy, SEVERITY, WITH_ACCESS, type Names } from "./labels.js";
import { code, inert, link, paragraphs, quotation } from "./prose.js";
import { commentLine, suggestionFor, type Suggestion } from "./suggestions.js";

const MAX_PROBLEMS = 6;
/** The characters that one page of a fix is given at least. */
const LEAST_DIFF = 1000;

/** A comment of a review, on lines `start` to `end` of the new file. */
export interface InlineComment extends LineRange {
  path: string;
  body: string;
  /** The lines are removed ones, numbered as in the old file. */
  removed?: boolean;
}

export interface CommentOptions {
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
  const [{ path }, block, patch] = [page, blockOf(page, finding.blockId), patchOf(finding)];
  if (!block) return null;
  const suggestion = patch === null ? null : suggestionFor(page, block, patch, hunks);
  if (suggestion) {
    const { start, end } = suggestion;
    return {
      path,
      start,
      end,
      body: bodyOf(finding, options, describe(finding), suggestionBlock(suggestion)),
    };
  }

  const line = commentLine(block, finding.line, hunks);
  if (line === null) return null;
  const why = patch === null ? "These edits go in together." : "GitHub can't take this as a suggestion.";
  const remedy = remedyOf(
    finding,
    `${why} ${WITH_ACCESS} take the fix with \`/docmend apply ${options.id}\`.`,
  );
  return { path, start: line, end: line, body: bodyOf(finding, options, describe(finding), remedy) };
}

/** For a block outside the diff: a comment on the changed line of code that made it false, if that is known. */
export function commentOnCause(
  finding: Finding,
  causes: CodeChange["causes"] | undefined,
  options: CommentOptions,
): InlineComment | null {
  const [cause, ...others] = (finding.causes ?? []).flatMap((one) => causes?.get(one) ?? []);
  const isKnown = cause && (others.length === 0 || finding.sources.length > 0);
  // GitHub takes a comment only on a line of the patch that it gave.
  if (!isKnown || cause.file.patch === undefined || cause.line.number === 0) return null;
  const { number, mark } = cause.line;
  const lead = `This change makes ${code(`${finding.path}:${finding.line}`)} out of date.`;
  const remedy = remedyOf(finding, `${WITH_ACCESS} take this fix with \`/docmend apply ${options.id}\`.`);
  const body = bodyOf(finding, options, lead, describe(finding), remedy);
  return { path: cause.file.path, start: number, end: number, removed: mark === "-", body };
}

const remedyOf = (finding: Finding, howToTake: string): string =>
  finding.fix ? paragraphs(fixDiff(finding), howToTake) : inert(finding.remedy);

function bodyOf(finding: Finding, { marker, id, metrics, fork }: CommentOptions, ...parts: string[]): string {
  const commands = fork
    ? `In the conversation: \`/docmend reject ${id}\`, or with write access \`/docmend revise ${id} <wish>\``
    : "Resolve to reject, or with write access reply `/docmend revise <wish>`";
  const footer = `<sub>${inert(saidBy(metrics, finding), 300)} · \`${id}\` · ${commands}</sub>`;
  return `${marker}\n${paragraphs(...parts, caveats(finding), footer)}`;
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
