// What the command line asks of git. It only reads.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import pLimit from "p-limit";
import { SetupError } from "../../config/parse.js";
import { cached, together } from "../../document/calls.js";
import { MAX_PAGE_BYTES } from "../../document/index-page.js";
import type { Changes, Project } from "../../flows/local/ports.js";
import { kindOfMode, type ChangedFile, type Files } from "../../repository/ports.js";
import { Repository } from "../../repository/repository.js";

const STATUSES: Record<string, string | undefined> = {
  A: "added",
  D: "removed",
  R: "renamed",
  U: "unmerged",
};
const AT_ONCE = 8;
/** What git sets for a hook, so that the hook's own git finds the repository and the index of that commit. */
const OF_THE_HOOK = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

/** A file as a tree or the index lists it. */
interface Stored {
  mode: string;
  sha: string;
}

interface Git extends Pick<Project, "commitDates" | "remoteAddress"> {
  /** Tracked files and those that git doesn't ignore. Null outside a repository, or without git. */
  list(): Promise<string[] | null>;
  changesSince(ref: string, working: Files): Promise<Changes>;
  /** The files that `git commit` would record, and how they differ from `HEAD`. */
  staged(): Promise<Changes & { files: Files }>;
}

/** `isOther` is for a checkout other than the one under review. */
export function gitIn(root: string, isOther = false): Git {
  const limit = pLimit(AT_ONCE);
  const env = { ...process.env, ...(isOther && OF_THE_HOOK) };
  /** Null when the command fails. */
  const feed = (args: readonly string[], input: string): Promise<Buffer | null> =>
    limit(() => {
      const options = { cwd: root, env, encoding: "buffer", maxBuffer: 2 ** 30 } as const;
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
  const log = async (...args: string[]): Promise<string[]> =>
    (await fields("log", "-z", "--no-show-signature", ...args)) ?? [];

  const catFile = (option: string): ((id: string) => Promise<ReturnType<typeof blobsIn>>) =>
    together(async (ids: string[]) => {
      const output = await feed(["cat-file", option], ids.join("\n"));
      if (output) return blobsIn(output, option === "--batch");
      throw new SetupError(`git can't read the files that it stores in ${root}. "git fsck" may say why.`);
    });
  const [sizes, contents] = [catFile("--batch-check"), catFile("--batch")];
  // Asked file by file, since `ls-tree -l` opens every blob, and a partial clone would download them all.
  const sizeOf = cached(async (sha: string) => (await sizes(sha)).get(sha)?.size ?? 0);

  function storedFiles(stored: ReadonlyMap<string, Stored>): Files {
    const entry: Files["entry"] = async (path) => {
      const { mode = "", sha } = stored.get(path) ?? {};
      const kind = kindOfMode(mode);
      return sha ? { path, sha, kind, size: kind === "file" ? await sizeOf(sha) : 0 } : null;
    };
    return {
      list: cached(() => Promise.resolve([...stored.keys()].sort())),
      entry,
      async read(path) {
        const found = await entry(path);
        if (found?.kind !== "file" || found.size > MAX_PAGE_BYTES) return null;
        return (await contents(found.sha)).get(found.sha)?.bytes ?? null;
      },
    };
  }

  /** Empty before the first commit. */
  const treeAt = async (commit: string): Promise<Map<string, Stored>> =>
    storedIn((await fields("ls-tree", "-z", "-r", commit)) ?? []);
  const diff = (from: string): Promise<string[] | null> =>
    fields("diff", "-z", "--raw", "--no-abbrev", "--find-renames", from, "--");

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

      const [listed, untracked, tree] = await Promise.all([
        diff(base),
        fields("ls-files", "-z", "--others", "--exclude-standard"),
        treeAt(base),
      ]);
      if (!listed || !untracked) {
        throw new SetupError(`git can't list the changes since ${ref}. "git status" may say why.`);
      }
      const changes: ChangedFile[] = [
        ...changesIn(listed),
        ...untracked.map((path) => ({ path, status: "added" })),
      ];
      const touched = new Set(changes.flatMap(({ path, previousPath }) => [path, previousPath]));
      const before = storedFiles(tree);
      const holder = (path: string): Files => (touched.has(path) ? before : working);
      const files: Files = {
        list: () => before.list(),
        entry: (path) => holder(path).entry(path),
        read: (path) => holder(path).read(path),
      };
      const titles = await log("--no-merges", "-100", "--format=%s", `${base}..`);
      return { changes, base: new Repository(files), titles };
    },

    async staged() {
      // Listing the index itself would take in what `git add --intent-to-add` leaves out of the commit.
      const [tree, listed, unlikeMerged] = await Promise.all([
        treeAt("HEAD"),
        diff("--cached"),
        fields("diff", "-z", "--cached", "--name-only", "--no-renames", "MERGE_HEAD", "--"),
      ]);
      if (!listed) {
        throw new SetupError(`--staged needs git and a repository, and "git status" fails in ${root}.`);
      }
      const [all, index] = [changesIn(listed), new Map(tree)];
      for (const { path, previousPath, status, mode, sha } of all) {
        if (status === "unmerged") {
          throw new SetupError(
            `${path} has a conflict, so git can't commit. Resolve it, and stage the file.`,
          );
        }
        index.delete(previousPath ?? path);
        if (status !== "removed") index.set(path, { mode, sha });
      }
      // What a merge takes as it is from the other branch is not the work of whoever merges.
      const own = unlikeMerged && new Set(unlikeMerged);
      const changes = all.filter(({ path }) => own?.has(path) ?? true);
      return { files: storedFiles(index), changes, base: new Repository(storedFiles(tree)), titles: [] };
    },

    commitDates: (path) => log("-20", "--format=%cI", "--", path),

    async remoteAddress() {
      const names = (await run("remote"))?.toString().split("\n").filter(Boolean) ?? [];
      const name = names.includes("origin") ? "origin" : names[0];
      const address = name && (await run("remote", "get-url", "--", name))?.toString().trim();
      return address || null;
    },
  };
}

/** Reads the rows of `git ls-tree`: mode, type and id, then a tab and the path. */
function storedIn(rows: readonly string[]): Map<string, Stored> {
  return new Map(
    rows.map((row) => {
      const [, mode = "", sha = "", path = ""] = /^(\d+) \w+ (\w+)\t(.*)/s.exec(row) ?? [];
      return [path, { mode, sha }];
    }),
  );
}

/** Reads `git diff --raw -z`: the old and the new mode, the old and the new id and a letter, then one path or two. */
function changesIn(fields: readonly string[]): (ChangedFile & Stored)[] {
  const changes = [];
  for (let at = 0; at < fields.length;) {
    const [, mode = "", , sha = "", letter = ""] = fields[at++]?.split(" ") ?? [];
    const status = STATUSES[letter.charAt(0)] ?? "modified";
    const previousPath = status === "renamed" ? fields[at++] : undefined;
    changes.push({ path: fields[at++] ?? "", previousPath, status, mode, sha });
  }
  return changes;
}

/** Reads `git cat-file`: for each blob a line with its id, type and size and then, with `--batch`, its bytes. */
function blobsIn(output: Buffer, withBytes: boolean): Map<string, { size: number; bytes: Buffer }> {
  const blobs: ReturnType<typeof blobsIn> = new Map();
  for (let at = 0; output.includes("\n", at);) {
    const start = output.indexOf("\n", at) + 1;
    const [id = "", , digits] = output.toString("latin1", at, start).split(" ");
    const size = Number(digits);
    if (digits) blobs.set(id, { size, bytes: output.subarray(start, start + size) });
    at = digits && withBytes ? start + size + 1 : start;
  }
  return blobs;
}
