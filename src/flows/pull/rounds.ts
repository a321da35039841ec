import type { Block } from "../../document/page.js";
import type { PageResult } from "../../review/result.js";
import type { PageMemory } from "./memory.js";
import { pendingBlocks, type Recalled } from "./recall.js";
import type { Subject } from "../subjects.js";

/** The blocks that the models should read now. With other settings or prompts, that is all in scope. */
export function blocksToReview(
  recalled: Recalled,
  subject: Subject,
  fingerprint: string,
  afresh: boolean,
): Set<string> {
  const blocks = subject.page?.blocks ?? [];
  const { rounds, fingerprint: earlier } = recalled.memory;
  if (afresh || (earlier !== fingerprint && rounds.length > 0)) return new Set(subject.scope);

  const written = new Set(recalled.memory.written);
  const isOurs = (block: Block | undefined): boolean =>
    written.has(recalled.whereabouts.get(block?.id ?? "")?.block ?? "");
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
  { memory, whereabouts }: Recalled,
  fresh: PageResult,
  asked: ReadonlySet<string>,
  fingerprint: string,
): PageMemory {
  const hashesOf = (ids: Iterable<string>): string[] =>
    [...ids].flatMap((id) => whereabouts.get(id)?.block ?? []);
  const [reviewed, unread] = [new Set(fresh.reviewed), new Set(fresh.unreviewed)];
  const read = hashesOf([...asked].filter((id) => !unread.has(id)));
  const failed = fresh.status === "reviewed" ? [] : hashesOf([...asked].filter((id) => !reviewed.has(id)));
  const [again, askedFor] = [new Set(read), new Set(hashesOf(asked))];

  const twinsLeftOut = new Map<string, number>();
  for (const [id, { block }] of whereabouts) {
    if (again.has(block) && !asked.has(id)) twinsLeftOut.set(block, (twinsLeftOut.get(block) ?? 0) + 1);
  }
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

  const { status, reason = "", failures, notApplicable } = fresh;
  return {
    ...memory,
    fingerprint,
    rounds: rounds.filter(({ blocks }) => blocks.length > 0),
    retry: [...new Set([...memory.retry.filter((hash) => !askedFor.has(hash)), ...failed])],
    notApplicable,
    remarks: fresh.remarks.map((remark) => ({ ...remark, blockId: null })),
    trouble: status === "reviewed" ? null : { status, reason, failures },
  };
}
