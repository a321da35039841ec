// Follows a link all the way: to a file under the right site's rules, and then to an id on it.
import { MARKDOWN } from "../config/pages.js";
import type { Config } from "../config/schema.js";
import { cached, cachedWeakly } from "../document/groups.js";
import type { Page } from "../document/page.js";
import { languageOf, type Address } from "../repository/address.js";
import { nameOf } from "../repository/tree.js";
import { GITHUB } from "./generators/github.js";
import { SOME_SITE } from "./generators/unknown.js";
import { outlineOf, type Outline } from "./outline.js";
import type { Reach } from "./router.js";
import { endsLike } from "./routes.js";
import type { Site } from "./site.js";
import { sitesOf, type Sites, type Snapshot } from "./sites.js";

/** Where a link leads, and under whose rules. */
export interface Trace {
  site: Site;
  reach: Reach;
  /** Of the page that it reaches, if it has a fragment. */
  outline?: Outline;
  /** The page on which the fragment was found. */
  holder?: string;
}

const MAX_COPIES = 50;

export async function viewOf(source: Snapshot, config: Config): Promise<View> {
  return new View(await sitesOf(source, config), (path) => source.page(path));
}

/** The pages of a repository as their readers get them. */
export class View {
  private readonly outlines = cachedWeakly((page: Page) =>
    cached((site: Site) => outlineOf(page, site, { tree: this.sites.tree, page: this.page })),
  );

  constructor(
    readonly sites: Sites,
    readonly page: (path: string) => Promise<Page | null>,
  ) {}

  siteOf(page: Page): Site {
    return this.sites.siteOf(page.path, page.source);
  }

  outline(page: Page, site: Site): Promise<Outline> {
    return this.outlines(page)(site);
  }

  /** A link that fails on a page which no configuration claims may show that the page is on a site after all. */
  async trace(page: Page, address: Address, withFragment = true): Promise<Trace> {
    const under = (site: Site): Promise<Trace> => this.traceUnder(site, page, address, withFragment);
    const revealed = (): Promise<Site> => this.sites.revealedFor(page.path, page.source);
    const first = await under(this.siteOf(page));
    if (!this.sites.knowsRulesOf(page.path)) return { site: first.site, reach: { to: "elsewhere" } };
    if (first.site.foundBy !== "default") return first;
    if (first.reach.to === "nothing") {
      if (address.names !== "route" && !address.target.startsWith("/")) return first;
      const byRoute = first.site === GITHUB && address.names === "route" ? await under(SOME_SITE) : first;
      if (byRoute.reach.to !== "nothing") return byRoute;
      const site = await revealed();
      return site === first.site ? first : under(site);
    }
    const mayDiffer =
      first.site === GITHUB && first.outline && !first.holder && (await under(SOME_SITE)).holder;
    return mayDiffer ? under(await revealed()) : first;
  }

  /** The page that sets a label which holds across the site. */
  async labelled(site: Site, label: string): Promise<string | undefined> {
    const found = (await this.sites.labels(site)).get(label.toLowerCase());
    const page = found && MARKDOWN.test(found.path) ? await this.page(found.path) : null;
    // The page may be a patched one, which no longer sets it.
    return page && found?.explicit && !page.source.includes(found.label) ? undefined : found?.path;
  }

  private async traceUnder(site: Site, page: Page, address: Address, withFragment: boolean): Promise<Trace> {
    const { fragment, target, link } = address;
    const reach = await this.sites.follow(site, page.path, address);
    const takesLabels = site.labels === "fragments" && link.kind !== "html";
    if (reach.to === "nothing" && takesLabels && (await this.labelled(site, target))) {
      return { site, reach: { to: "elsewhere" } };
    }
    const wanted = withFragment && fragment !== "" && link.kind !== "image";
    if (reach.to !== "file" || !wanted || !(MARKDOWN.test(reach.file) || reach.file === page.path)) {
      return { site, reach };
    }
    const reached = reach.file === page.path ? page : await this.page(reach.file);
    if (!reached) return { site, reach };
    const outline = await this.outline(reached, site);
    if (outline.has(fragment)) return { site, reach, outline, holder: reach.file };
    if (takesLabels && !target) return { site, reach, outline, holder: await this.labelled(site, fragment) };
    const isGuess = site.foundBy === "links" && reach.by === "route";
    return {
      site,
      reach,
      outline,
      holder: isGuess ? await this.copyWith(site, page.path, address, reach.file) : undefined,
    };
  }

  /** An inferred site may serve another version or language of the page than the one that its links suggest. */
  private async copyWith(
    site: Site,
    page: string,
    { target, fragment }: Address,
    file: string,
  ): Promise<string | undefined> {
    const { tree } = this.sites;
    const translated = file.replace(/(?=\.\w+$)/, `.${languageOf(page)}`);
    const copies = tree.named(nameOf(file)).filter((path) => path !== file && endsLike(path, target));
    if (tree.has(translated)) copies.unshift(translated);
    const holders = copies.slice(0, MAX_COPIES).map(async (path) => {
      const copy = await this.page(path);
      return copy && (await this.outline(copy, site)).has(fragment) ? path : undefined;
    });
    return (await Promise.all(holders)).find(Boolean);
  }
}
