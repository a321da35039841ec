// Which links are followed at all, and which missing files are left alone.
import ignore from "ignore";
import picomatch from "picomatch";
import { cached, cachedWeakly } from "../../document/calls.js";
import { includeLinks, linksAndStraysOf, type Link } from "../../document/inline.js";
import type { Block, Page } from "../../document/page.js";
import { addressOf, foldersAbove, joined, within, type Address } from "../../repository/address.js";
import type { Sites } from "../../sites/sites.js";

/** Text that is shown inside another page, whose path, headings and definitions then count. A menu is no partial. */
export const PARTIAL =
  /(?:^|\/)(?:_?(?:includes?|partials?|snippets?|reusables?|shortcodes|archetypes)\/|_(?:common|templates?)\/|_(?!(?:index|sidebar|navbar|coverpage)\.)[^/]*$|(?:issue|pull_request)_template)/i;

/** Whatever else may show them, these are written for GitHub. */
export const FOR_GITHUB =
  /^\.github\/|(?:^|\/)(?:readme|contributing|security|support|code_of_conduct)\b[^/]*$/i;

export const linksIn = cachedWeakly((block: Block) => [...linksAndStraysOf(block), ...includeLinks(block)]);

/** Text that a template keeps for later is most often shown as a sample. */
const KEPT = /\{%-? *set +\w+ *-?%\}[^]*?(?:endset|$)/g;
const linesShown = cachedWeakly(({ source }: Page) =>
  source.includes("endset") ? source.replace(KEPT, (kept) => kept.replace(/.+/g, "")).split("\n") : null,
);

export const isKept = (page: Page, { line }: Link): boolean => linesShown(page)?.[line - 1]?.trim() === "";

/** In a partial, only a link from the root can be followed. */
export const isFollowed = (page: string, { target }: Address): boolean =>
  target.startsWith("/") || !PARTIAL.test(page);

export function addressOn(page: string, link: Link): Address<Link> | null {
  const address = addressOf(link);
  return address && isFollowed(page, address) ? address : null;
}

/** `../api/a.md#x` is named by `../api/a.md#x`, `../api/a.md`, `api/a.md` and `#x`, and by globs of these. */
export const ignoredBy = cachedWeakly((globs: readonly string[]) => {
  const matches = picomatch([...globs], { dot: true });
  return ({ url, stray, suffix = "" }: Pick<Link, "url" | "stray" | "suffix">): boolean => {
    if (globs.length === 0) return false;
    const written = stray?.target ?? url;
    const path = written.replace(/[?#].*/s, "");
    const fragment = /#.*/s.exec(written + suffix)?.[0];
    return [written, path, path.replace(/^(?:\.\.?\/)+/, ""), fragment].some((one) => one && matches(one));
  };
});

const gitignoresOf = cachedWeakly((sites: Sites) =>
  cached(async (folder: string) => {
    const lines = (await sites.text(joined(folder, ".gitignore"))).split(/\r?\n/, 1000);
    // Many stars make matching slow.
    return ignore({ ignorecase: false }).add(
      lines.filter((line) => line.length < 200 && line.split(/\*+/).length <= 4),
    );
  }),
);

/** What git ignores is absent from the repository, but a build may write it. */
export async function isGitIgnored(sites: Sites, paths: readonly string[]): Promise<boolean> {
  const verdicts = paths
    .filter((path) => ignore.isPathValid(path))
    .flatMap((path) =>
      foldersAbove(path)
        .filter((folder) => sites.tree.has(joined(folder, ".gitignore")))
        .map(async (folder) => {
          const [rules, inner] = [await gitignoresOf(sites)(folder), within(folder, path) ?? path];
          return rules.ignores(inner) || rules.ignores(`${inner}/`);
        }),
    );
  return (await Promise.all(verdicts)).includes(true);
}
