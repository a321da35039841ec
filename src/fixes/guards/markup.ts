// Finds, in a block, the things that a docs site runs.
import { includesIn } from "../../document/includes.js";
import { positionOf } from "../../document/index-page.js";
import { proseOf } from "../../document/inline.js";
import type { Block, BlockKind, Leaf, Page } from "../../document/page.js";

const SCRIPT =
  /<(script|style)\b[^]*?(?:<\/\1|$)|<(?:iframe|object|embed|link|meta|base|form|svg)(?![\w-])[^>]*/gi;
const SCRIPT_URL =
  /(?:\][(:]|[=<]|:(?=[ "']*\w+:\S))[ "']*(?:javascript:|vbscript:|data:text\/html|data:image\/svg)[^>]*/gi;
/** `script` as a key or a whole value, with what is nested below it. */
const FRONT_MATTER_SCRIPT =
  /(?=["']?script)(?<=(?:^|[-[:,={])\s*)["']?scripts?["']?(?: ?[:=,\]].*| *$)(?:\n[ \t].*)*/gm;
const HANDLER =
  /(?<=[\s"'/])(?:on[a-z]{3,30}|srcdoc|v-[\w:.-]{1,40}|[@:][a-z][\w.-]{0,40})\s*=\s*(?:"[^"]*|'[^']*|[^\s>]*)/gi;
/** Up to the next blank line. Below a line of prose, the word only carries that sentence on. */
const ESM = /^(?:import|export)(?<!^ *\p{L}.*[^\s>}] *\n\w+)\s(?:.+\n?)*/gmu;
const TAG = /(?<!(?<!\\)\\)<(\/?)([A-Za-z][\w.-]*)(?=[\s/>,])([>,]?)/g;
const TEMPLATE_TAG = /\{%[^]*?(?:%\}|$)|\{\{[<%][^]*?(?:\}\}|$)/g;
const VARIABLE = /\$?\{\{[^]*?(?:\}\}|$)/g;
/** A tag that reads a file, or reaches into the template engine. */
const REACHES_OUT = /(?<![a-z])(?:include|import|read(?:file|_|\b)|extends|render|attr\b|constructor)|__/i;

/** A link's target in a tag, if it holds nothing but what a path and a fragment do. */
const TAG_TARGET =
  /(?<=\{%-? {0,9}(?:link|post_url) {1,9}["']?|\{\{[<%] {0,9}(?:rel)?ref {1,9}(?:path=)?["`]?|\buseBaseUrl\( {0,9}["'])[\p{L}\p{N}_/.#@+-]+(?=["'`]? *(?:-?%\}|[>%]\}\}|\)))/gu;

/** Such a target may change. Whether the new one exists is for `trial.ts` to say. */
const withoutTargets = (markup: string): string => markup.replace(TAG_TARGET, "…");

/** Fences that a site generator runs, or passes through unread. */
const RUN_FENCE =
  /^(?:=|eval|\{(?:code-cell|eval|raw|jupyter|r|python|julia|ojs|bash)\b)|\s(?:live|exec|eval)(?![\w.-])/i;
/** Fences that hold markup: MDX, and the MyST directives that don't just show code. */
const MARKUP_FENCE = /^(?:mdx-code-block|\{(?!(?:code|code-block|sourcecode)\})[a-z])/i;

/** A block's text, as the different readers of a page see it. */
export interface LiveText {
  kind: BlockKind;
  mdx: boolean;
  text: string;
  /** What a generator may read as markup: the text without samples and code spans. */
  live: string;
  /** The same with code spans, in which Liquid, Jinja and Vue still find their tags. */
  unfenced: string;
  /** What may reach a browser as HTML. */
  html: string;
  /** The fences that run, each with its info string. */
  run: string[];
}

/** Reads a block and its revision in the same way, so that they can be compared. */
export function readBoth(page: Page, block: Block, revised: Block): [LiveText, LiveText] {
  const mdx = /\.mdx$/i.test(page.path);
  // MDX has no indented code, and some generators read `.md` as MDX. Only the author can vouch for it.
  const hasVerbatim = !mdx && block.leaves.some(({ kind }) => kind === "verbatim");
  const isSample = ({ kind, info }: Leaf): boolean =>
    kind === "fence" ? !MARKUP_FENCE.test(info) : kind === "verbatim" && hasVerbatim;
  const above = page.blocks[positionOf(page, block.id) - 1]?.leaves.at(-1);

  const read = ({ kind, text, leaves }: Block): LiveText => {
    const open = leaves.filter((leaf) => !isSample(leaf));
    const live = open.map((leaf) => proseOf(leaf)).join("\n\n");
    const inHtml = leaves.filter(
      (leaf, n) => !mdx && isSample(leaf) && follows(leaves[n - 1] ?? above, leaf),
    );
    return {
      kind,
      mdx,
      text,
      live,
      unfenced: open.map((leaf) => leaf.content).join("\n\n"),
      html: [live, ...inHtml.map((leaf) => leaf.content)].join("\n\n"),
      run: leaves.flatMap(({ info, content }) => (RUN_FENCE.test(info) ? `${info}\n${content}` : [])),
    };
  };
  return [read(block), read(revised)];
}

/** Straight after HTML, CommonMark reads a fence as more HTML. */
function follows(previous: Leaf | undefined, leaf: Leaf): boolean {
  return previous?.kind === "html" && previous.line + previous.content.split("\n").length === leaf.line;
}

export const all = (text: string, pattern: RegExp): string[] => text.match(pattern) ?? [];

export function scripts({ kind, text, html, run }: LiveText): string[] {
  const inHead = kind === "frontmatter" ? all(text, FRONT_MATTER_SCRIPT) : [];
  return [...all(html, SCRIPT), ...all(unescaped(html), SCRIPT_URL), ...inHead, ...run];
}

/** An address as a browser reads it, without entities, escapes and line breaks. */
function unescaped(text: string): string {
  return text
    .replace(/&#(x[\da-f]+|\d+);?/gi, (_, code: string) => String.fromCharCode(Number(`0${code}`)))
    .replace(/&colon;/gi, ":")
    .replace(/&(?:tab|newline);|[\\\p{Cc}]/giu, "");
}

export function handlers({ html }: LiveText): string[] {
  return html.includes("<") ? all(html, HANDLER) : [];
}

/** MDX finds them only at the margin. */
export function statements({ kind, text, live }: LiveText): string[] {
  if (kind === "esm") return [text];
  return /^(?:import|export)\s/m.test(text) ? all(live, ESM) : [];
}

export function includes({ text }: LiveText): string[] {
  return includesIn(text).map(({ written }) => written);
}

/** In a sample, a tag's arguments may be corrected, unless it reaches out. Elsewhere tags stay as they are. */
export function templateTags({ text, unfenced }: LiveText): string[] {
  const shape = (tag: string): string =>
    REACHES_OUT.test(tag) ? tag : `${/^\W*\w*/.exec(tag)?.[0] ?? ""}${tag.slice(-2)}`;
  const variables = all(text, VARIABLE).flatMap((variable) => {
    if (!variable.endsWith("}}")) return "{{";
    return /__|\battr\b|constructor/.test(variable) ? variable : [];
  });
  return [
    ...all(text, TEMPLATE_TAG).map(withoutTargets).map(shape),
    ...variables,
    ...all(unfenced, TEMPLATE_TAG).map(withoutTargets),
    ...all(unfenced, VARIABLE).map(withoutTargets),
  ];
}

/** `loose` tags are bare and never closed, as in `List<String>` or `<your-key>`. They can be no working component. */
export function tags({ kind, mdx, live }: LiveText): { components: string[]; loose: string[] } {
  const found = [...live.matchAll(TAG)];
  const closed = new Set(found.flatMap(([, slash, name]) => (slash ? name : [])));
  const [components, loose]: [string[], string[]] = [[], []];
  for (const [tag, slash = "", name = "", bare] of found) {
    const capital = /^[A-Z]/.test(name);
    if (kind !== "html" && bare && !closed.has(name)) {
      if (capital || mdx) loose.push(tag);
    } else if (capital) components.push(slash + name);
  }
  return { components, loose };
}

/** Outermost `{…}`, but for heading ids, classes and numbers, which can do no harm in any dialect. */
export function expressions({ kind, live }: LiveText): string[] {
  if (kind === "frontmatter") return [];
  const found: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of live.matchAll(/\\[^]|[{}]/g)) {
    if (mark === "{" && depth++ === 0) start = index;
    if (mark === "}" && depth > 0 && --depth === 0) found.push(live.slice(start, index + 1));
  }
  if (depth > 0) found.push(live.slice(start));
  return found
    .map(withoutTargets)
    .filter((expression) => !/^\{(?::? ?(?:[#.][\w-]+ ?)+|\d+)\}$/.test(expression));
}

/** `<Tabs>`, `{{< tabs >}}` and `{% if %}`, each with its other end. A tag that closes itself is no such end. */
const WRAPPER_TAG = /(?:<|\{\{[<%] *|\{%-? *)(\/ ?|end)?([A-Za-z][\w.-]*)(?![\w.-]|[^<>]*\/>)/g;
const CONTAINER_FENCE = /^[ \t>]*(?::{3,}|\/{3,})(.*)/gm;

/** The names of the wrappers that the blocks open, and of those that they close. */
export function wrapperEnds(blocks: readonly Block[]): { opening: string[]; closing: string[] } {
  const text = blocks
    .flatMap(({ leaves }) => leaves.filter(({ kind }) => kind !== "fence" && kind !== "verbatim"))
    .map((leaf) => proseOf(leaf))
    .join("\n");
  const directives = blocks.flatMap(({ kind, text }) => (kind === "directive" ? text : [])).join("\n");
  const ends = [
    ...[...text.matchAll(WRAPPER_TAG)].map(([, closer, name = ""]) => ({ name, closes: Boolean(closer) })),
    ...[...directives.matchAll(CONTAINER_FENCE)].map(([, title = ""]) => ({
      name: ":::",
      closes: !title.trim(),
    })),
  ];
  const named = (closes: boolean): string[] => ends.flatMap((end) => (end.closes === closes ? end.name : []));
  return { opening: named(false), closing: named(true) };
}
