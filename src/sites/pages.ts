// What the sites say about one page.
import type { Config } from "../config/schema.js";
import { count } from "../document/wording.js";
import { foldersAbove, within } from "../repository/address.js";
import type { Repository } from "../repository/repository.js";
import { asideFolder } from "../repository/page-kinds.js";
import { GENERATORS } from "./generators/list.js";
import type { Site } from "./site.js";
import { sitesOf, type Sites } from "./sites.js";
import { withoutFences } from "./skim.js";

/** Test inputs, fixtures and templates are not docs, unless a site publishes them or `include` names their folder. */
export async function isDocs(repository: Repository, config: Config, path: string): Promise<boolean> {
  const folder = asideFolder(path);
  if (folder === undefined) return true;
  const name = folder.split("/").at(-1) ?? "";
  if (config.include.some((glob) => !glob.startsWith("!") && glob.split(/[/{},]/).includes(name))) {
    return true;
  }
  const sites = await sitesOf(repository, config);
  const site = sites.configuredFor(path);
  if (!site || site.foundBy === "sites") return site !== undefined;
  // A site that is itself a fixture publishes nothing, and one at the root leaves most of the repository out.
  const isOwn = site.content.some((top) => top !== "" && within(top, folder) !== undefined);
  const isPublished = isOwn || (site.content.includes("") && /^templates?$/i.test(name));
  return (
    isPublished &&
    asideFolder(`${site.root}/`) === undefined &&
    sites.quickRouter(site).routesOf(path).length > 0
  );
}

export async function docsAmong(
  repository: Repository,
  config: Config,
  paths: readonly string[],
): Promise<string[]> {
  const verdicts = await Promise.all(paths.map((path) => isDocs(repository, config, path)));
  return paths.filter((_, n) => verdicts[n]);
}

/** What is wrong with the `sites` setting, which would otherwise fall back on inference without a word. */
export async function settingsWarnings(repository: Repository, config: Config): Promise<string[]> {
  return config.sites.length > 0 ? (await sitesOf(repository, config)).found.warnings : [];
}

/** Whether braces in the page's prose mean something to what renders it. Where that is not known, they may. */
export async function markupOf(
  repository: Repository,
  config: Config,
  path: string,
): Promise<{ braces: boolean }> {
  const sites = await sitesOf(repository, config);
  return {
    braces: /\.mdx$/i.test(path) || !sites.listed || sites.siteOf(path, await sites.text(path)).braces,
  };
}

/** Each page's URLs, base included. A page that is in no site is left out. */
export async function routesByPage(repository: Repository, config: Config): Promise<Map<string, string[]>> {
  const sites = await sitesOf(repository, config);
  const routes = (await publishedSites(sites)).map(async (site) => {
    const router = await sites.router(site);
    return sites
      .pagesOf(site)
      .map((path) => [path, router.routesOf(path).map((route) => site.base + route)] as const);
  });
  return new Map((await Promise.all(routes)).flat());
}

export async function publishedSites(sites: Sites): Promise<Site[]> {
  const inferred = await sites.inferred();
  return [...sites.found.sites, ...(inferred ? [inferred] : [])].filter(
    (site) =>
      !site.showsFiles && asideFolder(`${site.root}/`) === undefined && sites.pagesOf(site).length > 0,
  );
}

/** A sentence for each generator that the unclaimed pages are written for. */
export async function betrayedGenerators(sites: Sites): Promise<string[]> {
  const pages = await Promise.all(
    sites.unclaimed().map(async (path) => ({ path, text: withoutFences(await sites.text(path)) })),
  );
  return GENERATORS.flatMap(({ name, betrayedBy }) => {
    const paths = pages.filter(({ text }) => betrayedBy?.test(text)).map(({ path }) => path);
    if (paths.length < 2) return [];
    const folder =
      foldersAbove(paths[0] ?? "").find((top) => paths.every((path) => within(top, path))) || ".";
    return `${count(paths.length, "page")} in ${folder} are written for ${name}. If it builds them, add \`{ generator: ${name}, content: ${folder} }\` to \`sites\`.`;
  });
}
