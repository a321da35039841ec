// Reads many of a commit's files at once, from its tarball.
import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { createTarDecoder } from "modern-tar";
import { GitHubError } from "../../flows/ports.js";
import type { Entry } from "../../repository/ports.js";
import type { Client } from "./client.js";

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
  client: Client,
  commit: string,
  { entries, wanted }: { entries: readonly Entry[]; wanted: readonly Entry[] },
  blobs: Map<string, Uint8Array>,
): Promise<void> {
  const byPath = new Map(wanted.map((entry) => [entry.path, entry]));
  const stop = new AbortController();
  const deadline = setTimeout(() => stop.abort(), DEADLINE_MS);
  try {
    const files = (await download(client, commit, stop.signal))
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

/** GitHub redirects to a signed address on another host, which must not get the token. */
async function download(
  { octokit, repo, fetch }: Client,
  ref: string,
  signal: AbortSignal,
): Promise<ReadableStream<Uint8Array<ArrayBuffer>>> {
  const { headers } = await octokit.repos.downloadTarballArchive({
    ...repo,
    ref,
    request: { redirect: "manual" },
  });
  const { ok, body } = await fetch(headers.location ?? "", { signal });
  if (!ok || !body) throw new GitHubError("The archive was refused.");
  return body as ReadableStream<Uint8Array<ArrayBuffer>>;
}

function atMost(bytes: number): TransformStream<Uint8Array, Uint8Array> {
  return new TransformStream({
    transform(chunk, controller) {
      if ((bytes -= chunk.length) < 0) throw new GitHubError("The archive holds more than its tree says.");
      controller.enqueue(chunk);
    },
  });
}
