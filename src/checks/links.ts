import type { Link } from "../document/inline.js";
import type { Address } from "../repository/address.js";
import { meantBy } from "../sites/meant.js";
import type { DeadEnd } from "../sites/router.js";
import type { Site } from "../sites/site.js";
import type { Sites } from "../sites/sites.js";
import { isSurelyBroken } from "./certainty.js";
import { isGitIgnored } from "./ignored.js";
import { quoted, replacing, type Fault } from "./note.js";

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
  if (STAND_IN.test(target) || (site.generator === "github" && GITHUB_PAGE.test(target))) return null;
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
function isPath({ link, target, names }: Address, { generator }: Site): boolean {
  if (link.tag !== undefined) return link.tag !== "base";
  return !target.startsWith("/") && (names === "page" || (names === "asset" && generator === "github"));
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
