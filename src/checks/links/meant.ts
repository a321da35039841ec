// Finds what a broken link was meant to reach, and writes a link to that in the same style. Each way of writing it
// is tried on the site before it is offered.
import { posix } from "node:path";
import { MARKDOWN } from "../../config/pages.js";
import { cachedWeakly } from "../../document/calls.js";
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

/** A link, and the rules by which it is followed. */
interface Origin {
  router: Router;
  page: string;
  address: Address;
}

/** The one target that a broken link clearly meant. */
export async function meantBy(sites: Sites, origin: Origin): Promise<Meant | undefined> {
  const { router, page, address } = origin;
  const based = encoded(router.site.base + address.target);
  const underBase = address.target.startsWith("/") ? reached(origin, based) : undefined;
  if (underBase !== undefined) return { written: based, file: underBase, clue: "path", moved: true };
  const slips = slipsOf(origin);
  const all = [
    ...new Map([...(await namesakesOf(sites, origin)), ...slips].map((one) => [one.file, one])).values(),
  ];
  const recased = only(
    all.filter(({ written }) => decoded(written).toLowerCase() === address.target.toLowerCase()),
  );
  if (recased) {
    return { ...recased, clue: "case", moved: folderOf(recased.written) !== folderOf(address.written) };
  }
  // A file of the very name elsewhere is a rival only to a slip in that name.
  return (
    only(all.filter((one) => one.moved && slips.includes(one))) ??
    only(all.filter(({ file }) => file !== page))
  );
}

/** The targets that differ from the written one by a slip in one segment, the likeliest last. */
function slipsOf(origin: Origin): Meant[] {
  const segments = origin.address.written.split("/");
  const slips = segments.flatMap((segment, n) => {
    const [own, stem] = [ENDING.exec(segment)?.[0] ?? "", decoded(segment.replace(ENDING, ""))];
    const endings = MARKDOWN.test(own) ? new Set([own, ".md", ".mdx", ".markdown"]) : [own];
    const moved = segments.slice(n + 1).some(Boolean);
    return nearNamesOn(origin.router)(stem).flatMap((name) =>
      [...endings].flatMap((ending): Meant[] => {
        const written = segments.with(n, encoded(name) + ending).join("/");
        const file = reached(origin, written);
        return file === undefined
          ? []
          : [{ written, file, clue: isTypo(stem, name) ? "typo" : "near", moved }];
      }),
    );
  });
  return slips.reverse();
}

/** The published files that go by the target's name: those whose path ends with all of it, if any do. */
async function namesakesOf(sites: Sites, origin: Origin): Promise<Meant[]> {
  const { router, page, address } = origin;
  const [{ site, tree }, { target, names, link }] = [router, address];
  const tail = `/${(within(site.base, target) ?? target).replace(/^(?:(?:\.{0,2}|@)\/)+/, "")}`;
  const isPage = names !== "asset" && link.kind !== "include";
  const all = tree.named(nameOf(target)).filter((file) => !isPage || MARKDOWN.test(file));
  if (all.length > MAX_NAMESAKES || /^\/(?:(?:_?index|readme)\.\w+)?$/i.test(tail)) return [];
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
  const clue = whole.length > 0 && tail.lastIndexOf("/", tail.length - 2) > 0 ? "path" : "name";
  return (clue === "path" ? whole : files).flatMap((file) => {
    const written = linkTo(origin, file);
    return written === undefined ? [] : { written, file, clue, moved: true };
  });
}

/** The file that a link would reach with another target, whatever its host. A folder counts as one. */
function reached({ router, page, address: { link } }: Origin, written: string): string | undefined {
  const address = addressOf({ ...link, url: written });
  const reach = address && router.follow(page, address);
  if (!address || !reach || reach.to === "nothing") return undefined;
  if (reach.to === "file") return needsLenientHost(router, written, reach.file) ? undefined : reach.file;
  return router.pathsOf(page, address).find((path) => router.tree.hasFolder(path));
}

/** Only some hosts serve `setup.html` for `setup/`, or the other way round. */
function needsLenientHost(router: Router, written: string, file: string): boolean {
  const [url = ""] = router.site.isGuess ? [] : router.routesOf(file);
  return url.endsWith("/")
    ? /(?<!index)\.html$/.test(written)
    : url.endsWith(".html") && written.endsWith("/");
}

/** Undefined if no link in the address's style reaches the file. */
export function linkTo(origin: Origin, file: string): string | undefined {
  return waysTo(origin, file)
    .map(encoded)
    .find((way) => reached(origin, way) === file);
}

/** The likeliest first. */
function waysTo(origin: Origin, file: string): string[] {
  const { router, address } = origin;
  const [{ site }, { target, names, link }] = [router, address];
  if (link.tag === "post_url") return [posix.parse(file).name];
  const paths = pathsTo(origin, file);
  if (names === "route" && MARKDOWN.test(file)) {
    const [url = ""] = router.routesOf(file);
    const stems = paths.map((path) => path.replace(/(?:\/_?index)?\.\w+$/, ""));
    if (site.wantsPaths && link.kind !== "html") return address.fragment ? paths : [...stems, ...paths];
    const takesRoute = (link.tag ?? "base") === "base" && url !== "" && !isPattern(url);
    const ways = [...(takesRoute ? spellings(origin, keyOf(url)) : []), ...stems];
    const isIndex = url.endsWith("/") && INDEX.test(file);
    return [target, url].flatMap((model) => ways.map((way) => endedLike(model, way, isIndex)));
  }
  const served = [
    ...site.statics.flatMap(([folder, top]) => {
      const inner = within(folder, file);
      return inner === undefined ? [] : posix.join(top, inner);
    }),
    ...(names === "route" ? router.routesOf(file).slice(0, 1) : []),
  ].flatMap((route) => spellings(origin, route));
  return target.startsWith("/") ? [...served, ...paths] : [...paths, ...served];
}

function pathsTo({ router, page, address: { target, link } }: Origin, file: string): string[] {
  const [root = ""] = /^@?\//.exec(target) ?? [];
  const fromTops = [...router.site.content, ...foldersAbove(file).reverse()]
    .flatMap((top) => within(top, file) ?? [])
    .map((path) => root + path);
  return root || link.tag === "link"
    ? fromTops
    : [between(folderOf(page), file, target), ...fromTops.slice(0, 1)];
}

/** From the root or from the page's own URL, and with the base or without, as the address is. */
function spellings({ router, page, address: { target, link } }: Origin, route: string): string[] {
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
