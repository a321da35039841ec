// Drift on a pull request: a push pays only for the code or the pages that are new since the last.
import { digest } from "../../document/digest.js";
import { blockOf } from "../../document/index-page.js";
import { findPlaces, hunksToJudge, judgePlaces, NO_DRIFT, type Drift } from "../../drift/drift.js";
import type { Batch, Place, Spot } from "../../drift/places.js";
import {
  batchesWithNews,
  causesCleared,
  draftedIn,
  driftFindingOn,
  foundSoFar,
  soundBlocks,
  withoutLapsedAdvice,
} from "../../memory/pull-request/drift.js";
import { followRenames } from "../../memory/pull-request/follow.js";
import { NO_MEMORY, type Judged } from "../../memory/pull-request/memory.js";
import type { Update } from "../../memory/pull-request/update.js";
import { DRIFT, isDrift, type Advice, type DriftNote } from "../../review/result.js";
import { unseenBy, type PullRun } from "./open.js";

export interface PullDrift extends Drift {
  /** Set when the pages were searched. */
  search?: Pick<Judged, "code" | "pages"> & { batches: Batch[] };
  /** The causes of findings that a fresh review no longer upholds. */
  cleared?: string[];
}

/** Has the change to the code judged against the docs, as far as that has not been done. A `wish` is from `/docmend update`. */
export async function lookForDrift(run: PullRun, afresh: boolean, wish?: string): Promise<PullDrift> {
  const { pull, setup, pipeline, change, posted, comparison } = run;
  const hunks = hunksToJudge(setup, change);
  if (!pipeline.models || (hunks.length === 0 && !wish)) return NO_DRIFT;

  const standing = withoutLapsedAdvice(posted.memory, run.lapsed);
  const remembered = followRenames(standing, run.pages);
  const memory = { ...standing, pages: new Map(run.pages.map((page) => [page.path, remembered(page)])) };
  const docs = (await comparison.head.entries()).filter(
    ({ path, kind }) => kind === "file" && comparison.isPage(path),
  );
  const causes = hunks.flatMap(({ lines }) => lines.flatMap(({ cause }) => cause ?? []));
  // Two pull requests can share a commit, and with it a status. The title is left out, so that editing it is free.
  const code = digest(JSON.stringify([pull.number, setup.fingerprint, causes]));
  const pages = digest(docs.map(({ path, sha }) => path + sha).join());
  const sameCode = !afresh && memory.drift?.code === code;
  if (sameCode && memory.drift?.pages === pages) return NO_DRIFT;

  const drafted = afresh ? [] : draftedIn(memory);
  const found = await findPlaces(setup, comparison, hunks, { titles: [pull.title], wish, drafted });
  const { batches } = found;
  const isEdited = ({ page, block }: Place): boolean =>
    run.pages.some(({ path, edited }) => path === page.path && edited.has(block.id));
  const news = (): Batch[] => batchesWithNews(batches, memory, { base: pull.base.sha, isEdited });
  const places = sameCode ? { ...found, batches: news() } : found;
  const findingOn = driftFindingOn(afresh ? NO_MEMORY : memory);
  const isSettled = (spot: Spot, kind: Place["kind"], note?: DriftNote): boolean => {
    const advice = findingOn(spot)?.advice;
    if (!advice || sameCode) return Boolean(advice);
    // New code may ask more of a table that has its finding: one more option, or another default.
    return kind === "stale" && (Boolean(advice.generated) || (note !== undefined && repeats(note, advice)));
  };
  const drift = await judgePlaces(pipeline.models, change, places, { isSettled });
  const notes = [...drift.notes].map(async ([path, own]) => {
    const page = await comparison.head.page(path);
    const earlier = own.flatMap((note) => {
      const block = page && blockOf(page, note.blockId);
      const finding = block && note.metric === DRIFT ? findingOn({ page, block }) : undefined;
      return finding?.advice && !posted.threads.rejectionOf(finding) ? alongWith(note, finding.advice) : [];
    });
    return [path, [...own, ...earlier]] as const;
  });
  return {
    ...drift,
    notes: new Map(await Promise.all(notes)),
    unjudged: sameCode ? (memory.drift?.unjudged ?? 0) : drift.unjudged,
    search: { code, pages, batches },
    // Led by a wish, the judge may pass over what it found before.
    cleared: afresh && !wish ? causesCleared(memory, foundSound(batches, drift)) : [],
  };
}

/** Whether a note rests on the lines that the advice does. One with no source only lists those that may have done it. */
function repeats({ source, causes }: DriftNote, advice: Advice): boolean {
  const isKnown = (cause: string): boolean => advice.causes?.includes(cause) ?? false;
  return source ? causes.every(isKnown) : causes.some(isKnown);
}

/** A block's new fix takes the place of its old one, so it must mend the earlier fault too. */
function alongWith(note: DriftNote, { causes = [], problems, remedy, sources }: Advice): DriftNote[] {
  if (causes.every((cause) => note.causes.includes(cause))) return [];
  return [{ ...note, causes, description: problems.join(" "), suggestion: remedy, source: sources[0] }];
}

function foundSound(batches: readonly Batch[], { notes, warnings, unjudged }: Drift): Place[] {
  if (warnings.length > 0 || unjudged > 0) return [];
  return batches
    .flatMap(({ places }) => places)
    .filter(({ page, block }) => !notes.get(page.path)?.some(({ blockId }) => blockId === block.id));
}

/** Notes what was judged, unless a step fell short and the next run should try again. */
export function rememberDrift(
  run: PullRun,
  { search, warnings, notes, unjudged }: PullDrift,
  update: Update,
): Update {
  if (!search) return update;
  const { batches, ...hashes } = search;
  const unresolved = update.results.some(
    ({ path, status, findings, refused }) =>
      notes.has(path) &&
      (findings.some((one) => isDrift(one) && !one.vetted) ||
        (status !== "reviewed" && refused.length === 0)),
  );
  const isWhole = warnings.length === 0 && unseenBy(run).length === 0 && !unresolved;
  const found = foundSoFar(update.memory, run.pull.base.sha);
  const drift = isWhole ? { ...hashes, unjudged, found, blocks: soundBlocks(batches, update.memory) } : null;
  return { ...update, memory: { ...update.memory, drift } };
}
