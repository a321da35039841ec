// Which pages are due, why, and in which order they get their turn. A new major version of a technology that a page
// names makes it due too, so those are watched here.
import type { Config } from "../../config/schema.js";
import { nameIn, type Majors } from "../../evidence/versions/facts.js";
import { compareVersions } from "../../evidence/versions/numbers.js";
import type { Entry } from "../../repository/ports.js";
import { labelOf } from "../../review/scores.js";
import { addDays, daysBetween } from "../decisions.js";
import { fixFor } from "./drift.js";
import { inShard, shardKey, type Limits, type Shard } from "./shards.js";
import type { PageState, Reason, State } from "./state.js";

/** Once a page has waited a whole interval, one turn in this many goes to the longest wait. */
const FAIR_TURN = 4;
const MAX_WATCHED = 50;
/** Each of these is a GitHub request. */
const MAX_ACTIONS = 15;
const PRESSING: Reason["kind"][] = ["code", "feedback", "major", "low"];

interface Rules {
  today: string;
  intervalDays: number;
  /** Without a model nothing can judge feedback or a release, so those wait for one. */
  modelReview: boolean;
}

/** What one job of a scheduled run goes by, beside the stored state. */
export interface Schedule extends Rules {
  config: Config;
  /** Of all shards. */
  pages: readonly Entry[];
  named: ReadonlySet<string> | null;
  shard: Shard;
  limits: Limits;
  /** The pages of each open proposal that the state lacks: one that was reopened, or all once it was deleted. */
  untracked: readonly (readonly string[])[];
}

/** Such a page waits until its proposal is decided. */
export const hasProposal = ({ untracked }: Schedule, state: State, path: string): boolean =>
  state.pages.get(path)?.proposal !== undefined || untracked.some((paths) => paths.includes(path));

export interface QueuedPage {
  page: Entry;
  /** Empty when it is not due. */
  reasons: Reason[];
  /** The day from which time alone makes it due. */
  from: string;
  rank: number;
}

export const isLow = (score: number | null): boolean => score !== null && labelOf(score) === "Needs update";

export function queued(state: State, page: Entry, { today, intervalDays, modelReview }: Rules): QueuedPage {
  const known: Partial<PageState> = state.pages.get(page.path) ?? {};
  const { review, checked, unfinished, findings = [], feedback = [], majors = {} } = known;
  const drift = known.drift?.filter((note) => !fixFor(note, findings)) ?? [];
  const sooner = Math.ceil(intervalDays / 3);
  const last = modelReview ? review?.day : (checked ?? review?.day);
  const score = modelReview ? (review?.score ?? null) : null;
  const ends = last === undefined ? state.started : addDays(last, isLow(score) ? sooner : intervalDays);

  const reasons: Reason[] = [];
  if (modelReview && drift.length > 0) {
    reasons.push({ kind: "code", urls: [...new Set(drift.map(({ change }) => change))] });
  }
  if (modelReview && feedback.length > 0) {
    reasons.push({ kind: "feedback", urls: feedback.map(({ url }) => url) });
  }
  if (modelReview) reasons.push(...newMajors(majors, state.releases));
  if (last === undefined) reasons.push({ kind: "new" });
  else if (ends <= today) {
    reasons.push(score !== null && isLow(score) ? { kind: "low", score, last } : { kind: "interval", last });
  }
  if (unfinished) reasons.push({ kind: "unfinished" });

  // A page that fails every time must not hold the front of the queue, nor be paid for in every run.
  if (unfinished?.stuck) {
    const from = addDays(unfinished.day, unfinished.paid ? sooner : 0);
    return { page, reasons: from <= today ? reasons : [], from, rank: PRESSING.length };
  }
  const rank = PRESSING.findIndex((kind) => reasons.some((reason) => reason.kind === kind));
  const from = unfinished && unfinished.day < ends ? unfinished.day : ends;
  return { page, reasons, from, rank: rank < 0 ? PRESSING.length : rank };
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

export const byWait = (a: QueuedPage, b: QueuedPage): number =>
  compare(a.from, b.from) || compare(a.page.path, b.page.path);

/** The pages that are due, in order. `turn` counts the pages that earlier runs took, so that small runs are fair too. */
export function queueOf(
  candidates: readonly QueuedPage[],
  { today, intervalDays }: Rules,
  turn: number,
): QueuedPage[] {
  const due = candidates.filter(({ reasons }) => reasons.length > 0).sort(byWait);
  const overdue = addDays(today, -intervalDays);
  const starving = due.filter(({ from }) => from <= overdue).values();
  const pressing = due.toSorted((a, b) => a.rank - b.rank).values();

  const queue = new Set<QueuedPage>();
  while (queue.size < due.length) {
    const fair = (turn + queue.size) % FAIR_TURN === FAIR_TURN - 1;
    const next = (fair ? starving.next().value : undefined) ?? pressing.next().value;
    if (next) queue.add(next);
  }
  return [...queue];
}

/** This job's queue: its pages that are due, or only those that the run names. `blocked` are named and have a proposal. */
export function selectPages(schedule: Schedule, state: State): { queue: QueuedPage[]; blocked: Entry[] } {
  const { named, shard } = schedule;
  const own = schedule.pages.filter(
    ({ path }) => (named ? named.has(path) : !state.pages.get(path)?.optedOut) && inShard(shard, path),
  );
  const candidates = own
    .filter(({ path }) => !hasProposal(schedule, state, path))
    .map((page) => queued(state, page, schedule))
    .map((one): QueuedPage => (named ? { ...one, reasons: [{ kind: "named" }, ...one.reasons] } : one));
  const queue = queueOf(candidates, schedule, state.turns[shardKey(shard)] ?? 0);
  return { queue, blocked: named ? own.filter(({ path }) => hasProposal(schedule, state, path)) : [] };
}

/** The technologies of reviewed pages take turns, and those that many pages name come up sooner. */
export function dueForLookUp({ pages, releases, started }: State, shard: Shard, today: string): string[] {
  const urgency = new Map<string, number>();
  for (const { path, majors = {} } of pages.values()) {
    for (const key of inShard(shard, path) ? Object.keys(majors) : []) {
      urgency.set(key, (urgency.get(key) ?? 0) + daysBetween(releases[key]?.asked ?? started, today));
    }
  }
  let actions = 0;
  return [...urgency]
    .sort((a, b) => b[1] - a[1])
    .map(([key]) => key)
    .filter((key) => !key.startsWith("action ") || actions++ < MAX_ACTIONS)
    .slice(0, MAX_WATCHED);
}

export function noteMajors(state: State, found: Majors, today: string): void {
  for (const [key, major] of Object.entries(found)) {
    state.releases[key] = { major: major ?? state.releases[key]?.major ?? null, asked: today };
  }
  // What was unknown at the review starts from the first answer, and is no new release.
  for (const { majors = {} } of state.pages.values()) {
    for (const key of Object.keys(majors)) majors[key] ??= found[key] ?? null;
  }
}

/** What a review stores: never less than is known, or a failed look-up would bring the page back at once. */
export function atLeastKnown(majors: Majors, releases: State["releases"]): Majors {
  return Object.fromEntries(
    Object.entries(majors).map(([key, major]) => {
      const known = releases[key]?.major ?? null;
      return [key, major === null || (known !== null && compareVersions(known, major) > 0) ? known : major];
    }),
  );
}

function newMajors(majors: Majors, releases: State["releases"]): Reason[] {
  return Object.entries(majors).flatMap(([key, from]): Reason[] => {
    const to = releases[key]?.major;
    return from && to && compareVersions(to, from) > 0
      ? [{ kind: "major", name: nameIn(key), from, to }]
      : [];
  });
}
