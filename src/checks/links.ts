import type { Link } from "../document/inline.js";
import { folderOf, type Address } from "../repository/address.js";
import { meantBy, type Meant } from "../repository/sites/respell.js";
import type { Reach, Router } from "../repository/sites/router.js";
import { keyOf } from "../repository/sites/routes.js";
import type { Site } from "../repository/sites/site.js";
import type { Sites } from "../repository/sites/sites.js";
import type { LinkCounts } from "../repository/sites/link-counts.js";
import { isGitIgnored } from "./ignored.js";
import { quoted, replacing, type Fault } from "./note.js";

/** Files that people commit. Any other may be one that a build writes. */
export const COMMITTED =
  /\.(?:md|mdx|markdown|rst|ipynb|png|jpe?g|gif|svg|webp|avif|mp4|[cm]?[jt]sx?|py|rs|go|rb|java|kt|cs|c|cpp|h|sh|ps1|ya?ml|toml)$/i;
const STAND_IN = /(?:^|\/)(?:path\/to|your|link-to|url)(?:[/_.-]|$)/i;

type Nothing = Extract<Reach, { to: "nothing" }>;

/** For a link that leads to nothing by the site's rules. Null when it may work all the same. */
export async function missingTarget(
  sites: Sites,
  site: Site,
  page: string,
  address: Address<Link>,
  reach: Nothing,
): Promise<Fault | null> {
  const { names, target, link } = address;
  if (STAND_IN.test(target)) return null;
  // Every generator reads these as paths, so they need no other page to confirm it.
  const isPath =
    link.tag !== undefined
      ? link.tag !== "base"
      : !target.startsWith("/") && (names === "page" || (names === "asset" && site.generator === "github"));
  const router = isPath ? sites.quickRouter(site) : await sites.router(site);
  const counts = isPath ? undefined : await sites.linkCounts(site);
  const meant = meantBy(router, page, address);
  if (counts?.trustIn(address) === "refuted" || !isSure(router, counts, address, reach, meant)) return null;
  const ends = names === "route" ? ["", ".md"] : [""];
  const built = reach.paths.flatMap((path) =>
    path.startsWith("..") ? [] : ends.map((end) => isGitIgnored(sites, path + end)),
  );
  if ((await Promise.all(built)).includes(true)) return null;

  if (!meant) return brokenPath(address, `Link to a ${nounFor(address)} that exists, or remove the link.`);
  const reason = meant.clue === "case" ? ": letter case matters" : "";
  return brokenPath(address, `Link to ${quoted(meant.written)}${reason}.`, meant.written);
}

/** A near miss proves that a link is broken. Without one, nothing else may be able to explain it. */
function isSure(
  router: Router,
  counts: LinkCounts | undefined,
  address: Address,
  reach: Nothing,
  meant?: Meant,
): boolean {
  const { site, tree } = router;
  const { names, target } = address;
  const isSlip = meant?.clue === "case" || meant?.clue === "slip";
  const isNear = isSlip || meant?.clue === "path";
  const isKnown = site.generator !== "github" && site.generator !== "unknown";
  const isConfirmed = counts?.trustIn(address) === "confirmed";
  if (reach.leaves) return isNear;
  if (names === "asset" && !COMMITTED.test(target)) return meant?.clue === "case";
  if (site.sharesHost && target.startsWith("/")) return isSlip;

  if (names !== "route" || !counts) {
    if (site.generator === "github") return true;
    if (!isKnown && target.startsWith("/") && !isConfirmed) return isSlip;
    // On a site, a whole folder that is absent is most often written by the build.
    return (
      meant !== undefined ||
      (!counts && names === "route") ||
      reach.paths.some((path) => tree.hasFolder(folderOf(path)))
    );
  }
  if (reach.route === undefined || site.content.length === 0) {
    return isSlip || (isConfirmed && site.generator === "github");
  }
  // So is a prefix under which little or nothing resolves.
  const parent = folderOf(keyOf(reach.route));
  const { missing, found } = counts.missingBeside(reach.route);
  if (!router.hasBelow(parent)) return isSlip || (isNear && missing < 3 && isKnown);
  if (missing >= 3 && missing > found) return isSlip;
  // An application has pages that are not Markdown, most of them at the top.
  return isKnown || isSlip || (isConfirmed && parent !== "");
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
