// What is true today of the technologies that a page names. "Needs Node 18" gives reviewers the line
// "nodejs: latest 24.3.0; 18 reached end of life on 2025-04-30", and the schedule the major, 24, to watch.
import type { Page } from "../../document/page.js";
import type { Cycle, Release, Technology, Versions } from "../ports.js";
import { compareVersions, majorOf, numbersOf } from "./numbers.js";
import { technologiesOf, type Mention } from "./technologies.js";

export interface VersionFact extends Technology {
  release: Release;
}

const MAX_TECHNOLOGIES = 10;
const MAX_VERSIONS = 4;
const MAX_REASON = 200;

/** What is known about the most telling mentions: as facts for the guard, and as lines for reviewers. */
export async function lookUpMentions(
  mentions: readonly Mention[],
  versions: Versions,
): Promise<{ facts: VersionFact[]; lines: string[] }> {
  const asked = mentions.slice(0, MAX_TECHNOLOGIES);
  const releases = await Promise.all(asked.map(({ source, name }) => versions.lookUp({ source, name })));
  const found = asked.flatMap((mention, n) => (releases[n] ? { ...mention, release: releases[n] } : []));
  const lines = found.map(
    (one) => `${nameOf(one)}: ${statements(one).join("; ")}. Source: ${one.release.url}`,
  );
  const unknown = asked.filter((_, n) => !releases[n]).map(nameOf);
  // Without the remark, a reviewer could conclude that the package doesn't exist.
  if (unknown.length > 0) lines.push(`${unknown.join(", ")}: unknown, which is no evidence either way`);
  return { facts: found.map(({ source, name, release }) => ({ source, name, release })), lines };
}

export function nameOf({ source, name }: Technology): string {
  return source === "eol" ? name : `${name} (${source})`;
}

function statements({ source, release, versions: named }: Mention & VersionFact): string[] {
  const { latest, cycles = [] } = release;
  const versions = named.slice(0, MAX_VERSIONS);
  const supported = cycles.filter((cycle) => !cycle.ended).slice(0, 6);
  const namedCycles = cycles.filter((cycle) => versions.some((version) => belongsTo(version, cycle)));
  return [
    `latest ${latest}`,
    ...(source === "go" ? ["a later major would have another module path"] : []),
    ...deprecations(release, versions),
    ...(supported.length > 0 ? [`supported: ${supported.map(cycleName).join(", ")}`] : []),
    ...namedCycles.flatMap(endOfLife),
  ];
}

function deprecations({ latest, deprecations }: Release, versions: readonly string[]): string[] {
  const wholePackage = deprecations?.get(latest);
  if (wholePackage !== undefined) return [`deprecated${publisherSays(wholePackage)}`];
  return versions.flatMap((version) => {
    const reason = deprecations?.get(version) ?? deprecations?.get(`v${version}`);
    return reason === undefined ? [] : [`${version} is deprecated${publisherSays(reason)}`];
  });
}

/** Anyone can publish a package, so the reason is shown as a short quotation on one line. */
function publisherSays(reason: string): string {
  const text = reason.replace(/\s+/g, " ").trim();
  if (!text) return "";
  return `, its publisher says ${JSON.stringify(text.length > MAX_REASON ? `${text.slice(0, MAX_REASON)}…` : text)}`;
}

/** "Python 3" is in no one cycle, while 3.9.1 is in 3.9. */
function belongsTo(version: string, cycle: Cycle): boolean {
  const depth = numbersOf(cycle.name).length;
  return depth > 0 && numbersOf(version).length >= depth && compareVersions(version, cycle.name) === 0;
}

function cycleName({ name, lts }: Cycle): string {
  return lts ? `${name} LTS` : name;
}

function endOfLife({ name, ended, end }: Cycle): string[] {
  if (ended) return [`${name} reached end of life${end ? ` on ${end}` : ""}`];
  return end ? [`${name} is supported until ${end}`] : [];
}

/** The latest major version of technologies, by `source name`. Null where it is unknown. */
export type Majors = Record<string, string | null>;

export const nameIn = (key: string): string => key.slice(key.indexOf(" ") + 1);

export async function lookUpMajors(keys: readonly string[], versions: Versions | null): Promise<Majors> {
  const majors = keys.map(async (key): Promise<[string, string | null]> => {
    const technology = { source: key.split(" ")[0], name: nameIn(key) } as Technology;
    const release = await versions?.lookUp(technology);
    return [key, release ? majorOf(release.latest, technology) : null];
  });
  return Object.fromEntries(await Promise.all(majors));
}

/** Where the technologies that a page names stand today. */
export function majorsOf(page: Page, versions: Versions | null): Promise<Majors> {
  const named = technologiesOf(page).slice(0, MAX_TECHNOLOGIES);
  const keys = named.map(({ source, name }) => `${source} ${name}`);
  return lookUpMajors(keys, versions);
}
