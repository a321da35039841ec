// Reads what readers have posted in issues and discussions since the last run.
import { addDays } from "../../memory/decisions.js";
import { hasMarker } from "../../memory/marker.js";
import { addFeedback } from "../../memory/schedule/reviews.js";
import { FEEDBACK_SOURCES, pageIn, type StateChange } from "../../memory/schedule/state.js";
import { mentionFinder } from "../../sites/mentions.js";
import { routesByPage } from "../../sites/pages.js";
import { GitHubError } from "../ports.js";
import type { ScheduledRun } from "./open.js";
import type { FeedbackSource, NewPosts } from "./ports.js";

/**
 * Files what readers have said with the pages that they name, of whichever shard. The cursors move in the
 * same commit, so a post is never lost, however long its page has to wait.
 */
export async function gatherFeedback(run: ScheduledRun): Promise<StateChange> {
  const readings = await Promise.all(
    FEEDBACK_SOURCES.map(async (source) => ({ source, ...(await read(run, source)) })),
  );
  // With a personal token docmend's login is a person's, so its own text is told by the marker.
  const posts = readings
    .flatMap(({ posts }) => posts)
    .filter(({ byBot, body }) => !byBot && !hasMarker(body));
  const paths = posts.length > 0 ? run.pages.map(({ path }) => path) : [];
  const published = posts.length > 0 ? await routesByPage(run.repository, run.setup.config) : undefined;
  const pagesIn = mentionFinder(paths, { repositoryUrl: run.links.url, siteUrl: run.siteUrl }, published);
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

async function read(
  { ports, store, setup, today, warnings }: ScheduledRun,
  source: FeedbackSource,
): Promise<NewPosts> {
  // A first run looks back one interval, and not through years of issues.
  const since =
    store.state.cursors[source] ?? `${addDays(today, -setup.config.sweep.interval_days)}T00:00:00Z`;
  try {
    const heard = await ports.readers[source](since);
    const rest =
      source === "discussions" ? "The least recent were left out; run more often." : "The next run goes on.";
    if (heard.more) warnings.push(`There were more new ${source} than one run reads. ${rest}`);
    return heard;
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    const permission = source === "discussions" ? "discussions" : "issues";
    warnings.push(`Feedback in ${source} was not read, which takes ${permission}: read. ${error.message}`);
    return { posts: [], cursor: since, more: false };
  }
}
