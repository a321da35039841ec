import { execFile } from "node:child_process";
import { promisify } from "node:util";
import pLimit from "p-limit";
import { SetupError } from "../../config/parse.js";
import type { ChangedFile, Files } from "../../repository/ports.js";
import { Repository } from "../../repository/repository.js";

const STATUSES: Record<string, string | undefined> = { A: "added", D: "removed", R: "renamed" };
const MAX_CODE_PATCHES = 200;
const AT_ONCE = 8;

export interface Git {
  /** Tracked files and those that git doesn't ignore. Null outside a repository, or without git. */
  list(): Promise<string[] | null>;
  changesSince(
    ref: string,
    wantsPatch: (path: string) => boolean,
    working: Files,
  ): Promise<{ changes: ChangedFile[]; base: Repository }>;
  commitDates(path: string): Promise<string[]>;
  remoteAddress(): Promise<string | null>;
}

export function gitIn(root: string): Git {
  const limit = pLimit(AT_ONCE);
  /** Null when the command fails. */
  const run = (...args: string[]): Promise<Buffer | null> =>
    limit(promisify(execFile), "git", ["--literal-pathspecs", ...args], {
      cwd: root,
      encoding: "buffer",
      maxBuffer: 2 ** 29,
    }).then(
      ({ stdout }) => Buffer.from(stdout),
      () => null,
    );
  const fields = async (...args: string[]): Promise<string[] | null> =>
    (await run(...args))?.toString().split("\0").filter(Boolean) ?? null;

  return {
    async list() {
      const [all, deleted] = await Promise.all([
        fields("ls-files", "-z", "--cached", "--others", "--exclude-standard"),
        fields("ls-files", "-z", "--deleted"),
      ]);
      const gone = new Set(deleted);
      return (
        all &&
        [...new Set(all.filter((path) => !gone.has(path)).map((path) => path.replace(/\/$/, "")))].sort()
      );
    },

    async changesSince(ref, wantsPatch, working) {
      if (!(await run("rev-parse", "--git-dir"))) {
        throw new SetupError(`--since needs git and a repository, and "git status" fails in ${root}.`);
      }
      const base = (await run("merge-base", "--end-of-options", ref, "HEAD"))?.toString().trim();
      if (!base) {
        throw new SetupError(
          `--since ${ref} is no branch, tag or commit that shares history with HEAD. In a shallow clone, fetch more of it.`,
        );
      }

      const listed = await fields("diff", "-z", "--name-status", "--find-renames", base, "--");
      const untracked = await fields("ls-files", "-z", "--others", "--exclude-standard");
      if (!listed || !untracked) {
        throw new SetupError(`git can't list the changes since ${ref}. "git status" may say why.`);
      }
      const changes: ChangedFile[] = [];
      for (let at = 0; at < listed.length;) {
        const status = STATUSES[listed[at++]?.charAt(0) ?? ""] ?? "modified";
        const previousPath = status === "renamed" ? listed[at++] : undefined;
        changes.push({ path: listed[at++] ?? "", previousPath, status });
      }
      await Promise.all(
        changes
          .filter(({ path }) => wantsPatch(path))
          .slice(0, MAX_CODE_PATCHES)
          .map(async (change) => {
            const patch = await run(
              "diff",
              "--no-color",
              "--no-ext-diff",
              "--no-textconv",
              base,
              "--",
              change.path,
            );
            change.patch = /^@@ [^]*/m.exec(patch?.toString() ?? "")?.[0];
          }),
      );
      changes.push(...untracked.map((path) => ({ path, status: "added" })));
      const touched = new Set(changes.flatMap(({ path, previousPath }) => [path, previousPath]));
      const stored = (path: string): Promise<Buffer | null> => run("cat-file", "blob", `${base}:${path}`);
      const files: Files = {
        list: async () => (await fields("ls-tree", "-z", "-r", "--name-only", base)) ?? [],
        read: (path) => (touched.has(path) ? stored(path) : working.read(path)),
        async entry(path) {
          if (!touched.has(path)) return working.entry(path);
          const bytes = await stored(path);
          return bytes && { path, kind: "file", size: bytes.length, sha: "" };
        },
      };
      return { changes, base: new Repository(files) };
    },

    commitDates: async (path) =>
      (await fields("log", "-z", "--no-show-signature", "-20", "--format=%cI", "--", path)) ?? [],

    async remoteAddress() {
      const names = (await run("remote"))?.toString().split("\n").filter(Boolean) ?? [];
      const name = names.includes("origin") ? "origin" : names[0];
      const address = name && (await run("remote", "get-url", "--", name))?.toString().trim();
      return address || null;
    },
  };
}
