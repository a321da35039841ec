import picomatch from "picomatch";

export interface GlobOptions {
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
    return [
      ...(bare ? [bare] : []),
      ...(takesContents(glob) && glob !== "" ? [bare ? `${bare}/**` : "**"] : []),
    ];
  };
  // A backslash is an escape in `app/\[id\]`, and a Windows separator in `src\internal`. Both readings count.
  const spellings = [...new Set(globs.flatMap((glob) => [glob, glob.replaceAll("\\", "/")]))];
  const [negated, plain] = [
    spellings.filter((glob) => glob.startsWith("!")),
    spellings.filter((glob) => !glob.startsWith("!")),
  ];
  const matches = picomatch(plain.flatMap(patternsOf), {
    dot: true,
    nocase: ignoreCase,
    ignore: negated.flatMap(patternsOf),
  });
  return (path) => matches(path);
}
