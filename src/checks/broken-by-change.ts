import { MARKDOWN } from "../config/pages.js";
import type { Config } from "../config/schema.js";
import { wholeUrl } from "../document/inline.js";
import { spelling } from "../repository/inbound.js";
import type { ChangedFile } from "../repository/ports.js";
import type { Repository } from "../repository/repository.js";
import type { Source } from "../sites/sites.js";
import { nameOf } from "../repository/tree.js";
import { brokenLinks, lostNames, routesOf, type Effects, type Versions } from "./links/breakage.js";
import { viewOf } from "../sites/view.js";
import { ignoredBy } from "./links/links.js";
import type { CheckNote } from "./note.js";

export interface Comparison {
  head: Repository;
  /** The merge base. */
  base: Repository;
  changes: readonly ChangedFile[];
  isPage: (path: string) => boolean;
  /** The user asked for this page, so it counts as docs wherever it lies. */
  isNamed?: (path: string) => boolean;
}

const oldPathOf = ({ path, previousPath, status }: ChangedFile): string =>
  status === "renamed" ? (previousPath ?? path) : path;
export const isAdded = ({ status }: ChangedFile): boolean => status === "added" || status === "copied";

type Broken = { notes: Map<string, CheckNote[]>; searched: number };

/**
 * Links that worked at `base` and that the changes break, by page. A fault that the checker finds too has the
 * same line and description here, with a better-informed suggestion and fix. `searched` counts the pages.
 */
export async function brokenByChange(comparison: Comparison, config: Config): Promise<Broken> {
  const { head, base, changes, isPage } = comparison;
  const { links = true, anchors = true } = config.checks;
  const moved = new Map<string, string | null>();
  for (const change of changes) {
    if (change.status === "removed") moved.set(change.path, null);
    else if (change.status === "renamed") moved.set(oldPathOf(change), change.path);
  }
  const kept = changes.filter((change) => !isAdded(change) && change.status !== "removed");
  const pages = kept.filter(({ path }) => MARKDOWN.test(path) && isPage(path));
  if ((!links && !anchors) || moved.size + pages.length === 0) return { notes: new Map(), searched: 0 };

  const versions = pages.map(async (change) => {
    const [before, after] = await Promise.all([
      base.page(oldPathOf(change)),
      // A changed page that can't be read is named as skipped.
      head.open(change.path).catch(() => null),
    ]);
    return before && after ? [{ before, after }] : [];
  });
  const [edited, before, after] = await Promise.all([
    Promise.all(versions),
    viewOf(undone(comparison, moved), config),
    viewOf(head, config),
  ]);
  const changed = new Set(changes.map(({ path }) => path));
  const isOther = (path: string): boolean => !changed.has(path) && isPage(path);
  return brokenBy({ before, after, moved }, edited.flat(), { repository: head, config, isOther });
}

/** Searches the edited pages, and those of the others that spell something which was lost. */
export async function brokenBy(
  effects: Effects,
  edited: readonly Versions[],
  {
    repository,
    config,
    isOther,
  }: { repository: Repository; config: Config; isOther: (path: string) => boolean },
): Promise<Broken> {
  const { links = true, anchors = true } = config.checks;
  const lost = await Promise.all(edited.map((versions) => lostNames(effects, versions)));
  const gone = [...effects.moved].map(async ([path, to]) => {
    const page = to === null && MARKDOWN.test(path) ? await effects.before.page(path) : null;
    return [path, ...(page ? await routesOf(effects.before, page) : [])].map(nameOf);
  });
  const names = [
    ...(links ? [...(await Promise.all(gone)).flat(), ...lost.flatMap(({ routes }) => routes)] : []),
    ...(anchors ? lost.flatMap(({ ids }) => ids) : []),
  ];
  if (names.length === 0 || !effects.after.sites.listed) return { notes: new Map(), searched: 0 };

  const others = effects.after.sites.tree.paths.filter(isOther);
  const spells = spelling(names);
  const linking = await repository.pagesWith(others, spells);
  const isIgnored = ignoredBy(config.ignore_links);
  const isOn = ({ metric }: CheckNote): boolean => (metric === "check:links" ? links : anchors);
  const found = [...edited, ...linking.map((page) => ({ before: page, after: page }))].map(
    async (versions, n) => {
      // Every relative link of a page that moves may break.
      const hasMoved = versions.before.path !== versions.after.path || Boolean(lost[n]?.routes.length);
      const notes = await brokenLinks(
        effects,
        versions,
        (link) => !isIgnored(link) && (hasMoved || spells(wholeUrl(link))),
      );
      return [versions.after.path, notes.filter(isOn)] as const;
    },
  );
  const notes = (await Promise.all(found)).filter(([, all]) => all.length > 0);
  return { notes: new Map(notes), searched: edited.length + others.length };
}

/** The repository before the changes. Only the files that they touch are read from `base`. */
function undone({ head, base, changes }: Comparison, moved: Effects["moved"]): Source {
  const arrived = new Set(
    changes.filter((change) => isAdded(change) || change.status === "renamed").map(({ path }) => path),
  );
  const touched = new Set(changes.filter((change) => !isAdded(change)).map(oldPathOf));
  const holder = (path: string): Repository => (touched.has(path) ? base : head);
  return {
    list: async () =>
      (await head.list())?.filter((path) => !arrived.has(path)).concat([...moved.keys()]) ?? null,
    text: (path) => holder(path).text(path),
    page: (path) => holder(path).page(path),
  };
}
