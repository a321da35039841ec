// This folder turns results into text, and does no I/O. One finding, "`gide.md` does not exist", becomes
//
//   on a pull request   a comment with a suggestion (comment.ts), and a line of the summary (summary.ts)
//   in a terminal       `index.md:3 warning`, with a diff below it (terminal.ts)
//   for programs        an entry of the JSON report (json.ts), or a SARIF result (sarif.ts)
//
// This file plans a pull request's review: which findings get a comment, and which threads are over.
import { atLeast, worstFirst } from "../config/schema.js";
import { digest } from "../document/digest.js";
import { count } from "../document/groups.js";
import type { CodeChange } from "../evidence/code/change.js";
import { findingMarker, readFindingMarker } from "../memory/finding-marker.js";
import { writeMarker } from "../memory/marker.js";
import { after, stateNow } from "../memory/pull-request/life.js";
import { mapFindings, statesIn, type Memory } from "../memory/pull-request/memory.js";
import type { Thread } from "../memory/pull-request/ports.js";
import type { Threads } from "../memory/pull-request/threads.js";
import type { Update } from "../memory/pull-request/update.js";
import type { Setup } from "../review/setup.js";
import { commentOnBlock, commentOnCause, type InlineComment } from "./comment.js";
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
  const worst = update.entries
    .filter(({ stored, finding }) => stateNow(stored, threads) === "new" && finding.vetted)
    .filter(({ id, finding }) => only?.has(id) ?? atLeast(finding.severity, config.min_severity))
    .sort((a, b) => worstFirst(a.finding, b.finding));
  // A copy gets a comment only once every distinct finding has one.
  const groups = groupCopies(worst);
  const due = [...groups.map(([first]) => first), ...groups.flatMap((group) => group.slice(1))];

  const comments: InlineComment[] = [];
  const posting = new Set<string>();
  for (const { id, stored, finding, checked } of due) {
    const isFull = !only && comments.length >= config.max_comments;
    if (!checked.page || isFull || threads.of(stored).length > 0) continue;
    const options = { marker: findingMarker(id, stored.revision), id, metrics, fork: pull.fork };
    const comment =
      commentOnBlock(checked.page, checked.diff.hunks, finding, options) ??
      commentOnCause(finding, pull.causes, options);
    if (!comment) continue;
    comments.push(comment);
    posting.add(id);
  }

  // A finding that gets no comment is shown already, in the summary.
  const inSummary = new Set(due.map(({ id }) => id).filter((id) => !posting.has(id)));
  const shown = (memory: Memory, ids: ReadonlySet<string>): Memory =>
    mapFindings(memory, (finding) => (ids.has(finding.id) ? after("show", finding) : finding));
  const memoryBefore = shown(update.memory, inSummary);
  const data = digest(JSON.stringify([pull.head.sha, comments]));
  const marker = writeMarker({ kind: "review", version: 1, data });
  const suggests = comments.some(({ body }) => body.includes("```suggestion"));
  const body = `${marker}\ndocmend has ${count(posting.size, "new finding")}. ${suggests ? "Commit the suggestions" : "Take the fixes"} that you agree with, and resolve the rest.`;
  return { body, comments, memoryBefore, memoryAfter: shown(memoryBefore, posting) };
}

/** Open threads that have nothing left to say, each with the body that marks it where it can't be resolved. */
export function threadsToClose(
  { all }: Threads,
  { memory, entries }: Update,
): { thread: Thread; marked: string }[] {
  const states = statesIn(memory);
  const byId = new Map(entries.map(({ id, stored }) => [id, stored]));
  return all.flatMap((thread) => {
    const marker = readFindingMarker(thread.body);
    if (!marker || marker.closed || thread.resolved) return [];
    const stored = byId.get(marker.id);
    const note = [
      states.get(marker.id) === "fixed" && "✅ **Fixed.**",
      states.get(marker.id) === "gone" && "☑️ **No longer applies.**",
      stored && stored.revision > marker.revision && "☑️ **Replaced by a newer suggestion.**",
      stored?.rejection?.binding && "☑️ **Rejected.**",
    ].find(Boolean);
    if (!note) return [];
    const text = thread.body.slice(thread.body.indexOf("\n") + 1);
    return { thread, marked: `${findingMarker(marker.id, marker.revision, true)}\n${note}\n\n${text}` };
  });
}
