import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { SetupError } from "../../../src/config/parse.js";

const caseSchema = z.object({
  name: z.string(),
  repo: z.string().regex(/^[\w.-]+\/[\w.-]+$/),
  commit: z.string().regex(/^[\da-f]{7,64}$/),
  date: z.iso.date(),
  label: z.enum(["drift", "quiet"]),
  stale: z.array(z.object({ path: z.string(), lines: z.tuple([z.int(), z.int()]) })).default([]),
  what: z.string().default(""),
});
export type DriftCase = z.infer<typeof caseSchema>;

export function loadDriftCases(file: string, only?: readonly string[]): DriftCase[] {
  const cases = readFileSync(file, "utf8")
    .split("\n")
    .flatMap((line, n) => {
      if (line.trim() === "") return [];
      try {
        return caseSchema.parse(JSON.parse(line));
      } catch (error) {
        const why = error instanceof z.ZodError ? z.prettifyError(error) : "It is not JSON.";
        throw new SetupError(`Line ${n + 1} of ${file} is no case. ${why}`);
      }
    });
  const unknown = only?.find((name) => !cases.some((one) => one.name === name));
  if (unknown !== undefined) throw new SetupError(`--only names "${unknown}", which is not in ${file}.`);
  return cases.filter(({ name }) => only?.includes(name) ?? true);
}

/** The parent's files, and what the commit did to those that are not pages. Nothing is checked out or run. */
export function filesOfCase({ repo, commit }: DriftCase, clones: string) {
  const cwd = [repo.replace("/", "+"), repo].map((name) => join(clones, name)).find(existsSync);
  if (!cwd) throw new SetupError(`${clones} has no clone of ${repo}. Clone it as ${repo.replace("/", "+")}.`);
  const git = (args: string[], input?: string) =>
    execFileSync("git", args, { cwd, input, maxBuffer: 2 ** 31 });

  const treeAt = (ref: string) =>
    new Map(
      git(["ls-tree", "-r", "-z", ref])
        .toString()
        .split("\0")
        .flatMap((row) => {
          const [, sha, path] = /^100\d+ blob (\w+)\t(.*)/s.exec(row) ?? [];
          return path ? [[path, sha] as const] : [];
        }),
    );

  /** A clone may lack large blobs, and those files are left out. */
  function contents(entries: (readonly [string, string])[]) {
    const all = git(["cat-file", "--batch"], entries.map(([, sha]) => `${sha}\n`).join(""));
    const files: Record<string, Buffer> = {};
    let at = 0;
    for (const [path] of entries) {
      const start = all.indexOf("\n", at) + 1;
      const size = Number(all.toString("latin1", at, start).split(" ")[2]);
      if (!Number.isNaN(size)) files[path] = all.subarray(start, start + size);
      at = Number.isNaN(size) ? start : start + size + 1;
    }
    return files;
  }

  const [before, after] = [treeAt(`${commit}^`), treeAt(commit)];
  const isCode = ([path]: readonly [string, string]) => !/\.mdx?$/.test(path);
  const removed = [...before].filter(isCode).filter(([path]) => !after.has(path));
  const changed = contents([...after].filter(isCode).filter(([path, sha]) => before.get(path) !== sha));
  return {
    base: contents([...before]),
    changes: { ...Object.fromEntries(removed.map(([path]) => [path, null])), ...changed } as Record<
      string,
      Buffer | null
    >,
  };
}
