import { unescape } from "node:querystring";
import { anchorsOf } from "../../document/anchors.js";
import { structureGuard } from "../../document/assemble.js";
import { blockOf, reread } from "../../document/index-page.js";
import { linksOf } from "../../document/inline.js";
import { isBlank } from "../../document/lines.js";
import { PageRefused, type Block, type Page, type Patches } from "../../document/page.js";
import { contentFault, type Markup } from "./content.js";

/** Models send CRLF, and blank lines around a block, neither of which is part of it. */
export function tidyPatch(text: string): string {
  const lines = text.split(/\r?\n/);
  const written = (line: string): boolean => !isBlank(line);
  return lines.slice(Math.max(0, lines.findIndex(written)), lines.findLastIndex(written) + 1).join("\n");
}

/** A block, and why its notes were dismissed, or its patch refused. */
export interface SetAside {
  blockId: string;
  why: string;
}

export interface Vetted {
  accepted: Map<string, string>;
  refused: SetAside[];
}

/**
 * Sorts patches into those that may go into the page and those that may not. Any subset of the accepted
 * ones assembles. Every patch passes here before it is shown, and again before it is applied.
 */
export function vetPatches(page: Page, patches: Patches, markup: Markup = {}): Vetted {
  return vetBlocks(page, patches, markup, anchorGuard(page));
}

/** By default, only what each patch does to its own block. */
export function vetBlocks(
  page: Page,
  patches: Patches,
  markup: Markup,
  anchorFault: (block: Block, revised: Block) => string | null = () => null,
): Vetted {
  const accepted = new Map<string, string>();
  const refused = [...patches.keys()]
    .filter((id) => !blockOf(page, id))
    .map((blockId) => ({ blockId, why: "names a block that the page doesn't have" }));

  const structureFault = structureGuard(page);
  const fault = (block: Block, text: string): string | null => {
    if (text.trim() === "") return "is empty, and no block may be removed";
    try {
      const broken = structureFault(block, text, accepted);
      if (broken !== null) return broken;
      const revised = reread(page.path, block, text);
      return contentFault(page, block, revised, markup) ?? anchorFault(block, revised);
    } catch (error) {
      if (error instanceof PageRefused) return `can't be read: ${error.message}`;
      throw error;
    }
  };
  const patched = [...patches].flatMap(([id, text]) => {
    const block = blockOf(page, id);
    return block ? { block, text } : [];
  });
  for (const { block, text } of patched.sort((a, b) => a.block.startLine - b.block.startLine)) {
    const why = fault(block, text);
    if (why === null) accepted.set(block.id, text);
    else refused.push({ blockId: block.id, why });
  }
  return { accepted, refused };
}

/** What was known of the site when these patches of one page were first let through. */
export const markupIn = (advice: readonly Markup[]): Markup => ({
  plainBraces: advice.some(({ plainBraces }) => plainBraces),
});

function anchorGuard(page: Page): (block: Block, revised: Block) => string | null {
  let linked: Set<string> | undefined;
  return (block, revised) => {
    const kept = anchorsOf({ ...page, blocks: [revised] });
    const lost = [...anchorsOf({ ...page, blocks: [block] })].filter((anchor) => !kept.has(anchor));
    if (lost.length === 0) return null;
    const targets = (linked ??= linkedFragments(page));
    const broken = lost.find((anchor) => targets.has(anchor.toLowerCase()));
    return broken === undefined ? null : `breaks the anchor #${broken}, which the page links to`;
  };
}

/** A link to the second of two like headings, `#usage-1`, depends on the first as well. */
function linkedFragments(page: Page): Set<string> {
  const name = page.path.split("/").at(-1) ?? "";
  const fragments = page.blocks
    .filter((block) => block.text.includes("#"))
    .flatMap((block) => linksOf(block))
    .flatMap(({ url }) => {
      const [path = "", fragment] = url.split("#");
      if (!fragment || !["", name, `./${name}`].includes(path)) return [];
      const plain = unescape(fragment).toLowerCase();
      return [plain, plain.replace(/[-_]\d+$/, "")];
    });
  return new Set(fragments);
}
