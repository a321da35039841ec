// Which pages a change gives a run to review, which of their blocks, and what the checks find in those.
import { checkerIn, type Checker } from "../checks/check.js";
import { brokenByChange, isAdded, undone, type Comparison } from "../checks/links/broken-by-change.js";
import { distinctNotes, type CheckNote } from "../checks/note.js";
import type { Config } from "../config/schema.js";
import { changedBlocks, diffBetween, parseDiff, type Diff } from "../document/changes.js";
import { cached } from "../document/calls.js";
import { tally } from "../document/collections.js";
import { ignoreDirectives, reviewable } from "../document/ignore.js";
import { MAX_PAGE_BYTES, TOO_LARGE, type StoredPage } from "../document/index-page.js";
import { usualLineEnd } from "../document/lines.js";
import { PageRefused } from "../document/page.js";
import type { ChangedFile } from "../repository/ports.js";
import type { Repository } from "../repository/repository.js";
import { docsAmong } from "../sites/pages.js";
import { viewOf } from "../sites/view.js";
import { skippedResult, type PageResult } from "./result.js";

const NO_DIFF: Diff = { hunks: [], added: [], removedAfter: [] };
const NONE: ReadonlySet<string> = new Set();
const UNCHANGED = { skipped: null, diff: NO_DIFF, edited: NONE, scope: NONE, beside: NONE, checks: [] };

/** A page that a run has something to say about, with the checks done. */
export interface CheckedPage {
  path: string;
  previousPath?: string;
  /** `none` is a page that only links to what changed, or that only has findings to close. */
  change: "added" | "edited" | "none";
  /** Null when it is gone or skipped. */
  page: StoredPage | null;
  skipped: PageResult | null;
  diff: Diff;
  edited: ReadonlySet<string>;
  /** The blocks under review. */
  scope: ReadonlySet<string>;
  /** Those of them that are only next to a deletion. */
  beside: ReadonlySet<string>;
  checks: readonly CheckNote[];
}

export const isSkipped = (read: StoredPage | PageResult): read is PageResult => "status" in read;

/** Indexes a page, or says why it is skipped. */
export async function readPage(repository: Repository, path: string): Promise<StoredPage | PageResult> {
  const entry = await repository.files.entry(path);
  if (!entry) return skippedResult(path, "It is no longer there.");
  if (entry.kind !== "file") {
    return skippedResult(path, `It is a ${entry.kind === "symlink" ? "symbolic link" : "submodule"}.`, true);
  }
  try {
    if (entry.size > MAX_PAGE_BYTES) throw new PageRefused(TOO_LARGE);
    const page = await repository.open(path);
    if (!page) return skippedResult(path, "It can't be read. Check its permissions.");
    const optedOut = ignoreDirectives(page).some(({ form }) => form === "page");
    return optedOut ? { ...skippedResult(path, "Its front matter says docmend: false.", true), page } : page;
  } catch (error) {
    if (error instanceof PageRefused) return skippedResult(path, `It can't be reviewed: ${error.message}.`);
    throw error;
  }
}

/** Null for a page that is gone or skipped. */
export async function reviewablePage(repository: Repository, path: string): Promise<StoredPage | null> {
  const read = await readPage(repository, path);
  return isSkipped(read) ? null : read;
}

/** Reads pages together, which takes few requests, and gives a way to look them up. */
export async function readPages(
  repository: Repository,
  paths: readonly string[],
): Promise<(path: string) => StoredPage | null> {
  const read = await Promise.all(paths.map((path) => reviewablePage(repository, path)));
  const pages = new Map(read.map((page) => [page?.path, page]));
  return (path) => pages.get(path) ?? null;
}

/** What earlier runs left: the pages that have findings and, if they ran on these very changes, the checks' notes. */
export interface Earlier {
  paths: readonly string[];
  checks?: ReadonlyMap<string, readonly CheckNote[]>;
}

/** Reads and checks the changed pages, those whose links the changes break, and those of earlier runs. */
export async function checkPages(
  comparison: Comparison,
  config: Config,
  check: Checker,
  earlier: Earlier = { paths: [] },
): Promise<{ pages: CheckedPage[]; searched: number }> {
  const { head, changes, isPage, isNamed } = comparison;
  const docsIn = async (paths: readonly string[]): Promise<Set<string>> =>
    new Set([...(await docsAmong(head, config, paths)), ...paths.filter((path) => isNamed?.(path))]);
  const kept = changes.filter(({ path, status }) => status !== "removed" && isPage(path));
  const paths = await docsIn(kept.map(({ path }) => path));
  const files = kept.filter(({ path }) => paths.has(path));
  const [changed, broken] = await Promise.all([
    Promise.all(files.map((file) => changedPage(comparison, file, config))),
    earlier.checks ? { notes: earlier.checks, searched: 0 } : brokenByChange(comparison, config),
  ]);
  const others = [...(await docsIn([...broken.notes.keys()])), ...earlier.paths];

  const viewOfBase = cached(() => viewOf(undone(comparison), config));
  const checkBase = checkerIn(viewOfBase, config, true);
  const pages = (await withUnchanged(changed, others, head)).map(async (one) => {
    if (!one.page) return one;
    const allowed = reviewable(one.page);
    const inbound = broken.notes.get(one.path)?.filter(({ blockId }) => allowed.has(blockId)) ?? [];
    const own = earlier.checks ? [] : await check(one.page, one.scope);
    const mayBeOld = own.length > 0 && one.change === "edited" && config.scope === "changed";
    const old = mayBeOld ? await comparison.base.page(one.previousPath ?? one.path) : null;
    const had = old ? await checkBase(old, counterparts(old, one.page, one.scope)) : [];
    return { ...one, checks: distinctNotes([...inbound, ...lowered(own, had)]) };
  });
  return { pages: await Promise.all(pages), searched: broken.searched };
}

/** The old page's blocks, but for those that still stand outside the scope: copying a fault makes a new one. */
function counterparts(old: StoredPage, page: StoredPage, scope: ReadonlySet<string>): Set<string> {
  const outside = new Set(page.blocks.filter(({ id }) => !scope.has(id)).map(({ text }) => text));
  return new Set(old.blocks.filter(({ text }) => !outside.has(text)).map(({ id }) => id));
}

/** A fault that the base already had is not the author's doing, so it is only `info`. */
function lowered(notes: readonly CheckNote[], had: readonly CheckNote[]): CheckNote[] {
  const left = tally(had.map(({ description }) => description));
  return notes.map((note) => {
    const count = left.get(note.description) ?? 0;
    left.set(note.description, count - 1);
    return count > 0
      ? { ...note, severity: "info", suggestion: `${note.suggestion} It was so before this change.` }
      : note;
  });
}

/** The pages, and those of `paths` that they lack: a finding may stand on a page that the change leaves alone. */
export async function withUnchanged(
  pages: readonly CheckedPage[],
  paths: Iterable<string>,
  head: Repository,
): Promise<CheckedPage[]> {
  const known = new Set(pages.map(({ path }) => path));
  const read = async (path: string): Promise<CheckedPage> => ({
    ...UNCHANGED,
    path,
    change: "none",
    page: await reviewablePage(head, path),
  });
  return [...pages, ...(await Promise.all([...new Set(paths)].filter((path) => !known.has(path)).map(read)))];
}

async function changedPage(
  { head, base, isPage }: Comparison,
  file: ChangedFile,
  config: Config,
): Promise<CheckedPage> {
  const { path, previousPath } = file;
  const read = await readPage(head, path);
  const [page, skipped] = isSkipped(read) ? [read.page, read] : [read, null];
  // What a rename brings in from outside the docs is new to them.
  const change = isAdded(file) || !isPage(previousPath ?? path) ? "added" : "edited";
  const named = { ...UNCHANGED, path, previousPath };
  const unread: CheckedPage = { ...named, change, page: skipped ? null : page, skipped };
  if (!page) return unread;

  // To git, a file whose lines end in CR is one line.
  const patch = usualLineEnd(page.source) === "\r" ? undefined : file.patch;
  let diff = patch ? parseDiff(patch) : NO_DIFF;
  if (!patch && change === "edited") {
    diff = diffBetween((await base.text(previousPath ?? path)) ?? "", page.source);
  }
  const { edited, beside } =
    change === "added"
      ? { edited: new Set(page.blocks.map(({ id }) => id)), beside: NONE }
      : changedBlocks(page, diff);
  if (config.scope === "file") return { ...unread, diff, edited, scope: reviewable(page) };
  return { ...unread, diff, edited, beside, scope: reviewable(page, new Set([...edited, ...beside])) };
}

/** The page also when it is skipped for opting out, since that hides it from neither the gate nor the summary. */
export const textOf = ({ page, skipped }: CheckedPage): StoredPage | null => page ?? skipped?.page ?? null;

/** Where the change adds an ignore directive. */
export function addedDirectives(checked: CheckedPage): { path: string; line: number }[] {
  const [page, added] = [textOf(checked), new Set(checked.diff.added)];
  return (page ? ignoreDirectives(page) : [])
    .filter(({ line }) => checked.change === "added" || added.has(line))
    .map(({ line }) => ({ path: checked.path, line }));
}
