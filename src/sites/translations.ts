// Pairs each translation with its source page. Of pages whose paths differ only by a language, the source is the one
// that names none, or else the one in its site's main language. A site may also say where a page's source lies.
import { MARKDOWN } from "../config/pages.js";
import type { Config } from "../config/schema.js";
import { groupBy } from "../document/collections.js";
import type { Page } from "../document/page.js";
import { isLanguage, languagesIn } from "../repository/languages.js";
import { sitesOf, type Snapshot } from "./sites.js";

export interface Translation {
  path: string;
  language: string;
  source: string;
}

/** Where no path names a language, it reads nothing but the list of files. */
export async function translationsIn(repository: Snapshot, config: Config): Promise<Translation[]> {
  const paths = config.translations.enabled ? ((await repository.list()) ?? []) : [];
  const pages = paths.filter((path) => MARKDOWN.test(path));
  const marked = pages.flatMap((path) => languagesIn(path).map((mark) => ({ path, ...mark })));
  if (marked.length === 0) return [];

  const sites = await sitesOf(repository, config);
  const stemOf = (path: string): string => path.replace(MARKDOWN, "");
  const byStem = new Map(pages.map((path) => [stemOf(path), path]));
  const editions = groupBy(marked, ({ plain }) => stemOf(plain));
  return marked.flatMap(({ path, language, plain }) => {
    const site = sites.configuredFor(path);
    const source =
      byStem.get(stemOf(site?.sourceOf(path) ?? plain)) ??
      editions.get(stemOf(plain))?.find((one) => isLanguage(one.language, site?.language ?? "en"))?.path;
    return source === undefined || source === path ? [] : { path, language, source };
  });
}

/** Tells `docs/ca/index.md`, on certificates, from a page in Catalan. Quotes give far fewer English words than one in twenty. */
export function mayBeTranslated({ page, language }: Translation & { page: Page }): boolean {
  const prose = page.blocks.flatMap(({ kind, text }) => (kind === "paragraph" ? text : [])).join(" ");
  const common = prose.match(/\b(?:the|and|with|this|that|you|your|from)\b/gi) ?? [];
  return isLanguage(language, "en") || common.length * 20 <= prose.split(/\s+|\p{Script=Han}/u).length;
}
