// A repository is all the files of one commit, from GitHub or from a disk. It searches bytes before it parses:
//
//   await repository.pagesWith(paths, (text) => text.includes("first-steps"))
//
// reads 3,000 pages together, and indexes only the few that spell those words. Beside it lie the questions that
// need no reading: what kind of file a path is (file-kinds.ts), and where a link points (address.ts, tree.ts).
import { decodeLoosely } from "../document/encoding.js";
import { cached } from "../document/calls.js";
import { firstFew } from "../document/wording.js";
import { MAX_PAGE_BYTES, openPage, TOO_LARGE, type StoredPage } from "../document/index-page.js";
import { PageRefused } from "../document/page.js";
import type { ChangedFile, Entry, Files } from "./ports.js";
import { Tree } from "./tree.js";

/** The text that one search reads. 100,000 files of usual size are a quarter of it. */
export const MAX_TEXT_BYTES = 4 * 1024 ** 3;

/**
 * A repository at one commit, whether it came from GitHub or a disk. `open`, `entries` and `files` fail when
 * a read does. Every other question is answered as far as it can be, and `leftOut` says what was not seen.
 */
export class Repository {
  /** Paths, by why they were not read. */
  private readonly unseen = new Map<string, Set<string>>();

  /** A read failed, and may not the next time. A file that is too large or can't be indexed stays so. */
  hadFailure = false;

  constructor(readonly files: Files) {}

  /** Null when the files can't be listed. */
  readonly list = cached(() =>
    this.files.list().catch((error: unknown) => this.miss("the list of files", error)),
  );

  readonly tree = cached(async () => {
    const paths = await this.list();
    return paths && new Tree(paths);
  });

  /** Indexes a page, once. Null when there is no file to read. Throws `PageRefused`. */
  readonly open = cached(async (path: string) => {
    const bytes = await this.files.read(path);
    return bytes && openPage(path, bytes);
  });

  async entries(): Promise<Entry[]> {
    const entries = await Promise.all((await this.files.list()).map((path) => this.files.entry(path)));
    return entries.filter((entry) => entry !== null);
  }

  entry(path: string): Promise<Entry | null> {
    return this.files.entry(path).catch((error: unknown) => this.miss(path, error));
  }

  page(path: string): Promise<StoredPage | null> {
    return this.open(path).catch((error: unknown) => this.miss(path, error));
  }

  async text(path: string): Promise<string | null> {
    const bytes = await this.files.read(path).catch((error: unknown) => this.miss(path, error));
    return bytes && decodeLoosely(bytes);
  }

  /** What `read` makes of each file's text, where that is something. */
  async search<T>(paths: readonly string[], read: (text: string, path: string) => T | null): Promise<T[]> {
    const entries = await Promise.all(paths.map((path) => this.entry(path)));
    let left = MAX_TEXT_BYTES;
    const found = entries.map(async (entry) => {
      if (entry?.kind !== "file") return null;
      if (entry.size > MAX_PAGE_BYTES) return this.miss(entry.path, TOO_LARGE);
      if ((left -= entry.size) < 0) {
        return this.miss(entry.path, "a search reads up to 4 GB; narrow `include`");
      }
      const text = await this.text(entry.path);
      return text === null ? null : read(text, entry.path);
    });
    return (await Promise.all(found)).filter((item) => item !== null);
  }

  /** Those of the pages whose text passes the test. Only they are indexed. */
  async pagesWith(paths: readonly string[], test: (text: string) => boolean): Promise<StoredPage[]> {
    const matching = await this.search(paths, (text, path) => (test(text) ? path : null));
    return (await Promise.all(matching.map((path) => this.page(path)))).filter((page) => page !== null);
  }

  /** A sentence for each reason why something was not seen. */
  leftOut(): string[] {
    return [...this.unseen].map(
      ([cause, paths]) => `docmend could not look at ${firstFew([...paths].sort())}: ${cause}.`,
    );
  }

  miss(what: string, why: unknown): null {
    this.hadFailure ||= why instanceof Error && !(why instanceof PageRefused);
    const cause = (why instanceof Error ? why.message : String(why)).replace(/\.$/, "");
    this.unseen.set(cause, (this.unseen.get(cause) ?? new Set<string>()).add(what));
    return null;
  }
}

/** The files that differ, with no patches. GitHub's own comparison stops at 300 files. */
export async function changesBetween(before: Repository, after: Repository): Promise<ChangedFile[]> {
  const byPath = async (repository: Repository): Promise<Map<string, Entry>> =>
    new Map((await repository.entries()).filter(({ kind }) => kind === "file").map((one) => [one.path, one]));
  const [old, now] = await Promise.all([byPath(before), byPath(after)]);
  const gone = [...old.values()].filter(({ path }) => !now.has(path));
  const goneBySha = new Map(gone.map(({ sha, path }) => [sha, path]));
  const changes = [...now.values()].flatMap(({ path, sha }): ChangedFile[] => {
    if (old.has(path)) return old.get(path)?.sha === sha ? [] : [{ path, status: "modified" }];
    const previousPath = goneBySha.get(sha);
    return [{ path, previousPath, status: goneBySha.delete(sha) ? "renamed" : "added" }];
  });
  const moved = new Set(changes.map(({ previousPath }) => previousPath));
  return [
    ...changes,
    ...gone.filter(({ path }) => !moved.has(path)).map(({ path }) => ({ path, status: "removed" })),
  ];
}
