// `--write` with `--staged`. The fixes were made for the pages in git's index, and go into the files on the disk,
// which may hold further edits. The index is left alone: only its owner knows what belongs in the commit.
import type { Block, Page } from "../../document/page.js";
import type { Edit, Fix } from "../../fixes/fix.js";
import { createGuard } from "../../fixes/guards/guard.js";
import { oneLine } from "../../report/prose.js";
import type { Repository } from "../../repository/repository.js";
import { reviewablePage } from "../../review/pages.js";
import { writeFixes } from "./apply.js";
import type { LocalRun } from "./prepare.js";

/** Leaves out, and names, each fix that an unstaged edit is in the way of. */
export async function writeStagedFixes(
  run: LocalRun,
  onDisk: Repository,
  fixes: readonly Fix[],
): Promise<void> {
  const { setup, project, terminal } = run;
  const moved = await Promise.all(fixes.map((fix) => Promise.all(fix.map((edit) => movedTo(onDisk, edit)))));
  const whole = moved.filter((fix) => fix.every((edit) => edit !== null));
  const rulings = await createGuard(onDisk, setup.config, (path) => setup.filter.isPage(path))(whole);
  const passed = new Set<unknown>(whole.filter((_, n) => rulings[n]?.why === null));
  for (const { page, block } of fixes.flatMap((fix, n) => (passed.has(moved[n]) ? [] : fix.slice(0, 1)))) {
    const place = `${project.shown(page.path)}:${block.startLine}`;
    terminal.say(oneLine(`The fix for ${place} was not written, as the file on the disk differs there.`));
  }
  await writeFixes(run, [...new Set(rulings.flatMap(({ fix, why }) => (why === null ? [fix] : [])))]);
  if (passed.size > 0) terminal.say("The fixes are not staged. Stage them with git add.");
}

/** The same edit, of the same block on the disk. Of blocks with one text, the second is still the second. */
async function movedTo(onDisk: Repository, edit: Edit): Promise<Edit | null> {
  const twinsOn = ({ blocks }: Page): Block[] => blocks.filter(({ text }) => text === edit.block.text);
  const page = await reviewablePage(onDisk, edit.page.path);
  const [staged, now] = [twinsOn(edit.page), page ? twinsOn(page) : []];
  const block = now[staged.findIndex(({ id }) => id === edit.block.id)];
  return page && block && now.length === staged.length ? { ...edit, page, block } : null;
}
