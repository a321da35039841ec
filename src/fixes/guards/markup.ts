// Finds, in a block, the things that a docs site runs.
import { includesIn } from "../../document/includes.js";
import { proseOf } from "../../document/inline.js";
import type { Block } from "../../document/page.js";
import type { Reading } from "./live-text.js";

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

export const all = (text: string, pattern: RegExp): string[] => text.match(pattern) ?? [];

export function scripts({ kind, text, html, run }: Reading): string[] {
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

export function handlers({ html }: Reading): string[] {
  return html.includes("<") ? all(html, HANDLER) : [];
}

/** MDX finds them only at the margin. */
export function statements({ kind, text, live }: Reading): string[] {
  if (kind === "esm") return [text];
  return /^(?:import|export)\s/m.test(text) ? all(live, ESM) : [];
}

export function includes({ text }: Reading): string[] {
  return includesIn(text).map(({ written }) => written);
}

/** In a sample, a tag's arguments may be corrected, unless it reaches out. Elsewhere tags stay as they are. */
export function templateTags({ text, unfenced }: Reading): string[] {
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
export function tags({ kind, mdx, live }: Reading): { components: string[]; loose: string[] } {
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
export function expressions({ kind, live }: Reading): string[] {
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
