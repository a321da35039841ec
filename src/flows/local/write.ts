// How the command line changes files, for `docmend review` and `docmend apply`.
import { encode } from "../../document/encoding.js";
import { count } from "../../document/wording.js";
import type { Block, Page } from "../../document/page.js";
import { assemble } from "../../fixes/assemble.js";
import type { Edit, Fix, FixSet } from "../../fixes/fix.js";
import { createGuard } from "../../fixes/guards/guard.js";
import { draftsLeft } from "../../report/labels.js";
import { oneLine } from "../../report/prose.js";
import { showFinding, type Display } from "../../report/terminal.js";
import { Repository } from "../../repository/repository.js";
import { reviewablePage } from "../../review/pages.js";
import { fixesOf, type Finding } from "../../review/result.js";
import type { LocalRun, Terminal } from "./ports.js";

const ANSWERS = { y: "yes", n: "no", a: "all", q: "quit" };

export type Writer = Pick<LocalRun, "setup" | "disk" | "terminal" | "project">;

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

/** After fixes were taken in bulk. `left` holds the set of each fix that was not. */
export function sayWhatIsLeft(terminal: Terminal, left: readonly FixSet[], wayToDrafts: string): void {
  const drafts = left.filter((set) => set === "drafts").length;
  if (drafts > 0) terminal.say(draftsLeft(drafts, wayToDrafts));
  if (left.includes("translations")) {
    terminal.say("The fixes for translations are left. Add --translations to take those too.");
  }
}

/**
 * With `--staged`, the fixes were made for the pages in git's index, and go into the files on the disk. Each that an
 * unstaged edit is in the way of is left out, and named. The index is left alone: only its owner knows what belongs
 * in the commit.
 */
export async function writeStagedFixes(
  run: Writer,
  onDisk: Repository,
  fixes: readonly Fix[],
): Promise<void> {
  const { setup, project, terminal } = run;
  const moved = await Promise.all(fixes.map((fix) => Promise.all(fix.map((edit) => movedTo(onDisk, edit)))));
  const whole = moved.filter((fix) => fix.every((edit) => edit !== null));
  const rulings = await createGuard(onDisk, setup.config, setup.filter.isPage)(whole);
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

/** Asks about each fix in turn. Quitting keeps what was accepted so far. */
export async function choose(
  terminal: Terminal,
  findings: readonly Finding[],
  display: Display,
): Promise<{ accepted: Set<Fix>; shown: Set<Finding> }> {
  const offers = fixesOf(findings);
  const [accepted, shown] = [new Set<Fix>(), new Set<Finding>()];
  let answer = "";
  for (const [n, fix] of offers.entries()) {
    if (answer !== "all") {
      for (const finding of findings.filter((one) => one.fix === fix)) {
        terminal.say(`\n${showFinding(finding, display)}`);
        shown.add(finding);
      }
      const question = `(${n + 1}/${offers.length}) Apply? [y]es, [n]o, [a]ll the rest, [q]uit: `;
      answer = await askOnce(terminal, question);
    }
    if (answer === "quit") break;
    if (answer !== "no") accepted.add(fix);
  }
  if (offers.length > 0) terminal.say("");
  return { accepted, shown };
}

async function askOnce(terminal: Terminal, question: string): Promise<string> {
  const typed = ((await terminal.ask(question)) ?? "q").trim().toLowerCase();
  const answer = Object.entries(ANSWERS).find((spellings) => spellings.includes(typed));
  return answer?.[1] ?? askOnce(terminal, question);
}
