import { groupBy } from "../../document/groups.js";
import { describesThePast } from "../../repository/page-kinds.js";

const MIN_RELEASES = 3;
const ARCHIVED = /(?:^|\/)(?:versioned_docs|i18n|translations?|archived?)\//i;
const LANGUAGES =
  "en|ar|az|bg|bn|ca|cs|da|de|el|es|fa|fi|fr|he|hi|hu|id|it|ja|ko|nl|no|pl|pt|ro|ru|sk|sv|th|tr|uk|vi|zh|cn|jp|kr";
const LANGUAGE = String.raw`(?:${LANGUAGES})(?:[-_][a-z]{2,4})?`;
const VERSION = String.raw`(?:v|version-)?\d+(?:\.(?:\d+|x))+|(?:v|version-)\d+|\d+x|latest|next|current|stable`;
/** A folder, or the part of a file's name before its ending, that says which language or version a page is. */
const VARIANT = new RegExp(
  String.raw`(?<=^|/)(?:${LANGUAGE}|${VERSION})/|[._-](?:${LANGUAGE}|[^\x00-\x7F]+)(?=\.\w+$)`,
  "gi",
);

/** The pages that describe the code as it is now. Translations and older versions follow another page. */
export function currentPages(paths: readonly string[]): string[] {
  const present = paths.filter((path) => !describesThePast(path) && !ARCHIVED.test(path));
  const variants = groupBy(present, (path) => path.replace(VARIANT, ""));
  return [...variants.values()].flatMap((group) => group.toSorted(leadFirst)[0] ?? []);
}

/** A changelog by another name: most of its top headings are versions. */
export function listsReleases(text: string): boolean {
  const headings = text.match(/^## .*/gm) ?? [];
  const releases = headings.filter((heading) => /^## \W{0,3}(?:[\w-]+[ @])?v?\d+\.\d+\.\d+/.test(heading));
  return releases.length >= MIN_RELEASES && releases.length * 2 > headings.length;
}

/** The plain page, or else the English one of the newest version. */
export function leadFirst(a: string, b: string): number {
  const distance = (path: string): number =>
    (path.match(VARIANT) ?? []).reduce(
      (sum, mark) => sum + (/^\W?(?:en\b|latest|next|current|stable)/i.test(mark) ? 1 : 2),
      ARCHIVED.test(path) ? 2 : 0,
    );
  const versionOf = (path: string): string =>
    (path.match(VARIANT) ?? []).filter((mark) => /\d/.test(mark)).join();
  return distance(a) - distance(b) || versionOf(b).localeCompare(versionOf(a), "en", { numeric: true });
}
