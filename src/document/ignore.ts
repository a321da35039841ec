// The blocks that an author has kept from review, with `<!-- docmend-ignore -->` or `docmend: false` in front matter.
import { cachedWeakly } from "./calls.js";
import type { Block, Leaf, Page } from "./page.js";

export interface IgnoreDirective {
  form: "next" | "start" | "end" | "page";
  line: number;
}

/** A reason may follow the directive's name. */
const COMMENT = /(?:<!--|\{\/\*)\s*docmend-ignore(?:-(start|end))?(?=[\s:]|-->|\*\/)/g;
const CODE_SPAN = /(?<!`)(`{1,3})(?!`).*?(?<!`)\1(?!`)/g;
const OPT_OUT = /^["']?docmend["']?\s*[:=]\s*["']?false["']?\s*(?:#.*)?$/i;

export function ignoreDirectives(page: Page): IgnoreDirective[] {
  return page.source.includes("docmend")
    ? page.blocks.flatMap((block) => block.leaves.flatMap(directivesIn))
    : [];
}

/** Blocks that get no finding and no patch. A directive inside a list or a quote protects that whole block. */
export const protectedBlocks = cachedWeakly((page: Page): ReadonlySet<string> => {
  const all = ignoreDirectives(page);
  if (all.some(({ form }) => form === "page")) return new Set(page.blocks.map((block) => block.id));
  const ids = new Set<string>();
  if (all.length === 0) return ids;

  const wrapperEnds = closingBlocks(page.blocks);
  let inRange = false;
  let protectsNext = false;
  let wrapperEnd = -1;
  for (const [at, block] of page.blocks.entries()) {
    const own = block.leaves.flatMap(directivesIn);
    // To its author a `:::` container or a JSX element is one block, though it is indexed as several.
    if (protectsNext) wrapperEnd = Math.max(wrapperEnd, wrapperEnds.get(at) ?? at);
    if (own.length > 0 || inRange || at <= wrapperEnd) ids.add(block.id);
    // Another tool's comment may stand between the directive and its block.
    const comment = /^\s*(?:<!--|\{\/\*)/.test(block.text);
    const asks = own.some(({ form, line }) => form === "next" && (comment || line === block.endLine));
    protectsNext = asks || (protectsNext && comment);
    for (const { form } of own) if (form !== "next") inRange = form === "start";
  }
  return ids;
});

/** From the position of each block that opens a wrapper to that of the block that closes it. */
function closingBlocks(blocks: readonly Block[]): Map<number, number> {
  const open = new Map<string, number[]>();
  const ends = new Map<number, number>();
  for (const [at, block] of blocks.entries()) {
    const mark = wrapperMark(block);
    if (!mark) continue;
    const openers = open.get(mark.name) ?? [];
    open.set(mark.name, openers);
    if (mark.opens) openers.push(at);
    else ends.set(openers.pop() ?? at, at);
  }
  return ends;
}

function wrapperMark(block: Block): { name: string; opens: boolean } | null {
  if (block.kind !== "directive" && block.kind !== "html") return null;
  const text = block.text.trim();
  if (/^(?::::|\/\/\/)/.test(text)) return { name: text.charAt(0), opens: /[^:/]/.test(text) };
  const [, closer, name] = /^(?:<|\{\{[<%] *|\{%-? *)(\/|end)?([\w.-]+)/.exec(text) ?? [];
  if (!name || (!closer && (/\/>(?:\}\})?$/.test(text) || text.endsWith(`</${name}>`)))) return null;
  return { name, opens: !closer };
}

function directivesIn({ kind, content, line }: Leaf): IgnoreDirective[] {
  if (kind === "fence" || kind === "verbatim" || !content.includes("docmend")) return [];
  if (kind === "frontmatter") {
    const at = content.split("\n").findIndex((text) => OPT_OUT.test(text));
    return at < 0 ? [] : [{ form: "page", line: line + at + 1 }];
  }
  const text = content.replace(CODE_SPAN, " ");
  let read = 0;
  return [...text.matchAll(COMMENT)].map(({ 1: form, index }) => {
    line += text.slice(read, index).split("\n").length - 1;
    read = index;
    return { form: form === "start" || form === "end" ? form : "next", line };
  });
}

/** The given blocks, or all, without those that an ignore directive protects. */
export function reviewable(page: Page, blockIds?: ReadonlySet<string>): Set<string> {
  const ignored = protectedBlocks(page);
  return new Set(
    page.blocks.map(({ id }) => id).filter((id) => (blockIds?.has(id) ?? true) && !ignored.has(id)),
  );
}
