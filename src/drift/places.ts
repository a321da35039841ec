// A place is a block that a change may affect. Each kind has a finder that gives batches of them: stale/ and missing/.
import { cachedWeakly } from "../document/calls.js";
import { firstThatFit } from "../document/collections.js";
import { reviewable } from "../document/ignore.js";
import type { StoredPage } from "../document/index-page.js";
import type { Block } from "../document/page.js";
import { sizeOfLine } from "../evidence/code/excerpt.js";
import type { Hunk } from "../evidence/code/hunks.js";
import type { Repository } from "../repository/repository.js";
import type { DriftNote } from "../review/result.js";

/** The pages that are searched. */
export interface Docs {
  repository: Repository;
  paths: readonly string[];
}

/** A block that says something and is not ignored. */
export interface Spot {
  page: StoredPage;
  block: Block;
  /** The heading of its section. A heading has itself. */
  heading: Block | undefined;
}

export interface Place extends Spot {
  /** `stale`: the change may have made it false. `missing`: an entry for something new may belong beside it. */
  kind: "stale" | "missing";
  /** A sentence for people. It may quote code, and is shown to no model. */
  why: string;
  /** Only a title leads here, and anyone can edit that. */
  byTitle?: boolean;
}

/** What one call judges. */
export interface Batch {
  hunks: Hunk[];
  places: Place[];
  /** Shown with the places, and open to notes too: the best spot for an entry is often a neighbour. */
  around: Spot[];
  /** The next best. They are remembered as judged, so that a small shift in the ranking costs no call. */
  runnersUp: Place[];
}

export interface Noted {
  place: Spot;
  note: DriftNote;
}

/** What people say of a change. Both lead the search, and are shown to the judge. */
export interface Leads {
  /** The pull request's title, or the subjects of the commits. Anyone can write them. */
  titles: readonly string[];
  /** From `/docmend update`, and empty if that came with no words. */
  wish?: string;
}

export interface Places extends Leads {
  docs: Docs;
  /** The most promising first. */
  batches: Batch[];
  /** The hunks of a large change for which no places were looked for. */
  unsearched: Hunk[];
}

export const spotsOn = cachedWeakly((page: StoredPage): Spot[] => {
  const open = reviewable(page);
  let heading: Block | undefined;
  return page.blocks.flatMap((block) => {
    if (block.kind === "heading") heading = block;
    const saysSomething = !["blank", "definition", "esm", "rule"].includes(block.kind);
    return open.has(block.id) && saysSomething ? { page, block, heading } : [];
  });
});

/** Those of the page's other spots that pass the test and fit the room, the nearest first. */
export function near({ page, block }: Spot, room: number, test: (spot: Spot) => boolean): Spot[] {
  const distance = ({ block: other }: Spot): number =>
    Math.max(other.startLine - block.endLine, block.startLine - other.endLine);
  return spotsOn(page)
    .filter((spot) => spot.block !== block && test(spot))
    .sort((a, b) => distance(a) - distance(b))
    .filter((spot) => sizeOfSpot(spot) <= room && (room -= sizeOfSpot(spot)) >= 0);
}

/** In characters, with its label. */
export const sizeOfSpot = ({ block }: Spot): number => block.text.length + 40;

export const sizeOfHunk = ({ lines }: Hunk): number =>
  lines.reduce((size, line) => size + sizeOfLine(line), 0);

export const hunksThatFit = (hunks: readonly Hunk[], room: number): Hunk[] =>
  firstThatFit([...new Set(hunks)], room, sizeOfHunk);

/** The first for each block. */
export function distinct<T extends Spot>(spots: readonly T[]): T[] {
  const seen = new Set<Block>();
  return spots.filter(({ block }) => !seen.has(block) && seen.add(block));
}
