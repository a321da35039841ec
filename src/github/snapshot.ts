import * as z from "zod";
import { MAX_PAGE_BYTES } from "../document/index-page.js";
import type { Entry, Snapshot } from "../flows/ports.js";
import { cached, parse, type Client } from "./client.js";

const KINDS: Record<string, Entry["kind"] | undefined> = { "120000": "symlink", "160000": "submodule" };

const treeSchema = z.object({
  truncated: z.boolean(),
  tree: z.array(
    z.object({
      path: z.string(),
      mode: z.string(),
      type: z.string(),
      sha: z.string().regex(/^[\da-f]+$/),
      size: z.number().default(0),
    }),
  ),
});
type Tree = z.infer<typeof treeSchema>;

/** Reads through trees and blobs. The contents endpoint would follow symbolic links, and stops at 1 MB. */
export function snapshotAt(
  { octokit, repo }: Client,
  readBlob: (entry: Entry) => Promise<Uint8Array>,
  commit: string,
): Snapshot {
  const fetchTree = async (sha: string, recursive?: "1"): Promise<Tree> =>
    parse(treeSchema, (await octokit.git.getTree({ ...repo, tree_sha: sha, recursive })).data);
  const folder = cached((sha) => fetchTree(sha));

  /** Null when the listing is truncated. */
  const whole = cached(async (sha) => {
    const { truncated, tree } = await fetchTree(sha, "1");
    return truncated ? null : new Map(filesIn(tree, "").map((entry) => [entry.path, entry]));
  });

  async function walk(sha: string, prefix: string): Promise<Entry[]> {
    const listed = await whole(sha);
    if (listed) return [...listed.values()].map((entry) => ({ ...entry, path: prefix + entry.path }));
    const { tree } = await folder(sha);
    const below = tree
      .filter(({ type }) => type === "tree")
      .map((child) => walk(child.sha, `${prefix}${child.path}/`));
    return filesIn(tree, prefix).concat((await Promise.all(below)).flat());
  }

  async function descend(sha: string, path: string, prefix = ""): Promise<Entry | null> {
    const { tree } = await folder(sha);
    const child = tree.find((item) => item.type === "tree" && path.startsWith(`${prefix}${item.path}/`));
    if (child) return descend(child.sha, path, `${prefix}${child.path}/`);
    return filesIn(tree, prefix).find((entry) => entry.path === path) ?? null;
  }

  async function entry(path: string): Promise<Entry | null> {
    const listed = await whole(commit);
    return listed ? (listed.get(path) ?? null) : descend(commit, path);
  }

  const list = cached(async (sha) => {
    const listed = await whole(sha);
    return listed && [...listed.keys()];
  });

  return {
    entry,
    entries: () => walk(commit, ""),
    list: () => list(commit),
    async read(path) {
      const found = await entry(path.replace(/^\.?\//, ""));
      return found?.kind === "file" && found.size <= MAX_PAGE_BYTES ? readBlob(found) : null;
    },
  };
}

function filesIn(tree: Tree["tree"], prefix: string): Entry[] {
  return tree
    .filter(({ type }) => type !== "tree")
    .map(({ path, mode, sha, size }) => ({ path: prefix + path, sha, size, kind: KINDS[mode] ?? "file" }));
}
