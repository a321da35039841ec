import picomatch from "picomatch";
import { isSample } from "../document/leaves.js";
import type { Leaf, Page } from "../document/page.js";

const INCLUDE =
  /\{\{\s*#\w*include|\{[{%]-?[<%]?\s*(?:include|render|readfile|for\s)|--8<--|<!--\s*@include|\{!|\[!include|^::: ?[\w-]+\.[\w.]+$|^::: [a-z_]\w*\n\s+(?:options|handler):|\.mdx?["'];?$|^::: ?mkdocs-|^:{3,}\{(?:include|auto)/im;
const INCLUDING_FENCE = /^\{(?:include|eval-rst|auto|glossary|click|argparse)/;
const CONTAINER =
  /^::: (?!tip|info|note|warning|danger|caution|details|important|code-group|raw|v-pre|tabs?\b)[a-z_]\w*$/;
/** Components, shortcodes, tabs, definition lists and MyST, whose links reach labels on any page. */
const WIDGET =
  /<[A-Z]\w*[\s/>]|<[a-z]+-[a-z]|\{\{|\{%|^=== "|^\/\/\/ tab|^: |^\(\S+\)=$|^:{3,}\{|\{[a-z:-]+\}`|<script/m;

const isCode = (leaf: Leaf): boolean => isSample(leaf) || leaf.kind === "frontmatter";
const someLeaf = (page: Page, test: (leaf: Leaf) => boolean): boolean =>
  page.blocks.some((block) => block.leaves.some(test));

/** Whether the built page holds text, with headings and definitions, that its source lacks. */
export function includesText(page: Page): boolean {
  return someLeaf(page, (leaf) => {
    if (isCode(leaf)) return INCLUDING_FENCE.test(leaf.info);
    if (leaf.kind === "heading") return /\{\{|\{%|\{\w+\.\w/.test(leaf.content.replace(/`[^`]*`/g, ""));
    return INCLUDE.test(leaf.content) || CONTAINER.test(leaf.content);
  });
}

/** Whether something on the page may make ids of its own. */
export function hasWidgets(page: Page): boolean {
  return someLeaf(page, (leaf) =>
    isCode(leaf) ? leaf.info.startsWith("{") : WIDGET.test(leaf.content.replace(/`[^`]*`/g, "`")),
  );
}

/** What git ignores is absent from the repository, but a build may write it. */
export function ignoredBy(gitignore: string): (path: string) => boolean {
  const globs = gitignore
    .split("\n", 1000)
    .map((line) => line.trim().replace(/\/$/, ""))
    // Many stars make matching slow.
    .filter((line) => /^[^#!]/.test(line) && line.length < 200 && line.split(/\*+/).length <= 4)
    .map((line) => (line.includes("/") ? line.replace(/^\//, "") : `**/${line}`))
    .filter(Boolean);
  const matches = picomatch(
    globs.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true, noextglob: true, nobrace: true },
  );
  return (path) => matches(path);
}
