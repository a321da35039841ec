// What the readers of samples share: their types, and a few questions about lines of text.

/** The first place at which a sample fails to parse. */
export interface SyntaxFault {
  offset: number;
  cause: string;
  /** At the offset, where the cure is certain. */
  edit?: { from: string; to: string };
}

/** Finds the fault of a sample in one language. */
export interface Reader {
  name: string;
  /** `context` is the fence's info string and the text that leads up to it. */
  read: (text: string, context: string) => SyntaxFault | null;
}

/** Where a parser gave up. */
export interface Stop {
  offset: number;
  /** Set where the error is a fault in any sample that leaves nothing out. */
  cause?: string;
}

/** One way to take a text, such as "the members of an object". Null if it parses that way. */
export type Reading = (text: string) => Stop | null;

/** The surroundings of a stop. */
export interface Scene {
  text: string;
  /** Where the token that the parser refused starts; the text's length if it ran out. */
  next: number;
  /** Where the token before it ends. */
  end: number;
  /** The sample says somewhere that it leaves code out. */
  elides: boolean;
}

/** A change of one token that may undo a slip of the pen. */
export interface Repair {
  offset: number;
  from: string;
  to: string;
  cause: string;
  /** If it makes the sample parse, it is what the author meant. */
  clear?: boolean;
}

export interface Grammar {
  /** The likeliest comes first. */
  readings: readonly Reading[];
  /** Matches the comments at the end of a line. */
  trailingComment: RegExp;
  /** The sample, at the same length, with code in place of what only stands for code. Null if that can't be done. */
  plain: (sample: string) => string | null;
  keywords: readonly string[];
  /** What stands before the stop on its line, what follows, and the mark that belongs between them. */
  missingMarks: readonly [RegExp, RegExp, string][];
  /** For the slips that only this language has. The likeliest comes first. */
  ownRepairs: (scene: Scene) => Repair[];
}

/** Reads a text as it would stand between `before` and `after`. */
export function between(before: string, after: string, read: Reading): Reading {
  return (text) => {
    const stop = read(before + text + after);
    if (!stop) return null;
    const offset = stop.offset - before.length;
    // A stop outside the text says only that this reading does not fit.
    return offset >= 0 && offset <= text.length ? { ...stop, offset } : { offset: 0 };
  };
}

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
