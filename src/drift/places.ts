// A place is a block that a change may affect. Each kind has a finder that gives `Places`, as stale/ does.
import { reviewable } from "../document/ignore.js";
import type { StoredPage } from "../document/index-page.js";
import type { Block } from "../document/page.js";
import type { Hunk } from "../evidence/code/hunks.js";

export interface Place {
  /** `stale`: the change may have made it false. */
  kind: "stale";
  page: StoredPage;
  block: Block;
  /** The heading above it. */
  heading: Block | undefined;
}

/** What one call judges. */
export interface Batch {
  hunks: Hunk[];
  places: Place[];
  /** The next best. They are remembered as judged, so that a small shift in the ranking costs no call. */
  runnersUp: Place[];
}

export interface Places {
  /** The most promising first. */
  batches: Batch[];
  /** The hunks of a large change for which no places were looked for. */
  unsearched: Hunk[];
}

/** Every block of the page that says something and is not ignored. */
export function placesOn(page: StoredPage, kind: Place["kind"]): Place[] {
  const open = reviewable(page);
  let heading: Block | undefined;
  return page.blocks.flatMap((block) => {
    const place = { kind, page, block, heading: block.kind === "heading" ? undefined : heading };
    if (block.kind === "heading") heading = block;
    return open.has(block.id) && !["blank", "definition", "esm", "rule"].includes(block.kind) ? place : [];
  });
}
