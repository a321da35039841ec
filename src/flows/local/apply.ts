// `docmend apply`, and the writing of fixes into files, which `docmend review` shares.
import { posix } from "node:path";
import { MARKDOWN } from "../../config/pages.js";
import { readable, SetupError } from "../../config/parse.js";
import { decodePlain, encode } from "../../document/encoding.js";
import { cached, count } from "../../document/groups.js";
import { openPage, type StoredPage } from "../../document/index-page.js";
import { assemble } from "../../fixes/assemble.js";
import type { Fix, SetFlags } from "../../fixes/fix.js";
import { createGuard } from "../../fixes/guards/guard.js";
import { readReport, type SavedFix } from "../../report/json.js";
import { draftsLeft } from "../../report/labels.js";
import { editsToMake, pickFixes, requireUnchanged, savedFixes } from "../../report/saved-fixes.js";
import type { Setup } from "../../review/setup.js";
import type { LocalRun } from "./prepare.js";

export const TRANSLATIONS_LEFT = "The fixes for translations are left. Add --translations to take those too.";

export type ApplyFlags = SetFlags & { only?: string[] };
type Writer = Pick<LocalRun, "disk" | "terminal" | "project">;

/** Throws `SetupError`, with no file changed, unless every chosen fix can go in. */
export async function applyReport(run: Writer, setup: Setup, name: string, flags: ApplyFlags): Promise<void> {
  const { disk, project } = run;
  const bytes = await disk.read(name);
  const text = readable(name, () => decodePlain(bytes));
  const report = readReport(name, text);
  const all = savedFixes(report);
  const chosen = pickFixes(all, flags.only, flags);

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
  const guard = createGuard(project.repository, setup.config, (path) => setup.filter.isPage(path));
  const rulings = await guard([...due.keys()]);
  for (const [n, [fix, { path, block_id: id }]] of [...due].entries()) {
    const isWhole = rulings[n]?.fix === fix;
    const why = rulings[n]?.why ?? (isWhole ? null : "needs edits that the report doesn't hold");
    const wayOut = "Nothing was changed. Leave it out with --only.";
    if (why) throw new SetupError(`${path}: the patch for ${id} ${why}. ${wayOut}`);
  }
  await writeFixes(run, [...due.keys()]);
  const left = flags.only
    ? 0
    : all.filter((one) => one.kind !== "translation" && !chosen.includes(one)).length;
  if (left > 0) run.terminal.say(draftsLeft(left, "Run this again with --drafts, or name one with --only."));
  if (!flags.only && left < all.length - chosen.length) run.terminal.say(TRANSLATIONS_LEFT);
}

/** Writes the fixes into their files, each in its own encoding, and says so. */
export async function writeFixes({ disk, terminal, project }: Writer, fixes: readonly Fix[]): Promise<void> {
  const files = assemble(fixes).map(({ before, after }) => ({
    path: project.shown(before.path),
    before: encode(before.source, before.encoding),
    after: encode(after.source, after.encoding),
  }));
  await disk.replace(files);
  const wrote = `Wrote ${count(fixes.length, "fix", "fixes")} to ${count(files.length, "file")}.`;
  terminal.say(fixes.length > 0 ? wrote : "No file was changed.");
}
