import type { Config } from "../config/schema.js";
import type { Repository } from "../repository/repository.js";
import { asideFolder } from "../repository/page-kinds.js";
import type { Site } from "./site.js";
import { sitesOf, type Sites } from "./sites.js";

export interface SiteSummary {
  generator: string;
  /** Its main folder, which is `.` for the repository's root. */
  content: string;
  /** With a slash at each end. */
  base: string;
  pages: number;
  /** Links that lead off their page and stay on the site, and those of them whose page or file was found. */
  links: number;
  resolved: number;
  /** Its configuration file, or `sites` for the setting, or `links` where it was inferred. */
  foundBy: string;
}

/** Reads every page. */
export async function describeSites(
  repository: Repository,
  config: Config,
): Promise<{ sites: SiteSummary[]; warnings: string[] }> {
  const sites = await sitesOf(repository, config);
  const summaries = (await publishedSites(sites)).map(async (site): Promise<SiteSummary> => {
    const { generator, content, base, foundBy } = site;
    const { links, resolved } = await sites.linkCounts(site);
    const pages = sites.pagesOf(site).length;
    return { generator, content: content[0] || ".", base: `${base}/`, pages, links, resolved, foundBy };
  });
  return { sites: await Promise.all(summaries), warnings: sites.found.warnings };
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

async function publishedSites(sites: Sites): Promise<Site[]> {
  const inferred = await sites.inferred();
  return [...sites.found.sites, ...(inferred ? [inferred] : [])].filter(
    (site) =>
      !site.showsFiles && asideFolder(`${site.root}/`) === undefined && sites.pagesOf(site).length > 0,
  );
}
