// Finds the links, on any page, that worked until a change moved a file or renamed a heading. Such a link is broken
// whatever the site's rules lack, so no other link is asked.
import { MARKDOWN } from "../../config/pages.js";
import type { Config } from "../../config/schema.js";
import { wholeUrl } from "../../document/inline.js";
import type { ChangedFile } from "../../repository/ports.js";
import type { Repository } from "../../repository/repository.js";
import type { Snapshot } from "../../sites/sites.js";
import { nameOf } from "../../repository/tree.js";
import { brokenLinks, lostNames, routesOf, type Effects, type Versions } from "./breakage.js";
import { viewOf } from "../../sites/view.js";
import { ignoredBy } from "./followed.js";
import type { CheckNote } from "../note.js";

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

/** On any site. */
const checksLinks = ({ checks, sites }: Config): boolean =>
  ["links", "anchors"].some((name) => checks[name] !== false || sites.some((site) => site.checks?.[name]));

type Broken = { notes: Map<string, CheckNote[]>; searched: number };
const nothing = (): Broken => ({ notes: new Map(), searched: 0 });

/**
 * Links that worked at `base` and that the changes break, by page. A fault that the checker finds too has the
 * same line and description here, with a better-informed suggestion and fix. `searched` counts the pages.
 */
export async function brokenByChange(comparison: Comparison, config: Config): Promise<Broken> {
  const { head, base, changes, isPage } = comparison;
  const moved = movesIn(changes);
  const kept = changes.filter((change) => !isAdded(change) && change.status !== "removed");
  const pages = kept.filter(({ path }) => MARKDOWN.test(path) && isPage(path));
  if (!checksLinks(config) || moved.size + pages.length === 0) return nothing();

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
    viewOf(undone(comparison), config),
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
  search: { repository: Repository; config: Config; isOther: (path: string) => boolean },
): Promise<Broken> {
  const { repository, config, isOther } = search;
  const lost = await Promise.all(edited.map((versions) => lostNames(effects, versions)));
  const gone = [...effects.moved].map(async ([path, to]) => {
    const page = to === null && MARKDOWN.test(path) ? await effects.before.page(path) : null;
    return [path, ...(page ? await routesOf(effects.before, page) : [])].map(nameOf);
  });
  const names = [
    ...(await Promise.all(gone)).flat(),
    ...lost.flatMap(({ routes, ids }) => [...routes, ...ids]),
  ];
  if (names.length === 0 || !checksLinks(config) || !effects.after.sites.listed) return nothing();

  const others = effects.after.sites.tree.paths.filter(isOther);
  const spells = spelling(names);
  const linking = await repository.pagesWith(others, spells);
  const isIgnored = ignoredBy(config.ignore_links);
  const found = [...edited, ...linking.map((page) => ({ before: page, after: page }))].map(
    async (versions, n) => {
      // Every relative link of a page that moves may break.
      const hasMoved = versions.before.path !== versions.after.path || Boolean(lost[n]?.routes.length);
      const notes = await brokenLinks(
        effects,
        versions,
        (link) => !isIgnored(link) && (hasMoved || spells(wholeUrl(link))),
      );
      const switches = { ...config.checks, ...effects.after.sites.switchesOn(versions.after.path) };
      return [
        versions.after.path,
        notes.filter(({ metric }) => switches[metric.replace("check:", "")] !== false),
      ] as const;
    },
  );
  const notes = (await Promise.all(found)).filter(([, all]) => all.length > 0);
  return { notes: new Map(notes), searched: edited.length + others.length };
}

function movesIn(changes: readonly ChangedFile[]): Effects["moved"] {
  const gone = changes.filter(({ status }) => status === "removed" || status === "renamed");
  return new Map(gone.map((change) => [oldPathOf(change), change.status === "removed" ? null : change.path]));
}

/** The repository before the changes. Only the files that they touch are read from `base`. */
export function undone({ head, base, changes }: Comparison): Snapshot {
  const arrived = new Set(
    changes.filter((change) => isAdded(change) || change.status === "renamed").map(({ path }) => path),
  );
  const touched = new Set(changes.filter((change) => !isAdded(change)).map(oldPathOf));
  const holder = (path: string): Repository => (touched.has(path) ? base : head);
  return {
    list: async () =>
      (await head.list())?.filter((path) => !arrived.has(path)).concat([...movesIn(changes).keys()]) ?? null,
    text: (path) => holder(path).text(path),
    page: (path) => holder(path).page(path),
  };
}

/** Makes a test for text that may link to one of these files, routes or fragments. A link must spell what it names. */
function spelling(names: readonly string[]): (text: string) => boolean {
  const pattern = new RegExp([...new Set(names.map(neverEscaped))].join("|"), "i");
  return (text) => pattern.test(text);
}

/** The longest part of a name that every link writes as it is. */
function neverEscaped(name: string): string {
  return name.split(/[^a-z\d-]/i).reduce((longest, part) => (part.length > longest.length ? part : longest));
}
