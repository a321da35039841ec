import type { Config } from "../config/schema.js";
import { cached } from "../document/groups.js";
import { linksAndStraysOf } from "../document/inline.js";
import type { Page } from "../document/page.js";
import type { Repository } from "../repository/repository.js";
import { sitesOf, type Source } from "../sites/sites.js";
import { ignoredLinks } from "./ignored.js";
import { linkJudge } from "./judge.js";
import type { CheckNote } from "./note.js";
import { sampleNotes } from "./samples.js";
import { View } from "./view.js";

/** Runs the enabled checks on some blocks of a page. The notes are in the order of the page. */
export type Checker = (page: Page, blockIds: ReadonlySet<string>) => Promise<CheckNote[]>;

export function createChecker(repository: Repository, config: Config): Checker {
  return checkerIn(
    cached(() => viewOf(repository, config)),
    config,
  );
}

export async function viewOf(source: Source, config: Config): Promise<View> {
  return new View(await sitesOf(source, config), (path) => source.page(path));
}

/** The view is not asked for until a link needs it. */
export function checkerIn(view: () => Promise<View>, { checks, ignore_links }: Config): Checker {
  const isIgnored = ignoredLinks(ignore_links);
  return async (page, blockIds) => {
    const judge = linkJudge(view, page, checks);
    const notes = page.blocks.map(async (block, n): Promise<CheckNote[]> => {
      if (!blockIds.has(block.id)) return [];
      const links = (checks.anchors || checks.links ? linksAndStraysOf(block) : []).map(async (link) => {
        const verdict = isIgnored(link) ? null : await judge(link);
        return verdict ? { blockId: block.id, line: link.line, ...verdict } : [];
      });
      return [...(await sampleNotes(page, n, checks)), ...(await Promise.all(links)).flat()];
    });
    return (await Promise.all(notes)).flat().sort((a, b) => a.line - b.line);
  };
}
