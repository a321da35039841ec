import { anchorsOf, headingsOf, type Heading } from "../document/anchors.js";
import { cached } from "../document/groups.js";
import { includesOf } from "../document/includes.js";
import { isSample } from "../document/leaves.js";
import type { Page } from "../document/page.js";
import { folderOf, foldersAbove, joined } from "../repository/address.js";
import { wordsOf } from "../repository/near.js";
import type { Site } from "../repository/sites/site.js";
import type { Tree } from "../repository/tree.js";

/** What a link can reach on one page, as one site builds it. */
export interface Outline {
  /** The page, then those whose text it includes. */
  parts: Page[];
  headings: Heading[];
  anchors: ReadonlySet<string>;
  has(fragment: string): boolean;
  /** The built page has text that can't be seen here. */
  incomplete: boolean;
  /** Something on it may make ids by rules that are not known. */
  hasWidgets(): boolean;
  /** Whether a fragment is made of the title of the page, or of a tab, a step, a field or a term on it. */
  isTitle(fragment: string): boolean;
}

export interface Pages {
  tree: Tree;
  page(path: string): Promise<Page | null>;
}

const MAX_PARTS = 50;
/** Components, custom elements, shortcodes and template tags. */
const WIDGET = /<[A-Z][\w.]*|<[a-z]+-[a-z]+|<script|\{\{[<%] *\/?[\w/-]+|\{\{|\{%-? *\w+/g;
const TITLE =
  /(?:^title *[:=]|^=== |^\/\/\/ tab \|)(.+)|\s(?:title|label|name|path|query|body|header)=["']([^"\n]+)|^(.+)\n+: /gm;

export const letters = (text: string): string => wordsOf(text).join("");

export async function outlineOf(page: Page, site: Site, pages: Pages): Promise<Outline> {
  const { parts, incomplete } = await withIncluded(page, site, pages);
  const whole = { ...page, blocks: parts.flatMap(({ blocks }) => blocks) };
  const headings = headingsOf(whole, site.styles);
  const anchors = anchorsOf(whole, headings);
  const prose = (): string =>
    whole.blocks
      .flatMap(({ leaves }) => leaves.filter((leaf) => !isSample(leaf)))
      .map(({ content }) => content.replace(/`[^`]*`/g, (code) => code.replace(/[<{]/g, "")))
      .join("\n");
  const titles = cached(
    () => new Set([...prose().matchAll(TITLE)].map((match) => letters(match.slice(1).join("")))),
  );
  return {
    parts,
    headings,
    anchors,
    incomplete,
    has: (fragment) => anchors.has(fragment.replace(/^user-content-|:~:.*/g, "")),
    hasWidgets: cached(() => (prose().match(WIDGET) ?? []).some((name) => !site.plainWidgets?.test(name))),
    isTitle: (fragment) =>
      site.generator !== "github" &&
      [fragment, fragment.replace(/^param-|[-_]\d+$/g, "")].some((name) => titles().has(letters(name))),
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
    const folders = [folderOf(part.path), ...site.includes, ...foldersAbove(part.path)];
    const names = [...includesOf(part), ...(part === page ? site.appended : [])];
    const files = names.map((name) =>
      folders
        .flatMap((folder) => (name === null ? [] : joined(folder, name.replace(/^(?:@site|[@~])\//, ""))))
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
