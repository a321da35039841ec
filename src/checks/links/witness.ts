// A site is published and most of its links work, so they show where our rules for it fall short. Each link is put
// in groups, such as "links into `/api/`", and the working and dead targets of each group are counted.
//
// Say `/api/pot` is dead. If 40 other links into `/api/` work, it is a slip. If they are dead too, the build makes
// those pages: that is a habit of the site, and gives no findings. No page is read for this until a link fails,
// and then pages are skimmed, not indexed.
import { cached, cachedWeakly } from "../../document/calls.js";
import { groupBy } from "../../document/collections.js";
import type { Page } from "../../document/page.js";
import { folderOf, formOf, languageOf, within } from "../../repository/address.js";
import { isExact, type Site } from "../../sites/site.js";
import type { Sites } from "../../sites/sites.js";
import { skimPage } from "../../sites/skim.js";
import { View, type Trace } from "../../sites/view.js";
import { quoted } from "../note.js";
import { FOR_GITHUB, isFollowed } from "./followed.js";
import { caseOf, FRAGMENT_FORM, type Case, type Group } from "./groups.js";

/** So many different dead targets can be a habit. Any number of links to one target are one fault. */
const LEAST = 3;
/** So many working targets show that an excuse is not needed. */
const UNNEEDED = 3;
const INDEX = /\/_?index\.\w+$/;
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

  /**
   * Undefined where there is nothing to ask. A README has no habits: GitHub shows it, by rules that are known.
   * With a `prefix`, only the fragments that start so are heard, on the pages beside the link's own. That is quick.
   */
  async about(trace: Trace, prefix?: string): Promise<Testimony | undefined> {
    const found = caseOf(trace, this.sites.tree);
    if (!found || (trace.site.showsFiles && FOR_GITHUB.test(trace.page))) return undefined;
    const makesNoIds = await Promise.all(found.excuses.map(this.sites.isPlainWidget));
    const own = { ...found, excuses: found.excuses.filter((_, n) => !makesNoIds[n]) };
    const site = this.view().siteOf(await this.skimmed(own.page));
    const isQuick = prefix !== undefined && own.excuses.length === 0;
    const folder = isQuick ? folderOf(own.page.replace(INDEX, "")) : "";
    const heard = await this.heard(site)(languageOf(own.page))(folder);
    const { excuses, groups, linking } = await this.counts(heard)(
      isQuick ? FRAGMENT_FORM + prefix : own.form,
    );
    // Where links are plain paths, what only one page gets wrong is that page's fault, however often.
    const leastPages = site.showsFiles || (isExact(site) && own.form === "relative page") ? 2 : 0;
    const isHabit = ({ name, least = LEAST }: Group): boolean => {
      const { working, dead } = countIn(groups, name, own);
      return dead + 1 >= least && dead + 1 > working && (groups.get(name)?.pages.size ?? 0) >= leastPages;
    };
    const excused = isExcused(excuses, own);
    const habit = excused ? undefined : own.groups.findLast(isHabit);
    if (habit) {
      const subject = `${site.content[0] ? `In ${site.content[0]}, most` : "Most"} ${habit.name}`;
      this.habits.set(subject, `${subject} lead nowhere by the known rules. ${HABIT} ${wayOut(habit, own)}`);
    }
    return {
      isExplained: excused || habit !== undefined,
      count: ({ name }) => countIn(groups, name, own),
      pages: new Set(linking.get(own.target)?.map(({ page }) => page)).size,
    };
  }

  /** A page's links of one form, or of all. The form `#a` stands for the fragments that start with `a`. */
  async tracesOn(path: string, form?: string): Promise<Trace[]> {
    const [page, [, links]] = await Promise.all([this.skimmed(path), this.sites.linksOn(path)]);
    const followed = links.filter((address) => isFollowed(path, address));
    const targets = followed.filter((one) => one.target && (!form || form === formOf(one)));
    const fragments = followed.filter(
      (one) => one.fragment && (FRAGMENT_FORM + one.fragment).startsWith(form ?? ""),
    );
    return Promise.all(
      [...targets, ...fragments].map((one, n) => this.view().trace(page, one, n >= targets.length)),
    );
  }

  /** A translation is heard together with its original, and no other language is read. */
  private readonly heard = cached((site: Site) =>
    cached((language: string) =>
      cached(async (folder: string) => {
        const isHeard = (path: string): boolean => [language, ""].includes(languageOf(path));
        const paths = this.sites.pagesOf(site).filter((path) => within(folder, path) && isHeard(path));
        const pages = await Promise.all(paths.map(this.skimmed));
        return pages.filter((page) => this.view().siteOf(page) === site);
      }),
    ),
  );

  private readonly counts = cachedWeakly((pages: Page[]) =>
    cached(async (form: string) => {
      const all = await Promise.all(pages.map(({ path }) => this.casesOn(form)(path)));
      const cases = all.flat().filter((one) => form.startsWith(one.form));
      const excuses = countsOf(cases, (one) => one.excuses);
      const unexcused = cases.filter((one) => one.works || !isExcused(excuses, one));
      const groups = countsOf(unexcused, (one) => one.groups.map(({ name }) => name));
      return { excuses, groups, linking: groupBy(cases, ({ target }) => target) };
    }),
  );

  private readonly casesOn = cached((form: string) =>
    cached(async (path: string) =>
      (await this.tracesOn(path, form)).flatMap((one) => caseOf(one, this.sites.tree) ?? []),
    ),
  );
}

function wayOut({ glob }: Group, { form }: Case): string {
  if (glob) return `If the build makes them, add ${quoted(glob)} to \`ignore_links\`.`;
  return form === FRAGMENT_FORM
    ? "To say so, set `checks: { anchors: false }` for it in `sites`."
    : "If its `generator`, `content` or `base` is wrong, correct it in `sites`.";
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
