// What the command line asks of git. It only reads.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import pLimit from "p-limit";
import { SetupError } from "../../config/parse.js";
import { cached, together } from "../../document/groups.js";
import { MAX_PAGE_BYTES } from "../../document/index-page.js";
import { kindOfMode, type ChangedFile, type Entry, type Files } from "../../repository/ports.js";
import { Repository } from "../../repository/repository.js";

const STATUSES: Record<string, string | undefined> = { A: "added", D: "removed", R: "renamed" };
const AT_ONCE = 8;

export interface Git {
  /** Tracked files and those that git doesn't ignore. Null outside a repository, or without git. */
  list(): Promise<string[] | null>;
  changesSince(ref: string, working: Files): Promise<{ changes: ChangedFile[]; base: Repository }>;
  commitDates(path: string): Promise<string[]>;
  remoteAddress(): Promise<string | null>;
}

export function gitIn(root: string): Git {
  const limit = pLimit(AT_ONCE);
  /** Null when the command fails. */
  const feed = (args: readonly string[], input: string): Promise<Buffer | null> =>
    limit(() => {
      const options = { cwd: root, encoding: "buffer", maxBuffer: 2 ** 30 } as const;
      const running = promisify(execFile)("git", ["--literal-pathspecs", ...args], options);
      // A git that fails closes its input early, and its exit code says so.
      running.child.stdin?.on("error", () => undefined).end(input);
      return running;
    }).then(
      ({ stdout }) => stdout,
      () => null,
    );
  const run = (...args: string[]): Promise<Buffer | null> => feed(args, "");
  const fields = async (...args: string[]): Promise<string[] | null> =>
    (await run(...args))?.toString().split("\0").filter(Boolean) ?? null;

  const readBlobs = together(async (ids: string[]) =>
    blobsIn((await feed(["cat-file", "--batch"], ids.join("\n"))) ?? Buffer.of()),
  );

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

    async changesSince(ref, working) {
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
      changes.push(...untracked.map((path) => ({ path, status: "added" })));
      const touched = new Set(changes.flatMap(({ path, previousPath }) => [path, previousPath]));
      const stored = cached(async () => entriesIn((await fields("ls-tree", "-z", "-r", "-l", base)) ?? []));
      const files: Files = {
        list: async () => [...(await stored()).keys()],
        entry: async (path) =>
          touched.has(path) ? ((await stored()).get(path) ?? null) : working.entry(path),
        async read(path) {
          if (!touched.has(path)) return working.read(path);
          const entry = (await stored()).get(path);
          if (entry?.kind !== "file" || entry.size > MAX_PAGE_BYTES) return null;
          return (await readBlobs(entry.sha)).get(entry.sha) ?? null;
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

/** Reads the rows of `git ls-tree -l`: mode, type, id and size, then a tab and the path. */
function entriesIn(rows: readonly string[]): Map<string, Entry> {
  return new Map(
    rows.map((row) => {
      const [, mode = "", sha = "", size, path = ""] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)/s.exec(row) ?? [];
      return [path, { path, sha, size: Number(size) || 0, kind: kindOfMode(mode) }];
    }),
  );
}

/** Reads the output of `git cat-file --batch`: for each blob a line with its id, type and size, then its bytes. */
function blobsIn(output: Buffer): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  for (let at = 0; output.includes("\n", at);) {
    const start = output.indexOf("\n", at) + 1;
    const [id = "", , size] = output.toString("latin1", at, start).split(" ");
    if (size !== undefined) blobs.set(id, output.subarray(start, start + Number(size)));
    at = size === undefined ? start : start + Number(size) + 1;
  }
  return blobs;
}
