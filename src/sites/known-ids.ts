// A generator that is not known may make ids in a way of its own. The pages' links to their own headings show it.
import type { Style } from "../document/anchors-slugs.js";
import { decoded } from "../repository/address.js";
import { skimLabels } from "./skim.js";

const OWN_FRAGMENT = /\]\(#([^\s()]+)\)/g;
/** Fewer links than this are no evidence. */
const ENOUGH = 10;
/** Translations leave many links behind, so only a rule that explains very few is taken for wrong. */
const FEW = 0.25;

/** Whether the styles explain too few of the pages' links to their own headings to be the site's. */
export function refutesStyles(texts: readonly string[], styles: readonly Style[]): boolean {
  const verdicts = texts.flatMap((text) => {
    const fragments = new Set([...text.matchAll(OWN_FRAGMENT)].map(([, fragment = ""]) => decoded(fragment)));
    if (fragments.size === 0) return [];
    const { labels, titles } = skimLabels(text);
    const ids = new Set([...labels, ...titles.flatMap((title) => styles.map(({ slug }) => slug(title)))]);
    return [...fragments].map((fragment) => ids.has(fragment));
  });
  return verdicts.length >= ENOUGH && verdicts.filter(Boolean).length < verdicts.length * FEW;
}
