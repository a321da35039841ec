// When a block is reviewed again, decides between the advice that is remembered and the new one.
import { atLeast } from "../../config/schema.js";
import { isDrift, type Advice, type PageResult } from "../../review/result.js";
import { keepAdvice, type FindingState, type KeptAdvice } from "../finding.js";
import type { Followed } from "./follow.js";
import { stateNow, type Threads } from "./threads.js";

/** What the models have to say, by block: the remembered advice, or that of this run's review. */
export function chooseAdvice(
  { open, checked: { checks } }: Followed,
  review: PageResult | undefined,
  threads: Threads,
): Map<string, KeptAdvice> {
  const chosen = new Map(review?.findings.map((finding) => [finding.blockId, keepAdvice(finding)]));
  const reviewed = new Set(review?.reviewed);
  const checked = new Set(checks.map(({ blockId }) => blockId));
  for (const [blockId, finding] of open) {
    const [old, now, state] = [finding.advice, chosen.get(blockId), stateNow(finding, threads)];
    // The resolver's fix for what only a check found lasts as long as the check finds it.
    const forCheck = old?.metrics.length === 0;
    if (!old || (forCheck && !checked.has(blockId))) continue;
    const withdrawn = !forCheck && !isDrift(old) && reviewed.has(blockId) && state !== "rejected";
    if (now ? outlasts(old, now, state) : !withdrawn) chosen.set(blockId, old);
  }
  return chosen;
}

/** What was shown or rejected stays, however a later review words it. */
function outlasts(old: KeptAdvice, now: KeptAdvice, state: FindingState): boolean {
  if (!old.vetted) return false;
  if (!now.vetted || state === "rejected") return true;
  const gainsFix = old.fix === null && now.fix !== null;
  return state === "shown" && !addsTo(old, now) && !gainsFix;
}

/** Whether `now` is worth a new comment: a model's first word on the block, drift, or a graver fault from another metric. */
export function addsTo(old: Advice | null, now: Advice | null | undefined): boolean {
  if (!now?.vetted) return false;
  if (!old?.vetted || (isDrift(now) && !isDrift(old))) return true;
  const isNew = now.metrics.some((metric) => !old.metrics.includes(metric));
  return isNew && (old.metrics.length === 0 || !atLeast(old.severity, now.severity));
}
