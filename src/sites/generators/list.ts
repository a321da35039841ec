// The generators by name. To add one, write a `Generator` (../site.ts) and list it here; mdbook.ts is a short one.
import { joined } from "../../repository/address.js";
import type { Tree } from "../../repository/tree.js";
import type { Site } from "../site.js";
import { docfx } from "./docfx.js";
import { docsify } from "./docsify.js";
import { docusaurus } from "./docusaurus.js";
import { GITHUB } from "./github.js";
import { hugo } from "./hugo.js";
import { jekyll } from "./jekyll.js";
import { mdbook } from "./mdbook.js";
import { mintlify } from "./mintlify.js";
import { mkdocs } from "./mkdocs.js";
import { myst } from "./myst.js";
import { starlight } from "./starlight.js";
import { unknownSite } from "./unknown.js";
import { vitepress } from "./vitepress.js";

/** Of two that claim one folder, the first has it. */
export const GENERATORS = [
  docusaurus,
  vitepress,
  starlight,
  mkdocs,
  hugo,
  mdbook,
  mintlify,
  docfx,
  myst,
  jekyll,
  docsify,
];
/** In a configuration: code of the site's own that makes ids or pages, or settings that come from another file. */
export const OWN_CODE =
  /slugify|slug_func|^hooks:|gen-files|rehypePlugins|^\[preprocessor|\.\.\.\w*(?:[cC]onfig|shared)\b|\bextends:/m;
/** Files of generators that have no description here. */
const OTHERS =
  /(?<=^|\/)(?:_sidebar\.md|(?<=\/)\.nojekyll|\.vuepress\/config\.\w+|(?:_quarto|retype|\.gitbook)\.ya?ml|(?:zola|zensical)\.toml|\.?eleventy\.(?:config\.)?[cm]?js)$/;

/** The folders in which one of those others builds a site. */
export function foldersOfOthers(tree: Tree): string[] {
  const roots = tree.paths.flatMap((path) => (OTHERS.test(path) ? joined(path.replace(OTHERS, "")) : []));
  // This is how docsify and its like are served from the root.
  return tree.has(".nojekyll") && tree.has("index.html") ? [...roots, ""] : roots;
}

/** For an entry of `sites` whose name is not one of `GENERATORS`. */
export function plainSite(name: string, content = "", base = ""): { site: Site; warnings: string[] } {
  if (name === "github") return { site: { ...GITHUB, content: [content], foundBy: "sites" }, warnings: [] };
  const known = GENERATORS.map((one) => one.name).join(", ");
  const warning = `\`sites\` names ${name}, which is read as unknown. Known are: ${known}, github.`;
  return { site: unknownSite([[content, base]], "sites"), warnings: name === "unknown" ? [] : [warning] };
}
