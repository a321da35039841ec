// Groups, counts and cuts lists.

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  return indexBy(items, (item) => [keyOf(item)]);
}

export function tally<T>(items: readonly T[]): Map<T, number> {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** The items that are left once each of the others has cancelled one equal to it. */
export function surplus<T>(items: readonly T[], others: readonly T[]): T[] {
  const spare = tally(others);
  return items.filter((item) => {
    const left = spare.get(item) ?? 0;
    spare.set(item, left - 1);
    return left <= 0;
  });
}

/** Like `groupBy`, for items that go under several keys: the texts that hold each word. */
export function indexBy<T>(items: Iterable<T>, keysOf: (item: T) => Iterable<string>): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) if (!index.get(key)?.push(item)) index.set(key, [item]);
  }
  return index;
}

/** The items before the first that makes their sizes add up to more than `room`. */
export function firstThatFit<T>(items: readonly T[], room: number, sizeOf: (item: T) => number): T[] {
  return items.filter((item) => (room -= sizeOf(item)) >= 0);
}
