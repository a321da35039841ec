// Drift on a schedule: each run judges what the code has done since the last, and stores the notes for the reviews.
import { digest } from "../../document/digest.js";
import { count } from "../../document/wording.js";
import { findPlaces, hunksToJudge, judgePlaces } from "../../drift/drift.js";
import type { Noted } from "../../drift/places.js";
import { readCodeChange, type CodeChange } from "../../evidence/code/change.js";
import type { Hunk } from "../../evidence/code/hunks.js";
import { knownBlocks, type Whereabouts } from "../../memory/blocks.js";
import {
  addDrift,
  countLines,
  draftedIn,
  fixFor,
  hashOfHunk,
  isSameNote,
  isSettled,
  progressOf,
  rulesOf,
} from "../../memory/schedule/drift.js";
import { endProposal, proposalOn } from "../../memory/schedule/proposal.js";
import { noteSpending } from "../../memory/schedule/reviews.js";
import { inShard, shardKey } from "../../memory/schedule/shards.js";
import { pageIn, type PageState, type StateChange, type StoredDrift } from "../../memory/schedule/state.js";
import { changesBetween } from "../../repository/repository.js";
import type { Models } from "../../review/models/context.js";
import type { DriftNote } from "../../review/result.js";
import { GitHubError, unless } from "../ports.js";
import { filesUrl, type Source } from "../sources.js";
import { withdraw } from "./decisions.js";
import { orWarn, type ScheduledRun } from "./open.js";

const CODE_MOVED_ON =
  "The code behind this proposal has changed again, so it is withdrawn. If the page is still wrong, a new one follows.";
/** The rest of the budget is for the reviews that turn drift into proposals. */
const SHARE_OF_BUDGET = 0.5;

/** Judges what has changed in the code since the last run, and makes the pages that it has made false due. */
export async function watchCode(run: ScheduledRun): Promise<void> {
  const { action, config, pipeline, commit, repository } = run;
  const { github } = action;
  if (!pipeline.models || !config.drift.enabled || !config.code_context || run.named) return;
  const own = { name: "", paths: [], github, commit, repository, url: filesUrl(github, commit) };
  for (const source of [own, ...(await run.sources.open())]) {
    const outcome = `The changes to ${source.github.name} are left for the next run.`;
    await orWarn(run, outcome, watchSource(run, pipeline.models, source));
  }
}

async function watchSource(run: ScheduledRun, models: Models, source: Source): Promise<void> {
  const { store, setup } = run;
  const { github, commit, name } = source;
  const key = shardKey(run.shard, name);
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
  const all = await changesBetween(base, source.repository);
  const changes = all.filter(({ path }) => name !== "" || !setup.filter.included(path));
  const baseUrl = (): Promise<string> => Promise.resolve(filesUrl(github, from.commit));
  const change = await readCodeChange(changes, { head: source, base, baseUrl }, setup.config);
  const done = new Set(from.judged);
  const hunks = hunksToJudge(setup, change).filter((hunk) => !done.has(hashOfHunk(hunk)));
  const docs = {
    head: run.repository,
    base,
    changes: name === "" ? all : [],
    isPage: (path: string) => setup.filter.isPage(path),
  };
  const places = await findPlaces(setup, docs, hunks, {
    titles: hunks.length > 0 ? await github.subjects(from.commit, commit) : [],
    drafted: draftedIn(store.state),
    isWanted: (path) => inShard(run.shard, path),
  });
  const origin = {
    change: `${github.url}/compare/${from.commit}...${commit}`,
    codebase: name,
    from: from.commit,
    rules: rulesOf(setup.config),
  };
  let left = 0;

  const save = async (found: readonly Noted[], waiting: ReadonlySet<Hunk>): Promise<void> => {
    left = waiting.size;
    if (places.batches.length + left === 0) return;
    // The state keeps nothing of a page that .gitattributes calls generated.
    const noted = found.filter(({ place }) => setup.filter.isPage(place.page.path));
    for (const { place, note } of found.filter((one) => !noted.includes(one))) {
      run.warnings.push(`${place.page.path} is generated: make it again. ${note.description}`);
    }
    const lines = await Promise.all(noted.map(({ note }) => linesBehind(note, change, source)));
    await store.update((state) => {
      for (const [n, { place, note }] of noted.entries()) {
        const { path } = place.page;
        const known = pageIn(state, { path, sha: run.files.get(path)?.sha ?? "" });
        addDrift(known, place.page, note, { ...origin, lines: lines[n] ?? [] });
      }
      const judged = [...done, ...hunks.filter((hunk) => !waiting.has(hunk)).map(hashOfHunk)];
      state.code[key] = { commit: from.commit, judged };
      noteSpending(state, run.id, run.today, models.budget.usage);
    });
  };
  const { warnings } = await judgePlaces(models, change, places, {
    isSettled: (spot, kind) => isSettled(store.state, spot, kind, from.commit),
    mayGoOn: () => run.limits.pages > 0 && models.budget.usage.spent < run.limits.dollars * SHARE_OF_BUDGET,
    save,
  });
  run.warnings.push(...warnings, ...base.leftOut(), ...change.leftOut);
  if (left > 0) {
    run.warnings.push(`The next run takes up ${count(left, "hunk")} of the change to ${github.name}.`);
  } else if (![base, source.repository, run.repository].some((one) => one.hadFailure)) await caughtUp();
}

/** How often each line that caused the note stands in its file. When that changes, the note is outdated. */
function linesBehind(
  { causes }: DriftNote,
  change: CodeChange,
  { repository }: Source,
): Promise<StoredDrift["lines"]> {
  const lines = causes
    .flatMap((cause) => change.causes.get(cause) ?? [])
    .map(async ({ file: { path }, line }) => {
      const hash = digest(line.text.trim());
      return { path, hash, count: countLines((await repository.text(path)) ?? "", hash) };
    });
  return Promise.all(lines);
}

/**
 * Drops the drift notes that the code or their page has left behind, with any proposal made of them. Their change
 * is then judged again, from where it began up to now.
 */
async function dropOutdated(run: ScheduledRun, source: Source): Promise<void> {
  const { store, shard } = run;
  for (const known of [...store.state.pages.values()].filter(({ path }) => inShard(shard, path))) {
    const notes = known.drift?.filter(({ codebase }) => codebase === source.name) ?? [];
    const verdicts = await Promise.all(notes.map((note) => isOutdated(run, source, known, note)));
    const outdated = notes.filter((_, n) => verdicts[n]);
    if (outdated.length === 0 || source.repository.hadFailure || run.repository.hadFailure) continue;

    const key = shardKey(run.shard, source.name);
    const since = outdated.map(({ from }) => from);
    const commit = await oldestOf(source, progressOf(store.state, key)?.commit ?? source.commit, since);
    const ended = outdated.flatMap((note) => fixFor(note, known.findings) ?? []);
    const proposal = ended.some(({ state }) => state === "shown")
      ? proposalOn(store.state, known.proposal)
      : undefined;
    const drop: StateChange = (state) => {
      state.code[key] = { commit, judged: [] };
      if (proposal) endProposal(state, proposal, () => "renew");
      const page = state.pages.get(known.path);
      const isOver = ({ block }: Whereabouts): boolean => outdated.some(({ where }) => where.block === block);
      if (!page) return;
      page.drift = page.drift?.filter((note) => !outdated.some((other) => isSameNote(note, other)));
      page.findings = page.findings.filter((one) => one.state === "shown" || !isOver(one));
    };
    await (proposal ? withdraw(run, proposal, CODE_MOVED_ON, drop) : store.update(drop));
  }
}

/** A commit that a forced push has removed doesn't count. */
async function oldestOf({ github }: Source, first: string, others: readonly string[]): Promise<string> {
  let oldest = first;
  for (const other of new Set(others)) {
    oldest = (await unless(GitHubError, github.compare(other, oldest)))?.mergeBase ?? oldest;
  }
  return oldest;
}

async function isOutdated(
  { repository, config }: ScheduledRun,
  source: Source,
  known: PageState,
  note: StoredDrift,
): Promise<boolean> {
  for (const { path, hash, count } of note.lines) {
    if (countLines((await source.repository.text(path)) ?? "", hash) !== count) return true;
  }
  if (fixFor(note, known.findings)) return false;
  const page = await repository.page(known.path);
  return note.rules !== rulesOf(config) || !knownBlocks(page).find(note.where);
}
