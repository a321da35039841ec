import { digest } from "../../document/digest.js";
import { runGate, type Contribution } from "../../review/gate.js";
import { reviewable } from "../../review/pipeline.js";
import type { GateMemory } from "./memory.js";
import type { ChangedPage } from "../survey.js";
import type { Visit } from "./visit.js";

export interface Screening {
  gate: GateMemory | null;
  /** Why the gate could not judge. That rejects nobody. */
  error?: string;
}

/** Runs the gate when an outside contribution has text that it has not judged. `asked` is a maintainer's command. */
export async function screen(visit: Visit, hasWork: boolean, asked: boolean): Promise<Screening> {
  const { host, setup, pipeline, trusted, head, changes, changed } = visit;
  const { gate } = visit.record.memory;
  if (!visit.outside || !setup.config.gate.enabled) return { gate: null };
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

  const touched = new Set(changes.flatMap(({ path, previousPath }) => [path, previousPath]));
  const existing = ((await trusted.list()) ?? []).filter(
    (path) => setup.filter.isPage(path) && !touched.has(path),
  );
  const blobs = new Set(
    await Promise.all(contributions.map(async ({ page }) => (await head.entry(page.path))?.sha)),
  );
  const entries = await Promise.all(existing.map((path) => trusted.entry(path)));
  const identical = entries.flatMap((entry) => (entry && blobs.has(entry.sha) ? entry.path : []));
  const about = await host.repository.about();

  const verdict = await runGate(pipeline.models, {
    contributions,
    about,
    base: trusted,
    existing,
    identical,
  });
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

function contributionOf({ page, edited, isNew, diff }: ChangedPage): Contribution[] {
  const blocks = page?.blocks.filter(({ id }) => edited.has(id)) ?? [];
  if (!page || blocks.length === 0) return [];
  const lines = page.source.split("\n");
  return [
    {
      page,
      blocks,
      isNew,
      size: diff.added.reduce((size, line) => size + (lines[line - 1]?.length ?? 0), 0),
    },
  ];
}
