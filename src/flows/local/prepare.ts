import { MARKDOWN } from "../../config/pages.js";
import { searchNotice } from "../../report/labels.js";
import { checkPages, type CheckedPage } from "../../review/pages.js";
import { Pipeline } from "../../review/pipeline.js";
import { skippedResult, type PageResult } from "../../review/result.js";
import type { Setup } from "../../review/setup.js";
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
}

/** Finds the pages and blocks to review, and runs the checks. `passedOver` were named, but are not pages. */
export async function prepare(
  run: LocalRun,
  since: string | undefined,
): Promise<{ pipeline: Pipeline; pages: CheckedPage[]; passedOver: PageResult[] }> {
  const { setup, project, terminal } = run;
  const { filter } = setup;
  const { files: named, inFolders } = await project.targets();
  const isNamed = new Set(named);
  const isPage = (path: string): boolean =>
    filter.isPage(path) || (isNamed.has(path) && MARKDOWN.test(path) && !filter.excluded(path));
  const passedOver = named
    .filter((path) => !isPage(path))
    .map((path) => skippedResult(path, filter.excluded(path) ? EXCLUDED : NOT_INCLUDED, true));

  const { changes, base } =
    since === undefined
      ? {
          changes: [...new Set([...named, ...inFolders])]
            .filter(isPage)
            .map((path) => ({ path, status: "added" })),
          base: project.repository,
        }
      : await project.changesSince(since, (path) => !isPage(path));
  const size = changes.filter(({ path }) => isPage(path) && project.covers(path)).length;
  if (size >= MANY_PAGES) terminal.progress(`Checking ${size} pages…`);

  const pipeline = new Pipeline({
    setup,
    repository: project.repository,
    ...run.connect(setup),
    today: run.now,
    commitDates: (path) => project.commitDates(path),
    codeChanges: changes.filter(({ path }) => !filter.included(path) && !isPage(path)),
  });
  const { pages, searched } = await checkPages(
    { head: project.repository, base, changes, isPage },
    setup.config,
    pipeline.check,
  );
  for (const notice of searchNotice(searched)) terminal.say(notice);
  return { pipeline, pages: pages.filter(({ path }) => project.covers(path)), passedOver };
}
