// A lesson is what stays of a finding once people have decided on it, so that it is not raised again on the same text.
import * as z from "zod";
import { atLeast, SEVERITIES } from "../config/schema.js";
import { digest } from "../document/digest.js";
import { isCheck } from "../review/findings.js";
import { DRIFT, isDriftMetric, MISSING, type Advice } from "../review/result.js";

export const lessonSchema = z.object({
  /** A fix that was merged leaves a lesson too: if the old text is back, someone has reverted the fix. */
  state: z.enum(["rejected", "fixed"]),
  path: z.string(),
  block: z.string(),
  /** Empty where an earlier release didn't say. That stands for all but drift. */
  metrics: z.array(z.string()),
  severity: z.enum(SEVERITIES),
  /** The hashes of what tells its faults from others on the same text. */
  faults: z.array(z.string()),
});
export type Lesson = z.infer<typeof lessonSchema>;

type Said = Pick<Advice, "metrics" | "severity" | "problems" | "introduces">;

/** A check words the same fault in the same way, and what is missing has a name. A model's other words vary. */
function faultsOf({ metrics, problems, introduces = [] }: Said): string[] {
  if (metrics.join() === MISSING) return (introduces.length > 0 ? introduces : [""]).map(digest);
  return metrics.some(isCheck) ? problems.map(digest) : [];
}

export function lessonOf(state: Lesson["state"], path: string, block: string, said: Said): Lesson {
  return { state, path, block, metrics: said.metrics, severity: said.severity, faults: faultsOf(said) };
}

/** A reviewer's metric, as opposed to a check's name or a kind of drift. */
const isReviewer = (metric: string): boolean => !isCheck(metric) && !isDriftMetric(metric);

/** Whether the lesson is about what the block says, so that reviewers have nothing to add. */
export const bindsReviewers = ({ metrics }: Lesson): boolean =>
  metrics.length === 0 || metrics.some((metric) => metric === DRIFT || isReviewer(metric));

/**
 * Whether this is the finding that the lesson is about, given that it is on the same text. Models credit one fault
 * now to this metric and now to that, so between reviewers only a graver fault is another one.
 */
export function isSameFinding(lesson: Lesson, said: Said): boolean {
  const { metrics, severity } = said;
  if (lesson.metrics.length === 0) return metrics.every((metric) => isCheck(metric) || isReviewer(metric));
  if (metrics.every(isCheck) || metrics.join() === MISSING)
    return faultsOf(said).every((fault) => lesson.faults.includes(fault));
  const isNoGraver = bindsReviewers(lesson) && atLeast(lesson.severity, severity);
  return metrics.every((metric) => lesson.metrics.includes(metric) || (isReviewer(metric) && isNoGraver));
}
