// Reads commits from a clone. Nothing is checked out, fetched or run.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { SetupError } from "../../../src/config/parse.js";
import { together } from "../../../src/document/calls.js";
import { kindOfMode, type Entry } from "../../../src/repository/ports.js";
import { Repository } from "../../../src/repository/repository.js";

export const PAGE = /\.mdx?$/;
const PAGES = ["*.md", "*.mdx"];
const NOISE = ["*.lock", "*-lock.*", "*.snap", "*.svg"];
const MAX_DIFF = { code: 45_000, tests: 6000, docs: 40_000 };

export type Clone = ReturnType<typeof openClone>;

export function openClone(clones: string, repo: string) {
  const flat = repo.replace("/", "+");
  const cwd = [`${flat}/repo`, flat, repo].map((name) => join(clones, name)).find(existsSync);
  if (!cwd) throw new SetupError(`${clones} has no clone of ${repo}. Clone it as ${flat}.`);
  const env = { ...process.env, GIT_NO_LAZY_FETCH: "1" };
  const run = (args: string[], input?: string) =>
    execFileSync("git", ["-c", "core.quotePath=false", ...args], {
      cwd,
      env,
      input,
      maxBuffer: 2 ** 31,
      stdio: "pipe",
    });
  const git = (...args: string[]) => run(args).toString();

  /** A clone may lack large blobs, and those files are left out. */
  const entriesAt = (ref: string): Entry[] =>
    git("ls-tree", "-r", "-l", "-z", ref)
      .split("\0")
      .flatMap((row) => {
        const [, mode, sha, size, path] = /^(\d+) blob (\w+) +(\d+)\t(.*)/s.exec(row) ?? [];
        return path ? { path, sha, size: Number(size), kind: kindOfMode(mode) } : [];
      });

  const readBlobs = together(async (ids: string[]) => {
    const all = run(["cat-file", "--batch"], `${ids.join("\n")}\n`);
    const blobs = new Map<string, Buffer>();
    for (let at = 0; at < all.length;) {
      const start = all.indexOf("\n", at) + 1;
      const [id, , size] = all.toString("latin1", at, start).split(" ");
      blobs.set(id, all.subarray(start, start + Number(size)));
      at = start + Number(size) + 1;
    }
    return blobs;
  });

  function repositoryOf(entries: readonly Entry[]) {
    const byPath = new Map(entries.map((entry) => [entry.path, entry]));
    return new Repository({
      list: async () => [...byPath.keys()].sort(),
      entry: async (path) => byPath.get(path) ?? null,
      async read(path) {
        const entry = byPath.get(path);
        return entry?.kind === "file" ? (await readBlobs(entry.sha)).get(entry.sha)! : null;
      },
    });
  }

  function diff(commit: string, most: number, ...paths: string[]) {
    const text = git("diff", "-U5", `${commit}^`, commit, "--", ...paths).replace(
      /^(?:index|---|\+\+\+) .*\n/gm,
      "",
    );
    return text.length > most ? `${text.slice(0, most)}\n(cut short)\n` : text;
  }
  const without = (globs: string[]) => globs.map((glob) => `:!${glob}`);

  return {
    git,
    entriesAt,
    repositoryOf,
    subjectOf: (commit: string) => git("log", "-1", "--format=%s", commit).trim(),

    /** The parent, and the parent with what the commit did to the files that are not pages. */
    sidesOf(commit: string) {
      const [before, after] = [entriesAt(`${commit}^`), entriesAt(commit)];
      const isPage = ({ path }: Entry) => PAGE.test(path);
      return {
        base: repositoryOf(before),
        head: repositoryOf([...before.filter(isPage), ...after.filter((entry) => !isPage(entry))]),
      };
    },

    /** For a model that labels or judges: the commit's subject, code and docs. */
    describe(commit: string): string {
      const code = diff(commit, MAX_DIFF.code, ".", ...without([...PAGES, ...NOISE, "*test*"]));
      const tests = diff(commit, MAX_DIFF.tests, "*test*", ...without([...PAGES, ...NOISE]));
      return [
        `## The commit\n\n${this.subjectOf(commit)}`,
        `## Its change to the code\n\n${code}${tests}`,
        `## Its change to the docs, with the parent's line numbers\n\n${withOldNumbers(diff(commit, MAX_DIFF.docs, ...PAGES)) || "None."}`,
      ].join("\n\n");
    },
  };
}

function withOldNumbers(diff: string): string {
  let number = 0;
  return diff.replace(/^.+$/gm, (line) => {
    number = Number(/^@@ -(\d+)/.exec(line)?.[1] ?? number);
    return /^[ -]/.test(line) ? `${String(number++).padStart(5)} ${line}` : `      ${line}`;
  });
}
