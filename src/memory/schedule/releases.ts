// Watches the technologies that reviewed pages name, since a new major version makes those pages due.
import { nameIn, type Majors } from "../../evidence/versions/facts.js";
import { compareVersions } from "../../evidence/versions/numbers.js";
import { daysBetween } from "../decisions.js";
import { inShard, type Shard } from "./shards.js";
import type { Reason, State } from "./state.js";

const MAX_WATCHED = 50;
/** Each of these is a GitHub request. */
const MAX_ACTIONS = 15;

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

export function newMajors(majors: Majors, releases: State["releases"]): Reason[] {
  return Object.entries(majors).flatMap(([key, from]): Reason[] => {
    const to = releases[key]?.major;
    return from && to && compareVersions(to, from) > 0
      ? [{ kind: "major", name: nameIn(key), from, to }]
      : [];
  });
}
