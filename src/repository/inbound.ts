/** Makes a test for text that may link to one of these files, routes or fragments. A link must spell what it names. */
export function spelling(names: readonly string[]): (text: string) => boolean {
  const pattern = new RegExp([...new Set(names.map(neverEscaped))].join("|"), "i");
  return (text) => pattern.test(text);
}

/** The longest part of a name that every link writes as it is. */
function neverEscaped(name: string): string {
  return name.split(/[^a-z\d-]/i).reduce((longest, part) => (part.length > longest.length ? part : longest));
}
