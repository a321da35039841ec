// Finds the hunks of a pull request that change what a page under review mentions.
import { posix } from "node:path";
import { isChanged } from "../../document/changes.js";
import { firstThatFit, indexBy } from "../../document/groups.js";
import { spellingsIn, type Topics } from "../topics.js";
import type { CodeChange } from "./change.js";
import { isTest } from "./codebase.js";
import { sizeOfLine, type CodeLine, type Excerpt } from "./excerpt.js";
import type { Hunk } from "./hunks.js";

const MAX_HUNKS = 5;
const MAX_EXCERPT = 1150;
const AROUND = 4;
/** A name that many hunks change says little about any of them. */
const MAX_HUNKS_A_NAME = 20;

const changedNames = (line: CodeLine): string[] => (isChanged(line) ? spellingsIn(line.text) : []);

/** Gives excerpts of the hunks that change what the blocks mention, the closest first. */
export function createHunkFinder(change: CodeChange): (topics: Topics) => Promise<Excerpt[]> {
  const byName = indexBy(change.hunks, ({ lines }) => new Set(lines.flatMap(changedNames)));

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
  const whole = firstThatFit(lines, MAX_EXCERPT, sizeOfLine).length === lines.length || !hits.includes(true);
  const near = lines.filter(
    (_, at) => whole || hits.slice(Math.max(0, at - AROUND), at + AROUND + 1).includes(true),
  );
  return { ...excerpt, lines: firstThatFit(near, MAX_EXCERPT, sizeOfLine) };
}
