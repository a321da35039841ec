import { surplus } from "../../document/groups.js";
import { indexPage } from "../../document/index-page.js";
import type { Requirement } from "../../evidence/manifests.js";
import type { Technology } from "../../evidence/ports.js";
import type { Sighting } from "../../evidence/versions/sightings/sighting.js";
import { sightingsIn } from "../../evidence/versions/technologies.js";
import { labelOf, type VersionFact } from "../../evidence/versions/facts.js";
import { compareVersions } from "../../evidence/versions/numbers.js";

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
    const [from, to] = [highest(removed), highest(added)];
    const { latest } = fact.release;
    if (!from || !to || requirements.some((requirement) => supports(requirement, fact, to))) continue;
    if (compareVersions(to, from) < 0 && compareVersions(to, latest) < 0) {
      return `it lowers ${labelOf(fact)} from ${from} to ${to}, but the latest release is ${latest}`;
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

/** What to cite for new text that brings in a version, or takes out a deprecated package. */
export function versionSources(
  before: string,
  after: string,
  facts: readonly VersionFact[],
): { label: string; url: string }[] {
  return changes(before, after, facts).flatMap(({ fact: { name, release }, added, dropped }) => {
    const { latest, url, deprecations } = release;
    if (dropped && deprecations?.has(latest)) return [{ label: `${name} is deprecated`, url }];
    return added.length > 0 ? [{ label: `${name} ${latest}`, url }] : [];
  });
}

function changes(before: string, after: string, facts: readonly VersionFact[]): Change[] {
  if (facts.length === 0) return [];
  const [old, revised] = [sightings(before), sightings(after)];
  return facts.map((fact) => {
    const [was, is] = [versionsOf(fact, old), versionsOf(fact, revised)];
    return { fact, removed: without(was, is), added: without(is, was), dropped: is.length < was.length };
  });
}

function sightings(text: string): Sighting[] {
  return indexPage("block.md", text).blocks.flatMap(sightingsIn);
}

function versionsOf({ source, name }: Technology, all: readonly Sighting[]): (string | null)[] {
  return all.filter((one) => one.source === source && one.name === name).map((one) => one.version);
}

/** Counts repeats, so that lowering one of two equal lines is seen. */
function without(versions: readonly (string | null)[], others: readonly (string | null)[]): string[] {
  return surplus(versions, others).filter((version) => version !== null);
}

function highest(versions: readonly string[]): string | undefined {
  return versions.toSorted(compareVersions).at(-1);
}
