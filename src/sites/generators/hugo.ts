// Hugo: its rules first, then the reading of its settings, which may be spread over several files and languages.
import * as z from "zod";
import { LIKE_GITHUB, STYLES } from "../../document/anchors-slugs.js";
import { folderOf, joined, within } from "../../repository/address.js";
import { nameOf } from "../../repository/tree.js";
import { baseOf, filled, listOf, stemIn, textOf, urlOf } from "../routes.js";
import { lenient, mappingOf, those } from "../settings.js";
import { beside, type ConfigFile, type Front, type Generator, type Rules } from "../site.js";

const PAGE = /\.(?:md|markdown|html|adoc|org|rst)$/;

export const hugo: Generator = {
  name: "hugo",
  betrayedBy: /\{\{[<%] *(?:rel)?ref /,
  config: /(?:config\/_default\/)?(?:hugo|config)\.(?:toml|ya?ml|json)$/,
  claims: (root, path, tree) =>
    /hugo\.\w+$|_default\//.test(path) ||
    (tree.hasFolder(joined(root, "content")) &&
      ["layouts", "archetypes", "themes"].some((name) => tree.hasFolder(joined(root, name)))),
  async describe(file) {
    const { root, tree } = file;
    if (z.object({ base_url: z.string() }).safeParse(file.settings).success) return null;
    const config = await hugoSettings(file);
    const { mounts, languages } = config;
    const locate = (path: string): { stem: string; language: string; top: string } | undefined => {
      const mount = mounts.find(({ folder }) => within(folder, path) !== undefined);
      const stem = mount && stemIn(mount.folder, path, PAGE);
      if (!mount || stem === undefined) return undefined;
      const suffix = languages.find((language) => stem.endsWith(`.${language}`));
      const bare = suffix ? stem.slice(0, -suffix.length - 1) : stem;
      return { stem: joined(mount.at, bare), language: suffix ?? mount.language, top: mount.folder };
    };
    const hasHook = config.embedsHooks || tree.named("render-link").some((path) => within(root, path));
    const inContent = tree.paths.flatMap((path) =>
      mounts.flatMap(({ folder }) => within(folder, path) ?? []),
    );

    return {
      content: mounts.map(({ folder }) => folder),
      base: baseOf(config.baseurl),
      runsCode: tree.named("render-heading").length > 0 || !config.githubIds,
      mayLeavePaths: !hasHook,
      // A hook, the theme's among them, may put the base before a link.
      addsBase: hasHook || config.hasTheme || config.rewritesUrls,
      ignoresCase: true,
      language: config.main,
      frontKeys: ["slug", "url", "aliases", ...(config.permalinks.size > 0 ? ["date", "title"] : [])],
      routes(path, front) {
        const page = locate(path);
        if (!page) return [];
        const prefix = config.prefixOf(page.language);
        const url = textOf(front.url);
        const own = url?.startsWith("/") ? url : urlOf(prefix, url ?? urlFor(page.stem, front, config));
        const aliases = listOf(front.aliases).flatMap((alias) =>
          alias.startsWith("/") ? [alias, urlOf(prefix, alias)] : urlOf(own, "..", alias),
        );
        return [own, ...aliases];
      },
      variants: (route, page) => [urlOf(config.prefixOf(locate(page)?.language ?? ""), route), route],
      files(page, address) {
        const { target, link, names } = address;
        const isRef = link.tag === "ref";
        const fromRoot = target.startsWith("/");
        // A link hook looks pages up as `ref` does. A theme that is not in the repository may have one.
        const looksUp = isRef || names === "page" || hasHook || (config.hasTheme && !fromRoot);
        if (!looksUp || link.kind === "html") return beside(page, address);
        const { top = root, language = "" } = locate(page) ?? {};
        const isBundle = /\/index\.[^/]+$/.test(page);
        const near = fromRoot ? [] : [folderOf(page), ...(isBundle ? [folderOf(folderOf(page))] : [])];
        const tops = target.startsWith(".") ? [] : [top, ...mounts.map(({ folder }) => folder)];
        const paths = [...near, ...tops].map((folder) => joined(folder, target));
        const stems = paths.map((path) => path.replace(/(?:\/_?index)?\.md$/, ""));
        const endings = ["", "/index", "/_index"].flatMap((end) => [`${end}.${language}.md`, `${end}.md`]);
        const byName = isRef && !target.includes("/") ? tree.named(nameOf(target)) : [];
        return [
          ...paths,
          ...stems.flatMap((stem) => endings.map((end) => stem + end)),
          ...byName.filter(locate),
        ];
      },
      statics: [...config.statics, ...mounts.map(({ folder, at }) => [folder, urlOf(at)] as const)],
      served: ["", ...languages].flatMap((language) =>
        [
          "/",
          ...config.taxonomies.map((name) => `${name}/*`),
          // A folder at the top is a section even without an index, and an adapter makes pages from data.
          ...new Set(inContent.flatMap((path) => /^[^/]+(?=\/)/.exec(path) ?? [])),
          ...inContent
            .filter((path) => path.endsWith("_content.gotmpl"))
            .map((path) => `${folderOf(path)}/*`),
        ].map((route) => urlOf(language, route)),
      ),
      tags: ["ref"],
      styles: config.githubIds ? [LIKE_GITHUB] : STYLES,
      plainWidgets: /^\{\{[<%] *\/?(?:ref|relref|figure|highlight|youtube|vimeo|param|details|qr)$/,
      includes: [...mounts.map(({ folder }) => folder), root],
    };
  },
};

function urlFor(stem: string, front: Front, { permalinks, uglyurls }: HugoSettings): string {
  const path = stem.replace(/(?:^|\/)_?index$/, "");
  if (path === "" || stem.endsWith("_index")) return urlized(`${path}/`);
  const [section = ""] = path.split("/");
  const name = path.split("/").at(-1) ?? "";
  const [slug, title] = [textOf(front.slug), textOf(front.title)];
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)/.exec(textOf(front.date) ?? "") ?? [];
  const names = { filename: name, contentbasename: name, slug: slug ?? title };
  const slugs = { slugorfilename: slug ?? name, slugorcontentbasename: slug ?? name };
  const values = { year, month, day, section, title, sections: folderOf(path), ...names, ...slugs };
  const url = filled(permalinks.get(section) ?? "/:sections/:slugorfilename/", values);
  return urlized(uglyurls ? url.replace(/\/$/, ".html") : url);
}

const urlized = (url: string): string =>
  url
    .toLowerCase()
    .replace(/\s+/g, "-")
    .replace(/(?<!\/):|[^\p{L}\p{M}\p{N}./_#+~@:-]/gu, "");

interface HugoSettings {
  baseurl?: string;
  uglyurls?: boolean;
  /** The content folders, deepest first. `at` is where each lies in the content as a whole. */
  mounts: { folder: string; at: string; language: string }[];
  statics: Rules["statics"];
  languages: string[];
  main: string;
  prefixOf(language: string): string;
  /** Patterns by section. */
  permalinks: Map<string, string>;
  taxonomies: string[];
  githubIds: boolean;
  embedsHooks: boolean;
  rewritesUrls: boolean;
  hasTheme: boolean;
}

/** Keys that may each have a file of their own in `config/_default`. */
const SPLIT = /^(languages|module|markup|permalinks|taxonomies)\.(?:toml|ya?ml|json)$/;

async function hugoSettings(file: ConfigFile): Promise<HugoSettings> {
  const { root, tree } = file;
  const mapping = z.record(z.string(), z.unknown());
  const parts = tree.paths.flatMap((path) => {
    const [name, key] = SPLIT.exec(within(joined(root, "config/_default"), path) ?? "") ?? [];
    return key ? file.read(`config/_default/${name}`).then((data) => [key, data] as const) : [];
  });
  const whole = { ...mapping.parse(file.settings), ...Object.fromEntries(await Promise.all(parts)) };
  const config = z
    .looseObject({
      baseurl: lenient(z.string()),
      uglyurls: lenient(z.boolean()),
      canonifyurls: lenient(z.boolean()),
      relativeurls: lenient(z.boolean()),
      contentdir: z.string().default("content"),
      staticdir: z.unknown().default("static"),
      defaultcontentlanguage: z.string().default("en"),
      defaultcontentlanguageinsubdir: lenient(z.boolean()),
      languages: z.record(z.string(), z.object({ contentdir: lenient(z.string()) }).catch({})).default({}),
      module: lenient(z.object({ mounts: z.unknown().optional(), imports: z.unknown().optional() })),
      permalinks: lenient(mapping),
      taxonomies: lenient(mapping),
    })
    .parse(lowerKeys(whole));
  const main = config.defaultcontentlanguage.toLowerCase();
  const languages = Object.keys(config.languages);
  const mounted = those(
    z.object({ source: z.string(), target: z.string(), lang: lenient(z.string()) }),
    config.module?.mounts,
  );
  const mountedAt = (top: string): HugoSettings["mounts"] =>
    mounted.flatMap(({ source, target, lang }) => {
      const at = within(top, `${target}/`);
      const language = lang ?? languages.find((name) => source.endsWith(`/${name}`)) ?? main;
      return at === undefined ? [] : { folder: joined(root, source), at, language };
    });
  const own = [
    ...mountedAt("content"),
    ...Object.entries(config.languages).flatMap(([language, { contentdir }]) =>
      contentdir ? { folder: joined(root, contentdir), at: "", language } : [],
    ),
  ];
  const usual = { folder: file.content ?? joined(root, config.contentdir), at: "", language: main };
  const hasMain =
    file.content === undefined && own.some(({ at, language }) => at === "" && language === main);
  const markup = JSON.stringify(config.markup ?? {});
  const patterns = { ...config.permalinks, ...mappingOf(config.permalinks?.page) };

  return {
    baseurl: config.baseurl,
    uglyurls: config.uglyurls,
    mounts: (hasMain ? own : [...own, usual]).sort((a, b) => b.folder.length - a.folder.length),
    statics: [
      ...[...listOf(config.staticdir), "assets"].map((folder) => [joined(root, folder), "/"] as const),
      ...listOf(config.theme).map((theme) => [joined(root, "themes", theme, "static"), "/"] as const),
      ...mountedAt("static").map(({ folder, at }) => [folder, urlOf(at)] as const),
    ],
    languages,
    main,
    prefixOf: (language) => (language === main && !config.defaultcontentlanguageinsubdir ? "" : language),
    permalinks: new Map(
      Object.entries(patterns).flatMap(([key, value]) => listOf(value).map((url) => [key, url])),
    ),
    taxonomies: Object.values(config.taxonomies ?? { tag: "tags", category: "categories" }).flatMap(
      (name) => textOf(name) ?? [],
    ),
    githubIds: !/"auto(?:heading)?idtype":"(?!github")/.test(markup),
    embedsHooks:
      languages.length > 1 || /"enabledefault":true|"useembedded":"(?:always|fallback)/.test(markup),
    rewritesUrls: config.canonifyurls === true || config.relativeurls === true,
    hasTheme: config.theme !== undefined || config.module?.imports !== undefined,
  };
}

/** Hugo's keys are in any letter case. */
function lowerKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(lowerKeys);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key.toLowerCase(), lowerKeys(inner)]),
  );
}
