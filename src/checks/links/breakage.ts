// Judges one link before and after a change, and finds the new target of one that the change broke.
import { wholeUrl, type Link } from "../../document/inline.js";
import { lineEdits } from "../../document/lines.js";
import type { Page } from "../../document/page.js";
import type { Address } from "../../repository/address.js";
import { mostlyShared } from "../../repository/near.js";
import { nameOf } from "../../repository/tree.js";
import type { Outline } from "../../sites/outline.js";
import { listOf } from "../../sites/routes.js";
import { isExact, type Site } from "../../sites/site.js";
import { frontOf } from "../../sites/skim.js";
import { isDead, type Trace, type View } from "../../sites/view.js";
import { quoted, replacing, type CheckNote, type Fault } from "../note.js";
import { brokenAnchor, sureId } from "./anchors.js";
import { addressOn, linksIn } from "./followed.js";
import { headingSpelt } from "./groups.js";
import { linkTo } from "./meant.js";
import { brokenPath } from "./targets.js";

/** A repository before and after some changes. */
export interface Effects {
  before: View;
  after: View;
  /** By old path. Null for a file that was deleted. */
  moved: ReadonlyMap<string, string | null>;
}

export interface Versions {
  before: Page;
  after: Page;
}

/** The names that a link must spell to be broken by an edit of this page: its lost ids, and its lost routes. */
export async function lostNames(
  effects: Effects,
  { before, after }: Versions,
): Promise<{ ids: string[]; routes: string[] }> {
  const site = effects.after.siteOf(after);
  const [old, now] = await Promise.all([
    effects.before.outline(before, site),
    effects.after.outline(after, site),
  ]);
  const ids = now.incomplete && !old.incomplete ? [] : [...old.anchors()].filter((id) => !now.has(id));
  if (before.path === after.path && frontMatterOf(before) === frontMatterOf(after)) {
    return { ids, routes: [] };
  }
  const [had, has] = await Promise.all([routesOf(effects.before, before), routesOf(effects.after, after)]);
  return { ids, routes: had.filter((route) => !has.includes(route)).map(nameOf) };
}

export const frontMatterOf = ({ blocks: [first] }: Page): string =>
  first?.kind === "frontmatter" ? first.text : "";

export async function routesOf({ sites }: View, { path, source }: Page): Promise<string[]> {
  const site = sites.siteOf(path, source);
  // Where no configuration says so, only a page that sets its route is worth finding the site for.
  const setsRoute = /^(?:slug|permalink|url) *[:=]/m.test(source);
  return sites.routesOf(setsRoute ? await sites.revealedFor(path, source) : site, path);
}

/** Judges the links that a page had before the changes too. `mayBreak` spares following the others. */
export async function brokenLinks(
  effects: Effects,
  versions: Versions,
  mayBreak: (link: Link) => boolean,
): Promise<CheckNote[]> {
  const { before, after } = versions;
  const known = before === after ? null : new Set(before.blocks.flatMap(linksIn).map(wholeUrl));
  const notes = after.blocks.flatMap((block) =>
    linksIn(block).map(async (link) => {
      const address =
        (known?.has(wholeUrl(link)) ?? true) && mayBreak(link) ? addressOn(after.path, link) : null;
      const is = address && (await effects.after.trace(after, address));
      const fault = is && isDead(is) && (await brokenLink(effects, versions, is));
      const metric: CheckNote["metric"] = is?.outline ? "check:anchors" : "check:links";
      return fault ? { metric, blockId: block.id, line: link.line, ...fault } : [];
    }),
  );
  return (await Promise.all(notes)).flat();
}

async function brokenLink(effects: Effects, page: Versions, is: Trace<Link>): Promise<Fault | null> {
  const { address } = is;
  const was = await effects.before.trace(page.before, address);
  if (was.reach.to !== "file") return null;
  if (is.reach.to === "nothing" && is.reach.wildcard) {
    const isNewRedirect = !(await effects.before.sites.router(was.site)).patternFor(is.reach.route ?? "");
    if (isNewRedirect) return null;
  }
  const target = was.reach.file;
  const successor = effects.moved.has(target) ? effects.moved.get(target) : target;
  const newId = async (): Promise<string | undefined> => {
    const now = successor && was.outline && (await effects.after.page(successor));
    const outline = now && (await effects.after.outline(now, is.site));
    return was.outline && outline ? renamed(was.outline, outline, address.fragment, is.site) : undefined;
  };

  if (is.reach.to === "file") {
    // Where the site makes ids in a way of its own, a link worked if it spelt a heading.
    const spells = ({ outline }: Trace): boolean =>
      !isExact(is.site) && outline !== undefined && headingSpelt(outline, address.fragment) !== undefined;
    const worked = was.holder !== undefined || (spells(was) && !spells(is));
    const mayBeIncluded = is.outline?.incomplete && !was.outline?.incomplete;
    if (!worked || is.reach.file !== successor || mayBeIncluded) return null;
    const id = await newId();
    const advice = id ? `renames it: link to ${quoted(`#${id}`)}` : "removes it: change or remove the link";
    return brokenAnchor(address, `This change ${advice}.`, id);
  }
  if (!successor) return brokenPath(address, "This change deletes it: change or remove the link.");
  const site = was.site.foundBy === "default" ? was.site : is.site;
  if (site === effects.after.sites.anySite && (await keepsName(effects.after, successor, address))) {
    return null;
  }
  const to = linkTo({ ...is, router: await effects.after.sites.router(site) }, successor);
  const what = successor === target && page.before.path !== page.after.path ? "this page" : "it";
  const advice = to ? `link to ${quoted(to)}` : `it is now ${quoted(successor)}`;
  const fault = brokenPath(address, `This change moves ${what}: ${advice}.`, to);
  // A page and its heading may be renamed together.
  const { link, written } = address;
  const id = to && (await newId());
  const whole = { ...link, url: wholeUrl(link) };
  const between = whole.url.slice(written.length, whole.url.indexOf("#"));
  const fix = id && replacing(whole, `${to}${between}#${encodeURIComponent(id)}`);
  return fix ? { ...fault, fix } : fault;
}

/** Where the site's routes are not known, front matter that spells a route's name may well keep that route. */
async function keepsName({ sites }: View, file: string, { names, target }: Address): Promise<boolean> {
  const routes = Object.values(frontOf(await sites.text(file), sites.anySite.frontKeys)).flatMap(listOf);
  return names === "route" && routes.some((route) => nameOf(route) === nameOf(target));
}

/** The id that took a lost one's place. Only headings that were replaced one for one can have been renamed. */
function renamed(old: Outline, now: Outline, id: string, site: Site): string | undefined {
  const at = now.has(id) ? -1 : old.headings.findIndex(({ ids }) => ids.includes(id));
  const keys = ({ headings }: Outline): string[] => headings.map(({ ids }) => ids[0] ?? "");
  let shift = 0;
  for (const { start, end, lines } of at < 0 ? [] : lineEdits(keys(old), keys(now))) {
    if (at >= start && at < end && lines.length === end - start) {
      const [from, to] = [old.headings[at], now.headings[at + shift]];
      if (!from || !to || old.has(to.ids[0] ?? "")) return undefined;
      const body = ({ parts }: Outline, position: number): string | undefined =>
        parts[0]?.blocks[position + 1]?.text;
      const sameBody =
        body(old, from.position) !== undefined && body(old, from.position) === body(now, to.position);
      if (!sameBody && !mostlyShared(from.title, to.title)) return undefined;
      // Where the generator is not known, the old id rules some of them out.
      const ids = to.ids.filter((_, style) => from.ids[style] === id);
      return sureId({ ...to, ids }, site);
    }
    shift += lines.length - (end - start);
  }
  return undefined;
}
