// Follows a link all the way: to a file under the right site's rules, and then to an id on it.
import { MARKDOWN } from "../config/pages.js";
import type { Config } from "../config/schema.js";
import { cached, cachedWeakly } from "../document/calls.js";
import type { Page } from "../document/page.js";
import { languageOf, type Address, type Written } from "../repository/address.js";
import { nameOf } from "../repository/tree.js";
import { outlineOf, type Outline } from "./outline.js";
import type { Reach } from "./router.js";
import { endsLike } from "./routes.js";
import type { Site } from "./site.js";
import { sitesOf, type Sites, type Snapshot } from "./sites.js";

/** Where a link leads, and under whose rules. */
export interface Trace<Of extends Written = Written> {
  page: string;
  address: Address<Of>;
  site: Site;
  reach: Reach;
  /** Of the page that it reaches, if it has a fragment. */
  outline?: Outline;
  /** The page on which the fragment was found. */
  holder?: string;
}

const MAX_COPIES = 50;

export const isDead = ({ reach, outline, holder }: Trace): boolean =>
  reach.to === "nothing" || (outline !== undefined && holder === undefined);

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
  async trace<Of extends Written>(page: Page, address: Address<Of>, withFragment = true): Promise<Trace<Of>> {
    const under = async (site: Site): Promise<Trace<Of>> => {
      const trace = { page: page.path, address, site, reach: await this.reach(site, page.path, address) };
      return withFragment ? { ...trace, ...(await this.fragmentOf(trace, page)) } : trace;
    };
    const first = await under(this.siteOf(page));
    if (first.site.foundBy !== "default" || !isDead(first)) return first;
    const lacksFile = first.reach.to === "nothing";
    if (lacksFile && address.names !== "route" && !address.target.startsWith("/")) return first;
    // Inference reads every page, so rules that accept what any generator would are tried before it.
    const lenient = await under(this.sites.anySite);
    if (lacksFile && address.names === "route" && lenient.reach.to !== "nothing") return lenient;
    return lacksFile || lenient.holder ? under(await this.sites.revealedFor(page.path, page.source)) : first;
  }

  /** The page that sets a label which holds across the site. */
  async labelled(site: Site, label: string): Promise<string | undefined> {
    const found = (await this.sites.labels(site)).get(label.toLowerCase());
    const page = found && MARKDOWN.test(found.path) ? await this.page(found.path) : null;
    // The page may be a patched one, which no longer sets it.
    return page && found?.explicit && !page.source.includes(found.label) ? undefined : found?.path;
  }

  private async reach(site: Site, page: string, address: Address): Promise<Reach> {
    if (!this.sites.knowsRulesOf(page)) return { to: "elsewhere" };
    const reach = await this.sites.follow(site, page, address);
    const mayBeLabel = reach.to === "nothing" && takesLabels(site, address);
    return mayBeLabel && (await this.labelled(site, address.target)) ? { to: "elsewhere" } : reach;
  }

  private async fragmentOf(trace: Trace, page: Page): Promise<Pick<Trace, "outline" | "holder">> {
    const { site, reach, address } = trace;
    const { fragment, target, link } = address;
    if (reach.to !== "file" || fragment === "" || link.kind === "image") return {};
    const reached =
      reach.file === page.path ? page : MARKDOWN.test(reach.file) && (await this.page(reach.file));
    if (!reached) return {};
    const outline = await this.outline(reached, site);
    if (outline.has(fragment)) return { outline, holder: reach.file };
    if (takesLabels(site, address) && !target) {
      return { outline, holder: await this.labelled(site, fragment) };
    }
    if (site.foundBy !== "links" || reach.by !== "route") return { outline };

    // An inferred site may serve another version or language of the page than the one that its links suggest.
    const copies = this.sites.tree.named(nameOf(reach.file)).filter((path) => endsLike(path, target));
    const translated = reach.file.replace(/(?=\.\w+$)/, `.${languageOf(page.path)}`);
    for (const path of [translated, ...copies.slice(0, MAX_COPIES)]) {
      const copy = this.sites.tree.has(path) && (await this.page(path));
      if (copy && (await this.outline(copy, site)).has(fragment)) return { outline, holder: path };
    }
    return { outline };
  }
}

export const takesLabels = (site: Site, { link }: Address): boolean =>
  site.labels === "fragments" && link.kind !== "html" && link.kind !== "include";
