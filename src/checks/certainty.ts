// A link that leads nowhere in the repository may still work, where a build or a host supplies its target.
import { folderOf, type Address } from "../repository/address.js";
import type { LinkCounts } from "../sites/link-counts.js";
import type { Meant } from "../sites/meant.js";
import type { DeadEnd, Router } from "../sites/router.js";
import { endsLike, keyOf } from "../sites/routes.js";
import { nameOf } from "../repository/tree.js";

/** A link that the site's rules don't explain. `counts` are left out where every generator reads it as a path. */
export interface DeadLink {
  router: Router;
  counts?: LinkCounts;
  page: string;
  address: Address;
  reach: DeadEnd;
}

/** The near misses that show a link to be broken, weakest first. */
const CLUES = ["none", "name", "path", "slip", "case"] as const;
type Clue = (typeof CLUES)[number];

/** Files that people commit. Any other may be one that a build writes. */
export const COMMITTED =
  /\.(?:md|mdx|markdown|rst|ipynb|png|jpe?g|gif|svg|webp|avif|mp4|[cm]?[jt]sx?|pyi?|rs|go|rb|java|kt|cs|c|cpp|h|sh|ps1|ya?ml|toml)$/i;
/** Whatever else may show them, these are written for GitHub. */
const FOR_GITHUB = /^\.github\/|(?:^|\/)(?:readme|contributing|security|support|code_of_conduct)\b[^/]*$/i;
/** So many missing routes in one folder are made by the build, if they outnumber those that exist. */
const MANY_MISSING = 3;

export function isSurelyBroken(link: DeadLink, meant: Meant | undefined): boolean {
  if (link.counts?.isKeyword(link.address) || mayBeServedUnseen(link)) return false;
  return CLUES.indexOf(meant?.clue ?? "none") >= CLUES.indexOf(clueNeeded(link));
}

/** An inferred site may serve a page from a folder that too few links have revealed. */
function mayBeServedUnseen({ router: { site, tree }, address: { names, target } }: DeadLink): boolean {
  if (site.foundBy !== "links" || names !== "route") return false;
  return tree.named(nameOf(target)).some((file) => endsLike(file, target));
}

function clueNeeded(link: DeadLink): Clue {
  const { router, counts, address, reach } = link;
  const onGitHub = router.site.generator === "github";
  if (onGitHub && !reach.leaves && isFileOnGitHub(link)) return "none";
  if (counts?.trustIn(address) === "refuted") return "slip";
  if (reach.leaves) return "path";
  // A route, or a file that builds write, suggests that the page is also on a site that was not found.
  if (onGitHub) {
    return address.names === "route" && counts?.trustIn(address) === "confirmed" ? "none" : "slip";
  }
  if (address.names === "asset" && !COMMITTED.test(address.target)) return "case";
  if (router.site.sharesHost && address.target.startsWith("/")) return "slip";
  const isRoute =
    address.names === "route" || (address.names === "page" && router.site.generator !== "unknown");
  return counts && isRoute ? clueForRoute(link, counts) : clueForFile(link);
}

function isFileOnGitHub({ counts, page, address }: DeadLink): boolean {
  if (FOR_GITHUB.test(page) && !/^\/|\.html?$/.test(address.target)) return true;
  return COMMITTED.test(address.target) && counts?.trustIn(address) !== "refuted";
}

function clueForFile({ router, counts, address, reach }: DeadLink): Clue {
  const isGuess = router.site.generator === "unknown" && address.target.startsWith("/");
  if (isGuess && counts?.trustIn(address) !== "confirmed") return "slip";
  // Only a tag names a file without its ending, and then the build fails too.
  if (address.names === "route") return "none";
  // A whole folder that is absent is most often written by the build.
  return isInFolder(router, reach) ? "none" : "name";
}

function clueForRoute({ router, address, reach }: DeadLink, counts: LinkCounts): Clue {
  if (reach.route === undefined || router.site.content.length === 0) return "slip";
  const isKnown = router.site.generator !== "unknown";
  const parent = folderOf(keyOf(reach.route));
  const { missing, found } = counts.missingBeside(reach.route);
  if (missing >= MANY_MISSING && missing > found) return "slip";
  const staysNear = isKnown && !address.target.startsWith("/") && isInFolder(router, reach);
  if (!router.hasBelow(parent) && !staysNear) return isKnown ? "path" : "slip";
  // An application has pages that are not Markdown, most of them at the top.
  return isKnown || (parent !== "" && counts.trustIn(address) === "confirmed") ? "none" : "slip";
}

const isInFolder = ({ tree }: Router, { paths }: DeadEnd): boolean =>
  paths.some((path) => tree.hasFolder(folderOf(path)));
