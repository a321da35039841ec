// `docmend apply`: puts the fixes of a saved report back on the pages, and writes them.
import { posix } from "node:path";
import { MARKDOWN } from "../../config/pages.js";
import { readable, SetupError } from "../../config/parse.js";
import { digest } from "../../document/digest.js";
import { decodePlain } from "../../document/encoding.js";
import { cached } from "../../document/calls.js";
import { blockOf, openPage, type StoredPage } from "../../document/index-page.js";
import type { Page } from "../../document/page.js";
import {
  isAlreadyAdded,
  isTaken,
  setOf,
  type Edit,
  type Fix,
  type FixSet,
  type SetFlags,
} from "../../fixes/fix.js";
import { createGuard } from "../../fixes/guards/guard.js";
import { readReport, type SavedFix, type SavedPage, type SavedReport } from "../../report/json.js";
import { sayWhatIsLeft, writeFixes, type Writer } from "./write.js";

export type ApplyFlags = SetFlags & { only?: string[] };

/** Throws `SetupError`, with no file changed, unless every chosen fix can go in. */
export async function applyReport(run: Writer, name: string, flags: ApplyFlags): Promise<void> {
  const { setup, disk, project, terminal } = run;
  const bytes = await disk.read(name);
  const text = readable(name, () => decodePlain(bytes));
  const report = readReport(name, text);
  const all = savedFixes(report);
  const chosen = flags.only
    ? fixesNamed(all, flags.only)
    : all.filter((fix) => isTaken(setOfSaved(fix), flags));

  const open = cached(async (path: string): Promise<StoredPage> => {
    const stored = await disk.readInside(path);
    // A report may come from someone else's run, and must not reach a script or a workflow.
    if (!MARKDOWN.test(path) && !setup.filter.included(project.fromRoot(path))) {
      throw new SetupError(`${path} is not Markdown, and \`include\` doesn't list it. Nothing was changed.`);
    }
    return readable(path, () => openPage(project.fromRoot(path), stored));
  });
  const seen = new Set<string>();
  for (const file of report.files.filter(({ path }) => chosen.some((fix) => fix.path === path))) {
    const path = posix.normalize(file.path);
    if (seen.has(path)) throw new SetupError(`${name} lists ${path} twice. Nothing was changed.`);
    seen.add(path);
    requireUnchanged(file, await open(path), all);
  }

  const due = new Map<Fix, SavedFix>();
  for (const saved of chosen) {
    const fix = await editsToMake(saved, (path) => open(posix.normalize(path)));
    if (fix.length > 0) due.set(fix, saved);
  }
  if (chosen.length > 0 && due.size === 0) {
    throw new SetupError(
      "The report no longer matches the files: these patches are already in them. Nothing was changed.",
    );
  }
  const guard = createGuard(project.repository, setup.config, setup.filter.isPage);
  const rulings = await guard([...due.keys()]);
  for (const [n, [fix, { path, block_id: id }]] of [...due].entries()) {
    const isWhole = rulings[n]?.fix === fix;
    const why = rulings[n]?.why ?? (isWhole ? null : "needs edits that the report doesn't hold");
    const wayOut = "Nothing was changed. Leave it out with --only.";
    if (why) throw new SetupError(`${path}: the patch for ${id} ${why}. ${wayOut}`);
  }
  await writeFixes(run, [...due.keys()]);
  const left = flags.only ? [] : all.filter((fix) => !chosen.includes(fix)).map(setOfSaved);
  sayWhatIsLeft(terminal, left, "Run this again with --drafts, or name one with --only.");
}

const nameOf = ({ path, block_id: id }: { path: string; block_id: string }): string => `${path}:${id}`;

const setOfSaved = ({ kind, edits }: SavedFix): FixSet =>
  kind === "translation" ? "translations" : setOf(edits);

/** A patch is a fix of one edit. */
function savedFixes({ files, fixes }: SavedReport): SavedFix[] {
  const patches = files.flatMap(({ path, patches, diff }) =>
    Object.entries(patches).map(([id, content]) => {
      const original = diff.find((entry) => entry.block_id === id)?.original ?? "";
      const edit = { op: "replace" as const, path, block_id: id, original, content };
      return { path, block_id: id, edits: [edit] };
    }),
  );
  return [...patches, ...fixes];
}

/** Those that `--only` names, each by any block that it edits. */
function fixesNamed(fixes: readonly SavedFix[], only: readonly string[]): SavedFix[] {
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
function requireUnchanged({ path, diff }: SavedPage, page: Page, all: SavedFix[]): void {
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
async function editsToMake(saved: SavedFix, open: (path: string) => Promise<StoredPage>): Promise<Fix> {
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
