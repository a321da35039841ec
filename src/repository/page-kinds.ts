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
