// What a fix does to the ids that links point at, as far as its own page shows. This needs no site, so it holds
// where the link checks are off, or stay silent because a site's ids are of its own making.
import { unescape } from "node:querystring";
import { anchorsOf } from "../../document/anchors.js";
import { reread } from "../../document/index-page.js";
import { linksOf } from "../../document/inline.js";
import type { Page } from "../../document/page.js";
import { assemble } from "../assemble.js";
import type { Edit, Fix } from "../fix.js";

export function lostAnchors({ op, page, block, content }: Edit): string[] {
  if (op === "add") return [];
  const had = [...anchorsOf({ ...page, blocks: [block] })];
  if (had.length === 0 || op === "remove") return had;
  const kept = anchorsOf({ ...page, blocks: [reread(page.path, block, content)] });
  return had.filter((anchor) => !kept.has(anchor));
}

/** Front matter can set the page's route. */
export const mayBreakLinks = (fix: Fix): boolean =>
  fix.some((edit) => edit.block.kind === "frontmatter" || lostAnchors(edit).length > 0);

/** Why the fix may not go in, or null. Completes "The fix …". */
export function anchorFault(fix: Fix): string | null {
  if (!fix.some((edit) => lostAnchors(edit).length > 0)) return null;
  for (const { before, after } of assemble([fix])) {
    const earlier = new Set(fragmentsIn(before));
    // A link to the second of two like headings, `#usage-1`, depends on the first as well.
    const linked = new Set(
      fragmentsIn(after)
        .filter((fragment) => earlier.has(fragment))
        .flatMap((fragment) => [fragment, fragment.replace(/[-_]\d+$/, "")]),
    );
    const broken = fix
      .filter(({ page }) => page.path === after.path)
      .flatMap(lostAnchors)
      .find((anchor) => linked.has(anchor.toLowerCase()));
    if (broken !== undefined) return `breaks the anchor #${broken}, which the page links to`;
  }
  return null;
}

/** Of the page's links to itself. */
function fragmentsIn(page: Page): string[] {
  const name = page.path.split("/").at(-1) ?? "";
  return page.blocks
    .filter((block) => block.text.includes("#"))
    .flatMap((block) => linksOf(block))
    .flatMap(({ url }) => {
      const [path = "", fragment] = url.split("#");
      return fragment && ["", name, `./${name}`].includes(path) ? unescape(fragment).toLowerCase() : [];
    });
}
