import { MARKDOWN } from "../config/pages.js";
import type { Config } from "../config/schema.js";
import { linksOf } from "../document/inline.js";
import type { Page } from "../document/page.js";
import { pagesLinkingTo } from "../repository/inbound.js";
import type { ChangedFile } from "../repository/ports.js";
import type { Repository } from "../repository/repository.js";
import { treeOf } from "../repository/tree.js";
import { brokenLink, pageChange, type Effects } from "./breakage.js";
import type { CheckNote } from "./note.js";

export interface Comparison {
  head: Repository;
  /** The merge base. */
  base: Repository;
  changes: readonly ChangedFile[];
  isPage: (path: string) => boolean;
}

const oldPathOf = ({ path, previousPath, status }: ChangedFile): string =>
  status === "renamed" ? (previousPath ?? path) : path;
export const isAdded = ({ status }: ChangedFile): boolean => status === "added" || status === "copied";

/**
 * Links that worked at `base` and that the changes break, by page. A fault that the checker finds too has the
 * same line and description here, with a better-informed suggestion and fix. `searched` counts the pages.
 */
export async function brokenByChange(
  { head, base, changes, isPage }: Comparison,
  checks: Config["checks"],
): Promise<{ notes: Map<string, CheckNote[]>; searched: number }> {
  const nothing = { notes: new Map<string, CheckNote[]>(), searched: 0 };
  if (!checks.links && !checks.anchors) return nothing;
  const moved = new Map<string, string | null>();
  for (const change of changes) {
    if (change.status === "removed") moved.set(change.path, null);
    else if (change.status === "renamed") moved.set(oldPathOf(change), change.path);
  }

  const versions = changes
    .filter((change) => !isAdded(change) && change.status !== "removed")
    .filter(({ path }) => MARKDOWN.test(path) && isPage(path))
    .map(async (change) => {
      const [before, after] = await Promise.all([
        base.page(oldPathOf(change)),
        // A changed page that can't be read is named as skipped.
        head.open(change.path).catch(() => null),
      ]);
      return before && after ? [{ before, after }] : [];
    });
  const edited = (await Promise.all(versions)).flat();
  const pages = new Map(edited.map(({ before, after }) => [before.path, pageChange(before, after)]));
  const files = checks.links ? [...moved.keys()] : [];
  const fragments = checks.anchors ? [...pages.values()].flatMap(({ lost }) => [...lost.keys()]) : [];
  const paths = files.length + fragments.length > 0 && (await head.list());
  if (!paths) return nothing;

  const arrived = new Set(
    changes.filter((change) => isAdded(change) || change.status === "renamed").map(({ path }) => path),
  );
  const before = treeOf([...paths.filter((path) => !arrived.has(path)), ...moved.keys()]);
  const effects = { before, after: treeOf(paths), moved, pages };
  const changed = new Set(changes.map(({ path }) => path));
  const others = paths.filter((path) => !changed.has(path) && isPage(path));
  const linking = await pagesLinkingTo(head, others, { files, fragments });

  const isOn = ({ metric }: CheckNote): boolean => (metric === "check:links" ? checks.links : checks.anchors);
  const found = [...edited, ...linking.map((page) => ({ before: page, after: page }))]
    .map(({ before, after }) => [after.path, notesOn(before, after, effects).filter(isOn)] as const)
    .filter(([, notes]) => notes.length > 0);
  return { notes: new Map(found), searched: edited.length + others.length };
}

function notesOn(before: Page, after: Page, effects: Effects): CheckNote[] {
  const known = before === after ? null : new Set(before.blocks.flatMap(linksOf).map(({ url }) => url));
  return after.blocks.flatMap((block) =>
    linksOf(block).flatMap((link) => {
      const fault = (known?.has(link.url) ?? true) && brokenLink(link, [before.path, after.path], effects);
      return fault ? { blockId: block.id, line: link.line, ...fault } : [];
    }),
  );
}
