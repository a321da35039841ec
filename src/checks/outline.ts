import { anchorsOf, headingsOf, type Heading } from "../document/anchors.js";
import { cached } from "../document/groups.js";
import { includesOf } from "../document/includes.js";
import type { Page } from "../document/page.js";
import { folderOf, foldersAbove, joined } from "../repository/address.js";
import type { Site } from "../sites/site.js";
import type { Tree } from "../repository/tree.js";
import { widgetsIn, type Widgets } from "./widgets.js";

/** What a link can reach on one page, as one site builds it. */
export interface Outline {
  /** The page, then those whose text it includes. */
  parts: Page[];
  headings: Heading[];
  anchors: ReadonlySet<string>;
  has(fragment: string): boolean;
  /** The built page has text that can't be seen here. */
  incomplete: boolean;
  widgets(): Widgets;
}

export interface Pages {
  tree: Tree;
  page(path: string): Promise<Page | null>;
}

const MAX_PARTS = 50;

export async function outlineOf(page: Page, site: Site, pages: Pages): Promise<Outline> {
  const { parts, incomplete } = await withIncluded(page, site, pages);
  const whole = { ...page, blocks: parts.flatMap(({ blocks }) => blocks) };
  const headings = headingsOf(whole, site.styles);
  const anchors = anchorsOf(whole, headings);
  return {
    parts,
    headings,
    anchors,
    incomplete,
    has: (fragment) => anchors.has(fragment.replace(/^user-content-|:~:.*/g, "")),
    widgets: cached(() => widgetsIn(whole.blocks, site)),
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
    // What Sphinx's directives write is reached by labels, and never by a heading's id.
    const own = includesOf(part).filter((name) => name !== null || site.labels !== "fragments");
    const names = [...own, ...(part === page ? site.appended : [])];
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
