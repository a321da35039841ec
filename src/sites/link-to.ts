// A link to a file, in the style of one that was written. Each way is tried on the site before it is offered.
import { posix } from "node:path";
import { MARKDOWN } from "../config/pages.js";
import { addressOf, encoded, folderOf, foldersAbove, within, type Address } from "../repository/address.js";
import type { Router } from "./router.js";
import { isPattern, keyOf } from "./routes.js";

const INDEX = /(?:^|\/)(?:_?index|readme)\.\w+$/i;

/** The file that a link would reach with another target, whatever its host. A folder counts as one. */
export function reached(
  router: Router,
  page: string,
  { link }: Address,
  written: string,
): string | undefined {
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
  const [url = ""] = router.site.generator === "unknown" ? [] : router.routesOf(file);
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
