import type { Drift } from "../../drift/drift.js";
import { isDraft } from "../../fixes/fix.js";
import { writeReport } from "../../report/json.js";
import { unjudgedNotice } from "../../report/labels.js";
import { oneLine } from "../../report/prose.js";
import { writeSarif } from "../../report/sarif.js";
import { needsAttention } from "../../report/summary-view.js";
import { showCost, showResults, showTroubles, totals } from "../../report/terminal.js";
import type { CheckedPage } from "../../review/pages.js";
import type { Pipeline } from "../../review/pipeline.js";
import { fixesOf, type Finding, type PageResult } from "../../review/result.js";
import { givenBack, thresholdHit } from "../../review/scores.js";
import { choose } from "./choose.js";
import type { ExitCode, Terminal } from "./ports.js";
import { prepare, type LocalRun } from "./prepare.js";
import { writeFixes } from "./write.js";

export interface ReviewFlags {
  since?: string;
  source?: string[];
  format: "text" | "json" | "sarif";
  write?: boolean;
  interactive?: boolean;
}

/** `docmend review`. */
export async function reviewLocal(
  run: LocalRun & { version: string },
  flags: ReviewFlags,
): Promise<ExitCode> {
  const { setup, project, terminal, version } = run;
  const { pipeline, pages, passedOver, drift, habits } = await prepare(run, flags.since);
  const fromRoot = [...(await reviewAll(pipeline, pages, drift, terminal)), ...passedOver];
  const results = fromRoot.map((one) => ({ ...one, path: project.shown(one.path) }));

  for (const notice of unjudgedNotice(drift.unjudged)) terminal.say(notice);
  const repositories = [project, ...run.sources].map(({ repository }) => repository);
  const unseen = [...repositories.flatMap((one) => one.leftOut()), ...drift.warnings];
  const style = {
    colour: terminal.colour,
    metrics: setup.metrics,
    shown: (path: string) => project.shown(path),
  };
  const fixes = fixesOf(results.flatMap(({ findings }) => findings));
  const all = new Set(flags.write ? fixes.filter((fix) => !isDraft(fix)) : []);
  const { accepted, shown } = flags.interactive
    ? await choose(terminal, results, style)
    : { accepted: all, shown: new Set<Finding>() };
  const usage = pipeline.models && pipeline.usage;
  const modelReview = usage !== null;
  const finished = !results.some((result) => needsAttention(result) && result.status !== "partial");
  const formats = {
    text: () => showResults(results, usage, style, shown, unseen),
    json: () => writeReport(fromRoot, pipeline.usage, modelReview, [...unseen, ...habits], style.shown),
    sarif: () =>
      writeSarif({
        version,
        results: fromRoot,
        metrics: setup.metrics,
        modelReview,
        warnings: unseen,
      }),
  };
  // Printed before anything is written, so that a failed write loses no review.
  terminal.out(formats[flags.format]());

  if (flags.format !== "text") {
    const lines = [
      showTroubles(results, { ...style, colour: false }),
      totals(results, unseen),
      showCost(usage),
    ];
    terminal.say(lines.filter(Boolean).join("\n"));
  }
  if (flags.write || flags.interactive) {
    await writeFixes(run, [...accepted]);
  } else if (flags.format === "text" && fixes.length > 0) {
    terminal.say("No file was changed. Add --write to accept all fixes, or --interactive to pick.");
  }

  const isMended = ({ fix }: Finding): boolean => fix !== null && accepted.has(fix);
  const open = results.map((result) => ({
    ...result,
    scores: givenBack(
      result.scores,
      result.findings.map((finding) => (isMended(finding) ? finding.shares : undefined)),
    ),
    findings: result.findings.filter((finding) => !isMended(finding)),
  }));
  const hit = thresholdHit(setup.config, open);
  if (hit) terminal.say(oneLine(`Failed: ${hit}.`));
  if (!finished) return 2;
  return hit ? 1 : 0;
}

async function reviewAll(
  pipeline: Pipeline,
  pages: readonly CheckedPage[],
  { notes }: Drift,
  terminal: Terminal,
): Promise<PageResult[]> {
  let done = 0;
  const tasks = pages.flatMap(({ path, page, scope, checks }) =>
    page ? { page, asked: scope, checks, drift: notes.get(path) } : [],
  );
  if (pipeline.models && tasks.length > 0) terminal.progress(`[0/${tasks.length}] Asking the models…`);
  const results = await pipeline.reviewAll(tasks, (path) =>
    terminal.progress(oneLine(`[${++done}/${tasks.length}] ${path}`)),
  );
  const byPath = new Map(results.map((result) => [result.path, result]));
  return pages.flatMap(({ path, skipped }) => byPath.get(path) ?? skipped ?? []);
}
