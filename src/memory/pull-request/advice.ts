// When a block is reviewed again, decides between the advice that is remembered and the new one.
import { atLeast } from "../../config/schema.js";
import { digest } from "../../document/digest.js";
import { isCheck } from "../../review/findings.js";
import { isDrift, isDriftMetric, type Advice, type PageResult } from "../../review/result.js";
import { keepAdvice, type FindingState, type KeptAdvice } from "../finding.js";
import type { Followed } from "./follow.js";
import { stateNow, type Threads } from "./threads.js";

/** What the models have to say, by block: the remembered advice, or that of this run's review. */
export function chooseAdvice(
  followed: Followed,
  review: PageResult | undefined,
  threads: Threads,
): Map<string, KeptAdvice> {
  const chosen = new Map(review?.findings.map((finding) => [finding.blockId, keepAdvice(finding)]));
  const reviewed = new Set(review?.reviewed);
  const checked = new Set(followed.checked.checks.map(({ blockId }) => blockId));
  for (const [blockId, finding] of followed.open) {
    const [old, now, state] = [finding.advice, chosen.get(blockId), stateNow(finding, threads)];
    // The resolver's fix for what only a check found lasts as long as the check finds it.
    const forCheck = old?.metrics.length === 0;
    if (!old || (forCheck && !checked.has(blockId)) || isSeenTo(old, followed)) continue;
    // A generated page has one finding, whichever of its blocks a later run notes.
    if (old.generated) for (const [id, { generated }] of chosen) if (generated) chosen.delete(id);
    const withdrawn = !forCheck && !isDrift(old) && reviewed.has(blockId) && state !== "rejected";
    if (now && !now.generated ? outlasts(old, now, state) : !withdrawn) chosen.set(blockId, old);
  }
  return chosen;
}

/** Someone has made the page again, or has documented the name in their own words. */
function isSeenTo(
  { generated, introduces = [] }: Advice,
  { checked: { page }, memory, known }: Followed,
): boolean {
  if (generated) return generated !== digest(page?.source ?? "");
  const theirs = (name: string): boolean =>
    page?.blocks.some(({ id, text }) => text.includes(name) && !(known.hashOf(id) in memory.ownBlocks)) ??
    false;
  return introduces.some(theirs);
}

/** A maintainer has asked for something else since. */
export const answersNewWish = (old: Advice | null, now: Advice | null): boolean =>
  now?.wish !== undefined && now.vetted && now.wish !== old?.wish;

/**
 * A no to a block's wording says nothing of a link in it that dies later, or of a change that makes it false. Findings
 * of earlier releases have no `metrics`, so there a no covers all.
 */
export const isAnotherKind = (old: Pick<Advice, "metrics">, now: Pick<Advice, "metrics">): boolean =>
  old.metrics.length > 0 &&
  now.metrics.some((metric) => !old.metrics.includes(metric) && (isCheck(metric) || isDriftMetric(metric)));

/** What was shown or rejected stays, however a later review words it. */
function outlasts(old: KeptAdvice, now: KeptAdvice, state: FindingState): boolean {
  if (!old.vetted || answersNewWish(old, now)) return false;
  if (!now.vetted) return true;
  if (state === "rejected") return !isAnotherKind(old, now);
  const gainsFix = old.fix === null && now.fix !== null;
  return state === "shown" && !addsTo(old, now) && !gainsFix;
}

/**
 * Whether `now` is worth a new comment: a model's first word on the block, drift, one more missing name or cause,
 * or a graver fault from another metric.
 */
export function addsTo(old: Advice | null, now: Advice | null | undefined): boolean {
  if (!now?.vetted) return false;
  if (!old?.vetted || (old.introduces && (now.introduces?.length ?? 0) > old.introduces.length)) return true;
  const added = now.metrics.filter((metric) => !old.metrics.includes(metric));
  const gainsCause =
    old.causes?.every((cause) => now.causes?.includes(cause)) &&
    now.causes?.some((cause) => !old.causes?.includes(cause));
  if (gainsCause || added.some(isDriftMetric)) return true;
  return added.length > 0 && (old.metrics.length === 0 || !atLeast(old.severity, now.severity));
}
