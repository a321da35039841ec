// Takes in all that has happened since the last run, and saves it in one commit: pages that moved, what readers
// said, new releases, and what maintainers decided (decisions.ts).
import { lookUpMajors } from "../../evidence/versions/facts.js";
import { addDays } from "../../memory/decisions.js";
import { hasMarker } from "../../memory/marker.js";
import { dueForLookUp, noteMajors } from "../../memory/schedule/due.js";
import { addFeedback, dropRejected, movesOf, noteEdit, noteMove } from "../../memory/schedule/reviews.js";
import { FEEDBACK_SOURCES, pageIn, type StateChange } from "../../memory/schedule/state.js";
import { mentionFinder } from "../../sites/mentions.js";
import { routesByPage } from "../../sites/pages.js";
import { GitHubError, unless, type Pull } from "../ports.js";
import { gatherClosed, settleProposals } from "./decisions.js";
import { orWarn, type ScheduledRun } from "./open.js";
import type { FeedbackSource, NewPosts } from "./ports.js";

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
    dropRejected(state);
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

/**
 * Files what readers have said with the pages that they name, of whichever shard. The cursors move in the
 * same commit, so a post is never lost, however long its page has to wait.
 */
async function gatherFeedback(run: ScheduledRun): Promise<StateChange> {
  const readings = await Promise.all(
    FEEDBACK_SOURCES.map(async (source) => ({ source, ...(await readPosts(run, source)) })),
  );
  // With a personal token docmend's login is a person's, so its own text is told by the marker.
  const posts = readings
    .flatMap(({ posts }) => posts)
    .filter(({ byBot, body }) => !byBot && !hasMarker(body));
  const siteUrl = run.config.sweep.site_url ?? (await run.action.github.about()).homepage;
  const paths = posts.length > 0 ? run.pages.map(({ path }) => path) : [];
  const published = posts.length > 0 ? await routesByPage(run.repository, run.config) : undefined;
  const pagesIn = mentionFinder(paths, { repositoryUrl: run.links.url, siteUrl }, published);
  const said = posts
    .sort((a, b) => a.date.localeCompare(b.date))
    .flatMap((post) =>
      pagesIn(post)
        .flatMap((path) => run.files.get(path) ?? [])
        .map((page) => ({ page, post })),
    );

  return (state) => {
    for (const { page, post } of said) addFeedback(pageIn(state, page), post);
    for (const { source, cursor } of readings) {
      if (cursor > (state.cursors[source] ?? "")) state.cursors[source] = cursor;
    }
  };
}

async function readPosts(run: ScheduledRun, source: FeedbackSource): Promise<NewPosts> {
  // A first run looks back one interval, and not through years of issues.
  const since = run.store.state.cursors[source] ?? `${addDays(run.today, -run.intervalDays)}T00:00:00Z`;
  const [permission, rest] =
    source === "discussions"
      ? ["discussions", "The least recent were left out; run more often."]
      : ["issues", "The next run goes on."];
  const outcome = `Feedback in ${source} was not read, which takes ${permission}: read.`;
  const heard = await orWarn(run, outcome, run.ports.readers[source](since));
  if (heard?.more) run.warnings.push(`There were more new ${source} than one run reads. ${rest}`);
  return heard ?? { posts: [], cursor: since, more: false };
}
