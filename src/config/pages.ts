// Which files are pages: those that `include` takes, less `exclude` and what .gitattributes calls generated.
import ignore from "ignore";
import picomatch from "picomatch";
import type { Config } from "./schema.js";

const ALWAYS_EXCLUDED = ["**/CHANGELOG*", "**/LICENSE*", "**/node_modules/**", "**/vendor/**"];
export const MARKDOWN = /\.(?:md|mdx|markdown)$/i;

export interface PageFilter {
  included: (path: string) => boolean;
  excluded: (path: string) => boolean;
  isPage: (path: string) => boolean;
  /** It would be a page, but .gitattributes says that a tool writes it. */
  isGenerated: (path: string) => boolean;
}

/** `gitattributes` is the text of the repository's root `.gitattributes`. */
export function pageFilter(config: Config, gitattributes: string): PageFilter {
  const within = pathMatcher(config.include, {
    ignoreCase: true,
    takesContents: (glob) => !glob.endsWith("*"),
  });
  // `docs/**` means the folder's pages, not its images. Other files are pages only where a glob spells their ending.
  const spelledOut = pathMatcher(
    config.include.filter((glob) => !/[*/]$/.test(glob)),
    { ignoreCase: true, takesContents: () => false },
  );
  const included = (path: string): boolean => within(path) && (MARKDOWN.test(path) || spelledOut(path));
  const listed = pathMatcher([...ALWAYS_EXCLUDED, ...config.exclude], {
    takesContents: (glob) => !ALWAYS_EXCLUDED.includes(glob),
  });
  const generated = generatedPaths(gitattributes);
  const excluded = (path: string): boolean => listed(path) || generated(path);
  return {
    included,
    excluded,
    isPage: (path) => included(path) && !excluded(path),
    isGenerated: (path) => included(path) && !listed(path) && generated(path),
  };
}

function generatedPaths(gitattributes: string): (path: string) => boolean {
  const rules = gitattributes.split("\n").flatMap((line) => {
    const [first = "", ...attributes] = line.match(/"[^"]*"|\S+/g) ?? [];
    const pattern = first.replace(/^"|"$/g, "");
    const attribute = attributes.findLast((name) => /^[-!]?linguist-generated(=|$)/.test(name));
    if (!attribute || pattern.startsWith("#")) return [];
    // Unlike in .gitignore, a pattern that matches a folder says nothing of the files in it.
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add([pattern, "!*/"]);
    return { patterns, generated: /^linguist-generated(=true)?$/.test(attribute) };
  });
  return (path) => rules.findLast((rule) => rule.patterns.ignores(path))?.generated ?? false;
}

interface GlobOptions {
  ignoreCase?: boolean;
  /** Whether a glob also takes what lies below its matches, as it would to git. Unless given, every glob does. */
  takesContents?: (glob: string) => boolean;
}

/** `docs/old` and `docs/old/` mean the folder. A glob that starts with `!` takes paths out again. */
export function pathMatcher(
  globs: readonly string[],
  { ignoreCase = false, takesContents = () => true }: GlobOptions = {},
): (path: string) => boolean {
  const patternsOf = (glob: string): string[] => {
    const bare = glob.replace(/^!?(\.?\/)?|\/$/g, "");
    const contents = takesContents(glob) && glob !== "" ? [bare ? `${bare}/**` : "**"] : [];
    return bare ? [bare, ...contents] : contents;
  };
  // A backslash is an escape in `app/\[id\]`, and a Windows separator in `src\internal`. Both readings count.
  const spellings = [...new Set(globs.flatMap((glob) => [glob, glob.replaceAll("\\", "/")]))];
  const negated = spellings.filter((glob) => glob.startsWith("!"));
  const plain = spellings.filter((glob) => !glob.startsWith("!"));
  const options = { dot: true, nocase: ignoreCase, ignore: negated.flatMap(patternsOf) };
  const matches = picomatch(plain.flatMap(patternsOf), options);
  return (path) => matches(path);
}
