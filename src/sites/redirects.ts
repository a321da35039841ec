// Finds the redirects of a site's host and of its own code, which make routes work that no file gives.
import { foldersAbove, joined, within } from "../repository/address.js";
import type { Tree } from "../repository/tree.js";
import type { Site } from "./site.js";

const FILES = ["_redirects", "layouts/index.redirects", "netlify.toml", "vercel.json", "firebase.json"];
/** Code and data that list redirects in a shape of their own. */
const SCRIPT = /(?:redirects?(?:\/[^/]+|[^/]*)|(?:next|astro|nuxt)\.config)\.(?:[cm]?[jt]s|json|ya?ml)$/i;
/** `source: "/a"`, `from = "/a"`, `["/a", …]` or `"/a": …`. */
const SOURCE = /(?:\b(?:source|from)["']? *[:=] *|\[\s*)["']?(\/[^\s"',]+)|(?:^|["'])(\/[^\s"']+)["']?:\s/gm;
const MAX_SCRIPTS = 20;

/** The routes that the site's host redirects or rewrites. They hold the base. */
export async function hostRedirects(
  site: Site,
  tree: Tree,
  read: (path: string) => Promise<string | null>,
): Promise<string[]> {
  const above = [site.root, ...site.content].flatMap((folder) => foldersAbove(`${folder}/`));
  const folders = [
    ...above,
    ...above.map((folder) => joined(folder, "public")),
    ...site.statics.map(([folder]) => folder),
  ];
  const paths = [...new Set(folders.flatMap((folder) => FILES.map((name) => joined(folder, name))))];
  const scripts = tree.paths
    .filter((path) => SCRIPT.test(path) && within(site.root, path))
    .slice(0, MAX_SCRIPTS);
  const found = [...paths.filter((path) => tree.has(path)), ...scripts].map(async (path) =>
    sourcesIn(path, (await read(path)) ?? ""),
  );
  return (await Promise.all(found)).flat().filter((source) => source.startsWith("/"));
}

function sourcesIn(path: string, text: string): string[] {
  if (path.endsWith("redirects")) {
    return text.split("\n").flatMap((line) => (/\s404!?\s*$/.test(line) ? [] : line.trim().split(/\s/, 1)));
  }
  return [...text.matchAll(SOURCE)].map(([, named, key]) => named ?? key ?? "");
}
