import { readCodeChange, type CodeChange } from "../../evidence/code/change.js";
import type { Codebase } from "../../evidence/code/codebase.js";
import { batchesFor } from "../../evidence/drift/batches.js";
import type { Code } from "../../evidence/gather.js";
import type { Comparison } from "../../checks/broken-by-change.js";
import { oneLine } from "../../report/prose.js";
import { docsAmong } from "../../sites/pages.js";
import { findDrift, hunksToJudge, NO_DRIFT, type Drift } from "../../review/drift.js";
import type { Pipeline } from "../../review/pipeline.js";
import type { LocalRun } from "./prepare.js";

/** The code that the models may see: what has changed since the ref, and the folders that `--source` names. */
export async function localCode(
  { setup, sources, terminal }: LocalRun,
  { head, base, changes, isPage }: Comparison,
): Promise<Code & { change: CodeChange }> {
  if (sources.length === 0 && setup.config.sources.length > 0) {
    terminal.say(
      "The command line doesn't fetch `sources`. To show the models their code, add --source DIR.",
    );
  }
  const own: Codebase = { name: "", repository: head, url: "", paths: [] };
  const code = changes.filter(({ path }) => !setup.filter.included(path) && !isPage(path));
  const change = await readCodeChange(
    code,
    { head: own, base, baseUrl: () => Promise.resolve("") },
    setup.config,
  );
  for (const notice of change.leftOut) terminal.say(oneLine(notice));
  return {
    change,
    sources: () => Promise.resolve(sources.map((source) => ({ ...source, url: "", paths: [] }))),
  };
}

export async function lookForDrift(
  { setup, project, terminal }: LocalRun,
  { models }: Pipeline,
  change: CodeChange | undefined,
  { head, isPage }: Comparison,
): Promise<Drift> {
  const hunks = hunksToJudge(setup, change);
  if (!models || !change || hunks.length === 0) return NO_DRIFT;
  terminal.progress("Checking the docs against the changed code…");
  const pages = await docsAmong(head, setup.config, ((await head.list()) ?? []).filter(isPage));
  return findDrift(models, change, await batchesFor(hunks, head, pages, (path) => project.covers(path)));
}
