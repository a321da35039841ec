// Decides whether a link whose file or route is missing is a finding, and whether it gets a fix.
import { cachedWeakly } from "../../document/calls.js";
import type { Link } from "../../document/inline.js";
import { addressOf, folderOf, joined, type Address } from "../../repository/address.js";
import { nameOf, type Tree } from "../../repository/tree.js";
import type { DeadEnd, Router } from "../../sites/router.js";
import { keyOf } from "../../sites/routes.js";
import { isExact, type Site } from "../../sites/site.js";
import type { Sites } from "../../sites/sites.js";
import type { Trace } from "../../sites/view.js";
import { quoted, replacing, warning, type Fault } from "../note.js";
import { FOR_GITHUB, isGitIgnored } from "./followed.js";
import { folderGroup, formGroup } from "./groups.js";
import { meantBy, type Meant } from "./meant.js";
import { witnessOf, type Testimony } from "./witness.js";

const STAND_IN = /(?:^|\/)(?:path\/to|your|link-to|url)(?:[/_.-]|$)|^(?:link|todo|tbd|x+)$/i;
/** GitHub's own pages, reached from a file's address, or from that of a comment which the text is used for. */
const GITHUB_PAGE =
  /^(?:\.\.\/|\/)+(?:tree|blob|raw|issues|pulls?|wiki|releases|discussions|actions|commits?|compare|labels|graphs)(?:\/|$)/;
/** Files that people commit. Any other may be one that a build writes. */
export const COMMITTED =
  /\.(?:md|mdx|markdown|rst|ipynb|png|jpe?g|gif|svg|webp|avif|mp4|[cm]?[jt]sx?|pyi?|rs|go|rb|java|kt|cs|c|cpp|h|sh|ps1|ya?ml|toml)$/i;
/** The working targets beside a missing one that vouch for guessed rules. An application has other pages at its top. */
const NEIGHBOURS = { below: 2, top: 8 };

export type DeadLink = Trace<Link> & { reach: DeadEnd };

const namesIn = cachedWeakly(
  ({ paths }: Tree) => new Set(paths.flatMap((path) => path.toLowerCase().split(/[/.]/))),
);

/** Null when the link may work all the same. */
export async function missingTarget(sites: Sites, link: DeadLink): Promise<Fault | null> {
  const { site, page, address } = link;
  if (STAND_IN.test(address.target) || (site.showsFiles && GITHUB_PAGE.test(address.target))) return null;
  if (FOR_GITHUB.test(page) && worksOnGitHub(link, sites.tree)) return null;
  // An image may be found by its route, which front matter can change.
  const isPath = namesFile(link) && (site.showsFiles || address.names !== "asset");
  const router = isPath ? sites.quickRouter(site) : await sites.router(site);
  const meant = await meantBy(sites, { router, page, address });
  // Some setting that was not read names the folder that includes start from.
  if (address.link.kind === "include" && meant?.clue === "path") return null;

  // The links of a file that a page includes start from that page.
  if (meant?.moved && site.showsFiles && !FOR_GITHUB.test(page) && (await sites.includes(meant.file, page))) {
    return null;
  }

  // No other page is read for a plain path that has a slip in its name, or that GitHub is known to show dead.
  const isSure = isPath && isExact(site) && (meant ? !meant.moved : site.showsFiles);
  const others = isSure ? undefined : await witnessOf(sites).about(link);
  if (meant?.clue !== "typo") {
    // What is absent proves something only if the meant target or its neighbours are in sight.
    const isInSight = (meant && isBeyondDoubt(link, meant)) || hasNeighbours(link, router, others);
    if (others?.isExplained || !isInSight) return null;
    if ((await isGitIgnored(sites, sourcesOf(link))) || (await isInMenu(sites, link))) return null;
  }
  if (!meant) return brokenPath(address, `Link to a ${nounFor(address)} that exists, or remove the link.`);
  if (others && !vouchesFor(others, link, meant, sites.tree)) {
    return brokenPath(address, `It may mean ${quoted(meant.file)}.`);
  }
  const reason = meant.clue === "case" ? ": letter case matters" : "";
  return brokenPath(address, `Link to ${quoted(meant.written)}${reason}.`, meant.written);
}

/** A route that the configuration spells, in a menu or for a plugin, is one that the site means to have. */
async function isInMenu(sites: Sites, { site, reach: { route } }: DeadLink): Promise<boolean> {
  if (route === undefined || !sites.tree.has(site.foundBy)) return false;
  const words = (await sites.text(site.foundBy)).split(/["'`\s]+/);
  return words.some((word) => word.startsWith("/") && keyOf(word) === keyOf(route));
}

/** The files that would make the link work. */
function sourcesOf({ site, address, reach: { paths, route } }: DeadLink): string[] {
  if (address.names !== "route") return paths;
  const pages = route === undefined ? [] : site.content.map((folder) => joined(folder, keyOf(route)));
  return [...paths, ...pages].flatMap((path) => [path, `${path}.md`, `${path}.mdx`]);
}

/** Whether the link is a path to a file, which every generator reads alike, and no route. */
function namesFile({ site, page, address: { link, target, names } }: DeadLink): boolean {
  if (link.tag !== undefined && link.tag !== "base") return !site.isGuess;
  const isRelative = !target.startsWith("/");
  if (!site.showsFiles) return isRelative && COMMITTED.test(target);
  if (FOR_GITHUB.test(page)) return COMMITTED.test(target) || (isRelative && !/\.html?$/.test(target));
  return COMMITTED.test(target) && (isRelative || names === "page");
}

/** Whether a near miss shows that the link is wrong. A namesake does not, as the build may write another. */
function isBeyondDoubt(link: DeadLink, { clue }: Meant): boolean {
  const { site, reach } = link;
  if (clue === "name") return false;
  if (clue === "near") return namesFile(link) && !reach.leaves;
  return clue === "case" || namesFile(link) || knowsRoutes(site);
}

/** A whole folder that is absent is most often written by the build, and so is a file of a kind that none commits. */
function hasNeighbours(link: DeadLink, router: Router, others?: Testimony): boolean {
  const { site, page, address, reach } = link;
  const { target, names } = address;
  const hasFolder = reach.paths.some((path) => router.tree.hasFolder(folderOf(path)));
  if (reach.leaves) return false;
  if (namesFile(link)) return site.showsFiles || hasFolder;
  if (names === "asset" && !COMMITTED.test(target)) return false;
  if (knowsRoutes(site)) {
    const hasPages = reach.route !== undefined && router.hasBelow(folderOf(keyOf(reach.route)));
    return names === "asset" ? hasFolder : hasPages || (hasFolder && !target.startsWith("/"));
  }
  // Where the routes are guessed, only links that work show the neighbours.
  const { working = 0, dead = 0 } = others?.count(folderGroup(page, address)) ?? {};
  if (names !== "route") return working > dead;
  // A guess misses some pages. Such a page has a file of its name, several links, or more of its kind beside it.
  const isMissed = namesIn(router.tree).has(nameOf(target)) || (others?.pages ?? 0) > 1 || dead > 1;
  return !isMissed && working >= (/^\/[^/]*\/?$/.test(target) ? NEIGHBOURS.top : NEIGHBOURS.below);
}

const knowsRoutes = ({ isGuess, showsFiles }: Site): boolean => !isGuess && !showsFiles;

/** A fix needs a witness: links that are written as it writes must work, unless the rules leave no doubt. */
function vouchesFor(others: Testimony, link: DeadLink, { written, moved, clue }: Meant, tree: Tree): boolean {
  const { site, page, address } = link;
  // It would no longer work there after the fix.
  if (worksOnGitHub(link, tree)) return false;
  // A route that several pages use may be one that the build makes, so a page of its name elsewhere proves little.
  if (clue === "name" && address.names === "route" && others.pages > 1) return false;
  // Some builds leave a link to a `.md` file as it is, so that even the right path would lead nowhere.
  const mayStayDead =
    moved && site.mayLeavePaths && address.link.tag === undefined && address.names === "page";
  // A link from the root suggests a site that was not found.
  const mayBeOnSite = moved && site.showsFiles && address.target.startsWith("/");
  if (isExact(site) && !mayStayDead && !mayBeOnSite) return true;
  const fixed = addressOf({ ...address.link, url: written }) ?? address;
  const { working, dead } = others.count(
    moved && site.isGuess ? folderGroup(page, fixed) : formGroup(address),
  );
  return working > dead;
}

const worksOnGitHub = ({ page, address: { names, target } }: DeadLink, tree: Tree): boolean =>
  names === "page" && tree.has(joined(target.startsWith("/") ? "" : folderOf(page), target));

const nounFor = ({ names, link }: Address): string =>
  names === "route" && link.kind !== "image" && link.kind !== "include" ? "page" : "file";

export function brokenPath(address: Address<Link>, suggestion: string, to?: string): Fault {
  const { link, written } = address;
  const verb = link.kind === "include" ? "included" : "linked";
  const noun = link.kind === "image" ? "image" : `${verb} ${nounFor(address)}`;
  const fix = replacing(link, to, 0, written.length);
  return warning(`The ${noun} ${quoted(written)} does not exist.`, suggestion, fix);
}
