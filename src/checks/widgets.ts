// Components, custom elements, shortcodes and template tags: what they make of a page can't be seen in it.
import { tally } from "../document/groups.js";
import { isSample } from "../document/leaves.js";
import type { Block } from "../document/page.js";
import { lettersOf } from "../repository/near.js";
import type { Site } from "../sites/site.js";
import { hasMystSyntax } from "../sites/skim.js";

export interface Widgets {
  /** One of them may bring text of its own, and ids with it. */
  bringText: boolean;
  /** Whether a fragment is made of the title of the page, or of a tab, a step, a field or a term on it. */
  title(fragment: string): boolean;
  /** Whether a fragment holds a value that one of them is given. */
  mayMake(fragment: string): boolean;
}

/** At the start of a line. Among words, a widget is a badge, a link or an icon. */
const OPENING =
  /^[ \t]*(<[A-Z][\w.]*|<[a-z]+-[a-z-]+|<script|\{\{[<%] *[\w-][\w/-]*|\{\{(?![<%#])|\{%-? *(?!end)\w+)/gm;
/** What these bring is part of the outline. */
const INCLUDE = /^\{.*\b(?:include|include_relative|readfile)$/;
const CLOSING = /(?:<\/|\{\{[<%] *\/|\{%-? *end)([\w./-]+)/g;
const TITLE =
  /(?:^title *[:=]|^=== |^\/\/\/ tab \|)(.+)|\s(?:title|label|name|path|query|body|header)=["']([^"\n]+)|^(.+)\n+: /gm;
const TAG = /(?:<[A-Z]|<[a-z]+-|\{\{[<%]|\{%)[^<>]{0,500}(?:>[^<>\n]{1,100}<\/)?/g;
const VALUE = /["'>]([^"'<>\n]+)["'<]/g;
/** A shorter value is part of too many ids. */
const MIN_VALUE = 4;
const MAX_VALUES = 1000;

export function widgetsIn(blocks: readonly Block[], { generator, plainWidgets }: Site): Widgets {
  const prose = blocks
    .flatMap(({ leaves }) => leaves.filter((leaf) => !isSample(leaf)))
    .map(({ content }) => content.replace(/`[^`]*`/g, (code) => code.replace(/[<{]/g, "")))
    .join("\n");
  const groups = (text: string, pattern: RegExp): string[] =>
    [...text.matchAll(pattern)].map((match) => match.slice(1).join(""));
  const isPlain = (tag: string): boolean => plainWidgets?.test(tag.replace(/[^\w-]+$/, "")) ?? false;

  const wrappers = new Set(groups(prose, CLOSING).filter((name) => name !== "script"));
  const used = [...tally(groups(prose, OPENING))].filter(([tag]) => !isPlain(tag) && !INCLUDE.test(tag));
  // One that wraps text shows that text, and one that comes again and again is an ornament.
  const bringText = used.some(([tag, times]) => times < 3 && !wrappers.has(tag.replace(/^\W+/, "")));
  // MyST's labels hold on every page, and without its configuration the pages are not known.
  const takesLabels = generator === "unknown" && blocks.some(({ text }) => hasMystSyntax(text));
  const titles = new Set(groups(prose, TITLE).map(lettersOf));
  const values = (prose.match(TAG) ?? [])
    .filter((tag) => !isPlain(/^\W+[\w./-]*/.exec(tag)?.[0] ?? ""))
    .flatMap((tag) => groups(tag, VALUE).map(lettersOf))
    .filter((value) => value.length >= MIN_VALUE);
  return {
    bringText: bringText || takesLabels,
    title: (fragment) =>
      [fragment, fragment.replace(/^param-|[-_]\d+$/g, "")].some((name) => titles.has(lettersOf(name))),
    mayMake: (fragment) => {
      const letters = lettersOf(fragment);
      return values.length > MAX_VALUES || values.some((value) => letters.includes(value));
    },
  };
}
