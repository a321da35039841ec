import { posix } from "node:path";
import { namesIn, type Topics } from "../topics.js";
import type { CodeChange } from "./change.js";
import { isTest } from "./codebase.js";
import type { CodeLine, Excerpt } from "./excerpt.js";
import { isChanged, type Hunk } from "./hunks.js";

const MAX_HUNKS = 5;
const MAX_EXCERPT = 1000;
const AROUND = 4;
/** A name that many hunks change says little about any of them. */
const MAX_HUNKS_A_NAME = 20;

const changedNames = (line: CodeLine): string[] => (isChanged(line) ? namesIn(line.text) : []);

/** Gives excerpts of the hunks that change what the blocks mention, the closest first. */
export function createHunkFinder(change: CodeChange): (topics: Topics) => Promise<Excerpt[]> {
  const byName = new Map<string, Hunk[]>();
  for (const hunk of change.hunks) {
    for (const name of new Set(hunk.lines.flatMap(changedNames))) {
      if (!byName.get(name)?.push(hunk)) byName.set(name, [hunk]);
    }
  }

  return ({ identifiers, code }) => {
    const isNamed = ({ file: { path } }: Hunk): boolean => code.has(path) || code.has(posix.basename(path));
    const scores = new Map(change.hunks.filter(isNamed).map((hunk) => [hunk, 0.1]));
    for (const name of identifiers) {
      const holders = byName.get(name) ?? [];
      if (holders.length > MAX_HUNKS_A_NAME) continue;
      for (const hunk of holders) scores.set(hunk, (scores.get(hunk) ?? 0) + 1 / holders.length);
    }
    const testsLast = (a: Hunk, b: Hunk): number => Number(isTest(a.file.path)) - Number(isTest(b.file.path));
    const closest = [...scores].sort(([a, aScore], [b, bScore]) => testsLast(a, b) || bScore - aScore);
    return Promise.all(
      closest.slice(0, MAX_HUNKS).map(async ([hunk]) => around(await change.show(hunk), identifiers)),
    );
  };
}

/** Of a long hunk, only the lines around the names. */
function around(excerpt: Excerpt, identifiers: ReadonlySet<string>): Excerpt {
  const { lines } = excerpt;
  const hits = lines.map((line) => changedNames(line).some((name) => identifiers.has(name)));
  const whole = lines.map(({ text }) => text).join("\n").length <= MAX_EXCERPT || !hits.includes(true);
  const isNear = (at: number): boolean =>
    whole || hits.slice(Math.max(0, at - AROUND), at + AROUND + 1).includes(true);
  let left = MAX_EXCERPT;
  return {
    ...excerpt,
    lines: lines.filter(({ text }, at) => isNear(at) && (left -= Math.min(text.length, 200) + 1) >= -1),
  };
}
