import { digest } from "../../document/digest.js";
import { count } from "../../document/groups.js";
import { blockOf, type StoredPage } from "../../document/index-page.js";
import { placeOf } from "../../fixes/fix.js";
import type { Guard } from "../../fixes/guards/guard.js";
import { withChecks } from "../../review/findings.js";
import type { CheckedPage } from "../../review/pages.js";
import {
  emptyResult,
  isDrift,
  notesOf,
  patchOf,
  type Finding,
  type Note,
  type PageResult,
} from "../../review/result.js";
import { findingId } from "../finding-marker.js";
import { recallFix, tracesOf, type PageAt } from "../kept-fix.js";
import { addsTo, chooseAdvice } from "./advice.js";
import type { Followed } from "./follow.js";
import { after, stateNow } from "./life.js";
import { offerOf, type KeptAdvice, type KnownFinding, type PageMemory, type Rejection } from "./memory.js";
import { addReview, MAX_TRIES, scoresOf, waitingBlocks, type ModelReview } from "./reviews.js";
import type { Threads } from "./threads.js";

/** Earlier suggestions for a block can still be committed, so a few are recognised. */
const MAX_FIXED = 8;

/** An open or rejected finding: what is said of it, what is remembered of it, and its page. */
export interface TrackedFinding {
  id: string;
  path: string;
  finding: Finding;
  stored: KnownFinding;
  checked: CheckedPage;
  /** The block's present text. */
  original: string;
  rejection: Rejection | null;
}

export interface Circumstances {
  /** Of the settings and prompts. */
  fingerprint: string;
  /** Whether blocks that no model has read leave the review incomplete. */
  expectModels: boolean;
  /** The id of the newest comment that may be a command, or 0. */
  lastCommand: number;
  threads: Threads;
  guard: Guard;
}

/** One page's findings in this run, from its memory, its checks and its model review. */
export interface Gathered extends Followed {
  result: PageResult;
  advice: ReadonlyMap<string, KeptAdvice>;
  /** The blocks that no model has read yet. */
  waiting: ReadonlySet<string>;
}

export function gatherFindings(
  followed: Followed,
  review: ModelReview | undefined,
  { fingerprint, expectModels, threads }: Circumstances,
  pageAt: PageAt,
): Gathered {
  const { page, path, checks, skipped } = followed.checked;
  if (!page)
    return { ...followed, result: skipped ?? emptyResult(path, null), advice: new Map(), waiting: new Set() };

  // A page that only has drift notes goes to no reviewer.
  const wasRead = review !== undefined && review.asked.size > 0;
  const memory = wasRead ? addReview(followed, review, fingerprint) : followed.memory;
  const waiting = wasRead ? new Set<string>() : waitingBlocks(followed, fingerprint);
  const advice = chooseAdvice(followed, review?.result, threads);
  const findings = [...advice].flatMap(([blockId, said]): Finding[] => {
    const block = blockOf(page, blockId);
    if (!block) return [];
    const fix = said.fix && recallFix(said.fix, { page, block }, pageAt);
    const refused = said.fix && !fix ? "edits a block that has changed since" : said.refused;
    return [{ ...said, path, blockId, line: block.startLine, fix: fix?.length ? fix : null, refused }];
  });
  const base = review?.result ?? rememberedStatus(memory, page, expectModels ? [...waiting] : []);
  const result = withChecks({ ...base, findings, notes: notesFor(findings, base) }, page, checks);
  return { ...followed, memory, result, advice, waiting };
}

/** Writes the findings into the page's memory. `taken` gains the ids given out; `edited` holds every fix's places. */
export function rememberPage(
  gathered: Gathered,
  circumstances: Circumstances,
  { taken, edited }: { taken: Set<string>; edited: ReadonlySet<string> },
): { memory: PageMemory; result: PageResult; entries: TrackedFinding[] } {
  const { checked, memory, result, waiting, known, open } = gathered;
  const { page, path, checks } = checked;
  if (!page) return { memory: { ...memory, findings: [], checks: [] }, result, entries: [] };

  const entries = result.findings.map((finding) => {
    const stored = remember(finding, gathered, circumstances, (seed) => findingId(path, seed, taken));
    taken.add(stored.id);
    const original = blockOf(page, finding.blockId)?.text ?? "";
    const rejection = circumstances.threads.rejectionOf(stored);
    return { id: stored.id, path, finding, stored, checked, original, rejection };
  });

  const found = new Set(entries.map(({ id }) => id));
  const gone = [...open.values()].filter(({ id }) => !found.has(id)).map((one) => after("vanish", one));
  const rejected = new Set(entries.flatMap(({ finding, rejection }) => (rejection ? finding.blockId : [])));
  const isOpen = ({ blockId }: { blockId: string }): boolean => !rejected.has(blockId);
  const standing = entries.filter(({ stored, rejection }) => stored.advice && !rejection?.binding);
  // Committing a fix must not pass a block that it edits off as read.
  const unread = page.blocks
    .filter((block) => waiting.has(block.id) && edited.has(placeOf({ page, block })))
    .map(({ id }) => known.hashOf(id));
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
      ...result,
      scores: scoresOf(memory, new Set(standing.map(({ stored }) => stored.block))),
      notApplicable: memory.notApplicable,
      remarks: memory.remarks,
      findings: result.findings.filter(isOpen),
      notes: result.notes.filter(isOpen),
    },
  };
}

/** A finding's life starts here, or goes on if its block had a finding in the last run. */
function remember(
  finding: Finding,
  gathered: Gathered,
  { threads, lastCommand }: Circumstances,
  newId: (seed: string) => string,
): KnownFinding {
  const [{ path, blockId, fix }, { open, known, memory }] = [finding, gathered];
  const earlier = open.get(blockId);
  const advice = gathered.advice.get(blockId) ?? null;
  const own = fix?.find(
    ({ op, page, block }) => op === "replace" && page.path === path && block.id === blockId,
  );
  const fixed = withFix(earlier?.fixed ?? [], own?.content ?? null);
  const traces = fix && patchOf(finding) === null ? tracesOf(fix) : undefined;
  const now = { ...known.whereabouts(blockId, fixed), advice, fixed, traces, since: lastCommand };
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
  const sameFix = offerOf(earlier) === offerOf(now);
  const next = { ...earlier, ...now, since: sameFix ? earlier.since : lastCommand };
  // Drift whose cause was rewritten, and that calls for the same fix, is no news.
  const foundAgain = sameFix && fix !== null && advice !== null && isDrift(advice);
  const worse = stateNow(earlier, threads) === "shown" && addsTo(earlier.advice, advice) && !foundAgain;
  return worse ? after("worsen", next) : next;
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
