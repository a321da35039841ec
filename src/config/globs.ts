import picomatch from "picomatch";

/** `docs/old` and `docs/old/` mean the folder, as they would to git. A glob that starts with `!` takes paths out again. */
export function pathMatcher(globs: readonly string[]): (path: string) => boolean {
  const withContents = (glob: string): string[] => {
    const bare = glob.replace(/^!?(\.?\/)?|\/$/g, "");
    return bare ? [bare, `${bare}/**`] : [];
  };
  const [negated, plain] = [
    globs.filter((glob) => glob.startsWith("!")),
    globs.filter((glob) => !glob.startsWith("!")),
  ];
  const matches = picomatch(plain.flatMap(withContents), {
    dot: true,
    ignore: negated.flatMap(withContents),
  });
  return (path) => matches(path);
}
