// Finds the fault of a sample of code, in any language that has a `Grammar`.
import {
  lineAround,
  lineStart,
  marginOf,
  type Grammar,
  type Reading,
  type Repair,
  type Scene,
  type Stop,
  type SyntaxFault,
} from "./grammar.js";

const ELLIPSIS = /\.{3}(?![\p{L}_$[{(])|…|(?:\/\/|\/\*|#) ?\.\./u;
const OPENS_IN_COMMENT = /(?:\/\/|#) .*[([{]$/m;
/** As in `brew(leaves [, water])`. */
const OPTIONAL_ARGUMENT = /\(.*[\w\]] ?\[ ?,/;
/** A comment that stands for code, or between alternatives. */
const INTERRUPTS = /\/\*|(?:\/\/|#) ?(?:or|etc|and so on)\b/i;
/** Diffs and templates. */
const NOT_PLAIN_CODE = /^[+-](?:\s|$)|\[!code --|(?:remove|delete|diff)-(?:next|start|remove)|\{%|<%/m;
/** Nobody types such a line, and the patterns that read lines would be slow on it. */
const MINIFIED = /^.{500}/m;

/**
 * The first syntax error of a sample. Docs have more notations than any list of readings, and a parser has gaps.
 * So that a sample does not parse proves nothing: it is at fault only if undoing one known slip makes it parse.
 */
export function codeFault(sample: string, grammar: Grammar): SyntaxFault | null {
  const text = NOT_PLAIN_CODE.test(sample) ? null : grammar.plain(sample);
  if (text === null || MINIFIED.test(sample)) return null;
  const failure = firstFailure(text, grammar.readings);
  if (!failure) return null;

  const { start, furthest, likeliest } = failure;
  const stops = [furthest, ...likeliest];
  const offsets = [...new Set(stops.map(({ offset }) => start + offset))];
  const elides = ELLIPSIS.test(sample) || OPENS_IN_COMMENT.test(sample);
  const scenes = offsets.map((offset) => sceneOf(text, offset, grammar, elides));
  const whole = scenes.filter((scene) => !isAtOmission(sample, scene));
  if (whole[0] !== scenes[0]) return null;

  for (const repair of whole.flatMap(grammar.repairs)) {
    const { offset, from, to, cause, clear } = repair;
    if (offset < start || from === to) continue;
    const piece = text.slice(start, offset) + to + text.slice(offset + from.length);
    const left = firstFailure(piece, grammar.readings);
    if (!left) return clear ? withEdit(sample, repair) : { offset, cause };
    // The parser got over this line and the next, to another fault.
    const gained = piece.slice(furthest.offset, left.start + left.furthest.offset);
    if (clear && gained.split("\n").length > 2) return { offset, cause };
  }
  const { offset, cause } = stops.find((stop) => stop.cause) ?? furthest;
  return cause && !elides ? { offset: start + offset, cause } : null;
}

/** An ellipsis, a comment or a notation at the stop may stand for the very token that the parser missed. */
function isAtOmission(sample: string, { text, end, next }: Scene): boolean {
  const around = sample.slice(lineStart(text, end), next) + lineAround(sample.slice(next), 0);
  const bare = around.replace(/(["'`]).*?\1/g, "");
  return ELLIPSIS.test(bare) || OPTIONAL_ARGUMENT.test(bare) || INTERRUPTS.test(text.slice(end, next));
}

function sceneOf(text: string, offset: number, { trailingComment }: Grammar, elides: boolean): Scene {
  const code = (line: string): string => line.replace(trailingComment, "").trimEnd();
  let [start, end] = [0, 0];
  let next = text.length;
  for (const line of text.split("\n")) {
    const column = Math.max(offset - start, 0);
    const own = code(line);
    const before = own.slice(0, column).trimEnd();
    if (before) end = start + before.length;
    if (own.length > column) {
      next = start + column + own.slice(column).search(/\S/);
      break;
    }
    start += line.length + 1;
  }
  return { text, next, end, elides };
}

/** An edit replaces some text, so one that only inserts takes in the character before it. */
function withEdit(sample: string, { offset, from, to, cause }: Repair): SyntaxFault {
  if (from) return { offset, cause, edit: { from, to } };
  const last = sample.charAt(offset - 1);
  return { offset: offset - 1, cause, edit: { from: last, to: last + to } };
}

/** A piece of a sample that no reading takes. Its stops count from its start. */
interface Failure {
  start: number;
  /** Of the reading that got furthest. */
  furthest: Stop;
  /** Of the two likeliest readings. A wrong one may get past the fault, as by taking a stray bracket for its own. */
  likeliest: Stop[];
}

/** Each piece and each cut costs a parse by every reading. */
const MAX_PIECES = 12;
const MAX_CUTS = 3;

/**
 * A sample often strings together pieces from different places: an import, then an object's member. So where
 * no reading takes all of it, what parses is cut off at a line that starts at the margin, and the rest is read anew.
 */
function firstFailure(text: string, readings: readonly Reading[]): Failure | null {
  for (let start = 0, pieces = 0; ; pieces++) {
    const rest = text.slice(start);
    const stops = stopsOf(rest, readings);
    if (stops.length === 0) return null;
    const furthest = stops.reduce((best, stop) => (stop.offset > best.offset ? stop : best));
    const cuts = pieces < MAX_PIECES ? cutsBefore(rest, furthest.offset) : [];
    const cut = cuts.find((end) => stopsOf(rest.slice(0, end), readings).length === 0);
    if (cut === undefined) return { start, furthest, likeliest: stops.slice(0, 2) };
    start += cut;
  }
}

/** Empty if one of the readings takes the text. */
function stopsOf(text: string, readings: readonly Reading[]): Stop[] {
  const stops: Stop[] = [];
  for (const reading of readings) {
    const stop = reading(text);
    if (!stop) return [];
    stops.push(stop);
  }
  return stops;
}

/** The nearest first. */
function cutsBefore(text: string, offset: number): number[] {
  const first = text.search(/\S/);
  const starts = text.matchAll(new RegExp(`^[ \\t]{0,${marginOf(text)}}[^\\s)\\]}]`, "gm"));
  const cuts = [...starts].map(({ index }) => index).filter((index) => index > first && index <= offset);
  return cuts.slice(-MAX_CUTS).reverse();
}
