// A site is published and most of its links work, so they show where our rules for it fall short. Each link is put
// in groups, such as "links into `/api/`", and the working and dead targets of each group are counted.
//
// Say `/api/pot` is dead. If 40 other links into `/api/` work, it is a slip. If they are dead too, the build makes
// those pages: that is a habit of the site, and gives no findings. No page is read for this until a link fails,
// and then pages are skimmed, not indexed.
import { cached, cachedWeakly, groupBy } from "../../document/groups.js";
import { formOf, languageOf } from "../../repository/address.js";
import { isExact, type Site } from "../../sites/site.js";
import type { Sites } from "../../sites/sites.js";
import { skimPage } from "../../sites/skim.js";
import { View } from "../../sites/view.js";
import { isFollowed } from "./followed.js";
import { caseOf, FRAGMENT_FORM, type Case, type Group } from "./groups.js";

/** So many working targets show that an excuse is not needed. */
const UNNEEDED = 3;
const HABIT = "That is taken for a habit of the site, and they are not reported.";

/** What the site's other links say about one dead link. */
export interface Testimony {
  /** It belongs to a habit, or has an excuse that the site needs. */
  isExplained: boolean;
  /** The group's different targets, other than the link's own. */
  count(group: Group): { working: number; dead: number };
  /** The pages that link to the same target. */
  pages: number;
}

type Counts = Map<string, { working: Set<string>; dead: Set<string>; pages: Set<string> }>;

export const witnessOf = cachedWeakly((sites: Sites) => new Witness(sites));

export class Witness {
  /** A sentence for each habit that has been met, by its first words. */
  readonly habits = new Map<string, string>();
  private readonly skimmed = cached(async (path: string) => skimPage(path, await this.sites.text(path)));
  private readonly view = cached(() => new View(this.sites, this.skimmed));

  constructor(private readonly sites: Sites) {}

  /** `site` is the one that the page is on before any inference. */
  async about(site: Site, own: Case): Promise<Testimony> {
    const { excuses, groups, linking } = await this.counts(site)(own.form)(languageOf(own.page));
    // Where links are plain paths, what only one page gets wrong is that page's fault, however often.
    const leastPages = site.showsFiles || (isExact(site) && own.form === "relative page") ? 2 : 0;
    const isHabit = ({ name, least }: Group): boolean => {
      const { working, dead } = countIn(groups, name, own);
      return dead + 1 >= least && dead + 1 > working && (groups.get(name)?.pages.size ?? 0) >= leastPages;
    };
    const excused = isExcused(excuses, own);
    const habit = excused ? undefined : own.groups.findLast(isHabit);
    if (habit) {
      const subject = `${site.content[0] ? `In ${site.content[0]}, most` : "Most"} ${habit.name}`;
      this.habits.set(subject, `${subject} lead nowhere by the known rules. ${HABIT} ${habit.wayOut}`);
    }
    return {
      isExplained: excused || habit !== undefined,
      count: ({ name }) => countIn(groups, name, own),
      pages: new Set(linking.get(own.target)?.map(({ page }) => page)).size,
    };
  }

  /** A site's links of one form, on its pages in one language. */
  readonly casesOn = cached((site: Site) =>
    cached((form: string) => cached((language: string) => this.follow(site, form, language))),
  );

  /** A translation is heard together with its original, and no other language is read. */
  private readonly counts = cached((site: Site) =>
    cached((form: string) =>
      cached(async (language: string) => {
        const cases = (await Promise.all([...new Set([language, ""])].map(this.casesOn(site)(form)))).flat();
        const excuses = countsOf(cases, (one) => one.excuses);
        const unexcused = cases.filter((one) => one.works || !isExcused(excuses, one));
        const groups = countsOf(unexcused, (one) => one.groups.map(({ name }) => name));
        return { excuses, groups, linking: groupBy(cases, ({ target }) => target) };
      }),
    ),
  );

  private async follow(site: Site, form: string, language: string): Promise<Case[]> {
    const [view, isFragment] = [this.view(), form === FRAGMENT_FORM];
    const paths = this.sites.pagesOf(site).filter((path) => languageOf(path) === language);
    const pages = (await Promise.all(paths.map(this.skimmed))).filter((page) => view.siteOf(page) === site);
    const cases = pages.map(async (page) => {
      const [, links] = await this.sites.linksOn(page.path);
      const found: Case[] = [];
      for (const address of links) {
        const isWanted = isFragment ? address.fragment : address.target && formOf(address) === form;
        if (!isWanted || !isFollowed(page.path, address)) continue;
        const one = caseOf(
          form,
          page.path,
          address,
          await view.trace(page, address, isFragment),
          view.sites.tree,
        );
        if (one) found.push(one);
      }
      return found;
    });
    return (await Promise.all(cases)).flat();
  }
}

function countsOf(cases: readonly Case[], namesOf: (one: Case) => string[]): Counts {
  const counts: Counts = new Map();
  for (const one of cases) {
    for (const name of namesOf(one)) {
      const count = counts.get(name) ?? { working: new Set(), dead: new Set(), pages: new Set() };
      counts.set(name, count);
      (one.works ? count.working : count.dead).add(one.target);
      if (!one.works) count.pages.add(one.page);
    }
  }
  return counts;
}

function countIn(counts: Counts, name: string, { target }: Case): ReturnType<Testimony["count"]> {
  const others = (targets?: Set<string>): number => (targets?.size ?? 0) - Number(targets?.has(target) ?? 0);
  return { working: others(counts.get(name)?.working), dead: others(counts.get(name)?.dead) };
}

/** An excuse holds if another link needs it too, or if too few links do without it to tell. */
function isExcused(counts: Counts, one: Case): boolean {
  return one.excuses.some((name) => {
    const { working, dead } = countIn(counts, name, one);
    return dead > 0 || working < UNNEEDED;
  });
}
