// What the block rules share: markdown-it's state, read line by line.
//
// A container, such as a list item or a quote, holds its blocks. A wrapper, such as `<Tab>` or `:::note`, is a block
// of its own, and so is each block between it and its closing line. Authors indent those for looks, not to make code.
import type { StateBlock } from "markdown-it";

/** With `silent`, a rule only says whether its construct starts here and so ends the one before. */
export type Rule = (state: StateBlock, start: number, end: number, silent: boolean) => boolean;

export interface Env {
  mdx: boolean;
  /** By nesting level: whether indented lines are the children of a wrapper above them, and so not code. */
  wrapped: boolean[];
  /** The lines on which such children start a block of the page. */
  wrappedLines: Set<number>;
  /** For each line, the first line from there on that looks like a fence. */
  nextFence: number[];
  /** The same, for a fence or a line of JSX tags. */
  nextBreak: number[];
  stepsLeft: number;
}

/** A definition's body may start with a fence, right after its colon. */
export const FENCE = /^(:[ \t]+)?(`{3,}(?=[^`]*$)|~{3,})(.*)$/s;

export const envOf = (state: StateBlock): Env => state.env as unknown as Env;

export const indentOf = (state: StateBlock, line: number): number =>
  (state.sCount[line] ?? 0) - state.blkIndent;

/** The line is indented too little to belong to the list item or admonition that is being read. */
export const leftContainer = (state: StateBlock, line: number): boolean =>
  !state.isEmpty(line) && indentOf(state, line) < 0;

export function lineAt(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]).trimEnd();
}

export function firstLine(from: number, end: number, matches: (line: number) => boolean): number {
  let line = from;
  while (line < end && !matches(line)) line++;
  return line;
}

export function beforeFence(state: StateBlock, start: number, end: number): number {
  return Math.min(end, envOf(state).nextFence[start + 1] ?? end);
}

export function openWrapper(state: StateBlock): void {
  envOf(state).wrapped[state.level] = true;
}

/** Makes a token of the lines from `start` up to `end`, and moves the parser past them. */
export function emit(state: StateBlock, type: string, start: number, end: number, unclosed = false): true {
  const token = state.push(type, "", 0);
  token.map = [start, end];
  token.content = state.getLines(start, end, state.blkIndent, false);
  token.meta = { unclosed };
  state.line = end;
  return true;
}
