// Drift is a page going wrong because the code has changed and the page has not.
//
//   The change   src/client.js     -retryDelay: 250   +retryDelay: 500
//   A place      docs/options.md   The `retryDelay` option defaults to 250 milliseconds.
//   Its note     "The default is now 500.", caused by src/client.js:4
//
// Code chooses the places, with no model (`findPlaces`). One loop has a model judge them (`judgePlaces`), for pull
// requests, the schedule and the command line alike. From there a note is like any reviewer's: it goes to the
// resolver and the guards. The flows only add what they remember between runs.
import type { Comparison } from "../checks/links/broken-by-change.js";
import { groupBy } from "../document/groups.js";
import type { CodeChange } from "../evidence/code/change.js";
import { isTest } from "../evidence/code/codebase.js";
import type { Hunk } from "../evidence/code/hunks.js";
import { currentPages } from "../repository/page-kinds.js";
import type { Models } from "../review/models/context.js";
import { checkPages, type CheckedPage } from "../review/pages.js";
import type { Pipeline } from "../review/pipeline.js";
import type { DriftNote } from "../review/result.js";
import type { Setup } from "../review/setup.js";
import { docsAmong } from "../sites/pages.js";
import { judgeBatch, type Noted } from "./judge.js";
import type { Batch, Place, Places } from "./places.js";
import { findStale } from "./stale/batches.js";

/** A change that makes nothing stale costs one round. */
export const CALLS_A_ROUND = 2;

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
  /** The place already has its finding, or a maintainer's no. */
  isSettled?: (place: Place) => boolean;
  /** Whether to start another round. Unless given, rounds go on for as long as the last one found something. */
  mayGoOn?: () => boolean;
  /** After each call, with the hunks that are still to be judged. */
  save?: (noted: readonly Noted[], left: ReadonlySet<Hunk>) => Promise<void>;
}

/** Tests describe no behaviour that the code doesn't. */
export function hunksToJudge({ config }: Pick<Setup, "config">, change: CodeChange | undefined): Hunk[] {
  return config.drift.enabled && change ? change.hunks.filter(({ file }) => !isTest(file.path)) : [];
}

/** The places that the hunks may affect, on the pages that describe the present and pass `isWanted`. */
export async function findPlaces(
  { config }: Pick<Setup, "config">,
  { head, isPage }: Pick<Comparison, "head" | "isPage">,
  hunks: readonly Hunk[],
  isWanted: (path: string) => boolean = () => true,
): Promise<Places> {
  const docs = await docsAmong(head, config, ((await head.list()) ?? []).filter(isPage));
  return findStale(head, currentPages(docs).filter(isWanted), hunks);
}

/** Judges the batches in rounds, the most promising first. No place is paid for again once it has a note. */
export async function judgePlaces(
  models: Models,
  change: CodeChange,
  { batches, unsearched }: Places,
  { isSettled, mayGoOn, save }: Steering = {},
): Promise<Drift> {
  const noted: Noted[] = [];
  const errors = new Set<string>();
  const left = new Set([...unsearched, ...batches.flatMap(({ hunks }) => hunks)]);
  const isOpen = (place: Place): boolean => !isSettled?.(place) && !noted.some((one) => one.place === place);
  const stillOpen = (some: readonly Batch[]): Batch[] =>
    some.flatMap((batch) => {
      const places = batch.places.filter(isOpen);
      if (places.length === 0) for (const hunk of batch.hunks) left.delete(hunk);
      return places.length > 0 ? { ...batch, places } : [];
    });

  async function judge(batch: Batch): Promise<Noted[]> {
    const answer = await judgeBatch(models, change, batch);
    if ("error" in answer) errors.add(answer.error);
    else for (const hunk of batch.hunks) left.delete(hunk);
    await save?.(answer.noted, left);
    return answer.noted;
  }

  let waiting = stillOpen(batches);
  let foundMore = true;
  while (waiting.length > 0 && errors.size === 0 && (mayGoOn?.() ?? foundMore)) {
    const found = (await Promise.all(waiting.slice(0, CALLS_A_ROUND).map(judge))).flat();
    noted.push(...found);
    foundMore = found.length > 0;
    waiting = stillOpen(waiting.slice(CALLS_A_ROUND));
  }
  await save?.([], left);

  const byPage = groupBy(noted, ({ place }) => place.page.path);
  return {
    notes: new Map([...byPage].map(([path, found]) => [path, found.map(({ note }) => note)])),
    warnings: [...errors].map(
      (error) => `The docs were not checked against all of the changed code: ${error}`,
    ),
    unjudged: unsearched.length + waiting.flatMap(({ hunks }) => hunks).length,
  };
}

/** The run's pages, and those that only drift brings in. */
export async function withDriftedPages(
  pages: readonly CheckedPage[],
  { notes }: Drift,
  comparison: Comparison,
  { setup, pipeline }: { setup: Setup; pipeline: Pipeline },
): Promise<CheckedPage[]> {
  const paths = [...notes.keys()].filter((path) => !pages.some((page) => page.path === path));
  const added = await checkPages({ ...comparison, changes: [] }, setup.config, pipeline.check, {
    paths,
    checks: new Map(),
  });
  return [...pages, ...added.pages];
}
