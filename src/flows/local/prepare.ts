import { posix } from "node:path";
import type { Comparison } from "../../checks/links/broken-by-change.js";
import { habitsMet } from "../../checks/links/describe.js";
import { MARKDOWN } from "../../config/pages.js";
import {
  findPlaces,
  hunksToJudge,
  judgePlaces,
  NO_DRIFT,
  withDriftedPages,
  type Drift,
} from "../../drift/drift.js";
import { findLagging, type Lagging } from "../../drift/translations/lags.js";
import { readCodeChange, type CodeChange } from "../../evidence/code/change.js";
import type { Codebase } from "../../evidence/code/codebase.js";
import type { Code } from "../../evidence/gather.js";
import { searchNotice } from "../../report/labels.js";
import { oneLine } from "../../report/prose.js";
import { folderOf, joined } from "../../repository/address.js";
import { asideFolder } from "../../repository/page-kinds.js";
import { checkPages, type CheckedPage } from "../../review/pages.js";
import { Pipeline } from "../../review/pipeline.js";
import { skippedResult, type PageResult } from "../../review/result.js";
import type { Setup } from "../../review/setup.js";
import { settingsWarnings } from "../../sites/pages.js";
import type { Action } from "../ports.js";
import type { Disk, Project, Terminal } from "./ports.js";

const EXCLUDED = "It is excluded: by `exclude`, by default, or as linguist-generated.";
const NOT_INCLUDED = "It is not Markdown, and `include` doesn't list it.";
/** Fewer than these are checked before anyone starts to wait. */
const MANY_PAGES = 100;

export interface LocalRun extends Pick<Action, "connect" | "now"> {
  setup: Setup;
  project: Project;
  disk: Disk;
  terminal: Terminal;
  /** The folders that `--source` names. */
  sources: readonly Pick<Codebase, "name" | "repository">[];
}

interface Prepared {
  pipeline: Pipeline;
  pages: CheckedPage[];
  /** They were named, but are not pages. */
  passedOver: PageResult[];
  drift: Drift;
  lagging: Lagging[];
  /** The kinds of link that the checks left alone, where whole folders are reviewed. */
  habits: string[];
}

/** Finds the pages and blocks to review, and runs the checks. */
export async function prepare(run: LocalRun, since: string | undefined): Promise<Prepared> {
  const { setup, project, terminal } = run;
  const { filter } = setup;
  const { files: named, inFolders } = await project.targets();
  const namedFiles = new Set(named);
  // A folder of tests was asked for if the same page would not be taken from outside it.
  const isNamed = (path: string): boolean =>
    namedFiles.has(path) ||
    (project.covers(path) &&
      !project.covers(joined(folderOf(asideFolder(path) ?? ""), posix.basename(path))));
  const isPage = (path: string): boolean =>
    filter.isPage(path) || (namedFiles.has(path) && MARKDOWN.test(path) && !filter.excluded(path));
  const passedOver = named
    .filter((path) => !isPage(path))
    .map((path) => skippedResult(path, filter.excluded(path) ? EXCLUDED : NOT_INCLUDED, true));

  const added = [...new Set([...named, ...inFolders])].map((path) => ({ path, status: "added" }));
  const compared = since === undefined ? project.staged : await project.changesSince(since);
  const { changes, base, titles } = compared ?? {
    changes: added.filter(({ path }) => isPage(path)),
    base: project.repository,
    titles: [],
  };
  const size = changes.filter(({ path }) => isPage(path) && project.covers(path)).length;
  if (size >= MANY_PAGES) terminal.progress(`Checking ${size} pages…`);

  const comparison = { head: project.repository, base, changes, isPage, isNamed };
  const connection = run.connect(setup);
  const code = connection.model ? await localCode(run, comparison) : undefined;
  const pipeline = new Pipeline({
    setup,
    repository: project.repository,
    ...connection,
    today: run.now,
    commitDates: (path) => project.commitDates(path),
    code,
  });
  const { pages, searched } = await checkPages(comparison, setup.config, pipeline.check);
  const warnings = await settingsWarnings(project.repository, setup.config);
  const isWhole = !compared && inFolders.length > 0 && pages.length > 0;
  const habits = isWhole ? await habitsMet(project.repository, setup.config) : [];
  for (const notice of [...warnings, ...habits, ...searchNotice(searched)]) terminal.say(oneLine(notice));
  const hunks = hunksToJudge(setup, code?.change);
  let drift = NO_DRIFT;
  if (pipeline.models && code?.change && hunks.length > 0) {
    terminal.progress("Checking the docs against the changed code…");
    const places = await findPlaces(setup, comparison, hunks, {
      titles,
      isWanted: (path) => project.covers(path),
    });
    drift = await judgePlaces(pipeline.models, code.change, places);
  }
  const covered = pages.filter(({ path }) => project.covers(path));
  return {
    pipeline,
    pages: await withDriftedPages(covered, drift.notes.keys(), comparison, { setup, pipeline }),
    passedOver,
    drift,
    lagging: (await findLagging(comparison, setup.config)).filter(
      ({ path, source }) => project.covers(source) || project.covers(path),
    ),
    habits,
  };
}

/** The code that the models may see: what has changed since the ref, and the folders that `--source` names. */
async function localCode(run: LocalRun, comparison: Comparison): Promise<Code> {
  const { setup, sources, terminal } = run;
  if (sources.length === 0 && setup.config.sources.length > 0) {
    terminal.say(
      "The command line doesn't fetch `sources`. To show the models their code, add --source DIR.",
    );
  }
  return {
    change: await readLocalChange(run, comparison),
    sources: () => Promise.resolve(sources.map((source) => ({ ...source, url: "", paths: [] }))),
  };
}

export async function readLocalChange(
  { setup, terminal }: Pick<LocalRun, "setup" | "terminal">,
  { head, base, changes, isPage }: Comparison,
): Promise<CodeChange> {
  const own: Codebase = { name: "", repository: head, url: "", paths: [] };
  const code = changes.filter(({ path }) => !setup.filter.included(path) && !isPage(path));
  const change = await readCodeChange(
    code,
    { head: own, base, baseUrl: () => Promise.resolve("") },
    setup.config,
  );
  for (const notice of change.leftOut) terminal.say(oneLine(notice));
  return change;
}
