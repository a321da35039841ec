import { writeReport } from "../../report/json.js";
import { oneLine } from "../../report/prose.js";
import { needsAttention } from "../../report/summary-view.js";
import { showCost, showResults, showTroubles, totals } from "../../report/terminal.js";
import type { CheckedPage } from "../../review/pages.js";
import { addChecks, type Pipeline } from "../../review/pipeline.js";
import { patchesOf, type Finding, type PageResult } from "../../review/result.js";
import { thresholdHit } from "../../review/scores.js";
import { choose } from "./choose.js";
import type { ExitCode, Terminal } from "./ports.js";
import { prepare, type LocalRun } from "./prepare.js";
import { writeAccepted } from "./write.js";

export interface ReviewFlags {
  since?: string;
  format: "text" | "json";
  write?: boolean;
  interactive?: boolean;
}

/** `docmend review`. */
export async function reviewLocal(run: LocalRun, flags: ReviewFlags): Promise<ExitCode> {
  const { setup, project, disk, terminal } = run;
  const { pipeline, pages, passedOver } = await prepare(run, flags.since);
  const reviewed = await reviewAll(pipeline, pages, terminal);
  const results = [...reviewed, ...passedOver].map((one) => ({ ...one, path: project.shown(one.path) }));

  const unseen = project.repository.leftOut();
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
      ? writeReport(results, pipeline.usage, usage !== null, unseen)
      : showResults(results, usage, style, shown, unseen),
  );

  if (flags.format === "json") {
    const lines = [
      showTroubles(results, { ...style, colour: false }),
      totals(results, unseen),
      showCost(usage),
    ];
    terminal.say(lines.filter(Boolean).join("\n"));
  }
  if (flags.write || flags.interactive) {
    const chosen = results.flatMap(({ path, page, findings }) =>
      page ? { path, page, patches: patchesOf(findings.filter((finding) => accepted.has(finding))) } : [],
    );
    await writeAccepted(disk, terminal, chosen);
  } else if (flags.format === "text" && results.some(({ findings }) => patchesOf(findings).size > 0)) {
    terminal.say("No file was changed. Add --write to accept all fixes, or --interactive to pick.");
  }

  const unfinished = results.filter((result) => needsAttention(result) && result.status !== "partial");
  const open = results.map((result) => ({
    ...result,
    findings: result.findings.filter((finding) => !accepted.has(finding)),
  }));
  const hit = thresholdHit(setup.config, open);
  if (hit) terminal.say(oneLine(`Failed: ${hit}.`));
  return unfinished.length > 0 ? 2 : hit ? 1 : 0;
}

async function reviewAll(
  pipeline: Pipeline,
  pages: readonly CheckedPage[],
  terminal: Terminal,
): Promise<PageResult[]> {
  let done = 0;
  if (pipeline.models && pages.length > 0) terminal.progress(`[0/${pages.length}] Asking the models…`);
  const results = await Promise.all(
    pages.map(async ({ path, page, skipped, scope, checks }) => {
      const result = page ? addChecks(await pipeline.askModels(page, scope, checks), page, checks) : skipped;
      if (pipeline.models) terminal.progress(oneLine(`[${++done}/${pages.length}] ${path}`));
      return result ?? [];
    }),
  );
  return results.flat();
}
