// The built-in checks: reviewers that need no model. Each is one value in `CHECKS`, and its name is both its
// switch in the configuration and its metric in reports. For a page that holds
//
//     See [the guide](gide.md).
//
// the checker gives one note: the metric `check:links`, "The linked file `gide.md` does not exist.", and a fix
// that turns `gide.md` into `guide.md`. To add a check, write a `Check` (note.ts) and list it here.
import { schemaWith, type Config } from "../config/schema.js";
import { cached } from "../document/calls.js";
import type { Block, Page } from "../document/page.js";
import type { Snapshot } from "../sites/sites.js";
import { viewOf, type View } from "../sites/view.js";
import { fences } from "./fences.js";
import { anchors, links } from "./links/links.js";
import { metricOf, type Check, type CheckNote } from "./note.js";
import { code, data } from "./samples/samples.js";

export const CHECKS: readonly Check[] = [anchors, links, fences, data, code];

/** What a configuration file may hold, with a switch for each check. */
export const fileSchema = schemaWith(CHECKS);

/** Undefined for the metric of a model. */
export const checkOf = (metric: string): Check | undefined => CHECKS.find((one) => metricOf(one) === metric);

/** Runs the enabled checks on some blocks of a page. The notes are in the order of the page. */
export type Checker = (page: Page, blockIds: ReadonlySet<string>) => Promise<CheckNote[]>;

export function createChecker(source: Snapshot, config: Config): Checker {
  return checkerIn(
    cached(() => viewOf(source, config)),
    config,
  );
}

/** The view is not asked for until a link needs it. */
export function checkerIn(view: () => Promise<View>, config: Config, withDoubtful = false): Checker {
  return async (page, blockIds) => {
    const blocks = page.blocks.filter(({ id }) => blockIds.has(id));
    const switches = {
      ...config.checks,
      ...(config.sites.length > 0 && (await view()).sites.switchesOn(page.path)),
    };
    const notes = CHECKS.filter(({ name }) => switches[name] !== false).map(async (check) =>
      (await check.run(page, blocks, { config, view, withDoubtful })).map((fault) => ({
        metric: metricOf(check),
        ...fault,
      })),
    );
    const column = ({ fix }: CheckNote): number => fix?.column ?? 0;
    return (await Promise.all(notes)).flat().sort((a, b) => a.line - b.line || column(a) - column(b));
  };
}

/** Looks in a block's new text for the kinds of fault that it had, where a check needs no other block for that. */
export function recheck(block: Block, had: readonly CheckNote[]): CheckNote[] {
  return [...new Set(had.map(({ metric }) => metric))].flatMap((metric) =>
    (checkOf(metric)?.rerun?.(block) ?? []).map((fault) => ({ metric, ...fault })),
  );
}
