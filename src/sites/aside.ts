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
