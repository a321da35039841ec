import { offerOf, statesIn, type Memory } from "../memory/pull-request/memory.js";
import type { TrackedFinding } from "../memory/pull-request/update-page.js";
import type { Update } from "../memory/pull-request/update.js";
import { code } from "./prose.js";

/** Which findings a command names, who typed it, and when. */
export interface Request {
  ids: readonly string[] | "all";
  by: string;
  /** Its comment's id. Infinity in a thread, whose comments are numbered apart. */
  at: number;
}

/**
 * The findings that a command names, and a line on each that can't be acted on. A command may wait behind a
 * review, or be run again, so it covers only what was in the summary when it was typed.
 */
export function findTargets(
  seen: Memory,
  update: Update,
  { ids, at }: Omit<Request, "by">,
): { entries: TrackedFinding[]; skipped: string[] } {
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
      ? [...shown.keys()].filter((id) => !current.get(id)?.rejection && states.get(id) !== "fixed")
      : ids;
  const entries = wanted.flatMap((id) => current.get(id) ?? []).filter(wasSeen);
  const found = new Set(entries.map(({ id }) => id));
  const skipped = wanted
    .filter((id) => !found.has(id))
    .map((id) => {
      if (current.get(id)?.stored.traces && shown.has(id)) {
        return `\`${id}\` was skipped: its fix has changed, as a block of it was edited since. Read it in the summary, and send the command again.`;
      }
      if (current.has(id)) {
        return `\`${id}\` is newer than this command. Read it, and send the command again.`;
      }
      const path = closedOn.get(id);
      if (!path) return `\`${id}\` is not a finding of this pull request. The summary lists them.`;
      return `\`${id}\` in ${code(path)} ${states.get(id) === "fixed" ? "is already fixed" : "was skipped: its block was edited since, or the finding is gone"}.`;
    });
  return { entries, skipped };
}
