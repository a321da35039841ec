// A fix is the only way in which docmend changes a page. It is a list of edits, on one page or several, that are
// applied together or not at all. For example, a heading is mended, and the link to it on another page follows:
//
//   replace  guide.md  B004  "## Install"                            was "## Instal"
//   replace  index.md  B002  "See [how to start](guide.md#install)."  was "…(guide.md#instal)."
//
// Whoever wrote a fix, it takes one way: `guards/guard.ts` adds the edits of links, joins fixes that touch the
// same block and refuses what is unsafe. `assemble.ts` then puts any choice of the rest into the pages, and leaves
// every other byte as it was.
import { groupBy } from "../document/collections.js";
import { positionOf, type StoredPage } from "../document/index-page.js";
import type { Block } from "../document/page.js";

export const OPS = ["replace", "add", "remove"] as const;

export interface Edit {
  /** `add` puts new blocks after `block`. */
  op: (typeof OPS)[number];
  page: StoredPage;
  block: Block;
  /** The new text, with LF line ends. Empty for `remove`. */
  content: string;
  /** It follows a change to the page's source. Translators own their pages, so a person has to ask for it by name. */
  translates?: true;
}

export type Fix = readonly Edit[];

/** The commonest fix: new text for one block. */
export const patch = (page: StoredPage, block: Block, content: string): Fix => [
  { op: "replace", page, block, content },
];

/** What gives way to the edit's content. */
export const textReplacedBy = ({ op, block }: Edit): string => (op === "add" ? "" : block.text);

/** A draft adds or removes blocks, so a person has to ask for it by name. */
export const isDraft = (fix: readonly Pick<Edit, "op">[]): boolean => fix.some(({ op }) => op !== "replace");

/** The words by which people take fixes in bulk: `/docmend apply drafts`. `all` is only what changes no structure. */
export const SETS = ["all", "drafts", "translations"] as const;
export type FixSet = (typeof SETS)[number];

export const setOf = (fix: readonly Pick<Edit, "op" | "translates">[]): FixSet =>
  fix.some(({ translates }) => translates) ? "translations" : isDraft(fix) ? "drafts" : "all";

/** On the command line, each set but `all` is a flag that adds it. */
export type SetFlags = Partial<Record<FixSet, boolean>>;
export const isTaken = (set: FixSet, flags: SetFlags): boolean => set === "all" || flags[set] === true;

/** The same for all edits that name one block. */
export const placeOf = ({ page, block }: Pick<Edit, "page" | "block">): string => `${page.path} ${block.id}`;

/** The edit that replaces or removes a block. A fix has at most one. */
export function editOn(fix: Fix, place: Pick<Edit, "page" | "block">): Edit | undefined {
  return fix.find((edit) => edit.op !== "add" && placeOf(edit) === placeOf(place));
}

/** The fix, with this text for the block in place of any that it had. A block that it removes stays removed. */
export function withText(fix: Fix, page: StoredPage, block: Block, content: string): Fix {
  const earlier = editOn(fix, { page, block });
  if (!earlier) return content === block.text ? fix : [...fix, ...patch(page, block, content)];
  return earlier.op === "remove" ? fix : fix.map((edit) => (edit === earlier ? { ...edit, content } : edit));
}

/** Whether the text that an edit would add already follows its block. */
export function isAlreadyAdded({ op, page, block, content }: Edit): boolean {
  if (op !== "add") return false;
  const below = page.blocks.slice(positionOf(page, block.id) + 1);
  const text = below.map(({ raw }) => raw.replace(/\r\n?/g, "\n")).join("");
  return `${text}\n`.startsWith(`${content}\n`);
}

/** Each page's edits, from its top down. */
export function byPage(edits: readonly Edit[]): { page: StoredPage; edits: Edit[] }[] {
  return [...groupBy(edits, ({ page }) => page.path).values()].flatMap((own) =>
    own[0] ? { page: own[0].page, edits: own.sort((a, b) => a.block.startLine - b.block.startLine) } : [],
  );
}
