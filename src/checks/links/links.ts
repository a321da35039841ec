// The checks `links` and `anchors`. Take `[x](../stpe.md#lid)`:
//
//   1. `View.trace` (sites/view.ts) says where it leads: to nothing.
//   2. meant.ts looks for what was meant: `../step.md`.
//   3. targets.ts decides whether that is a finding, and words it. anchors.ts does the same for a fragment.
//
// malformed.ts and labels.ts judge links that have no address. broken-by-change.ts finds what a change breaks.
import picomatch from "picomatch";
import { cachedWeakly } from "../../document/groups.js";
import { linksAndStraysOf, type Link } from "../../document/inline.js";
import type { Page } from "../../document/page.js";
import type { Stray } from "../../document/stray-links.js";
import { addressOf, type Address } from "../../repository/address.js";
import type { View } from "../../sites/view.js";
import type { Check, Fault } from "../note.js";
import { missingAnchor } from "./anchors.js";
import { isForeignLabel, labelsOn, missingDefinition, missingLabel, NO_LABELS } from "./labels.js";
import { malformedLink, strayLink } from "./malformed.js";
import { missingTarget } from "./targets.js";

export const links: Check = {
  name: "links",
  description: "Links to files that don't exist, and undefined references.",
  run: eachLink(judgeTarget),
};

export const anchors: Check = {
  name: "anchors",
  description: "Links to headings that don't exist.",
  run: eachLink(judgeFragment),
};

/** Text that is shown inside another page, whose path, headings and definitions then count. */
const PARTIAL =
  /(?:^|\/)(?:_?(?:includes?|partials?|snippets?|reusables?|shortcodes|archetypes)\/|_(?:common|templates?)\/|_(?!index\.)[^/]*$|(?:issue|pull_request)_template)/i;

/** Null for a link that can't be followed from this page. In a partial, only one from the root can. */
export function addressOn(page: string, link: Link): Address<Link> | null {
  const address = addressOf(link);
  return address && (address.target.startsWith("/") || !PARTIAL.test(page)) ? address : null;
}

type Judge = (view: () => Promise<View>, page: Page, link: Link) => Promise<Fault | null>;

function eachLink(judge: Judge): Check["run"] {
  return async (page, blocks, { config, view }) => {
    const isIgnored = ignoredBy(config.ignore_links);
    const faults = blocks.flatMap((block) =>
      linksAndStraysOf(block).map(async (link) => {
        const fault = isIgnored(link) ? null : await judge(view, page, link);
        return fault ? { blockId: block.id, line: link.line, ...fault } : [];
      }),
    );
    return (await Promise.all(faults)).flat();
  };
}

/** `../api/a.md#x` is named by `../api/a.md#x`, `../api/a.md`, `api/a.md` and `#x`, and by globs of these. */
export const ignoredBy = cachedWeakly((globs: readonly string[]) => {
  const matches = picomatch([...globs], { dot: true });
  return ({ url, stray, suffix = "" }: Link): boolean => {
    if (globs.length === 0) return false;
    const written = stray?.target ?? url;
    const path = written.replace(/[?#].*/s, "");
    const fragment = /#.*/s.exec(written + suffix)?.[0];
    return [written, path, path.replace(/^(?:\.\.?\/)+/, ""), fragment].some((one) => one && matches(one));
  };
});

async function judgeTarget(open: () => Promise<View>, page: Page, link: Link): Promise<Fault | null> {
  if (link.stray) return judgeStray(await open(), page, link, link.stray);
  if (link.kind === "reference") return judgeReference(await open(), page, link);
  const [malformed, address] = [malformedLink(link), addressOn(page.path, link)];
  if (malformed || !address?.target) return malformed;
  const view = await open();
  const { site, reach } = await view.trace(page, address, false);
  if (reach.to !== "nothing") return null;
  const fault = await missingTarget(view.sites, site, page.path, address, reach);
  const mayBeLabel = site.labels === "fragments" && link.kind !== "html" && !/^[./]/.test(address.target);
  if (fault?.fix || !mayBeLabel || address.names !== "route" || address.fragment) return fault;
  const labels = await labelsOn(view.sites, site);
  return (
    missingLabel(address, labels) ?? (isForeignLabel(site, address.target, labels, false) ? null : fault)
  );
}

async function judgeFragment(open: () => Promise<View>, page: Page, link: Link): Promise<Fault | null> {
  const address = addressOn(page.path, link);
  if (!address?.fragment) return null;
  const view = await open();
  const { site, outline, holder } = await view.trace(page, address);
  if (!outline || holder) return null;
  const labels = address.target ? NO_LABELS : await labelsOn(view.sites, site);
  const fault = missingAnchor(address, outline, site, labels);
  return fault && (await view.sites.hasStrangeIds(site)) ? null : fault;
}

async function judgeReference(view: View, page: Page, link: Link): Promise<Fault | null> {
  if (PARTIAL.test(page.path) || !view.sites.knowsRulesOf(page.path)) return null;
  const site = view.siteOf(page);
  const fault = missingDefinition(link, await view.outline(page, site), site);
  return fault && site.labels === "references" && (await view.labelled(site, link.url)) ? null : fault;
}

async function judgeStray(view: View, page: Page, link: Link, stray: Stray): Promise<Fault | null> {
  // `[label] (address)` is a link and a remark, where the label is defined.
  const isRemark =
    stray.cause === "gap" && page.source.toLowerCase().includes(`[${link.text.toLowerCase()}]:`);
  if (isRemark || !view.sites.knowsRulesOf(page.path)) return null;
  const address = addressOf({ kind: "inline", url: stray.target });
  const trace = address && (await view.trace(page, address));
  const isDead = trace?.reach.to === "nothing" || (trace?.outline !== undefined && !trace.holder);
  const { syntax } = view.siteOf(page);
  return strayLink(link, stray, syntax === "strict" && page.path.endsWith(".mdx") ? "mdx" : syntax, !isDead);
}
