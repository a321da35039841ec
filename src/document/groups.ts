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

/** Makes each key's value once. Without a key, there is one value. */
export function cached<T, Key = void>(make: (key: Key) => T): (key: Key) => T {
  const made = new Map<Key, T>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as T;
  };
}

/** Like `cached`, but a value goes when its key does, so the cache may last as long as the process. */
export function cachedWeakly<T, Key extends object>(make: (key: Key) => T): (key: Key) => T {
  const made = new WeakMap<Key, T>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as T;
  };
}

/** As in `a, b and 3 more`. */
export function firstFew(names: readonly string[], most = 5): string {
  const named = names.slice(0, most);
  return named.join(", ") + (names.length > named.length ? ` and ${names.length - named.length} more` : "");
}

export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${number} ${number === 1 ? noun : plural}`;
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

/** Makes one call of `work` for all the items that are asked for in one turn of the event loop. */
export function together<T, Result>(work: (items: T[]) => Promise<Result>): (item: T) => Promise<Result> {
  const waiting: T[] = [];
  let result: Promise<Result>;
  return (item) => {
    if (waiting.push(item) === 1) result = new Promise(setImmediate).then(() => work(waiting.splice(0)));
    return result;
  };
}

/** What `read` makes of outside data, or undefined where it throws. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
