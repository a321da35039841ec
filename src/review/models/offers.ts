// Reads the resolver's reply: which edits it offers for each noted block, whether they stay within that note's
// reach, and what it says is left for a person. The guards come after this.
import { groupBy, surplus } from "../../document/groups.js";
import { reviewable } from "../../document/ignore.js";
import { blockOf, positionOf, type StoredPage } from "../../document/index-page.js";
import { isBlank } from "../../document/lines.js";
import type { Block } from "../../document/page.js";
import { textReplacedBy, type Edit, type Fix } from "../../fixes/fix.js";
import { slotOf } from "../../fixes/join.js";
import { DRIFT, isDriftMetric, type Note } from "../result.js";
import { depthOf, sectionOf, type Reach } from "./reach.js";
import type { Resolution } from "./replies.js";

/** "Added in v2.1", "**Since:** 2.1", `{versionadded} 2.1` */
const SINCE = /\b(?:since|(?:added|new|introduced) in|versionadded)\W{1,6}(?:version\W+)?v?(\d+(?:\.\d+)+)/gi;

const ANCHORED_LINK = /(?<=\]\()[^\s)#]+#[^\s)]+/g;

/** What the resolver was asked about. */
export interface Question {
  page: StoredPage;
  notes: readonly Note[];
  reach: Reach;
}

/** A reply in which a patch is a fix like any other. */
export type Reply = Omit<Resolution, "patches">;
type Offer = Reply["fixes"][number];

/** A patch for another block of a noted section is part of the fix for the nearest note. */
export function withPatchesAsFixes(question: Question, { patches, ...reply }: Resolution): Reply {
  const { page, notes, reach } = question;
  const asFixes = patches.map(({ block_id: id, content }): Offer => {
    const reaching = notes.filter(({ blockId }) => blockId === id || reach.get(blockId)?.has(id));
    const owner = nearest(page, id, reaching)?.blockId ?? id;
    return { block_id: owner, edits: [{ op: "replace", block_id: id, content }] };
  });
  return { ...reply, fixes: [...asFixes, ...reply.fixes] };
}

function nearest(page: StoredPage, id: string, notes: readonly Note[]): Note | undefined {
  const distance = ({ blockId }: Note): number => Math.abs(positionOf(page, blockId) - positionOf(page, id));
  return notes.toSorted((a, b) => distance(a) - distance(b))[0];
}

/** By noted block, its fix, or else a fault that completes "The fix …". */
export function offersIn(question: Question, { fixes }: Reply): Map<string, Fix | string> {
  const offers = [...groupBy(fixes, ({ block_id: id }) => id)].map(([id, own]) => {
    const edits = own.flatMap((one) => one.edits).flatMap((edit) => editOf(question, id, edit));
    const fault = edits.find((edit) => typeof edit === "string");
    const sound = edits.filter((edit) => typeof edit !== "string");
    return [id, fault ?? asOneFix(question, id, sound)] as const;
  });
  return new Map(offers.filter(([, offer]) => offer.length > 0));
}

function editOf(
  { page, notes, reach }: Question,
  noted: string,
  given: Offer["edits"][number],
): Edit | string | [] {
  const { op } = given;
  const block = blockOf(page, given.block_id);
  const content = op === "remove" ? "" : tidied(given.content ?? "");
  if (!block) return "names a block that the page doesn't have";
  if (op === "replace" && content === block.text) return [];
  if (!notes.some(({ blockId }) => blockId === noted)) return "changes a block that no note names";
  const allowed = reach.get(noted);
  if (!allowed && op !== "replace") return "adds or removes a block, which a review may not do";
  // A new section goes after a sibling's whole section, of which the outline shows only the heading.
  if (op === "add" && /^#+(?= )/.exec(content)?.[0].length === depthOf(block)) {
    const last = sectionOf(page, block.id).findLast(({ kind }) => kind !== "definition");
    return { op, page, block: last ?? block, content };
  }
  return block.id === noted || allowed?.has(block.id)
    ? { op, page, block, content }
    : `changes ${block.id}, which is out of its note's reach`;
}

/** Models send CRLF, and blank lines around a block, neither of which is part of it. */
function tidied(text: string): string {
  const lines = text.split(/\r?\n/);
  const written = (line: string): boolean => !isBlank(line);
  return lines.slice(Math.max(0, lines.findIndex(written)), lines.findLastIndex(written) + 1).join("\n");
}

/** An edit that is given twice counts once, and texts that are added after one block follow each other. */
function asOneFix({ page, reach }: Question, noted: string, edits: readonly Edit[]): Fix | string {
  const fix: Edit[] = [];
  for (const same of groupBy(edits, slotOf).values()) {
    const texts = [...new Set(same.map(({ content }) => content))];
    if (texts.length > 1 && same[0]?.op !== "add") return "is one of several different patches for the block";
    if (same[0]) fix.push({ ...same[0], content: texts.join("\n\n") });
  }
  const isUnreached = ({ id }: Block): boolean => !reach.get(noted)?.has(id);
  const beheads = ({ op, block }: Edit): boolean =>
    op === "remove" && block.kind === "heading" && sectionOf(page, block.id).some(isUnreached);
  return fix.some(beheads) ? "removes the heading of a section that it can't remove whole" : fix;
}

/**
 * A renamed option's row may link to `options.md#new-name`, which only another page's fix makes. The link gets its
 * old anchor back, and code makes it follow that heading.
 */
export function withOldAnchor(edit: Edit): Edit {
  const linksIn = (text: string): string[] => [...new Set(text.match(ANCHORED_LINK))];
  const [before, after] = [linksIn(textReplacedBy(edit)), linksIn(edit.content)];
  const [[old, ...others], [now]] = [surplus(before, after), surplus(after, before)];
  if (!old || others.length > 0 || old.split("#")[0] !== now?.split("#")[0]) return edit;
  const content = edit.content.replace(ANCHORED_LINK, (link) => (link === now ? old : link));
  return content === edit.block.text ? edit : { ...edit, content };
}

/** Why the fix must be refused, or null. A sibling's "Added in 1.2" tempts a model to guess the next release. */
export function guessedVersion(fix: Fix, evidence: string): string | null {
  const versionsIn = (texts: string[]): string[] =>
    [...texts.join("\n\n").matchAll(SINCE)].map(([, version = ""]) => version);
  const added = surplus(versionsIn(fix.map(({ content }) => content)), versionsIn(fix.map(textReplacedBy)));
  const guess = added.find((version) => !evidence.includes(version));
  return guess === undefined ? null : `says that something came in ${guess}, which the change doesn't show`;
}

/**
 * A changelog entry for a block that has neither a note nor an edit says that the change has made it false too. It
 * gets a note, and so a finding that stays open when the fixes are committed. An entry with no block is pinned to the
 * nearest free block above the stale one.
 */
export function whatIsLeft(
  { page, notes }: Question,
  reply: Reply,
): Pick<Reply, "changelog"> & { left: Note[] } {
  const stale = notes.filter(({ metric }) => isDriftMetric(metric));
  if (!stale[0]) return { changelog: reply.changelog, left: [] };
  const edited = reply.fixes.flatMap(({ edits }) => edits);
  const taken = new Set([...notes.map(({ blockId }) => blockId), ...edited.map(({ block_id: id }) => id)]);
  const free = [...reviewable(page)].flatMap((id) => (taken.has(id) ? [] : (blockOf(page, id) ?? [])));
  const { line } = stale[0];
  const pin = free.findLast(({ startLine }) => startLine < line) ?? free[0];

  const left: Note[] = [];
  const changelog = reply.changelog.map((entry) => {
    const block = entry.block_id === null ? pin : free.find(({ id }) => id === entry.block_id);
    const origin = block && nearest(page, block.id, stale);
    if (!origin || !entry.triggered_by.includes(DRIFT)) return entry;
    left.push({ ...origin, metric: DRIFT, blockId: block.id, line: block.startLine, suggestion: entry.what });
    return { ...entry, block_id: block.id };
  });
  return { changelog, left };
}
