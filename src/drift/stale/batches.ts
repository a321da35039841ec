// Finds the places that a change may have made false, and splits the work into calls.
import { sizeOfLine } from "../../evidence/code/excerpt.js";
import type { Hunk } from "../../evidence/code/hunks.js";
import type { Repository } from "../../repository/repository.js";
import type { Batch, Place, Places } from "../places.js";
import { searchDocs } from "./search.js";
import { weighHunks } from "./weights.js";

// Sizes in characters.
const HUNKS_A_CALL = { count: 12, size: 8000 };
const BLOCKS_A_CALL = { count: 25, size: 9000 };
/** A longer block is shown only as a hunk's closest match. */
const LONG_BLOCK = 4000;
/** The resolver can't mend a longer one. */
const MAX_BLOCK = 30_000;
const RUNNERS_UP = 25;

export async function findStale(
  repository: Repository,
  pages: readonly string[],
  hunks: readonly Hunk[],
): Promise<Places> {
  const weighed = weighHunks(hunks);
  if (weighed.size === 0) return { batches: [], unsearched: [] };
  const { matches, unsearched } = await searchDocs(repository, pages, weighed);
  const matched = [...weighed.keys()]
    .filter((hunk) => !unsearched.includes(hunk))
    .map((hunk) => ({ hunk, best: matches([hunk])[0] }))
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
    const members = hunks.filter((hunk) => group.some((one) => one.hunk === hunk));
    const closest = group.flatMap(({ best }) => best?.of ?? []);
    return { hunks: members, ...choose(closest, matches(members)) };
  });
  return { batches, unsearched };
}

const sizeOf = ({ lines }: Hunk): number => lines.reduce((size, line) => size + sizeOfLine(line), 0);

/** Each hunk's closest block is sure to be there, so that none is crowded out by the others. */
function choose(closest: readonly Place[], ranked: readonly { of: Place }[]): Omit<Batch, "hunks"> {
  const places = new Set(closest.filter(({ block }) => block.text.length <= MAX_BLOCK));
  const runnersUp: Place[] = [];
  let size = [...places].reduce((sum, { block }) => sum + Math.min(block.text.length, LONG_BLOCK), 0);
  for (const { of: place } of ranked) {
    const { length } = place.block.text;
    if (places.has(place)) continue;
    if (places.size < BLOCKS_A_CALL.count && length <= LONG_BLOCK && size + length <= BLOCKS_A_CALL.size) {
      places.add(place);
      size += length;
    } else if (runnersUp.push(place) === RUNNERS_UP) break;
  }
  return { places: [...places], runnersUp };
}
