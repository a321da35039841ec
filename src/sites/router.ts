// Follows a link to a file: first as a path, then as a route, a static file or a redirect.
import { posix } from "node:path";
import { cached } from "../document/calls.js";
import { folderOf, foldersAbove, joined, within, type Address } from "../repository/address.js";
import type { Tree } from "../repository/tree.js";
import { isPattern, keyOf, patternMatcher, urlOf } from "./routes.js";
import { holds, placesOfInclude, type Front, type Site } from "./site.js";

/** Where a link leads. `elsewhere` is a folder, a redirect, or somewhere that the repository doesn't show. */
export type Reach = { to: "file"; file: string; by: "path" | "route" } | { to: "elsewhere" } | DeadEnd;

export interface DeadEnd {
  to: "nothing";
  /** The files and the route that were tried. */
  paths: string[];
  route?: string;
  /** It points outside the repository, or outside the site's base. */
  leaves: boolean;
  /** A redirect or a pattern of routes that covers it, such as `/api/*`, or a place in a submodule. That may well supply nothing. */
  wildcard?: string;
}

const ELSEWHERE: Reach = { to: "elsewhere" };

/** Follows the links of one site, given the front matter and redirects that have been read. */
export class Router {
  constructor(
    readonly site: Site,
    readonly tree: Tree,
    private readonly fronts: ReadonlyMap<string, Front> = new Map(),
    private readonly redirects: readonly string[] = [],
  ) {}

  readonly routesOf = cached((path: string) => this.site.routes(path, this.fronts.get(path) ?? {}));

  /** Files by their routes' keys. A page's own URL wins over another's alias. */
  readonly table = cached(() => {
    const pages = this.tree.paths.filter((path) => holds(this.site, path));
    const all = pages.flatMap((path) => this.routesOf(path).map((route, n) => ({ route, path, n })));
    all.sort((a, b) => Math.min(b.n, 1) - Math.min(a.n, 1));
    return new Map(all.map(({ route, path }) => [this.keyOf(route), path]));
  });

  private readonly prefixes = cached(
    () => new Set([...this.table().keys()].filter((key) => !isPattern(key)).flatMap(foldersAbove)),
  );
  private readonly isRedirected = cached(() => patternMatcher(this.redirects));
  private readonly isServed = cached(() =>
    patternMatcher([...this.site.served, ...[...this.table().keys()].filter(isPattern)]),
  );

  /** Whether any page's route lies below this one. */
  hasBelow(route: string): boolean {
    return this.prefixes().has(this.keyOf(route).replace(/^\/$/, ""));
  }

  /** The files that a link may name, tried before any route. */
  pathsOf(page: string, address: Address): string[] {
    const { site } = this;
    return address.link.kind === "include"
      ? placesOfInclude(site, page, address.target)
      : site.files(page, address);
  }

  /** `url` is the page's own, where it is known better than here. */
  follow(page: string, address: Address, url = this.routesOf(page)[0]): Reach {
    const { site, tree } = this;
    const { target, link } = address;
    if (target === "") return { to: "file", file: page, by: "path" };
    const namesFile = link.tag !== undefined && link.tag !== "base";
    const isUnread = namesFile
      ? !site.tags.includes(link.tag ?? "")
      : target.startsWith("@") && !site.isGuess;
    if (isUnread) return ELSEWHERE;
    const paths = this.pathsOf(page, address);
    // GitHub shows a folder with its README.
    const readmes = site.showsFiles && address.fragment ? paths.map((path) => joined(path, "README.md")) : [];
    const file = this.firstOf([...paths, ...readmes]);
    if (file !== undefined) return { to: "file", file, by: "path" };
    const showsFolder = (path: string): boolean =>
      namesFile || site.isGuess || site.showsFiles || !holds(site, `${path}/`);
    if (paths.some((path) => !tree.sees(path) || (tree.hasFolder(path) && showsFolder(path)))) {
      return ELSEWHERE;
    }

    const fromRoot = target.startsWith("/") || link.tag === "base";
    const leaves = paths[0]?.startsWith("..") ?? false;
    if (namesFile || site.showsFiles || (!fromRoot && url === undefined)) {
      return { to: "nothing", paths, leaves };
    }
    const way = fromRoot ? joined(urlOf(target)) : joined(folderOf(url ?? ""), target);
    // A page above the site's top may belong to another site on the same host.
    const isAbove =
      way.startsWith("..") &&
      (address.names === "route" || (address.names === "page" && !holds(site, paths[0] ?? "")));
    return this.followRoute(page, address, urlOf(way), { to: "nothing", paths, leaves: leaves || isAbove });
  }

  /** `written` is the route that the link spells. `deadEnd` is the answer if nothing has it. */
  private followRoute(page: string, address: Address, written: string, deadEnd: DeadEnd): Reach {
    const { site, tree } = this;
    const routes = this.withoutBase(address, written);
    const tried = routes.flatMap((route) => site.variants(route, page));
    const paged = tried.map((route) => this.table().get(this.keyOf(route))).find(Boolean);
    const statics = paged ? [] : tried.flatMap((route) => this.staticsAt(route));
    const file =
      paged ??
      this.firstOf(statics.flatMap((path) => [path, `${path}.html`, posix.join(path, "index.html")]));
    if (file !== undefined) return { to: "file", file, by: "route" };

    const patterns = [...tried.map((route) => this.patternFor(route)), this.isRedirected()(keyOf(written))];
    const wildcard = patterns.find(Boolean) ?? statics.find((path) => !tree.sees(path));
    const isServed =
      patterns.some((pattern) => pattern !== undefined && !isPattern(pattern)) ||
      (site.servesFolders && tried.some((route) => this.hasBelow(route)));
    if (isServed) return ELSEWHERE;
    const paths = [...deadEnd.paths, ...statics];
    const route = tried.find((one) => this.hasBelow(folderOf(keyOf(one)))) ?? routes[0] ?? written;
    return { ...deadEnd, paths, route, wildcard, leaves: deadEnd.leaves || routes.length === 0 };
  }

  /** The site's own routes that a written one may be. None if it lies outside the base. */
  private withoutBase({ target, link }: Address, written: string): string[] {
    const { base, addsBase } = this.site;
    const getsBase = link.tag === "base" || (addsBase === "always" && link.kind !== "html");
    if (!base || !target.startsWith("/") || getsBase) return [written];
    const inner = within(base, `${written}/`);
    return [...(inner === undefined ? [] : [urlOf(joined(inner))]), ...(addsBase ? [written] : [])];
  }

  private staticsAt(route: string): string[] {
    return this.site.statics.flatMap(([folder, top]) => {
      const inner = within(joined(top), joined(route));
      return inner === undefined ? [] : joined(folder, inner);
    });
  }

  /** The redirect, or the route that the build makes, that a route matches. */
  patternFor(route: string): string | undefined {
    const found = [this.isServed()(this.keyOf(route)), this.isRedirected()(keyOf(this.site.base + route))];
    return found.find((pattern) => pattern && !isPattern(pattern)) ?? found.find(Boolean);
  }

  private firstOf(paths: readonly string[]): string | undefined {
    const exact = paths.find((path) => this.tree.has(path));
    return (
      exact ??
      (this.site.ignoresCase ? paths.map((path) => this.tree.recased(path)).find(Boolean) : undefined)
    );
  }

  private keyOf(route: string): string {
    return keyOf(this.site.ignoresCase ? route.toLowerCase() : route);
  }
}
