import { posix } from "node:path";
import type { Config } from "../../config/schema.js";
import type { Block, Page } from "../../document/page.js";
import type { Repository } from "../../repository/repository.js";
import { showable, type Codebase } from "./codebase.js";
import { fileIn, type CodeLine, type Excerpt } from "./excerpt.js";
import { withoutSecrets } from "./secrets.js";

/** Each gives the file, and then what picks a part of it. */
const FORMS = [
  /^[ \t>]*-+8<-+ +["']([^"':\n]+)([^"'\n]*)/gm, // MkDocs
  /\{[!*]>? *([^\s!*}]+)([^\n!*}]*)[!*]\}/g, // markdown-include, and FastAPI's form of it
  /\{\{\s*#(?:\w*include|playground) +([^\s:}]+)([^}\n]*)/g, // mdBook
  /^[ \t>]*<<< +([^\s#{[]+)(#[\w-]+)?/gm, // VitePress
  /(?:\{literalinclude\}|literalinclude::) +(\S+)((?:\n[ \t>]*:[\w-]+:.*)*)/g, // MyST and Sphinx
  /^[ \t>]*[`~]{3}.*?\sfile=["']?([^\s#"']+)(#[\w-]+)?/gm, // remark-code-import
];
/** MkDocs also takes a file a line, between two markers. */
const LIST = /^[ \t]*-+8<-+\n([^]*?)\n[ \t]*-+8<-+$/gm;
const MAX_INCLUDED = 3000;

/** A file that a block takes a sample from. */
export interface Included {
  blockId: string;
  path: string;
  sha: string;
  excerpt: Excerpt;
}

/** A finding on an included sample stands for as long as its file is the same. */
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
  const wanted = page.blocks.filter(({ id }) => blockIds.has(id)).flatMap(includesIn);
  if (wanted.length === 0 || !config.code_context) return [];
  const { repository } = codebase;
  const [mayShow, listed] = [showable(config, codebase), new Set(await repository.list())];
  const found = wanted.map(async ({ blockId, target, part }): Promise<Included[]> => {
    const path = placesFor(page.path, target).find((one) => listed.has(one));
    const entry = path !== undefined && mayShow(path) ? await repository.files.entry(path) : null;
    const text = entry?.kind === "file" ? await repository.text(entry.path) : null;
    if (!entry || !text || text.includes("\0")) return [];
    const all = withoutSecrets(text.trimEnd().split(/\r?\n/));
    const lines = partOf(
      all.map((line, n) => ({ number: n + 1, mark: " ", text: line })),
      part,
    );
    let left = MAX_INCLUDED;
    const shown = lines.filter((line) => (left -= line.text.length + 6) >= 0);
    const heading = `(included by ${blockId}${shown.length < lines.length ? "; the rest is left out" : ""})`;
    return [
      {
        blockId,
        path: entry.path,
        sha: entry.sha,
        excerpt: { ...fileIn(codebase, entry.path), heading, lines: shown },
      },
    ];
  });
  return (await Promise.all(found)).flat();
}

function includesIn({ id: blockId, text }: Block): { blockId: string; target: string; part: string }[] {
  const listed = [...text.matchAll(LIST)].flatMap(([, files = ""]) => [
    ...files.matchAll(/^\s*([^\s:;]+)(.*)/gm),
  ]);
  return [...FORMS.flatMap((form) => [...text.matchAll(form)]), ...listed].map(
    ([, target = "", part = ""]) => ({
      blockId,
      target,
      part,
    }),
  );
}

/** Generators start from the page, their own root or the repository's, all of which are folders above the page. */
function placesFor(pagePath: string, target: string): string[] {
  const folders = pagePath.split("/").map((_, n, parts) => parts.slice(0, -n - 1).join("/"));
  return folders.map((folder) => posix.join(folder, target.replace(/^(?:@|<rootDir>)?\//, "")));
}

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
