// What the commands share: the findings that one names, and how it ends.
import type { FixSet } from "../../fixes/fix.js";
import { offerOf, statesIn } from "../../memory/pull-request/memory.js";
import type { TrackedFinding, Update } from "../../memory/pull-request/update.js";
import { code, paragraphs } from "../../report/prose.js";
import type { Outcome } from "../outcome.js";
import { updateWith, type PullRun } from "../pull-request/open.js";
import { NO_COMMENTS, publish } from "../pull-request/publish.js";
import { UNREVIEWED } from "../status.js";

/** Which findings a command names, who typed it, and when. */
export interface Order {
  ids: readonly string[] | "all";
  /** Which fixes `apply` takes when the ids are `all`. */
  sets?: readonly FixSet[];
  by: string;
  /** Its comment's id. Infinity in a thread, whose comments are numbered apart. */
  at: number;
}

/**
 * The findings that a command names, and a line on each that can't be acted on. A command may wait behind a
 * review, or be run again, so it covers only what was in the summary when it was typed.
 */
export async function findTargets(
  run: PullRun,
  { ids, at }: Omit<Order, "by">,
): Promise<{ update: Update; targets: TrackedFinding[]; skipped: string[] }> {
  const seen = run.posted.memory;
  const update = await updateWith(run, seen);
  const shown = new Map(
    [...seen.pages.values()].flatMap(({ findings }) => findings.map((one) => [one.id, offerOf(one)])),
  );
  const current = new Map(update.entries.map((entry) => [entry.id, entry]));
  const wasSeen = ({ id, stored }: TrackedFinding): boolean =>
    shown.has(id) && shown.get(id) === offerOf(stored) && stored.since < at;
  const states = statesIn(update.memory);
  const closedOn = new Map(
    [...update.memory.pages].flatMap(([path, { closed }]) => closed.map(({ id }) => [id, path])),
  );

  const wanted =
    ids === "all"
      ? [...shown.keys()].filter((id) => current.get(id)?.state !== "rejected" && states.get(id) !== "fixed")
      : ids;
  const targets = wanted.flatMap((id) => current.get(id) ?? []).filter(wasSeen);
  const found = new Set(targets.map(({ id }) => id));

  function whySkipped(id: string): string {
    if (current.get(id)?.stored.traces.length && shown.has(id)) {
      return "was skipped: its fix has changed, as a block of it was edited since. Read it in the summary, and send the command again.";
    }
    if (current.has(id)) return "is newer than this command. Read it, and send the command again.";
    const path = closedOn.get(id);
    if (!path) return "is not a finding of this pull request. The summary lists them.";
    return `in ${code(path)} ${states.get(id) === "fixed" ? "is already fixed" : "was skipped: its block was edited since, or the finding is gone"}.`;
  }
  const skipped = wanted.filter((id) => !found.has(id)).map((id) => `\`${id}\` ${whySkipped(id)}`);
  return { update, targets, skipped };
}

/** What a command did. */
export interface Done {
  /** Markdown. */
  reply: string;
  /** Set when the command reviewed the pull request or brought its summary up to date. */
  outcome?: Outcome;
}

/** Resolving a thread starts no workflow, so even a command that changes nothing brings the summary up to date. */
export async function refreshAndReply(run: PullRun, update: Update, reply: string): Promise<Done> {
  const outcome = await publish(run, update, { only: NO_COMMENTS });
  return { reply: paragraphs(reply, !run.reviewed && UNREVIEWED), outcome };
}
