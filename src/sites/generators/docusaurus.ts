import * as z from "zod";
import { GITHUB } from "../../document/anchors-slugs.js";
import { folderOf, joined, within } from "../../repository/address.js";
import { baseOf, listOf, pageUrl, stemIn, textOf, urlOf } from "../routes.js";
import { lenient, those } from "../settings.js";
import { beside, type Front, type Generator } from "../site.js";
import { sectionsOf, type Section } from "./docusaurus-sections.js";

const NUMBER_PREFIX = /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/;
const DATED = /^(.*?)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?(.*)$/;

export const docusaurus: Generator = {
  name: "docusaurus",
  config: /docusaurus\.config\.[cm]?[jt]s$/,
  async describe(project) {
    const { root, settings, text } = project;
    const { baseUrl, trailingSlash, staticDirectories, plugins } = z
      .object({
        baseUrl: lenient(z.string()),
        trailingSlash: lenient(z.boolean()),
        staticDirectories: lenient(z.array(z.string())),
        plugins: z.unknown().optional(),
      })
      .parse(settings);
    const sections = await sectionsOf(project);
    const sectionOf = (path: string): Section | undefined =>
      sections.find(({ folder }) => within(folder, path) !== undefined);
    const locales = new Set(sections.flatMap(({ locale }) => locale ?? []));
    const redirects = those(z.tuple([z.string(), z.object({ redirects: z.unknown() })]), plugins)
      .flatMap(([, options]) => those(z.object({ from: z.unknown() }), options.redirects))
      .flatMap(({ from }) => listOf(from));

    return {
      content: sections.map(({ folder }) => folder),
      base: baseOf(baseUrl),
      addsBase: true,
      frontKeys: ["id", "slug", "date", "parse_number_prefixes"],
      routes(path, front) {
        const section = sectionOf(path);
        const ending = section?.kind === "pages" ? /\.(?:mdx?|[jt]sx?)$/ : undefined;
        const stem = section && stemIn(section.folder, path, ending);
        if (!section || stem === undefined || /(?:^|\/)_/.test(stem)) return [];
        const url = urlOf(section.locale ?? "", section.route, URLS[section.kind](stem, front));
        return [trailingSlash === undefined ? url : url.replace(/\/?$/, trailingSlash ? "/" : "") || "/"];
      },
      // Each language is built as a site of its own, from the default language's pages where it has none.
      variants(route, page) {
        const [, first = ""] = route.split("/");
        if (locales.has(first)) return [route, route.slice(first.length + 1)];
        return [urlOf(sectionOf(page)?.locale ?? "", route), route];
      },
      files(page, address) {
        const { target, names } = address;
        const section = sectionOf(page);
        const tops = [section?.folder ?? root, section?.original ?? root, root];
        const inner = within(section?.folder ?? root, page) ?? page;
        const nearby = tops.slice(1, 2).flatMap((top) => beside(joined(top, inner), address));
        const fromTop = names === "page" && !target.startsWith(".") ? tops : [];
        return [...beside(page, address), ...nearby, ...fromTop.map((top) => joined(top, target))];
      },
      statics: (staticDirectories ?? ["static"]).map((folder) => [joined(root, folder), "/"]),
      served: [
        "/search",
        ...redirects,
        ...sections.flatMap(({ kind, route }) => MADE[kind].map((made) => urlOf(route, made))),
        ...(text.includes("createRedirects") ? sections.map(({ route }) => urlOf(route, "*")) : []),
      ],
      styles: [GITHUB],
      plainWidgets: /^<(?:Tabs|TabItem|Admonition|CodeBlock|Link|Details|DocCardList|ThemedImage|TOCInline)$/,
      includes: [root],
      syntax: "mdx",
    };
  },
};

const MADE = {
  docs: ["category/*", "tags/*"],
  blog: ["", "archive", "tags/*", "authors/*", "page/*"],
  pages: [],
};

const URLS: Record<Section["kind"], (stem: string, front: Front) => string> = {
  docs(stem, front) {
    const written = stem.split("/");
    const parts = front.parse_number_prefixes === false ? written : written.map(unnumbered);
    const [name = "", parent] = written.map((part) => part.toLowerCase()).reverse();
    const slug = textOf(front.slug);
    const folder = folderOf(parts.join("/"));
    if (slug !== undefined) return slug.startsWith("/") ? slug : urlOf(folder, slug);
    if (["index", "readme", parent].includes(name)) return urlOf(folder, "/");
    return urlOf(folder, textOf(front.id) ?? parts.at(-1) ?? "");
  },
  blog(stem, front) {
    const name = stem.replace(/\/index$/, "");
    return textOf(front.slug) ?? name.replace(DATED, "$2/$3/$4/$1$5");
  },
  pages: (stem, front) => textOf(front.slug) ?? pageUrl(stem, ""),
};

const unnumbered = (name: string): string => name.replace(NUMBER_PREFIX, "");
