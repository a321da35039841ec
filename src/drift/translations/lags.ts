// To a translation, its source page is the code. A change to the source is followed block by block, so the old text
// is known exactly. How far behind a translation already was is never guessed.
//
//   docs/a.md      -`strict` is `false`.  +`strict` is `true`.
//   docs/zh/a.md   `strict` 为 `false`。    lags, unless the same change edits this block
import { isAdded, undone, type Comparison } from "../../checks/links/broken-by-change.js";
import type { Config } from "../../config/schema.js";
import { align, alignVersions, isPair, wordingOf, type Stretch } from "../../document/align.js";
import { digest } from "../../document/digest.js";
import { reviewable } from "../../document/ignore.js";
import type { StoredPage } from "../../document/index-page.js";
import { PageRefused, type Block, type Page } from "../../document/page.js";
import { Repository } from "../../repository/repository.js";
import { docsAmong } from "../../sites/pages.js";
import { mayBeTranslated, translationsIn, type Translation } from "../../sites/translations.js";
import { carry } from "./carry.js";

/** One edit of the source that a translation lacks. */
export interface Lag {
  /** The source's blocks. `before` is empty for new text, and `after` for text that was removed. */
  before: readonly Block[];
  after: readonly Block[];
  /** The translation of `before`. */
  blocks: readonly Block[];
  /** The first of those, or the block that new text is to follow. */
  block: Block;
  /** That block's new text, where code can write it. */
  carried: string | null;
  /** The first and last line of `blocks`, or else of `block`. */
  lines: [number, number];
  /** What a finding on the block stands and falls with. */
  cause: string;
}

/** A translation that a change leaves behind. */
export interface Lagging extends Translation {
  page: StoredPage;
  lags: Lag[];
  /** What there is to say of the page as a whole. */
  remark?: string;
}

const isEdit = ([a, b]: Stretch): boolean => a.map(wordingOf).join() !== b.map(wordingOf).join();

export async function findLagging(
  comparison: Comparison,
  config: Config,
  isWanted = comparison.isPage,
): Promise<Lagging[]> {
  const { head, base, changes, isPage } = comparison;
  const changed = new Map(changes.filter(({ path }) => isPage(path)).map((one) => [one.path, one]));
  if ([...changed.values()].every(isAdded)) return [];
  const paired = await translationsIn(head, config);
  // A translation that is too large, say, must not make the review incomplete.
  const read = (repository: Repository, path: string): Promise<StoredPage | null> =>
    repository
      .open(path)
      .catch((error: unknown) => (error instanceof PageRefused ? null : repository.miss(path, error)));
  const versionsOf = async (path: string): Promise<[Page, StoredPage] | null> => {
    const change = changed.get(path);
    if (change && isAdded(change)) return null;
    const oldPath = change?.previousPath ?? path;
    const [old, now] = await Promise.all([read(change ? base : head, oldPath), read(head, path)]);
    return old && now && [old, now];
  };

  const edited = paired
    .filter(({ path, source }) => isWanted(path) && changed.has(source))
    .map(async (pair) => {
      const [source, own] = await Promise.all([versionsOf(pair.source), versionsOf(pair.path)]);
      return source && own ? { ...pair, page: own[1], ...lagsOf(source, own) } : [];
    });

  const gone = new Map<string | undefined, string>();
  for (const { path, previousPath, status } of changed.values()) {
    if (status === "removed") gone.set(path, "Its source is gone.");
    if (status === "renamed") gone.set(previousPath, `Its source moved to ${path}.`);
  }
  const orphans = (gone.size > 0 ? await translationsIn(undone(comparison), config) : [])
    .filter(
      ({ path, source }) => isWanted(path) && gone.has(source) && !paired.some((one) => one.path === path),
    )
    .map(async (pair) => {
      const page = await read(head, pair.path);
      return page ? { ...pair, page, lags: [], remark: gone.get(pair.source) } : [];
    });
  const all: Lagging[] = (await Promise.all([...edited, ...orphans])).flat();
  const lagging = all.filter(
    (one) => one.lags.length > 0 || (one.remark && mayBeTranslated(one) && reviewable(one.page).size > 0),
  );
  const paths = lagging.map(({ path }) => path);
  const docs = await docsAmong(head, config, paths);
  return lagging.filter(({ path }) => docs.includes(path));
}

/** Each of the two pages is given as it was before the change, and as it is now. */
function lagsOf(source: [Page, Page], [old, page]: [Page, Page]): Pick<Lagging, "lags" | "remark"> {
  const stretches = align(source[0].blocks, old.blocks);
  const translated = new Map(stretches.filter(isPair).map(([[one], [other]]) => [one, other]));
  const ownChange = alignVersions(old.blocks, page.blocks);
  const open = reviewable(page);
  const lags: Lag[] = [];
  let above: Block | undefined;
  let isUnplaced = false;
  for (const stretch of alignVersions(source[0].blocks, source[1].blocks)) {
    const [before, after] = stretch;
    above = before.at(-1) ?? above;
    if (!isEdit(stretch)) continue;
    const places = (before.length > 0 ? before : [above]).map((block) => translated.get(block));
    isUnplaced ||= places.includes(undefined);
    // The same blocks as they are now, unless the change has brought them along.
    const blocks = places.flatMap((place) => {
      const at = ownChange.findIndex(([blocks]) => blocks[0] === place);
      const [own, next] = [ownChange[at], ownChange[at + 1]];
      if (!place || !own || !isPair(own)) return [];
      const isBroughtAlong = before.length > 0 ? isEdit(own) : next?.[0].length === 0;
      return isBroughtAlong ? [] : own[1].filter(({ id }) => open.has(id));
    });
    const [block] = blocks;
    if (!block || blocks.length < places.length) continue;
    const carried = before[0] && after[0] && isPair(stretch) ? carry(before[0], after[0], block) : null;
    if (carried === block.text) continue;
    const lines: Lag["lines"] = [block.startLine, (blocks.at(-1) ?? block).endLine];
    const last = lags.at(-1)?.block === block ? lags.at(-1) : undefined;
    const cause = digest(
      JSON.stringify([page.path, last?.cause, before.map(wordingOf), after.map(wordingOf)]),
    );
    // New text after an edited block is part of that block's finding.
    if (last) last.cause = cause;
    lags.push({ before, after, blocks: before[0] ? blocks : [], block, carried, lines, cause });
  }
  // With no block to go by, any edit to the translation counts as catching up.
  if (!isUnplaced || old.source !== page.source) return { lags };
  return { lags, remark: "It doesn't line up with its source, so compare the two." };
}
