import * as z from "zod";
import { joined, within } from "../../repository/address.js";
import { listOf, textOf, urlOf } from "../routes.js";
import { lenient, those } from "../settings.js";
import type { Project, Rules } from "../site.js";

export interface HugoSettings {
  baseurl?: string;
  uglyurls?: boolean;
  /** The content folders, deepest first. `at` is where each lies in the content as a whole. */
  mounts: { folder: string; at: string; language: string }[];
  statics: Rules["statics"];
  languages: string[];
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

export async function hugoSettings(project: Project): Promise<HugoSettings> {
  const { root, tree } = project;
  const mapping = z.record(z.string(), z.unknown());
  const parts = tree.paths
    .flatMap((path) =>
      [SPLIT.exec(within(joined(root, "config/_default"), path) ?? "") ?? []].filter(([file]) => file),
    )
    .map(async ([file = "", key = ""]) => [key, await project.read(`config/_default/${file}`)] as const);
  const whole = { ...mapping.parse(project.settings), ...Object.fromEntries(await Promise.all(parts)) };
  const config = z
    .object({
      baseurl: lenient(z.string()),
      uglyurls: lenient(z.boolean()),
      canonifyurls: lenient(z.boolean()),
      relativeurls: lenient(z.boolean()),
      contentdir: z.string().default("content"),
      staticdir: z.unknown().default("static"),
      theme: z.unknown().optional(),
      defaultcontentlanguage: z.string().default("en"),
      defaultcontentlanguageinsubdir: lenient(z.boolean()),
      languages: z.record(z.string(), z.object({ contentdir: lenient(z.string()) }).catch({})).default({}),
      module: lenient(z.object({ mounts: z.unknown().optional(), imports: z.unknown().optional() })),
      permalinks: lenient(mapping),
      taxonomies: lenient(mapping),
      markup: z.unknown().optional(),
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
  const usual = { folder: project.content ?? joined(root, config.contentdir), at: "", language: main };
  const hasMain =
    project.content === undefined && own.some(({ at, language }) => at === "" && language === main);
  const markup = JSON.stringify(config.markup ?? {});
  const patterns = { ...config.permalinks, ...mapping.safeParse(config.permalinks?.page).data };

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
