// Which blocks the models have read, so that a push pays only for the others, and the scores that they gave.
import { groupBy, tally } from "../../document/collections.js";
import { count } from "../../document/wording.js";
import type { CheckedPage } from "../../review/pages.js";
import type { PageResult, Scores } from "../../review/result.js";
import { combineScores, givenBack, weighted } from "../../review/scores.js";
import type { KnownBlocks } from "../blocks.js";
import { followFindings, type Followed } from "./follow.js";
import type { Memory, PageMemory } from "./memory.js";

/** A reviewer that always fails on a page must not make every push pay for the others again. */
const MAX_TRIES = 3;

/** A model review in this run, and the blocks that it was asked about. */
export interface ModelReview {
  result: PageResult;
  asked: ReadonlySet<string>;
  /** False when no model answered, as with a bad key or a spent budget. */
  paid: boolean;
}

/** The blocks that the models should read now, by path. */
export function blocksToReview(
  memory: Memory,
  pages: readonly CheckedPage[],
  fingerprint: string,
  afresh: boolean,
): Map<string, ReadonlySet<string>> {
  const unread = followFindings(memory, pages).map((followed) => {
    const { path, scope } = followed.checked;
    return [path, afresh ? scope : unreadOn(followed, fingerprint)] as const;
  });
  return new Map(unread.filter(([, blocks]) => blocks.size > 0));
}

/** Blocks that keep failing are only taken along with new ones. */
function unreadOn(followed: Followed, fingerprint: string): Set<string> {
  const { memory, known } = followed;
  const waiting = waitingBlocks(followed, fingerprint);
  if (memory.tries < MAX_TRIES || memory.fingerprint !== fingerprint) return waiting;
  const unfinishedBlocks = new Set(memory.unfinishedBlocks);
  return [...waiting].every((id) => unfinishedBlocks.has(known.hashOf(id))) ? new Set() : waiting;
}

/** The blocks in scope that lack a whole review. With other settings or prompts, that is all of them. */
export function waitingBlocks({ checked, memory, open, known }: Followed, fingerprint: string): Set<string> {
  if (memory.fingerprint !== fingerprint && memory.reviews.length > 0) return new Set(checked.scope);
  const blocks = checked.page?.blocks ?? [];
  const hashesOf = (ids: Iterable<string>): string[] => [...ids].map((id) => known.hashOf(id));
  const isOurs = (id = ""): boolean => known.hashOf(id) in memory.ownBlocks;
  // A committed suggestion that deletes a line must not send its neighbours to review.
  const isBesideOurs = (id: string, at: number): boolean =>
    checked.beside.has(id) && [at - 1, at, at + 1].some((n) => isOurs(blocks[n]?.id));
  const scope = blocks.flatMap(({ id, kind }, at) =>
    checked.scope.has(id) && kind !== "blank" && !isBesideOurs(id, at) ? id : [],
  );

  const advised = new Set([...open].flatMap(([id, { advice }]) => (advice ? id : [])));
  const [faulty, unfinishedBlocks] = [new Set(hashesOf(advised)), new Set(memory.unfinishedBlocks)];
  const [done, wanted] = [
    tally(memory.reviews.flatMap((review) => review.blocks)),
    tally(hashesOf(new Set([...scope, ...advised]))),
  ];
  const isWaiting = (id: string): boolean => {
    const hash = known.hashOf(id);
    const reviewed = done.get(hash) ?? 0;
    if (unfinishedBlocks.has(hash)) return true;
    // docmend's own text needs no review, unless it still has a finding, as when only part of a fix was committed.
    if ((isOurs(id) && !faulty.has(hash)) || reviewed >= (wanted.get(hash) ?? 0)) return false;
    // There are more blocks with this text than were reviewed. One that has a finding is not the new one.
    return reviewed === 0 || !advised.has(id);
  };
  return new Set(scope.filter(isWaiting));
}

/** The page's memory after a model review of the blocks that were asked for. */
export function addReview(
  { memory, known, checked }: Followed,
  { result, asked, paid }: ModelReview,
  fingerprint: string,
): PageMemory {
  const hashesOf = (ids: Iterable<string>): string[] => [...ids].map((id) => known.hashOf(id));
  // The resolver has had its second try at a refused patch, and the finding stands without one.
  const refused = result.failures.length > 0 ? [] : result.refused.map(({ blockId }) => blockId);
  const [reviewed, unread] = [new Set([...result.reviewed, ...refused]), new Set(result.unreviewed)];
  const read = hashesOf([...asked].filter((id) => !unread.has(id)));
  const failed = result.status === "reviewed" ? [] : hashesOf([...asked].filter((id) => !reviewed.has(id)));
  const [again, askedFor] = [new Set(read), new Set(hashesOf(asked))];

  const twinsLeftOut = tally(hashesOf([...checked.scope].filter((id) => !asked.has(id))));
  const stays = (hash: string): boolean => {
    const left = twinsLeftOut.get(hash) ?? 0;
    twinsLeftOut.set(hash, left - 1);
    return !again.has(hash) || left > 0;
  };
  const earlier = memory.fingerprint === fingerprint ? memory.reviews : [];
  const reviews = [
    ...earlier.map((review) => ({ ...review, blocks: review.blocks.filter(stays) })),
    { scores: result.scores, blocks: read, shares: sharesByHash(result, known) },
  ];

  const tries = memory.fingerprint === fingerprint && memory.unfinishedBlocks.length > 0 ? memory.tries : 0;
  const { status, reason = "", failures, notApplicable, remarks } = result;
  return {
    ...memory,
    fingerprint,
    reviews: reviews.filter(({ blocks }) => blocks.length > 0),
    unfinishedBlocks: [
      ...new Set([...memory.unfinishedBlocks.filter((hash) => !askedFor.has(hash)), ...failed]),
    ],
    tries: failed.length > 0 ? tries + Number(paid) : 0,
    notApplicable,
    remarks,
    trouble: status === "reviewed" ? null : { status, reason, failures },
  };
}

/** Twins share one entry. Undefined when there is none, which keeps the memory short. */
function sharesByHash({ findings }: PageResult, known: KnownBlocks): Record<string, Scores> | undefined {
  const twins = groupBy(
    findings.filter(({ shares }) => shares),
    ({ blockId }) => known.hashOf(blockId),
  );
  const entries = [...twins].map(
    ([hash, all]) => [hash, weighted(all[0]?.shares, all.length) ?? {}] as const,
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The page's scores, in which only the findings on the blocks with these hashes still count. */
export function scoresOf({ reviews }: PageMemory, standing: ReadonlySet<string>): Scores {
  return combineScores(
    reviews.map(({ scores, blocks, shares = {} }) => ({
      scores: givenBack(
        scores,
        Object.keys(shares).map((hash) => (standing.has(hash) ? undefined : shares[hash])),
      ),
      blocks: blocks.length,
    })),
  );
}

/** Blocks that still wait for the reviewers must not look clean, whatever else this run has done on their page. */
export function withWaiting(
  result: PageResult,
  { trouble, tries }: PageMemory,
  unreviewed: string[],
): PageResult {
  if (unreviewed.length === 0) return result;
  if (!trouble) {
    const reason = `No model has read ${count(unreviewed.length, "changed block")} yet.`;
    return { ...result, unreviewed, status: "partial", reason };
  }
  const givenUp = tries >= MAX_TRIES ? `It went wrong ${tries} times, so it waits for /docmend review. ` : "";
  return { ...result, ...trouble, unreviewed, reason: givenUp + trouble.reason };
}
