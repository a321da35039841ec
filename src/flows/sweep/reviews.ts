import { digest } from "../../document/digest.js";
import { TOO_LARGE, type StoredPage } from "../../document/index-page.js";
import type { Reviewed } from "../../report/sweep/summary.js";
import { troublesOf } from "../../report/troubles.js";
import type { RunUsage } from "../../review/budget.js";
import type { Versions } from "../../review/evidence/ports.js";
import { isSkipped, Pipeline, readPage } from "../../review/pipeline.js";
import { refusedResult, type PageResult } from "../../review/result.js";
import { branchFor } from "./branch.js";
import { addDays } from "./days.js";
import { publish } from "./publish.js";
import type { Standing } from "./queue.js";
import { atLeastKnown, majorsOf } from "./releases.js";
import { roomLeft, takeRoom } from "./room.js";
import type { Run } from "./run.js";
import { turnOf } from "./select.js";
import { recordOf, type State } from "./state.js";
import { recordReview } from "./verdict.js";

/** Pages that the checks may read for their headings, at a request each. */
const MAX_READS = 20;
/** Pages that opt out cost no turn, so more are read in their place, this many times. */
const MAX_ROUNDS = 5;
const SPENDING_DAYS = 125;

interface Job extends Standing {
  read: StoredPage | PageResult;
}

/** Works through the queue, within the limits, and saves each review as it ends. */
export class Reviews {
  private readonly pipeline: Pipeline;
  private readonly versions: Versions | null;
  private readonly done = new Map<Job, PageResult>();
  private outOfMoney = false;

  constructor(
    private readonly run: Run,
    private readonly strays: readonly string[],
  ) {
    const { host, setup, commit, limits } = run;
    const { model, versions } = host.connect(setup);
    this.versions = versions;
    this.pipeline = new Pipeline({
      setup,
      files: host.repository.at(commit),
      model,
      versions,
      today: host.now,
      commitDates: (path) => host.repository.commitDates(commit, path),
      maxCost: limits.dollars,
      maxReads: MAX_READS,
    });
  }

  get usage(): RunUsage {
    return this.pipeline.usage;
  }

  async workThrough(queue: readonly Standing[]): Promise<Reviewed[]> {
    const jobs = this.room() > 0 ? await readAhead(this.run, queue) : [];
    // A token that can't keep a review is found out before any is paid for.
    if (jobs.length > 0) await this.run.store.update((state) => this.noteSpending(state));

    const underWay = new Set<Promise<void>>();
    for (const job of jobs) {
      while (underWay.size > 0 && underWay.size >= this.room()) await Promise.race(underWay);
      if (this.room() <= 0 || this.outOfMoney) break;
      const work: Promise<void> = this.review(job).then(() => void underWay.delete(work));
      underWay.add(work);
    }
    await Promise.all(underWay);
    return jobs.flatMap((job) => {
      const result = this.done.get(job);
      return result ? { result, reasons: job.reasons } : [];
    });
  }

  /** Any review may end in a proposal, so no more are under way than could be opened. */
  private room(): number {
    const { named, setup, store } = this.run;
    const { concurrency, sweep } = setup.config;
    return named || sweep.max_open_prs === 0
      ? concurrency
      : Math.min(concurrency, roomLeft(this.run, store.state, this.strays));
  }

  private async review(job: Job): Promise<void> {
    const { run } = this;
    const { page, reasons, read } = job;
    const { feedback = [], rejected = [] } = run.store.state.pages.get(page.path) ?? {};
    const result = isSkipped(read)
      ? read
      : await this.pipeline.review(read, {
          feedback,
          blockIds: new Set(
            read.blocks.filter(({ text }) => !rejected.includes(digest(text))).map(({ id }) => id),
          ),
        });
    this.done.set(job, result);
    // A page that only came too late for the budget keeps its place. One that no run could afford is recorded.
    if (!isSkipped(read) && result.status === "skipped" && this.usage.spent > 0) {
      this.outOfMoney = true;
      return;
    }

    const majors =
      result.status === "reviewed" && result.page && this.versions
        ? await majorsOf(result.page, this.versions)
        : null;
    const branch = branchFor(page.path, run.id);
    const trouble = ["It", ...troublesOf(result, run.setup.metrics)].join(" ");
    const review = {
      result,
      reasons,
      trouble,
      runId: run.id,
      day: run.today,
      modelReview: run.host.hasModel,
    };
    await run.store.update((state) => {
      const known =
        majors && Object.keys(majors).length > 0 ? atLeastKnown(majors, state.releases) : undefined;
      const record = Object.assign(recordOf(state, page), { sha: page.sha });
      recordReview(
        record,
        { ...review, majors: known, answered: feedback.map(({ url }) => url) },
        run.setup.config,
      );
      takeRoom(run, state, this.strays, branch);
      if (!result.harmless) state.turns[turnOf(run)] = (state.turns[turnOf(run)] ?? 0) + 1;
      this.noteSpending(state);
    });
    await publish(run, branch);
  }

  private noteSpending(state: State): void {
    const { id, today } = this.run;
    const recent = Object.entries(state.spending).filter(
      ([, { day }]) => day > addDays(today, -SPENDING_DAYS),
    );
    state.spending = {
      ...Object.fromEntries(recent),
      [id]: { day: today, dollars: this.usage.spent, calls: this.usage.calls },
    };
  }
}

/** The front of the queue, read together so that it takes few requests. */
async function readAhead({ host, commit, limits }: Run, queue: readonly Standing[]): Promise<Job[]> {
  const jobs: Job[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const wanted = limits.pages - jobs.filter(({ read }) => !(isSkipped(read) && read.harmless)).length;
    const next = queue.slice(jobs.length, jobs.length + wanted).map(async (standing): Promise<Job> => {
      const { path } = standing.page;
      const bytes = await host.repository.at(commit).read(path);
      return { ...standing, read: bytes ? readPage(path, bytes) : refusedResult(path, TOO_LARGE) };
    });
    jobs.push(...(await Promise.all(next)));
  }
  return jobs;
}
