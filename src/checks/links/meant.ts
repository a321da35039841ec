// Finds what a broken link was meant to reach, and writes a link to that in the same style. Each way of writing it
// is tried on the site before it is offered.
import { posix } from "node:path";
import { MARKDOWN } from "../../config/pages.js";
import { cachedWeakly } from "../../document/groups.js";
import {
  addressOf,
  decoded,
  languageOf,
  encoded,
  folderOf,
  foldersAbove,
  within,
  type Address,
} from "../../repository/address.js";
import { isTypo, nearNames, only } from "../../repository/near.js";
import { nameOf } from "../../repository/tree.js";
import type { Router } from "../../sites/router.js";
import { endsLike, isPattern, keyOf } from "../../sites/routes.js";
import type { Sites } from "../../sites/sites.js";

export interface Meant {
  written: string;
  file: string;
  /** How the link differs from it: in letter case, by a typo, in a word's ending or marks, or by where it starts. */
  clue: "case" | "typo" | "near" | "path" | "name";
  /** It lies in another folder than the link says. */
  moved: boolean;
}

const ENDING = /\.(?:mdx?|markdown|html?)$/i;
const INDEX = /(?:^|\/)(?:_?index|readme)\.\w+$/i;
const VERSION = /(?<=^|\/)(?:v|version-)?\d+(?:\.[\dx]+)*(?=\/)/i;
/** One name in hundreds of folders is no clue, and trying them all is slow. */
const MAX_NAMESAKES = 200;

const nearNamesOn = cachedWeakly((router: Router) => {
  const names = new Set([...router.tree.paths, ...router.table().keys()].flatMap((path) => path.split("/")));
  return nearNames([...names].map((name) => name.replace(ENDING, "")));
});

/** The one target that a broken link clearly meant. */
export async function meantBy(
  sites: Sites,
  router: Router,
  page: string,
  address: Address,
): Promise<Meant | undefined> {
  const based = encoded(router.site.base + address.target);
  const underBase = address.target.startsWith("/") ? reached(router, page, address, based) : undefined;
  if (underBase !== undefined) return { written: based, file: underBase, clue: "path", moved: true };
  const slips = slipsOf(router, page, address);
  const recased = slips.filter(({ clue }) => clue === "case");
  if (recased.length > 0) return only(recased);
  const { files, clue } = await namesakesOf(sites, router, page, address);
  const moved = files.flatMap((file) => {
    const written = linkTo(router, page, address, file);
    return written === undefined ? [] : { written, file, clue, moved: true };
  });
  const all = [...new Map([...moved, ...slips].map((meant) => [meant.file, meant])).values()];
  // A file of the very name elsewhere is a rival only to a slip in that name.
  return only(slips.filter((slip) => slip.moved)) ?? only(all.filter(({ file }) => file !== page));
}

/** The targets that differ from the written one by a slip in one segment, or by letter case throughout. */
function slipsOf(router: Router, page: string, address: Address): Meant[] {
  const { tree } = router;
  const segments = address.written.split("/");
  const slips = segments.flatMap((segment, n) => {
    const [own, stem] = [ENDING.exec(segment)?.[0] ?? "", decoded(segment.replace(ENDING, ""))];
    const endings = MARKDOWN.test(own) ? new Set([own, ".md", ".mdx", ".markdown"]) : [own];
    return nearNamesOn(router)(stem).flatMap((name) =>
      [...endings].map((ending) => ({
        written: segments.map((one, at) => (at === n ? encoded(name) + ending : one)).join("/"),
        clue: isTypo(stem, name) ? ("typo" as const) : ("near" as const),
        moved: segments.slice(n + 1).some(Boolean),
      })),
    );
  });
  const recased = router
    .pathsOf(page, address)
    .flatMap((path) => tree.recased(path) ?? [])
    .flatMap((file) => linkTo(router, page, address, file) ?? [])
    .map((written) => ({ written, clue: "near" as const, moved: false }));
  const found = [...slips, ...recased].flatMap((slip): Meant[] => {
    const file = reached(router, page, address, slip.written);
    const isCase = decoded(slip.written).toLowerCase() === address.target.toLowerCase();
    return file === undefined ? [] : [{ ...slip, file, ...(isCase && { clue: "case" }) }];
  });
  return [...new Map(found.reverse().map((meant) => [meant.file, meant])).values()];
}

/** The published files that go by the target's name: those whose path ends with all of it, if any do. */
async function namesakesOf(
  sites: Sites,
  { site, tree }: Router,
  page: string,
  { target, names, link }: Address,
): Promise<{ files: string[]; clue: "path" | "name" }> {
  const tail = `/${(within(site.base, target) ?? target).replace(/^(?:(?:\.{0,2}|@)\/)+/, "")}`;
  const isPage = names !== "asset" && link.kind !== "include";
  const all = tree.named(nameOf(target)).filter((file) => !isPage || MARKDOWN.test(file));
  if (all.length > MAX_NAMESAKES || /^\/(?:(?:_?index|readme)\.\w+)?$/i.test(tail)) {
    return { files: [], clue: "name" };
  }
  // Another language's or version's copy is not what was meant. A file that has neither may serve them all.
  const fits = (file: string, of: (path: string) => string): boolean =>
    of(file) === (of(tail) || of(page)) || (!isPage && of(file) === "");
  const alike = all.filter(
    (file) => fits(file, languageOf) && fits(file, (path) => VERSION.exec(path)?.[0] ?? ""),
  );
  const published = await Promise.all(
    alike.map(async (file) => link.kind === "include" || (await sites.publishes(site, file))),
  );
  const files = alike.filter((_, n) => published[n]);
  const whole = files.filter((file) => endsLike(file, tail));
  return whole.length > 0 && tail.lastIndexOf("/", tail.length - 2) > 0
    ? { files: whole, clue: "path" }
    : { files, clue: "name" };
}

/** The file that a link would reach with another target, whatever its host. A folder counts as one. */
function reached(router: Router, page: string, { link }: Address, written: string): string | undefined {
  const address = addressOf({ ...link, url: written });
  if (!address) return undefined;
  const reach = router.follow(page, address);
  if (reach.to === "file") return needsLenientHost(router, written, reach.file) ? undefined : reach.file;
  return reach.to === "elsewhere"
    ? router.pathsOf(page, address).find((path) => router.tree.hasFolder(path))
    : undefined;
}

/** Only some hosts serve `setup.html` for `setup/`, or the other way round. */
function needsLenientHost(router: Router, written: string, file: string): boolean {
  const [url = ""] = router.site.isGuess ? [] : router.routesOf(file);
  return url.endsWith("/")
    ? /(?<!index)\.html$/.test(written)
    : url.endsWith(".html") && written.endsWith("/");
}

/** Undefined if no link in the address's style reaches the file. */
export function linkTo(router: Router, page: string, address: Address, file: string): string | undefined {
  return waysTo(router, page, address, file)
    .map(encoded)
    .find((way) => reached(router, page, address, way) === file);
}

/** The likeliest first. */
function waysTo(router: Router, page: string, address: Address, file: string): string[] {
  const { site } = router;
  const { target, names, link } = address;
  if (link.tag === "post_url") return [posix.parse(file).name];
  const paths = pathsTo(router, page, address, file);
  if (names === "route" && MARKDOWN.test(file)) {
    const [url = ""] = router.routesOf(file);
    const stems = paths.map((path) => path.replace(/(?:\/_?index)?\.\w+$/, ""));
    if (site.wantsPaths && link.kind !== "html") return address.fragment ? paths : [...stems, ...paths];
    const takesRoute = (link.tag ?? "base") === "base" && url !== "" && !isPattern(url);
    const ways = [...(takesRoute ? spellings(router, page, address, keyOf(url)) : []), ...stems];
    const isIndex = url.endsWith("/") && INDEX.test(file);
    return [target, url].flatMap((model) => ways.map((way) => endedLike(model, way, isIndex)));
  }
  const served = [
    ...site.statics.flatMap(([folder, top]) => {
      const inner = within(folder, file);
      return inner === undefined ? [] : posix.join(top, inner);
    }),
    ...(names === "route" ? router.routesOf(file).slice(0, 1) : []),
  ].flatMap((route) => spellings(router, page, address, route));
  return target.startsWith("/") ? [...served, ...paths] : [...paths, ...served];
}

function pathsTo({ site }: Router, page: string, { target, link }: Address, file: string): string[] {
  const [root = ""] = /^@?\//.exec(target) ?? [];
  const fromTops = [...site.content, ...foldersAbove(file).reverse()]
    .flatMap((top) => within(top, file) ?? [])
    .map((path) => root + path);
  return root || link.tag === "link"
    ? fromTops
    : [between(folderOf(page), file, target), ...fromTops.slice(0, 1)];
}

/** From the root or from the page's own URL, and with the base or without, as the address is. */
function spellings(router: Router, page: string, { target, link }: Address, route: string): string[] {
  const { base } = router.site;
  if (target.startsWith("/")) {
    return base && target.startsWith(`${base}/`) ? [base + route, route] : [route, base + route];
  }
  if (link.tag === "base") return [route.slice(1)];
  const [own] = router.routesOf(page);
  return own === undefined ? [] : [between(folderOf(own), route, target)];
}

function between(folder: string, to: string, model: string): string {
  const way = posix.relative(`/${folder}`, `/${to}`);
  return way === "" || (model.startsWith(".") && !way.startsWith("..")) ? `./${way}` : way;
}

function endedLike(model: string, way: string, isIndex: boolean): string {
  const bare = way.replace(/\/$/, "");
  if (model.endsWith(".html")) return isIndex ? `${bare}/index.html` : `${bare}.html`;
  return model.endsWith("/") || /(?:^|\/)\.{0,2}$/.test(bare) ? `${bare}/` : bare;
}
