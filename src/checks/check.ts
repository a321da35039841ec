import { MARKDOWN } from "../config/pages.js";
import type { Config } from "../config/schema.js";
import { cached } from "../document/groups.js";
import { linksOf, type Link } from "../document/inline.js";
import type { Page } from "../document/page.js";
import { addressOf, type Address } from "../repository/address.js";
import type { Repository } from "../repository/repository.js";
import { outlineOf, type Outline } from "./anchors.js";
import { ignoredBy } from "./generated.js";
import { malformedLink, missingFile } from "./links.js";
import type { CheckNote, Fault } from "./note.js";
import { referenceJudge } from "./references.js";
import { sampleNotes } from "./samples.js";

type Verdict = [CheckNote["metric"], Fault | null];

/** Runs the enabled checks on some blocks of a page. The notes are in the order of the page. */
export type Checker = (page: Page, blockIds: ReadonlySet<string>) => Promise<CheckNote[]>;

export function createChecker(repository: Repository, { checks }: Config): Checker {
  const ignored = cached(async () => ignoredBy((await repository.text(".gitignore")) ?? ""));
  const outlineAt = cached(async (path: string) => {
    const page = await repository.page(path);
    return page && outlineOf(page);
  });

  async function judgeAddress(page: Page, address: Address, own: () => Outline): Promise<Verdict | null> {
    const wantsAnchor = checks.anchors && address.fragment !== "" && address.link.kind !== "image";
    if (address.path === page.path) return wantsAnchor ? ["check:anchors", own().judge(address)] : null;
    const known = wantsAnchor || checks.links ? await repository.tree() : null;
    if (!known) return null;
    const target = known.resolve(address);
    if (!target) {
      const fault = checks.links ? missingFile(page.path, address, known) : null;
      return fault && !(await ignored())(address.path) ? ["check:links", fault] : null;
    }
    if (!wantsAnchor || !MARKDOWN.test(target)) return null;
    const outline = target === page.path ? own() : await outlineAt(target);
    return ["check:anchors", outline?.judge(address) ?? null];
  }

  return async (page, blockIds) => {
    const own = cached(() => outlineOf(page));
    const references = cached(() => referenceJudge(page));
    const judge = async (link: Link): Promise<Verdict | null> => {
      if (link.kind === "reference") return checks.links ? ["check:links", references()(link)] : null;
      const malformed = checks.links && malformedLink(link);
      if (malformed) return ["check:links", malformed];
      const address = addressOf(page.path, link);
      return address && judgeAddress(page, address, own);
    };

    const notes = page.blocks.map(async (block, n): Promise<CheckNote[]> => {
      if (!blockIds.has(block.id)) return [];
      const links = (checks.anchors || checks.links ? linksOf(block) : []).map(async (link) => {
        const [metric, fault] = (await judge(link)) ?? [];
        return metric && fault ? { metric, blockId: block.id, line: link.line, ...fault } : [];
      });
      return [...(await sampleNotes(page, n, checks)), ...(await Promise.all(links)).flat()];
    });
    return (await Promise.all(notes)).flat().sort((a, b) => a.line - b.line);
  };
}
