// Finds the fault of a sample of code, in any language that has a `Grammar`. Parsers are large, so each is loaded
// only when a page has a sample for it.
import { createContext, Script } from "node:vm";
import { cached, together } from "../../document/calls.js";
import {
  lineAround,
  lineStart,
  marginOf,
  type Grammar,
  type Reader,
  type Reading,
  type Repair,
  type Scene,
  type Stop,
  type SyntaxFault,
} from "./grammar.js";
import { repairsAt } from "./repairs.js";

type Load = () => Promise<{ grammar: Grammar }>;

const javascript: Load = () => import("./javascript.js");
const python: Load = () => import("./python.js");

const LANGUAGES = [
  { name: "JavaScript", language: /^(?:[cm]?js|jsx|javascript)(?![\w+.-])/i, load: javascript },
  { name: "TypeScript", language: /^(?:[cm]?ts|tsx|typescript)(?![\w+.-])/i, load: javascript },
  { name: "Python", language: /^(?:py|python3?|pycon)(?![\w+.-])/i, load: python },
];

/** A grammar stays once it is loaded, and so do its verdicts: translations and versions repeat their samples. */
const loaded = new Map<Load, Reader["read"]>();

const languageOf = (info: string): (typeof LANGUAGES)[number] | undefined =>
  LANGUAGES.find(({ language }) => language.test(info));

/** Loads the parser for a fence with this info string, if there is one. */
export async function loadParser(info: string): Promise<void> {
  const load = languageOf(info)?.load;
  if (!load || loaded.has(load)) return;
  const { grammar } = await load();
  const read = cached((text: string) => codeFault(text, grammar));
  loaded.set(load, read);
}

/** Null until `loadParser` has loaded the language. */
export function codeReader(info: string): Reader | null {
  const language = languageOf(info);
  const read = language && loaded.get(language.load);
  return read ? { name: language.name, read } : null;
}

/** Far above what a real page takes, so that a busy machine finds the same faults. */
const LIMIT_MS = 5000;

const runner = cached(() => ({ script: new Script("work()"), context: createContext({}) }));

/**
 * Abandons the work when its time is up. Babel backtracks, so a few lines of nested generics can keep it busy
 * for good, and only `vm` can interrupt a synchronous call. No code of a sample is run.
 */
export function withinTimeLimit(work: () => void): void {
  const { script, context } = runner();
  context.work = work;
  // A parser throws for each reading that fails, and most of what that costs is the stack trace.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    script.runInContext(context, { timeout: LIMIT_MS });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/**
 * The same for many pages, since each limit starts a thread. Work that is cut off is begun again under a new limit,
 * unless it has had one to itself.
 */
export const withinSharedLimit = together((works: (() => void)[]) => {
  for (let next = 0; next < works.length;) {
    const first = next;
    withinTimeLimit(() => {
      for (; next < works.length; next++) works[next]?.();
    });
    if (next === first) next++;
  }
  return Promise.resolve();
});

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
function codeFault(sample: string, grammar: Grammar): SyntaxFault | null {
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

  for (const repair of whole.flatMap((scene) => repairsAt(scene, grammar))) {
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
