import type { Reading, Stop } from "./grammar.js";
import { marginOf } from "./lines.js";

/** A piece of a sample that no reading takes. Its stops count from its start. */
export interface Failure {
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
export function firstFailure(text: string, readings: readonly Reading[]): Failure | null {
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
