// What the resolver may edit, and what its reply offers: the edits for each noted block, whether they stay within
// reach, and what it says is left for a person. The guards come after this.
//
// A reviewer's note reaches only its own block. A note about a change to the code, or a maintainer's wish, reaches
// the block's section, and the blocks of the page that link into that section:
//
//   - [retryDelay](#retrydelay)     links into it
//   ## retryDelay                   its heading
//   The default is 250.             the noted block
//   ### Example                     a subsection
//   ## verbose                      out of reach
import { anchorsOf } from "../../document/anchors.js";
import { generatedBlocks } from "../../document/generated.js";
import { firstThatFit, groupBy, surplus } from "../../document/collections.js";
import { reviewable } from "../../document/ignore.js";
import { blockOf, positionOf, type StoredPage } from "../../document/index-page.js";
import { linksOf } from "../../document/inline.js";
import { isBlank } from "../../document/lines.js";
import type { Block, Page } from "../../document/page.js";
import { textReplacedBy, type Edit, type Fix } from "../../fixes/fix.js";
import { slotOf } from "../../fixes/join.js";
import { DRIFT, isDriftMetric, type Note } from "../result.js";
import { sizeOf, spread } from "./message.js";
import type { Resolution } from "./replies.js";

// Sizes in characters. Of a longer section, the part around the noted block is in reach.
const ONE_SECTION = 12_000;
const ALL_SECTIONS = 48_000;
const LINKS = 8_000;
/** `<a id="old"></a>` or MyST's `(old)=`, which belongs to the heading below it. */
const LABEL = /^(?:<a [^<>]*>\s*<\/a>|\(\S+\)=)$/;
const ANCHORED_LINK = /(?<=\]\()[^\s)#]+#[^\s)]+/g;

/** By noted block, the ids of the blocks that its fix may edit. A block that may only be patched has no entry. */
type Reach = ReadonlyMap<string, ReadonlySet<string>>;

/** What the resolver was asked about. */
export interface Question {
  page: StoredPage;
  notes: readonly Note[];
  reach: Reach;
}

/** A reply in which a patch is a fix like any other. */
export type Reply = Omit<Resolution, "patches">;
type Offer = Reply["fixes"][number];

export function reachOf(page: Page, notes: readonly Note[]): Reach {
  // A translation is edited only where its source was.
  if (notes[0]?.reach) return new Map(notes.map(({ blockId, reach }) => [blockId, new Set(reach)]));
  const wide = notes.filter(({ metric, wish }) => isDriftMetric(metric) || wish !== undefined);
  const sections = new Map(wide.map(({ blockId }) => [blockId, sectionOf(page, blockId)]));
  const distinct = new Set([...sections.values()].map(([first]) => first));
  const room = Math.min(ONE_SECTION, ALL_SECTIONS / distinct.size);
  const open = wide.length > 0 ? reviewable(page) : new Set();
  const reached = [...sections].flatMap(([id, section]) => {
    const at = section.findIndex((block) => block.id === id);
    const near = spread([at - 1, at + 1], room, (n) => section[n], [at]).flatMap((n) => section[n] ?? []);
    return [...near, ...firstThatFit(linkingInto(page, section), LINKS, (block) => sizeOf([block]))];
  });
  const editable = reached.filter(
    ({ id, kind }) => open.has(id) && !generatedBlocks(page).has(id) && kind !== "frontmatter",
  );
  // The notes share one reach, since the resolver sees only one mark, `review`, and edits may belong together.
  const ids = new Set([...sections.keys(), ...editable.map(({ id }) => id)]);
  return new Map([...sections.keys()].map((id) => [id, ids]));
}

/** 2 for `## Usage`. Infinity for a block that is no heading. */
const depthOf = ({ kind, leaves }: Block): number =>
  (kind === "heading" && leaves[0]?.markup.length) || Infinity;

/** The blocks from the heading at or above this one, with its subsections. The page's title heads only the introduction. */
function sectionOf(page: Page, blockId: string): Block[] {
  const depths = page.blocks.map(depthOf);
  const at = positionOf(page, blockId);
  const top = depths.findLastIndex((depth, n) => n <= at && depth < Infinity);
  const isTitle = depths[top] === 1 && depths.indexOf(1) === depths.lastIndexOf(1);
  const deepest = isTitle ? 6 : (depths[top] ?? 6);
  const next = depths.findIndex((depth, n) => n > at && depth <= deepest);
  const withLabel = (n: number): number =>
    n - 1 !== at && LABEL.test(page.blocks[n - 1]?.text ?? "") ? n - 1 : n;
  return page.blocks.slice(Math.max(0, withLabel(top)), next < 0 ? undefined : withLabel(next));
}

function linkingInto(page: Page, section: Block[]): Block[] {
  const anchors = anchorsOf({ ...page, blocks: section });
  const leadsThere = ({ url }: { url: string }): boolean => url.startsWith("#") && anchors.has(url.slice(1));
  return page.blocks.filter((block) => block.text.includes("#") && linksOf(block).some(leadsThere));
}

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
