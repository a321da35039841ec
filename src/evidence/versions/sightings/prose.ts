import { PRODUCTS } from "./products.js";
import { sight, type Sighting } from "./sighting.js";

const BY_SPELLING = new Map(PRODUCTS.flatMap((product) => product.spellings.map((word) => [word, product])));

const NAME = [...BY_SPELLING.keys()].join("|").replaceAll(".", "\\.");
// Two digits at most, which leaves out years, ports and status codes.
const NUMBER = String.raw`\d{1,2}(?:\.\d{1,3}){0,2}(?![\w%/]|[.,:-]\d| (?:times|[a-z]{0,5}seconds|minutes|hours|days|years|[kKMG]B)\b)`;
const MORE = String.raw`(?:(?:\.x|\+)?(?:, |,? (?:and|or) | \/ )v?${NUMBER}){0,5}`;
const NAMED_VERSION = new RegExp(
  String.raw`(?<![\w./@-])(${NAME})[*_\x60]{0,2}\s(?:versions?\s)?[*_\x60]{0,2}(?:>= ?)?v?(${NUMBER}${MORE})`,
  "g",
);

/** Well-known names that a version follows: "Firebase v9", "Node.js 20 or 22". */
export function namedIn(prose: string): Sighting[] {
  const withoutTargets = prose.replace(/\]\([^\s()[\]]{0,300}\)/g, "");
  return [...withoutTargets.matchAll(NAMED_VERSION)].flatMap(([, spelling = "", list = ""]) => {
    const product = BY_SPELLING.get(spelling);
    if (!product) return [];
    return (list.match(/\d+(?:\.\d+)*/g) ?? [])
      .filter((version) => product.versions?.test(version) ?? true)
      .flatMap((version) => sight(product.source, product.name, version));
  });
}
