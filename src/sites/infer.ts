import { MARKDOWN } from "../config/pages.js";
import { groupBy } from "../document/groups.js";
import { foldersAbove, within } from "../repository/address.js";
import { unknownSite, usualUrl, type Mount } from "./generators/unknown.js";
import { keyOf, urlOf } from "./routes.js";
import type { Site } from "./site.js";
import type { Skimmed } from "./link-counts.js";

/** A folder is a site's content if it explains this many different routes. */
const MIN_ROUTES = 3;
const MAX_MOUNTS = 12;
/** A base path has up to this many segments. */
const MAX_BASE = 3;

/** The site that the pages' links from the root reveal: the folders in which their routes are pages. */
export function inferSite(pages: readonly Skimmed[]): Site | null {
  const tails = pages.flatMap(([path]) =>
    foldersAbove(path).map((folder) => ({
      folder,
      key: keyOf(usualUrl((within(folder, path) ?? "").replace(MARKDOWN, ""))),
    })),
  );
  const folders = groupBy(tails, ({ key }) => key);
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
