// What a page is, as far as its path tells.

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
