import picomatch from "picomatch";
import { cached, cachedWeakly } from "../../document/groups.js";
import type { Link } from "../../document/inline.js";
import { folderOf, foldersAbove, joined, within, type Address } from "../../repository/address.js";
import { nameOf } from "../../repository/tree.js";
import type { LinkCounts } from "../../sites/link-counts.js";
import type { DeadEnd, Router } from "../../sites/router.js";
import { endsLike, keyOf } from "../../sites/routes.js";
import type { Site } from "../../sites/site.js";
import type { Sites } from "../../sites/sites.js";
import { quoted, replacing, type Fault } from "../note.js";
import { meantBy, type Meant } from "./meant.js";

const STAND_IN = /(?:^|\/)(?:path\/to|your|link-to|url)(?:[/_.-]|$)|^(?:link|todo|tbd|x+)$/i;
/** GitHub's own pages, reached from a file's address, or from that of a comment which the text is used for. */
const GITHUB_PAGE =
  /^(?:\.\.\/|\/)+(?:tree|blob|raw|issues|pulls?|wiki|releases|discussions|actions|commits?|compare|labels|graphs)(?:\/|$)/;

/** For a link that leads to nothing by the site's rules. Null when it may work all the same. */
export async function missingTarget(
  sites: Sites,
  site: Site,
  page: string,
  address: Address<Link>,
  reach: DeadEnd,
): Promise<Fault | null> {
  const { names, target } = address;
  if (STAND_IN.test(target) || (site.showsFiles && GITHUB_PAGE.test(target))) return null;
  const [router, counts] = isPath(address, site)
    ? [sites.quickRouter(site)]
    : await Promise.all([sites.router(site), sites.linkCounts(site)]);
  const meant = meantBy(router, page, address);
  if (!isSurelyBroken({ router, counts, page, address, reach }, meant)) return null;
  const ends = names === "route" ? ["", ".md"] : [""];
  const built = reach.paths.flatMap((path) =>
    path.startsWith("..") ? [] : ends.map((end) => isGitIgnored(sites, path + end)),
  );
  if ((await Promise.all(built)).includes(true)) return null;

  const isSlip = meant?.clue === "case" || meant?.clue === "slip";
  if (!meant || (!isSlip && (await mayStayDead(sites, site, address)))) {
    return brokenPath(address, `Link to a ${nounFor(address)} that exists, or remove the link.`);
  }
  const reason = meant.clue === "case" ? ": letter case matters" : "";
  return brokenPath(address, `Link to ${quoted(meant.written)}${reason}.`, meant.written);
}

/** The right file's path would not mend it, unless the site's other links show that it takes such paths. */
async function mayStayDead(sites: Sites, site: Site, address: Address): Promise<boolean> {
  if (!site.mayLeavePaths || address.link.tag !== undefined || address.names !== "page") return false;
  return (await sites.linkCounts(site)).trustIn(address) !== "confirmed";
}

/** Such a link names a file beyond doubt, so no other page need be read to confirm the rule for it. */
function isPath({ link, target, names }: Address, { showsFiles }: Site): boolean {
  if (link.tag !== undefined) return link.tag !== "base";
  return !target.startsWith("/") && (names === "page" || (names === "asset" && showsFiles));
}

const nounFor = ({ names, link }: Address): string =>
  names === "route" && link.kind !== "image" ? "page" : "file";

export function brokenPath(address: Address<Link>, suggestion: string, to?: string): Fault {
  const { link, written } = address;
  return {
    severity: "warning",
    description: `The ${link.kind === "image" ? "image" : `linked ${nounFor(address)}`} ${quoted(written)} does not exist.`,
    suggestion,
    ...(to ? replacing(link, to, 0, written.length) : {}),
  };
}

// A link that leads nowhere in the repository may still work, where a build or a host supplies its target.

/** A link that the site's rules don't explain. `counts` are left out where every generator reads it as a path. */
interface DeadLink {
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

function isSurelyBroken(link: DeadLink, meant: Meant | undefined): boolean {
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
  const onGitHub = router.site.showsFiles;
  if (onGitHub && !reach.leaves && isFileOnGitHub(link)) return "none";
  if (counts?.trustIn(address) === "refuted") return "slip";
  if (reach.leaves) return "path";
  // A route, or a file that builds write, suggests that the page is also on a site that was not found.
  if (onGitHub) {
    return address.names === "route" && counts?.trustIn(address) === "confirmed" ? "none" : "slip";
  }
  if (address.names === "asset" && !COMMITTED.test(address.target)) return "case";
  if (router.site.sharesHost && address.target.startsWith("/")) return "slip";
  const isRoute = address.names === "route" || (address.names === "page" && !router.site.isGuess);
  return counts && isRoute ? clueForRoute(link, counts) : clueForFile(link);
}

function isFileOnGitHub({ counts, page, address }: DeadLink): boolean {
  if (FOR_GITHUB.test(page) && !/^\/|\.html?$/.test(address.target)) return true;
  return COMMITTED.test(address.target) && counts?.trustIn(address) !== "refuted";
}

function clueForFile({ router, counts, address, reach }: DeadLink): Clue {
  const isGuess = router.site.isGuess && address.target.startsWith("/");
  if (isGuess && counts?.trustIn(address) !== "confirmed") return "slip";
  // Only a tag names a file without its ending, and then the build fails too.
  if (address.names === "route") return "none";
  // A whole folder that is absent is most often written by the build.
  return isInFolder(router, reach) ? "none" : "name";
}

function clueForRoute({ router, address, reach }: DeadLink, counts: LinkCounts): Clue {
  if (reach.route === undefined || router.site.content.length === 0) return "slip";
  const isKnown = !router.site.isGuess;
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

const gitignoresOf = cachedWeakly((sites: Sites) =>
  cached(async (folder: string) => matcherOf(await sites.text(joined(folder, ".gitignore")))),
);

/** What git ignores is absent from the repository, but a build may write it. */
async function isGitIgnored(sites: Sites, path: string): Promise<boolean> {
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
