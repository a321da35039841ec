// The doctor's lines on the sites, the pages in scope and the code that is kept from the models.
import { describeSites, type SiteSummary } from "../../../checks/links/describe.js";
import { MARKDOWN, type PageFilter } from "../../../config/pages.js";
import type { Config } from "../../../config/schema.js";
import { count, firstFew, groupBy } from "../../../document/groups.js";
import { codeExcludedBy } from "../../../evidence/code/codebase.js";
import { needsAttention } from "../../../report/summary-view.js";
import type { Repository } from "../../../repository/repository.js";
import { pagesInScope } from "../settings.js";
import type { Line } from "./line.js";

/** Most of a site's links work. Where fewer than this share resolve, the rules are likelier wrong than the links. */
const USUAL_SHARE = 0.8;
const MAX_NAMED = 5;

export async function checkSites(repository: Repository, config: Config): Promise<Line[]> {
  const { sites, warnings } = await describeSites(repository, config);
  const none = "None found, so links are checked as GitHub shows them. If there is one, name it in `sites`.";
  return [
    ...(sites.length > 0 ? sites.map(siteLine) : [{ state: "ok", topic: "Sites", text: none } as const]),
    ...warnings.map((text): Line => ({ state: "warn", topic: "Sites", text })),
  ];
}

function siteLine({ generator, content, base, pages, links, resolved }: SiteSummary): Line {
  const text = `${generator} in ${content}, served at ${base}: ${count(pages, "page")}; ${resolved} of ${count(links, "link")} resolve.`;
  if (resolved >= links * USUAL_SHARE) return { state: "ok", topic: "Site", text };
  const wayOut = "The build may make the rest. If the folder or the base is wrong, correct it in `sites`.";
  return { state: "warn", topic: "Site", text: `${text} ${wayOut}` };
}

/** A slip in `code_exclude` would send the very files that were meant to stay at home. */
export async function checkCodeExclude(repository: Repository, config: Config): Promise<Line[]> {
  const paths = await repository.files.list();
  const wayOut =
    config.sources.length > 0 ? "Correct it, unless it is for one of `sources`." : "Correct or remove it.";
  return config.code_exclude
    .filter((glob) => !paths.some(codeExcludedBy([glob.replace(/^!/, "")])))
    .map((glob) => `"${glob}" in \`code_exclude\` matches no file. ${wayOut}`)
    .map((text) => ({ state: "warn", topic: "Code", text }));
}

export async function checkScope(repository: Repository, filter: PageFilter): Promise<Line[]> {
  const topic = "Pages";
  const { pages, skipped } = await pagesInScope(repository, filter);
  const files = await repository.files.list();
  const others = files.filter((path) => MARKDOWN.test(path) && !filter.isPage(path));
  if (pages.length + skipped.length === 0) {
    const narrow = `None in scope. Widen \`include\` or narrow \`exclude\`: they leave out ${firstFew(others, MAX_NAMED)}.`;
    const empty = "None, as there is no Markdown here. Run docmend in the repository of your docs.";
    return [
      others.length > 0 ? { state: "FAIL", topic, text: narrow } : { state: "warn", topic, text: empty },
    ];
  }

  const leftOut = `; \`include\` and \`exclude\` leave out ${count(others.length, "Markdown file")}`;
  const text = `${count(pages.length, "page")} in scope${others.length > 0 ? leftOut : ""}.`;
  const byReason = groupBy(skipped.filter(needsAttention), ({ reason = "" }) => reason);
  const unreadable = [...byReason].map(([reason, results]): Line => {
    const paths = results.map(({ path }) => path);
    return { state: "warn", topic, text: `A review skips ${firstFew(paths, MAX_NAMED)}. ${reason}` };
  });
  return [{ state: "ok", topic, text }, ...unreadable];
}
