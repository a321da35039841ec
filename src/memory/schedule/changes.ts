// The list of a proposal's changes, in the hidden first line of its pull request. It holds hashes and no text:
// with the pages before and after, those tell which bytes are docmend's, and so how to take one fix out again.
import * as z from "zod";
import type { StoredPage } from "../../document/index-page.js";
import { merge } from "../../document/lines.js";
import { assemble, AssemblyError } from "../../fixes/assemble.js";
import { byPage, type Edit } from "../../fixes/fix.js";
import { joinEdits } from "../../fixes/join.js";
import { knownBlocks } from "../blocks.js";
import { findingSchema } from "../finding.js";
import { fatesOf, isMade, traceKey, traceOf, type Fate, type PageAt, type Trace } from "../kept-fix.js";
import { pack, readMarker, unpack, writeMarker } from "../marker.js";
import { oldListSchema } from "./version-1.js";

const VERSION = 2;

const listSchema = z.array(findingSchema.pick({ id: true, traces: true }));
export type ChangeList = z.infer<typeof listSchema>;

/** `part` tells apart the reviews of one proposal. The pull request's own body is part 0. */
export const proposalMarker = (changeList: ChangeList, part: number): string =>
  writeMarker({ kind: "proposal", version: VERSION, data: `${part}.${pack(listSchema.parse(changeList))}` });

export function readProposalMarker(body: string): { part: number; changeList: ChangeList } | null {
  const marker = readMarker(body);
  if (marker?.kind !== "proposal" || marker.version > VERSION) return null;
  const [part, packed = ""] = marker.data.split(".");
  const changeList = (marker.version === 1 ? oldListSchema : listSchema).safeParse(unpack(packed)).data;
  return changeList ? { part: Number(part), changeList } : null;
}

export const pathsOf = (changes: readonly { traces: readonly Trace[] }[]): string[] => [
  ...new Set(changes.flatMap(({ traces }) => traces.map(({ path }) => path))),
];

const fixKey = (traces: readonly Trace[]): string => traces.map(traceKey).sort().join();

/** The ids, with those of the findings that have the same fix. */
export function sharingFixes(changeList: ChangeList, ids: readonly string[]): Set<string> {
  const fixes = new Set(changeList.filter(({ id }) => ids.includes(id)).map(({ traces }) => fixKey(traces)));
  return new Set(changeList.filter(({ traces }) => fixes.has(fixKey(traces))).map(({ id }) => id));
}

/** One change, as it stands on the proposal's branch. */
export interface Standing {
  id: string;
  /** One for each block that its fix edits. */
  fates: Fate[];
  /** Those edits of its fix that the branch holds, as edits of the original pages. */
  edits: Edit[];
}

export function standingsOf(changeList: ChangeList, original: PageAt, current: PageAt): Standing[] {
  // The branch may have been rebased, so each block is first found in the original as that is now.
  const changes = changeList.map(({ id, traces }) => ({
    id,
    places: traces.map((trace) => {
      const page = original(trace.path);
      const block = knownBlocks(page).find(trace);
      return page && block && { page, block, trace: traceOf(page, block, trace.after) };
    }),
  }));
  const fateOf = fatesOf(
    changes.flatMap(({ places }) => places.flatMap((place) => place?.trace ?? [])),
    current,
  );
  return changes.map(({ id, places }) => ({
    id,
    fates: places.map((place) => (place ? fateOf(place.trace) : "edited")),
    edits: places.flatMap((place) => (place ? editsFor(place, fateOf(place.trace)) : [])),
  }));
}

function editsFor({ page, block }: Pick<Edit, "page" | "block">, fate: Fate): Edit[] {
  if (!isMade(fate)) return [];
  const [own, ...added] = fate;
  const edit = (op: Edit["op"], content: string): Edit => ({ op, page, block, content });
  if (!own) return [edit("remove", "")];
  const text = added
    .map((one) => (one === added.at(-1) ? one.text : one.raw.replace(/\r\n?/g, "\n")))
    .join("");
  return [
    ...(own.text === block.text ? [] : [edit("replace", own.text)]),
    ...(text ? [edit("add", text)] : []),
  ];
}

/** The source of each original page with only these changes made. Null if they don't fit together. */
export function sourcesWith(standings: readonly Standing[]): Map<string, string> | null {
  try {
    // Findings that share a fix have the same edits.
    const revisions = assemble([joinEdits(standings.flatMap(({ edits }) => edits)) ?? []]);
    return new Map(revisions.map(({ after }) => [after.path, after.source]));
  } catch (error) {
    if (error instanceof AssemblyError) return null;
    throw error;
  }
}

/**
 * Takes some changes out of the branch, as `git revert` would: the difference between the pages with and without them
 * is made in the pages as they are. Gives the pages that change, or null if someone has edited those very lines.
 */
export function withoutChanges(
  all: readonly Standing[],
  unwanted: readonly Standing[],
  current: PageAt,
): StoredPage[] | null {
  const [from, to] = [sourcesWith(all), sourcesWith(all.filter((one) => !unwanted.includes(one)))];
  const pages = byPage(unwanted.flatMap(({ edits }) => edits)).map(({ page }) => {
    const now = current(page.path);
    const lines = (source = ""): string[] => source.split(/(?<=\n|\r(?!\n))/);
    const merged = merge(
      lines(from?.get(page.path)),
      lines(now?.source),
      lines(to?.get(page.path) ?? page.source),
    );
    return from && to && now && merged && { ...now, source: merged.join("") };
  });
  return pages.every((page) => !!page) ? pages : null;
}
