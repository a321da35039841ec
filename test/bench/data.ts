import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";

export type Pages = Record<string, Buffer>;

export interface Change {
  name: string;
  base: Pages;
  head: Pages;
  /** The old path of each renamed page, by its new one. */
  renamed: Record<string, string>;
}

export interface Data {
  pages: Pages;
  changes: Change[];
}

const caseSchema = z.object({
  files: z.array(z.object({ path: z.string(), previous_path: z.string().optional() })),
});

function pagesIn(folder: string): Pages {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  const pages = paths.filter((path) => /\.mdx?$/.test(path)).sort();
  return Object.fromEntries(pages.map((path) => [path, readFileSync(join(folder, path))]));
}

function readChange(folder: string, name: string): Change {
  const parsed = caseSchema.safeParse(JSON.parse(readFileSync(join(folder, name, "case.json"), "utf8")));
  if (!parsed.success) throw new Error(`In ${name}/case.json:\n${z.prettifyError(parsed.error)}`);
  const moves = parsed.data.files.flatMap(({ path, previous_path: old }) => (old ? [[path, old]] : []));
  const [base, head] = ["base", "head"].map((side) => pagesIn(join(folder, name, side)));
  return { name, base, head, renamed: Object.fromEntries(moves) };
}

export function loadData(folder: string): Data {
  const pulls = join(folder, "pull-requests");
  const names = existsSync(pulls) ? readdirSync(pulls).sort() : [];
  const changes = names
    .filter((name) => existsSync(join(pulls, name, "case.json")))
    .map((name) => readChange(pulls, name));
  const pages = pagesIn(join(folder, "pages"));
  if (changes.length === 0 || Object.keys(pages).length === 0) {
    throw new Error(`${folder} must hold pages in pages/ and cases in pull-requests/. See --help.`);
  }
  return { pages, changes };
}
