import { posix } from "node:path";
import type { StoredPage } from "../document/index-page.js";
import type { Repository } from "./repository.js";

/** The pages that may link to one of the files, or to one of the fragments. A link must spell what it names. */
export function pagesLinkingTo(
  repository: Repository,
  pages: readonly string[],
  targets: { files: readonly string[]; fragments: readonly string[] },
): Promise<StoredPage[]> {
  const names = [...targets.files.map((path) => posix.parse(path).name), ...targets.fragments];
  const pattern = new RegExp([...new Set(names.map(neverEscaped))].join("|"));
  return repository.pagesWith(pages, (text) => pattern.test(text));
}

/** The longest part of a name that every link writes as it is. */
function neverEscaped(name: string): string {
  return name.split(/[^a-z\d-]/i).reduce((longest, part) => (part.length > longest.length ? part : longest));
}
