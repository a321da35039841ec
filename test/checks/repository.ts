import { createChecker, fileSchema } from "../../src/checks/check.js";
import { configSchema } from "../../src/config/schema.js";
import { indexPage } from "../../src/document/index-page.js";
import { Repository } from "../../src/repository/repository.js";
import { filesOf } from "../repository/in-memory.js";

export function check(source, others = {}, options = {}) {
  const { path = "docs/page.md", checks = {} } = options;
  const files = options.files ?? filesOf({ [path]: source, ...others });
  const page = indexPage(path, source);
  const checker = createChecker(new Repository(files), configSchema.parse({ checks }));
  return checker(page, new Set(options.blocks ?? page.blocks.map((block) => block.id)));
}

/** Applies the fixes as a caller would, and fails if one is not where it says. */
export function withFixes(source, notes) {
  const lines = source.split("\n");
  for (const { line, fix } of notes.filter((note) => note.fix).reverse()) {
    const text = lines[line - 1];
    if (!text.startsWith(fix.from, fix.column)) {
      throw new Error(`${fix.from} is not at ${fix.column} of ${text}`);
    }
    lines[line - 1] = text.slice(0, fix.column) + fix.to + text.slice(fix.column + fix.from.length);
  }
  return lines.join("\n");
}

export const mended = async (source, ...rest) => withFixes(source, await check(source, ...rest));

/** Checks every page. A finding is its page and the first thing that it quotes, then its fix if it has one. */
export async function findingsIn(files: Record<string, string>, settings = {}) {
  const repository = new Repository(filesOf(files));
  const checker = createChecker(repository, fileSchema.parse(settings));
  const found: string[] = [];
  for (const path of Object.keys(files).filter((name) => /\.mdx?$/.test(name))) {
    const page = (await repository.page(path))!;
    for (const { description, fix } of await checker(page, new Set(page.blocks.map(({ id }) => id)))) {
      found.push(`${path} ${/`(.*?)`/.exec(description)?.[1]}${fix ? ` > ${fix.to}` : ""}`);
    }
  }
  return found;
}

export const TEAS = ["green", "black", "white", "oolong", "herbal", "smoked"];
export const FRONT = "---\ntitle: Tea\n---\n\n";

/** A file for each name. */
export const each = (names: string[], file: (name: string) => [string, string]) =>
  Object.fromEntries(names.map(file));

export const linksTo = (urls: string[]) => urls.map((url) => `- [a](${url})\n`).join("");
