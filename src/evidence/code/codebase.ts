// Decides which files a model may be shown. Source, changes, includes and manifests are all read through here.
import { MARKDOWN, pathMatcher } from "../../config/pages.js";
import type { Config } from "../../config/schema.js";
import { isOwnText, isSecretFile, saysGenerated } from "../../repository/file-kinds.js";
import type { Repository } from "../../repository/repository.js";

/** Larger files, and those with such long lines, are data or the work of a tool. */
const MAX_FILE_BYTES = 500_000;
const MAX_MEAN_LINE = 200;

/** A repository whose code the docs describe: their own, or one of `sources`. */
export interface Codebase {
  /** Empty for their own. */
  name: string;
  repository: Repository;
  /** Where people can read its files at this commit. Empty for a folder on disk. */
  url: string;
  /** Globs or folders of its code. With none, all of it. */
  paths: readonly string[];
}

const TEST_FOLDER = /(?:^|\/)_*(?:tests?|specs?|e2e|testdata|fixtures?|mocks?|snapshots?|test[-_]\w+)_*\//i;
const TEST_FILE = /(?:^|[/._-])(?:tests?|specs?|conftest)[._-][^/]*$/i;
const TEST_CLASS = /[a-z]Tests?\.\w+$/;

export const isTest = (path: string): boolean =>
  TEST_FOLDER.test(path) || TEST_FILE.test(path) || TEST_CLASS.test(path);

export const testsLast = (a: { path: string }, b: { path: string }): number =>
  Number(isTest(a.path)) - Number(isTest(b.path));

/** `*.sql` is meant as in `.gitignore`. To hide too much costs little. */
export const codeExcludedBy = (globs: readonly string[]): ((path: string) => boolean) =>
  pathMatcher(globs.flatMap((glob) => (/^[^!/\\]+[/\\]?$/.test(glob) ? [glob, `**/${glob}`] : [glob])));

export interface CodeAccess {
  /** As far as the path tells. Costs no read. */
  allows: (path: string) => boolean;
  /** The text still holds its secrets. `refused` is the reason, where it is worth telling. `from` is another commit. */
  read(path: string, from?: Repository): Promise<{ text: string; sha: string } | { refused: string | null }>;
}

export function accessTo(
  config: Config,
  { repository, paths }: Pick<Codebase, "repository" | "paths">,
): CodeAccess {
  const [excluded, within] = [codeExcludedBy(config.code_exclude), pathMatcher(paths)];
  const allows = (path: string): boolean =>
    config.code_context &&
    isOwnText(path) &&
    !MARKDOWN.test(path) &&
    !/\p{Cc}|[\u2028\u2029]|(?:^|\/)\.git\//u.test(path) &&
    !isSecretFile(path) &&
    !excluded(path) &&
    (paths.length === 0 || within(path));

  return {
    allows,
    async read(path, from = repository) {
      const entry = allows(path) ? await from.entry(path) : null;
      // A link is never followed. If its target may be shown, that is read under its own name.
      if (entry?.kind !== "file") return { refused: null };
      if (entry.size > MAX_FILE_BYTES) return { refused: `over ${MAX_FILE_BYTES / 1000} KB` };
      const text = await from.text(path);
      if (text === null || text.includes("\0")) return { refused: null };
      const isMinified = text.length > MAX_MEAN_LINE * (text.split("\n").length + 10);
      return isMinified || saysGenerated(text) ? { refused: "written by a tool" } : { text, sha: entry.sha };
    },
  };
}
