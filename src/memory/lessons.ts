// A lesson is what stays of a finding once people have decided on it, so that it is not raised again on the same text.
import * as z from "zod";
import { atLeast, SEVERITIES } from "../config/schema.js";
import { digest } from "../document/digest.js";
import { cachedWeakly } from "../document/calls.js";
import { firstThatFit, groupBy } from "../document/collections.js";
import { isCheck } from "../review/findings.js";
import { DRIFT, isDriftMetric, isTranslation, MISSING, type Advice } from "../review/result.js";

const MAX_LESSONS = 1000;
const MAX_EXCERPT = 200;
const MAX_CAUSES = 20;
/** What the models are shown: how many lessons, in how many bytes, and which share of its words one must have in common. */
const SHOWN = { lessons: 5, bytes: 1900, likeness: 0.25 };

export const lessonSchema = z.object({
  /**
   * A fix that was merged leaves a lesson too, for the schedule alone: if the old text is back, someone has reverted the
   * fix. One that is `forgotten` stays, so that closing its pull request doesn't teach it again.
   */
  state: z.enum(["rejected", "fixed", "forgotten"]),
  /** That of its finding. Empty, as are the words below, in what earlier releases stored. */
  id: z.string(),
  pull: z.int().nullable(),
  path: z.string(),
  /** A no to a finding holds on any page. Closing a proposal may be a no to its page, so that holds only there. */
  anywhere: z.boolean(),
  block: z.string(),
  /** The start of the block, of what was said to be wrong, and of the maintainer's answer. */
  text: z.string(),
  problem: z.string(),
  reason: z.string(),
  /** Empty where an earlier release didn't say. That stands for all but drift. */
  metrics: z.array(z.string()),
  severity: z.enum(SEVERITIES),
  /** The hashes of what tells its faults from others on the same text. */
  faults: z.array(z.string()),
  /** For drift on a pull request, the changed lines behind it. Another change may truly make the same text false. */
  causes: z.array(z.string()).optional(),
});
export type Lesson = z.infer<typeof lessonSchema>;

type Said = Pick<Advice, "metrics" | "severity" | "problems" | "introduces" | "causes">;

/** A check words the same fault in the same way, and what is missing has a name. A model's other words vary. */
function faultsOf({ metrics, problems, introduces = [], causes = [] }: Said): string[] {
  // Rejecting one change to a source page says nothing of the next.
  if (isTranslation({ metrics })) return causes;
  if (metrics.join() === MISSING) return (introduces.length > 0 ? introduces : [""]).map(digest);
  return metrics.some(isCheck) ? problems.map(digest) : [];
}

export const excerpt = (text: string): string => text.slice(0, MAX_EXCERPT).replace(/\p{Cs}$/u, "");

export function lessonOf(
  { id, block, text, advice }: Pick<Lesson, "id" | "block" | "text"> & { advice: Said },
  { reason = "", ...no }: Pick<Lesson, "state" | "pull" | "path" | "anywhere"> & { reason?: string },
): Lesson {
  const { metrics, severity, problems } = advice;
  const words = { text: excerpt(text), problem: excerpt(problems.join(" ")), reason: excerpt(reason) };
  const causes = metrics.includes(DRIFT) ? advice.causes?.slice(0, MAX_CAUSES) : undefined;
  return { ...no, id, block, ...words, metrics, severity, faults: faultsOf(advice), causes };
}

/**
 * Adds those that their pull request has not taught yet, or with `again` replaces them. When there are too many, the
 * oldest go, and rejections last. It gives a new list, since `lessonsOn` keeps an index of each.
 */
export function withLessons(known: readonly Lesson[], fresh: readonly Lesson[], again = false): Lesson[] {
  const keyOf = ({ pull, id, path, block, metrics }: Lesson): string =>
    (pull === null ? [path, block, metrics] : [pull, id]).join();
  const [had, brought] = [new Set(known.map(keyOf)), new Set(fresh.map(keyOf))];
  const all = again
    ? [...known.filter((one) => !brought.has(keyOf(one))), ...fresh]
    : [...known, ...fresh.filter((one) => !had.has(keyOf(one)))];
  return all
    .sort((a, b) => Number(a.state === "rejected") - Number(b.state === "rejected"))
    .slice(-MAX_LESSONS);
}

const byBlock = cachedWeakly((lessons: readonly Lesson[]) => groupBy(lessons, ({ block }) => block));

/** Those that hold for the block with this hash. */
export const lessonsOn = (lessons: readonly Lesson[], path: string, block: string): Lesson[] =>
  byBlock(lessons)
    .get(block)
    ?.filter((one) => one.state !== "forgotten" && (one.anywhere || one.path === path)) ?? [];

/** The rejection that covers what is said of the block with this hash. */
export const rejectionFor = (
  lessons: readonly Lesson[],
  path: string,
  block: string,
  said: Said,
): Lesson | undefined =>
  lessonsOn(lessons, path, block).find((one) => one.state === "rejected" && isSameFinding(one, said));

/** Those that people and models can be told of, newest first. */
export const rejections = (lessons: readonly Lesson[]): Lesson[] =>
  lessons.filter(({ state, id }) => state === "rejected" && id !== "").reverse();

/** Short words say little. Chinese and Japanese have no spaces, so any two of their signs count as a word. */
const WORD = /[\p{sc=Han}\p{sc=Katakana}]{2}|(?:(?![\p{sc=Han}\p{sc=Katakana}])[\p{L}\p{N}]){4,}/gu;
const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(WORD));

/** For the models: the few rejections whose text is most like the one under review, a line of JSON each. */
export function rejectionsLike(lessons: readonly Lesson[], underReview: string): string {
  const words = wordsOf(underReview);
  const alike = rejections(lessons)
    .filter(({ metrics }) => !metrics.every(isCheck) && !isTranslation({ metrics }))
    .flatMap(({ text, problem, reason }) => {
      const own = [...wordsOf(text)];
      const likeness = own.filter((word) => words.has(word)).length / own.length;
      return { likeness, line: JSON.stringify({ text, finding: problem, reason }) };
    })
    .filter(({ likeness }) => likeness >= SHOWN.likeness)
    .sort((a, b) => b.likeness - a.likeness);
  const lines = [...new Set(alike.map(({ line }) => line))].slice(0, SHOWN.lessons);
  return firstThatFit(lines, SHOWN.bytes, (line) => Buffer.byteLength(line) + 1).join("\n");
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
  const { metrics, severity, causes = [] } = said;
  if (lesson.metrics.length === 0) return metrics.every((metric) => isCheck(metric) || isReviewer(metric));
  if (metrics.every(isCheck) || metrics.join() === MISSING || isTranslation(said)) {
    return faultsOf(said).every((fault) => lesson.faults.includes(fault));
  }
  const knowsCauses = metrics.includes(DRIFT) && causes.length > 0 && lesson.causes?.length;
  if (knowsCauses && !causes.some((cause) => lesson.causes?.includes(cause))) return false;
  const isNoGraver = bindsReviewers(lesson) && atLeast(lesson.severity, severity);
  return metrics.every((metric) => lesson.metrics.includes(metric) || (isReviewer(metric) && isNoGraver));
}
