import * as z from "zod";
import { GITHUB } from "../../document/anchors-slugs.js";
import { folderOf, joined, within } from "../../repository/address.js";
import { baseOf, listOf, pageUrl, stemIn, textOf, urlOf } from "../routes.js";
import { lenient, mappingOf, those } from "../settings.js";
import { beside, type ConfigFile, type Front, type Generator } from "../site.js";

const NUMBER_PREFIX = /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/;
const DATED = /^(.*?)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?(.*)$/;

const siteSchema = z.looseObject({
  baseUrl: lenient(z.string()),
  trailingSlash: lenient(z.boolean()),
  staticDirectories: lenient(z.array(z.string())),
});

export const docusaurus: Generator = {
  name: "docusaurus",
  betrayedBy: /["']@(?:theme|site|docusaurus)\//,
  config: /docusaurus\.config\.[cm]?[jt]s$/,
  async describe(file) {
    const { root, settings, text } = file;
    const { baseUrl, trailingSlash, staticDirectories, plugins } = siteSchema.parse(settings);
    const sections = await sectionsOf(file);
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
        const inSection = URLS[section.kind](stem, { ...section.front, ...front });
        const url = urlOf(section.locale ?? "", section.route, inSection);
        return [trailingSlash === undefined ? url : url.replace(/\/?$/, trailingSlash ? "/" : "") || "/"];
      },
      // Each language is built as a site of its own, from the default language's pages where it has none.
      variants(route, page) {
        const [, first = ""] = route.split("/");
        if (locales.has(first)) return [route, route.slice(first.length + 1)];
        return [urlOf(sectionOf(page)?.locale ?? "", route), route];
      },
      sourceOf(path) {
        const section = sectionOf(path);
        return section?.original && joined(section.original, within(section.folder, path) ?? "");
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

/** A folder that one of Docusaurus's content plugins publishes: one version, in one language. */
interface Section {
  kind: "docs" | "blog" | "pages";
  folder: string;
  route: string;
  /** Its translations' folder, below `i18n/LOCALE`. */
  translated: string;
  /** What holds for its pages unless their front matter says otherwise. */
  front?: Front;
  locale?: string;
  /** For a translation, the folder that it translates. */
  original?: string;
}

const KINDS = ["docs", "blog", "pages"] as const;
const FOLDERS = { docs: "docs", blog: "blog", pages: "src/pages" };
const ROUTES = { docs: "docs", blog: "blog", pages: "" };

async function sectionsOf(file: ConfigFile): Promise<Section[]> {
  const { root, settings, tree } = file;
  const entry = z.tuple([z.string(), z.record(z.string(), z.unknown())]);
  const { presets, plugins } = mappingOf(settings);
  const preset = those(entry, presets)[0]?.[1] ?? {};
  const instances = KINDS.flatMap((kind) => {
    const added = those(entry, plugins).filter(([name]) => name.endsWith(`content-${kind}`));
    const all = [...added.map(([, options]) => options), preset[kind] ?? {}];
    return all
      .filter((options) => options !== false)
      .map((options, n) => ({ kind, options, first: n === 0 }));
  });
  const sections = await Promise.all(
    instances.map(({ kind, options, first }) =>
      versionsOf(file, kind, options, kind === "docs" && first ? file.content : undefined),
    ),
  );
  const i18n = joined(root, "i18n");
  const locales = new Set(tree.paths.flatMap((path) => within(i18n, path)?.split("/", 1) ?? []));
  const translate = (section: Section, locale: string): Section => {
    return { ...section, locale, original: section.folder, folder: joined(i18n, locale, section.translated) };
  };
  const translations = sections.flat().flatMap((one) => [...locales].map((locale) => translate(one, locale)));
  return [...sections.flat(), ...translations].filter(({ folder }) => tree.hasFolder(folder));
}

async function versionsOf(
  file: ConfigFile,
  kind: Section["kind"],
  options: unknown,
  content: string | undefined,
): Promise<Section[]> {
  const { id, path, routeBasePath, lastVersion, versions, disableVersioning, numberPrefixParser } = z
    .object({
      id: z.string().default("default"),
      path: z.string().default(FOLDERS[kind]),
      routeBasePath: z.string().default(ROUTES[kind]),
      lastVersion: lenient(z.string()),
      versions: lenient(z.record(z.string(), z.object({ path: lenient(z.string()) }))),
      disableVersioning: lenient(z.boolean()),
      numberPrefixParser: lenient(z.boolean()),
    })
    .parse(options);
  const folder = content ?? joined(file.root, path);
  const plugin = `docusaurus-plugin-content-${kind}${id === "default" ? "" : `-${id}`}`;
  if (kind !== "docs") return [{ kind, folder, route: routeBasePath, translated: plugin }];

  const prefix = id === "default" ? "" : `${id}_`;
  const released = disableVersioning ? [] : those(z.string(), await file.read(`${prefix}versions.json`));
  const last = lastVersion ?? released[0] ?? "current";
  return ["current", ...released].map((version) => {
    const isCurrent = version === "current";
    const name = isCurrent ? version : `version-${version}`;
    const segment = versions?.[version]?.path ?? (version === last ? "" : isCurrent ? "next" : version);
    return {
      kind,
      folder: isCurrent ? folder : joined(file.root, `${prefix}versioned_docs`, name),
      route: urlOf(routeBasePath, segment),
      front: { parse_number_prefixes: numberPrefixParser },
      translated: `${plugin}/${name}`,
    };
  });
}
