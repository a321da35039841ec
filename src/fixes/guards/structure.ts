// Says whether a fix would change more of a page's structure than its edits say, alone or with any choice of the
// other fixes. For example, removing the paragraph between two lists would make them one list. It indexes only the
// blocks around each edit, so that a page with thousands of fixes takes linear time.
import { findBlocks, positionOf } from "../../document/index-page.js";
import { frontMatterMarks, opensFrontMatter } from "../../document/leaves.js";
import { isBlank } from "../../document/lines.js";
import { AssemblyError, indexed, splicedLines, traceBlocks } from "../assemble.js";
import { placeOf, type Edit, type Fix } from "../fix.js";
import { slotOf } from "../join.js";

/** These would not come back from the file as they went in: NUL, CR, half a surrogate pair, a leading BOM. */
const UNSTORABLE = /[\0\r\p{Surrogate}]|^\uFEFF/u;
/** Every choice among the fixes next to an edit is tried. A patch has at most two such neighbours. */
const MAX_NEIGHBOURS = 5;

/** Why the fix can't go in even by itself, or null. Completes "The fix …". */
export function structureFault(fix: Fix): string | null {
  if (new Set(fix.map(slotOf)).size < fix.length) return "has two edits of one block";
  return fix.map(textFault).find(Boolean) ?? faultAmong(fix, new Map(), true);
}

/** Makes a function that takes sound fixes one by one, and says why one can't stand beside those that it has taken. */
export function clashFinder(): (fix: Fix) => string | null {
  const taken = new Map<string, Fix>();
  return (fix) => {
    const fault = faultAmong(fix, taken, false);
    if (!fault) for (const edit of fix) taken.set(placeOf(edit), fix);
    return fault;
  };
}

function textFault(edit: Edit): string | null {
  const { op, block, content } = edit;
  if (risksFrontMatter(edit)) return "could turn the top of the page into front matter";
  if (op === "remove") return block.id === "B001" ? "removes the page's first block" : null;
  const lines = content.split("\n");
  if (lines.every(isBlank)) return op === "add" ? "adds no text" : "is empty, and no block may be removed";
  if (isBlank(lines[0] ?? "") || isBlank(lines.at(-1) ?? "")) return "starts or ends with a blank line";
  return UNSTORABLE.test(content) ? "holds a control character or a broken character" : null;
}

/** A rule on the first line can pair with a `---` at any distance. */
function risksFrontMatter({ op, page, block, content }: Edit): boolean {
  const [first] = page.blocks;
  if (first?.startLine !== 1 || first.kind === "frontmatter") return false;
  if (opensFrontMatter(first.text)) {
    return frontMatterMarks(content) !== frontMatterMarks(op === "add" ? "" : block.text);
  }
  return op === "replace" && block.id === first.id && opensFrontMatter(content);
}

/** Tries each edit with every choice of its neighbours among `others`, which are by place. `alone` includes none. */
function faultAmong(fix: Fix, others: ReadonlyMap<string, Fix>, alone: boolean): string | null {
  const own = new Map(fix.map((edit) => [placeOf(edit), fix]));
  const tried = new Set<string>();
  for (const { page, block } of fix) {
    const placeAt = (at: number): string =>
      page.blocks[at] ? placeOf({ page, block: page.blocks[at] }) : "";
    const fixAt = (at: number): Fix | undefined => own.get(placeAt(at)) ?? others.get(placeAt(at));
    const mayGo = (at: number): boolean =>
      fixAt(at)?.some((edit) => edit.op === "remove" && placeOf(edit) === placeAt(at)) ?? false;
    // The nearest block in that direction that is sure to stay.
    const next = (at: number, step: number): number => (mayGo(at + step) ? next(at + step, step) : at + step);

    const at = positionOf(page, block.id);
    const [above, below] = [next(at, -1), next(at, 1)];
    if (tried.has(`${page.path} ${above} ${below}`)) continue;
    tried.add(`${page.path} ${above} ${below}`);
    const near = Array.from({ length: below - above + 1 }, (_, n) => fixAt(above + n));
    const neighbours = [...new Set(near)].filter((one) => one !== undefined).filter((one) => one !== fix);
    if (neighbours.length > MAX_NEIGHBOURS) return "stands among too many other fixes that remove blocks";

    const from = Math.max(0, next(above, -1));
    const blocks = page.blocks.slice(from, next(below, 1) + 1);
    for (const chosen of subsets(neighbours).slice(alone ? 0 : 1)) {
      const edits = [fix, ...chosen].flat().filter((edit) => edit.page.path === page.path);
      const surroundings = { path: page.path, top: from === 0, wrapped: blocks[0]?.wrapped ?? false };
      try {
        const found = indexed(() => findBlocks(splicedLines(page, blocks, edits), surroundings));
        traceBlocks(blocks, edits, found);
      } catch (error) {
        if (error instanceof AssemblyError) return error.message;
        throw error;
      }
    }
  }
  return null;
}

/** The empty one comes first. */
function subsets<T>(items: readonly T[]): T[][] {
  return items.reduce<T[][]>((all, item) => [...all, ...all.map((some) => [...some, item])], [[]]);
}
