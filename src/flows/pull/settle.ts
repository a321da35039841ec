import { digest } from "../../document/digest.js";
import { blockOf, type StoredPage } from "../../document/index-page.js";
import { findingId } from "../../report/finding-marker.js";
import { count } from "../../report/prose.js";
import type { Entry } from "../../report/summary-view.js";
import { addChecks } from "../../review/pipeline.js";
import { emptyResult, type Advice, type Finding, type Note, type PageResult } from "../../review/result.js";
import { combineScores } from "../../review/scores.js";
import type { PageMemory, Rejection, StoredFinding } from "./memory.js";
import { recall, type Recalled } from "./recall.js";
import { addRound, blocksToReview } from "./rounds.js";
import type { Subject } from "../subjects.js";

/** Earlier suggestions for a block can still be committed, so a few are recognised. */
const MAX_FIXED = 8;

export interface Circumstances {
  fingerprint: string;
  /** Whether blocks that no model has read leave the review incomplete. */
  expectModels: boolean;
  rejectionOf(finding: StoredFinding): Rejection | null;
}

/** A model review in this run, and the blocks that it was asked about. */
export interface Fresh {
  result: PageResult;
  asked: ReadonlySet<string>;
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
  const recalled = recall(before, page);
  if (!page)
    return {
      memory: { ...recalled.memory, findings: [] },
      result: subject.skipped ?? emptyResult(path, null),
      entries: [],
    };

  const memory = fresh
    ? addRound(recalled, fresh.result, fresh.asked, circumstances.fingerprint)
    : recalled.memory;
  const advice = chooseAdvice(recalled, subject, fresh?.result, circumstances);
  const fromModels = [...advice].map(([blockId, said]) => ({
    ...said,
    blockId,
    line: blockOf(page, blockId)?.startLine ?? 1,
  }));
  const base = fresh?.result ?? rememberedStatus(recalled, subject, page, circumstances);
  const joined = addChecks(
    { ...base, findings: fromModels, notes: notesFor(fromModels, base) },
    page,
    subject.checks,
  );

  const written = new Set(memory.written);
  const entries = joined.findings.flatMap((finding) => {
    const place = recalled.whereabouts.get(finding.blockId);
    if (!place) return [];
    const known = recalled.live.get(finding.blockId);
    const said = advice.get(finding.blockId) ?? null;
    const id = known?.id ?? findingId(path, place.block, taken);
    taken.add(id);
    // What a check still finds in a block that our own suggestion wrote was said in that suggestion's comment.
    const first = {
      fixed: [],
      halfway: [],
      revision: 0,
      shown: said === null && written.has(place.block),
      rejection: null,
    };
    const stored: StoredFinding = { ...(known ?? first), ...place, id, advice: said };
    if (finding.patch !== null)
      stored.fixed = [...new Set([...stored.fixed, digest(finding.patch)])].slice(-MAX_FIXED);
    // The thread holds only a check's finding, and a model has now found more.
    if (known?.shown && !known.advice && said?.vetted && !circumstances.rejectionOf(known)) {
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
  return {
    entries,
    memory: { ...memory, findings: entries.map(({ stored }) => stored), closed: [...memory.closed, ...gone] },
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

/** What the models have to say, by block. What was posted or rejected stays, however a later review words it. */
function chooseAdvice(
  { live }: Recalled,
  { scope }: Subject,
  fresh: PageResult | undefined,
  circumstances: Circumstances,
): Map<string, Advice> {
  const chosen = new Map<string, Advice>(fresh?.findings.map((finding) => [finding.blockId, finding]));
  const reviewed = new Set(fresh?.reviewed);
  for (const [blockId, known] of live) {
    const [old, now] = [known.advice, chosen.get(blockId)];
    if (!old || !scope.has(blockId)) continue;
    const keep = now
      ? old.vetted && (!now.vetted || (known.shown && (old.patch !== null || now.patch === null)))
      : !reviewed.has(blockId);
    if (keep || circumstances.rejectionOf(known)) chosen.set(blockId, old);
  }
  return chosen;
}

/** No model ran in this run, but blocks that still wait for one must not look clean. */
function rememberedStatus(
  recalled: Recalled,
  subject: Subject,
  page: StoredPage,
  { fingerprint, expectModels }: Circumstances,
): PageResult {
  const unreviewed = expectModels ? [...blocksToReview(recalled, subject, fingerprint, false)] : [];
  if (unreviewed.length === 0) return emptyResult(page.path, page);
  const waiting = {
    status: "partial" as const,
    reason: `No model has read ${count(unreviewed.length, "changed block")} yet.`,
  };
  return { ...emptyResult(page.path, page), ...(recalled.memory.trouble ?? waiting), unreviewed };
}

/** This run's notes, and for the report's sake one for each metric of a finding from an earlier run. */
function notesFor(findings: readonly Finding[], { notes }: PageResult): Note[] {
  const noted = new Set(notes.map(({ blockId }) => blockId));
  const earlier = findings
    .filter(({ blockId }) => !noted.has(blockId))
    .flatMap(({ blockId, line, severity, metrics, problems, remedy }) =>
      metrics.map((metric) => ({
        metric,
        blockId,
        line,
        severity,
        description: problems.join(" "),
        suggestion: remedy,
      })),
    );
  return [...notes, ...earlier];
}
