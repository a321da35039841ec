import type { PageFilter } from "../../config/pages.js";
import type { StoredPage } from "../../document/index-page.js";
import type { Repository } from "../../repository/repository.js";
import { isSkipped, readPage } from "../../review/pages.js";
import type { PageResult } from "../../review/result.js";

/** The pages that the filter takes, test inputs too, and those of them that a review would skip. */
export async function pagesInScope(
  repository: Repository,
  filter: PageFilter,
): Promise<{ pages: StoredPage[]; skipped: PageResult[] }> {
  const paths = (await repository.files.list()).filter((path) => filter.isPage(path));
  const read = await Promise.all(paths.map((path) => readPage(repository, path)));
  return { pages: read.flatMap((one) => (isSkipped(one) ? [] : one)), skipped: read.filter(isSkipped) };
}
