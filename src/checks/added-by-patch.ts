import type { Config } from "../config/schema.js";
import { assemble, AssemblyError } from "../document/assemble.js";
import { cached, surplus } from "../document/groups.js";
import { blockOf, indexPage } from "../document/index-page.js";
import { PageRefused, type Page, type Patches } from "../document/page.js";
import type { Repository } from "../repository/repository.js";
import { isDocs } from "../sites/pages.js";
import type { Source } from "../sites/sites.js";
import { frontMatterOf } from "./links/breakage.js";
import { brokenBy } from "./broken-by-change.js";
import { checkerIn } from "./check.js";
import { distinctNotes, type CheckNote } from "./note.js";
import { View, viewOf } from "../sites/view.js";

/** A finding that is not there now. On the patched page, its line is one of the page as it is now. */
export type AddedFinding = CheckNote & { path: string };

export interface AddedFindings {
  /** By block id, for the patches that add any. */
  alone: Map<string, AddedFinding[]>;
  together: AddedFinding[];
}

/**
 * What the checks would newly find after a page's patches, on it and on the pages that link to it. The patches
 * must keep the page's blocks, as those do that have passed the guards. Other pages are searched only for a lost
 * id or route.
 */
export async function findingsAddedBy(
  repository: Repository,
  config: Config,
  page: Page,
  patches: Patches,
  isPage: (path: string) => boolean,
): Promise<AddedFindings> {
  const withPage = async (version: Page): Promise<View> => {
    const source: Source = {
      list: () => repository.list(),
      text: async (path) => (path === page.path ? version.source : repository.text(path)),
      page: async (path) => (path === page.path ? version : repository.page(path)),
    };
    // Routes come from front matter, so while that stays, so does all that is known of the sites.
    const { sites } = await viewOf(
      frontMatterOf(version) === frontMatterOf(page) ? repository : source,
      config,
    );
    return new View(sites, source.page);
  };
  const before = cached(() => withPage(page));
  const known = cached(() => checkerIn(before, config)(page, new Set(page.blocks.map(({ id }) => id))));

  async function addedBy(some: Patches): Promise<AddedFinding[]> {
    const patched = withPatches(page, some);
    if (!patched) return [];
    const after = cached(() => withPage(patched));
    const reaches = page.blocks.some(
      (block, n) =>
        some.has(block.id) &&
        [block, patched.blocks[n]].some(
          (one) => MAY_BE_LINKED.test(one?.text ?? "") || ["heading", "frontmatter"].includes(block.kind),
        ),
    );
    const own = await checkerIn(after, config)(
      patched,
      new Set(reaches ? page.blocks.map(({ id }) => id) : some.keys()),
    );
    const isOther = (path: string): boolean => path !== page.path && isPage(path);
    const inbound =
      reaches &&
      (await brokenBy(
        { before: await before(), after: await after(), moved: new Map() },
        [{ before: page, after: patched }],
        { repository, config, isOther },
      ));
    const notes = inbound ? inbound.notes : new Map<string, CheckNote[]>();
    const added = own.length > 0 ? unmatched(own, await known()) : [];
    const here = distinctNotes([...(notes.get(page.path) ?? []), ...added]).map((note) => ({
      ...note,
      path: page.path,
      line: lineBefore(note, page, patched),
    }));
    const elsewhere = [...notes].map(async ([path, all]) =>
      path !== page.path && (await isDocs(repository, config, path))
        ? all.map((note) => ({ ...note, path }))
        : [],
    );
    return [...here, ...(await Promise.all(elsewhere)).flat()];
  }

  const each = await Promise.all(
    [...patches].map(async ([id, text]) => [id, await addedBy(new Map([[id, text]]))] as const),
  );
  return {
    alone: new Map(each.filter(([, added]) => added.length > 0)),
    together: each.length > 1 ? await addedBy(patches) : (each[0]?.[1] ?? []),
  };
}

/** A heading at any depth, an id, a label, a definition or an include. */
const MAY_BE_LINKED =
  /^[\s>*+-]*(?:#{1,6} |[=-]{2,}$)|<h\d|(?:id|name|anchor)\s*=|\{:? ?[^{}\n]{0,100}#|\)=$|:(?:name|label):|\]:|include|--8<--|\.mdx?["']/im;

function withPatches(page: Page, patches: Patches): Page | null {
  try {
    return indexPage(page.path, assemble(page, patches));
  } catch (error) {
    if (error instanceof AssemblyError || error instanceof PageRefused) return null;
    throw error;
  }
}

/** A block that had a faulty sample and still has one has no more findings, though the words may differ. */
function unmatched(notes: readonly CheckNote[], known: readonly CheckNote[]): CheckNote[] {
  const isOfLink = ({ metric }: CheckNote): boolean => metric === "check:links" || metric === "check:anchors";
  const key = (note: CheckNote): string =>
    `${note.blockId} ${isOfLink(note) ? note.description : note.metric}`;
  const added = new Set(surplus(notes.map(key), known.map(key)));
  return notes.filter((note) => added.has(key(note)));
}

function lineBefore({ blockId, line }: CheckNote, page: Page, patched: Page): number {
  const [old, now] = [blockOf(page, blockId), blockOf(patched, blockId)];
  return old && now ? Math.min(old.endLine, old.startLine + line - now.startLine) : line;
}
