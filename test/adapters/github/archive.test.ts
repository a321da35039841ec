import { randomBytes } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { packTar } from "modern-tar";
import { expect, test } from "vitest";
import { blobIdOf, readArchive } from "../../../src/adapters/github/files.js";

test("reads files of any size between unwanted ones, from an archive that arrives in pieces", async () => {
  const files = Array.from({ length: 40 }, (_, n) => ({
    path: `${n}.${n % 2 ? "md" : "png"}`,
    bytes: randomBytes(n % 2 ? n * 3000 : n % 4 ? 10 : n * 5000),
  }));
  const entries = files.map(({ path, bytes }) => ({ path, size: bytes.length, sha: blobIdOf(bytes) }));
  const archive = gzipSync(
    await packTar(
      files.map(({ path, bytes }) => ({ header: { name: `top/${path}`, size: bytes.length }, body: bytes })),
    ),
  );
  async function* pieces() {
    for (let at = 0; at < archive.length; at += 5000) {
      yield await setImmediate(archive.subarray(at, at + 5000));
    }
  }
  const client = {
    octokit: { repos: { downloadTarballArchive: async () => ({ headers: {} }) } },
    fetch: async () => new Response(ReadableStream.from(pieces())),
  };
  const [wanted, blobs] = [entries.filter(({ path }) => path.endsWith(".md")), new Map()];
  await readArchive(client, "main", { entries, wanted }, blobs);
  expect([...blobs.keys()]).toEqual(wanted.map(({ sha }) => sha));
}, 20_000);
