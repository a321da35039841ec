import { changedBlocks, diffBetween, parseDiff, type Diff } from "../document/changes.js";
import { decode } from "../document/encoding.js";
import { ignoreDirectives } from "../document/ignore.js";
import { MAX_PAGE_BYTES, TOO_LARGE, type StoredPage } from "../document/index-page.js";
import { usualLineEnd } from "../document/lines.js";
import { PageRefused } from "../document/page.js";
import { isSkipped, readPage } from "../review/pipeline.js";
import type { Files } from "../review/ports.js";
import { refusedResult, skippedResult, type PageResult } from "../review/result.js";
import type { ChangedFile, PageSource } from "./ports.js";

const NO_DIFF: Diff = { hunks: [], added: [], removedAfter: [] };

/** A page, and what the pull request does to it. */
export interface ChangedPage {
  path: string;
  previousPath?: string;
  /** Null when it can't be read. */
  page: StoredPage | null;
  skipped: PageResult | null;
  isNew: boolean;
  diff: Diff;
  edited: ReadonlySet<string>;
  /** Blocks next to a deletion. */
  beside: ReadonlySet<string>;
  /** The lines on which it adds an ignore directive. */
  addedDirectives: number[];
}

/** A page at a commit, or why it is skipped. Null when there is nothing at the path. */
export async function pageAt(source: PageSource, path: string): Promise<StoredPage | PageResult | null> {
  const entry = await source.entry(path);
  if (!entry) return null;
  if (entry.kind !== "file") {
    return skippedResult(path, `It is a ${entry.kind === "symlink" ? "symbolic link" : "submodule"}.`, true);
  }
  const bytes = await source.read(path);
  if (bytes) return readPage(path, bytes);
  return entry.size > MAX_PAGE_BYTES
    ? refusedResult(path, TOO_LARGE)
    : skippedResult(path, "It can't be read. Check its permissions.");
}

/** `base` is the merge base, which is read only for a file that GitHub sends no `patch` for. */
export async function surveyPage(
  head: PageSource,
  base: Files,
  file: ChangedFile,
  isPage: (path: string) => boolean,
): Promise<ChangedPage> {
  const { path, previousPath } = file;
  const read = (await pageAt(head, path)) ?? skippedResult(path, "It is no longer there.");
  const [page, skipped] = isSkipped(read) ? [read.page, read] : [read, null];
  // What a rename brings in from outside the docs is new to them.
  const isNew = ["added", "copied"].includes(file.status) || !isPage(previousPath ?? path);
  const unread = {
    path,
    previousPath,
    page,
    skipped,
    isNew,
    diff: NO_DIFF,
    edited: new Set<string>(),
    beside: new Set<string>(),
  };
  if (!page) return { ...unread, addedDirectives: [] };

  // To git, a file whose lines end in CR is one line.
  const patch = usualLineEnd(page.source) === "\r" ? undefined : file.patch;
  let diff = patch ? parseDiff(patch) : NO_DIFF;
  if (!patch && !isNew) diff = diffBetween(await sourceAt(base, previousPath ?? path), page.source);
  const added = new Set(diff.added);
  const directives = ignoreDirectives(page).map(({ line }) => line);
  return {
    ...unread,
    diff,
    ...(isNew ? { edited: new Set(page.blocks.map(({ id }) => id)) } : changedBlocks(page, diff)),
    addedDirectives: directives.filter((line) => isNew || added.has(line)),
  };
}

/** Empty when the old version can't be read, so that all of the new one counts as changed. */
async function sourceAt(files: Files, path: string): Promise<string> {
  const bytes = await files.read(path);
  try {
    return bytes ? decode(bytes).text : "";
  } catch (error) {
    if (error instanceof PageRefused) return "";
    throw error;
  }
}
