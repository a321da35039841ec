// Looks up today's version of something that a page names: a package at deps.dev, a product at endoflife.date,
// an action at GitHub. `{ source: "npm", name: "vite" }` gives `{ latest: "7.1.0", url, deprecations }`.
// Versions are only evidence, so whatever goes wrong gives null and the review goes on.
import pLimit from "p-limit";
import * as z from "zod";
import { SetupError } from "../../config/parse.js";
import { cached } from "../../document/calls.js";
import type { Release, Technology, Versions } from "../../evidence/ports.js";

export interface VersionOptions {
  fetch: typeof fetch;
  env: NodeJS.ProcessEnv;
  /** Without it, the versions of actions are unknown. */
  latestRelease?: (owner: string, repo: string) => Promise<{ tag: string; url: string } | null>;
  maxLookups?: number;
  /** For one look-up, from the request to the end of the body. */
  deadlineMs?: number;
}

/** No part starts with a dot: `.` and `..` would change a path even when encoded. */
const NAME = /^@?\w[\w.~-]*(?:[/:]\w[\w.~-]*)*$/;
const AT_ONCE = 4;
const MAX_FAILURES = 3;

type Service = (lookUp: (signal: AbortSignal) => Promise<Release | null>) => Promise<Release | null>;

/** One for a run. Throws `SetupError` when a variable that should hold an origin doesn't. */
export function createVersions(options: VersionOptions): Versions {
  const { fetch, env, latestRelease, maxLookups = 60, deadlineMs = 4000 } = options;
  const depsDevOrigin = originOf(env, "DOCMEND_DEPSDEV_URL", "https://api.deps.dev");
  const eolOrigin = originOf(env, "DOCMEND_EOL_URL", "https://endoflife.date");
  const serviceAt = cached<Service, string>(() => createService(deadlineMs));
  const answers = new Map<string, Promise<Release | null>>();

  function ask({ source, name }: Technology): Promise<Release | null> {
    if (source === "action") {
      const [owner = "", repo] = name.split("/");
      return serviceAt("github")(async () => {
        const release = repo && (await latestRelease?.(owner, repo));
        return release && PLAIN_TAG.test(release.tag) ? { latest: release.tag, url: release.url } : null;
      });
    }
    const [service, url, read] =
      source === "eol"
        ? ["eol", `${eolOrigin}/api/v1/products`, readProduct]
        : ["deps.dev", `${depsDevOrigin}/v3/systems/${source}/packages`, readPackage];
    return serviceAt(service)(async (signal) => {
      const body = await getJson(fetch, new URL(`${url}/${encodeURIComponent(name)}`), signal);
      return body === undefined ? null : read(body, { source, name });
    });
  }

  return {
    async lookUp(technology) {
      const key = `${technology.source} ${technology.name}`;
      if (!answers.has(key) && answers.size < maxLookups && NAME.test(technology.name)) {
        answers.set(key, ask(technology));
      }
      return answers.get(key) ?? null;
    },
  };
}

function originOf(env: NodeJS.ProcessEnv, variable: string, standard: string): string {
  const given = env[variable]?.trim();
  if (!given) return standard;
  const url = URL.canParse(given) ? new URL(given) : null;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new SetupError(
    `${variable} must be an origin with no path, such as ${standard}. Correct it or unset it.`,
  );
}

/** Runs a few look-ups at a time. After three failures in a row it asks no more, so a closed network delays a run once. */
function createService(deadlineMs: number): Service {
  const limit = pLimit(AT_ONCE);
  let failures = 0;

  return (lookUp) =>
    limit(async () => {
      if (failures >= MAX_FAILURES) return null;
      const signal = AbortSignal.timeout(deadlineMs);
      // The look-up at GitHub takes no signal, so the deadline is raced as well.
      const overdue = new Promise<never>((_, reject) => signal.addEventListener("abort", reject));
      try {
        const release = await Promise.race([lookUp(signal), overdue]);
        failures = 0;
        return release;
      } catch {
        // Silence costs the whole deadline each time, so once is enough unless another answer arrives.
        failures += signal.aborted ? MAX_FAILURES : 1;
        return null;
      }
    });
}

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
function readPackage(body: unknown, { source, name }: Technology): Release | null {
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
function readProduct(body: unknown): Release | null {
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
const PLAIN_TAG = /^v?\d{1,8}(?:\.\d{1,8}){0,2}$/;

/** Undefined for a 404, whose body is text or HTML. Throws on any other failure. */
async function getJson(send: typeof fetch, start: URL, signal: AbortSignal): Promise<unknown> {
  let url = start;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await send(url, { signal, redirect: "manual", headers: { accept: "application/json" } });
    if (response.ok) return JSON.parse(await readText(response));
    await response.body?.cancel();
    if (response.status === 404) return undefined;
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
