// What a fragment can reach on a page: its headings and ids, those of the files that it includes, and what its
// widgets may add.
import { anchorsOf, headingsOf, type Heading } from "../document/anchors.js";
import { cached } from "../document/calls.js";
import { tally } from "../document/collections.js";
import { holdsInclude, includesOf, withoutAlias } from "../document/includes.js";
import { isSample } from "../document/leaves.js";
import type { Block, Page } from "../document/page.js";
import { lettersOf } from "../repository/near.js";
import type { Tree } from "../repository/tree.js";
import { placesOfInclude, type Site } from "./site.js";
import { hasDirectives } from "./skim.js";

/** What a link can reach on one page, as one site builds it. */
export interface Outline {
  site: Site;
  /** The page, then those whose text it includes. */
  parts: Page[];
  headings: Heading[];
  anchors(): ReadonlySet<string>;
  has(fragment: string): boolean;
  /** The built page has text that can't be seen here. */
  incomplete: boolean;
  widgets: () => Widgets;
}

/** What components, custom elements, shortcodes and template tags make of a page, which can't be seen in it. */
interface Widgets {
  /** The names of those that may bring text of their own, and ids with it. */
  lone: string[];
  /** Whether a browser or a theme offers the fragment, or the title of the page, a tab, a step, a field or a term. */
  give(fragment: string): boolean;
  /** Whether the fragment holds a value that one of them is given. */
  mayMake(fragment: string): boolean;
}

interface Pages {
  tree: Tree;
  page(path: string): Promise<Page | null>;
}

/** Offered by browsers, GitHub or a theme, numbered by a generator, or read by a script, as DocFX's tabs are. */
const GIVEN =
  /^(?:_?top|readme|toc|table-of-contents|main|content|footer|comments|footnotes|L\d+(?:C\d+)?(?:-L?\d+(?:C\d+)?)?|_\d+|id\d+|__.*|fn(?:ref)?[:-]?\d+|gh-(?:dark|light)-mode-only|(?:[/!]|tab\/).*|.*[=&].*)$/is;
const MAX_PARTS = 50;

export async function outlineOf(page: Page, site: Site, pages: Pages): Promise<Outline> {
  const { parts, incomplete } = await withIncluded(page, site, pages);
  const whole = { ...page, blocks: parts.flatMap(({ blocks }) => blocks) };
  const headings = headingsOf(whole, site.styles);
  const anchors = cached(() => anchorsOf(whole, headings));
  // Most fragments name a heading, which spares the search for other ids.
  const usual = new Set(headings.flatMap(({ ids }) => ids));
  return {
    site,
    parts,
    headings,
    anchors,
    incomplete,
    has: (fragment) => usual.has(fragment) || anchors().has(fragment.replace(/^user-content-|:~:.*/g, "")),
    widgets: cached(() => widgetsIn(site.showsFiles ? [] : whole.blocks, site)),
  };
}

async function withIncluded(
  page: Page,
  site: Site,
  pages: Pages,
): Promise<Pick<Outline, "parts" | "incomplete">> {
  const parts = [page];
  let incomplete = false;
  for (const part of parts) {
    // What Sphinx's directives write is reached by labels, and never by a heading's id.
    const own = includesOf(part).filter((name) => name !== null || site.labels !== "fragments");
    const names = [...own, ...(part === page ? site.appended : [])];
    const files = names.map((name) =>
      (name === null ? [] : placesOfInclude(site, part.path, withoutAlias(name)))
        .flatMap((path) => [path, `${path}.md`])
        .find((path) => pages.tree.has(path)),
    );
    for (const file of new Set(files)) {
      // Code has no headings, but it may be anything when it isn't in a fence.
      const included =
        file &&
        /\.(?:mdx?|markdown|html)$/i.test(file) &&
        parts.length < MAX_PARTS &&
        (await pages.page(file));
      if (!included) incomplete = true;
      else if (!parts.some(({ path }) => path === file)) parts.push(included);
    }
  }
  return { parts, incomplete };
}

/** At the start of a line. Among words, a widget is a badge, a link or an icon. */
const OPENING =
  /^[ \t]*(<[A-Z][\w.]*|<[a-z]+-[a-z-]+|<script|\{\{[<%] *[\w-][\w/-]*|\{\{(?![<%#]) *[\w.]*|\{%-? *(?!end)\w+)/gm;
const CLOSING = /(?:<\/|\{\{[<%] *\/|\{%-? *end)([\w./-]+)/g;
const TITLE =
  /(?:^title *[:=]|^=== |^\/\/\/ tab \|)(.+)|\s(?:title|label|name|path|query|body|header)=["']([^"\n]+)|^(.+)\n+: /gm;
const TAG = /(?:<[A-Z]|<[a-z]+-|\{\{[<%]|\{%)[^<>]{0,500}(?:>[^<>\n]{1,100}<\/)?/g;
const VALUE = /["'>]([^"'<>\n]+)["'<]/g;
/** A shorter value is part of too many ids. */
const MIN_VALUE = 4;
const MAX_VALUES = 1000;

function widgetsIn(blocks: readonly Block[], { isGuess, plainWidgets }: Site): Widgets {
  const prose = blocks
    .flatMap(({ leaves }) => leaves.filter((leaf) => !isSample(leaf)))
    .map(({ content }) => content.replace(/`[^`]*`/g, (code) => code.replace(/[<{]/g, "")))
    .join("\n");
  const groups = (text: string, pattern: RegExp): string[] =>
    [...text.matchAll(pattern)].map((match) => match.slice(1).join(""));
  const isPlain = (tag: string): boolean => plainWidgets?.test(tag.replace(/[^\w-]+$/, "")) ?? false;

  const wrappers = new Set(groups(prose, CLOSING).filter((name) => name !== "script"));
  const used = [...tally(groups(prose, OPENING))].filter(
    ([tag]) => !isPlain(tag) && !holdsInclude(`${tag} `),
  );
  // One that wraps text shows that text, and one that comes again and again is an ornament.
  const lone = used.flatMap(([tag, times]) =>
    times < 3 && !wrappers.has(tag.replace(/^\W+/, "")) ? tag : [],
  );
  // MyST's labels hold on every page, and without its configuration the pages are not known.
  const takesLabels = isGuess && blocks.some(({ text }) => hasDirectives(text));
  const titles = new Set(groups(prose, TITLE).map(lettersOf));
  const values = (prose.match(TAG) ?? [])
    .filter((tag) => !isPlain(/^\W+[\w./-]*/.exec(tag)?.[0] ?? ""))
    .flatMap((tag) => groups(tag, VALUE).map(lettersOf))
    .filter((value) => value.length >= MIN_VALUE);
  return {
    lone: takesLabels ? [...lone, "labels"] : lone,
    give: (fragment) =>
      GIVEN.test(fragment) ||
      [fragment, fragment.replace(/^param-|[-_]\d+$/g, "")].some((name) => titles.has(lettersOf(name))),
    mayMake: (fragment) => {
      const letters = lettersOf(fragment);
      return values.length > MAX_VALUES || values.some((value) => letters.includes(value));
    },
  };
}
