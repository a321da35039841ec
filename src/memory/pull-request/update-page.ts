import { digest } from "../../document/digest.js";
import { count } from "../../document/groups.js";
import { blockOf, type StoredPage } from "../../document/index-page.js";
import type { CheckedPage } from "../../review/pages.js";
import { addChecks } from "../../review/pipeline.js";
import {
  emptyResult,
  isDrift,
  notesOf,
  type Advice,
  type Finding,
  type Note,
  type PageResult,
} from "../../review/result.js";
import { findingId } from "../finding-marker.js";
import { addsTo, chooseAdvice } from "./advice.js";
import { followFindings, type Followed } from "./follow.js";
import { after, stateNow } from "./life.js";
import type { KnownFinding, PageMemory } from "./memory.js";
import { addReview, MAX_TRIES, scoresOf, waitingBlocks, type ModelReview } from "./reviews.js";
import type { Circumstances, TrackedFinding } from "./update.js";

/** Earlier suggestions for a block can still be committed, so a few are recognised. */
const MAX_FIXED = 8;

/** Joins one page's memory, its checks and this run's model review. Adds the ids that it gives out to `taken`. */
export function updatePage(
  before: PageMemory,
  checked: CheckedPage,
  review: ModelReview | undefined,
  circumstances: Circumstances,
  taken: Set<string>,
): { memory: PageMemory; result: PageResult; entries: TrackedFinding[] } {
  const { page, path, scope, checks } = checked;
  const { fingerprint, expectModels, threads } = circumstances;
  const followed = followFindings(before, checked);
  if (!page) {
    const result = checked.skipped ?? emptyResult(path, null);
    return { memory: { ...followed.memory, findings: [], checks: [] }, result, entries: [] };
  }

  // A page that only has drift notes goes to no reviewer.
  const wasRead = review !== undefined && review.asked.size > 0;
  const memory = wasRead ? addReview(followed, review, scope, fingerprint) : followed.memory;
  const waiting = wasRead ? new Set<string>() : waitingBlocks(followed, checked, fingerprint);
  const advice = chooseAdvice(followed, checked, review?.result, threads);
  const fromModels = [...advice].map(([blockId, said]) => ({
    ...said,
    blockId,
    line: blockOf(page, blockId)?.startLine ?? 1,
  }));
  const base = review?.result ?? rememberedStatus(memory, page, expectModels ? [...waiting] : []);
  const joined = addChecks(
    { ...base, findings: fromModels, notes: notesFor(fromModels, base) },
    page,
    checks,
  );

  const entries = joined.findings.map((finding) => {
    const stored = remember(finding, advice.get(finding.blockId) ?? null, followed, circumstances, (seed) =>
      findingId(path, seed, taken),
    );
    taken.add(stored.id);
    const original = blockOf(page, finding.blockId)?.text ?? "";
    return {
      id: stored.id,
      path,
      finding,
      stored,
      checked,
      original,
      rejection: threads.rejectionOf(stored),
    };
  });

  const found = new Set(entries.map(({ id }) => id));
  const gone = [...followed.open.values()]
    .filter(({ id }) => !found.has(id))
    .map((one) => after("vanish", one));
  const rejected = new Set(entries.flatMap(({ finding, rejection }) => (rejection ? finding.blockId : [])));
  const isOpen = ({ blockId }: { blockId: string }): boolean => !rejected.has(blockId);
  const standing = entries.filter(({ stored, rejection }) => stored.advice && !rejection?.binding);
  // Committing a check's fix must not pass an unread block off as read.
  const unread = entries.flatMap(({ finding, stored }) => (waiting.has(finding.blockId) ? stored.block : []));
  return {
    entries,
    memory: {
      ...memory,
      retry: [...new Set([...memory.retry, ...unread])],
      findings: entries.map(({ stored }) => stored),
      closed: [...memory.closed, ...gone],
      checks: [...checks],
    },
    result: {
      ...joined,
      scores: scoresOf(memory, new Set(standing.map(({ stored }) => stored.block))),
      notApplicable: memory.notApplicable,
      remarks: memory.remarks,
      findings: joined.findings.filter(isOpen),
      notes: joined.notes.filter(isOpen),
    },
  };
}

/** A finding's life starts here, or goes on if its block had a finding in the last run. */
function remember(
  { blockId, patch }: Finding,
  advice: Advice | null,
  { open, known, memory }: Followed,
  { threads, lastCommand }: Circumstances,
  newId: (seed: string) => string,
): KnownFinding {
  const earlier = open.get(blockId);
  const fixed = withFix(earlier?.fixed ?? [], patch);
  const now = { ...known.whereabouts(blockId, fixed), advice, fixed, since: lastCommand };
  if (!earlier) {
    // Without `nth`, each twin would try the ids of all those before it.
    const id = newId(`${now.block}\n${now.nth}`);
    const born: KnownFinding = {
      ...now,
      id,
      state: "new",
      revision: threads.lastRevision(id),
      halfway: [],
      rejection: null,
    };
    // What a check still finds in a block that our own suggestion wrote was said in that suggestion's comment.
    return advice === null && memory.written.includes(now.block) ? after("show", born) : born;
  }
  const samePatch = earlier.fixed.at(-1) === fixed.at(-1);
  const finding = { ...earlier, ...now, since: samePatch ? earlier.since : lastCommand };
  // Drift whose cause was rewritten, and that calls for the same fix, is no news.
  const foundAgain = samePatch && patch !== null && advice !== null && isDrift(advice);
  const worse = stateNow(earlier, threads) === "shown" && addsTo(earlier.advice, advice) && !foundAgain;
  return worse ? after("worsen", finding) : finding;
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
