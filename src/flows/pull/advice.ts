import { atLeast } from "../../config/schema.js";
import type { Advice, PageResult } from "../../review/result.js";
import type { Subject } from "../subjects.js";
import type { StoredFinding } from "./memory.js";
import type { Recalled } from "./recall.js";

/** What the models have to say, by block. What was posted or rejected stays, however a later review words it. */
export function chooseAdvice(
  { live }: Recalled,
  { checks }: Subject,
  fresh: PageResult | undefined,
  isRejected: (finding: StoredFinding) => boolean,
): Map<string, Advice> {
  const chosen = new Map<string, Advice>(fresh?.findings.map((finding) => [finding.blockId, finding]));
  const reviewed = new Set(fresh?.reviewed);
  const checked = new Set(checks.map(({ blockId }) => blockId));
  for (const [blockId, known] of live) {
    const [old, now] = [known.advice, chosen.get(blockId)];
    if (!old) continue;
    // The resolver's fix for what only a check found lasts as long as the check finds it.
    const forCheck = old.metrics.length === 0;
    if (forCheck && !checked.has(blockId)) continue;
    const said = known.shown && !addsTo(old, now) && (old.patch !== null || now?.patch === null);
    const keep = now ? old.vetted && (!now.vetted || said) : forCheck || !reviewed.has(blockId);
    if (keep || (isRejected(known) && (old.vetted || !now))) chosen.set(blockId, old);
  }
  return chosen;
}

/** Whether `now` is worth a new comment: a model's first word on the block, or a graver fault from another metric. */
export function addsTo(old: Advice | null, now: Advice | null | undefined): boolean {
  if (!now?.vetted) return false;
  if (!old?.vetted) return true;
  const isNew = now.metrics.some((metric) => !old.metrics.includes(metric));
  return isNew && (old.metrics.length === 0 || !atLeast(old.severity, now.severity));
}
