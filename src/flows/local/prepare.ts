import { MARKDOWN } from "../../config/pages.js";
import { Pipeline } from "../../review/pipeline.js";
import type { Files } from "../../review/ports.js";
import { skippedResult, type PageResult } from "../../review/result.js";
import type { Setup } from "../../review/setup.js";
import type { ChangedFile, Host } from "../ports.js";
import { gatherSubjects, type Subject } from "../subjects.js";
import { surveyPage } from "../survey.js";
import type { Disk, Project, Terminal } from "./ports.js";

const EXCLUDED = "It is excluded: by `exclude`, by default, or as linguist-generated.";
/** Fewer than these are checked before anyone starts to wait. */
const MANY_PAGES = 100;

export interface LocalRun extends Pick<Host, "connect" | "now"> {
  setup: Setup;
  project: Project;
  disk: Disk;
  terminal: Terminal;
}

/** Finds the pages and blocks to review, and runs the checks. `passedOver` were named, but are not pages. */
export async function prepare(
  run: LocalRun,
  since: string | undefined,
): Promise<{ pipeline: Pipeline; subjects: Subject[]; passedOver: PageResult[] }> {
  const { setup, project, terminal } = run;
  const { filter } = setup;
  const { files: named, inFolders } = await project.targets();
  const isNamed = new Set(named);
  const isPage = (path: string): boolean =>
    filter.isPage(path) || (isNamed.has(path) && MARKDOWN.test(path) && !filter.excluded(path));
  const passedOver = named
    .filter((path) => !isPage(path))
    .map((path) =>
      skippedResult(
        path,
        filter.excluded(path) ? EXCLUDED : "It is not Markdown, and `include` doesn't list it.",
        true,
      ),
    );

  const { changes, base }: { changes: ChangedFile[]; base: Files } =
    since === undefined
      ? {
          changes: [...new Set([...named, ...inFolders])]
            .filter(isPage)
            .map((path) => ({ path, status: "added" })),
          base: project.files,
        }
      : await project.changesSince(since, (path) => !isPage(path));
  const pages = changes.filter(
    ({ path, status }) => status !== "removed" && isPage(path) && project.covers(path),
  );
  if (pages.length >= MANY_PAGES) terminal.progress(`Checking ${pages.length} pages…`);
  const changed = await Promise.all(pages.map((file) => surveyPage(project.files, base, file, isPage)));

  const pipeline = new Pipeline({
    setup,
    files: project.files,
    ...run.connect(setup),
    today: run.now,
    commitDates: (path) => project.commitDates(path),
    codeChanges: changes.filter(({ path }) => !filter.included(path) && !isPage(path)),
    maxReads: Infinity,
  });
  const { subjects, notices } = await gatherSubjects({
    setup,
    pipeline,
    head: project.files,
    base,
    changes,
    changed,
    remembered: [],
  });
  for (const notice of notices) terminal.say(notice);
  return { pipeline, subjects: subjects.filter(({ path }) => project.covers(path)), passedOver };
}
