// What scheduled runs remember of drift: how far each codebase is judged, and the notes that wait for a review.
import { digest } from "../../document/digest.js";
import type { Page } from "../../document/page.js";
import type { Hunk } from "../../evidence/code/hunks.js";
import type { Candidate } from "../../evidence/drift/search.js";
import { DRIFT, type DriftNote } from "../../review/result.js";
import { KnownBlocks } from "../blocks.js";
import { turnOf, type Schedule } from "./schedule.js";
import type { PageState, State } from "./state.js";

export type Progress = State["code"][string];

export const hashOfHunk = ({ lines }: Hunk): string => digest(lines.map(({ cause = "" }) => cause).join(""));

/** Each shard judges the change against its own pages. */
export const progressKey = (schedule: Schedule, codebase: string): string =>
  `${turnOf(schedule)} ${codebase}`.trim();

/** A shard that is new starts where another stands, so that a change in their number loses no commit. */
export function progressOf({ code }: State, key: string): Progress | undefined {
  const codebaseIn = (one: string): string => one.split(" ")[1] ?? "";
  const other = Object.entries(code).findLast(([one]) => codebaseIn(one) === codebaseIn(key))?.[1];
  return code[key] ?? (other && { commit: other.commit, judged: [] });
}

export function isRejected({ pages }: State, { page, block }: Candidate): boolean {
  return pages.get(page.path)?.rejected?.includes(digest(block.text)) ?? false;
}

/** A later note on a block replaces an earlier one. */
export function addDrift(known: PageState, page: Page, note: DriftNote, change: string): void {
  const { severity, description, suggestion, source, hunks } = note;
  const key = new KnownBlocks(page.blocks).keyOf(note.blockId);
  const others = (known.drift ?? []).filter((other) => other.key !== key);
  known.drift = [...others, { severity, description, suggestion, source, hunks, key, change }];
}

/** The stored notes whose block is still on the page. */
export function driftNotes(stored: NonNullable<PageState["drift"]>, page: Page): DriftNote[] {
  const blocks = new KnownBlocks(page.blocks);
  return stored.flatMap((note) => {
    const block = blocks.withKey(note.key);
    return block ? { ...note, metric: DRIFT, blockId: block.id, line: block.startLine, causes: [] } : [];
  });
}
