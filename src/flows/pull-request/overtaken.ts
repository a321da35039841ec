// Models take minutes, in which people push and comment, and other runs go on. This is how a run catches up.
import { withoutMarker } from "../../memory/marker.js";
import { writeStatusNote } from "../../memory/pull-request/format.js";
import type { Memory } from "../../memory/pull-request/memory.js";
import { addUsage } from "../../review/budget.js";
import { didWrite } from "../ports.js";
import { setVerdict } from "../status.js";
import type { PullRun } from "./open.js";
import { readPosted, saveMemory } from "./posted.js";

export const TAKEN_OVER = "A newer push took over, so nothing was posted.";

export async function readAgain(run: PullRun): Promise<PullRun> {
  if (run.pipeline.usage.calls === 0) return run;
  const posted = await readPosted(run.action, run.pull);
  // With no summary then or now, the memory is that of the commit statuses.
  const memory = posted.summary || run.posted.summary ? posted.memory : run.posted.memory;
  return { ...run, posted: { ...posted, memory } };
}

export function withSpending({ posted, pipeline }: PullRun): Memory {
  return { ...posted.memory, usage: addUsage(posted.memory.usage, pipeline.usage) };
}

/** Notes what the run has cost, and changes nothing that people see. */
export async function saveSpending(run: PullRun): Promise<void> {
  const { action, posted, pipeline } = run;
  if (pipeline.usage.calls === 0 || action.dryRun) return;
  const prose = withoutMarker(posted.summary?.body ?? "### ⏳ docmend: a newer push is being reviewed");
  await didWrite(saveMemory(run, withSpending(run), (maxLength) => prose.slice(0, maxLength)));
}

/**
 * GitHub accepts a review of an old commit without a word, so the head and the base are compared here. True if either
 * has moved, and then all that the run may still write is written.
 */
export async function stopIfOvertaken(run: PullRun): Promise<boolean> {
  const { action, pull, posted, pipeline, outside, pages } = run;
  const { head, base } = await action.pulls.get(pull.number);
  if (head.sha === pull.head.sha && base.branch === pull.base.branch) return false;
  // Otherwise a push during each review would spend past `gate.max_cost`.
  if (outside && pipeline.usage.calls > 0 && !action.dryRun) {
    const note = writeStatusNote(withSpending(run));
    const hasPage = pages.some(({ change }) => change !== "none");
    const isQuiet = head.sha !== pull.head.sha && !posted.summary && !hasPage;
    const status = { state: "error", description: TAKEN_OVER, note } as const;
    const noted = isQuiet && (await setVerdict(action, pull, status));
    if (!noted) await saveSpending(run);
  }
  return true;
}
