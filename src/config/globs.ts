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
  const [negated, plain] = [
    globs.filter((glob) => glob.startsWith("!")),
    globs.filter((glob) => !glob.startsWith("!")),
  ];
  const matches = picomatch(plain.flatMap(patternsOf), {
    dot: true,
    nocase: ignoreCase,
    ignore: negated.flatMap(patternsOf),
  });
  return (path) => matches(path);
}
