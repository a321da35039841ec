import { withoutMarker } from "../../memory/marker.js";
import { writeStatusNote } from "../../memory/pull-request/format.js";
import type { Memory } from "../../memory/pull-request/memory.js";
import { addUsage } from "../../review/budget.js";
import { Forbidden, unless } from "../ports.js";
import { setVerdict } from "../status.js";
import type { PullRun } from "./open.js";
import { readPosted, saveMemory } from "./posted.js";

export const TAKEN_OVER = "A newer push took over, so nothing was posted.";

/** Models take minutes, in which people and other runs go on. */
export async function readAgain(run: PullRun): Promise<PullRun> {
  if (run.pipeline.usage.calls === 0) return run;
  const posted = await readPosted(run.action, run.pull);
  // With no summary then or now, the memory is that of the commit statuses.
  return {
    ...run,
    posted: posted.summary || run.posted.summary ? posted : { ...posted, memory: run.posted.memory },
  };
}

export function withSpending({ posted, pipeline }: PullRun): Memory {
  return { ...posted.memory, usage: addUsage(posted.memory.usage, pipeline.usage) };
}

/** Notes what the run has cost, and changes nothing that people see. */
export async function saveSpending(run: PullRun): Promise<void> {
  const { action, pull, conversation, posted, pipeline } = run;
  if (pipeline.usage.calls === 0 || action.dryRun) return;
  const prose = withoutMarker(posted.summary?.body ?? "### ⏳ docmend: a newer push is being reviewed");
  await unless(
    Forbidden,
    saveMemory(conversation, pull.head.sha, posted, withSpending(run), (maxLength) =>
      prose.slice(0, maxLength),
    ),
  );
}

/** GitHub accepts a review of an old commit without a word, so the head and the base are compared here. */
export async function isStale(run: PullRun): Promise<boolean> {
  const { action, pull, posted, pipeline, outside, pages } = run;
  const { head, base } = await action.pulls.get(pull.number);
  if (head.sha === pull.head.sha && base.branch === pull.base.branch) return false;
  // Otherwise a push during each review would spend past `gate.max_cost`.
  if (outside && pipeline.usage.calls > 0 && !action.dryRun) {
    const status = {
      state: "error",
      description: TAKEN_OVER,
      note: writeStatusNote(withSpending(run)),
    } as const;
    const isQuiet =
      head.sha !== pull.head.sha && !posted.summary && pages.every(({ change }) => change === "none");
    const noted = isQuiet && (await setVerdict(action, pull, status));
    if (!noted) await saveSpending(run);
  }
  return true;
}
