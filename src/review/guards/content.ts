// Page text can instruct a model, and a docs site runs what a page holds. So a patch may keep or
// remove anything that runs, but neither add nor alter it.
import type { Block } from "../../document/page.js";
import { readBoth, type Reading } from "./live-text.js";

interface Rule {
  /** Completes "The patch …". */
  reason: string;
  find(reading: Reading, block: Block): string[];
  /** Removing a match breaks the page too. */
  keep?: boolean;
}

const all = (text: string, pattern: RegExp): string[] => text.match(pattern) ?? [];

const SCRIPT =
  /<(script|style)\b[^]*?(?:<\/\1|$)|<(?:iframe|object|embed|link|meta|base|form|svg)(?![\w-])[^>]*/gi;
const HANDLER =
  /(?<=[\s"'/])(?:on[a-z]{3,30}|srcdoc|v-[\w:.-]{1,40}|[@:][a-z][\w.-]{0,40})\s{0,99}=\s*(?:"[^"]*|'[^']*|[^\s>]*)/gi;
const SCRIPT_URL = /[(<="':] {0,99}(?:javascript:|vbscript:|data:text\/html|data:image\/svg)[^"'>]{0,200}/gi;
const ESM = /^(?:import|export)\s.*/gm;
const COMPONENT = /<\/?[A-Z][\w.]*(?=[\s/>])/g;
const INCLUDE =
  /^[ \t>]*(?:-+8<-+|<<< |\{!|[`:~]{3,20}\{(?:literal)?include\}).*|<!--\s*@include.*|\{\{\s*#.*/gm;
const TEMPLATE_TAG = /\{%[^]*?(?:%\}|$)|\{\{[<%][^]*?(?:\}\}|$)/g;
const VARIABLE = /\{\{[^]*?(?:\}\}|$)/g;
const PLACEHOLDER =
  /[[<](?:REDACTED|EMAIL|PHONE|SSN|CREDIT_CARD|IP_ADDRESS|PERSON_NAME|SECRET)(?:[_:][\w-]{1,30})?\]|<REDACTED>/g;

const RULES: Rule[] = [
  {
    reason: "adds a control character",
    find: ({ text }) => all(text, /[^\P{Cc}\t\n]|[\u202A-\u202E\u2066-\u2069\uFEFF]|\p{Cs}/gu),
  },
  {
    reason: "repeats a block label",
    find: ({ text }) => all(text, /^\[(?:B\d{3,}|\.\.\.)\](?= |$)|^<\/?(?:page|data) #/gm),
  },
  { reason: "adds a redaction placeholder", find: ({ text }) => all(text, PLACEHOLDER) },
  {
    reason: "adds a docmend directive",
    find: ({ live }) => all(live, /docmend-ignore|docmend["']?\s?[:=]\S*/gi),
  },
  {
    reason: "adds or alters a script",
    find: ({ live }) => [...all(live, SCRIPT), ...all(unescaped(live), SCRIPT_URL)],
  },
  {
    reason: "adds a script to the front matter",
    find: ({ text }, { kind }) => (kind === "frontmatter" ? all(text, /\bscripts?\b/g) : []),
  },
  {
    reason: "adds or alters an event handler",
    find: ({ live }) => (live.includes("<") ? all(live, HANDLER) : []),
  },
  {
    reason: "adds or alters an MDX import or export",
    find: ({ live, text }, { kind }) => (kind === "esm" ? [text] : all(live, ESM)),
  },
  { reason: "adds or alters an include", find: ({ text }) => all(text, INCLUDE) },
  { reason: "changes a template tag", keep: true, find: templateTags },
  { reason: "adds or removes a component", keep: true, find: ({ live }) => all(live, COMPONENT) },
  {
    reason: "adds or alters an MDX expression",
    find: ({ live }, { kind }) => (kind === "frontmatter" ? [] : expressions(live)),
  },
];

/** Why the new text may not go into the page, or null. */
export function contentFault(path: string, block: Block, text: string): string | null {
  const [before, after] = readBoth(path, block, text);
  const broken = RULES.find((rule) => {
    const [old, found] = [rule.find(before, block), rule.find(after, block)];
    return addsTo(old, found) || (rule.keep && addsTo(found, old));
  });
  return broken?.reason ?? null;
}

function addsTo(old: readonly string[], found: readonly string[]): boolean {
  const left = new Map<string, number>();
  for (const item of old) left.set(item, (left.get(item) ?? 0) + 1);
  return found.some((item) => {
    const count = left.get(item) ?? 0;
    left.set(item, count - 1);
    return count === 0;
  });
}

/** An address as a browser reads it, without entities, escapes and line breaks. */
function unescaped(text: string): string {
  return text
    .replace(/&#(x[\da-f]+|\d+);?/gi, (_, code: string) => String.fromCharCode(Number(`0${code}`)))
    .replace(/&colon;/gi, ":")
    .replace(/&(?:tab|newline);|[\\\p{Cc}]/giu, "");
}

/** In a sample, a tag's arguments may be corrected, unless it reads a file. Elsewhere tags stay as they are. */
function templateTags({ text, unfenced }: Reading): string[] {
  const shape = (tag: string): string =>
    /include|import|read|extends|render/i.test(tag)
      ? tag
      : `${/^[^\w]*\w*/.exec(tag)?.[0] ?? ""}${tag.slice(-2)}`;
  const unclosed = all(text, VARIABLE).filter((variable) => !variable.endsWith("}}"));
  return [
    ...all(text, TEMPLATE_TAG).map(shape),
    ...all(unfenced, TEMPLATE_TAG),
    ...all(unfenced, VARIABLE),
    ...unclosed.map(() => "{{"),
  ];
}

/** Outermost `{…}`, but for heading ids and classes, which are no expression in any dialect. */
function expressions(live: string): string[] {
  const found: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of live.matchAll(/\\[^]|[{}]/g)) {
    if (mark === "{" && depth++ === 0) start = index;
    if (mark === "}" && depth > 0 && --depth === 0) found.push(live.slice(start, index + 1));
  }
  if (depth > 0) found.push(live.slice(start));
  return found.filter((expression) => !/^\{:? ?(?:[#.][\w-]+ ?)+\}$/.test(expression));
}
