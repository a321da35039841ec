import { MARKDOWN } from "../../checks/address.js";
import { writeReport } from "../../report/json.js";
import { oneLine } from "../../report/prose.js";
import { needsAttention } from "../../report/summary-view.js";
import { showResults } from "../../report/terminal.js";
import { addChecks, Pipeline } from "../../review/pipeline.js";
import type { Files } from "../../review/ports.js";
import { patchesOf, skippedResult, type Finding, type PageResult } from "../../review/result.js";
import { thresholdHit } from "../../review/scores.js";
import type { Setup } from "../../review/setup.js";
import type { ChangedFile, Host } from "../ports.js";
import { gatherSubjects, type Subject } from "../subjects.js";
import { surveyPage } from "../survey.js";
import { choose } from "./choose.js";
import type { Disk, ExitCode, Project, Terminal } from "./ports.js";
import { writeAccepted } from "./write.js";

export interface LocalRun extends Pick<Host, "connect" | "now"> {
  setup: Setup;
  project: Project;
  disk: Disk;
  terminal: Terminal;
}

export interface ReviewFlags {
  since?: string;
  format: "text" | "json";
  write?: boolean;
  interactive?: boolean;
}

/** `docmend review`. */
export async function reviewLocal(run: LocalRun, flags: ReviewFlags): Promise<ExitCode> {
  const { setup, project, disk, terminal } = run;
  const { pipeline, subjects, passedOver } = await prepare(run, flags.since);
  const reviewed = await reviewAll(pipeline, subjects, terminal);
  const results = [...reviewed, ...passedOver].map((result) => ({
    ...result,
    path: project.shown(result.path),
  }));

  const style = { colour: terminal.colour, metrics: setup.metrics };
  const all = new Set<Finding>(
    flags.write ? results.flatMap(({ findings }) => findings.filter(({ patch }) => patch !== null)) : [],
  );
  const { accepted, shown } = flags.interactive
    ? await choose(terminal, results, style)
    : { accepted: all, shown: new Set<Finding>() };
  const usage = pipeline.models && pipeline.usage;
  // Printed before anything is written, so that a failed write loses no review.
  terminal.out(
    flags.format === "json"
      ? writeReport(results, pipeline.usage, usage !== null)
      : showResults(results, usage, style, shown),
  );

  if (flags.write || flags.interactive) {
    const chosen = results.flatMap(({ path, page, findings }) =>
      page ? { path, page, patches: patchesOf(findings.filter((finding) => accepted.has(finding))) } : [],
    );
    await writeAccepted(disk, terminal, chosen);
  } else if (flags.format === "text" && results.some(({ findings }) => patchesOf(findings).size > 0)) {
    terminal.say("No file was changed. Add --write to accept all fixes, or --interactive to pick.");
  }

  const unfinished = results.filter((result) => needsAttention(result) && result.status !== "partial");
  if (flags.format === "json") {
    for (const { path, status, reason = "" } of results.filter(needsAttention))
      terminal.say(oneLine(`${path} (${status}): ${reason}`));
  }
  const open = results.map((result) => ({
    ...result,
    findings: result.findings.filter((finding) => !accepted.has(finding)),
  }));
  const hit = thresholdHit(setup.config, open);
  if (hit) terminal.say(oneLine(`Failed: ${hit}.`));
  return unfinished.length > 0 ? 2 : hit ? 1 : 0;
}

async function prepare(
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
        filter.excluded(path) ? "It is excluded." : "It is not Markdown, and `include` doesn't list it.",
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

async function reviewAll(
  pipeline: Pipeline,
  subjects: readonly Subject[],
  terminal: Terminal,
): Promise<PageResult[]> {
  let done = 0;
  if (pipeline.models && subjects.length > 0) terminal.progress(`[0/${subjects.length}] Asking the models…`);
  const results = await Promise.all(
    subjects.map(async ({ path, page, skipped, scope, checks }) => {
      const result = page ? addChecks(await pipeline.askModels(page, scope, checks), page, checks) : skipped;
      if (pipeline.models) terminal.progress(oneLine(`[${++done}/${subjects.length}] ${path}`));
      return result ?? [];
    }),
  );
  return results.flat();
}
