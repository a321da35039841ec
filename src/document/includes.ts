import { isSample } from "./leaves.js";
import type { Leaf, Page } from "./page.js";

/** Each has the included file as its first group. */
const INCLUDES = [
  /\{\{\s*#\w*include\s+([^\s{}:]+)/g,
  /\{%-?\s*(?:include(?:_relative|-markdown)?|render)\s+["']?([^\s"'%]+)/g,
  /\{\{[<%]\s*(?:include|readfile)[\w-]*\s+(?:\w+=)?["']?([^\s"'>%]+)/gi,
  /--8<--(?: +["']([^"':\n]+))?/g,
  /<!--\s*@include:\s*([^\s{#]+?)(?:[\s{#]|-->)/g,
  /\{!>?\s*([^\s!{}]+)/g,
  /\[!include ?\[[^[\]]*\]\(([^()\s]+)/gi,
  /\bfrom\s+["']([^"'\n]+\.mdx?)["']/g,
  /<Snippet\s+file=["']([^"'\n]+)/g,
  /^:{3,}\{include\} +(\S+)/gm,
];
const LOOP = /\{%-?\s*for\s/;
const MAKES_IDS = /\sid=|<h\d|^[ \t]*#|markdownify/m;
/** The directives of mkdocstrings, Sphinx and their like. */
const GENERATES = /^::: ?[\w-]+\.[\w.]+$|^::: [a-z_]\w*\n\s+(?:options|handler):|^::: ?mkdocs-|^:{3,}\{auto/m;
const GENERATING_FENCE = /^\{(?:eval-rst|auto|glossary|click|argparse)/;
const CONTAINER =
  /^::: (?!tip|info|note|warning|danger|caution|details|important|code-group|raw|v-pre|tabs?\b)[a-z_]\w*$/;

/** The files whose text the built page holds too, as it names them. Null for text that comes from no file. */
export function includesOf(page: Page): (string | null)[] {
  return page.blocks.flatMap((block) => block.leaves.flatMap(includesIn));
}

function includesIn(leaf: Leaf): (string | null)[] {
  const { kind, info, content } = leaf;
  if (kind === "frontmatter") return /^(?:open|async)api[\w-]* *:/m.test(content) ? [null] : [];
  if (isSample(leaf)) {
    return GENERATING_FENCE.test(info) ? [null] : (/^\{include\} +(\S+)/.exec(info)?.slice(1) ?? []);
  }
  if (!/[{<]|\[!|:::|from\s/.test(content)) return [];
  const text = content.replace(/`[^`]*`/g, "");
  if (kind === "heading") return /\{\{|\{%|\{\w+\.\w/.test(text) ? [null] : [];
  const loopsOverIds = LOOP.test(text) && (MAKES_IDS.test(text) || !text.includes("endfor"));
  if (loopsOverIds || GENERATES.test(text) || CONTAINER.test(text)) return [null];
  return INCLUDES.flatMap((pattern) => [...text.matchAll(pattern)].map(([, file]) => file ?? null));
}
