// Every fix passes here before it is shown, and again before it is applied. Any subset of those that pass can be
// assembled, runs nothing new on the site, and adds no finding on any page.
//
//   1. By itself, each fix must keep its page's structure (`structure.ts`) and add nothing that runs (`content.ts`).
//   2. A fix that renames or removes a heading gains the edits that mend the links to it (`trial.ts`).
//   3. Fixes that touch one block are joined (`../join.ts`).
//   4. The checks run on the pages as the fixes would leave them (`trial.ts`).
import { quoted } from "../../checks/note.js";
import type { Config } from "../../config/schema.js";
import { cachedWeakly } from "../../document/calls.js";
import { count, firstFew } from "../../document/wording.js";
import { protectedBlocks } from "../../document/ignore.js";
import type { Repository } from "../../repository/repository.js";
import { markupOf } from "../../sites/pages.js";
import { editOn, placeOf, type Fix } from "../fix.js";
import { joinFixes } from "../join.js";
import { anchorFault, mayBreakLinks } from "./anchors.js";
import { contentFault } from "./content.js";
import { clashFinder, structureFault } from "./structure.js";
import { Trial, type AddedFinding } from "./trial.js";

const MAX_LISTED = 8;

export interface Ruling {
  /** With the links that follow it. Fixes that were joined have the very same one. */
  fix: Fix;
  /** Null when it passes. Otherwise it completes "The fix …". */
  why: string | null;
  /** It is sound in itself, but links that code can't mend depend on it. Asking its author again would not help. */
  withheld?: boolean;
}

/**
 * Gives a ruling for each fix, in their order. Step 4 reads other pages, so it is skipped for the fixes in `tried`:
 * those that a check has made, or that have passed it before.
 */
export type Guard = (fixes: readonly Fix[], tried?: ReadonlySet<Fix>) => Promise<Ruling[]>;

export function createGuard(
  repository: Repository,
  config: Config,
  isPage: (path: string) => boolean,
): Guard {
  const trial = new Trial(repository, config, isPage);

  const ownFault = cachedWeakly(async (fix: Fix): Promise<string | null> => {
    if (fix.some(({ page, block }) => protectedBlocks(page).has(block.id))) return "changes an ignored block";
    const fault = structureFault(fix);
    if (fault !== null || contentFault(fix, () => false) === null) return fault;
    // Finding a page's site takes reads, so it is put off until its rules could matter.
    const plain = new Set<string>();
    for (const { page } of fix) {
      if (!(await markupOf(repository, config, page.path)).braces) plain.add(page.path);
    }
    return contentFault(fix, (page) => plain.has(page.path));
  });

  return async (fixes, tried = new Set()) => {
    const faults = await Promise.all(fixes.map(ownFault));
    const others = fixes.filter((_, n) => faults[n] === null);
    const rulings = await Promise.all(
      fixes.map(async (fix, n): Promise<Ruling> => {
        const why = faults[n] ?? null;
        return { fix: why === null && mayBreakLinks(fix) ? await trial.withLinks(fix, others) : fix, why };
      }),
    );
    const passing = (): Ruling[] => rulings.filter(({ why }) => why === null);
    const refuse = (fix: Fix, refusal: Omit<Ruling, "fix">): void => {
      for (const ruling of rulings) if (ruling.fix === fix) Object.assign(ruling, refusal);
    };

    const sound = passing();
    const joined = joinFixes(sound.map(({ fix }) => fix));
    for (const [n, ruling] of sound.entries()) {
      if (joined[n]) ruling.fix = joined[n];
      else ruling.why = "changes words that another fix changes in another way";
    }

    const clashOf = clashFinder();
    const onTrial: Fix[] = [];
    for (const fix of new Set(passing().map((ruling) => ruling.fix))) {
      const needsTrial = !tried.has(fix) || mayBreakLinks(fix);
      const fault = await ownFault(fix);
      const refusal = fault === null && needsTrial ? await tryAlone(trial, fix) : null;
      const why = refusal?.why ?? fault ?? anchorFault(fix) ?? clashOf(fix);
      if (why !== null) refuse(fix, { ...refusal, why });
      else if (needsTrial) onTrial.push(fix);
    }

    // Two fixes may add a finding only together, as when they give two headings the same title.
    while (onTrial.length > 1) {
      const added = await trial.findingsAddedBy(onTrial);
      if (added.length === 0) break;
      const holder = onTrial.findLastIndex((fix) => added.some((finding) => editOn(fix, finding)));
      for (const fix of onTrial.splice(holder, 1)) refuse(fix, refusalFor(fix, added));
    }
    return rulings;
  };
}

async function tryAlone(trial: Trial, fix: Fix): Promise<Omit<Ruling, "fix"> | null> {
  const unknown = await trial.unknownTarget(fix);
  if (unknown) return { why: `links to ${quoted(unknown)}, which is not known to exist` };
  const added = await trial.findingsAddedBy([fix]);
  return added.length > 0 ? refusalFor(fix, added) : null;
}

function refusalFor(fix: Fix, added: readonly AddedFinding[]): Omit<Ruling, "fix"> {
  const edited = new Set(fix.map(placeOf));
  const broken = added.filter((finding) => finding.wasWorking || !edited.has(placeOf(finding)));
  if (broken.length === 0) return { why: `adds a fault: ${added[0]?.description.replace(/\.$/, "") ?? ""}` };
  const lines = [...new Set(broken.map(({ page, line }) => quoted(`${page.path}:${line}`)))];
  return {
    why: `would break ${count(broken.length, "link")}, which would have to change with it: ${firstFew(lines, MAX_LISTED)}`,
    withheld: true,
  };
}
