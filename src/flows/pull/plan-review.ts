import { atLeast, worstFirst } from "../../config/schema.js";
import { digest } from "../../document/digest.js";
import { findingComments, type InlineComment } from "../../report/comment.js";
import { findingMarker } from "../../report/finding-marker.js";
import { writeMarker } from "../../report/marker.js";
import { count } from "../../report/prose.js";
import type { Setup } from "../../review/setup.js";
import type { Pull, Thread } from "../ports.js";
import type { Ledger } from "./ledger.js";
import { mapFindings, type Memory } from "./memory.js";
import { threadsByFinding } from "./threads.js";

export interface ReviewPlan {
  body: string;
  comments: InlineComment[];
  /** What to remember before the review is posted, and after. */
  before: Memory;
  after: Memory;
}

/** Picks the findings that get an inline comment, the worst first. `only` names them outright. */
export function planReview(
  { config, metrics }: Setup,
  pull: Pull,
  ledger: Ledger,
  threads: readonly Thread[],
  only?: ReadonlySet<string>,
): ReviewPlan {
  const threadsOf = threadsByFinding(threads);
  const due = ledger.entries
    .filter(({ stored, rejection, finding }) => !stored.shown && !rejection && finding.vetted)
    .filter(({ id, finding }) => only?.has(id) ?? atLeast(finding.severity, config.min_severity))
    .sort((a, b) => worstFirst(a.finding, b.finding));

  const comments: InlineComment[] = [];
  /** By finding: the block's hashes once only some parts are committed. */
  const posting = new Map<string, string[]>();
  for (const { id, stored, finding, subject } of due) {
    const room = only ? Infinity : config.max_comments - comments.length;
    if (!subject.page || room === 0 || threadsOf(stored).length > 0) continue;
    const options = { marker: findingMarker(id, stored.revision), id, metrics, fork: pull.fork };
    const placed = findingComments(subject.page, subject.hunks, finding, options);
    if (placed.comments.length === 0 || placed.comments.length > room) continue;
    comments.push(...placed.comments);
    posting.set(id, placed.halfway.map(digest));
  }

  const dealtWith = new Set(due.map(({ id }) => id));
  const before = mapFindings(ledger.memory, (finding) => {
    const halfway = posting.get(finding.id);
    if (halfway) return { ...finding, halfway: [...new Set([...finding.halfway, ...halfway])] };
    return dealtWith.has(finding.id) ? { ...finding, shown: true } : finding;
  });
  const marker = writeMarker({
    kind: "review",
    version: 1,
    data: digest(JSON.stringify([pull.head.sha, comments])),
  });
  return {
    body: `${marker}\ndocmend has ${count(posting.size, "new finding")}. Commit the suggestions that you agree with, and resolve the rest.`,
    comments,
    before,
    after: mapFindings(before, (finding) =>
      posting.has(finding.id) ? { ...finding, shown: true } : finding,
    ),
  };
}
