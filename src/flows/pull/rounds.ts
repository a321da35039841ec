import { tally } from "../../document/groups.js";
import type { Block } from "../../document/page.js";
import type { PageResult } from "../../review/result.js";
import type { PageMemory } from "./memory.js";
import { pendingBlocks, type Recalled } from "./recall.js";
import type { Subject } from "../subjects.js";

/** A reviewer that always fails on a page must not make every push pay for the others again. */
export const MAX_TRIES = 3;

/** A model review in this run, and the blocks that it was asked about. */
export interface Fresh {
  result: PageResult;
  asked: ReadonlySet<string>;
  /** False when no model answered, as with a bad key or a spent budget. */
  paid: boolean;
}

/** The blocks that the models should read now. Those that keep failing are only taken along with new ones. */
export function blocksToReview(
  recalled: Recalled,
  subject: Subject,
  fingerprint: string,
  afresh: boolean,
): Set<string> {
  if (afresh) return new Set(subject.scope);
  const { memory, places } = recalled;
  const waiting = waitingBlocks(recalled, subject, fingerprint);
  if (memory.tries < MAX_TRIES || memory.fingerprint !== fingerprint) return waiting;
  const retry = new Set(memory.retry);
  return [...waiting].every((id) => retry.has(places.hashOf(id))) ? new Set() : waiting;
}

/** The blocks that lack a whole review. With other settings or prompts, that is all in scope. */
export function waitingBlocks(recalled: Recalled, subject: Subject, fingerprint: string): Set<string> {
  const blocks = subject.page?.blocks ?? [];
  const { rounds, fingerprint: earlier } = recalled.memory;
  if (earlier !== fingerprint && rounds.length > 0) return new Set(subject.scope);

  const written = new Set(recalled.memory.written);
  const isOurs = (block: Block | undefined): boolean => written.has(recalled.places.hashOf(block?.id ?? ""));
  // A committed suggestion that deletes a line must not send its neighbours to review.
  const scope = blocks.filter(
    ({ id, kind }, at) =>
      subject.scope.has(id) &&
      kind !== "blank" &&
      !(subject.beside.has(id) && (isOurs(blocks[at - 1]) || isOurs(blocks[at + 1]))),
  );
  return pendingBlocks(recalled, scope);
}

/** The page's memory after a model review of the blocks that were asked for. */
export function addRound(
  { memory, places }: Recalled,
  { result: fresh, asked, paid }: Fresh,
  scope: ReadonlySet<string>,
  fingerprint: string,
): PageMemory {
  const hashesOf = (ids: Iterable<string>): string[] => [...ids].map((id) => places.hashOf(id));
  // The resolver has had its second try at a refused patch, and the finding stands without one.
  const refused = fresh.failures.length > 0 ? [] : fresh.refused.map(({ blockId }) => blockId);
  const [reviewed, unread] = [new Set([...fresh.reviewed, ...refused]), new Set(fresh.unreviewed)];
  const read = hashesOf([...asked].filter((id) => !unread.has(id)));
  const failed = fresh.status === "reviewed" ? [] : hashesOf([...asked].filter((id) => !reviewed.has(id)));
  const [again, askedFor] = [new Set(read), new Set(hashesOf(asked))];

  const twinsLeftOut = tally(hashesOf([...scope].filter((id) => !asked.has(id))));
  const stays = (hash: string): boolean => {
    const left = twinsLeftOut.get(hash) ?? 0;
    twinsLeftOut.set(hash, left - 1);
    return !again.has(hash) || left > 0;
  };
  const earlier = memory.fingerprint === fingerprint ? memory.rounds : [];
  const rounds = [
    ...earlier.map((round) => ({ ...round, blocks: round.blocks.filter(stays) })),
    { scores: fresh.scores, blocks: read },
  ];

  const tries = memory.fingerprint === fingerprint && memory.retry.length > 0 ? memory.tries : 0;
  const { status, reason = "", failures, notApplicable } = fresh;
  return {
    ...memory,
    fingerprint,
    rounds: rounds.filter(({ blocks }) => blocks.length > 0),
    retry: [...new Set([...memory.retry.filter((hash) => !askedFor.has(hash)), ...failed])],
    tries: failed.length > 0 ? tries + Number(paid) : 0,
    notApplicable,
    remarks: fresh.remarks.map((remark) => ({ ...remark, blockId: null })),
    trouble: status === "reviewed" ? null : { status, reason, failures },
  };
}
