// What a broken link was meant to reach.
import { posix } from "node:path";
import { MARKDOWN } from "../../config/pages.js";
import { cachedWeakly } from "../../document/groups.js";
import {
  addressOf,
  encoded,
  folderOf,
  foldersAbove,
  within,
  type Address,
} from "../../repository/address.js";
import { nearNames, only } from "../../repository/near.js";
import { nameOf } from "../../repository/tree.js";
import type { Router } from "../../sites/router.js";
import { endsLike, isPattern, keyOf } from "../../sites/routes.js";
import { holds } from "../../sites/site.js";

/** What a link may have meant. `clue` says how it was found. */
export interface Meant {
  written: string;
  file: string;
  clue: "case" | "slip" | "path" | "name";
}

const ENDING = /\.(?:mdx?|markdown|html?)$/i;
const LANGUAGE = /(?<=^|\/)[a-z]{2}(?:[-_][a-z]{2,4})?(?=\/)/i;
/** One name in hundreds of folders is no clue, and trying them all is slow. */
const MAX_NAMESAKES = 200;

const nearNamesOn = cachedWeakly((router: Router) =>
  nearNames(
    [...router.tree.paths, ...router.table().keys()]
      .flatMap((path) => path.split("/"))
      .map((name) => name.replace(ENDING, "")),
  ),
);

/** The one target that a broken link clearly meant. */
export function meantBy(router: Router, page: string, address: Address): Meant | undefined {
  const based = encoded(router.site.base + address.target);
  const underBase = address.target.startsWith("/") ? reached(router, page, address, based) : undefined;
  if (underBase !== undefined) return { written: based, file: underBase, clue: "path" };
  const slips = slipsOf(router, page, address);
  const recased = slips.filter(({ clue }) => clue === "case");
  if (recased.length > 0) return only(recased);
  const { files, clue } = namesakesOf(router, page, address);
  const moved = files.flatMap((file) => {
    const written = linkTo(router, page, address, file);
    return written === undefined ? [] : { written, file, clue };
  });
  const all = [...new Map([...moved, ...slips].map((meant) => [meant.file, meant])).values()];
  // A file of the very name elsewhere is a rival only to a slip in that name.
  const inFolder = only(slips.filter(({ file }) => nameOf(file) === nameOf(address.target)));
  return inFolder ?? only(all.filter(({ file }) => file !== page));
}

/** The targets that differ from the written one by a slip in one segment, or by letter case throughout. */
function slipsOf(router: Router, page: string, address: Address): Meant[] {
  const { site, tree } = router;
  const near = nearNamesOn(router);
  const segments = address.target.split("/");
  const slips = segments.flatMap((segment, n) => {
    const own = ENDING.exec(segment)?.[0] ?? "";
    const endings = MARKDOWN.test(own) ? new Set([own, ".md", ".mdx", ".markdown"]) : [own];
    return near(segment.replace(ENDING, "")).flatMap((name) =>
      [...endings].map((ending) => segments.map((one, at) => (at === n ? name + ending : one)).join("/")),
    );
  });
  const recased = site.files(page, address).flatMap((path) => tree.recased(path) ?? []);
  const ways = [
    ...slips.map(encoded),
    ...recased.flatMap((file) => linkTo(router, page, address, file) ?? []),
  ];
  const found = ways.flatMap((written): Meant[] => {
    const file = reached(router, page, address, written);
    const clue = written.toLowerCase() === encoded(address.target).toLowerCase() ? "case" : "slip";
    return file === undefined ? [] : [{ written, file, clue }];
  });
  return [...new Map(found.reverse().map((meant) => [meant.file, meant])).values()];
}

/** The files that go by the target's name: those whose path ends with all of it, if any do. */
function namesakesOf(
  { site, tree }: Router,
  page: string,
  address: Address,
): { files: string[]; clue: "path" | "name" } {
  const { target, names } = address;
  const tail = `/${(within(site.base, target) ?? target).replace(/^(?:\.{0,2}\/)+/, "")}`;
  const all = tree.named(nameOf(target)).filter((file) => names === "asset" || MARKDOWN.test(file));
  const onSite = all.filter((file) => names === "asset" || site.content.length === 0 || holds(site, file));
  const language = (path: string): string | undefined => LANGUAGE.exec(path)?.[0];
  const wanted = language(tail) ?? language(page);
  const inLanguage = onSite.filter((file) => language(file) === wanted);
  const files = all.length > MAX_NAMESAKES ? [] : inLanguage.length > 0 ? inLanguage : onSite;
  const whole = files.filter((file) => endsLike(file, tail));
  if (/^\/(?:(?:_?index|readme)\.\w+)?$/i.test(tail)) return { files: [], clue: "name" };
  return whole.length > 0 && tail.lastIndexOf("/", tail.length - 2) > 0
    ? { files: whole, clue: "path" }
    : { files, clue: "name" };
}

// A link to a file, in the style of one that was written. Each way is tried on the site before it is offered.

const INDEX = /(?:^|\/)(?:_?index|readme)\.\w+$/i;

/** The file that a link would reach with another target, whatever its host. A folder counts as one. */
function reached(router: Router, page: string, { link }: Address, written: string): string | undefined {
  const address = addressOf({ ...link, url: written });
  if (!address) return undefined;
  const reach = router.follow(page, address);
  if (reach.to === "file") return needsLenientHost(router, written, reach.file) ? undefined : reach.file;
  return reach.to === "elsewhere"
    ? router.site.files(page, address).find((path) => router.tree.hasFolder(path))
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
  const fromRoot = target.startsWith("/");
  if (!fromRoot && link.tag !== "link") return [between(folderOf(page), file, target)];
  return [...site.content, ...foldersAbove(file).reverse()]
    .flatMap((top) => within(top, file) ?? [])
    .map((path) => (fromRoot ? `/${path}` : path));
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
