import { digest } from "../../document/digest.js";
import type { Block, Page } from "../../document/page.js";
import type { PageMemory, StoredFinding } from "./memory.js";

/** How far among its twins a block is looked for, which keeps a page of like blocks from taking quadratic time. */
const TWIN_REACH = 20;

type Whereabouts = Pick<StoredFinding, "block" | "above" | "below" | "nth" | "twins">;

export interface Recalled {
  /** Brought up to date with the page, but for `findings`. */
  memory: PageMemory;
  /** The findings whose block is still there, by block id. */
  live: Map<string, StoredFinding>;
  /** Every block, by id. */
  whereabouts: Map<string, Whereabouts>;
}

/** Finds each remembered finding's block on the page as it now is, and closes those that were fixed or are gone. */
export function recall(memory: PageMemory, page: Page | null): Recalled {
  const blocks = page?.blocks ?? [];
  const hashes = blocks.map(({ text }) => digest(text));
  const positions = new Map<string, number[]>();
  const nths = hashes.map((hash, at) => {
    const twins = positions.get(hash) ?? [];
    positions.set(hash, twins);
    return twins.push(at) - 1;
  });
  const places = hashes.map((block, at) => ({
    block,
    above: hashes[at - 1] ?? "",
    below: hashes[at + 1] ?? "",
    nth: nths[at] ?? 0,
    twins: positions.get(block)?.length ?? 1,
  }));

  const matches = match(memory.findings, places, positions);
  const live = new Map<string, StoredFinding>();
  const next = structuredClone(memory);
  for (const finding of memory.findings) {
    const at = matches.get(finding) ?? -1;
    const [block, hash] = [blocks[at], hashes[at]];
    if (hash !== undefined && hash !== finding.block) rewritten(next, finding.block, hash);
    if (block && hash && (hash === finding.block || !finding.fixed.includes(hash)))
      live.set(block.id, finding);
    else next.closed.push({ id: finding.id, accepted: block !== undefined });
  }

  const present = (hash: string): boolean => positions.has(hash);
  next.rounds = next.rounds.map((round) => ({ ...round, blocks: round.blocks.filter(present) }));
  return {
    memory: {
      ...next,
      rounds: next.rounds.filter((round) => round.blocks.length > 0),
      retry: next.retry.filter(present),
      written: next.written.filter(present),
    },
    live,
    whereabouts: new Map(places.map((place, at) => [blocks[at]?.id ?? "", place])),
  };
}

/** The blocks in scope that the models have not dealt with. */
export function pendingBlocks({ memory, live, whereabouts }: Recalled, scope: readonly Block[]): Set<string> {
  const done = tally(memory.rounds.flatMap(({ blocks }) => blocks));
  const hashOf = ({ id }: Block): string => whereabouts.get(id)?.block ?? "";
  const wanted = tally(scope.map(hashOf));
  const [retry, written] = [new Set(memory.retry), new Set(memory.written)];
  const isPending = (block: Block): boolean => {
    const hash = hashOf(block);
    if (retry.has(hash)) return true;
    const reviewed = done.get(hash) ?? 0;
    if (written.has(hash) || reviewed >= (wanted.get(hash) ?? 0)) return false;
    // There are more blocks with this text than were reviewed. One that has a finding is not the new one.
    return reviewed === 0 || !live.get(block.id)?.advice;
  };
  return new Set(scope.filter(isPending).map(({ id }) => id));
}

function tally(hashes: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const hash of hashes) counts.set(hash, (counts.get(hash) ?? 0) + 1);
  return counts;
}

/** A block that docmend's own patch wrote is as reviewed as the one that it replaced. */
function rewritten(memory: PageMemory, from: string, to: string): void {
  memory.written.push(to);
  if (memory.retry.includes(from)) memory.retry.push(to);
  const round = memory.rounds.find(({ blocks }) => blocks.includes(from));
  round?.blocks.splice(round.blocks.indexOf(from), 1, to);
}

/** Gives each finding at most one position, and each position at most one finding, the likeliest pairs first. */
function match(
  findings: readonly StoredFinding[],
  places: readonly Whereabouts[],
  positions: ReadonlyMap<string, number[]>,
): Map<StoredFinding, number> {
  const pairs = findings.flatMap((finding) => {
    const texts = new Set([finding.block, ...finding.fixed, ...finding.halfway]);
    const candidates = [...texts].flatMap((hash) => positions.get(hash) ?? []).sort((a, b) => a - b);
    const from = Math.max(0, Math.min(finding.nth, candidates.length) - TWIN_REACH);
    return candidates.slice(from, from + 2 * TWIN_REACH).flatMap((at, n) => {
      const place = places[at];
      const neighbours = Number(place?.above === finding.above) + Number(place?.below === finding.below);
      // When one of several twins is gone, it may be this finding's own.
      if (candidates.length < finding.twins && neighbours === 0) return [];
      const distance = Math.abs(from + n - finding.nth);
      return { finding, at, neighbours, distance, altered: Number(place?.block !== finding.block) };
    });
  });
  pairs.sort((a, b) => b.neighbours - a.neighbours || a.distance - b.distance || a.altered - b.altered);

  const matches = new Map<StoredFinding, number>();
  const taken = new Set<number>();
  for (const { finding, at } of pairs) {
    if (matches.has(finding) || taken.has(at)) continue;
    matches.set(finding, at);
    taken.add(at);
  }
  return matches;
}
