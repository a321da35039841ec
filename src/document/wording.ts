// Counts and short lists, as they stand in a sentence.

/** As in `a, b and 3 more`. */
export function firstFew(names: readonly string[], most = 5): string {
  const named = names.slice(0, most);
  return named.join(", ") + (names.length > named.length ? ` and ${names.length - named.length} more` : "");
}

export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${number} ${number === 1 ? noun : plural}`;
}
