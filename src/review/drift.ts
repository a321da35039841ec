// What pull requests, scheduled runs and the command line share of looking for drift.
import type { Comparison } from "../checks/broken-by-change.js";
import { groupBy } from "../document/groups.js";
import type { CodeChange } from "../evidence/code/change.js";
import { driftingHunks, type Batch } from "../evidence/drift/batches.js";
import type { Hunk } from "../evidence/code/hunks.js";
import { fitting, writeExcerpt } from "../evidence/code/excerpt.js";
import type { Section } from "../evidence/gather.js";
import { FOR_RESOLVER_BYTES, judgeChange } from "./models/drift.js";
import { driftSection } from "./models/review-part.js";
import type { Models } from "./models/review-page.js";
import { checkPages, type CheckedPage } from "./pages.js";
import type { Pipeline } from "./pipeline.js";
import type { Advice, DriftNote } from "./result.js";
import type { Setup } from "./setup.js";

export interface Drift {
  /** By page. */
  notes: ReadonlyMap<string, readonly DriftNote[]>;
  /** A call failed. That is never more than a warning. */
  warnings: string[];
  /** How many hunks of a large change went to no model. */
  unjudged: number;
}

export const NO_DRIFT: Drift = { notes: new Map(), warnings: [], unjudged: 0 };

export function hunksToJudge({ config }: Setup, change: CodeChange | undefined): Hunk[] {
  return config.drift.enabled && change ? driftingHunks(change.hunks) : [];
}

export async function findDrift(
  models: Models,
  change: CodeChange,
  { batches, unsearched }: { batches: readonly Batch[]; unsearched: readonly Hunk[] },
): Promise<Drift> {
  const { stale, error, unjudged } = await judgeChange(models, change, batches);
  const byPage = groupBy(stale, ({ candidate }) => candidate.page.path);
  return {
    notes: new Map([...byPage].map(([path, found]) => [path, found.map(({ note }) => note)])),
    warnings: error ? [`The docs were not checked against all of the changed code: ${error}`] : [],
    unjudged: unjudged.reduce((sum, { hunks }) => sum + hunks.length, unsearched.length + change.overflow),
  };
}

/** The run's pages, and those that only drift brings in. */
export async function withDrifted(
  pages: readonly CheckedPage[],
  { notes }: Drift,
  comparison: Comparison,
  { setup, pipeline }: { setup: Setup; pipeline: Pipeline },
): Promise<CheckedPage[]> {
  const paths = [...notes.keys()].filter((path) => !pages.some((page) => page.path === path));
  const added = await checkPages({ ...comparison, changes: [] }, setup.config, pipeline.check, {
    paths,
    checks: new Map(),
  });
  return [...pages, ...added.pages];
}

/** The hunks behind a finding, for a model that is asked about it again. */
export async function causeOf({ causes = [] }: Advice, change: CodeChange): Promise<Section[]> {
  const hunks = change.hunks.filter(({ lines }) => lines.some(({ cause = "" }) => causes.includes(cause)));
  const excerpts = fitting(await Promise.all(hunks.map((hunk) => change.show(hunk))), FOR_RESOLVER_BYTES);
  return driftSection(excerpts.map((excerpt) => ({ hunks: writeExcerpt(excerpt) })));
}
