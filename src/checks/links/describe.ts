// What `doctor`, `init` and a review of a whole site say about the sites: how many of their links resolve, their
// habits, and the generator that unclaimed pages betray.
import type { Config } from "../../config/schema.js";
import type { Repository } from "../../repository/repository.js";
import { betrayedGenerators, publishedSites } from "../../sites/pages.js";
import type { Site } from "../../sites/site.js";
import { sitesOf, type Sites } from "../../sites/sites.js";
import { isDead } from "../../sites/view.js";
import { ignoredBy, isFollowed } from "./followed.js";
import { witnessOf } from "./witness.js";

export interface SiteSummary {
  generator: string;
  /** Its main folder, which is `.` for the repository's root. */
  content: string;
  /** With a slash at each end. */
  base: string;
  pages: number;
  /** Links that lead off their page and stay on the site, and those of them that reach a page or a file of the repository. */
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
  const witness = witnessOf(sites);
  const paths = [...sites.found.sites.flatMap(sites.pagesOf), ...sites.unclaimed()];
  const traces = await Promise.all(paths.map((path) => witness.tracesOn(path)));
  for (const trace of traces.flat().filter(isDead)) {
    const switches = { ...config.checks, ...sites.switchesOn(trace.page) };
    const isChecked = switches[trace.outline ? "anchors" : "links"] !== false;
    if (isChecked && !ignoredBy(config.ignore_links)(trace.address.link)) await witness.about(trace);
  }
  const summaries = await Promise.all((await publishedSites(sites)).map((site) => summaryOf(sites, site)));
  const habits = await habitsMet(repository, config);
  return {
    sites: summaries,
    warnings: [...sites.found.warnings, ...habits, ...(await betrayedGenerators(sites))],
  };
}

/** A sentence for each habit that has kept a link from being reported. */
export async function habitsMet(repository: Repository, config: Config): Promise<string[]> {
  return [...witnessOf(await sitesOf(repository, config)).habits.values()].sort();
}

async function summaryOf(sites: Sites, site: Site): Promise<SiteSummary> {
  const { generator, content, base, foundBy } = site;
  const [router, pages] = await Promise.all([
    sites.router(site),
    Promise.all(sites.pagesOf(site).map(sites.linksOn)),
  ]);
  const reaches = pages.flatMap(([path, links]) =>
    links
      .filter((address) => address.target && isFollowed(path, address))
      .map((address) => router.follow(path, address)),
  );
  const counts = {
    pages: pages.length,
    links: reaches.length,
    resolved: reaches.filter(({ to }) => to === "file").length,
  };
  return { generator, content: content[0] || ".", base: `${base}/`, ...counts, foundBy };
}
