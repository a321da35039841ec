// One commit's files, read through the API with no checkout and with few requests, since a workflow's token gets 1,000
// an hour. 300 pages that are asked for together take three GraphQL requests, and 3,000 take one archive.
import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { createTarDecoder } from "modern-tar";
import * as z from "zod";
import { cached, together } from "../../document/calls.js";
import { MAX_PAGE_BYTES } from "../../document/index-page.js";
import { GitHubError } from "../../flows/ports.js";
import { isOwnText } from "../../repository/file-kinds.js";
import { kindOfMode, type Entry, type Files } from "../../repository/ports.js";
import { MAX_TEXT_BYTES } from "../../repository/repository.js";
import { parse, read, type Client } from "./client.js";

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

const BATCH = { files: 100, bytes: 2_000_000 };
/** GraphQL cuts the text of a large blob, which therefore takes a request of its own. */
const MAX_BATCHED_BYTES = 200_000;
/** An archive is worth it only when it saves more requests than the first, and is at most the second for each. */
const FEW_REQUESTS = 8;
const BYTES_A_REQUEST = 20_000_000;

const blobSchema = z.object({ content: z.string(), encoding: z.literal("base64") });
const batchSchema = z.object({
  repository: z.record(z.string(), z.object({ text: z.string().nullish() }).nullable()),
});

/** `blobs` is by id, and serves every commit. */
function blobReader(
  client: Client,
  commit: string,
  list: () => Promise<Entry[]>,
  blobs: Map<string, Uint8Array>,
): (entry: Entry) => Promise<Uint8Array> {
  let archive: Promise<void> | undefined;
  const missing = (entries: readonly Entry[]): Entry[] => entries.filter(({ sha }) => !blobs.has(sha));
  const single = cached(async (sha: string) => {
    const { content } = await read(blobSchema, client.octokit.git.getBlob({ ...client.repo, file_sha: sha }));
    return Buffer.from(content, "base64");
  });

  async function readTogether(entries: readonly Entry[]): Promise<Error | null> {
    const requests = batchesOf(entries).length;
    if (requests > FEW_REQUESTS) archive ??= download(requests);
    await archive;
    const batches = batchesOf(missing(entries)).filter((batch) => batch.length > 1);
    const failed = (await Promise.allSettled(batches.map(readBatch))).find(
      (read) => read.status === "rejected",
    );
    // A few files can be read one by one when their batch fails. Thousands would use up the hour.
    return failed && batches.length > 1 ? (failed.reason as Error) : null;
  }

  /** Keeps all the text that a later question may be about, so that no run downloads a commit twice. */
  async function download(requests: number): Promise<void> {
    const entries = await list();
    if (entries.reduce((sum, { size }) => sum + size, 0) > requests * BYTES_A_REQUEST) return;
    let left = MAX_TEXT_BYTES;
    const wanted = entries.filter(
      ({ path, size }) => isOwnText(path) && size <= MAX_PAGE_BYTES && (left -= size) >= 0,
    );
    await readArchive(client, commit, { entries, wanted }, blobs);
  }

  /** GraphQL gives text rather than bytes, so a blob counts only if its hash is right. */
  async function readBatch(batch: readonly Entry[]): Promise<void> {
    const fields = batch
      .map(({ sha }, n) => `b${n}: object(oid: "${sha}") { ... on Blob { text } }`)
      .join(" ");
    const query = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields} } }`;
    const { repository } = parse(batchSchema, await client.octokit.graphql(query, client.repo));
    for (const [n, { sha }] of batch.entries()) {
      const bytes = Buffer.from(repository[`b${n}`]?.text ?? "");
      if (blobIdOf(bytes) === sha) blobs.set(sha, bytes);
    }
  }

  /** Joins the files that are asked for in this turn of the event loop. */
  const ask = together((entries: Entry[]) =>
    readTogether([...new Map(entries.map((one) => [one.sha, one])).values()]),
  );

  return async (entry) => {
    const failure = blobs.has(entry.sha) ? null : await ask(entry);
    if (failure && !blobs.has(entry.sha)) throw failure;
    const bytes = blobs.get(entry.sha) ?? (await single(entry.sha));
    blobs.set(entry.sha, bytes);
    return bytes;
  };
}

function batchesOf(entries: readonly Entry[]): Entry[][] {
  const batches = entries.filter(({ size }) => size > MAX_BATCHED_BYTES).map((entry) => [entry]);
  let [batch, bytes]: [Entry[], number] = [[], 0];
  for (const entry of entries.filter(({ size }) => size <= MAX_BATCHED_BYTES)) {
    if (batch.length === BATCH.files || (bytes += entry.size) > BATCH.bytes) {
      [batch, bytes] = [[], entry.size];
    }
    if (batch.push(entry) === 1) batches.push(batch);
  }
  return batches;
}

const DEADLINE_MS = 10 * 60_000;
/** Beside its bytes, a file takes padding, a header, and perhaps headers for a long path and for its folders. */
const OVERHEAD_A_FILE = 4096;
const OVERHEAD = 1024 * 1024;

export const blobIdOf = (bytes: Uint8Array): string =>
  createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");

/**
 * Streams a commit's archive, and puts each wanted file that hashes to the tree's id into `blobs`. An archive
 * can leave files out, alter them or break off, so this promises nothing: the caller reads the rest as blobs.
 */
export async function readArchive(
  { octokit, repo, fetch }: Client,
  commit: string,
  { entries, wanted }: { entries: readonly Entry[]; wanted: readonly Entry[] },
  blobs: Map<string, Uint8Array>,
): Promise<void> {
  const byPath = new Map(wanted.map((entry) => [entry.path, entry]));
  const stop = new AbortController();
  const deadline = setTimeout(() => stop.abort(), DEADLINE_MS);
  try {
    // GitHub redirects to a signed address on another host, which must not get the token.
    const request = { ...repo, ref: commit, request: { redirect: "manual" } } as const;
    const { headers } = await octokit.repos.downloadTarballArchive(request);
    const response = await fetch(headers.location ?? "", { signal: stop.signal });
    if (!response.ok || !response.body) return;
    const files = (response.body as ReadableStream<Uint8Array<ArrayBuffer>>)
      .pipeThrough(new DecompressionStream("gzip"))
      .pipeThrough(atMost(entries.reduce((sum, { size }) => sum + size + OVERHEAD_A_FILE, OVERHEAD)))
      .pipeThrough(createTarDecoder(), { signal: stop.signal });
    for await (const { header, body } of files) {
      // The name of the one top folder varies.
      const entry = byPath.get(header.name.replace(/^[^/]*\//, ""));
      if (entry?.size === header.size) {
        const bytes = await buffer(body);
        if (blobIdOf(bytes) === entry.sha) blobs.set(entry.sha, bytes);
      } else {
        // To cancel a body that has wholly arrived makes the decoder drop the next one, which then never ends.
        await body.pipeTo(new WritableStream());
      }
    }
  } catch {
    // What has arrived is sound.
  } finally {
    clearTimeout(deadline);
    stop.abort();
  }
}

function atMost(bytes: number): TransformStream<Uint8Array, Uint8Array> {
  return new TransformStream({
    transform(chunk, controller) {
      if ((bytes -= chunk.length) < 0) throw new GitHubError("The archive holds more than its tree says.");
      controller.enqueue(chunk);
    },
  });
}
