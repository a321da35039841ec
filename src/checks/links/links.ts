// The checks `links` and `anchors`. Take `[x](../stpe.md#lid)`:
//
//   1. `View.trace` (sites/view.ts) says where it leads by the site's rules: to nothing.
//   2. meant.ts looks for what was meant: `../step.md`.
//   3. targets.ts decides whether that is a finding with a fix. anchors.ts does the same for a fragment.
//
// Sites run code of their own, so no rules for them are whole. Four more make up for that:
//
//   A slip is an exception, and a habit is a rule.  witness.ts, with the groups of groups.ts
//   An excuse must be needed.                       the same
//   A fix needs a witness.                          targets.ts and anchors.ts
//   A change is its own witness.                    broken-by-change.ts
//
// malformed.ts and labels.ts judge links that have no address to follow.
import type { Link } from "../../document/inline.js";
import type { Page } from "../../document/page.js";
import type { Stray } from "../../document/stray-links.js";
import { addressOf } from "../../repository/address.js";
import { isDead, type View } from "../../sites/view.js";
import type { Check, Fault, Surroundings } from "../note.js";
import { brokenAnchor, missingAnchor } from "./anchors.js";
import { addressOn, ignoredBy, isKept, linksIn, PARTIAL } from "./followed.js";
import { asLabel, missingDefinition } from "./labels.js";
import { malformedLink, mangledLink, strayLink } from "./malformed.js";
import { brokenPath, missingTarget } from "./targets.js";

export const links: Check = {
  name: "links",
  description: "Links to files that don't exist, and undefined references.",
  run: eachLink(judgeTarget),
};

export const anchors: Check = {
  name: "anchors",
  description: "Links to headings that don't exist.",
  run: eachLink(judgeFragment),
};

type Judge = (around: Surroundings, page: Page, link: Link) => Promise<Fault | null>;

function eachLink(judge: Judge): Check["run"] {
  return async (page, blocks, around) => {
    const isIgnored = ignoredBy(around.config.ignore_links);
    const faults = blocks.flatMap((block) =>
      linksIn(block).map(async (link) => {
        const fault = isIgnored(link) || isKept(page, link) ? null : await judge(around, page, link);
        return fault ? { blockId: block.id, line: link.line, ...fault } : [];
      }),
    );
    return (await Promise.all(faults)).flat();
  };
}

async function judgeTarget(around: Surroundings, page: Page, link: Link): Promise<Fault | null> {
  if (link.stray) return judgeStray(await around.view(), page, link, link.stray);
  if (link.kind === "reference") return judgeReference(await around.view(), page, link);
  const [malformed, address] = [malformedLink(link), addressOn(page.path, link)];
  if (malformed || !address?.target) return malformed;
  const view = await around.view();
  const trace = await view.trace(page, address, false);
  const { site, reach } = trace;
  if (reach.to !== "nothing") return reach.to === "file" ? mangledLink(page, address, site) : null;
  const dead = { ...trace, reach };
  const fault = around.withDoubtful ? brokenPath(address, "") : await missingTarget(view.sites, dead);
  return fault?.fix ? fault : asLabel(view.sites, dead, fault);
}

async function judgeFragment(around: Surroundings, page: Page, link: Link): Promise<Fault | null> {
  const address = addressOn(page.path, link);
  if (!address?.fragment) return null;
  const view = await around.view();
  const trace = await view.trace(page, address);
  if (!trace.outline || trace.holder) return null;
  return around.withDoubtful ? brokenAnchor(address, "") : missingAnchor(view.sites, trace, trace.outline);
}

async function judgeReference(view: View, page: Page, link: Link): Promise<Fault | null> {
  if (PARTIAL.test(page.path) || !view.sites.knowsRulesOf(page.path)) return null;
  const site = view.siteOf(page);
  const fault = missingDefinition(link, await view.outline(page, site), site);
  return fault && site.labels === "references" && (await view.labelled(site, link.url)) ? null : fault;
}

async function judgeStray(view: View, page: Page, link: Link, stray: Stray): Promise<Fault | null> {
  // Templates are filled in first, so `[a]: {{< ref "a" >}}` is a definition, and so are those below it.
  if (stray.cause === "definition" && /^ *\[.+\]:.*\{[{%]/m.test(page.source)) return null;
  // A shortcode renders the Markdown in it, whatever lies around it.
  if (stray.cause === "html" && /^\{\{[<%]/m.test(page.source)) return null;
  // `[label] (address)` is a link and a remark, where the label is defined.
  const isRemark =
    stray.cause === "gap" && page.source.toLowerCase().includes(`[${link.text.toLowerCase()}]:`);
  if (isRemark || !view.sites.knowsRulesOf(page.path)) return null;
  const address = addressOf({ kind: "inline", url: stray.target });
  const mayWork = !address || !isDead(await view.trace(page, address));
  const { syntax } = view.siteOf(page);
  return strayLink(link, stray, syntax === "strict" && page.path.endsWith(".mdx") ? "mdx" : syntax, mayWork);
}
