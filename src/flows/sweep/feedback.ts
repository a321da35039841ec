import { digest } from "../../document/digest.js";
import { readMarker } from "../../report/marker.js";
import { MAX_FEEDBACK_ITEMS, MAX_FEEDBACK_TEXT } from "../../review/context.js";
import { GitHubError } from "../ports.js";
import { addDays } from "./days.js";
import { mentionFinder } from "./mentions.js";
import { SOURCES, type Heard, type ReaderPost, type Source } from "./ports.js";
import type { Run } from "./run.js";
import { recordOf, type PageRecord } from "./state.js";
import type { Change } from "./store.js";

const MAX_HEARD = 200;

/**
 * Files what readers have said with the pages that they name, of whichever shard. The cursors move in the
 * same commit, so a post is never lost, however long its page has to wait.
 */
export async function gatherFeedback(run: Run): Promise<Change> {
  const readings = await Promise.all(
    SOURCES.map(async (source) => ({ source, ...(await read(run, source)) })),
  );
  // With a personal token docmend's login is a person's, so its own text is told by the marker.
  const posts = readings
    .flatMap(({ posts }) => posts)
    .filter(({ byBot, body }) => !byBot && !readMarker(body));
  const paths = posts.length > 0 ? run.pages.map(({ path }) => path) : [];
  const pagesIn = mentionFinder(paths, { repositoryUrl: run.place.url, siteUrl: run.siteUrl });
  const said = posts
    .sort((a, b) => a.date.localeCompare(b.date))
    .flatMap((post) =>
      pagesIn(post)
        .flatMap((path) => run.files.get(path) ?? [])
        .map((page) => ({ page, post })),
    );

  return (state) => {
    for (const { page, post } of said) file(recordOf(state, page), post);
    for (const { source, cursor } of readings) {
      if (cursor > (state.cursors[source] ?? "")) state.cursors[source] = cursor;
    }
  };
}

async function read({ ports, store, setup, today, warnings }: Run, source: Source): Promise<Heard> {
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

function file(record: PageRecord, { url, date, title, body }: ReaderPost): void {
  const { heard = [], feedback = [] } = record;
  if (heard.includes(digest(url))) return;
  // An issue template's instructions would use up the room.
  const text = `${title}\n${body}`
    .replace(/<!--[^<>]*-->/g, "")
    .trim()
    .slice(0, MAX_FEEDBACK_TEXT);
  record.heard = [...heard, digest(url)].slice(-MAX_HEARD);
  record.feedback = [...feedback, { url, date, text }].slice(-MAX_FEEDBACK_ITEMS);
}
