// Reads and compares versions as pages and registries write them: `18.x`, `v4` and `2024.1` are no semver.
import type { Technology } from "../ports.js";

/** Products whose first number stays for a decade, so that the second marks their big releases. */
const TWO_PART_MAJORS = new Set(["python", "go", "php", "ruby", "kubernetes"]);

const PRERELEASE = /\d[-.]?(?:a\d|b\d|m\d|alpha|beta|rc|dev|pre|next|canary|nightly|snapshot)/i;

/** The leading numbers of `v1.2.3-rc.1` or `18.x`; none when it doesn't start with one. */
export function numbersOf(version: string): number[] {
  return /^v?(\d+(?:\.\d+){0,5})/i.exec(version)?.[1]?.split(".").map(Number) ?? [];
}

/** Only as far as both go, since `v4` stands for the newest 4.x and is not below 4.2.1. */
export function compareVersions(a: string, b: string): number {
  const others = numbersOf(b);
  const differences = numbersOf(a).map((number, n) => number - (others[n] ?? number));
  return differences.find((difference) => difference !== 0) ?? 0;
}

/**
 * What changes when a release is worth a new review: `19` for 19.2.0, `3.13` for Python, the year of a
 * calendar version. All of 0.x is one major, because some projects raise its minor every week.
 * Null for a prerelease, and for what is no version.
 */
export function majorOf(version: string, technology?: Technology): string | null {
  const [major, minor] = numbersOf(version);
  if (major === undefined || PRERELEASE.test(version)) return null;
  const twoParts = technology?.source === "eol" && TWO_PART_MAJORS.has(technology.name);
  if (twoParts && minor !== undefined) return `${major}.${minor}`;
  return /^20\d\d(?=\d{2,}$)/.exec(String(major))?.[0] ?? String(major);
}
