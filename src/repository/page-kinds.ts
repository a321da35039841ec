// What a page is, as far as its path or its headings tell.
import { groupBy } from "../document/collections.js";
import { LANGUAGE } from "./languages.js";

/** A folder or a file of that name, and no other: `guides/blog.md` is about blogs. */
const FOLDER = /(?:^|\/)(?:_posts|blogs?|news|releases|changelogs?|\.changeset|announcements)\//i;
/** Deeper down, such a name is as likely a part of the product. */
const FILE = /^(?:docs?\/)?(?:changes|history|news|releases)\.\w+$/i;
const ANYWHERE_IN_A_NAME =
  /change-?log|release[-_ ]?notes|whats[-_]?new|(?:^|[/_-])(?:migrat(?:ion|ing|e)|upgrad(?:ing|e))(?:$|[/_.-])/i;

/** A release note, a blog post or a migration guide: it tells how things were, and is not kept up. */
export function describesThePast(path: string): boolean {
  return FOLDER.test(path) || FILE.test(path) || ANYWHERE_IN_A_NAME.test(path);
}

const FIXTURES =
  /^_*(?:(?:test[-_]?)?fixtures?|test[-_]?(?:data|cases|files)|snapshots|mocks|golden|archetypes|node_modules|(?:issue|pull_request)_template(?:\.md)?)_*$/i;
/** In a folder of docs, these are topics. */
const TOPICS = /^_*(?:tests?|e2e|(?:\w+[-_])?templates?|template-[\w-]+)_*$/i;
const DOCS = /^_?(?:docs?|documentation|content|guides?|manual|handbook|wiki)$/i;

/** The folder of tests, fixtures or templates that a path lies in, if it does. */
export function asideFolder(path: string): string | undefined {
  const parts = path.split("/");
  const docs = parts.findIndex((part) => DOCS.test(part));
  const at = parts.findIndex(
    (part, n) => FIXTURES.test(part) || ((docs < 0 || n < docs) && TOPICS.test(part)),
  );
  // A README at the top of such a folder explains it.
  const explains = /^readme\.\w+$/i.test(parts[at + 1] ?? "") && !/template/i.test(parts[at] ?? "");
  return at < 0 || explains ? undefined : parts.slice(0, at + 1).join("/");
}

const MIN_RELEASES = 3;
const ARCHIVED = /(?:^|\/)(?:versioned_docs|i18n|translations?|archived?)\//i;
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
