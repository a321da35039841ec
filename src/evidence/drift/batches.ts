import type { Repository } from "../../repository/repository.js";
import { isTest } from "../code/codebase.js";
import type { Hunk } from "../code/hunks.js";
import { currentPages } from "./pages.js";
import { searchDocs, type BlockSearch, type Candidate } from "./search.js";
import { joinWeights, weighHunks, type Weights } from "./weights.js";

// Sizes in characters.
const HUNKS_A_CALL = { count: 12, size: 8000 };
const BLOCKS_A_CALL = { count: 25, size: 9000 };
/** A block this long is shown only as a hunk's closest match. Longer than the second, the resolver can't mend it. */
const LONG_BLOCK = 4000;
const MAX_BLOCK = 30_000;
const RUNNERS_UP = 25;

/** What one drift call judges. */
export interface Batch {
  hunks: Hunk[];
  candidates: Candidate[];
  /** The next best. One that a small shift in the ranking brings in is not worth another call. */
  runnersUp: Candidate[];
}

/** Tests describe no behaviour that the code doesn't. */
export const driftingHunks = (hunks: readonly Hunk[]): Hunk[] =>
  hunks.filter(({ file }) => !isTest(file.path));

/** Picks the blocks that the hunks may have made false, and splits the work into calls, the most promising first. */
export async function batchesFor(
  hunks: readonly Hunk[],
  repository: Repository,
  pages: readonly string[],
  isWanted: (path: string) => boolean = () => true,
): Promise<{ batches: Batch[]; unsearched: Hunk[] }> {
  const weighed = weighHunks(hunks);
  if (weighed.size === 0) return { batches: [], unsearched: [] };
  const { search, searched, unsearched } = await searchDocs(
    repository,
    currentPages(pages).filter(isWanted),
    [...weighed.values()],
  );
  const matched = [...weighed]
    .filter(([, weights]) => !unsearched.has(weights))
    .map(([hunk, weights]) => ({
      hunk,
      weights,
      best: searched.has(weights) ? search(weights)[0] : undefined,
    }))
    .sort((a, b) => (b.best?.score ?? 0) - (a.best?.score ?? 0));

  const groups: (typeof matched)[] = [];
  let size = 0;
  for (const one of matched) {
    const group = groups.at(-1);
    size += sizeOf(one.hunk);
    if (group && group.length < HUNKS_A_CALL.count && size <= HUNKS_A_CALL.size) group.push(one);
    // A hunk that matches nothing can explain the others, but gets no call of its own.
    else if (one.best) {
      groups.push([one]);
      size = sizeOf(one.hunk);
    }
  }
  const batches = groups.map((group) => {
    const members = new Set(group.map(({ hunk }) => hunk));
    const closest = group.flatMap(({ best }) => best?.candidate ?? []);
    return {
      hunks: hunks.filter((hunk) => members.has(hunk)),
      ...choose(closest, search, joinWeights(group.map(({ weights }) => weights))),
    };
  });
  return {
    batches,
    unsearched: [...weighed].flatMap(([hunk, weights]) => (unsearched.has(weights) ? hunk : [])),
  };
}

const sizeOf = ({ lines }: Hunk): number =>
  lines.reduce((size, { text }) => size + Math.min(text.length, 200) + 6, 0);

/** Each hunk's closest block is sure to be there, so that none is crowded out by the others. */
function choose(closest: readonly Candidate[], search: BlockSearch, weights: Weights): Omit<Batch, "hunks"> {
  const candidates = new Set(closest.filter(({ block }) => block.text.length <= MAX_BLOCK));
  const runnersUp: Candidate[] = [];
  let size = [...candidates].reduce((sum, { block }) => sum + Math.min(block.text.length, LONG_BLOCK), 0);
  for (const { candidate } of search(weights)) {
    const { length } = candidate.block.text;
    if (candidates.has(candidate)) continue;
    if (
      candidates.size < BLOCKS_A_CALL.count &&
      length <= LONG_BLOCK &&
      size + length <= BLOCKS_A_CALL.size
    ) {
      candidates.add(candidate);
      size += length;
    } else if (runnersUp.push(candidate) === RUNNERS_UP) break;
  }
  return { candidates: [...candidates], runnersUp };
}
