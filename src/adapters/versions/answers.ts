// Fetches the answers of the version services, and reads each into a `Release`.
import * as z from "zod";
import type { Release, Technology } from "../../evidence/ports.js";

/** Versions reach prompts and comments, so nothing else may pass for one. */
const VERSION = /^v?\d[\w.+!-]{0,63}$/;

/** A package with thousands of versions stays well below this. */
const MAX_BYTES = 8 * 1024 * 1024;
const MAX_REDIRECTS = 2;

const packageSchema = z.object({
  versions: z
    .array(
      z.object({
        versionKey: z.object({ version: z.string() }),
        isDefault: z.boolean().default(false),
        isDeprecated: z.boolean().default(false),
        deprecatedReason: z.string().default(""),
      }),
    )
    .default([]),
});

const productSchema = z.object({
  result: z.object({
    name: z.string().regex(/^[\w.-]{1,100}$/),
    releases: z.array(
      z.object({
        name: z.string(),
        isLts: z.boolean().default(false),
        isEol: z.boolean(),
        eolFrom: z.iso.date().nullish(),
        latest: z.object({ name: z.string() }).nullish(),
      }),
    ),
  }),
});

/** deps.dev's answer. With no default version the latest is unknown: the highest may be a prerelease. */
export function readPackage(body: unknown, { source, name }: Technology): Release | null {
  const { versions } = packageSchema.parse(body);
  const latest = versions.find((version) => version.isDefault)?.versionKey.version ?? "";
  if (!VERSION.test(latest)) return null;
  const deprecated = versions.filter((version) => version.isDeprecated);
  return {
    latest,
    url: `https://deps.dev/${source}/${encodeURIComponent(name)}`,
    deprecations: new Map(deprecated.map((one) => [one.versionKey.version, one.deprecatedReason])),
  };
}

/** endoflife.date's answer, which lists the newest cycle first. */
export function readProduct(body: unknown): Release | null {
  const { name, releases } = productSchema.parse(body).result;
  const numbered = releases.filter((release) => VERSION.test(release.name));
  const latest = numbered[0]?.latest?.name ?? numbered[0]?.name ?? "";
  if (!VERSION.test(latest)) return null;
  return {
    latest,
    url: `https://endoflife.date/${name}`,
    cycles: numbered.map((one) => ({
      name: one.name,
      lts: one.isLts,
      ended: one.isEol,
      end: one.eolFrom ?? null,
    })),
  };
}

/** The latest release can be of something else (`bundle-v2.20.0`), or a backport (`v3.1.0-node20`). */
export function readActionRelease(release?: { tag: string; url: string } | null): Release | null {
  return release && /^v?\d{1,8}(?:\.\d{1,8}){0,2}$/.test(release.tag)
    ? { latest: release.tag, url: release.url }
    : null;
}

/** Null for a 404, whose body is text or HTML. Throws on any other failure. */
export async function getJson<T>(
  send: typeof fetch,
  start: URL,
  signal: AbortSignal,
  read: (body: unknown) => T,
): Promise<T | null> {
  let url = start;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await send(url, { signal, redirect: "manual", headers: { accept: "application/json" } });
    if (response.ok) return read(JSON.parse(await readText(response)));
    await response.body?.cancel();
    if (response.status === 404) return null;
    const location = response.headers.get("location");
    if (location === null) throw new Error(`${start.host} answered ${response.status}`);
    // An alias redirects to its product. No answer may send us to another host.
    url = new URL(location, url);
    if (url.origin !== start.origin) break;
  }
  throw new Error(`${start.host} redirected too far`);
}

async function readText(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error("the answer is too large");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString("utf8");
}
