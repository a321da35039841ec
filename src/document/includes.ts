// The ways in which a page pulls in another file. This is the only list of them: the checks read included
// headings, models are shown included samples, and a fix may not add or alter an include.
import { isSample } from "./leaves.js";
import type { Leaf, Page } from "./page.js";

/** Each syntax's opening, then what follows it: the file, and what picks a part of that file. */
const SYNTAXES = {
  /** `--8<-- "a.md:part"`, in MkDocs. */
  snippet: [/-8<-+(?<=^[ \t>]*-+8<-+)/, / +["']([^"':\n]+)([^"'\n]*)/],
  /** `{!a.md!}`, and FastAPI's `{* a.py *}`. */
  bang: [/\{!(?:(?<=^[ \t>]*\{!)|(?=.{1,500}!\}))|\{\*(?=.{1,500}\*\})/, />? *([^\s!*{}]+)([^\n!*}]*)[!*]\}/],
  /** `{{#include a.rs:2:9}}`, in mdBook. */
  handlebars: [/\{\{\s*#(?:\w*include|playground)/, /\s+([^\s:{}]+)([^}\n]*)/],
  /** `<<< @/a.js#part` and `<!--@include: a.md-->`, in VitePress. */
  arrows: [/<<<(?= )(?<=^[ \t>]*<<<)/, / +([^\s#{[]+)(#[\w-]+)?/],
  comment: [/<!--\s*@include/, /:\s*([^\s{#]+?)(?=[\s{#]|-->)/],
  /** A fence or a directive of MyST and Sphinx. */
  directive: [/(?<=[`:~]{3})\{(?:literal)?include\}|literalinclude::/, / +(\S+)((?:\n[ \t>]*:[\w-]+:.*)*)/],
  /** A fence with `file=a.js#L2-L9`, in remark-code-import. */
  fence: [/[`~]{3}(?<=^[ \t>]*[`~]{3}).*?\sfile=/, /["']?([^\s#"']+)(#[\w-]+)?/],
  /** `{% include_relative a.md %}` in Jekyll, and `{% include-markdown "a.md" %}` in MkDocs. */
  relative: [/\{%-?\s*include(?:_relative|-markdown)\b/, /\s+["']?([^\s"'%]+)/],
  /** `{% include a.md %}`, and Hugo's `{{< include "a.md" >}}`. The file may belong to a theme. */
  template: [/\{%-?\s*(?:include|render)(?=\s)/, /\s+["']?([^\s"'%]+)/],
  shortcode: [/\{\{[<%]\s*(?:include|readfile)[\w-]*/, /\s+(?:\w+=)?["']?([^\s"'>%]+)/],
  /** `[!INCLUDE [title](a.md)]`, in DocFX. */
  bracket: [/\[!include ?\[/, /[^[\]]*\]\(([^()\s]+)/],
  /** `import A from "./a.mdx"` and `<Snippet file="a.mdx" />`, in MDX. */
  module: [/\bfrom(?=\s+["'][^"'\n]+\.mdx?["'])|<Snippet\s+file=/, /\s*["']([^"'\n]+)/],
} as const;

export interface Include {
  syntax: keyof typeof SYNTAXES;
  /** Null where the text doesn't plainly name one. */
  file: string | null;
  /** What picks lines or a region of the file, as it is written. */
  part: string;
  /** From its opening to the end of that line, and where that starts. */
  written: string;
  at: number;
}

const PATTERNS = Object.entries(SYNTAXES).map(([syntax, [opening, rest]]) => ({
  syntax: syntax as Include["syntax"],
  pattern: new RegExp(`(?:${opening.source})(?:${rest.source})?`, "gim"),
}));
const ANY = new RegExp(
  Object.values(SYNTAXES)
    .map(([opening]) => opening.source)
    .join("|"),
  "im",
);
/** MkDocs also takes a file a line, between two markers. */
const SNIPPET_LIST = /^[ \t]*-+8<-+\n([^]*?)\n[ \t]*-+8<-+$/gm;

/** Far quicker than `ANY`, and true of all that it matches. */
const HINT = /8<|<<<|\{[!*]|include|playground|render|file|\.mdx?["']/i;

export const holdsInclude = (text: string): boolean => HINT.test(text) && ANY.test(text);

export function includesIn(text: string): Include[] {
  if (!holdsInclude(text)) return [];
  const found = (syntax: Include["syntax"], at: number, file?: string, part = ""): Include => {
    const end = text.indexOf("\n", at);
    return { syntax, file: file ?? null, part, at, written: text.slice(at, end < 0 ? undefined : end) };
  };
  const listed = [...text.matchAll(SNIPPET_LIST)].flatMap(({ 0: whole, index: start }) =>
    [...whole.matchAll(/(?<=\n)[ \t]*(?![-\s])([^\s:;]+)(.*)/g)].map(({ 1: file, 2: part, index }) =>
      found("snippet", start + index, file, part),
    ),
  );
  const others = PATTERNS.flatMap(({ syntax, pattern }) =>
    [...text.matchAll(pattern)].map(({ 1: file, 2: part, index }) => found(syntax, index, file, part)),
  );
  return [...others, ...listed];
}

/** The path in an include, without the alias that stands for a site's root. */
export const withoutAlias = (file: string): string => file.replace(/^(?:@site|[@~]|<rootDir>)\//, "");

const LOOP = /\{%-?\s*for\s/;
const MAKES_IDS = /\sid=|<h\d|^[ \t]*#|markdownify/m;
/** The directives of mkdocstrings, Sphinx and their like. */
const GENERATES = /^::: ?[\w-]+\.[\w.]+$|^::: [a-z_]\w*\n\s+(?:options|handler):|^::: ?mkdocs-|^:{3,}\{auto/m;
const GENERATING_FENCE = /^\{(?:eval-rst|auto|glossary|click|argparse)/;
const CONTAINER =
  /^::: (?!tip|info|note|warning|danger|caution|details|important|code-group|raw|v-pre|tabs?\b)[a-z_]\w*$/;

/** The files whose text the built page holds too, as it names them. Null for text that comes from no file. */
export function includesOf(page: Page): (string | null)[] {
  return page.blocks.flatMap((block) => block.leaves.flatMap(textIncludedBy));
}

function textIncludedBy(leaf: Leaf): (string | null)[] {
  const { kind, info, content, markup } = leaf;
  if (kind === "frontmatter") return /^(?:open|async)api[\w-]* *:/m.test(content) ? [null] : [];
  if (isSample(leaf)) {
    return GENERATING_FENCE.test(info) ? [null] : (/^\{include\} +(\S+)/.exec(info)?.slice(1) ?? []);
  }
  if (!/[{<]|\[!|:::|from\s/.test(content)) return [];
  const text = content.replace(/`[^`]*`/g, "");
  // No link needs the id of the title.
  if (kind === "heading") return markup !== "#" && /\{\{|\{%|\{\w+\.\w/.test(text) ? [null] : [];
  const loopsOverIds = LOOP.test(text) && (MAKES_IDS.test(text) || !text.includes("endfor"));
  if (loopsOverIds || GENERATES.test(text) || CONTAINER.test(text)) return [null];
  // These two make a sample of the file, so its headings are not the page's.
  const isText = ({ syntax, written }: Include): boolean =>
    syntax !== "arrows" && !written.includes("literal");
  return includesIn(text)
    .filter(isText)
    .map(({ file }) => file);
}
