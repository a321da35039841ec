import * as z from "zod";
import type { Config } from "../../config/schema.js";
import { folderOf, foldersAbove, joined } from "../address.js";
import type { Tree } from "../tree.js";
import { docfx } from "./generators/docfx.js";
import { docusaurus } from "./generators/docusaurus.js";
import { GITHUB } from "./generators/github.js";
import { hugo } from "./generators/hugo.js";
import { jekyll } from "./generators/jekyll.js";
import { mdbook } from "./generators/mdbook.js";
import { mintlify } from "./generators/mintlify.js";
import { mkdocs } from "./generators/mkdocs.js";
import { myst } from "./generators/myst.js";
import { starlight } from "./generators/starlight.js";
import { unknownSite } from "./generators/unknown.js";
import { vitepress } from "./generators/vitepress.js";
import { baseOf } from "./routes.js";
import { settingsOf } from "./settings.js";
import { DEFAULT_RULES, type Generator, type Site } from "./site.js";

/** Of two that claim one folder, the first has it. */
const GENERATORS = [docusaurus, vitepress, starlight, mkdocs, hugo, mdbook, mintlify, docfx, myst, jekyll];
/** Files of generators that have no description here. */
const OTHERS =
  /(?<=^|\/)(?:_sidebar\.md|(?<=\/)\.nojekyll|\.vuepress\/config\.\w+|(?:_quarto|retype|\.gitbook)\.ya?ml|(?:zola|zensical)\.toml|\.?eleventy\.(?:config\.)?[cm]?js)$/;
const MAX_CONFIGS = 200;

export interface FoundSites {
  sites: Site[];
  /** Folders in which something builds a site by rules that are not known. */
  unclear: string[];
  warnings: string[];
}

interface Candidate {
  generator: Generator;
  root: string;
  path: string;
}

type Read = (path: string) => Promise<string | null>;

/** The sites that `sites` names come first, then those that configuration files describe. */
export async function findSites(tree: Tree, read: Read, given: Config["sites"]): Promise<FoundSites> {
  const warnings: string[] = [];
  const unclear = tree.paths.flatMap((path) => (OTHERS.test(path) ? joined(path.replace(OTHERS, "")) : []));

  async function describe({ generator, root, path }: Candidate, content?: string): Promise<Site[]> {
    const dataAt = async (file: string): Promise<unknown> =>
      tree.has(file) ? settingsOf(file, (await read(file)) ?? "") : undefined;
    try {
      const text = path && ((await read(path)) ?? "");
      const settings = await settingsOf(path, text);
      const project = { root, path, text, settings, content, tree };
      const rules = await generator.describe({ ...project, read: (file) => dataAt(joined(root, file)) });
      return rules
        ? [{ ...DEFAULT_RULES, ...rules, generator: generator.name, root, foundBy: path || "sites" }]
        : [];
    } catch (error) {
      if (content !== undefined && path) return describe({ generator, root, path: "" }, content);
      warnings.push(
        `${path} was not understood: ${causeOf(error)}. Its site is inferred from its links; \`sites\` can name it.`,
      );
      unclear.push(root);
      return [];
    }
  }

  const candidates = candidatesIn(tree);
  const corrected = new Set<Candidate | undefined>();
  const named = given.map(async (entry): Promise<Site[]> => {
    const content = entry.content === undefined ? undefined : joined(entry.content.replaceAll("\\", "/"));
    const name = entry.generator.toLowerCase();
    if (content && !tree.hasFolder(content)) {
      warnings.push(`\`sites\` names the folder ${content}, which does not exist.`);
    }
    if (name === "github") return [{ ...GITHUB, content: [content ?? ""], foundBy: "sites" }];
    const generator = GENERATORS.find((one) => one.name === name || one.aliases?.includes(name));
    if (!generator) {
      const known = GENERATORS.map((one) => one.name).join(", ");
      if (name !== "unknown") {
        warnings.push(`\`sites\` names ${name}, which is read as unknown. Known are: ${known}, github.`);
      }
      return [unknownSite([[content ?? "", baseOf(entry.base)]], "sites")];
    }
    const own = candidates.filter((one) => one.generator === generator);
    const nearest = foldersAbove(`${content ?? ""}/`).flatMap((folder) =>
      own.filter(({ root }) => root === folder),
    )[0];
    const candidate = nearest ?? (own.length === 1 ? own[0] : undefined);
    corrected.add(candidate);
    const sites = await describe(
      candidate ?? { generator, root: folderOf(content ?? ""), path: "" },
      content,
    );
    return sites.map((site) => ({
      ...site,
      base: entry.base === undefined ? site.base : baseOf(entry.base),
    }));
  });
  const others = candidates.filter((one) => !corrected.has(one)).map((one) => describe(one));
  const [first, found] = await Promise.all([Promise.all(named), Promise.all(others)]);
  const depth = ({ content }: Site): number => content[0]?.length ?? 0;
  const built = found.flat().filter(({ content }) => content.some((folder) => tree.hasFolder(folder)));
  const sites = [first.flat(), built].flatMap((group) => group.sort((a, b) => depth(b) - depth(a)));
  return { sites, unclear, warnings: warnings.sort() };
}

function candidatesIn(tree: Tree): Candidate[] {
  return GENERATORS.flatMap((generator) => {
    const pattern = new RegExp(`(?<=^|/)(?:${generator.config.source})`);
    return tree.paths
      .filter((path) => generator.config.test(path) && pattern.test(path))
      .map((path) => ({ generator, path, root: joined(path.replace(pattern, "")) }))
      .filter(({ root, path }) => generator.claims?.(root, path, tree) ?? true);
  })
    .sort((a, b) => a.root.length - b.root.length)
    .slice(0, MAX_CONFIGS);
}

function causeOf(error: unknown): string {
  if (!(error instanceof z.ZodError)) {
    return String(error instanceof Error ? error.message : error).replace(/[:.]?(?:\n.*)?$/s, "");
  }
  const key = error.issues[0]?.path.join(".");
  return key ? `"${key}" is not a plain value` : "its settings are not plain keys and values";
}
