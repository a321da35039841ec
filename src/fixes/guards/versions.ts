// Holds the version numbers in a fix to what was looked up, or to what the change shows.
import { surplus } from "../../document/collections.js";
import { indexPage } from "../../document/index-page.js";
import type { Citation } from "../../evidence/code/excerpt.js";
import type { Requirement } from "../../evidence/manifests.js";
import type { Technology } from "../../evidence/ports.js";
import { nameOf, type VersionFact } from "../../evidence/versions/facts.js";
import { compareVersions } from "../../evidence/versions/numbers.js";
import type { Sighting } from "../../evidence/versions/packages.js";
import { sightingsIn } from "../../evidence/versions/technologies.js";
import { textReplacedBy, type Fix } from "../fix.js";

/** "Added in v2.1", "**Since:** 2.1", `{versionadded} 2.1` */
const SINCE = /\b(?:since|(?:added|new|introduced) in|versionadded)\W{1,6}(?:version\W+)?v?(\d+(?:\.\d+)+)/gi;

interface Change {
  fact: VersionFact;
  removed: string[];
  added: string[];
  /** The new text names the technology less often than the old. */
  dropped: boolean;
}

/**
 * Why a block's new text must be refused, or null. A model takes releases after its training for typos.
 * A version may come down only as far as the latest, or to one that the repository's own manifest supports.
 */
export function lowersVersion(
  before: string,
  after: string,
  facts: readonly VersionFact[],
  requirements: readonly Requirement[] = [],
): string | null {
  for (const { fact, removed, added } of changes(before, after, facts)) {
    const [from, to] = [removed, added].map((versions) => versions.toSorted(compareVersions).at(-1));
    const { latest } = fact.release;
    if (!from || !to || requirements.some((requirement) => supports(requirement, fact, to))) continue;
    if (compareVersions(to, from) < 0 && compareVersions(to, latest) < 0) {
      return `it lowers ${nameOf(fact)} from ${from} to ${to}, but the latest release is ${latest}`;
    }
  }
  return null;
}

/** Only a version that the range names, or any above a `>=` that nothing bounds. */
function supports({ name, range }: Requirement, technology: Technology, version: string): boolean {
  if (name !== technology.name.toLowerCase()) return false;
  return [...range.matchAll(/([<>!]?=?) *v?(\d+(?:\.\d+)*)/g)].some(([, sign = "", named = ""]) => {
    const order = compareVersions(version, named);
    if (sign === ">=" && !range.includes("<")) return order >= 0;
    return order === 0 && !["<", ">", "!="].includes(sign);
  });
}

/** Why the fix must be refused, or null. A sibling's "Added in 1.2" tempts a model to guess the next release. */
export function guessedVersion(fix: Fix, evidence: string): string | null {
  const versionsIn = (texts: string[]): string[] =>
    [...texts.join("\n\n").matchAll(SINCE)].map(([, version = ""]) => version);
  const added = surplus(versionsIn(fix.map(({ content }) => content)), versionsIn(fix.map(textReplacedBy)));
  const guess = added.find((version) => !evidence.includes(version));
  return guess === undefined ? null : `says that something came in ${guess}, which the change doesn't show`;
}

/** What to cite for new text that brings in a version, or takes out a deprecated package. */
export function versionSources(before: string, after: string, facts: readonly VersionFact[]): Citation[] {
  return changes(before, after, facts).flatMap(({ fact: { name, release }, added, dropped }) => {
    const { latest, url, deprecations } = release;
    if (dropped && deprecations?.has(latest)) return [{ label: `${name} is deprecated`, url }];
    return added.length > 0 ? [{ label: `${name} ${latest}`, url }] : [];
  });
}

function changes(before: string, after: string, facts: readonly VersionFact[]): Change[] {
  if (facts.length === 0) return [];
  const sightings = (text: string): Sighting[] => indexPage("block.md", text).blocks.flatMap(sightingsIn);
  const [old, revised] = [sightings(before), sightings(after)];
  return facts.map((fact) => {
    const versionsIn = (all: Sighting[]): string[] =>
      all
        .filter((one) => one.source === fact.source && one.name === fact.name)
        .map((one) => one.version ?? "");
    const [was, is] = [versionsIn(old), versionsIn(revised)];
    // Repeats count, so that lowering one of two equal lines is seen.
    const [removed, added] = [surplus(was, is).filter(Boolean), surplus(is, was).filter(Boolean)];
    return { fact, removed, added, dropped: is.length < was.length };
  });
}
