import { digest } from "../../document/digest.js";
import { count } from "../../document/groups.js";
import { readCodeChange, type CodeChange } from "../../evidence/code/change.js";
import { batchesFor, driftingHunks, type Batch } from "../../evidence/drift/batches.js";
import {
  addDrift,
  countLines,
  rulesOf,
  hashOfHunk,
  needsNoJudging,
  progressKey,
  progressOf,
  type Progress,
} from "../../memory/schedule/drift.js";
import { noteSpending } from "../../memory/schedule/reviews.js";
import { inShard } from "../../memory/schedule/shards.js";
import { pageIn } from "../../memory/schedule/state.js";
import { changesBetween } from "../../repository/changes.js";
import { FIRST_CALLS, judgeBatch } from "../../review/models/drift.js";
import type { Models } from "../../review/models/review-page.js";
import type { DriftNote } from "../../review/result.js";
import { GitHubError } from "../ports.js";
import { filesUrl, type Source } from "../sources.js";
import type { ScheduledRun } from "./open.js";
import { dropOutdated } from "./outdated.js";

/** The rest of the budget is for the reviews that turn drift into proposals. */
const SHARE_OF_BUDGET = 0.5;

/** Judges what has changed in the code since the last run, and makes the pages that it has made false due. */
export async function watchCode(run: ScheduledRun): Promise<void> {
  const { action, config, pipeline, commit, repository } = run;
  const { github } = action;
  if (!pipeline.models || !config.drift.enabled || !config.code_context || run.named) return;
  const own = { name: "", paths: [], github, commit, repository, url: filesUrl(github, commit) };
  for (const source of [own, ...(await run.sources.open())]) {
    await watchSource(run, pipeline.models, source).catch((error: unknown) => {
      if (!(error instanceof GitHubError)) throw error;
      run.warnings.push(`The changes to ${source.github.name} are left for the next run. ${error.message}`);
    });
  }
}

async function watchSource(run: ScheduledRun, models: Models, source: Source): Promise<void> {
  const { store, setup } = run;
  const { github, commit, name } = source;
  const key = progressKey(run, name);
  const caughtUp = (): Promise<void> =>
    store.update((state) => void (state.code[key] = { commit, judged: [] }));
  await dropOutdated(run, source);
  const from = progressOf(store.state, key);
  if (!from || from.commit === commit) return caughtUp();
  if ((await github.commitOf(from.commit)) === null) {
    run.warnings.push(
      `The history of ${github.name} was rewritten, so its changes since the last run can't be judged.`,
    );
    return caughtUp();
  }

  const base = github.at(from.commit);
  const changes = (await changesBetween(base, source.repository)).filter(
    ({ path }) => name !== "" || !setup.filter.included(path),
  );
  const baseUrl = (): Promise<string> => Promise.resolve(filesUrl(github, from.commit));
  const change = await readCodeChange(changes, { head: source, base, baseUrl }, setup.config);
  const judged = new Set(from.judged);
  const hunks = driftingHunks(change.hunks).filter((hunk) => !judged.has(hashOfHunk(hunk)));
  const pages = run.pages.map(({ path }) => path);
  const { batches, unsearched } = await batchesFor(hunks, run.repository, pages, (path) =>
    inShard(run.shard, path),
  );

  // Hunks that match no page are done with, or they would take the place of the unsearched ones in every run.
  const open = new Set([...unsearched, ...batches.flatMap((batch) => batch.hunks)]);
  const done = unsearched.length > 0 ? hunks.filter((hunk) => !open.has(hunk)).map(hashOfHunk) : [];
  const start = { ...from, judged: [...from.judged, ...done] };
  if (done.length > 0) await store.update((state) => void (state.code[key] = start));
  const left = unsearched.length + (await judgeInTurn(run, models, { source, change, batches, from: start }));
  if (left > 0) {
    run.warnings.push(`The next run takes up ${count(left, "hunk")} of the change to ${github.name}.`);
  }
  run.warnings.push(...base.leftOut(), ...change.leftOut);
  if (left === 0 && ![base, source.repository, run.repository].some((one) => one.hadFailure)) {
    await caughtUp();
  }
}

interface Pending {
  source: Source;
  change: CodeChange;
  batches: readonly Batch[];
  from: Progress;
}

/** Saves each call's notes as it ends. Gives the number of hunks that are left. */
async function judgeInTurn(run: ScheduledRun, models: Models, pending: Pending): Promise<number> {
  const { source, change, batches, from } = pending;
  const { store, files, limits } = run;
  const waiting = [...batches];
  const failed: Batch[] = [];
  const judged = [...from.judged];

  async function judge(batch: Batch): Promise<void> {
    const candidates = batch.candidates.filter((candidate) => !needsNoJudging(store.state, candidate));
    const { stale = [], error } =
      candidates.length > 0 ? await judgeBatch(models, change, { ...batch, candidates }) : {};
    if (error) {
      failed.push(batch);
      run.warnings.push(`The docs were not checked against all of the changed code: ${error}`);
    } else judged.push(...batch.hunks.map(hashOfHunk));
    const found = await Promise.all(
      stale.map(async ({ candidate, note }) => ({
        ...candidate,
        note,
        origin: await originOf(run, pending, note),
      })),
    );
    await store.update((state) => {
      for (const { page, note, origin } of found) {
        addDrift(
          pageIn(state, { path: page.path, sha: files.get(page.path)?.sha ?? "" }),
          page,
          note,
          origin,
        );
      }
      state.code[progressKey(run, source.name)] = { commit: from.commit, judged };
      noteSpending(state, run.id, run.today, models.budget.usage);
    });
  }

  const mayGoOn = (): boolean =>
    failed.length === 0 && models.budget.usage.spent < limits.dollars * SHARE_OF_BUDGET;
  while (waiting.length > 0 && limits.pages > 0 && mayGoOn()) {
    await Promise.all(waiting.splice(0, FIRST_CALLS).map(judge));
  }
  return [...waiting, ...failed].reduce((sum, { hunks }) => sum + hunks.length, 0);
}

async function originOf(
  { config }: ScheduledRun,
  { source, change, from }: Pending,
  { causes }: DriftNote,
): Promise<Parameters<typeof addDrift>[3]> {
  const lines = causes
    .flatMap((cause) => change.causes.get(cause) ?? [])
    .map(async ({ file: { path }, line }) => {
      const hash = digest(line.text.trim());
      return { path, hash, count: countLines((await source.repository.text(path)) ?? "", hash) };
    });
  return {
    change: `${source.github.url}/compare/${from.commit}...${source.commit}`,
    codebase: source.name,
    from: from.commit,
    lines: await Promise.all(lines),
    rules: rulesOf(config),
  };
}
