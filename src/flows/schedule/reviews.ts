import { digest } from "../../document/digest.js";
import type { StoredPage } from "../../document/index-page.js";
import { majorsOf } from "../../evidence/versions/facts.js";
import { driftNotes } from "../../memory/schedule/drift.js";
import type { QueuedPage, Reviewed } from "../../memory/schedule/due.js";
import { branchFor } from "../../memory/schedule/proposal.js";
import { atLeastKnown } from "../../memory/schedule/releases.js";
import { noteSpending, saveReview } from "../../memory/schedule/reviews.js";
import { freeSlots, takeSlot, turnOf } from "../../memory/schedule/schedule.js";
import { pageIn } from "../../memory/schedule/state.js";
import { troublesOf } from "../../report/labels.js";
import type { RunUsage } from "../../review/budget.js";
import { isSkipped, readPage } from "../../review/pages.js";
import type { PageResult } from "../../review/result.js";
import type { ScheduledRun } from "./open.js";
import { publishProposal } from "./publish.js";

/** Pages that opt out cost no turn, so more are read instead, this many times. */
const MAX_READ_AHEADS = 5;

interface ReadPage extends QueuedPage {
  read: StoredPage | PageResult;
}

/** Works through the queue, within the limits, and saves each review as it ends. */
export async function reviewQueue(
  run: ScheduledRun,
  queue: readonly QueuedPage[],
): Promise<{ reviewed: Reviewed[]; usage: RunUsage }> {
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
  return { reviewed: await Promise.all(started), usage: pipeline.usage };
}

/** Any review may end in a proposal, so no more are under way than could be opened. */
function atOnce(run: ScheduledRun): number {
  const { concurrency, sweep } = run.config;
  return run.named || sweep.max_open_prs === 0
    ? concurrency
    : Math.min(concurrency, freeSlots(run, run.store.state));
}

async function reviewOne(
  run: ScheduledRun,
  { page, reasons, read }: ReadPage,
): Promise<{ result: PageResult; tooLate: boolean }> {
  const { pipeline, versions } = run;
  const { feedback = [], drift = [], rejected = [] } = run.store.state.pages.get(page.path) ?? {};
  const result = isSkipped(read)
    ? read
    : await pipeline.review(read, {
        feedback,
        drift: driftNotes(drift, read, run.config),
        blockIds: new Set(
          read.blocks.filter(({ text }) => !rejected.includes(digest(text))).map(({ id }) => id),
        ),
      });
  // A page that only came too late for the budget keeps its turn. One that no run could afford is saved.
  if (!isSkipped(read) && result.status === "skipped" && pipeline.usage.spent > 0) {
    return { result, tooLate: true };
  }

  const majors =
    result.status === "reviewed" && result.page && versions ? await majorsOf(result.page, versions) : {};
  const branch = branchFor(page.path, run.id, run.action.name);
  const trouble = ["It", ...troublesOf(result, run.setup.metrics)].join(" ");
  const answered = feedback.map(({ url }) => url);
  const review = {
    result,
    reasons,
    trouble,
    answered,
    drifted: drift.map(({ key }) => key),
    runId: run.id,
    name: run.action.name,
    day: run.today,
    modelReview: run.modelReview,
  };
  await run.store.update((state) => {
    const latest = Object.keys(majors).length > 0 ? atLeastKnown(majors, state.releases) : undefined;
    saveReview(
      Object.assign(pageIn(state, page), { sha: page.sha }),
      { ...review, majors: latest },
      run.config,
    );
    takeSlot(run, state, branch);
    if (!result.harmless) state.turns[turnOf(run)] = (state.turns[turnOf(run)] ?? 0) + 1;
    noteSpending(state, run.id, run.today, pipeline.usage);
  });
  await publishProposal(run, branch);
  return { result, tooLate: false };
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
