export const blank = (text: string): string => text.replace(/[^\n]/g, " ");

export const lineStart = (text: string, offset: number): number =>
  offset <= 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;

export const lineAround = (text: string, offset: number): string =>
  text.slice(lineStart(text, offset)).split("\n", 1)[0] ?? "";

export const indentAt = (text: string, offset: number): number => lineAround(text, offset).search(/\S|$/);

/** The name that the line's member, parameter or keyword argument starts with. */
export const keyAt = (text: string, offset: number): string | undefined =>
  /^\s*("[^"]*"|'[^']*'|[\w$]+)\?? ?(?::|=(?![=>]))/.exec(lineAround(text, offset))?.[1];

/** The indentation of the first line that has any text. */
export const marginOf = (text: string): number => indentAt(text, text.search(/\S/));
