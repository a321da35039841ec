// This folder turns results into text, and does no I/O. One finding, "`gide.md` does not exist", becomes
//
//   on a pull request   a comment with a suggestion (comment.ts), and a line of the summary (summary.ts)
//   in a terminal       `index.md:3 warning`, with a diff below it (terminal.ts)
//   for programs        an entry of the JSON report (json.ts), or a SARIF result (sarif.ts)
//
// This file plans a pull request's review: which findings get a comment, and which threads are over.
import { atLeast, worstFirst } from "../config/schema.js";
import { digest } from "../document/digest.js";
import { groupBy, tally } from "../document/collections.js";
import { count } from "../document/wording.js";
import type { CodeChange } from "../evidence/code/change.js";
import { afterEvent, findingsOfThread, readFindingMarker, threadMarker } from "../memory/finding.js";
import { writeMarker } from "../memory/marker.js";
import { mapFindings, statesIn, type Memory } from "../memory/pull-request/memory.js";
import type { Thread } from "../memory/pull-request/ports.js";
import type { Threads } from "../memory/pull-request/threads.js";
import type { TrackedFinding, Update } from "../memory/pull-request/update.js";
import { isTranslation, type Finding } from "../review/result.js";
import type { Setup } from "../review/setup.js";
import { commentOnBlock, commentOnCause, type Cause, type InlineComment } from "./comment.js";
import { groupCopies } from "./summary-view.js";

export interface ReviewPlan {
  body: string;
  comments: InlineComment[];
  /** What to remember before the review is posted, and after. */
  memoryBefore: Memory;
  memoryAfter: Memory;
}

/** Picks the findings that get an inline comment, the worst first. `only` names them outright. */
export function planReview(
  { config, metrics }: Setup,
  pull: { head: { sha: string }; fork: boolean; causes?: CodeChange["causes"] },
  update: Update,
  threads: Threads,
  only?: ReadonlySet<string>,
): ReviewPlan {
  const fresh = update.entries
    .filter(({ finding }) => !isTranslation(finding))
    .filter(({ state, finding }) => state === "new" && finding.vetted)
    .filter(({ id }) => only?.has(id) ?? true)
    .sort((a, b) => worstFirst(a.finding, b.finding));
  const worst = fresh.filter(({ finding }) => only ?? atLeast(finding.severity, config.min_severity));
  const unposted = fresh.filter(({ stored }) => threads.of(stored).length === 0);
  const byCause = groupByCause(unposted, pull.causes);
  // A copy gets a comment only once every distinct finding has one.
  const groups = groupCopies(worst);
  const due = [...groups.map(([first]) => first), ...groups.flatMap((group) => group.slice(1))];

  const comments: InlineComment[] = [];
  const posting = new Set<string>();
  for (const entry of due) {
    const { id, stored, finding, checked } = entry;
    const isFull = !only && comments.length >= config.max_comments;
    if (!checked.page || isFull || posting.has(id) || threads.of(stored).length > 0) continue;
    const { cause, all } = byCause.find((group) => group.all.includes(entry)) ?? { all: [entry] };
    const options = { marker: threadMarker(all.map((one) => one.stored)), id, metrics, fork: pull.fork };
    const onBlock = commentOnBlock(checked.page, checked.diff.hunks, finding, options);
    // A cause's only fix is best offered as a suggestion, where it can be one.
    const comment =
      !cause || (all.length === 1 && isSuggestion(onBlock)) ? onBlock : commentOnCause(cause, all, options);
    if (!comment) continue;
    comments.push(comment);
    for (const one of all) posting.add(one.id);
  }

  // A finding that gets no comment is shown already, in the summary.
  const inSummary = new Set(due.map(({ id }) => id).filter((id) => !posting.has(id)));
  const shown = (memory: Memory, ids: ReadonlySet<string>): Memory =>
    mapFindings(memory, (finding) => (ids.has(finding.id) ? afterEvent("show", finding) : finding));
  const memoryBefore = shown(update.memory, inSummary);
  const data = digest(JSON.stringify([pull.head.sha, comments]));
  const marker = writeMarker({ kind: "review", version: 1, data });
  const suggests = comments.some(isSuggestion);
  const body = `${marker}\ndocmend has ${count(posting.size, "new finding")}. ${suggests ? "Commit the suggestions" : "Take the fixes"} that you agree with, and resolve the rest.`;
  return { body, comments, memoryBefore, memoryAfter: shown(memoryBefore, posting) };
}

const isSuggestion = (comment: InlineComment | null): boolean =>
  comment?.body.includes("```suggestion") ?? false;

/** Each cause with all its findings. Those that share a fix go together, whichever line they cite. */
function groupByCause(
  entries: readonly TrackedFinding[],
  causes: CodeChange["causes"] | undefined,
): { cause?: Cause; all: TrackedFinding[] }[] {
  const cited = entries.map(({ finding }) => finding).filter((finding) => causeOf(finding, causes));
  const caused = entries.flatMap((entry) => {
    const { finding } = entry;
    const first = cited.find((other) => other === finding || (other.fix && other.fix === finding.fix));
    const cause = first && causeOf(first, causes);
    return cause ? { entry, cause } : [];
  });
  // The lines of something that is removed are one cause. So are a line and the one that replaces it.
  const runs = tally([...(causes?.values() ?? [])].map(({ line }) => `${line.mark}${line.run ?? ""}`));
  const isSwap = (run = ""): boolean => runs.get(`-${run}`) === 1 && runs.get(`+${run}`) === 1;
  const groups = groupBy(
    caused,
    ({ cause: { line } }) => (line.mark === "-" || isSwap(line.run) ? line.run : line.cause) ?? "",
  );
  return [...groups.values()].map((own) => ({ cause: own[0]?.cause, all: own.map(({ entry }) => entry) }));
}

/** The changed line of code that a finding rests on, if that is known and takes a comment. */
function causeOf(finding: Finding, causes: CodeChange["causes"] | undefined): Cause | undefined {
  const [cause, ...others] = (finding.causes ?? []).flatMap((one) => causes?.get(one) ?? []);
  const isKnown = cause && (others.length === 0 || finding.sources.length > 0);
  // GitHub takes a comment only on a line of the patch that it gave.
  if (!isKnown || cause.file.patch === undefined || cause.line.number === 0) return undefined;
  return { path: cause.file.path, line: cause.line };
}

/** Open threads that have nothing left to say, each with the body that marks it where it can't be resolved. */
export function threadsToClose(
  { all }: Threads,
  { memory, entries }: Update,
): { thread: Thread; marked: string }[] {
  const states = statesIn(memory);
  const byId = new Map(entries.map(({ id, stored }) => [id, stored]));
  return all.flatMap((thread) => {
    if (thread.resolved || readFindingMarker(thread.body)?.closed !== false) return [];
    const findings = findingsOfThread(thread.body);
    const notes = findings.map(({ id, revision }) => {
      const stored = byId.get(id);
      return [
        states.get(id) === "fixed" && "✅ **Fixed.**",
        states.get(id) === "gone" && "☑️ **No longer applies.**",
        stored && stored.revision > revision && "☑️ **Replaced by a newer suggestion.**",
        stored?.rejection?.binding && "☑️ **Rejected.**",
      ].find(Boolean);
    });
    if (!notes.every(Boolean)) return [];
    const text = thread.body.slice(thread.body.indexOf("\n") + 1);
    return { thread, marked: `${threadMarker(findings, true)}\n${[...new Set(notes)].join(" ")}\n\n${text}` };
  });
}
