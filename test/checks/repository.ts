import { configSchema } from "../../src/config/schema.js";
import { indexPage } from "../../src/document/index-page.js";
import { createChecker } from "../../src/review/site.js";

export function repository(contents) {
  const calls = [];
  return {
    calls,
    async list() {
      calls.push("list");
      return Object.keys(contents);
    },
    async read(path) {
      calls.push(path);
      return path in contents ? Buffer.from(contents[path]) : null;
    },
  };
}

export function check(source, others = {}, options = {}) {
  const { path = "docs/page.md", checks = {}, maxReads } = options;
  const files = options.files ?? repository({ [path]: source, ...others });
  const page = indexPage(path, source);
  const checker = createChecker(files, configSchema.parse({ checks }), maxReads);
  return checker.check(page, new Set(options.blocks ?? page.blocks.map((block) => block.id)));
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
