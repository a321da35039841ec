import { MARKDOWN } from "../../config/pages.js";
import { folderOf, foldersAbove, joined } from "../../repository/address.js";
import { listOf, pageUrl, stemIn, textOf, urlOf } from "../routes.js";
import { DEFAULT_RULES, type Front, type Site } from "../site.js";

/** A folder of pages, and the route under which they are served. */
export type Mount = readonly [folder: string, route: string];

const STATIC_FOLDERS = ["", "public", "static", ".vuepress/public"];
const PAGE_ENDINGS = [".md", ".mdx", "/index.md", "/index.mdx", "/README.md"];

/** The route that most generators give a page: `02-guide/(basics)/README` is `/guide/`. */
export function usualUrl(stem: string): string {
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
    root: "",
    foundBy,
    content: mounts.map(([folder]) => folder),
    routes,
    frontKeys: ["slug", "permalink", "url", "aliases", "redirect_from"],
    files(page, { target, names }) {
      const above = foldersAbove(page);
      const statics = above.flatMap((folder) => STATIC_FOLDERS.map((name) => joined(folder, name)));
      if (names === "asset") {
        const fromRoot = statics.map((folder) => joined(folder, target.replace(/^(?:\.\.\/)+/, "")));
        return target.startsWith("/") ? fromRoot : [joined(folderOf(page), target), ...fromRoot];
      }
      const near = names === "page" && !target.startsWith(".") ? above : [folderOf(page)];
      // The page's URL may end with a slash, and so be a folder of its own.
      if (names === "route") near.push(page.replace(MARKDOWN, ""));
      const paths = (target.startsWith("/") ? (names === "page" ? above : [""]) : near).map((folder) =>
        joined(folder, target),
      );
      const endings = names === "route" ? PAGE_ENDINGS : [];
      return paths.flatMap((path) => [
        path,
        ...endings.map((end) => joined(path.replace(/\.html$/, "") + end)),
      ]);
    },
    syntax: "mdx",
  };
}

/** For a page that shows signs of a site, where the links reveal none. */
export const SOME_SITE = unknownSite([], "default");
