// Code as a model is shown it, and the way back from a line that a model cites to a link for people.
import { posix } from "node:path";
import type { DiffLine } from "../../document/changes.js";
import type { Codebase } from "./codebase.js";
import { withoutSecrets } from "./secrets.js";

const MAX_LINE = 200;

export interface CodeLine extends DiffLine {
  /** The text without its layout, in a change. */
  plain?: string;
  /** On a changed line, what a drift finding knows it by. See `CodeChange.causes`. */
  cause?: string;
  /** The hash of the unbroken run of changed lines that it is in. */
  run?: string;
}

/** Lines of one file, as a model is shown them. It holds no secret. */
export interface Excerpt {
  /** The file's path, after the name of its source if it is in one. */
  name: string;
  /** What follows the name in the first line. */
  heading: string;
  lines: readonly CodeLine[];
  /** Where people can read the file, and for a change the file before it. */
  url: string;
  oldUrl?: string;
}

/** A place that a finding rests on. */
export interface Citation {
  label: string;
  url: string;
}

export function fileIn(
  { name, url }: Pick<Codebase, "name" | "url">,
  path: string,
): Pick<Excerpt, "name" | "url"> {
  const shown = posix.join(name, path);
  return { name: shown, url: url ? `${url}/${path.split("/").map(encodeURIComponent).join("/")}` : shown };
}

/** A whole file's lines, numbered and without their secrets. */
export const showable = (source: string, path: string): CodeLine[] =>
  withoutSecrets(source.trimEnd().split(/\r?\n/), path).map((text, n) => ({
    number: n + 1,
    mark: " ",
    text,
  }));

/** Each line starts with its number, so none can pass for a label, and a model can cite it without counting. */
export function writeExcerpt({ name, heading, lines }: Excerpt): string {
  const rows = lines.map(({ number, mark, text }) => `${number} ${mark}${shortened(text)}`);
  return [`${name} ${shortened(heading)}`.trimEnd(), ...rows].join("\n");
}

function shortened(text: string): string {
  const line = text.replace(/[^\P{Cc}\t]|[\u2028\u2029]/gu, " ").trimEnd();
  return line.length > MAX_LINE ? `${line.slice(0, MAX_LINE).replace(/\p{Cs}$/u, "")}…` : line;
}

/** About what the line takes in a prompt, with its number. */
export const sizeOfLine = ({ text }: CodeLine): number => Math.min(text.length, MAX_LINE) + 6;

export const bytesOf = (excerpt: Excerpt): number => Buffer.byteLength(writeExcerpt(excerpt)) + 1;

/** In their order, those that fit. */
export function fitting(excerpts: readonly Excerpt[], bytes: number): Excerpt[] {
  let left = bytes;
  return excerpts.filter((excerpt) => bytesOf(excerpt) <= left && (left -= bytesOf(excerpt)) >= 0);
}

export interface ShownLine {
  excerpt: Excerpt;
  line: CodeLine;
}

/** The first `path:line` in a model's words that it was really shown. Of lines with one number, a changed one. */
export function citedIn(said: string, excerpts: readonly Excerpt[]): ShownLine | null {
  for (const { 1: number, index } of said.matchAll(/(?::|#L)(\d{1,9})/g)) {
    const before = said.slice(0, index);
    const isNamed = ({ name }: Excerpt): boolean =>
      before.endsWith(name) && !/[\w/.-]/.test(before.at(-name.length - 1) ?? "");
    const [first] = excerpts
      .filter(isNamed)
      .flatMap((excerpt) => excerpt.lines.map((line) => ({ excerpt, line })))
      .filter(({ line }) => line.number === Number(number))
      .sort((a, b) => "+- ".indexOf(a.line.mark) - "+- ".indexOf(b.line.mark));
    if (first) return first;
  }
  return null;
}

export function citation({
  excerpt: { name, url, oldUrl = url },
  line: { number, mark },
}: ShownLine): Citation {
  if (number === 0) return { label: name, url };
  return { label: `${name}:${number}`, url: `${mark === "-" ? oldUrl : url}#L${number}` };
}
