// Looks up today's version of something that a page names: a package at deps.dev, a product at endoflife.date,
// an action at GitHub. `{ source: "npm", name: "vite" }` gives `{ latest: "7.1.0", url, deprecations }`.
// Versions are only evidence, so whatever goes wrong gives null and the review goes on.
import pLimit from "p-limit";
import { SetupError } from "../../config/parse.js";
import type { Release, Technology, Versions } from "../../evidence/ports.js";
import { getJson, readActionRelease, readPackage, readProduct } from "./answers.js";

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

type LookUp = (signal: AbortSignal) => Promise<Release | null>;

/** One for a run. Throws `SetupError` when a variable that should hold an origin doesn't. */
export function createVersions(options: VersionOptions): Versions {
  const { fetch, env, latestRelease, maxLookups = 60, deadlineMs = 4000 } = options;
  const depsDevOrigin = originOf(env, "DOCMEND_DEPSDEV_URL", "https://api.deps.dev");
  const eolOrigin = originOf(env, "DOCMEND_EOL_URL", "https://endoflife.date");
  const depsDev = createService(deadlineMs);
  const eol = createService(deadlineMs);
  const github = createService(deadlineMs);
  const answers = new Map<string, Promise<Release | null>>();

  function ask({ source, name }: Technology): Promise<Release | null> {
    if (source === "action") {
      const [owner = "", repo] = name.split("/");
      return github(async () => readActionRelease(repo ? await latestRelease?.(owner, repo) : null));
    }
    const encoded = encodeURIComponent(name);
    if (source === "eol") {
      const url = new URL(`/api/v1/products/${encoded}`, eolOrigin);
      return eol((signal) => getJson(fetch, url, signal, readProduct));
    }
    const url = new URL(`/v3/systems/${source}/packages/${encoded}`, depsDevOrigin);
    return depsDev((signal) => getJson(fetch, url, signal, (body) => readPackage(body, { source, name })));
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
function createService(deadlineMs: number): (lookUp: LookUp) => Promise<Release | null> {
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
