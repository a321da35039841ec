// New targets for a link, in the style in which it was written. Each is tried on the site before it is offered.
import { posix } from "node:path";
import { MARKDOWN } from "../../config/pages.js";
import { addressOf, encoded, folderOf, foldersAbove, within, type Address } from "../address.js";
import { nearNames, only } from "../near.js";
import { nameOf } from "../tree.js";
import type { Router } from "./router.js";
import { isPattern, keyOf } from "./routes.js";
import { holds } from "./site.js";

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

const vocabularies = new WeakMap<Router, (name: string) => string[]>();

/** The file that a link would reach with another target. A folder counts as one. */
function reached(router: Router, page: string, { link }: Address, written: string): string | undefined {
  const address = addressOf({ ...link, url: written });
  const reach = address && router.follow(page, address);
  if (reach?.to === "file") return reach.file;
  return reach?.to === "elsewhere"
    ? router.site.files(page, address as Address).find((path) => router.tree.hasFolder(path))
    : undefined;
}

/** How the page would link to a file, in the style of an address. Undefined if no such link reaches it. */
export function linkTo(router: Router, page: string, address: Address, file: string): string | undefined {
  const { site } = router;
  const { target, names, link } = address;
  const fromRoot = target.startsWith("/");
  const dotted = (way: string): string =>
    way === "" || (target.startsWith(".") && !way.startsWith("..")) ? `./${way}` : way;
  const between = (folder: string, to: string): string => dotted(posix.relative(`/${folder}`, `/${to}`));
  const hadBase = site.base !== "" && target.startsWith(`${site.base}/`);
  const spell = (route: string): string[] => {
    if (link.tag === "base" && !fromRoot) return [route.slice(1)];
    if (fromRoot) return hadBase ? [site.base + route] : [route, site.base + route];
    return router
      .routesOf(page)
      .slice(0, 1)
      .map((url) => between(folderOf(url), route));
  };

  const tops = [...site.content, ...foldersAbove(file).reverse()];
  const fromTops = tops
    .flatMap((top) => within(top, file) ?? [])
    .map((path) => (fromRoot ? `/${path}` : path));
  const paths = fromRoot || link.tag === "link" ? fromTops : [between(folderOf(page), file)];
  const statics = site.statics.flatMap(([folder, top]) => {
    const inner = within(folder, file);
    return inner === undefined ? [] : spell(posix.join(top, inner));
  });
  const [url = ""] = router.routesOf(file);
  const isIndex = url.endsWith("/") && /(?:^|\/)(?:_?index|readme)\.\w+$/i.test(file);
  const ended = (way: string): string => {
    const bare = way.replace(/\/$/, "");
    if (/\.html$/.test(target)) return isIndex ? `${bare}/index.html` : `${bare}.html`;
    return target.endsWith("/") || /(?:^|\/)\.{0,2}$/.test(bare) ? `${bare}/` : bare;
  };
  const routes = url && !isPattern(url) ? spell(keyOf(url)).map(ended) : [];
  const bare = paths.map((path) => ended(path.replace(/(?:\/_?index)?\.\w+$/, "")));
  const byPath =
    link.tag === "post_url"
      ? [posix.parse(file).name]
      : names === "route" && MARKDOWN.test(file)
        ? bare
        : paths;
  const isRoute = names === "route" && (link.tag ?? "base") === "base";
  const ways = isRoute
    ? [...routes, ...byPath]
    : fromRoot
      ? [...statics, ...byPath]
      : [...byPath, ...statics];
  return ways.map(encoded).find((way) => reached(router, page, address, way) === file);
}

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
  const near =
    vocabularies.get(router) ??
    nearNames(
      [...tree.paths, ...router.table().keys()]
        .flatMap((path) => path.split("/"))
        .map((name) => name.replace(ENDING, "")),
    );
  vocabularies.set(router, near);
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
  const tail = `/${target.replace(/^(?:\.{0,2}\/)+/, "")}`;
  const stemOf = (path: string): string =>
    keyOf(path.replace(MARKDOWN, "").replace(/\/(?:_index|readme)$/i, ""));
  const all = tree.named(nameOf(target)).filter((file) => names === "asset" || MARKDOWN.test(file));
  const onSite = all.filter((file) => names === "asset" || site.content.length === 0 || holds(site, file));
  const language = (path: string): string | undefined => LANGUAGE.exec(path)?.[0];
  const wanted = language(tail) ?? language(page);
  const inLanguage = onSite.filter((file) => language(file) === wanted);
  const files = all.length > MAX_NAMESAKES ? [] : inLanguage.length > 0 ? inLanguage : onSite;
  const whole = files.filter((file) => stemOf(`/${file}`).endsWith(stemOf(tail)));
  if (/^\/(?:(?:_?index|readme)\.\w+)?$/i.test(tail)) return { files: [], clue: "name" };
  return whole.length > 0 && tail.lastIndexOf("/", tail.length - 2) > 0
    ? { files: whole, clue: "path" }
    : { files, clue: "name" };
}
