// Finds the samples that a page takes from other files, such as `<<< @/samples/boil.py`.
import { posix } from "node:path";
import type { Config } from "../../config/schema.js";
import { firstThatFit } from "../../document/collections.js";
import { includesIn, withoutAlias } from "../../document/includes.js";
import type { Page } from "../../document/page.js";
import { foldersAbove } from "../../repository/address.js";
import type { Repository } from "../../repository/repository.js";
import { accessTo, type Codebase } from "./codebase.js";
import { fileIn, showable, sizeOfLine, type CodeLine, type Excerpt } from "./excerpt.js";

const MAX_INCLUDED = 3000;

/** A file that a block takes a sample from. */
export interface Included {
  blockId: string;
  path: string;
  sha: string;
  excerpt: Excerpt;
}

/** A finding on an included sample stands while its file is the same. No other kind of cause holds a colon. */
export const includeCause = ({ path, sha }: Pick<Included, "path" | "sha">): string => `${sha}:${path}`;

export async function isSameFile(cause: string, { files }: Repository): Promise<boolean> {
  const entry = cause.includes(":") ? await files.entry(cause.replace(/^\w*:/, "")) : null;
  return entry !== null && includeCause(entry) === cause;
}

/** Follows an include only to a file of the repository that could be shown anyway. */
export async function includedBy(
  page: Page,
  blockIds: ReadonlySet<string>,
  codebase: Codebase,
  config: Config,
): Promise<Included[]> {
  const wanted = page.blocks
    .filter(({ id }) => blockIds.has(id))
    .flatMap(({ id, text }) => includesIn(text).map((include) => ({ blockId: id, ...include })));
  if (wanted.length === 0 || !config.code_context) return [];
  const { repository } = codebase;
  const [access, listed] = [accessTo(config, codebase), new Set(await repository.list())];
  const found = wanted.map(async ({ blockId, file, part }): Promise<Included[]> => {
    const path = file === null ? undefined : placesFor(page.path, file).find((one) => listed.has(one));
    if (path === undefined) return [];
    const read = await access.read(path);
    if ("refused" in read || read.text === "") return [];
    const lines = partOf(showable(read.text, path), part);
    const shown = firstThatFit(lines, MAX_INCLUDED, sizeOfLine);
    const heading = `(included by ${blockId}${shown.length < lines.length ? "; the rest is left out" : ""})`;
    return [{ blockId, path, sha: read.sha, excerpt: { ...fileIn(codebase, path), heading, lines: shown } }];
  });
  return (await Promise.all(found)).flat();
}

/** Generators start from the page, their own root or the repository's, all of which are folders above the page. */
const placesFor = (pagePath: string, file: string): string[] =>
  foldersAbove(pagePath).map((folder) => posix.join(folder, withoutAlias(file)));

/** A range of lines, or a region between two comments that name it. Where that is not plain, the whole file. */
function partOf(lines: readonly CodeLine[], part: string): readonly CodeLine[] {
  const [, first, last] = /(?:^:|^#L|:lines: *)(\d+)(?:[:-]L?(\d+))?/.exec(part) ?? [];
  if (first !== undefined) {
    return lines.slice(Number(first) - 1, last === undefined ? undefined : Number(last));
  }
  const [, name] = /^[:#]([\w-]+)/.exec(part) ?? [];
  const marker = new RegExp(String.raw`(?:region|ANCHOR(?:_END)?:|\[(?:start|end):) *${name ?? ""}(?![\w-])`);
  const [start, end] = name === undefined ? [] : lines.filter(({ text }) => marker.test(text));
  return start ? lines.slice(start.number, end && end.number - 1) : lines;
}
