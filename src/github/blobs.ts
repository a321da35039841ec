import { createHash } from "node:crypto";
import * as z from "zod";
import type { Entry } from "../flows/ports.js";
import { parse, type Client } from "./client.js";

const BATCH = 50;
const MAX_BATCHED_BYTES = 200_000;

const blobSchema = z.object({ content: z.string(), encoding: z.literal("base64") });
const batchSchema = z.object({
  repository: z.record(z.string(), z.object({ text: z.string().nullish() }).nullable()),
});

/**
 * Reads blobs, each once. Those asked for together share one GraphQL request, since a workflow's token gets
 * only 1,000 requests an hour. GraphQL gives text rather than bytes, so it counts only if its hash is right.
 */
export function blobReader(client: Client): (entry: Entry) => Promise<Uint8Array> {
  const { octokit, repo } = client;
  const blobs = new Map<string, Promise<Uint8Array>>();
  let open: { shas: string[]; texts: Promise<(string | undefined)[]> } | null = null;

  async function fetchTexts(shas: readonly string[]): Promise<(string | undefined)[]> {
    if (shas.length === 1) return [];
    const fields = shas.map((sha, n) => `b${n}: object(oid: "${sha}") { ... on Blob { text } }`).join(" ");
    const query = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields} } }`;
    const found = batchSchema.safeParse(await octokit.graphql(query, repo).catch(() => null)).data
      ?.repository;
    return shas.map((_, n) => found?.[`b${n}`]?.text ?? undefined);
  }

  async function batched(sha: string): Promise<string | undefined> {
    if (!open || open.shas.length === BATCH) {
      const shas: string[] = [];
      const texts = new Promise(setImmediate).then(() => {
        if (open?.shas === shas) open = null;
        return fetchTexts(shas);
      });
      open = { shas, texts };
    }
    const position = open.shas.push(sha) - 1;
    return (await open.texts)[position];
  }

  async function read({ sha, size }: Entry): Promise<Uint8Array> {
    const bytes = Buffer.from((size <= MAX_BATCHED_BYTES && (await batched(sha))) || "");
    if (createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === sha) return bytes;
    return fetchBlob(client, sha);
  }

  return (entry) => {
    const blob = blobs.get(entry.sha) ?? read(entry);
    blobs.set(entry.sha, blob);
    return blob;
  };
}

export async function fetchBlob({ octokit, repo }: Client, sha: string): Promise<Uint8Array> {
  const { data } = await octokit.git.getBlob({ ...repo, file_sha: sha });
  return Buffer.from(parse(blobSchema, data).content, "base64");
}
