// Reads files' bytes with few requests, since a workflow's token gets 1,000 an hour. 300 pages that are asked for
// together take three GraphQL requests, and 3,000 take one archive.
import * as z from "zod";
import { cached, together } from "../../document/groups.js";
import { MAX_PAGE_BYTES } from "../../document/index-page.js";
import { isOwnText } from "../../repository/file-kinds.js";
import type { Entry } from "../../repository/ports.js";
import { MAX_TEXT_BYTES } from "../../repository/repository.js";
import { blobIdOf, readArchive } from "./archive.js";
import { parse, type Client } from "./client.js";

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
export function blobReader(
  client: Client,
  commit: string,
  list: () => Promise<Entry[]>,
  blobs: Map<string, Uint8Array>,
): (entry: Entry) => Promise<Uint8Array> {
  let archive: Promise<void> | undefined;
  const missing = (entries: readonly Entry[]): Entry[] => entries.filter(({ sha }) => !blobs.has(sha));
  const single = cached((sha: string) => fetchBlob(client, sha));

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

async function fetchBlob({ octokit, repo }: Client, sha: string): Promise<Uint8Array> {
  const { data } = await octokit.git.getBlob({ ...repo, file_sha: sha });
  return Buffer.from(parse(blobSchema, data).content, "base64");
}
