import { cached } from "../document/calls.js";
import { groupBy } from "../document/collections.js";
import { folderOf, foldersAbove } from "./address.js";

/** The files of a repository, indexed for the questions that links raise. */
export class Tree {
  private readonly files: ReadonlySet<string>;
  private readonly byLowerCase = cached(() => new Map(this.paths.map((path) => [path.toLowerCase(), path])));
  private readonly byName = cached(() => groupBy(this.paths, nameOf));
  private readonly folders = cached(() => {
    const parents = [...new Set(this.paths.map(folderOf))];
    return new Set([...parents, ...parents.flatMap(foldersAbove)]);
  });

  private readonly hides = cached((folder: string) => [folder, ...foldersAbove(folder)].some(this.has));

  constructor(readonly paths: readonly string[]) {
    this.files = new Set(paths);
  }

  has = (path: string): boolean => this.files.has(path);
  hasFolder = (path: string): boolean => this.folders().has(path);
  /** The file that has this path but for letter case. */
  recased = (path: string): string | undefined => this.byLowerCase().get(path.toLowerCase());
  /** False where a submodule or a symbolic link hides what lies below. */
  sees = (path: string): boolean => !this.hides(folderOf(path));
  /** Files in any folder that go by this name. */
  named = (name: string): readonly string[] => this.byName().get(name) ?? [];
}

const INDEX = /^(?:_?index|readme)$/;

/** What a file or a link's target goes by: in lower case, without its ending, and an index by its folder. */
export function nameOf(path: string): string {
  const [last = "", folder = ""] = path.toLowerCase().split("/").filter(Boolean).reverse();
  const stem = last.replace(/\.(?:mdx?|markdown|html?)$/, "");
  return INDEX.test(stem) && /\w/.test(folder) ? folder : stem;
}
