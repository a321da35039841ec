// What people have decided, over all pull requests and proposals: the lessons, and how many findings were taken. It is
// one file on the state's branch, so that a pull request's run reads and writes it without the pages' records.
import * as z from "zod";
import type { FindingState } from "./finding.js";
import { lessonSchema } from "./lessons.js";

export const ACCEPTANCE_DAYS = 90;
const MAX_TALLIES = 1000;

const tallySchema = z.object({
  day: z.iso.date(),
  /** What the pull request's reviews cost. A proposal's are in the state's `spending`. */
  dollars: z.number(),
  /** By metric. The findings that were neither fixed nor rejected were left unanswered. */
  counts: z.record(z.string(), z.object({ all: z.int(), fixed: z.int(), rejected: z.int() })),
});
type Tally = z.infer<typeof tallySchema>;

export const decisionsSchema = z.object({
  lessons: z.array(lessonSchema),
  /** By a closed pull request's number or a proposal's branch, so that counting one twice changes nothing. */
  tallies: z.record(z.string(), tallySchema),
});
export type Decisions = z.infer<typeof decisionsSchema>;

export const noDecisions = (): Decisions => ({ lessons: [], tallies: {} });

/** Counts how the findings of one pull request or proposal ended. A finding counts for each of its metrics. */
export function addTally(
  decisions: Decisions,
  key: string,
  { day, dollars }: Omit<Tally, "counts">,
  findings: readonly { state: FindingState; metrics: readonly string[] }[],
): void {
  const counts: Tally["counts"] = {};
  for (const { state, metrics } of findings) {
    for (const metric of metrics) {
      const count = (counts[metric] ??= { all: 0, fixed: 0, rejected: 0 });
      count.all++;
      if (state === "fixed" || state === "rejected") count[state]++;
    }
  }
  const all = Object.entries({ ...decisions.tallies, [key]: { day, dollars, counts } });
  const recent = all.filter(([, tally]) => daysBetween(tally.day, day) < ACCEPTANCE_DAYS);
  decisions.tallies = Object.fromEntries(
    recent.sort(([, a], [, b]) => a.day.localeCompare(b.day)).slice(-MAX_TALLIES),
  );
}

// Days are whole days in UTC, so that a run that starts a minute early misses no page.
const DAY = 86_400_000;
export const dayOf = (date: Date): string => date.toISOString().slice(0, 10);
export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY;

/** Stays within four-digit years, in which days compare as text. */
export const addDays = (from: string, days: number): string =>
  dayOf(new Date(Math.min(Math.max(0, Date.parse(from) + days * DAY), Date.UTC(9999, 0))));
