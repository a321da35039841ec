import { digest } from "../../document/digest.js";
import { reviewable } from "../../document/ignore.js";
import type { GateMemory } from "../../memory/pull-request/memory.js";
import { contributionOf, runGate } from "../../review/gate.js";
import type { PullRun } from "./open.js";

/**
 * Runs the gate when an outside contribution has text that it has not judged. `asked` is a maintainer's command.
 * `error` says why it could not judge, which rejects nobody.
 */
export async function askGate(
  run: PullRun,
  hasWork: boolean,
  asked: boolean,
): Promise<{ gate: GateMemory | null; error?: string }> {
  const { action, setup, pipeline, trusted, comparison } = run;
  const changed = run.pages.filter(({ change }) => change !== "none");
  const { gate } = run.posted.memory;
  if (!run.outside || !setup.config.gate.enabled) return { gate: null };
  const overruled = asked ? changed.map(({ path }) => path) : (gate?.overruled ?? []);
  const letThrough: GateMemory = { verdict: "passed", overruled, judged: "", feedback: "", scores: null };
  const contributions = changed.filter(({ path }) => !overruled.includes(path)).flatMap(contributionOf);
  if (contributions.length === 0) return { gate: letThrough };

  const judged = digest(
    JSON.stringify([
      setup.fingerprint,
      contributions.map(({ page, blocks }) => [page.path, blocks.map(({ text }) => text)]),
    ]),
  );
  if (!pipeline.models || gate?.judged === judged) return { gate };
  // Ignore directives leave the reviewers no work, but they don't get a new page past the gate.
  const hidden = contributions.some(
    ({ page, blocks, isNew }) => isNew && reviewable(page).size < blocks.length,
  );
  if (!hasWork && !hidden && gate?.verdict !== "failed") return { gate };

  const touched = new Set(comparison.changes.flatMap(({ path, previousPath }) => [path, previousPath]));
  const existing = ((await trusted.list()) ?? []).filter(
    (path) => setup.filter.isPage(path) && !touched.has(path),
  );
  const about = await action.github.about();
  const verdict = await runGate(pipeline.models, { contributions, about, base: trusted, existing });
  if ("error" in verdict) return { gate: letThrough, error: verdict.error };
  const { pass, feedback, scores } = verdict;
  return {
    gate: {
      verdict: pass ? "passed" : "failed",
      overruled,
      judged,
      feedback: pass ? "" : feedback.slice(0, 2000),
      scores,
    },
  };
}
