import { digest } from "../../document/digest.js";
import type { Entry } from "../../report/summary-view.js";
import type { PageResult } from "../../review/result.js";
import { idsIn, NEW_PAGE, type Memory, type PageMemory, type StoredFinding } from "./memory.js";
import type { Fresh } from "./rounds.js";
import { settlePage, type Circumstances } from "./settle.js";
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

/**
 * A renamed page keeps its memory. GitHub names only the path on the base branch, so a page that the pull request
 * adds, or renames a second time, is known by holding most of the blocks remembered of one that is gone.
 */
export function memoryOf(memory: Memory, subjects: readonly Subject[]): (subject: Subject) => PageMemory {
  const gone = new Map(
    subjects.flatMap(({ path, page, changed }) => {
      const { rounds, findings } = memory.pages.get(path) ?? NEW_PAGE;
      const blocks = new Set([
        ...rounds.flatMap(({ blocks }) => blocks),
        ...findings.map(({ block }) => block),
      ]);
      return page || changed ? [] : [[path, [...blocks]]];
    }),
  );
  const moves = new Map<string, string | null>();
  for (const { path, previousPath, page } of subjects) {
    if (gone.size === 0 || !page || memory.pages.has(path)) continue;
    const here = new Set(page.blocks.map(({ text }) => digest(text)));
    const likeness = ([old, blocks]: [string, string[]]): number =>
      old === previousPath ? Infinity : blocks.filter((hash) => here.has(hash)).length / (blocks.length || 1);
    const [best] = [...gone]
      .map((old) => ({ from: old[0], share: likeness(old) }))
      .sort((a, b) => b.share - a.share);
    if (!best || best.share < 0.5) continue;
    gone.delete(best.from);
    moves.set(path, best.from).set(best.from, null);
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
