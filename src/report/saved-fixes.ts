// Puts the fixes of a saved report back on the pages, for `docmend apply`. Anything that throws has changed nothing.
import { SetupError } from "../config/parse.js";
import { digest } from "../document/digest.js";
import { blockOf, type StoredPage } from "../document/index-page.js";
import type { Page } from "../document/page.js";
import { isAlreadyAdded, isTaken, type Edit, type Fix, type SetFlags } from "../fixes/fix.js";
import type { SavedFix, SavedPage, SavedReport } from "./json.js";

const nameOf = ({ path, block_id: id }: { path: string; block_id: string }): string => `${path}:${id}`;

/** A patch is a fix of one edit. */
export function savedFixes({ files, fixes }: SavedReport): SavedFix[] {
  const patches = files.flatMap(({ path, patches, diff }) =>
    Object.entries(patches).map(([id, content]) => {
      const original = diff.find((entry) => entry.block_id === id)?.original ?? "";
      const edit = { op: "replace" as const, path, block_id: id, original, content };
      return { path, block_id: id, edits: [edit] };
    }),
  );
  return [...patches, ...fixes];
}

/** Those that `--only` names, each by any block that it edits. Without it, those that the flags take. */
export function pickFixes(
  fixes: readonly SavedFix[],
  only: readonly string[] | undefined,
  flags: SetFlags,
): SavedFix[] {
  if (!only)
    return fixes.filter(({ kind, edits }) =>
      kind === "translation" ? flags.translations : isTaken(edits, flags),
    );
  const picked = only.flatMap((given) => {
    const pick = given.replace(/^\.[/\\]/, "").replace(/b\d+$/, (id) => id.toUpperCase());
    const isMeant = (place: Pick<SavedFix, "path" | "block_id">): boolean =>
      [place.block_id, nameOf(place), nameOf(place).replaceAll("/", "\\")].includes(pick);
    const own = fixes.filter(isMeant);
    const matching = own.length > 0 ? own : fixes.filter(({ edits }) => edits.some(isMeant));
    if (matching.length === 1) return matching;
    const names = (matching.length > 0 ? matching : fixes).slice(0, 10).map(nameOf);
    const cause = matching.length > 0 ? "is in several files" : "names no patch of the report";
    const wayOut = names.length > 0 ? `Name one such as ${names.join(", ")}.` : "It has none.";
    throw new SetupError(`--only ${given} ${cause}. ${wayOut}`);
  });
  return fixes.filter((fix) => picked.includes(fix));
}

const stale = (path: string, cause: string): SetupError =>
  new SetupError(`${path} no longer matches the report: ${cause}. Nothing was changed. Review it again.`);

/** A page that was reviewed must read as it did then, or as the report's own fixes have left it. */
export function requireUnchanged({ path, diff }: SavedPage, page: Page, all: SavedFix[]): void {
  if (diff.length !== page.blocks.length) {
    throw stale(path, `it has ${page.blocks.length} blocks, not ${diff.length}`);
  }
  const saved = new Map(diff.map((entry) => [entry.block_id, entry]));
  const written = new Map(all.flatMap(({ edits }) => edits.map((edit) => [nameOf(edit), edit.content])));
  for (const { id, text } of page.blocks) {
    const { original, hash = digest(text) } = saved.get(id) ?? {};
    const same = original === undefined ? hash === digest(text) : original === text;
    if (!same && written.get(nameOf({ path, block_id: id })) !== text) {
      throw stale(path, `${id} was edited since`);
    }
  }
}

/** The fix's edits that are not in the pages yet. */
export async function editsToMake(
  saved: SavedFix,
  open: (path: string) => Promise<StoredPage>,
): Promise<Fix> {
  const edits: Edit[] = [];
  for (const { op, path, block_id: id, original, content } of saved.edits) {
    const page = await open(path);
    const named = blockOf(page, id);
    if (op === "replace" && named?.text === content) continue;
    // Blocks may have come or gone above it, on a page that the review only followed a link from.
    const [block, ...twins] =
      named?.text === original ? [named] : page.blocks.filter(({ text }) => text === original);
    if (!block || twins.length > 0) {
      throw stale(path, named ? `${id} was edited since` : `the page doesn't have ${id}`);
    }
    edits.push({ op, page, block, content: op === "remove" ? "" : (content ?? "") });
  }
  return edits.filter((edit) => !isAlreadyAdded(edit));
}
