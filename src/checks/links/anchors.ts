// Decides whether a fragment that its page lacks is a finding, and whether it gets a fix.
import { anchorBefore, type Heading } from "../../document/anchors.js";
import { cached, cachedWeakly } from "../../document/calls.js";
import { groupBy } from "../../document/collections.js";
import { wholeUrl, type Link } from "../../document/inline.js";
import type { Address } from "../../repository/address.js";
import { isAlike, isTypo, lettersOf, mostlyShared, nearMatcher, only } from "../../repository/near.js";
import type { Outline } from "../../sites/outline.js";
import { isExact, type Site } from "../../sites/site.js";
import type { Sites } from "../../sites/sites.js";
import type { Trace } from "../../sites/view.js";
import { quoted, replacing, warning, type Fault } from "../note.js";
import { FRAGMENTS, headingSpelt, titleGroups, unseenOn, type Group } from "./groups.js";
import { isForeignLabel, labelsFor, type Labels } from "./labels.js";
import { witnessOf } from "./witness.js";

/** A site's links to one kind of title may be broken in numbers, so they vouch only at so many to one. */
const CLEAR_MAJORITY = 4;
const SAFE_ID = /^[\p{L}\p{M}\p{N}_.:/-]+$/u;

/** Something that a fragment can name: a heading, or an id or a label that its author set. */
type Target = Pick<Heading, "title" | "ids" | "aliases" | "explicit">;
type Finder = (fragment: string, text: string) => Target | undefined;

const findersIn = cachedWeakly((outline: Outline) => cached((labels: Labels) => finderFor(outline, labels)));

/** Null when it may work all the same. */
export async function missingAnchor(
  sites: Sites,
  trace: Trace<Link>,
  outline: Outline,
): Promise<Fault | null> {
  const { address, site } = trace;
  const { fragment, link, target } = address;
  const { headings, widgets } = outline;
  const labels = await labelsFor(sites, trace);
  if (headings.length + labels.all.length === 0 || widgets().give(fragment)) return null;
  const meant = findersIn(outline)(labels)(fragment, link.text);
  if (site.labels === "fragments" && target === "") {
    const isOwn =
      labels.shareNamespace(fragment) || headings.some(({ title }) => mostlyShared(title, fragment));
    if (isForeignLabel(site, fragment, isOwn || meant !== undefined)) return null;
  }
  if (!meant && widgets().mayMake(fragment)) return null;

  const recased = outline.has(fragment.toLowerCase());
  const id = recased ? fragment.toLowerCase() : meant && sureId(retyped(meant, fragment), site);
  const spelt = headingSpelt(outline, fragment);
  const isNear = isExact(site) && !spelt && unseenOn(outline).length === 0 ? isAlike : isTypo;
  const isSlip = meant && [meant.title, ...meant.ids].some((name) => isNear(fragment, name));
  // The fix changes more than letters, so it rests on how the site makes an id of that title.
  const restsOnStyle = meant && !meant.explicit && marksOf(id ?? "") !== marksOf(fragment);
  const isSure = isExact(site) && !restsOnStyle;
  // Plain words that spell no heading can't be a habit of spelling, only one of a prefix such as `#param-`.
  const prefix = isSure && !spelt && /^[a-z-]+$/.test(fragment) ? fragment.split("-")[0] : undefined;
  const others = isSure && isSlip ? undefined : await witnessOf(sites).about(trace, prefix);
  const vouches = (group: Group): boolean => {
    const { working = 0, dead = 0 } = others?.count(group) ?? {};
    return working > dead * (group === FRAGMENTS ? 1 : CLEAR_MAJORITY) || (isExact(site) && dead === 0);
  };
  // `#Set-Up` under "Set Up" may be just what the site makes of that title, until other links show that it is not.
  const mayBeSpeltRight =
    spelt &&
    !isExact(site) &&
    (partsAtCapital(fragment, spelt) || !vouches(titleGroups(spelt)[recased ? 0 : 1]));
  if (mayBeSpeltRight || (others?.isExplained && !isSlip)) return null;

  const isVouched = restsOnStyle ? titleGroups(meant).every(vouches) : isExact(site) || vouches(FRAGMENTS);
  const fix = isVouched ? id : undefined;
  const heading = meant ? `the heading ${quoted(meant.title)}` : "a heading that exists";
  const advice = fix ? quoted(`#${fix}`) : heading;
  const fault = brokenAnchor(address, `Link to ${advice}.`, fix);
  // GitHub forgives letter case.
  return recased && site.showsFiles && !meant?.explicit ? { ...fault, severity: "info" } : fault;
}

/** Of the ids that several generators would give, a typo shows which its author had in mind. */
function retyped(meant: Target, fragment: string): Target {
  const ids = meant.ids.filter((id) => isTypo(fragment, id) && marksOf(id) === marksOf(fragment));
  return ids.length > 0 ? { ...meant, ids } : meant;
}

/** No hand writes `#java-script` for "JavaScript". Eleventy's slugify does. */
const partsAtCapital = (fragment: string, { title }: Heading): boolean =>
  (title.match(/[a-z][A-Z]/g) ?? []).some((pair) =>
    fragment.includes(pair.toLowerCase().split("").join("-")),
  );

const marksOf = (id: string): string => id.replace(/[a-z]+/g, "a");

/** Undefined where it depends on a generator that is not known, or on how its markup is read. */
export function sureId({ ids, aliases }: Target, site: Site): string | undefined {
  const trimmed = (id: string): string => id.replace(/^-+|-+$/g, "");
  const rivals = site.styles.length > 1 ? [] : aliases.filter((id) => trimmed(id) !== trimmed(ids[0] ?? ""));
  return only([...new Set([...ids, ...rivals])]);
}

const ownId = (id: string): Target => ({ title: id, ids: [id], aliases: [], explicit: true });

function finderFor(outline: Outline, labels: Labels): Finder {
  const { headings, parts } = outline;
  const ofHeadings = new Set(headings.flatMap(({ ids, aliases }) => [...ids, ...aliases]));
  const others = [...new Set([...outline.anchors(), ...labels.all])]
    .filter((id) => !ofHeadings.has(id))
    .map(ownId);
  const near = nearMatcher<Target>([...headings, ...others], ({ ids }) => ids);
  const nearTitle = cached(() => nearMatcher(headings, ({ title }) => [title]));
  // A link whose text is the page's title meant some part of it, and not its top.
  const sections = headings.filter(({ position }) => parts[0]?.blocks[position]?.leaves[0]?.markup !== "#");
  const byTitle = groupBy(sections, ({ title }) => lettersOf(title));
  // An anchor that the author put before a heading is how they mean it to be linked.
  const titled = (text: string): Target | undefined => {
    const heading = /\S\s+\S/.test(text) ? only(byTitle.get(lettersOf(text))) : undefined;
    const id = heading && parts[0] && anchorBefore(parts[0], heading);
    return id ? ownId(id) : heading;
  };
  // Where a heading and an id are both near, the author set that id to be linked.
  const nearOther = nearMatcher(others, ({ ids }) => ids);
  return (fragment, text) => near(fragment) ?? nearOther(fragment) ?? nearTitle()(fragment) ?? titled(text);
}

export function brokenAnchor(address: Address<Link>, suggestion: string, id = ""): Fault {
  const { link, written, fragment } = address;
  const url = wholeUrl(link);
  const fix = SAFE_ID.test(id) ? replacing({ ...link, url }, `#${id}`, url.indexOf("#")) : undefined;
  const place = written ? `in ${quoted(written)}` : "on this page";
  return warning(`${quoted(`#${fragment}`)} matches no heading ${place}.`, suggestion, fix);
}
