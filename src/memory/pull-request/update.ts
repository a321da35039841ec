// Joins a pull request's memory with what this run has found: the checks' notes, and the reviews if models ran.
import { digest } from "../../document/digest.js";
import { blockOf } from "../../document/index-page.js";
import { blocksAround } from "../../fixes/assemble.js";
import { placeOf } from "../../fixes/fix.js";
import type { Guard } from "../../fixes/guards/guard.js";
import { guardFixes, withChecks } from "../../review/findings.js";
import type { CheckedPage } from "../../review/pages.js";
import {
  emptyResult,
  fixesOf,
  isDrift,
  isTranslation,
  notesOf,
  patchOf,
  type Finding,
  type Note,
  type PageResult,
} from "../../review/result.js";
import { afterEvent, findingId, type FindingState, type KeptAdvice } from "../finding.js";
import { recallFix, tracesOf, type PageAt } from "../kept-fix.js";
import { rejectionFor, type Lesson } from "../lessons.js";
import { addsTo, answersNewWish, chooseAdvice, isAnotherKind } from "./advice.js";
import { followFindings, pagesByPath, type Followed } from "./follow.js";
import {
  offerOf,
  renewed,
  statesIn,
  type KnownFinding,
  type Memory,
  type PageMemory,
  type Rejection,
} from "./memory.js";
import { addReview, scoresOf, waitingBlocks, withWaiting, type ModelReview } from "./reviews.js";
import { stateNow, type Threads } from "./threads.js";

/** Earlier suggestions for a block can still be committed, so a few are recognised. */
const MAX_OFFERED = 8;

/** An open or rejected finding: what is said of it, what is remembered of it, and its page. */
export interface TrackedFinding {
  id: string;
  path: string;
  finding: Finding;
  stored: KnownFinding;
  /** Where it stands in this run. That is `rejected` too while a thread or a lesson says no, which `stored` lacks. */
  state: FindingState;
  checked: CheckedPage;
  /** The block's present text. */
  original: string;
  /** If it is `rejected`: by whom, and whether that binds. */
  rejection: Rejection | null;
}

interface Circumstances {
  /** Of the settings and prompts. */
  fingerprint: string;
  /** Whether blocks that no model has read leave the review incomplete. */
  expectModels: boolean;
  /** The id of the newest comment that may be a command, or 0. */
  lastCommand: number;
  threads: Threads;
  guard: Guard;
  /** Those of other pull requests. */
  lessons: readonly Lesson[];
}

/** The memory, joined with what this run found. */
export interface Update {
  memory: Memory;
  /** With the open findings only. */
  results: PageResult[];
  entries: TrackedFinding[];
}

/** `reviews` holds this run's model reviews, by path. Updating the resulting memory again changes nothing. */
export async function updateMemory(
  memory: Memory,
  pages: readonly CheckedPage[],
  reviews: ReadonlyMap<string, ModelReview>,
  circumstances: Circumstances,
): Promise<Update> {
  const { guard } = circumstances;
  // A fresh fix may edit a page that the run has no other business with.
  const fresh = fixesOf([...reviews.values()].flatMap(({ result }) => result.findings)).flat();
  const pageAt = pagesByPath([...fresh.map(({ page }) => ({ path: page.path, page })), ...pages]);
  const gathered = followFindings(memory, pages).map((followed) =>
    gatherFindings(followed, reviews.get(followed.checked.path), circumstances, pageAt),
  );
  const byPath = new Map(gathered.map((page) => [page.checked.path, page]));
  const isRejected = (finding: Finding): boolean => {
    const page = byPath.get(finding.path);
    return page !== undefined && rejectionOf(finding, page, circumstances) !== null;
  };
  const results = await guardFixes(
    guard,
    gathered.map(({ result }) => result),
    isRejected,
  );

  const taken = new Set(statesIn(memory).keys());
  const edited = new Set(
    fixesOf(results.flatMap(({ findings }) => findings))
      .flat()
      .flatMap(({ page, ...edit }) =>
        blocksAround(page, [{ page, ...edit }]).map((block) => placeOf({ page, block })),
      ),
  );
  const updates = gathered.map((page, n) => ({
    checked: page.checked,
    ...rememberPage({ ...page, result: results[n] ?? page.result }, circumstances, { taken, edited }),
  }));
  const kept = updates.filter(({ memory: { reviews, unfinishedBlocks, ownBlocks, findings, closed } }) =>
    [reviews, unfinishedBlocks, Object.keys(ownBlocks), findings, closed].some((list) => list.length > 0),
  );
  return {
    memory: { ...memory, pages: new Map(kept.map(({ checked, memory }) => [checked.path, memory])) },
    results: updates
      .filter(
        ({ checked, result }) =>
          checked.change !== "none" || result.findings.length > 0 || result.status !== "reviewed",
      )
      .map(({ result }) => result),
    entries: updates.flatMap(({ entries }) => entries),
  };
}

/** One page's findings in this run, from its memory, its checks and its model review. */
interface Gathered extends Followed {
  result: PageResult;
  advice: ReadonlyMap<string, KeptAdvice>;
  /** The blocks that no model has read yet. */
  waiting: ReadonlySet<string>;
}

function gatherFindings(
  followed: Followed,
  review: ModelReview | undefined,
  { fingerprint, expectModels, threads }: Circumstances,
  pageAt: PageAt,
): Gathered {
  const { page, path, checks, skipped } = followed.checked;
  if (!page) {
    return { ...followed, result: skipped ?? emptyResult(path, null), advice: new Map(), waiting: new Set() };
  }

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
  const unread = expectModels ? [...waiting] : [];
  const base = withWaiting(review?.result ?? emptyResult(path, page), memory, unread);
  const result = withChecks({ ...base, findings, notes: notesFor(findings, base) }, page, checks);
  return { ...followed, memory, result, advice, waiting };
}

/** Writes the findings into the page's memory. `taken` gains the ids given out; `edited` holds every fix's places. */
function rememberPage(
  gathered: Gathered,
  circumstances: Circumstances,
  { taken, edited }: { taken: Set<string>; edited: ReadonlySet<string> },
): { memory: PageMemory; result: PageResult; entries: TrackedFinding[] } {
  const { checked, memory, result, waiting, known, open } = gathered;
  const { page, path, checks } = checked;
  if (!page) return { memory: { ...memory, findings: [], checks: [] }, result, entries: [] };

  const entries = result.findings.map((finding) => {
    const stored = remember(finding, gathered, circumstances, taken);
    const original = blockOf(page, finding.blockId)?.text ?? "";
    const rejection = rejectionOf(finding, gathered, circumstances, stored);
    const { id, state } = rejection ? afterEvent("reject", stored) : stored;
    return { id, path, finding, stored, state, checked, original, rejection };
  });

  const found = new Set(entries.map(({ id }) => id));
  const gone = [...open.values()].filter(({ id }) => !found.has(id)).map((one) => afterEvent("vanish", one));
  // What a translation lacks is no fault of the pull request.
  const apart = new Set(
    entries.flatMap(({ finding, state }) =>
      state === "rejected" || isTranslation(finding) ? finding.blockId : [],
    ),
  );
  const isOpen = ({ blockId }: { blockId: string }): boolean => !apart.has(blockId);
  const standing = entries.filter(({ stored, rejection }) => stored.advice && !rejection?.binding);
  // Committing a fix must not pass a block that it edits off as read.
  const unread = page.blocks
    .filter((block) => waiting.has(block.id) && edited.has(placeOf({ page, block })))
    .map(({ id }) => known.hashOf(id));
  return {
    entries,
    memory: {
      ...memory,
      unfinishedBlocks: [...new Set([...memory.unfinishedBlocks, ...unread])],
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

/** This pull request's own no, or else a lesson's. That is not stored here, so it ends when the lesson is forgotten. */
function rejectionOf(
  finding: Finding,
  { open, known }: Gathered,
  { threads, lessons }: Circumstances,
  stored = open.get(finding.blockId),
): Rejection | null {
  const own = stored ? threads.rejectionOf(stored) : null;
  // A maintainer who asks for a text has changed their mind.
  if (own?.binding || finding.wish !== undefined) return own;
  const learned = rejectionFor(lessons, finding.path, known.hashOf(finding.blockId), finding);
  return learned ? { by: null, binding: true, learned } : own;
}

/** A finding's life starts here, or goes on if its block had a finding in the last run. */
function remember(
  finding: Finding,
  gathered: Gathered,
  { threads, lastCommand }: Circumstances,
  taken: Set<string>,
): KnownFinding {
  const [{ path, blockId, fix }, { open, known, memory }] = [finding, gathered];
  const earlier = open.get(blockId);
  const advice = gathered.advice.get(blockId) ?? null;
  const own = fix?.find(
    ({ op, page, block }) => op === "replace" && page.path === path && block.id === blockId,
  );
  const hash = own ? [digest(own.content)] : [];
  const hashesWithFix = [
    ...(earlier?.hashesWithFix ?? []).filter((other) => !hash.includes(other)),
    ...hash,
  ].slice(-MAX_OFFERED);
  const traces = fix && patchOf(finding) === null ? tracesOf(fix) : [];
  const now = {
    ...known.whereabouts(blockId, hashesWithFix),
    advice,
    hashesWithFix,
    traces,
    metrics: finding.metrics,
    since: lastCommand,
  };
  if (!earlier) {
    const id = findingId(path, now, taken);
    const born: KnownFinding = {
      ...now,
      id,
      state: "new",
      revision: threads.lastRevision(id),
      hashesWithPart: [],
      rejection: null,
    };
    // What a check still finds in a block that our own suggestion wrote was said in that suggestion's comment.
    return advice === null && now.block in memory.ownBlocks ? afterEvent("show", born) : born;
  }
  const sameFix = offerOf(earlier) === offerOf(now);
  const next = { ...earlier, ...now, since: sameFix ? earlier.since : lastCommand };
  // Drift whose cause was rewritten, and that calls for the same fix, is no news.
  const foundAgain = sameFix && fix !== null && advice !== null && isDrift(advice);
  const worse =
    stateNow(earlier, threads) === "rejected"
      ? isAnotherKind(earlier, finding)
      : earlier.state === "shown" && addsTo(earlier.advice, advice) && !foundAgain;
  return worse || (!sameFix && answersNewWish(earlier.advice, advice)) ? renewed(next) : next;
}

/** This run's notes, and for the report's sake one for each metric of a finding from an earlier run. */
function notesFor(findings: readonly Finding[], { notes }: PageResult): Note[] {
  const noted = new Set(notes.map(({ blockId }) => blockId));
  return [...notes, ...findings.filter(({ blockId }) => !noted.has(blockId)).flatMap(notesOf)];
}
