import { placeOf } from "../../fixes/fix.js";
import { guardFixes } from "../../review/findings.js";
import type { CheckedPage } from "../../review/pages.js";
import { fixesOf, type Finding, type PageResult } from "../../review/result.js";
import { followFindings, pagesByPath } from "./follow.js";
import { stateNow } from "./life.js";
import { statesIn, type Memory } from "./memory.js";
import type { ModelReview } from "./reviews.js";
import { gatherFindings, rememberPage, type Circumstances, type TrackedFinding } from "./update-page.js";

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
  const { guard, threads } = circumstances;
  // A fresh fix may edit a page that the run has no other business with.
  const fresh = fixesOf([...reviews.values()].flatMap(({ result }) => result.findings)).flat();
  const pageAt = pagesByPath([...fresh.map(({ page }) => ({ path: page.path, page })), ...pages]);
  const gathered = followFindings(memory, pages).map((followed) =>
    gatherFindings(followed, reviews.get(followed.checked.path), circumstances, pageAt),
  );
  const earlier = new Map(gathered.map(({ checked, open }) => [checked.path, open]));
  const isRejected = ({ path, blockId }: Finding): boolean => {
    const known = earlier.get(path)?.get(blockId);
    return known !== undefined && stateNow(known, threads) === "rejected";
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
      .map(placeOf),
  );
  const updates = gathered.map((page, n) => ({
    checked: page.checked,
    ...rememberPage({ ...page, result: results[n] ?? page.result }, circumstances, { taken, edited }),
  }));
  const kept = updates.filter(({ memory: { reviews, retry, written, findings, closed } }) =>
    [reviews, retry, written, findings, closed].some((list) => list.length > 0),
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
