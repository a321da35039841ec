import { posix } from "node:path";
import { MARKDOWN } from "../../config/pages.js";
import { readable, SetupError } from "../../config/parse.js";
import { decodePlain } from "../../document/encoding.js";
import { cached } from "../../document/groups.js";
import { openPage, type StoredPage } from "../../document/index-page.js";
import type { Fix } from "../../fixes/fix.js";
import type { Guard } from "../../fixes/guards/guard.js";
import { readReport, type SavedFix } from "../../report/json.js";
import { editsToMake, pickFixes, requireUnchanged, savedFixes } from "../../report/saved-fixes.js";
import type { Disk, Project, Terminal } from "./ports.js";
import { writeFixes } from "./write.js";

interface ApplyRun {
  disk: Disk;
  terminal: Terminal;
  project: Project;
  /** Whether `include` lists a path. */
  included: (path: string) => boolean;
  guard: Guard;
}

/** `docmend apply`. Throws `SetupError`, with no file changed, unless every chosen fix can go in. */
export async function applyReport(
  run: ApplyRun,
  name: string,
  only: readonly string[] | undefined,
): Promise<void> {
  const { disk, project, included, guard } = run;
  const bytes = await disk.read(name);
  const report = readReport(
    name,
    readable(name, () => decodePlain(bytes)),
  );
  const all = savedFixes(report);
  const chosen = pickFixes(all, only);

  const open = cached(async (path: string): Promise<StoredPage> => {
    const stored = await disk.readInside(path);
    // A report may come from someone else's run, and must not reach a script or a workflow.
    if (!MARKDOWN.test(path) && !included(project.fromRoot(path))) {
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
  const rulings = await guard([...due.keys()]);
  for (const [n, [fix, { path, block_id: id }]] of [...due].entries()) {
    const why =
      rulings[n]?.why ?? (rulings[n]?.fix === fix ? null : "needs edits that the report doesn't hold");
    if (why)
      throw new SetupError(
        `${path}: the patch for ${id} ${why}. Nothing was changed. Leave it out with --only.`,
      );
  }
  await writeFixes(run, [...due.keys()]);
}
