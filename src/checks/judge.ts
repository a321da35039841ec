import type { Config } from "../config/schema.js";
import { cached } from "../document/groups.js";
import type { Link } from "../document/inline.js";
import type { Page } from "../document/page.js";
import type { Stray } from "../document/stray-links.js";
import { addressOf, type Address } from "../repository/address.js";
import type { DeadEnd } from "../sites/router.js";
import type { Site } from "../sites/site.js";
import { missingAnchor } from "./anchors.js";
import { isForeignLabel, missingLabel, NO_LABELS } from "./labels.js";
import { missingTarget } from "./links.js";
import { malformedLink, strayLink } from "./malformed.js";
import type { CheckNote, Fault } from "./note.js";
import { referenceJudge } from "./references.js";
import type { View } from "./view.js";

export type Verdict = Fault & Pick<CheckNote, "metric">;

/** Text that is shown inside another page, whose path, headings and definitions then count. */
const PARTIAL =
  /(?:^|\/)(?:_?(?:includes?|partials?|snippets?|reusables?|shortcodes|archetypes)\/|_(?:common|templates?)\/|_(?!index\.)[^/]*$|(?:issue|pull_request)_template)/i;

/** Null for a link that can't be followed from this page. In a partial, only one from the root can. */
export function addressOn(page: string, link: Link): Address<Link> | null {
  const address = addressOf(link);
  return address && (address.target.startsWith("/") || !PARTIAL.test(page)) ? address : null;
}

/** Makes a function that says what is wrong with one link of the page, if anything is. */
export function linkJudge(
  open: () => Promise<View>,
  page: Page,
  checks: Config["checks"],
): (link: Link) => Promise<Verdict | null> {
  const references = cached(async (view: View) => {
    const site = view.siteOf(page);
    return referenceJudge(await view.outline(page, site), site);
  });

  async function judgeReference(view: View, link: Link): Promise<Fault | null> {
    const site = view.siteOf(page);
    const fault = PARTIAL.test(page.path) ? null : (await references(view))(link);
    return fault && site.labels === "references" && (await view.labelled(site, link.url)) ? null : fault;
  }

  async function judgeStray(view: View, link: Link, stray: Stray): Promise<Fault | null> {
    // `[label] (address)` is a link and a remark, where the label is defined.
    if (stray.cause === "gap" && page.source.toLowerCase().includes(`[${link.text.toLowerCase()}]:`)) {
      return null;
    }
    const address = addressOf({ kind: "inline", url: stray.target });
    const trace = address && (await view.trace(page, address));
    const isDead = trace?.reach.to === "nothing" || (trace?.outline !== undefined && !trace.holder);
    const { syntax } = view.siteOf(page);
    return strayLink(
      link,
      stray,
      syntax === "strict" && page.path.endsWith(".mdx") ? "mdx" : syntax,
      !isDead,
    );
  }

  async function judgeAddress(view: View, address: Address<Link>): Promise<Verdict | null> {
    const { site, reach, outline, holder } = await view.trace(page, address, checks.anchors);
    if (reach.to === "nothing") {
      return checks.links ? of("check:links", await judgeDeadEnd(view, site, address, reach)) : null;
    }
    if (!outline || holder) return null;
    const labels = address.target ? NO_LABELS : await view.ownLabels(site);
    const fault = missingAnchor(address, outline, site, labels);
    return fault && (await view.sites.hasStrangeIds(site)) ? null : of("check:anchors", fault);
  }

  async function judgeDeadEnd(
    view: View,
    site: Site,
    address: Address<Link>,
    reach: DeadEnd,
  ): Promise<Fault | null> {
    const asPath = (): Promise<Fault | null> => missingTarget(view.sites, site, page.path, address, reach);
    const mayBeLabel =
      site.labels === "fragments" && address.link.kind !== "html" && !/^[./]/.test(address.target);
    if (!mayBeLabel || address.names !== "route" || address.fragment) return asPath();
    const labels = await view.ownLabels(site);
    const fault = await asPath();
    if (fault?.fix) return fault;
    return (
      missingLabel(address, labels) ?? (isForeignLabel(site, address.target, labels, false) ? null : fault)
    );
  }

  return async (link) => {
    const address = addressOn(page.path, link);
    if (checks.links) {
      if (link.stray) return of("check:links", await judgeStray(await open(), link, link.stray));
      if (link.kind === "reference") return of("check:links", await judgeReference(await open(), link));
      const malformed = malformedLink(link);
      if (malformed) return of("check:links", malformed);
    }
    return address && judgeAddress(await open(), address);
  };
}

const of = (metric: Verdict["metric"], fault: Fault | null): Verdict | null => fault && { metric, ...fault };
