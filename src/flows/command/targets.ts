import { code } from "../../report/prose.js";
import type { Outcome } from "../outcome.js";
import type { Ledger, LedgerEntry } from "../pull/ledger.js";
import type { Memory } from "../pull/memory.js";
import { publish } from "../pull/publish.js";
import type { Visit } from "../pull/visit.js";

/** What a command did. */
export interface Done {
  /** Markdown. */
  reply: string;
  /** Set when the command reviewed the pull request or brought its summary up to date. */
  outcome?: Outcome;
}

/** Which findings a command names, who typed it, and when. */
export interface Order {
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
  ledger: Ledger,
  { ids, at }: Omit<Order, "by">,
): { entries: LedgerEntry[]; skipped: string[] } {
  const shown = new Map(
    [...seen.pages.values()].flatMap(({ findings }) => findings.map(({ id, fixed }) => [id, fixed.at(-1)])),
  );
  const standing = new Map(ledger.entries.map((entry) => [entry.id, entry]));
  const wasSeen = ({ id, stored }: LedgerEntry): boolean =>
    shown.has(id) && shown.get(id) === stored.fixed.at(-1) && stored.since < at;
  const closed = new Map(
    [...ledger.memory.pages].flatMap(([path, page]) =>
      page.closed.map(({ id, accepted }) => [id, { path, accepted }]),
    ),
  );

  const wanted =
    ids === "all"
      ? [...shown.keys()].filter((id) => !standing.get(id)?.rejection && !closed.get(id)?.accepted)
      : ids;
  const entries = wanted.flatMap((id) => standing.get(id) ?? []).filter(wasSeen);
  const found = new Set(entries.map(({ id }) => id));
  const skipped = wanted
    .filter((id) => !found.has(id))
    .map((id) => {
      if (standing.has(id)) {
        return `\`${id}\` is newer than this command. Read it, and send the command again.`;
      }
      const past = closed.get(id);
      if (!past) return `\`${id}\` is not a finding of this pull request. The summary lists them.`;
      return `\`${id}\` in ${code(past.path)} ${past.accepted ? "is already fixed" : "was skipped: its block was edited since, or the finding is gone"}.`;
    });
  return { entries, skipped };
}

/** Threads are resolved with no run, so even a command that changes nothing brings the summary up to date. */
export async function refreshAndReply(visit: Visit, ledger: Ledger, reply: string): Promise<Done> {
  return { reply, outcome: await publish(visit, ledger, { only: new Set() }) };
}
