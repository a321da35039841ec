// Takes in all that has happened since the last run, and saves it in one commit.
import { lookUpMajors } from "../../evidence/versions/facts.js";
import { dueForLookUp, noteMajors } from "../../memory/schedule/releases.js";
import { movesOf, noteEdit, noteMove } from "../../memory/schedule/reviews.js";
import type { StateChange } from "../../memory/schedule/state.js";
import { GitHubError, unless, type Pull } from "../ports.js";
import { gatherClosed, settleProposals } from "./decisions.js";
import { gatherFeedback } from "./feedback.js";
import type { ScheduledRun } from "./open.js";

/** Gives the open proposals, by branch. */
export async function catchUp(run: ScheduledRun): Promise<Map<string, Pull>> {
  const [followed, feedback, releases, gathered] = await Promise.all([
    followPages(run),
    gatherFeedback(run),
    watchReleases(run),
    gatherClosed(run),
  ]);
  const { open, changes } = await settleProposals(run, followed.deleted);
  await run.store.update((state) => {
    for (const change of [...gathered, ...changes, followed.change, feedback, releases]) change(state);
  });
  return open;
}

/** Keeps the state in step with the default branch, as pages are moved, deleted and edited. */
async function followPages(run: ScheduledRun): Promise<{ change: StateChange; deleted: Set<string> }> {
  const [{ pages, files, repository, action, commit }, { state }] = [run, run.store];
  const known = [...state.pages.values()];
  const gone = known.filter(({ path }) => !files.has(path));
  const arrived = pages.filter(({ path }) => !state.pages.has(path));
  let moves = movesOf(gone, arrived);
  if (state.commit !== null && moves.size < Math.min(gone.length, arrived.length)) {
    // After a forced push the older commit can be gone.
    const compared = await unless(GitHubError, action.github.compare(state.commit, commit));
    moves = movesOf(gone, arrived, compared?.changes);
  }
  const edited = known.flatMap(({ path, sha }) =>
    files.get(path)?.sha === sha ? [] : (files.get(path) ?? []),
  );
  const read = await Promise.all(
    edited.map(async ({ path }) => (state.pages.get(path)?.findings.length ? repository.page(path) : null)),
  );

  const change: StateChange = (next) => {
    for (const { path } of gone) noteMove(next, path, moves.get(path));
    for (const [n, { path, sha }] of edited.entries()) noteEdit(next.pages.get(path), sha, read[n] ?? null);
    next.commit = commit;
  };
  return { change, deleted: new Set(gone.map(({ path }) => path).filter((path) => !moves.has(path))) };
}

async function watchReleases({ action, setup, store, shard, today }: ScheduledRun): Promise<StateChange> {
  // A connection of its own, since each has a cap on look-ups and the reviews need theirs.
  const { versions } = action.connect(setup);
  const found = await lookUpMajors(versions ? dueForLookUp(store.state, shard, today) : [], versions);
  return (state) => noteMajors(state, found, today);
}
