// A site whose generator is not known: rules that accept what any common generator would, and the way in which its
// content folders are inferred from its links.
import { MARKDOWN } from "../../config/pages.js";
import { groupBy } from "../../document/collections.js";
import { folderOf, foldersAbove, joined, within } from "../../repository/address.js";
import { keyOf, listOf, pageUrl, stemIn, textOf, urlOf } from "../routes.js";
import { DEFAULT_RULES, type Front, type Site } from "../site.js";
import type { Skimmed } from "../skim.js";

/** A folder of pages, and the route under which they are served. */
type Mount = readonly [folder: string, route: string];

const STATIC_FOLDERS = ["", "public", "static", ".vuepress/public"];
/** Folders that generators publish from. */
const USUAL = /(?:^|\/)(?:_?docs?|content|pages|src|source|en)$/i;
const PAGE_ENDINGS = [
  ".md",
  ".mdx",
  "/index.md",
  "/index.mdx",
  "/README.md",
  "/_index.md",
  "/page.mdx",
  "/page.md",
];

/** The route that most generators give a page: `02-guide/(basics)/README` is `/guide/`. */
function usualUrl(stem: string): string {
  const plain = stem.replace(/(?<=^|\/)(?:\d{1,3}[-_.](?=\p{L})|\([^/]*\)\/)/gu, "");
  return pageUrl(plain, "/", /(?<=^|\/)(?:_?index|readme|\+?page)$/i);
}

/** A site whose generator is not known accepts what any of them would. */
export function unknownSite(mounts: readonly Mount[], foundBy: string): Site {
  const routes = (path: string, front: Front): string[] =>
    mounts.flatMap(([folder, route]) => {
      const stem = stemIn(folder, path);
      if (stem === undefined) return [];
      const slug = textOf(front.slug);
      const own = [front.permalink, front.url, front.aliases, front.redirect_from].flatMap(listOf);
      const slugs = slug ? [urlOf(route, folderOf(stem), slug), urlOf(route, slug)] : [];
      const usual = urlOf(route, usualUrl(stem));
      return [usual, usual.toLowerCase(), urlOf(route, stem), ...slugs, ...own.map((url) => urlOf(url))];
    });

  return {
    ...DEFAULT_RULES,
    generator: "unknown",
    isGuess: true,
    root: "",
    foundBy,
    content: mounts.map(([folder]) => folder),
    routes,
    frontKeys: ["slug", "permalink", "url", "aliases", "redirect_from"],
    files(page, { target, names, link }) {
      const above = foldersAbove(page);
      // Zola's content folder.
      const contents = above.filter((folder) => /(?:^|\/)content$/.test(folder));
      if (target.startsWith("@/")) return contents.map((folder) => joined(folder, target.slice(2)));
      if (names === "asset") {
        const statics = above.flatMap((folder) => STATIC_FOLDERS.map((name) => joined(folder, name)));
        const fromRoot = statics.map((folder) => joined(folder, target.replace(/^(?:\.\.\/)+/, "")));
        return target.startsWith("/") ? fromRoot : [joined(folderOf(page), target), ...fromRoot];
      }
      const isLookedUp = names === "page" || link.tag === "ref";
      // Eleventy also reads `./blog/a.md` from the top of its pages.
      const near = isLookedUp && !/^\.\.|^\.\/[^/]*$/.test(target) ? [...above] : [folderOf(page)];
      // A page's URL may end with a slash, and so be a folder of its own. That of a folder's page may lack one.
      if (names === "route") {
        near.push(
          /\/(?:index|page)\.\w+$/.test(page) ? folderOf(folderOf(page)) : page.replace(MARKDOWN, ""),
        );
      }
      const paths = (target.startsWith("/") ? (isLookedUp ? above : [""]) : near).map((folder) =>
        joined(folder, target),
      );
      const endings = names === "route" ? PAGE_ENDINGS : [];
      return paths.flatMap((path) => [
        path,
        ...endings.map((end) => joined(path.replace(/\.html$/, "") + end)),
      ]);
    },
    tags: ["ref"],
    servesFolders: true,
    syntax: "mdx",
  };
}

/** For a page that shows signs of a site, where the links reveal none. */
export const SOME_SITE = unknownSite([], "default");

/** A folder is a site's content if it explains this many different routes. */
const MIN_ROUTES = 3;
const MAX_MOUNTS = 12;
/** A base path has up to this many segments. */
const MAX_BASE = 3;

/** The routes that a page may have, one for each folder above it that a site may publish from. */
function tailsOf(path: string): { path: string; folder: string; url: string }[] {
  const urlIn = (folder: string): string =>
    keyOf(usualUrl((within(folder, path) ?? "").replace(MARKDOWN, "")));
  return foldersAbove(path).map((folder) => ({ path, folder, url: urlIn(folder) }));
}

/** For each route that some page may have, the likeliest: one in a usual folder, then the shallowest. A tie has none. */
export function guessedRoutes(paths: readonly string[]): { path: string; url: string }[] {
  const all = paths.flatMap(tailsOf).filter(({ url, folder }) => url !== "/" || USUAL.test(folder));
  const cost = (folder: string): number => foldersAbove(folder).length + (USUAL.test(folder) ? 0 : 100);
  return [...groupBy(all, ({ url }) => url).values()].flatMap((rivals) => {
    const [best, next] = rivals.sort((a, b) => cost(a.folder) - cost(b.folder));
    return best && (!next || cost(next.folder) > cost(best.folder)) ? best : [];
  });
}

/** The site that the pages' links from the root reveal: the folders in which their routes are pages. */
export function inferSite(pages: readonly Skimmed[]): Site | null {
  const tails = pages.flatMap(([path]) => tailsOf(path));
  const folders = groupBy(tails, ({ url }) => url);
  const links = pages.flatMap(([, all]) =>
    all.filter(({ target, names }) => names === "route" && target.startsWith("/")),
  );
  let votes = [...new Set(links.map(({ target }) => keyOf(urlOf(target))))].flatMap((route) => {
    const segments = route.split("/").slice(1);
    return segments.slice(0, MAX_BASE + 1).flatMap((_, n) =>
      (route === "/" ? [] : (folders.get(urlOf(...segments.slice(n))) ?? [])).map(({ folder }) => ({
        route,
        mount: [folder, urlOf(...segments.slice(0, n))] as Mount,
      })),
    );
  });

  const mounts: Mount[] = [];
  while (mounts.length < MAX_MOUNTS) {
    const [best] = [...groupBy(votes, ({ mount }) => mount.join("\n")).values()]
      .map((all) => ({
        mount: all[0]?.mount ?? (["", ""] as Mount),
        routes: new Set(all.map(({ route }) => route)),
      }))
      .sort((a, b) => b.routes.size - a.routes.size || rank(a.mount) - rank(b.mount));
    if (!best || best.routes.size < MIN_ROUTES) break;
    mounts.push(best.mount);
    votes = votes.filter(({ route }) => !best.routes.has(route));
  }
  return mounts.length > 0 ? unknownSite(mounts, "links") : null;
}

/** Of mounts that explain as much: English before its translations, and the widest folder but for the root. */
function rank([folder]: Mount): number {
  return (/(?:^|\/)en(?:\/|$)/.test(folder) ? 0 : 100) + (folder === "" ? 50 : folder.split("/").length);
}
