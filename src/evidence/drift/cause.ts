import { groupBy, tally } from "../../document/groups.js";
import type { Excerpt, ShownLine } from "../code/excerpt.js";
import { wordsIn } from "../code/words.js";

/** A run of changed lines is the cause when it matches this much better than any other. */
const CLEAR_LEAD = 1.5;

const runOf = ({ line }: ShownLine): string => line.run ?? "";

/**
 * The changed line that made a block false: the one that the model cited, or else the one that clearly shares
 * most with what it `said`. Where neither is known, `causes` has a line of each run that may be it.
 */
export function causeOf(
  cited: ShownLine | null,
  said: string,
  excerpts: readonly Excerpt[],
): { known: ShownLine | null; causes: string[] } {
  const changed = excerpts.flatMap((excerpt) =>
    excerpt.lines.flatMap((line) => (line.cause ? { excerpt, line } : [])),
  );
  const suspects = cited ? nearest(cited, changed) : likeliest(said, changed);
  const known = suspects.length === 1 ? (suspects[0] ?? null) : null;
  return { known, causes: suspects.flatMap(({ line }) => line.cause ?? []) };
}

function nearest({ excerpt, line }: ShownLine, changed: readonly ShownLine[]): ShownLine[] {
  const distance = (other: ShownLine): number =>
    Math.abs(excerpt.lines.indexOf(other.line) - excerpt.lines.indexOf(line));
  return changed
    .filter((one) => one.excerpt === excerpt)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, 1);
}

/** The best line of each run that matches about as well as the best. Of two like lines, the added one. */
function likeliest(said: string, changed: readonly ShownLine[]): ShownLine[] {
  const words = wordsIn(said);
  const sharedBy = (lines: readonly ShownLine[]): string[] =>
    [...wordsIn(lines.map(({ line }) => line.text).join("\n"))].filter((word) => words.has(word));
  const runs = [...groupBy(changed, runOf).values()];
  const holders = tally(runs.flatMap(sharedBy));
  const scoreOf = (lines: readonly ShownLine[]): number =>
    sharedBy(lines).reduce((sum, word) => sum + 1 / (holders.get(word) ?? 1), 0);
  const best = Math.max(...runs.map(scoreOf));
  return runs
    .filter((run) => scoreOf(run) * CLEAR_LEAD >= best)
    .flatMap((run) => {
      const added = run.filter(({ line }) => line.mark === "+");
      const choice = scoreOf(added) > 0 || (added.length > 0 && scoreOf(run) === 0) ? added : run;
      return choice.toSorted((a, b) => scoreOf([b]) - scoreOf([a])).slice(0, 1);
    });
}
