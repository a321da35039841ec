import { digest } from "../../document/digest.js";
import { blockOf, type StoredPage } from "../../document/index-page.js";
import { findingId } from "../../report/finding-marker.js";
import { count } from "../../report/prose.js";
import type { Entry } from "../../report/summary-view.js";
import { addChecks } from "../../review/pipeline.js";
import { emptyResult, notesOf, type Finding, type Note, type PageResult } from "../../review/result.js";
import { combineScores } from "../../review/scores.js";
import { addsTo, chooseAdvice } from "./advice.js";
import type { PageMemory, Rejection, StoredFinding } from "./memory.js";
import { recall } from "./recall.js";
import { addRound, MAX_TRIES, waitingBlocks, type Fresh } from "./rounds.js";
import type { Subject } from "../subjects.js";

/** Earlier suggestions for a block can still be committed, so a few are recognised. */
const MAX_FIXED = 8;

export interface Circumstances {
  fingerprint: string;
  /** Whether blocks that no model has read leave the review incomplete. */
  expectModels: boolean;
  /** The id of the newest comment that may be a command, or 0. */
  lastCommand: number;
  /** Of a finding's threads, which outlive a summary that was deleted. */
  lastRevision(id: string): number;
  rejectionOf(finding: StoredFinding): Rejection | null;
}

interface Settled {
  memory: PageMemory;
  result: PageResult;
  entries: (Entry & { stored: StoredFinding })[];
}

/** Joins one page's memory, its checks and this run's model review. Adds the ids that it gives out to `taken`. */
export function settlePage(
  before: PageMemory,
  subject: Subject,
  fresh: Fresh | undefined,
  circumstances: Circumstances,
  taken: Set<string>,
): Settled {
  const { page, path } = subject;
  const recalled = recall(before, subject);
  if (!page) {
    return {
      memory: { ...recalled.memory, findings: [] },
      result: subject.skipped ?? emptyResult(path, null),
      entries: [],
    };
  }

  const { fingerprint, lastCommand } = circumstances;
  const isRejected = (finding: StoredFinding): boolean => circumstances.rejectionOf(finding) !== null;
  const memory = fresh ? addRound(recalled, fresh, subject.scope, fingerprint) : recalled.memory;
  const waiting = fresh ? new Set<string>() : waitingBlocks(recalled, subject, fingerprint);
  const advice = chooseAdvice(recalled, subject, fresh?.result, isRejected);
  const fromModels = [...advice].map(([blockId, said]) => ({
    ...said,
    blockId,
    line: blockOf(page, blockId)?.startLine ?? 1,
  }));
  const base =
    fresh?.result ?? rememberedStatus(memory, page, circumstances.expectModels ? [...waiting] : []);
  const joined = addChecks(
    { ...base, findings: fromModels, notes: notesFor(fromModels, base) },
    page,
    subject.checks,
  );

  const written = new Set(memory.written);
  const entries = joined.findings.map((finding) => {
    const known = recalled.live.get(finding.blockId);
    const said = advice.get(finding.blockId) ?? null;
    const fixed = withFix(known?.fixed ?? [], finding.patch);
    const place = recalled.places.whereabouts(finding.blockId, fixed);
    // Without `nth`, each twin would try the ids of all those before it.
    const id = known?.id ?? findingId(path, `${place.block}\n${place.nth}`, taken);
    taken.add(id);
    // What a check still finds in a block that our own suggestion wrote was said in that suggestion's comment.
    const first = {
      halfway: [],
      revision: circumstances.lastRevision(id),
      shown: said === null && written.has(place.block),
      rejection: null,
    };
    const since = known && known.fixed.at(-1) === fixed.at(-1) ? known.since : lastCommand;
    const stored: StoredFinding = { ...(known ?? first), ...place, id, advice: said, fixed, since };
    if (known?.shown && addsTo(known.advice, said) && !isRejected(known)) {
      Object.assign(stored, { shown: false, revision: known.revision + 1 });
    }
    const rejection = circumstances.rejectionOf(stored);
    return { id, path, finding, original: blockOf(page, finding.blockId)?.text ?? "", rejection, stored };
  });

  const standing = new Set(entries.map(({ id }) => id));
  const gone = [...recalled.live.values()]
    .filter(({ id }) => !standing.has(id))
    .map(({ id }) => ({ id, accepted: false }));
  const rejected = new Set(entries.flatMap(({ finding, rejection }) => (rejection ? finding.blockId : [])));
  const isOpen = ({ blockId }: { blockId: string }): boolean => !rejected.has(blockId);
  // Committing a check's fix must not pass an unread block off as read.
  const unread = entries.flatMap(({ finding, stored }) => (waiting.has(finding.blockId) ? stored.block : []));
  const retry = [...new Set([...memory.retry, ...unread])];
  return {
    entries,
    memory: {
      ...memory,
      retry,
      findings: entries.map(({ stored }) => stored),
      closed: [...memory.closed, ...gone],
    },
    result: {
      ...joined,
      scores: combineScores(memory.rounds.map(({ scores, blocks }) => ({ scores, blocks: blocks.length }))),
      notApplicable: memory.notApplicable,
      remarks: memory.remarks,
      findings: joined.findings.filter(isOpen),
      notes: joined.notes.filter(isOpen),
    },
  };
}

/** The present patch comes last. */
function withFix(fixed: string[], patch: string | null): string[] {
  if (patch === null) return fixed;
  const hash = digest(patch);
  return [...fixed.filter((other) => other !== hash), hash].slice(-MAX_FIXED);
}

/** No model ran in this run, but blocks that still wait for one must not look clean. */
function rememberedStatus(
  { trouble, tries }: PageMemory,
  page: StoredPage,
  unreviewed: string[],
): PageResult {
  const result = { ...emptyResult(page.path, page), unreviewed };
  if (unreviewed.length === 0) return result;
  if (!trouble) {
    return {
      ...result,
      status: "partial",
      reason: `No model has read ${count(unreviewed.length, "changed block")} yet.`,
    };
  }
  const givenUp = tries >= MAX_TRIES ? `It went wrong ${tries} times, so it waits for /docmend review. ` : "";
  return { ...result, ...trouble, reason: givenUp + trouble.reason };
}

/** This run's notes, and for the report's sake one for each metric of a finding from an earlier run. */
function notesFor(findings: readonly Finding[], { notes }: PageResult): Note[] {
  const noted = new Set(notes.map(({ blockId }) => blockId));
  return [...notes, ...findings.filter(({ blockId }) => !noted.has(blockId)).flatMap(notesOf)];
}
