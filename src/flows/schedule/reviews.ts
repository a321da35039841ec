// Reviews the pages at the front of the queue, within the limits. Each review is saved as it ends.
import type { StoredPage } from "../../document/index-page.js";
import { majorsOf } from "../../evidence/versions/facts.js";
import { knownBlocks } from "../../memory/blocks.js";
import { bindsReviewers, isSameFinding, lessonsOn, type Lesson } from "../../memory/lessons.js";
import { driftNotes } from "../../memory/schedule/drift.js";
import type { QueuedPage } from "../../memory/schedule/due.js";
import { branchFor, freeSlots, propose } from "../../memory/schedule/proposal.js";
import { noteSpending, saveFindings, saveReview } from "../../memory/schedule/reviews.js";
import { inShard, shardKey } from "../../memory/schedule/shards.js";
import { pageIn, type PageState } from "../../memory/schedule/state.js";
import { troublesOf } from "../../report/labels.js";
import type { Reviewed } from "../../report/schedule/summary.js";
import { isSkipped, readPage } from "../../review/pages.js";
import type { PageResult } from "../../review/result.js";
import type { ScheduledRun } from "./open.js";
import { publishProposal } from "./publish.js";

/** Pages that opt out cost no turn, so more are read instead, this many times. */
const MAX_READ_AHEADS = 5;

interface ReadPage extends QueuedPage {
  read: StoredPage | PageResult;
}

export async function reviewQueue(run: ScheduledRun, queue: readonly QueuedPage[]): Promise<Reviewed[]> {
  const { pipeline, store } = run;
  const pages = atOnce(run) > 0 ? await readAhead(run, queue) : [];
  // A token that can't keep a review is found out before any is paid for.
  if (pages.length > 0) await store.update((state) => noteSpending(state, run.id, run.today, pipeline.usage));

  const started: Promise<Reviewed>[] = [];
  const underWay = new Set<Promise<unknown>>();
  const budget = { spent: false };
  for (const page of pages) {
    while (underWay.size > 0 && underWay.size >= atOnce(run)) await Promise.race(underWay);
    if (atOnce(run) <= 0 || budget.spent) break;
    const work = reviewOne(run, page).then(({ result, tooLate }) => {
      underWay.delete(work);
      budget.spent ||= tooLate;
      return { result, reasons: page.reasons };
    });
    underWay.add(work);
    started.push(work);
  }
  return Promise.all(started);
}

/**
 * With `sweep.group: run` the checks, which are free, cover every page that no model has just reviewed. Gives all the
 * run's results. `due` are the pages for which this counts as their review, since there is no model.
 */
export async function checkTheRest(
  run: ScheduledRun,
  reviewed: Reviewed[],
  due: readonly QueuedPage[],
): Promise<Reviewed[]> {
  const { store, repository, named, shard } = run;
  const byPath = new Map(reviewed.map((one) => [one.result.path, one]));
  const isDone = (path: string): boolean =>
    ["reviewed", "partial"].includes(byPath.get(path)?.result.status ?? "");
  const pages = run.pages.filter(
    ({ path }) => (named?.has(path) ?? true) && inShard(shard, path) && !isDone(path),
  );
  const checked = await Promise.all(
    pages.map(async (page) => {
      const read = await readPage(repository, page.path);
      return { page, result: isSkipped(read) ? read : await reviewPage(run, read, {}, []) };
    }),
  );
  const duePages = new Set(due.map(({ page }) => page));
  await store.update((state) => {
    for (const { page, result } of checked) {
      const review = { result, reasons: [], modelReview: false, trouble: troubleOf(run, result) };
      // A page that is sound, and was so before, leaves the state as it is.
      const hasNews = result.findings.length > 0 || state.pages.get(page.path)?.findings.length;
      if (duePages.has(page)) saveReview(run, state, pageIn(state, page), review);
      else if (hasNews && result.status !== "skipped") saveFindings(pageIn(state, page), review, run.config);
    }
  });
  const others = checked.filter(({ page }) => !byPath.has(page.path));
  return [...reviewed, ...others.map(({ result }) => ({ result, reasons: [] }))];
}

const troubleOf = ({ setup }: ScheduledRun, result: PageResult): string =>
  ["It", ...troublesOf(result, setup.metrics)].join(" ");

/** Any review may end in a proposal, so no more are under way than could be opened. */
function atOnce(run: ScheduledRun): number {
  const { concurrency, sweep } = run.config;
  if (run.named || sweep.max_open_prs === 0) return concurrency;
  const slots = freeSlots(run, run.store.state);
  return sweep.group === "run" && slots > 0 ? concurrency : Math.min(concurrency, slots);
}

async function reviewOne(
  run: ScheduledRun,
  { page, reasons, read }: ReadPage,
): Promise<{ result: PageResult; tooLate: boolean }> {
  const { pipeline, versions, store, modelReview } = run;
  const seen = { ...store.state.pages.get(page.path) };
  const result = isSkipped(read) ? read : await reviewPage(run, read, seen);
  // A page that only came too late for the budget keeps its turn. One that no run could afford is saved.
  if (!isSkipped(read) && result.status === "skipped" && pipeline.usage.spent > 0) {
    return { result, tooLate: true };
  }

  const majors =
    result.status === "reviewed" && result.page && versions ? await majorsOf(result.page, versions) : {};
  const branch = branchFor(page.path, run.id, run.action.name);
  const [trouble, turn] = [troubleOf(run, result), shardKey(run.shard)];
  await store.update((state) => {
    const known = Object.assign(pageIn(state, page), { sha: page.sha });
    saveReview(run, state, known, { result, reasons, modelReview, trouble, seen, majors });
    if (run.config.sweep.group === "page") propose(run, state, branch, [page.path]);
    if (!result.harmless) state.turns[turn] = (state.turns[turn] ?? 0) + 1;
    noteSpending(state, run.id, run.today, pipeline.usage);
  });
  await publishProposal(run, branch);
  return { result, tooLate: false };
}

/** What people have decided on is not reported again, and where they settled the wording, not paid for either. */
function reviewPage(
  { pipeline, store, config }: ScheduledRun,
  page: StoredPage,
  { feedback, drift = [] }: Partial<PageState>,
  blocks = page.blocks,
): Promise<PageResult> {
  const on = (id: string): Lesson[] =>
    lessonsOn(store.state.lessons, page.path, knownBlocks(page).hashOf(id));
  return pipeline.review(page, {
    feedback,
    drift: driftNotes(drift, page, config),
    blockIds: new Set(blocks.map(({ id }) => id).filter((id) => !on(id).some(bindsReviewers))),
    isDecided: (finding) => on(finding.blockId).some((lesson) => isSameFinding(lesson, finding)),
  });
}

/** The front of the queue, read together so that it takes few requests. */
async function readAhead(
  { repository, limits }: ScheduledRun,
  queue: readonly QueuedPage[],
): Promise<ReadPage[]> {
  const pages: ReadPage[] = [];
  for (let n = 0; n < MAX_READ_AHEADS; n++) {
    const wanted = limits.pages - pages.filter(({ read }) => !(isSkipped(read) && read.harmless)).length;
    const next = queue.slice(pages.length, pages.length + wanted);
    pages.push(
      ...(await Promise.all(
        next.map(async (one) => ({ ...one, read: await readPage(repository, one.page.path) })),
      )),
    );
  }
  return pages;
}
