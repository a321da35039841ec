// When an outside contribution goes to the gate, and what is remembered of its verdict.
import { digest } from "../../document/digest.js";
import { reviewable } from "../../document/ignore.js";
import type { GateMemory } from "../../memory/pull-request/memory.js";
import { contributionOf, runGate } from "../../review/gate.js";
import type { PullRun } from "./open.js";

/** Runs the gate on text that it has not judged. `asked` is a maintainer's command, which overrules it. */
export async function askGate(run: PullRun, hasWork: boolean, asked: boolean): Promise<GateMemory | null> {
  const { action, setup, pipeline, trusted, comparison } = run;
  const changed = run.pages.filter(({ change }) => change !== "none");
  const { gate } = run.posted.memory;
  if (!run.outside || !setup.config.gate.enabled) return null;
  const overruled = asked ? changed.map(({ path }) => path) : (gate?.overruled ?? []);
  const letThrough: GateMemory = { verdict: "passed", overruled, judged: "", feedback: "", scores: null };
  const contributions = changed.filter(({ path }) => !overruled.includes(path)).flatMap(contributionOf);
  if (contributions.length === 0) return letThrough;

  const texts = contributions.map(({ page, blocks }) => [page.path, blocks.map(({ text }) => text)]);
  const judged = digest(JSON.stringify([setup.fingerprint, texts]));
  if (!pipeline.models || gate?.judged === judged) return gate;
  // Ignore directives leave the reviewers no work, but they don't get a new page past the gate.
  const hidden = contributions.some(
    ({ page, blocks, isNew }) => isNew && reviewable(page).size < blocks.length,
  );
  if (!hasWork && !hidden && gate?.verdict !== "failed") return gate;

  const touched = new Set(comparison.changes.flatMap(({ path, previousPath }) => [path, previousPath]));
  const pages = ((await trusted.list()) ?? []).filter((path) => setup.filter.isPage(path));
  const existing = pages.filter((path) => !touched.has(path));
  const about = await action.github.about();
  const said = await runGate(pipeline.models, { contributions, about, base: trusted, existing });
  if ("error" in said) {
    run.notices.push(`The gate could not judge this contribution, so it was let through: ${said.error}`);
    action.warn(`The gate failed: ${said.error}`);
    return letThrough;
  }
  const feedback = said.pass ? "" : said.feedback.slice(0, 2000);
  return { verdict: said.pass ? "passed" : "failed", overruled, judged, feedback, scores: said.scores };
}
