import { posix } from "node:path";
import { MARKDOWN } from "../config/pages.js";
import { isOwnText } from "../repository/file-kinds.js";
import type { ChangedFile } from "../repository/ports.js";
import { isSecretFile, looksSecret } from "./secrets.js";
import { namesIn, type Topics } from "./topics.js";

interface Hunk {
  path: string;
  header: string;
  lines: string[];
}

const TEST_FILE = /(?:^|[/._])(?:tests?|specs?)[/._]/i;

const MAX_HUNKS = 5;
const MAX_EXCERPT = 1000;
const MAX_LINE = 200;
const AROUND = 4;
/** A name that many hunks change says little about any of them. */
const MAX_HUNKS_A_NAME = 20;

/** Gives excerpts of the hunks that change what the blocks name, the closest first. */
export function createHunkFinder(changes: readonly ChangedFile[]): (topics: Topics) => string[] {
  const hunks = changes.filter(isShowable).flatMap(hunksOf);
  const byName = new Map<string, Hunk[]>();
  for (const hunk of hunks) {
    for (const name of new Set(hunk.lines.filter(isChanged).flatMap(namesIn))) {
      const holders = byName.get(name) ?? [];
      byName.set(name, holders);
      holders.push(hunk);
    }
  }

  return ({ identifiers, code }) => {
    const isNamed = ({ path }: Hunk): boolean => code.has(path) || code.has(posix.basename(path));
    const scores = new Map(hunks.filter(isNamed).map((hunk) => [hunk, 0.1]));
    for (const name of identifiers) {
      const holders = byName.get(name) ?? [];
      if (holders.length > MAX_HUNKS_A_NAME) continue;
      for (const hunk of holders) scores.set(hunk, (scores.get(hunk) ?? 0) + 1 / holders.length);
    }
    const isTest = ({ path }: Hunk): number => Number(TEST_FILE.test(path));
    return [...scores]
      .sort(([a, aScore], [b, bScore]) => isTest(a) - isTest(b) || bScore - aScore)
      .slice(0, MAX_HUNKS)
      .map(([hunk]) => excerpt(hunk, identifiers));
  };
}

function isShowable({ path, patch = "" }: ChangedFile): boolean {
  return isOwnText(path) && !MARKDOWN.test(path) && !isSecretFile(path) && !patch.includes("PRIVATE KEY");
}

function hunksOf({ path, patch = "" }: ChangedFile): Hunk[] {
  const hunks: Hunk[] = [];
  for (const line of patch.split(/\r?\n/)) {
    if (line.startsWith("@@")) hunks.push({ path, header: line, lines: [] });
    else hunks.at(-1)?.lines.push(isSafe(line) ? line : "…");
  }
  return hunks;
}

function isSafe(line: string): boolean {
  return line.length <= MAX_LINE && !looksSecret(line);
}

function isChanged(line: string): boolean {
  return line.startsWith("+") || line.startsWith("-");
}

/** A new file is one long hunk, so only the lines around the names are kept. */
function excerpt({ path, header, lines }: Hunk, identifiers: ReadonlySet<string>): string {
  const hits = lines.map((line) => isChanged(line) && namesIn(line).some((name) => identifiers.has(name)));
  const whole = lines.join("\n").length <= MAX_EXCERPT || !hits.includes(true);
  let left = MAX_EXCERPT;
  const shown = lines
    .map((line, n) => {
      const near = whole || hits.slice(Math.max(0, n - AROUND), n + AROUND + 1).includes(true);
      return near && (left -= line.length + 1) >= -1 ? line : "…";
    })
    .filter((line, n, all) => line !== "…" || all[n - 1] !== "…");
  return [`${path} ${isSafe(header) ? header : "@@"}`, ...shown].join("\n");
}
