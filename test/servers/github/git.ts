import { createHash } from "node:crypto";

export const MODE = { file: "100644", symlink: "120000", submodule: "160000", tree: "040000" };

export type Entry = { mode: string; sha: string };
export type Signature = { name: string; email: string; date: string };
export type Commit = {
  sha: string;
  tree: string;
  parents: string[];
  message: string;
  author: Signature;
  login: string;
  depth: number;
};
export type FileContent = string | Uint8Array | { symlink: string } | { submodule: string };
/** `null` deletes the path. */
export type Files = Record<string, FileContent | null>;
export type Edits = [path: string, entry: Entry | null][];

const hash = (type: string, bytes: Buffer) =>
  createHash("sha1").update(`${type} ${bytes.length}\0`).update(bytes).digest("hex");

/** The objects of a repository and its forks, which GitHub also keeps in one store. */
export class Git {
  blobs = new Map<string, Buffer>();
  trees = new Map<string, Map<string, Entry>>();
  commits = new Map<string, Commit>();

  putBlob(content: string | Uint8Array) {
    const bytes = Buffer.from(content);
    const sha = hash("blob", bytes);
    this.blobs.set(sha, bytes);
    return sha;
  }

  putFiles(tree: string | undefined, files: Files) {
    const entry = (content: FileContent): Entry => {
      if (typeof content === "string" || content instanceof Uint8Array) {
        return { mode: MODE.file, sha: this.putBlob(content) };
      }
      if ("symlink" in content) return { mode: MODE.symlink, sha: this.putBlob(content.symlink) };
      return { mode: MODE.submodule, sha: hash("commit", Buffer.from(content.submodule)) };
    };
    return this.editTree(
      tree,
      Object.entries(files).map(([path, content]) => [path, content === null ? null : entry(content)]),
    );
  }

  editTree(tree: string | undefined, edits: Edits): string {
    const entries = new Map(this.trees.get(tree ?? ""));
    const folders = new Map<string, Edits>();
    for (const [path, entry] of edits) {
      const [name, ...rest] = path.split("/") as [string, ...string[]];
      if (rest.length > 0) {
        if (!folders.has(name)) folders.set(name, []);
        folders.get(name)!.push([rest.join("/"), entry]);
      } else if (entry) entries.set(name, entry);
      else entries.delete(name);
    }
    for (const [name, inner] of folders) {
      const sha = this.editTree(entries.get(name)?.sha, inner);
      if (this.trees.get(sha)!.size > 0) entries.set(name, { mode: MODE.tree, sha });
      else entries.delete(name);
    }
    return this.putTree(entries);
  }

  private putTree(entries: Map<string, Entry>) {
    const rows = [...entries]
      .map(([name, entry]) => ({
        name,
        entry,
        key: Buffer.from(entry.mode === MODE.tree ? `${name}/` : name),
      }))
      .sort((a, b) => Buffer.compare(a.key, b.key));
    const bytes = rows.flatMap(({ name, entry }) => [
      Buffer.from(`${Number(entry.mode)} ${name}\0`),
      Buffer.from(entry.sha, "hex"),
    ]);
    const sha = hash("tree", Buffer.concat(bytes));
    this.trees.set(sha, new Map(rows.map(({ name, entry }) => [name, entry])));
    return sha;
  }

  putCommit(commit: Omit<Commit, "sha" | "depth">) {
    const { tree, parents, message, author } = commit;
    const by = `${author.name} <${author.email}> ${Math.floor(Date.parse(author.date) / 1000)} +0000`;
    const head = [
      `tree ${tree}`,
      ...parents.map((sha) => `parent ${sha}`),
      `author ${by}`,
      `committer ${by}`,
    ];
    const sha = hash("commit", Buffer.from(`${head.join("\n")}\n\n${message}`));
    const depth = 1 + Math.max(0, ...parents.map((parent) => this.commit(parent).depth));
    this.commits.set(sha, { ...commit, sha, depth });
    return sha;
  }

  commit(sha: string) {
    const commit = this.commits.get(sha);
    if (!commit) throw new Error(`No commit ${sha}`);
    return commit;
  }

  /** Takes a commit or a tree. */
  entryAt(sha: string, path: string) {
    let entry: Entry | undefined = { mode: MODE.tree, sha: this.commits.get(sha)?.tree ?? sha };
    for (const name of path === "" ? [] : path.split("/")) {
      entry = entry && this.trees.get(entry.sha)?.get(name);
    }
    return entry;
  }

  bytesAt(sha: string, path: string) {
    return this.blobs.get(this.entryAt(sha, path)?.sha ?? "");
  }

  *walk(tree: string, prefix = ""): Generator<[string, Entry]> {
    for (const [name, entry] of this.trees.get(tree)!) {
      yield [prefix + name, entry];
      if (entry.mode === MODE.tree) yield* this.walk(entry.sha, `${prefix}${name}/`);
    }
  }

  /** Newest first. With a path, a commit that took it from one parent is followed only there, as in git log. */
  log(sha: string, path = "") {
    const reached = new Set([sha]);
    const shown: Commit[] = [];
    const at = (commit: string) => this.entryAt(commit, path)?.sha;
    for (const next of reached) {
      const commit = this.commit(next);
      const same = path ? commit.parents.find((parent) => at(parent) === at(next)) : undefined;
      for (const parent of same ? [same] : commit.parents) reached.add(parent);
      if (!same && (commit.parents.length > 0 || at(next))) shown.push(commit);
    }
    return shown.sort((a, b) => b.depth - a.depth);
  }

  /** What `head` has and `base` lacks, oldest first. */
  between(base: string, head: string) {
    const known = new Set(this.log(base));
    return this.log(head)
      .filter((commit) => !known.has(commit))
      .reverse();
  }

  mergeBase(a: string, b: string) {
    const known = new Set(this.log(a));
    return this.log(b).find((commit) => known.has(commit))?.sha;
  }
}
