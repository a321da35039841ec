// Most of a site's links work. So its own links show whether a rule is the right one for it.
import { groupBy, tally } from "../document/groups.js";
import { folderOf, formOf, type Address } from "../repository/address.js";
import type { Router } from "./router.js";
import { keyOf, urlOf } from "./routes.js";
import type { Skimmed } from "./skim.js";

export interface LinkCounts {
  links: number;
  resolved: number;
  /** What the site's other links of this form say about the rule for it. */
  trustIn(address: Address): "confirmed" | "untested" | "refuted";
  /** One word that leads nowhere from page after page is a keyword of the site's own link handler. */
  isKeyword(address: Address): boolean;
  /** How many different routes right below this one's parent are linked to, and are missing. */
  missingBeside(route: string): { missing: number; found: number };
}

/** Fewer different targets than this are no evidence either way. */
const ENOUGH = 5;
const NEARLY_ALL = 0.8;

const wordOf = ({ target }: Address): string | undefined => /^\w+$/.exec(target)?.[0];

export function countLinks(router: Router, pages: readonly Skimmed[]): LinkCounts {
  const followed = pages.flatMap(([page, links]) =>
    links.map((address) => {
      const reach = router.follow(page, address);
      const path = urlOf(address.target.startsWith("/") ? "" : folderOf(page), address.target);
      const route =
        reach.to === "file"
          ? router.routesOf(reach.file)[0]
          : reach.to === "nothing"
            ? reach.route
            : undefined;
      const works = reach.to !== "nothing";
      // What lies under a prefix that has no page is made by the build, and says nothing about the rule.
      const counts =
        works || !(reach.leaves || (route !== undefined && !router.hasBelow(folderOf(keyOf(route)))));
      return {
        form: formOf(address),
        path,
        word: wordOf(address),
        route: route && keyOf(route),
        works,
        counts,
      };
    }),
  );
  const distinct = [
    ...new Map(followed.map((link) => [`${link.form} ${link.path} ${link.works}`, link])).values(),
  ];
  const byForm = groupBy(
    distinct.filter(({ counts }) => counts),
    ({ form }) => form,
  );
  const byParent = groupBy(distinct, ({ route }) => (route === undefined ? "none" : folderOf(route)));
  const deadWords = tally(distinct.filter(({ works }) => !works).map(({ word }) => word));

  return {
    isKeyword: (address) => wordOf(address) !== undefined && (deadWords.get(wordOf(address)) ?? 0) >= ENOUGH,
    links: followed.length,
    resolved: followed.filter(({ works }) => works).length,
    trustIn(address) {
      const all = byForm.get(formOf(address)) ?? [];
      const working = all.filter(({ works }) => works).length;
      if (working >= all.length * NEARLY_ALL) return working >= ENOUGH ? "confirmed" : "untested";
      // A generator's own rule is given more credit than a guess.
      const isKnown = !router.site.isGuess && !router.site.showsFiles;
      const failing = all.length - working;
      return failing >= ENOUGH && (!isKnown || failing > working) ? "refuted" : "untested";
    },
    missingBeside(route) {
      const all = byParent.get(folderOf(keyOf(route))) ?? [];
      const count = (works: boolean): number =>
        new Set(all.filter((link) => link.works === works).map((link) => link.route)).size;
      return { missing: count(false), found: count(true) };
    },
  };
}
