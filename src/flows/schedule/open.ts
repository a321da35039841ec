// Reads what a scheduled run stands on: its state, the default branch, the configuration and the list of pages.
import { SetupError } from "../../config/parse.js";
import { digest } from "../../document/digest.js";
import type { Versions } from "../../evidence/ports.js";
import { dayOf } from "../../memory/decisions.js";
import { rejectionsLike } from "../../memory/lessons.js";
import { limitsOf, namedPages, parseShard } from "../../memory/schedule/shards.js";
import type { State } from "../../memory/schedule/state.js";
import type { LinkedSchedule } from "../../report/schedule/parts.js";
import { asideFolder } from "../../repository/page-kinds.js";
import type { Entry } from "../../repository/ports.js";
import type { Repository } from "../../repository/repository.js";
import { Pipeline } from "../../review/pipeline.js";
import { docsAmong } from "../../sites/pages.js";
import { GitHubError, type Action } from "../ports.js";
import { filesUrl, sourcesOf, type Sources } from "../sources.js";
import { openState, Store } from "../store.js";
import type { SchedulePorts } from "./ports.js";

/** What every step of a scheduled run is given. */
export interface ScheduledRun extends LinkedSchedule {
  action: Action;
  ports: SchedulePorts;
  store: Store<State>;
  pipeline: Pipeline;
  versions: Versions | null;
  sources: Sources;
  /** Tells this job from any other. */
  id: string;
  /** The head of the default branch, and its files. */
  commit: string;
  repository: Repository;
  files: ReadonlyMap<string, Entry>;
  warnings: string[];
}

/** Throws `SetupError` before anything is written. */
export async function startRun(
  action: Action,
  ports: SchedulePorts,
  options: { paths: string; shard: string },
): Promise<ScheduledRun> {
  const { github } = action;
  const shard = parseShard(options.shard);
  // The state is read before the branch, so that it never knows of a page that is newer than our listing.
  const [{ defaultBranch }, store] = await Promise.all([github.about(), openState(action)]);
  const commit = await github.headOf(defaultBranch);
  if (commit === null) {
    throw new SetupError(`The default branch ${defaultBranch} has no commit. Push the docs first.`);
  }

  const repository = github.at(commit);
  const setup = await action.loadSetup(repository);
  store.config = setup.config;
  const files = (await repository.entries()).filter(({ kind }) => kind === "file");
  const included = files.map(({ path }) => path).filter((path) => setup.filter.isPage(path));
  const docs = new Set(await docsAmong(repository, setup.config, included));
  const isNamedFixture = (path: string): boolean => options.paths.includes(asideFolder(path) ?? path);
  // An open proposal is seen through, whatever its page is now taken for.
  const paths = new Set(
    included.filter(
      (path) => docs.has(path) || isNamedFixture(path) || store.state.pages.get(path)?.proposal,
    ),
  );
  const today = dayOf(action.now);
  const limits = limitsOf(setup.config, shard, today);
  const sources = sourcesOf(github, setup.config);
  const { model, versions } = action.connect(setup);
  const pipeline = new Pipeline({
    setup,
    repository,
    model,
    versions,
    today: action.now,
    commitDates: (path) => github.commitDates(commit, path),
    code: { url: filesUrl(github, commit), sources: sources.open },
    rejected: (text) => rejectionsLike(store.state.lessons, text),
    maxCost: limits.dollars,
  });
  return {
    action,
    pipeline,
    versions,
    sources,
    ports,
    store,
    setup,
    id: digest(`${action.runUrl} ${shard.index} ${action.now.toISOString()}`),
    today,
    config: setup.config,
    intervalDays: setup.config.sweep.interval_days,
    modelReview: action.hasModel,
    untracked: [],
    links: { url: github.url, defaultBranch },
    commit,
    repository,
    files: new Map(files.map((file) => [file.path, file])),
    pages: files.filter(({ path }) => paths.has(path)),
    named: namedPages(options.paths, [...paths]),
    shard,
    limits,
    warnings: [],
  };
}

/** For a step that the run can do without. If GitHub fails it, this warns of the `outcome` and gives null. */
export function orWarn<T>({ warnings }: ScheduledRun, outcome: string, step: Promise<T>): Promise<T | null> {
  return step.catch((error: unknown) => {
    if (!(error instanceof GitHubError)) throw error;
    warnings.push(`${outcome} ${error.message}`);
    return null;
  });
}
