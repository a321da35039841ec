import picomatch from "picomatch";
import { cached, cachedWeakly } from "../document/groups.js";
import type { Link } from "../document/inline.js";
import { foldersAbove, joined, within } from "../repository/address.js";
import type { Sites } from "../sites/sites.js";

/** Makes a function that tells the links which `ignore_links` names: as written, or without `../` and the fragment. */
export function ignoredLinks(globs: readonly string[]): (link: Link) => boolean {
  const matches = picomatch([...globs], { dot: true });
  return ({ url, stray }) => {
    const written = stray?.target ?? url;
    const path = written.replace(/[?#].*/s, "");
    return (
      globs.length > 0 &&
      [written, path, path.replace(/^(?:\.\.?\/)+/, "")].some((one) => one && matches(one))
    );
  };
}

const gitignoresOf = cachedWeakly((sites: Sites) =>
  cached(async (folder: string) => matcherOf(await sites.text(joined(folder, ".gitignore")))),
);

/** What git ignores is absent from the repository, but a build may write it. */
export async function isGitIgnored(sites: Sites, path: string): Promise<boolean> {
  const rulesIn = gitignoresOf(sites);
  const folders = foldersAbove(path).filter((folder) => sites.tree.has(joined(folder, ".gitignore")));
  const verdicts = folders.map(async (folder) => (await rulesIn(folder))(within(folder, path) ?? path));
  return (await Promise.all(verdicts)).includes(true);
}

function matcherOf(gitignore: string): (path: string) => boolean {
  const globs = gitignore
    .split("\n", 1000)
    .map((line) => line.trim().replace(/\/$/, ""))
    // Many stars make matching slow.
    .filter((line) => /^[^#!]/.test(line) && line.length < 200 && line.split(/\*+/).length <= 4)
    .map((line) => (line.includes("/") ? line.replace(/^\//, "") : `**/${line}`))
    .filter(Boolean);
  const matches = picomatch(
    globs.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true, noextglob: true, nobrace: true },
  );
  return (path) => matches(path);
}
