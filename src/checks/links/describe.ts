// What `doctor`, `init` and a review of a whole site say about the sites: how many of their links resolve, their
// habits, and the generator that unclaimed pages betray.
import type { Config } from "../../config/schema.js";
import { count } from "../../document/groups.js";
import { foldersAbove, formOf, languageOf, within } from "../../repository/address.js";
import type { Repository } from "../../repository/repository.js";
import { GITHUB } from "../../sites/generators/github.js";
import { GENERATORS } from "../../sites/generators/list.js";
import { SOME_SITE } from "../../sites/generators/unknown.js";
import { publishedSites } from "../../sites/pages.js";
import type { Site } from "../../sites/site.js";
import { sitesOf, type Sites } from "../../sites/sites.js";
import { withoutFences } from "../../sites/skim.js";
import { ignoredBy, isFollowed } from "./followed.js";
import { FRAGMENT_FORM } from "./groups.js";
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
  const summaries = await Promise.all((await publishedSites(sites)).map((site) => summaryOf(sites, site)));
  await Promise.all(
    [...sites.found.sites, SOME_SITE, GITHUB].map((site) => lookForHabits(sites, site, config)),
  );
  const warnings = [
    ...sites.found.warnings,
    ...(await habitsMet(repository, config)),
    ...(await betrayed(sites)),
  ];
  return { sites: summaries, warnings };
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

async function lookForHabits(sites: Sites, site: Site, { checks, ignore_links }: Config): Promise<void> {
  const witness = witnessOf(sites);
  const pages = await Promise.all(sites.pagesOf(site).map(sites.linksOn));
  const forms = new Set([FRAGMENT_FORM, ...pages.flatMap(([, links]) => links.map(formOf))]);
  const languages = [...new Set(sites.pagesOf(site).map(languageOf))];
  const cases = (
    await Promise.all([...forms].flatMap((form) => languages.map(witness.casesOn(site)(form))))
  ).flat();
  for (const one of cases.filter(({ works, link }) => !works && !ignoredBy(ignore_links)(link))) {
    const switches = { ...checks, ...sites.switchesOn(one.page) };
    if (switches[one.form === FRAGMENT_FORM ? "anchors" : "links"] !== false) await witness.about(site, one);
  }
}

async function betrayed(sites: Sites): Promise<string[]> {
  const pages = await Promise.all(
    sites.pagesOf(GITHUB).map(async (path) => ({ path, text: withoutFences(await sites.text(path)) })),
  );
  return GENERATORS.flatMap(({ name, betrayedBy }) => {
    const paths = pages.filter(({ text }) => betrayedBy?.test(text)).map(({ path }) => path);
    if (paths.length < 2) return [];
    const folder =
      foldersAbove(paths[0] ?? "").find((top) => paths.every((path) => within(top, path))) || ".";
    return `${count(paths.length, "page")} in ${folder} are written for ${name}. If it builds them, add \`{ generator: ${name}, content: ${folder} }\` to \`sites\`.`;
  });
}
