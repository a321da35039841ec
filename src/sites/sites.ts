// Sites answer one question: where does this link lead? That depends on what renders the page. On docs/guide/a.md,
// `[x](../setup#lid)` leads to the heading "Lid" of docs/setup.md under VitePress, and to nothing on GitHub.
//
//   find.ts     finds the sites, and generators/ gives each its rules (site.ts)
//   sites.ts    says which site a page is on, and reads what following a link needs
//   router.ts   follows a link to a file
//   outline.ts  lists the ids on that file
//   view.ts     puts these together: `View.trace` is the question
//
// Whether a link that leads nowhere is reported is decided in checks/links/.
import { MARKDOWN } from "../config/pages.js";
import type { Config } from "../config/schema.js";
import { cached, cachedWeakly } from "../document/calls.js";
import { includesIn } from "../document/includes.js";
import type { Page } from "../document/page.js";
import { within, type Address } from "../repository/address.js";
import { asideFolder } from "../repository/page-kinds.js";
import type { Repository } from "../repository/repository.js";
import { Tree } from "../repository/tree.js";
import { findSites, MAX_CONFIGS, type FoundSites } from "./find.js";
import { GITHUB } from "./generators/github.js";
import { inferSite, SOME_SITE } from "./generators/unknown.js";
import { hostRedirects } from "./redirects.js";
import { Router, type Reach } from "./router.js";
import { holds, type Front, type Site } from "./site.js";
import { frontOf, hasSiteSyntax, skimLabels, skimLinks, type Skimmed } from "./skim.js";

/** A repository, or one with some files changed. */
export interface Snapshot extends Pick<Repository, "list" | "text"> {
  page: (path: string) => Promise<Page | null>;
  miss?: Repository["miss"];
}

/** GitHub shows these itself, even where a site's content is the whole repository. */
const COMMUNITY =
  /^(?:\.github\/|(?:readme|contributing|code_of_conduct|security|support|agents|claude)\b[^/]*$)/i;
/** What GitHub would not render, or has no use for. */
const SITE_FOLDER = /\.mdx$|(?:^|\/)(?:content|pages|_posts)\//;

/** Around each line of a notebook's cell. */
const NOTEBOOK_QUOTES = /^ *"|(?:\\n)?",?$/gm;
/** In the source of a component: a heading, an id, or something that may hold either. */
const MAKES_IDS = /<h\d|\bid\b|<[A-Z]|html|slot|markdown|content|render|partial|include|inner|read|children/;

const known = cachedWeakly((source: Snapshot) =>
  cachedWeakly(async (given: Config["sites"]) => {
    const paths = await source.list();
    const tree = new Tree(paths ?? []);
    return new Sites(source, tree, paths !== null, await findSites(tree, (path) => source.text(path), given));
  }),
);

/** Reads the list of files and the generators' configuration, once for each repository. */
export function sitesOf(source: Snapshot, { sites: given }: Pick<Config, "sites">): Promise<Sites> {
  return known(source)(given);
}

/** The sites of a repository. Each question reads no more than it needs: a link that works, just its target. */
export class Sites {
  constructor(
    private readonly source: Snapshot,
    readonly tree: Tree,
    /** False when the files can't be listed, and so no link can be followed. */
    readonly listed: boolean,
    readonly found: FoundSites,
  ) {}

  /** The rules for a page that is on some site, of which nothing more is known. */
  readonly anySite = SOME_SITE;

  /** The pages that no configuration claims. */
  readonly unclaimed = (): string[] => this.pagesOf(GITHUB);

  readonly text = cached(async (path: string) => (await this.source.text(path)) ?? "");

  /** The site that a configuration gives a page to. */
  readonly configuredFor = cached((path: string): Site | undefined =>
    this.found.sites.find((site) => holds(site, path) && (site.showsFiles || !COMMUNITY.test(path))),
  );

  /** False for a page of a site whose configuration was not read. The run then says so. */
  knowsRulesOf(path: string): boolean {
    const root = this.found.unread.find((folder) => within(folder, path) !== undefined);
    if (root === undefined || this.configuredFor(path)?.foundBy === "sites") return true;
    const wayOut = "name those that matter in `sites`";
    this.source.miss?.(
      `the links in ${root}`,
      `it reads up to ${MAX_CONFIGS} sites' configuration; ${wayOut}`,
    );
    return false;
  }

  /** Without inference. `text` is the page's own. */
  siteOf(path: string, text: string): Site {
    const isUnclear = (): boolean => this.found.unclear.some((root) => within(root, path) !== undefined);
    const showsSigns = (): boolean =>
      !COMMUNITY.test(path) && (SITE_FOLDER.test(path) || this.hasSiteSyntax(text) || isUnclear());
    return this.configuredFor(path) ?? (showsSigns() ? SOME_SITE : GITHUB);
  }

  /** The site that links reveal, among the pages that no configuration claims. It reads them all. */
  readonly inferred = cached(async () => inferSite(await Promise.all(this.unclaimed().map(this.linksOn))));

  /** Like `siteOf`, with inference. */
  async revealedFor(path: string, text: string): Promise<Site> {
    const site = this.siteOf(path, text);
    if (site.foundBy !== "default" || COMMUNITY.test(path)) return site;
    const inferred = await this.inferred();
    return inferred && (site === SOME_SITE || holds(inferred, path)) ? inferred : site;
  }

  readonly pagesOf = cached((site: Site) =>
    this.tree.paths.filter((path) => {
      if (!MARKDOWN.test(path)) return false;
      if (site.foundBy !== "default" && site.foundBy !== "links") return this.configuredFor(path) === site;
      return (
        !this.configuredFor(path) &&
        asideFolder(path) === undefined &&
        (site.content.length === 0 || holds(site, path))
      );
    }),
  );

  /** Knows the routes that paths give, and none that front matter or the host does. */
  readonly quickRouter = cached((site: Site) => new Router(site, this.tree));

  readonly router = cached(async (site: Site) => {
    const paths =
      site.frontKeys.length > 0
        ? this.tree.paths.filter((path) => /\.(?:mdx?|markdown|html)$/i.test(path) && holds(site, path))
        : [];
    const [fronts, redirects] = await Promise.all([
      Promise.all(paths.map(async (path) => [path, await this.front(site)(path)] as const)),
      site.content.length > 0 ? hostRedirects(site, this.tree, this.text) : [],
    ]);
    return new Router(site, this.tree, new Map(fronts), redirects);
  });

  /** Whether a reader of the site can get the file. */
  async publishes(site: Site, path: string): Promise<boolean> {
    if (site.showsFiles) return true;
    if (!MARKDOWN.test(path)) {
      return site.isGuess || holds(site, path) || site.statics.some(([top]) => within(top, path));
    }
    const text = await this.text(path);
    if (/^draft *[:=] *true|^published: *false/m.test(text.slice(0, 2000))) return false;
    if (site.content.length === 0) return this.siteOf(path, text) === site;
    return holds(site, path) && (await this.routesOf(site, path)).length > 0;
  }

  /** Whether a page on the same site as `page` includes the file. It reads them all. */
  async includes(page: string, file: string): Promise<boolean> {
    const site = this.configuredFor(page);
    const texts = await Promise.all((site ? this.pagesOf(site) : []).map(this.text));
    const name = file.slice(file.lastIndexOf("/") + 1);
    return texts.some(
      (text) => text.includes(name) && includesIn(text).some((one) => one.file?.endsWith(name)),
    );
  }

  /** Whether the repository has the source of a widget, such as `<Video`, and that makes no id. */
  readonly isPlainWidget = cached(async (opening: string) => {
    const name = `/${opening.replace(/^\W+/, "")}.`;
    const paths = this.tree.paths.filter(
      (path) => path.includes(name) && /\.(?:vue|[jt]sx|astro|svelte|html)$/.test(path),
    );
    const sources = await Promise.all(paths.map(this.text));
    return (
      sources.length > 0 &&
      !sources.some((text) => MAKES_IDS.test(text) || MAKES_IDS.test(text.toLowerCase()))
    );
  });

  /** The checks that `sites` turns on or off for a page. */
  switchesOn(path: string): Config["checks"] {
    const own = this.found.switches.filter(({ folders }) => folders.some((top) => within(top, path)));
    return Object.fromEntries(own.flatMap(({ checks }) => Object.entries(checks)));
  }

  /** The pages that may set each label, which is in lower case. Those of headings are not `explicit`. */
  readonly labels = cached(async (site: Site) => {
    const paths = this.tree.paths.filter((path) => /\.(?:md|rst|ipynb)$/.test(path) && holds(site, path));
    const pages = paths.map(async (path) => {
      const text = await this.text(path);
      const { labels, titles } = skimLabels(
        path.endsWith(".ipynb") ? text.replace(NOTEBOOK_QUOTES, "") : text,
      );
      const ids = titles.flatMap((title) => [title, ...site.styles.map(({ slug }) => slug(title))]);
      return [...ids, ...labels].map(
        (label, n) => [label.toLowerCase(), { label, path, explicit: n >= ids.length }] as const,
      );
    });
    return new Map(
      (await Promise.all(pages)).flat().sort(([, a], [, b]) => Number(a.explicit) - Number(b.explicit)),
    );
  });

  async routesOf(site: Site, path: string): Promise<string[]> {
    return site.routes(path, MARKDOWN.test(path) ? await this.front(site)(path) : {});
  }

  /** A page links to one target many times, and each link is followed for its file and again for its fragment. */
  follow(site: Site, page: string, address: Address): Promise<Reach> {
    const { link, target, names, fragment } = address;
    const key = [page, link.kind, link.tag, names, fragment !== "", target].join("\0");
    const known = this.followed(site);
    const reach = known.get(key) ?? this.followAnew(site, page, address);
    known.set(key, reach);
    return reach;
  }

  private readonly followed = cachedWeakly<Map<string, Promise<Reach>>, Site>(() => new Map());

  private async followAnew(site: Site, page: string, address: Address): Promise<Reach> {
    if (!this.listed && address.target !== "") return { to: "elsewhere" };
    const quick = this.quickRouter(site);
    const guess = quick.follow(page, address);
    if (guess.to === "file" && guess.by === "path") return guess;
    const [url] = await this.routesOf(site, page);
    const reach = url === quick.routesOf(page)[0] ? guess : quick.follow(page, address, url);
    if (reach.to === "elsewhere") return reach;
    // Front matter may move the page that a route seems to name, and may give a route that seems missing.
    const isSure =
      reach.to === "file"
        ? (await this.routesOf(site, reach.file))[0] === quick.routesOf(reach.file)[0]
        : address.names !== "route" && !address.target.startsWith("/");
    return isSure ? reach : (await this.router(site)).follow(page, address, url);
  }

  private readonly hasSiteSyntax = cached(hasSiteSyntax);

  private readonly front = cached((site: Site) =>
    cached(async (path: string): Promise<Front> =>
      site.frontKeys.length > 0 ? frontOf(await this.text(path), site.frontKeys) : {},
    ),
  );

  readonly linksOn = cached(async (path: string): Promise<Skimmed> => [
    path,
    skimLinks(await this.text(path)),
  ]);
}
