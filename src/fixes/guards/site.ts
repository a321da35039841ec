// The guards that need the repository: the checks, run on the page as a patch would leave it.
import { findingsAddedBy, type AddedFinding } from "../../checks/added-by-patch.js";
import { viewOf } from "../../sites/view.js";
import { quoted } from "../../checks/note.js";
import type { Config } from "../../config/schema.js";
import { count, firstFew } from "../../document/groups.js";
import { blockOf, reread } from "../../document/index-page.js";
import { linksOf, type Link } from "../../document/inline.js";
import type { Page, Patches } from "../../document/page.js";
import { addressOf } from "../../repository/address.js";
import type { Repository } from "../../repository/repository.js";
import { markupOf } from "../../sites/pages.js";
import type { Markup } from "./content.js";
import { vetBlocks, vetPatches, type SetAside, type Vetted } from "./guard.js";

const MAX_LISTED = 8;

export interface SiteVetted extends Vetted, Markup {
  /** Sound in themselves, but other blocks would have to change with them. Asking again would not help. */
  withheld: (SetAside & { dependents: string[] })[];
}

/** All the guards. No subset of the accepted patches adds a finding, on the page or on any other. */
export type Guard = (page: Page, patches: Patches) => Promise<SiteVetted>;

export function whyUnpatched(
  { refused, withheld }: Record<"refused" | "withheld", readonly SetAside[]>,
  blockId: string,
): string | undefined {
  return [...refused, ...withheld].find((one) => one.blockId === blockId)?.why;
}

export function siteGuard(repository: Repository, config: Config, isPage: (path: string) => boolean): Guard {
  /** A target in a tag must be known to exist, since some generators stop the build at one that doesn't. */
  async function unknownTarget(page: Page, id: string, text: string): Promise<Link | undefined> {
    const block = blockOf(page, id);
    if (!block) return undefined;
    const had = new Set(linksOf(block).map(({ url }) => url));
    for (const link of linksOf(reread(page.path, block, text))) {
      if (link.kind !== "tag" || had.has(link.url)) continue;
      const address = addressOf(link);
      const trace = address && (await (await viewOf(repository, config)).trace(page, address));
      if (trace?.reach.to !== "file") return link;
    }
    return undefined;
  }

  return async (page, patches) => {
    const strict = vetBlocks(page, patches, {});
    const plainBraces = strict.refused.length > 0 && !(await markupOf(repository, config, page.path)).braces;
    const { accepted, refused } = plainBraces ? vetBlocks(page, patches, { plainBraces }) : strict;
    for (const [blockId, text] of accepted) {
      const link = await unknownTarget(page, blockId, text);
      if (!link) continue;
      refused.push({ blockId, why: `links to ${quoted(link.url)}, which is not known to exist` });
      accepted.delete(blockId);
    }

    const withheld: SiteVetted["withheld"] = [];
    while (accepted.size > 0) {
      const { alone, together } = await findingsAddedBy(repository, config, page, accepted, isPage);
      const faults = alone.size > 0 ? alone : blamed(together, accepted);
      if (faults.size === 0) break;
      const sorted = sortFaults(page, faults);
      withheld.push(...sorted.withheld);
      refused.push(...sorted.refused);
      for (const blockId of faults.keys()) accepted.delete(blockId);
    }
    const last = vetPatches(page, accepted, { plainBraces });
    return { accepted: last.accepted, refused: [...refused, ...last.refused], withheld, plainBraces };
  };
}

/** Of patches that add findings only together, those in whose blocks they stand, or else the last. */
function blamed(added: readonly AddedFinding[], patches: Patches): Map<string, AddedFinding[]> {
  const own = (id: string): AddedFinding[] => added.filter(({ blockId }) => blockId === id);
  const holders = [...patches.keys()].filter((id) => own(id).length > 0);
  if (holders.length > 0) return new Map(holders.map((id) => [id, own(id)]));
  return new Map(added.length > 0 ? [...patches.keys()].slice(-1).map((id) => [id, [...added]]) : []);
}

function sortFaults(
  page: Page,
  faults: ReadonlyMap<string, readonly AddedFinding[]>,
): Pick<SiteVetted, "withheld" | "refused"> {
  const isOn = (id: string, { path, blockId }: AddedFinding): boolean => path === page.path && blockId === id;
  const leaders = [...faults].flatMap(([blockId, added]) => {
    const broken = added.filter((one) => !isOn(blockId, one));
    const dependents = broken.filter(({ path }) => path === page.path).map((one) => one.blockId);
    return broken.length > 0 ? { blockId, why: mustChangeWith(broken), dependents } : [];
  });

  const sorted: Pick<SiteVetted, "withheld" | "refused"> = { withheld: [...leaders], refused: [] };
  for (const [blockId, [first]] of faults) {
    if (leaders.some((leader) => leader.blockId === blockId)) continue;
    const leader = leaders.find(({ dependents }) => dependents.includes(blockId));
    const line = leader && blockOf(page, leader.blockId)?.startLine;
    if (line) {
      sorted.withheld.push({
        blockId,
        why: `works only together with a change to line ${line}`,
        dependents: [],
      });
    } else {
      sorted.refused.push({ blockId, why: `adds a fault: ${first?.description.replace(/\.$/, "") ?? ""}` });
    }
  }
  return sorted;
}

function mustChangeWith(broken: readonly AddedFinding[]): string {
  const lines = [...new Set(broken.map(({ path, line }) => quoted(`${path}:${line}`)))];
  return `would break ${count(broken.length, "link")}, which would have to change with it: ${firstFew(lines, MAX_LISTED)}`;
}
