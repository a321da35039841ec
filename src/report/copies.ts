import { groupBy } from "../document/groups.js";
import type { TrackedFinding } from "../memory/pull-request/update-page.js";

/** Findings that say the same of the same text are one to a reader. The groups keep the order of their first. */
export function groupCopies<T extends TrackedFinding>(entries: readonly T[]): T[][] {
  const seen = new Map<string, number>();
  const keyOf = ({ path, original, finding: { fix, problems } }: T): string => {
    const key = JSON.stringify([original, fix?.map(({ content }) => content), problems]);
    // Twins on one page are no copies of each other.
    const nth = (seen.get(path + key) ?? 0) + 1;
    seen.set(path + key, nth);
    return `${nth}${key}`;
  };
  return [...groupBy(entries, keyOf).values()];
}

export function distinctFirst<T extends TrackedFinding>(entries: readonly T[]): T[] {
  const groups = groupCopies(entries);
  return [...groups.flatMap((group) => group.slice(0, 1)), ...groups.flatMap((group) => group.slice(1))];
}
