import { pathMatcher } from "../../config/globs.js";
import { MARKDOWN } from "../../config/pages.js";
import type { Config } from "../../config/schema.js";
import { isOwnText } from "../../repository/file-kinds.js";
import type { Repository } from "../../repository/repository.js";
import { isSecretFile } from "./secrets.js";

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

/** `*.sql` is meant as in `.gitignore`. To hide too much costs little. */
const atAnyDepth = (glob: string): string[] => (/^[^!/]+\/?$/.test(glob) ? [glob, `**/${glob}`] : [glob]);

/** The one rule for which files a model may be shown as code. */
export function showable(config: Config, { paths }: Pick<Codebase, "paths">): (path: string) => boolean {
  const [excluded, within] = [pathMatcher(config.code_exclude.flatMap(atAnyDepth)), pathMatcher(paths)];
  return (path) =>
    config.code_context &&
    isOwnText(path) &&
    !MARKDOWN.test(path) &&
    !/\p{Cc}|[\u2028\u2029]|(?:^|\/)\.git\//u.test(path) &&
    !isSecretFile(path) &&
    !excluded(path) &&
    (paths.length === 0 || within(path));
}
