import { execFileSync } from "node:child_process";
import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createChecker } from "../../../src/checks/check.js";
import { pageFilter } from "../../../src/config/pages.js";
import { configSchema } from "../../../src/config/schema.js";
import { cached } from "../../../src/document/calls.js";
import { groupBy } from "../../../src/document/collections.js";
import { Repository } from "../../../src/repository/repository.js";
import { isDocs } from "../../../src/sites/pages.js";
import { breakagesIn, type Breakage } from "../broken-links.js";
import { met, percent, table } from "../print.js";

/** Of each form, in each repository. */
const LINKS = 10;
const AIM = 0.85;
/** Of so many links that could be broken, one of each form is broken in a round. */
const LINKS_PER_BREAK = 1000;
const config = configSchema.parse({ checks: { code: false, data: false, fences: false } });

interface Outcome extends Breakage {
  repository: string;
  found: boolean;
  /** The line with the fix, if there is one. */
  fixed?: string;
}

/** Makes a function that gives a git checkout with one line of some pages replaced. Nothing is written. */
function checkout(folder: string): (breakages: Breakage[]) => Repository {
  const listing = execFileSync("git", ["ls-tree", "-rz", "--name-only", "HEAD"], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  const paths = listing.split("\0").filter(Boolean);
  const stored = cached((path: string) =>
    lstatSync(join(folder, path), { throwIfNoEntry: false })?.isFile()
      ? readFileSync(join(folder, path))
      : null,
  );
  return (breakages) =>
    new Repository({
      list: async () => paths,
      entry: async () => null,
      async read(path) {
        const breakage = breakages.find((one) => one.path === path);
        if (!breakage) return stored(path);
        return Buffer.from(
          String(stored(path))
            .split("\n")
            .with(breakage.line - 1, breakage.broken)
            .join("\n"),
        );
      },
    });
}

/** Makes a function that gives the notes on a breakage's line. */
function notesIn(repository: Repository) {
  const check = createChecker(repository, config);
  return async ({ path, line }: Breakage) => {
    const page = await repository.page(path);
    const block = page?.blocks.find(({ endLine }) => endLine >= line);
    const notes = page && block ? await check(page, new Set([block.id])) : [];
    return notes.filter((note) => note.line === line);
  };
}

async function pagesOf(repository: Repository): Promise<Map<string, string>> {
  const { isPage } = pageFilter(config, (await repository.text(".gitattributes")) ?? "");
  const pages = new Map<string, string>();
  for (const path of (await repository.list())!.filter(isPage)) {
    if (await isDocs(repository, config, path)) pages.set(path, (await repository.text(path)) ?? "");
  }
  return pages;
}

async function outcomesIn(folder: string, name: string): Promise<Outcome[]> {
  const open = checkout(join(folder, name));
  const intact = open([]);
  const before = notesIn(intact);
  const all = breakagesIn(await pagesOf(intact));
  const forms = [...groupBy(all, ({ form }) => form).values()];
  const atOnce = [5, 2].find((count) => all.length >= count * LINKS_PER_BREAK) ?? 1;
  const outcomes: Outcome[] = [];
  // Only a few links are broken at a time, since docmend weighs a link by the site's others.
  for (let n = 0; n < LINKS; n += atOnce) {
    const chosen: Breakage[] = [];
    for (const left of forms.flatMap((one) => Array<Breakage[]>(atOnce).fill(one))) {
      const isFree = ({ path }: Breakage) => chosen.every((other) => other.path !== path);
      for (let at = left.findIndex(isFree); at >= 0; at = left.findIndex(isFree)) {
        const [next] = left.splice(at, 1);
        if ((await before(next)).length > 0) continue;
        chosen.push(next);
        break;
      }
    }
    const after = notesIn(open(chosen));
    for (const breakage of chosen) {
      const [note] = await after(breakage);
      const [{ broken }, fix] = [breakage, note?.fix];
      const fixed = fix && broken.slice(0, fix.column) + fix.to + broken.slice(fix.column + fix.from.length);
      outcomes.push({ ...breakage, repository: name, found: note !== undefined, fixed });
    }
  }
  return outcomes;
}

function row(name: string, outcomes: Outcome[]) {
  const found = outcomes.filter((one) => one.found).length;
  const fixes = outcomes.filter(({ fixed }) => fixed !== undefined);
  const restored = fixes.filter(({ fixed, original }) => fixed === original).length;
  const share = found / outcomes.length;
  return [
    name,
    outcomes.length,
    found,
    percent(share),
    fixes.length,
    restored,
    met(share >= AIM && restored === fixes.length),
  ];
}

export async function links() {
  const folder = process.env.DOCMEND_BENCH_REPOSITORIES;
  if (!folder) return ["Skipped: it needs a folder of git checkouts, named in `DOCMEND_BENCH_REPOSITORIES`."];
  const outcomes: Outcome[] = [];
  const names = process.env.DOCMEND_BENCH_NAMES?.split(",") ?? readdirSync(folder).sort();
  for (const name of names) outcomes.push(...(await outcomesIn(folder, name)));

  const by = (title: string, key: (outcome: Outcome) => string) =>
    table(
      [title, "Broken", "Found", "Share", "Fixes", "Restore the original", "Met"],
      [...[...groupBy(outcomes, key)].map(([name, some]) => row(name, some)), row("All", outcomes)],
    );
  const faults = outcomes
    .filter(({ found, fixed, original }) => !found || (fixed ?? original) !== original)
    .map(({ repository, path, line, form, broken, original, fixed }) => {
      const shown = fixed ?? broken;
      const at = shown.split("").findIndex((letter, n) => letter !== original[n]);
      return `${fixed ? "Other fix" : "Missed"}: ${repository}/${path}:${line} (${form}) ${shown.slice(Math.max(0, at - 50), at + 30)}`;
    });
  return [
    `Up to ${LINKS} links of each form are broken in each repository, by two swapped letters or by another word. It runs the sources, not the bundles. The aim: ${percent(AIM)} are found, and every fix restores the original.`,
    by("Form", ({ form }) => form),
    by("Repository", ({ repository }) => repository),
    ["~~~text", ...faults, "~~~"].join("\n"),
  ];
}
