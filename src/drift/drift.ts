// Drift is a page going wrong because the code has changed and the page has not.
//
//   The change   src/client.js     -retryDelay: 250   +retryDelay: 500
//   A place      docs/options.md   The `retryDelay` option defaults to 250 milliseconds.
//   Its note     "The default is now 500.", caused by src/client.js:4
//
// It is also a page lacking what the change adds: beside `+timeout: 30`, the table that lists `retryDelay` is a place.
//
// Code chooses the places, with no model (`findPlaces`). One loop has a model judge them (`judgePlaces`), for pull
// requests, the schedule and the command line alike. From there a note is like any reviewer's: it goes to the
// resolver and the guards. The flows only add what they remember between runs.
import type { Comparison } from "../checks/links/broken-by-change.js";
import { generatedBlocks } from "../document/generated.js";
import { groupBy, surplus } from "../document/collections.js";
import type { Block } from "../document/page.js";
import type { CodeChange } from "../evidence/code/change.js";
import { isTest } from "../evidence/code/codebase.js";
import type { Hunk } from "../evidence/code/hunks.js";
import { currentPages } from "../repository/page-kinds.js";
import type { Models } from "../review/models/context.js";
import { DRIFT, type DriftNote } from "../review/result.js";
import type { Setup } from "../review/setup.js";
import { docsAmong } from "../sites/pages.js";
import { hunksFor, judgeBatch } from "./judge.js";
import { findMissing } from "./missing/batches.js";
import type { Batch, Leads, Noted, Place, Places, Spot } from "./places.js";
import { findStale, secondLook } from "./stale/batches.js";

/** A change that asks nothing of the docs costs one round. */
export const CALLS_A_ROUND = 2;
const SECOND_LOOKS = { most: 3, hunks: 9000 };
const MAX_TITLE = 200;

export interface Drift {
  /** By page. */
  notes: ReadonlyMap<string, readonly DriftNote[]>;
  /** A call failed. That is never more than a warning. */
  warnings: string[];
  /** How many hunks of a large change went to no model. */
  unjudged: number;
}

export const NO_DRIFT: Drift = { notes: new Map(), warnings: [], unjudged: 0 };

/** What a flow may decide about the loop. */
export interface Steering {
  /** The block needs no judging. Asked again with the `note` that it got: that is no news. */
  isSettled?: (spot: Spot, kind: Place["kind"], note?: DriftNote) => boolean;
  /** Whether to start another round. Unless given, rounds go on for as long as the last one found something. */
  mayGoOn?: () => boolean;
  /** After each call, with the hunks that are still to be judged. */
  save?: (noted: readonly Noted[], left: ReadonlySet<Hunk>) => Promise<void>;
}

/** Tests describe no behaviour that the code doesn't. */
export function hunksToJudge({ config }: Pick<Setup, "config">, change: CodeChange | undefined): Hunk[] {
  return config.drift.enabled && change ? change.hunks.filter(({ file }) => !isTest(file.path)) : [];
}

/** What a flow may tell the search. */
export interface Hints extends Leads {
  isWanted?: (path: string) => boolean;
  /** What earlier findings say is missing. That needs no place again. */
  drafted?: readonly string[];
}

/** The places that the hunks may affect, on the pages that describe the present. */
export async function findPlaces(
  { config, filter }: Pick<Setup, "config" | "filter">,
  comparison: Comparison,
  hunks: readonly Hunk[],
  { isWanted = () => true, drafted = [], wish, ...hints }: Hints,
): Promise<Places> {
  const { head, isPage } = comparison;
  const pages = ((await head.list()) ?? []).filter((path) => isPage(path) || filter.isGenerated(path));
  const current = currentPages(await docsAmong(head, config, pages));
  const docs = { repository: head, paths: current.filter(isWanted) };
  const titles = hints.titles.map((title) => title.slice(0, MAX_TITLE));
  const { batches: stale, unsearched } = await findStale(docs, hunks);
  let missing: Batch[] = [];
  if ((config.drift.missing && hunks.length > 0) || wish !== undefined) {
    const written = [...drafted, ...(await linesAdded(comparison, new Set(current)))].join("\n");
    missing = await findMissing(docs, hunks, { titles, wish }, written);
  }
  // Both kinds share each call.
  const batches = Array.from({ length: Math.max(stale.length, missing.length) }, (_, n): Batch => {
    const both = [missing[n], stale[n]].filter((batch) => batch !== undefined);
    return {
      hunks: hunks.filter((hunk) => both.some((batch) => batch.hunks.includes(hunk))),
      places: both.flatMap(({ places }) => places),
      around: both.flatMap(({ around }) => around),
      runnersUp: both.flatMap(({ runnersUp }) => runnersUp),
    };
  });
  return { docs, titles, wish, batches, unsearched };
}

/** What the change itself writes on these pages. */
async function linesAdded(
  { head, base, changes }: Comparison,
  pages: ReadonlySet<string>,
): Promise<string[]> {
  const added = changes
    .filter(({ path }) => pages.has(path))
    .map(async ({ path, previousPath = path, patch }) => {
      if (patch) return patch.split("\n").filter((line) => line.startsWith("+"));
      const [now, old] = await Promise.all([head.text(path), base.text(previousPath)]);
      return surplus(now?.split(/\r?\n/) ?? [], old?.split(/\r?\n/) ?? []);
    });
  return (await Promise.all(added)).flat();
}

export function isGenerated({ filter }: Pick<Setup, "filter">, { page, block }: Spot): boolean {
  return filter.isGenerated(page.path) || generatedBlocks(page).has(block.id);
}

/**
 * Judges the batches in rounds, the most promising first. What a round finds stale earns a second look in the next.
 * No place is paid for again once it has a note.
 */
export async function judgePlaces(
  models: Models,
  change: CodeChange,
  { docs, batches, unsearched, ...leads }: Places,
  { isSettled = () => false, mayGoOn, save }: Steering = {},
): Promise<Drift> {
  const noted: Noted[] = [];
  const errors = new Set<string>();
  const shown = new Set<Block>();
  const unfinished = new Set(batches);
  const left = (): Set<Hunk> => new Set([...unsearched, ...[...unfinished].flatMap(({ hunks }) => hunks)]);
  const settled = batches.flatMap(({ places }) => places.filter((place) => isSettled(place, "stale")));
  /** One note speaks for all the generated blocks of its page. */
  const hasNote = (spot: Spot): boolean =>
    noted.some(({ place }) => place.block === spot.block) ||
    (isGenerated(models.setup, spot) &&
      [...settled, ...noted.map(({ place }) => place)].some(
        (other) => other.page === spot.page && isGenerated(models.setup, other),
      ));
  const openIn = ({ places }: Batch): Place[] =>
    places.filter((place) => !hasNote(place) && !isSettled(place, place.kind));

  async function judge(batch: Batch): Promise<Noted[]> {
    const places = openIn(batch);
    for (const { block } of [...places, ...batch.around]) shown.add(block);
    const known = noted.map(({ note }) => note.description);
    const answer = await judgeBatch(models, change, { ...batch, places }, { ...leads, known });
    if ("error" in answer) errors.add(answer.error);
    else unfinished.delete(batch);
    // Two calls of a round may each find a fault in one block, and its fix must mend both.
    const isFurther = ({ place, note }: Noted): boolean => {
      const earlier = noted.filter((one) => one.place.block === place.block).map((one) => one.note);
      return (
        earlier.length > 0 && earlier.every((one) => !one.generated && one.description !== note.description)
      );
    };
    const further = answer.noted.filter(isFurther);
    const before = noted.push(...further);
    for (const { place, note } of answer.noted) {
      if (hasNote(place) || isSettled(place, note.metric === DRIFT ? "stale" : "missing", note)) continue;
      noted.push({ place, note: isGenerated(models.setup, place) ? { ...note, generated: true } : note });
    }
    const found = noted.slice(before);
    await save?.([...further, ...found], left());
    return found;
  }

  let waiting = batches;
  for (let looks = 0, foundMore = true; ;) {
    for (const batch of waiting) if (openIn(batch).length === 0) unfinished.delete(batch);
    waiting = waiting.filter((batch) => unfinished.has(batch));
    if (waiting.length === 0 || errors.size > 0 || !(mayGoOn?.() ?? foundMore)) break;
    const round = waiting.slice(0, CALLS_A_ROUND);
    const found = (await Promise.all(round.map(judge))).flat();
    foundMore = found.length > 0;
    waiting = waiting.slice(CALLS_A_ROUND);

    const stale = found.filter(({ note }) => note.metric === DRIFT && !note.generated);
    if (stale.length === 0 || looks++ >= SECOND_LOOKS.most) continue;
    const again = await secondLook(docs, stale, (block) => !shown.has(block));
    const notes = stale.map(({ note }) => note);
    const judged = round.flatMap(({ hunks }) => hunks);
    const batch = { ...again, hunks: hunksFor(notes, change, judged, SECOND_LOOKS.hunks), runnersUp: [] };
    unfinished.add(batch);
    waiting = [batch, ...waiting];
  }
  await save?.([], left());

  const byPage = groupBy(noted, ({ place }) => place.page.path);
  return {
    notes: new Map([...byPage].map(([path, found]) => [path, found.map(({ note }) => note)])),
    warnings: [...errors].map(
      (error) => `The docs were not checked against all of the changed code: ${error}`,
    ),
    unjudged: new Set([...unsearched, ...waiting.flatMap(({ hunks }) => hunks)]).size,
  };
}
