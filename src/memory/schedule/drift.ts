// What scheduled runs remember of drift: how far each codebase is judged, and the notes that wait for a review.
import type { Config } from "../../config/schema.js";
import { digest } from "../../document/digest.js";
import type { Page } from "../../document/page.js";
import type { Place } from "../../drift/places.js";
import type { Hunk } from "../../evidence/code/hunks.js";
import type { DriftNote } from "../../review/result.js";
import { hashIn, KnownBlocks } from "../blocks.js";
import { turnOf, type Schedule } from "./schedule.js";
import type { PageState, State, StoredDrift } from "./state.js";

type Progress = State["code"][string];

export const hashOfHunk = ({ lines }: Hunk): string => digest(lines.map(({ cause = "" }) => cause).join(""));

/** Each shard judges the change against its own pages. */
export const progressKey = (schedule: Schedule, codebase: string): string =>
  `${turnOf(schedule)} ${codebase}`.trim();

/** A shard that is new starts where those before it stood, so that a change in their number loses no commit. */
export function progressOf({ code }: State, key: string): Progress | undefined {
  const parts = (one: string): { shards: string; codebase: string } => {
    const [, shards = "", codebase = ""] = /^\d+\/(\d+) ?(.*)/.exec(one) ?? [];
    return { shards, codebase };
  };
  const own = parts(key);
  const isEarlier = ({ shards, codebase }: typeof own): boolean =>
    codebase === own.codebase && shards !== own.shards;
  const other = Object.entries(code).findLast(([one]) => isEarlier(parts(one)))?.[1];
  return code[key] ?? (other && { commit: other.commit, judged: [] });
}

/** A maintainer has said no to its fix, or it has its note. */
export function isSettled({ pages }: State, { page, block }: Place): boolean {
  const { rejectedDrift = [], drift = [] } = pages.get(page.path) ?? {};
  return [...rejectedDrift, ...drift.map(({ key }) => hashIn(key))].includes(digest(block.text));
}

export const rulesOf = ({ code_context, code_exclude, sources, drift }: Config): string =>
  digest(JSON.stringify([code_context, code_exclude, sources, drift.enabled]));

export const countLines = (text: string, hash: string): number =>
  text.split("\n").filter((line) => digest(line.trim()) === hash).length;

export function addDrift(
  known: PageState,
  page: Page,
  note: DriftNote,
  origin: Pick<StoredDrift, "change" | "codebase" | "from" | "lines" | "rules">,
): void {
  const { metric, generated, severity, description, suggestion, source, hunks } = note;
  const key = new KnownBlocks(page.blocks).keyOf(note.blockId);
  const others = (known.drift ?? []).filter((other) => other.key !== key);
  known.drift = [
    ...others,
    { metric, generated, severity, description, suggestion, source, hunks, key, ...origin },
  ];
}

/** The stored notes whose block is still on the page, and whose code may still be shown. */
export function driftNotes(stored: readonly StoredDrift[], page: Page, config: Config): DriftNote[] {
  const blocks = new KnownBlocks(page.blocks);
  return stored.flatMap((note) => {
    const block = note.rules === rulesOf(config) && blocks.withKey(note.key);
    return block ? { ...note, blockId: block.id, line: block.startLine, causes: [] } : [];
  });
}
