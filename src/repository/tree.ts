import { cached, groupBy } from "../document/groups.js";
import { folderOf, foldersAbove } from "./address.js";

/** The files of a repository, indexed for the questions that links raise. */
export interface Tree {
  paths: readonly string[];
  has(path: string): boolean;
  /** The file that has this path but for letter case. */
  recased(path: string): string | undefined;
  hasFolder(path: string): boolean;
  /** False where a submodule or a symbolic link hides what lies below. */
  sees(path: string): boolean;
  /** Files in any folder that go by this name. */
  named(name: string): readonly string[];
}

const INDEX = /^(?:_?index|readme)$/;

/** What a file or a link's target goes by: in lower case, without its ending, and an index by its folder. */
export function nameOf(path: string): string {
  const [last = "", folder = ""] = path.toLowerCase().split("/").filter(Boolean).reverse();
  const stem = last.replace(/\.(?:mdx?|markdown|html?)$/, "");
  return INDEX.test(stem) && /\w/.test(folder) ? folder : stem;
}

export function treeOf(paths: readonly string[]): Tree {
  const files = new Set(paths);
  const folders = cached(() => {
    const parents = [...new Set(paths.map(folderOf))];
    return new Set([...parents, ...parents.flatMap(foldersAbove)]);
  });
  const byLowerCase = cached(() => new Map(paths.map((path) => [path.toLowerCase(), path])));
  const byName = cached(() => groupBy(paths, nameOf));
  return {
    paths,
    has: (path) => files.has(path),
    recased: (path) => byLowerCase().get(path.toLowerCase()),
    hasFolder: (path) => folders().has(path),
    sees: (path) => !foldersAbove(path).some((folder) => files.has(folder)),
    named: (name) => byName().get(name) ?? [],
  };
}
