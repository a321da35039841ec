import { anchorsOf } from "../../document/anchors.js";
import { structureGuard } from "../../document/assemble.js";
import { indexPage } from "../../document/index-page.js";
import { linksOf } from "../../document/inline.js";
import { isBlank } from "../../document/lines.js";
import { PageRefused, type Block, type Page, type Patches } from "../../document/page.js";
import type { SetAside } from "../result.js";
import { contentFault } from "./content.js";

/** Models send CRLF, and blank lines around a block, neither of which is part of it. */
export function tidyPatch(text: string): string {
  const lines = text.split(/\r?\n/);
  const written = (line: string): boolean => !isBlank(line);
  return lines.slice(Math.max(0, lines.findIndex(written)), lines.findLastIndex(written) + 1).join("\n");
}

/**
 * Sorts patches into those that may go into the page and those that may not. Any subset of the accepted
 * ones assembles. Every patch passes here before it is shown, and again before it is applied.
 */
export function vetPatches(
  page: Page,
  patches: Patches,
): { accepted: Map<string, string>; refused: SetAside[] } {
  const accepted = new Map<string, string>();
  if (patches.size === 0) return { accepted, refused: [] };
  const known = new Set(page.blocks.map(({ id }) => id));
  const refused = [...patches.keys()]
    .filter((id) => !known.has(id))
    .map((blockId) => ({ blockId, why: "names a block that the page doesn't have" }));

  const structureFault = structureGuard(page);
  const anchorFault = anchorGuard(page);
  const fault = (block: Block, text: string): string | null => {
    if (text.trim() === "") return "is empty, and no block may be removed";
    try {
      return (
        structureFault(block, text, accepted) ??
        contentFault(page.path, block, text) ??
        anchorFault(block, text)
      );
    } catch (error) {
      if (error instanceof PageRefused) return `can't be read: ${error.message}`;
      throw error;
    }
  };
  for (const block of page.blocks) {
    const text = patches.get(block.id);
    if (text === undefined) continue;
    const why = fault(block, text);
    if (why === null) accepted.set(block.id, text);
    else refused.push({ blockId: block.id, why });
  }
  return { accepted, refused };
}

function anchorGuard(page: Page): (block: Block, text: string) => string | null {
  let linked: Set<string> | undefined;
  return (block, text) => {
    const kept = anchorsOf(indexPage(page.path, text));
    const lost = [...anchorsOf(indexPage(page.path, block.text))].filter((anchor) => !kept.has(anchor));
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
      const plain = (
        new URLSearchParams(`f=${fragment.replace(/[+&]/g, encodeURIComponent)}`).get("f") ?? ""
      ).toLowerCase();
      return [plain, plain.replace(/[-_]\d+$/, "")];
    });
  return new Set(fragments);
}
