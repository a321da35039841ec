import type { Entry } from "../../report/summary-view.js";
import type { PageResult } from "../../review/result.js";
import { idsIn, NEW_PAGE, type Memory, type PageMemory, type StoredFinding } from "./memory.js";
import { settlePage, type Circumstances, type Fresh } from "./settle.js";
import type { Subject } from "../subjects.js";

export interface LedgerEntry extends Entry {
  stored: StoredFinding;
  subject: Subject;
}

/** Where the whole pull request stands: what is remembered, joined with what this run found. */
export interface Ledger {
  memory: Memory;
  /** With the open findings only. */
  results: PageResult[];
  /** Open and rejected findings. */
  entries: LedgerEntry[];
}

/** A renamed page keeps its memory. */
export function memoryOf(memory: Memory, subjects: readonly Subject[]): (subject: Subject) => PageMemory {
  const moves = new Map<string, string | null>();
  for (const { path, previousPath } of subjects) {
    if (previousPath === undefined || memory.pages.has(path) || !memory.pages.has(previousPath)) continue;
    if (subjects.some((other) => other.path === previousPath && other.page)) continue;
    moves.set(path, previousPath).set(previousPath, null);
  }
  return ({ path }) => {
    const from = moves.has(path) ? moves.get(path) : path;
    return (from && memory.pages.get(from)) || NEW_PAGE;
  };
}

/** `fresh` holds this run's model reviews, by path. Settling a ledger's own memory again changes nothing. */
export function settle(
  memory: Memory,
  subjects: readonly Subject[],
  fresh: ReadonlyMap<string, Fresh>,
  circumstances: Circumstances,
): Ledger {
  const remembered = memoryOf(memory, subjects);
  const taken = idsIn(memory);
  const settled = subjects.map((subject) => ({
    subject,
    ...settlePage(remembered(subject), subject, fresh.get(subject.path), circumstances, taken),
  }));
  const worthKeeping = ({ rounds, retry, written, findings, closed }: PageMemory): boolean =>
    [rounds, retry, written, findings, closed].some((list) => list.length > 0);
  return {
    memory: {
      ...memory,
      pages: new Map(
        settled.flatMap(({ subject, memory }) => (worthKeeping(memory) ? [[subject.path, memory]] : [])),
      ),
    },
    results: settled
      .filter(({ subject, result }) => subject.changed || result.findings.length > 0)
      .map(({ result }) => result),
    entries: settled.flatMap(({ subject, entries }) => entries.map((entry) => ({ ...entry, subject }))),
  };
}
