// Finds a repository's sites: those that the `sites` setting names, and those that a generator's configuration describes.
import * as z from "zod";
import type { Config } from "../config/schema.js";
import { folderOf, foldersAbove, joined } from "../repository/address.js";
import { only } from "../repository/near.js";
import { asideFolder } from "../repository/page-kinds.js";
import type { Tree } from "../repository/tree.js";
import { foldersOfOthers, GENERATORS, OWN_CODE, plainSite } from "./generators/list.js";
import { baseOf } from "./routes.js";
import { settingsOf } from "./settings.js";
import { DEFAULT_RULES, type Generator, type Site } from "./site.js";

/** Configuration files that are read. Each costs a read and a parse. */
export const MAX_CONFIGS = 1000;

export interface FoundSites {
  sites: Site[];
  /** Folders in which something builds a site by rules that are not known. */
  unclear: string[];
  /** The folders of the configuration files past `MAX_CONFIGS`. */
  unread: string[];
  /** What the entries of `sites` say about checks. */
  switches: { folders: readonly string[]; checks: Config["checks"] }[];
  warnings: string[];
}

interface Candidate {
  generator: Generator;
  root: string;
  path: string;
}

/** An entry of `sites`. One that names a known generator has the configuration that it corrects. */
interface GivenSite {
  name: string;
  content?: string;
  base?: string;
  candidate?: Candidate;
}

const NONE: FoundSites = { sites: [], unclear: [], unread: [], switches: [], warnings: [] };

type Read = (path: string) => Promise<string | null>;

/** The sites that `sites` names come first, then those that configuration files describe. */
export async function findSites(tree: Tree, read: Read, given: Config["sites"]): Promise<FoundSites> {
  const every = candidatesIn(tree);
  const candidates = every.slice(0, MAX_CONFIGS);
  const entries = given.map((entry) => givenSite(entry, every));
  const others = candidates.filter((one) => entries.every(({ candidate }) => candidate !== one));
  const [named, found] = await Promise.all([
    Promise.all(entries.map((entry) => namedSite(entry, tree, read))),
    Promise.all(others.map((candidate) => describe(candidate, tree, read))),
  ]);
  const built = found
    .flatMap(({ sites }) => sites)
    .filter(({ content }) => content.some((folder) => tree.hasFolder(folder)));
  const all = [...named, ...found];
  return {
    sites: [named.flatMap(({ sites }) => sites), built].flatMap(deepestFirst),
    unclear: [...foldersOfOthers(tree), ...all.flatMap(({ unclear }) => unclear)],
    unread: every.slice(MAX_CONFIGS).map(({ root }) => root),
    switches: given.flatMap(({ checks }, n) => {
      const folder = entries[n]?.content;
      return checks
        ? { checks, folders: folder === undefined ? (named[n]?.sites[0]?.content ?? [""]) : [folder] }
        : [];
    }),
    warnings: all.flatMap(({ warnings }) => warnings).sort(),
  };
}

function deepestFirst(sites: Site[]): Site[] {
  const depth = ({ content }: Site): number => content[0]?.length ?? 0;
  return sites.sort((a, b) => depth(b) - depth(a));
}

async function describe(candidate: Candidate, tree: Tree, read: Read, content?: string): Promise<FoundSites> {
  const { generator, root, path } = candidate;
  const dataAt = async (name: string): Promise<unknown> => {
    const file = joined(root, name);
    return tree.has(file) ? settingsOf(file, (await read(file)) ?? "") : undefined;
  };
  try {
    const text = path && ((await read(path)) ?? "");
    const settings = await settingsOf(path, text);
    const rules = await generator.describe({ root, path, text, settings, content, tree, read: dataAt });
    const site = rules && {
      ...DEFAULT_RULES,
      runsCode: OWN_CODE.test(text),
      ...rules,
      generator: generator.name,
      root,
      foundBy: path || "sites",
    };
    return { ...NONE, sites: site ? [site] : [] };
  } catch (error) {
    if (content !== undefined && path) return describe({ ...candidate, path: "" }, tree, read, content);
    const warning = `${path} was not understood: ${reasonOf(error)}. Its site is inferred from its links; \`sites\` can name it.`;
    return { ...NONE, unclear: [root], warnings: asideFolder(path) === undefined ? [warning] : [] };
  }
}

function givenSite(entry: Config["sites"][number], candidates: readonly Candidate[]): GivenSite {
  const name = entry.generator?.toLowerCase() ?? "";
  const content = entry.content === undefined ? undefined : joined(entry.content.replaceAll("\\", "/"));
  const base = entry.base === undefined ? undefined : baseOf(entry.base);
  const generator = GENERATORS.find((one) => one.name === name || one.aliases?.includes(name));
  if (!generator) return { name, content, base };
  const own = candidates.filter((one) => one.generator === generator);
  const [nearest] = foldersAbove(`${content ?? ""}/`).flatMap((folder) =>
    own.filter(({ root }) => root === folder),
  );
  const candidate = nearest ?? only(own) ?? { generator, root: folderOf(content ?? ""), path: "" };
  return { name, content, base, candidate };
}

async function namedSite(
  { name, content, base, candidate }: GivenSite,
  tree: Tree,
  read: Read,
): Promise<FoundSites> {
  const warnings =
    content && !tree.hasFolder(content)
      ? [`\`sites\` names the folder ${content}, which does not exist.`]
      : [];
  if (candidate) {
    const found = await describe(candidate, tree, read, content);
    const sites = found.sites.map((site) => ({ ...site, base: base ?? site.base }));
    return { ...found, sites, warnings: [...warnings, ...found.warnings] };
  }
  if (name === "") return { ...NONE, warnings };
  const plain = plainSite(name, content, base);
  return { ...NONE, sites: [plain.site], warnings: [...warnings, ...plain.warnings] };
}

function candidatesIn(tree: Tree): Candidate[] {
  return GENERATORS.flatMap((generator) => {
    const pattern = new RegExp(`(?<=^|/)(?:${generator.config.source})`);
    return tree.paths
      .filter((path) => generator.config.test(path) && pattern.test(path))
      .map((path) => ({ generator, path, root: joined(path.replace(pattern, "")) }))
      .filter(({ root, path }) => generator.claims?.(root, path, tree) ?? true);
  }).sort((a, b) => a.root.length - b.root.length);
}

function reasonOf(error: unknown): string {
  if (!(error instanceof z.ZodError)) {
    return String(error instanceof Error ? error.message : error).replace(/[:.]?(?:\n.*)?$/s, "");
  }
  const key = error.issues[0]?.path.join(".");
  return key ? `"${key}" is not a plain value` : "its settings are not plain keys and values";
}
