import { posix } from "node:path";
import { MARKDOWN } from "../config/pages.js";
import { groupBy } from "../document/groups.js";
import type { Address } from "./address.js";
import { nearMatcher, only } from "./near.js";

/** The files of a repository, indexed for the questions that links raise. */
export interface Tree {
  /** The file that an address names, also by a route such as `./setup` or `setup.html`. */
  resolve(address: Address): string | undefined;
  /** False where a submodule or a symbolic link hides what lies below. */
  sees(path: string): boolean;
  hasFolder(path: string): boolean;
  /** Files that have the same name but for case and a language suffix, in any folder. */
  namesakes(path: string): readonly string[];
  /** The one file in the same folder whose name is nearly the same. */
  nearSibling(path: string): string | undefined;
  /** A site generator is configured, so a link may be relative to something other than its page. */
  hasSite: boolean;
}

const SITE =
  /(?:^|\/)(?:(?:mkdocs|_config|hugo|antora|_quarto)\.(?:ya?ml|toml)|(?:book|config|zola|zensical)\.toml|conf\.py|(?:docs|mint|docfx)\.json|_sidebar\.md|(?:docusaurus|astro|next|nuxt|svelte|eleventy|gatsby)[.-]config\.\w+|\.(?:vite|vue)press\/.*)$/;

const nameOf = (path: string): string =>
  posix
    .basename(path)
    .toLowerCase()
    .replace(/\.[a-z]{2}(?:[-_][a-z]{2,4})?(?=\.\w+$)/, "");
const kindOf = (path: string): string => (MARKDOWN.test(path) ? ".md" : posix.extname(path).toLowerCase());

export function treeOf(paths: readonly string[]): Tree {
  const files = new Set(paths);
  const byName = groupBy(paths, nameOf);
  const byFolder = groupBy(paths, (path) => posix.dirname(path));
  const folders = new Set([".", ...[...byFolder.keys()].flatMap(withAncestors)]);
  const matchers = new Map<string, (name: string) => string | undefined>();

  return {
    resolve({ path, link }) {
      if (files.has(path)) return path;
      const stem = path.replace(/\.html$/, "");
      if (link.kind === "image" || folders.has(stem)) return undefined;
      return only([`${stem}.md`, `${stem}.mdx`].filter((page) => files.has(page)));
    },
    sees: (path) => !withAncestors(posix.dirname(path)).some((folder) => files.has(folder)),
    hasFolder: (path) => folders.has(path),
    namesakes: (path) => byName.get(nameOf(path)) ?? [],
    nearSibling(path) {
      const { dir, name } = posix.parse(path);
      const key = `${dir}/${kindOf(path)}`;
      const siblings = (): string[] =>
        byFolder.get(dir || ".")?.filter((file) => kindOf(file) === kindOf(path)) ?? [];
      const match = matchers.get(key) ?? nearMatcher(siblings(), (file) => [posix.parse(file).name]);
      matchers.set(key, match);
      return match(name);
    },
    hasSite: paths.some((path) => SITE.test(path)),
  };
}

function withAncestors(folder: string): string[] {
  return folder.split("/").map((_, n, parts) => parts.slice(0, n + 1).join("/"));
}
