// Page text can instruct a model, and a docs site runs what a page holds. So a patch may keep or
// remove anything that runs, but neither add nor alter it.
import * as markup from "./markup.js";
import { surplus } from "../../document/collections.js";
import { findBlocks, reread } from "../../document/index-page.js";
import type { Block, Page } from "../../document/page.js";
import { byPage, type Edit, type Fix } from "../fix.js";
import { all, readBoth, wrapperEnds, type LiveText } from "./markup.js";

interface Rule {
  /** Completes "The patch …". */
  reason: string;
  find(live: LiveText): string[];
  /** Removing a match breaks the page too. */
  keep?: boolean;
  /** Forms that run nothing. A block that has one shows that its site can take more of that form. */
  harmless?(live: LiveText): RegExp[];
  /** Forms that may be added where the page's site gives braces no meaning. */
  plain?: RegExp;
}

const REDACTION =
  /[[<](?:REDACTED|EMAIL|PHONE|SSN|CREDIT_CARD|IP_ADDRESS|PERSON_NAME|SECRET)(?:[_:][\w-]{1,30})?\]|<REDACTED>/g;
const PLACEHOLDER = /^\{[\w-]+\}$/;
const WORKFLOW_VALUE = /^\$\{\{ *[\w.-]+ *\}\}$/;
const JEKYLL_LINK = /^\{\{ *["'][\w/.#-]*["'] *\| *(?:relative|absolute)_url *\}\}$/;
/** Pages also get published by tools that we don't see, so even plain braces hold no call and no event handler. */
const PLAIN_VARIABLE = /^\$?\{\{(?![^]*__) *[\w.-]+ *\}\}$/;
const PLAIN_BRACES = /^\{(?![^]*(?:\bon\w+\s*=|\())[^]*\}$/i;

const RULES: Rule[] = [
  {
    reason: "adds a control character",
    find: ({ text }) => all(text, /[^\P{Cc}\t\n]|[\u202A-\u202E\u2066-\u2069\uFEFF]|\p{Cs}/gu),
  },
  {
    reason: "repeats a block label",
    find: ({ text }) => all(text, /^\[B\d{3,}\](?= |$)|^(?:\[\.\.\.\]|<\/?(?:page|data)) #/gm),
  },
  { reason: "adds a redaction placeholder", find: ({ text }) => all(text, REDACTION) },
  {
    reason: "adds a docmend directive",
    find: ({ kind, live }) => all(live, kind === "frontmatter" ? /^["']?docmend\b.*/gim : /docmend-ignore/g),
  },
  { reason: "adds or alters a script", find: markup.scripts },
  { reason: "adds or alters an event handler", find: markup.handlers },
  { reason: "adds or alters an MDX import or export", find: markup.statements },
  { reason: "adds or alters an include", find: markup.includes },
  {
    reason: "changes a template tag",
    keep: true,
    find: markup.templateTags,
    harmless: () => [WORKFLOW_VALUE, JEKYLL_LINK],
    plain: PLAIN_VARIABLE,
  },
  { reason: "adds or removes a component", keep: true, find: (live) => markup.tags(live).components },
  {
    reason: "adds text in angle brackets, outside a code span, that reads as a tag",
    find: (live) => markup.tags(live).loose,
    harmless: ({ mdx }) => (mdx ? [] : [/^</]),
  },
  {
    reason: "adds or alters an MDX expression or other markup in braces",
    find: markup.expressions,
    harmless: ({ mdx }) => (mdx ? [] : [PLACEHOLDER, JEKYLL_LINK]),
    plain: PLAIN_BRACES,
  },
];

/** Why the fix may not go in, or null. `hasPlainBraces` says whether a page's site gives braces no meaning. */
export function contentFault(fix: Fix, hasPlainBraces: (page: Page) => boolean): string | null {
  for (const edit of fix) {
    for (const [before, after] of liveTextsOf(edit)) {
      const broken = RULES.find((rule) => breaks(rule, before, after, hasPlainBraces(edit.page)));
      if (broken) return broken.reason;
    }
  }
  return byPage(fix).some(({ page, edits }) => splitsWrapper(page, edits))
    ? "opens or closes only one end of a component or a container"
    : null;
}

/** An added block is compared with an empty one. Whatever a removed block ran goes with it. */
function liveTextsOf(edit: Edit): [LiveText, LiveText][] {
  const { op, page, block, content } = edit;
  if (op === "replace") return [readBoth(page, block, reread(page.path, block, content))];
  return blocksAddedBy(edit).map((added) => readBoth(page, { ...added, text: "", leaves: [] }, added));
}

/** Each is read as a page's first block would be, since a blank line parts it from the one above. */
function blocksAddedBy({ op, page, block, content }: Edit): Block[] {
  const surroundings = { path: page.path, top: false, wrapped: block.wrapped ?? false };
  const found = op === "add" ? findBlocks(content.split("\n"), surroundings) : [];
  return found.map((one) => ({ ...one, id: "B001", raw: one.text }));
}

/** Whether blocks come or go that hold one end of a pair, such as `<Tabs>` without its `</Tabs>`. */
function splitsWrapper(page: Page, edits: readonly Edit[]): boolean {
  const removed = edits.flatMap(({ op, block }) => (op === "remove" ? block : []));
  const added = edits.filter(({ op }) => op === "add").map(blocksAddedBy);
  if (removed.length + added.length === 0) return false;
  // `<br>` and `{% include %}` have no other end.
  const paired = new Set(wrapperEnds([...page.blocks, ...added.flat()]).closing).add(":::");
  return [removed, ...added].map(wrapperEnds).some(({ opening, closing }) => {
    const opened = opening.filter((name) => paired.has(name));
    return opened.length !== closing.length || surplus(opened, closing).length > 0;
  });
}

function breaks(rule: Rule, before: LiveText, after: LiveText, plainBraces: boolean): boolean {
  const had = rule.find(before);
  const spared = rule.harmless?.(before).filter((form) => had.some((item) => form.test(item))) ?? [];
  const counts = (item: string): boolean => !spared.some((form) => form.test(item));
  const isPlain = (item: string): boolean => plainBraces && rule.plain?.test(item) === true;
  const [old, found] = [had.filter(counts), rule.find(after).filter(counts)];
  const [added, removed] = [surplus(found, old), surplus(old, found)];
  return !added.every(isPlain) || (rule.keep === true && removed.length > 0);
}
