// One commit's files, read through the API with no checkout.
import * as z from "zod";
import { cached } from "../../document/groups.js";
import { MAX_PAGE_BYTES } from "../../document/index-page.js";
import { kindOfMode, type Entry, type Files } from "../../repository/ports.js";
import { blobReader } from "./blobs.js";
import { read, type Client } from "./client.js";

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
export function filesAt(client: Client, commit: string, blobs: Map<string, Uint8Array>): Files {
  const fetchTree = (sha: string, recursive?: "1"): Promise<Tree> =>
    read(treeSchema, client.octokit.git.getTree({ ...client.repo, tree_sha: sha, recursive }));

  /** A folder's files, and where GitHub won't list them all at once, its own files and the folders in it. */
  const folder = cached(async (sha: string) => {
    const whole = await fetchTree(sha, "1");
    const { tree } = whole.truncated ? await fetchTree(sha) : whole;
    const folders = whole.truncated ? tree.filter(({ type }) => type === "tree") : [];
    return { files: new Map(filesIn(tree).map((entry) => [entry.path, entry])), folders };
  });

  async function find(sha: string, path: string): Promise<Entry | undefined> {
    const { files, folders } = await folder(sha);
    const child = folders.find((one) => path.startsWith(`${one.path}/`));
    return child ? find(child.sha, path.slice(child.path.length + 1)) : files.get(path);
  }

  async function walk(sha: string, prefix: string): Promise<Entry[]> {
    const { files, folders } = await folder(sha);
    const below = await Promise.all(folders.map((child) => walk(child.sha, `${prefix}${child.path}/`)));
    return [...files.values()].map((entry) => ({ ...entry, path: prefix + entry.path })).concat(below.flat());
  }

  const readBlob = blobReader(client, commit, () => walk(commit, ""), blobs);
  return {
    list: cached(async () => (await walk(commit, "")).map(({ path }) => path)),
    async entry(path) {
      const found = await find(commit, path);
      return found ? { ...found, path } : null;
    },
    async read(path, maxBytes = MAX_PAGE_BYTES) {
      const found = await find(commit, path.replace(/^\.?\//, ""));
      return found?.kind === "file" && found.size <= maxBytes ? readBlob(found) : null;
    },
  };
}

function filesIn(tree: Tree["tree"]): Entry[] {
  return tree
    .filter(({ type }) => type !== "tree")
    .map(({ path, mode, sha, size }) => ({ path, sha, size, kind: kindOfMode(mode) }));
}
