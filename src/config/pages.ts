import picomatch from "picomatch";
import type { Config } from "./schema.js";

const ALWAYS_EXCLUDED = ["**/CHANGELOG*", "**/LICENSE*", "**/node_modules/**", "**/vendor/**"];
export const MARKDOWN = /\.(?:md|mdx|markdown)$/i;

export interface PageFilter {
  included(path: string): boolean;
  excluded(path: string): boolean;
  isPage(path: string): boolean;
}

/** `gitattributes` is the text of the repository's root `.gitattributes`. */
export function pageFilter(config: Config, gitattributes: string): PageFilter {
  // `docs/old` and `docs/old/` mean the folder, as they would to git.
  const within = matcher(
    config.include.flatMap((glob) => (glob.endsWith("*") ? glob : withContents(glob))),
    true,
  );
  // `docs/**` means the folder's pages, not its images. Other files are pages only where a glob spells their ending.
  const spelledOut = matcher(
    config.include.filter((glob) => !/[*/]$/.test(glob)),
    true,
  );
  const included = (path: string): boolean => within(path) && (MARKDOWN.test(path) || spelledOut(path));
  const listed = matcher([...ALWAYS_EXCLUDED, ...config.exclude.flatMap(withContents)], false);
  const generated = generatedPaths(gitattributes);
  const excluded = (path: string): boolean => listed(path) || generated(path);
  return { included, excluded, isPage: (path) => included(path) && !excluded(path) };
}

function withContents(glob: string): string[] {
  const bare = glob.replace(/\/$/, "");
  return [bare, `${bare}/**`];
}

/** A glob that starts with `!` takes paths out again. */
function matcher(globs: readonly string[], nocase: boolean): (path: string) => boolean {
  const bare = (glob: string): string => glob.replace(/^!?(\.?\/)?/, "");
  const negated = globs.filter((glob) => glob.startsWith("!"));
  const plain = globs.filter((glob) => !glob.startsWith("!"));
  const matches = picomatch(plain.map(bare).filter(Boolean), {
    dot: true,
    nocase,
    ignore: negated.map(bare).filter(Boolean),
  });
  return (path) => matches(path);
}

function generatedPaths(gitattributes: string): (path: string) => boolean {
  const rules = gitattributes.split("\n").flatMap((line) => {
    const [first = "", ...attributes] = line.match(/"[^"]*"|\S+/g) ?? [];
    const pattern = first.replace(/^"|"$/g, "");
    const attribute = attributes.findLast((name) => /^[-!]?linguist-generated(=|$)/.test(name));
    if (!attribute || pattern.startsWith("#")) return [];
    const matches = matcher([pattern.includes("/") ? pattern : `**/${pattern}`], false);
    return { matches, generated: /^linguist-generated(=true)?$/.test(attribute) };
  });
  return (path) => rules.findLast((rule) => rule.matches(path))?.generated ?? false;
}
