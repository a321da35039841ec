import type { Page } from "../../document/page.js";
import type { Reason } from "../../report/sweep/proposal-data.js";
import type { Technology, Versions } from "../../review/evidence/ports.js";
import { technologiesOf } from "../../review/evidence/technologies.js";
import { compareVersions, majorOf } from "../../review/evidence/version-number.js";
import { daysBetween } from "./days.js";
import { inShard } from "./inputs.js";
import type { Run } from "./run.js";
import type { PageRecord, State } from "./state.js";
import type { Change } from "./store.js";

/** Those that reviewers are told about, so that their look-ups serve here too. */
const MAX_A_PAGE = 10;
const MAX_WATCHED = 50;
/** Each of these is a GitHub request. */
const MAX_ACTIONS = 15;

type Majors = NonNullable<PageRecord["majors"]>;

const nameIn = (key: string): string => key.slice(key.indexOf(" ") + 1);

async function lookUpMajors(keys: readonly string[], versions: Versions | null): Promise<Majors> {
  const majors = keys.map(async (key): Promise<[string, string | null]> => {
    const technology = { source: key.split(" ")[0], name: nameIn(key) } as Technology;
    const release = await versions?.lookUp(technology);
    return [key, release ? majorOf(release.latest, technology) : null];
  });
  return Object.fromEntries(await Promise.all(majors));
}

/** Where the technologies that a page names stand today. */
export function majorsOf(page: Page, versions: Versions | null): Promise<Majors> {
  const named = technologiesOf(page).slice(0, MAX_A_PAGE);
  return lookUpMajors(
    named.map(({ source, name }) => `${source} ${name}`),
    versions,
  );
}

/** Asks about the technologies of reviewed pages. They take turns, and those that many pages name come round sooner. */
export async function watchReleases({ host, setup, store, shard, today }: Run): Promise<Change> {
  // A connection of its own, since each has a cap on look-ups and the reviews need theirs.
  const { versions } = host.connect(setup);
  if (!versions) return () => undefined;
  const { pages, releases, started } = store.state;
  const urgency = new Map<string, number>();
  for (const { path, majors = {} } of pages.values()) {
    for (const key of inShard(shard, path) ? Object.keys(majors) : []) {
      urgency.set(key, (urgency.get(key) ?? 0) + daysBetween(releases[key]?.asked ?? started, today));
    }
  }
  let actions = 0;
  const keys = [...urgency]
    .sort((a, b) => b[1] - a[1])
    .map(([key]) => key)
    .filter((key) => !key.startsWith("action ") || actions++ < MAX_ACTIONS);
  const found = await lookUpMajors(keys.slice(0, MAX_WATCHED), versions);

  return (state) => {
    for (const [key, major] of Object.entries(found)) {
      state.releases[key] = { major: major ?? state.releases[key]?.major ?? null, asked: today };
    }
    // What was unknown at the review starts from the first answer, and is no new release.
    for (const { majors = {} } of state.pages.values()) {
      for (const key of Object.keys(majors)) majors[key] ??= found[key] ?? null;
    }
  };
}

/** What a review records: never less than is known, or a failed look-up would bring the page back at once. */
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
