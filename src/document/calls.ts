// Changes how a function is called: once for a key, once for many items, or without its error.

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
