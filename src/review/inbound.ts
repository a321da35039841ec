import pLimit from "p-limit";
import { brokenLink, pageChange, type PageChange, type Upheaval } from "../checks/breakage.js";
import type { CheckNote } from "../checks/note.js";
import { treeOf } from "../checks/tree.js";
import { MARKDOWN } from "../config/pages.js";
import type { Config } from "../config/schema.js";
import type { StoredPage } from "../document/index-page.js";
import { linksOf } from "../document/inline.js";
import type { Page } from "../document/page.js";
import type { Files } from "./ports.js";
import { peekAtPage } from "./site.js";

interface Change {
  path: string;
  previousPath?: string;
  status: string;
}

interface Input {
  head: Files;
  base: Files;
  changes: readonly Change[];
  isPage: (path: string) => boolean;
  config: Config;
}

export interface Inbound {
  pages: { page: StoredPage; notes: CheckNote[] }[];
  /** Pages searched, of those that could hold such a link. Both are 0 when no link can have broken. */
  read: number;
  candidates: number;
}

// On GitHub each read is a request.
const MAX_COMPARED = 100;
const MAX_OTHERS = 50;
const READS_AT_ONCE = 8;
const INDEX = /(?:^|\/)(?:readme|_?index|summary|_sidebar|toc)\.\w+$/i;

const oldPathOf = ({ path, previousPath, status }: Change): string =>
  status === "renamed" ? (previousPath ?? path) : path;
const isNew = ({ status }: Change): boolean => status === "added" || status === "copied";

/**
 * Links that worked at `base` and that the changes break. A fault that the checker finds too has the
 * same line and description here, with a better-informed suggestion and fix.
 */
export async function brokenByChange({ head, base, changes, isPage, config }: Input): Promise<Inbound> {
  if (!config.checks.links && !config.checks.anchors) return { pages: [], read: 0, candidates: 0 };
  const limit = pLimit(READS_AT_ONCE);
  const moved = new Map<string, string | null>();
  for (const change of changes) {
    if (change.status === "removed") moved.set(change.path, null);
    else if (change.status === "renamed") moved.set(oldPathOf(change), change.path);
  }

  const edited = changes.filter(
    (change) =>
      !isNew(change) && change.status !== "removed" && MARKDOWN.test(change.path) && isPage(change.path),
  );
  const versions = await limit.map(edited.slice(0, MAX_COMPARED), async (change) => {
    const [before, after] = await Promise.all([
      peekAtPage(base, oldPathOf(change)),
      peekAtPage(head, change.path),
    ]);
    return before && after ? [{ before, after }] : [];
  });
  const compared = versions.flat();
  const pages = new Map<string, PageChange>(
    compared.map(({ before, after }) => [before.path, pageChange(before, after)]),
  );
  const shaken = [
    ...(config.checks.links ? moved.keys() : []),
    ...[...pages].flatMap(([path, { lost }]) => (config.checks.anchors && lost.size > 0 ? path : [])),
  ];
  if (shaken.length === 0) {
    const cut = edited.length > MAX_COMPARED;
    return { pages: [], read: cut ? compared.length : 0, candidates: cut ? edited.length : 0 };
  }

  const listed = await head.list().catch(() => null);
  const paths = listed ?? changes.flatMap(({ path, status }) => (status === "removed" ? [] : path));
  const arrived = new Set(
    changes.filter((change) => isNew(change) || change.status === "renamed").map(({ path }) => path),
  );
  const before = treeOf([...paths.filter((path) => !arrived.has(path)), ...moved.keys()]);
  const upheaval = { before, after: treeOf(paths), moved, pages };

  const changed = new Set(changes.map(({ path }) => path));
  const others = paths.filter((path) => !changed.has(path) && isPage(path));
  const unchanged = await limit.map(likeliestFirst(others, shaken).slice(0, MAX_OTHERS), async (path) => {
    const page = await peekAtPage(head, path);
    return page ? [{ before: page, after: page }] : [];
  });
  const searched = [...compared, ...unchanged.flat()];
  const found = searched.map(({ before, after }) => ({
    page: after,
    notes: notesOn(before, after, upheaval).filter(({ metric }) =>
      metric === "check:links" ? config.checks.links : config.checks.anchors,
    ),
  }));
  return {
    pages: found.filter(({ notes }) => notes.length > 0),
    read: searched.length,
    candidates: edited.length + others.length,
  };
}

function notesOn(before: Page, after: Page, upheaval: Upheaval): CheckNote[] {
  const known = before === after ? null : new Set(before.blocks.flatMap(linksOf).map(({ url }) => url));
  return after.blocks.flatMap((block) =>
    linksOf(block).flatMap((link) => {
      const fault = (known?.has(link.url) ?? true) && brokenLink(link, [before.path, after.path], upheaval);
      return fault ? { blockId: block.id, line: link.line, ...fault } : [];
    }),
  );
}

/** Pages link most to their neighbours, and an index to everything below it. */
function likeliestFirst(pages: readonly string[], targets: readonly string[]): string[] {
  const foldersOf = (path: string): string[] =>
    path.split("/").map((_, n, parts) => parts.slice(0, n).join("/"));
  const stepsUp = new Map<string, number>();
  for (const target of targets) {
    foldersOf(target)
      .reverse()
      .forEach((folder, steps) => stepsUp.set(folder, Math.min(steps, stepsUp.get(folder) ?? steps)));
  }
  const rank = (path: string): number => {
    const folders = foldersOf(path).reverse();
    const down = folders.findIndex((folder) => stepsUp.has(folder));
    const up = stepsUp.get(folders[down] ?? "") ?? 0;
    return down === 0 && INDEX.test(path) ? -1 : up + down;
  };
  return pages
    .map((path) => ({ path, rank: rank(path) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ path }) => path);
}
