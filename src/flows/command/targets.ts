import { code } from "../../report/prose.js";
import type { Outcome } from "../outcome.js";
import type { Ledger, LedgerEntry } from "../pull/ledger.js";
import type { Memory } from "../pull/memory.js";

/** What a command did. */
export interface Done {
  /** Markdown. */
  reply: string;
  /** Set when the command reviewed the pull request or brought its summary up to date. */
  outcome?: Outcome;
}

/**
 * The findings that a command names, and a line on each that can't be acted on. `all` is the open findings
 * that were in the summary when the command was typed: never one that a later push has brought.
 */
export function findTargets(
  seen: Memory,
  ledger: Ledger,
  ids: readonly string[] | "all",
): { entries: LedgerEntry[]; skipped: string[] } {
  const shown = new Set([...seen.pages.values()].flatMap(({ findings }) => findings.map(({ id }) => id)));
  const standing = new Map(
    ledger.entries.filter(({ id }) => shown.has(id)).map((entry) => [entry.id, entry]),
  );
  const closed = new Map(
    [...ledger.memory.pages].flatMap(([path, page]) =>
      page.closed.map(({ id, accepted }) => [id, { path, accepted }]),
    ),
  );

  const wanted =
    ids === "all"
      ? [...shown].filter((id) => !standing.get(id)?.rejection && !closed.get(id)?.accepted)
      : ids;
  const skipped = wanted
    .filter((id) => !standing.has(id))
    .map((id) => {
      const past = closed.get(id);
      if (!past) return `\`${id}\` is not a finding of this pull request. The summary lists them.`;
      return `\`${id}\` in ${code(past.path)} ${past.accepted ? "is already fixed" : "was skipped: its block was edited since, or the finding is gone"}.`;
    });
  return { entries: wanted.flatMap((id) => standing.get(id) ?? []), skipped };
}

export function bullets(lines: readonly string[], max = 15): string {
  const rest = lines.length > max ? [`and ${lines.length - max} more`] : [];
  return [...lines.slice(0, max), ...rest].map((line) => `- ${line}`).join("\n");
}
