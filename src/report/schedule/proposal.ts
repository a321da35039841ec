// A proposal's words: its title, its commit, its body, and the comment on each change that says how to reject it.
// Each function takes the records of the proposal's pages, with only the findings that it holds.
import type { Config } from "../../config/schema.js";
import { parseDiff } from "../../document/changes.js";
import { count, firstFew } from "../../document/wording.js";
import { lineEdits } from "../../document/lines.js";
import { isDraft } from "../../fixes/fix.js";
import { knownBlocks } from "../../memory/blocks.js";
import { threadMarker } from "../../memory/finding.js";
import { fatesOf, isMade, traceKey, type PageAt } from "../../memory/kept-fix.js";
import { pathsOf, proposalMarker } from "../../memory/schedule/changes.js";
import type { PageFinding, PageState } from "../../memory/schedule/state.js";
import type { ChangedFile } from "../../repository/ports.js";
import { averageOf } from "../../review/scores.js";
import { caveats, describe, suggestionBlock, type InlineComment } from "../comment.js";
import { metricName, MODEL_OFF, saidBy, SEVERITY, type Names } from "../labels.js";
import { bullets, code, fitted, inert, paragraphs, table } from "../prose.js";
import { commentLine, suggestionFor } from "../suggestions.js";
import { reasonText, scoreText, type LinkedSchedule } from "./parts.js";

const MAX_TITLE_PATH = 120;

const HOW_TO_DECIDE = [
  "- **Accept all:** merge.",
  "- **Reject one:** commit the suggestion in its comment, which restores the original, or comment `/docmend reject ID`.",
  "- **Reject all:** close. A rejected block is not proposed again while it stays the same.",
].join("\n");

const changesOf = (pages: readonly PageState[]): PageFinding[] => pages.flatMap(({ findings }) => findings);

export const namePages = (pages: readonly PageState[]): string =>
  pages.length === 1 ? (pages[0]?.path ?? "") : count(pages.length, "page");

export const prefixed = ({ sweep }: Config, title: string): string =>
  `${sweep.title_prefix.trim()} ${title}`.trimStart();

/** Also the commit's subject. It holds no model text, since a commit message can't be made inert by Markdown. */
export function proposalTitle(pages: readonly PageState[], config: Config): string {
  const name = namePages(pages);
  const short =
    name.length > MAX_TITLE_PATH ? `…${name.slice(-MAX_TITLE_PATH).replace(/^\p{Cs}/u, "")}` : name;
  return prefixed(config, `Update ${pages.length === 1 ? code(short) : short}`);
}

export function commitMessage(pages: readonly PageState[], config: Config): string {
  const blocks = new Set(changesOf(pages).flatMap(({ traces }) => traces.map(traceKey)));
  return `${proposalTitle(pages, config)}\n\nA scheduled docmend review changed ${count(blocks.size, "block")}.`;
}

/** The pull request's body, or with `part` 1 the review that stands in for it. */
export function proposalBody(
  pages: readonly PageState[],
  { setup, modelReview }: LinkedSchedule,
  part = 0,
): string {
  const marker = proposalMarker(changesOf(pages), part);
  return fitted([600, 150, 0], (length) => {
    const sections = pages.map((known) => describePage(known, setup.metrics, length));
    return `${marker}\n${paragraphs(!modelReview && MODEL_OFF, ...sections, HOW_TO_DECIDE)}`;
  });
}

export const reviewBody = (pages: readonly PageState[], part: number): string =>
  `${proposalMarker(changesOf(pages), part)}\nEach comment says why a block was changed, and how to restore it.`;

/** What sets a fix apart from new text for its own block. */
function reachOf(path: string, { advice, traces }: PageFinding): string {
  const others = pathsOf([{ traces }]).filter((other) => other !== path);
  const draft = isDraft(advice.fix ?? []) ? "**Draft:** it adds or removes text. " : "";
  return draft + (others.length > 0 ? `It also edits ${firstFew(others.map(code), 3)}. ` : "");
}

/** `length` bounds each piece of a model's prose. At 0 all of it is left to the comments. */
function describePage({ path, basis, findings }: PageState, metrics: Names, length: number): string {
  const heading = `### ${code(path)}: ${count(findings.length, "change")}`;
  const idOf = ({ id, advice }: PageFinding): string =>
    code(id) + (isDraft(advice.fix ?? []) ? " (draft)" : "");
  if (!basis || length === 0) return paragraphs(heading, findings.map(idOf).join(", "));
  const { reasons, scores, summaries, remarks, incomplete } = basis;
  const prose = (text = ""): string => inert(text, length);
  const scoreRows = Object.entries(scores).map(([id, score]) => [
    inert(metricName(metrics, id), 80),
    String(score),
    prose(summaries[id]),
  ]);
  const changeRows = findings.map((finding) => {
    const { severity, remedy, problems } = finding.advice;
    const { icon, name } = SEVERITY[severity];
    return [
      code(finding.id),
      `${icon} ${name}`,
      reachOf(path, finding) + prose(remedy),
      prose(problems.join(" ")),
    ];
  });
  return paragraphs(
    heading,
    reasons.length > 0 && `**Why it was due**\n${bullets(reasons.map((reason) => reasonText(reason, true)))}`,
    incomplete !== null && `⚠️ The page stays due. ${inert(incomplete)}`,
    basis.modelReview && `**Score before these changes:** ${scoreText(averageOf(scores))}`,
    table(["Metric", "Score", "Summary"], scoreRows),
    table(["ID", "Severity", "What", "Why"], changeRows),
    caveats({ sources: [], unverified: [...new Set(findings.flatMap(({ advice }) => advice.unverified))] }),
    bullets(remarks.map(prose)),
  );
}

/** A comment on each change that GitHub's diff shows. `files` is that diff. */
export function changeComments(
  { pages, original, current }: { pages: readonly PageState[]; original: PageAt; current: PageAt },
  files: readonly ChangedFile[],
  metrics: Names,
): InlineComment[] {
  const fateOf = fatesOf(
    changesOf(pages).flatMap(({ traces }) => traces),
    current,
  );
  const commentOn = (own: string, finding: PageFinding): InlineComment | [] => {
    const { id, advice, traces } = finding;
    const written = traces
      .flatMap((trace) => [fateOf(trace)].filter(isMade).map((blocks) => ({ trace, block: blocks.at(-1) })))
      .filter(({ block }) => block);
    const { trace, block } = written.find((one) => one.trace.block === finding.block) ?? written[0] ?? {};
    const page = trace && current(trace.path);
    if (!trace || !block || !page) return [];
    const { path } = page;
    const { hunks } = parseDiff(files.find((file) => file.path === path)?.patch ?? "");
    const names = inert(saidBy(metrics, advice), 300);
    const body = (...how: string[]): string =>
      `${threadMarker([{ id, revision: 0 }])}\n${paragraphs(describe(advice), reachOf(own, finding), caveats(advice), ...how, `<sub>${names} · ${code(id)}</sub>`)}`;

    // A suggestion undoes one block's edit, so it is offered only where that is the whole fix.
    const was = traces.length === 1 && trace.after.length === 1 && knownBlocks(original(path)).find(trace);
    const suggestion = was && suggestionFor(page, block, was.text, hunks);
    if (suggestion) {
      const how = "To reject this change, commit the suggestion. It restores the original.";
      return {
        path,
        start: suggestion.start,
        end: suggestion.end,
        body: body(how, suggestionBlock(suggestion)),
      };
    }
    const firstEdit = was ? lineEdits(block.text.split("\n"), was.text.split("\n"))[0]?.start : 0;
    const line = commentLine(block, Math.min(block.startLine + (firstEdit ?? 0), block.endLine), hunks);
    const how = `No suggestion can undo this change. To restore the original, comment \`/docmend reject ${id}\`.`;
    return line === null ? [] : { path, start: line, end: line, body: body(how) };
  };
  return pages.flatMap(({ path, findings }) => findings.flatMap((finding) => commentOn(path, finding)));
}
