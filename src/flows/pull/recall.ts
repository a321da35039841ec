import { tally } from "../../document/groups.js";
import type { Block } from "../../document/page.js";
import type { Subject } from "../subjects.js";
import type { PageMemory, StoredFinding } from "./memory.js";
import { Places } from "./places.js";

export interface Recalled {
  /** Brought up to date with the page, but for `findings`. */
  memory: PageMemory;
  /** The findings whose block is still there, by block id. */
  live: Map<string, StoredFinding>;
  places: Places;
}

/** Finds each remembered finding's block on the page as it now is, and closes those that were fixed or are gone. */
export function recall(memory: PageMemory, { page, scope }: Subject): Recalled {
  const places = new Places(page?.blocks ?? []);
  const matches = places.match(memory.findings, scope);
  const live = new Map<string, StoredFinding>();
  const next = structuredClone(memory);
  for (const finding of memory.findings) {
    const id = matches.get(finding);
    if (id === undefined) {
      next.closed.push({ id: finding.id, accepted: false });
      if (finding.advice) forget(next, finding.block);
      continue;
    }
    const hash = places.hashOf(id);
    if (hash !== finding.block) rewritten(next, finding.block, hash);
    if (hash === finding.block || !finding.fixed.includes(hash)) live.set(id, finding);
    else next.closed.push({ id: finding.id, accepted: true });
  }

  // Text that left the scope with its review incomplete starts anew if it comes back.
  const inScope = new Set([...scope].map((id) => places.hashOf(id)));
  const left = new Set(next.retry.filter((hash) => !inScope.has(hash)));
  const present = (hash: string): boolean => places.count(hash) > 0 && !left.has(hash);
  next.rounds = next.rounds.map((round) => ({ ...round, blocks: round.blocks.filter(present) }));
  return {
    memory: {
      ...next,
      rounds: next.rounds.filter((round) => round.blocks.length > 0),
      retry: [...new Set(next.retry)].filter(present),
      written: [...new Set(next.written)].filter(present),
    },
    live,
    places,
  };
}

/** The blocks in scope that the models have not dealt with. */
export function pendingBlocks({ memory, live, places }: Recalled, scope: readonly Block[]): Set<string> {
  const done = tally(memory.rounds.flatMap(({ blocks }) => blocks));
  const advised = new Set([...live].flatMap(([id, { advice }]) => (advice ? id : [])));
  const faulty = tally([...advised].map((id) => places.hashOf(id)));
  const wanted = tally(
    [...new Set([...scope.map(({ id }) => id), ...advised])].map((id) => places.hashOf(id)),
  );
  const [retry, written] = [new Set(memory.retry), new Set(memory.written)];
  const isPending = ({ id }: Block): boolean => {
    const hash = places.hashOf(id);
    if (retry.has(hash)) return true;
    const reviewed = done.get(hash) ?? 0;
    // Half of a fix leaves a fault, which a twin of that block has too.
    if ((written.has(hash) && !faulty.has(hash)) || reviewed >= (wanted.get(hash) ?? 0)) return false;
    // There are more blocks with this text than were reviewed. One that has a finding is not the new one.
    return reviewed === 0 || !advised.has(id);
  };
  return new Set(scope.filter(isPending).map(({ id }) => id));
}

/** A block that docmend's own patch wrote is as reviewed as the one that it replaced. */
function rewritten(memory: PageMemory, from: string, to: string): void {
  memory.written.push(to);
  if (memory.retry.includes(from)) memory.retry.push(to);
  const round = memory.rounds.find(({ blocks }) => blocks.includes(from));
  round?.blocks.splice(round.blocks.indexOf(from), 1, to);
}

/** The review goes with its finding. Otherwise the same text, back in scope or as a twin, would look clean. */
function forget(memory: PageMemory, hash: string): void {
  memory.written = memory.written.filter((other) => other !== hash);
  const round = memory.rounds.find(({ blocks }) => blocks.includes(hash));
  round?.blocks.splice(round.blocks.indexOf(hash), 1);
}
