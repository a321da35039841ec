import { SetupError } from "../../config/parse.js";
import type { Release, Technology, Versions } from "../../evidence/ports.js";
import { readActionRelease, readPackage, readProduct } from "./answers.js";
import { getJson } from "./get-json.js";
import { createService } from "./service.js";

interface Options {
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

/** One for a run. Throws `SetupError` when a variable that should hold an origin doesn't. */
export function createVersions(options: Options): Versions {
  const { fetch, env, latestRelease, maxLookups = 60, deadlineMs = 4000 } = options;
  const depsDevOrigin = originOf(env, "DOCMEND_DEPSDEV_URL", "https://api.deps.dev");
  const eolOrigin = originOf(env, "DOCMEND_EOL_URL", "https://endoflife.date");
  const depsDev = createService(deadlineMs);
  const eol = createService(deadlineMs);
  const github = createService(deadlineMs);
  const answers = new Map<string, Promise<Release | null>>();

  function ask({ source, name }: Technology): Promise<Release | null> {
    const encoded = encodeURIComponent(name);
    if (source === "action") {
      const [owner = "", repo] = name.split("/");
      return github(async () =>
        repo && latestRelease ? readActionRelease(await latestRelease(owner, repo)) : null,
      );
    }
    if (source === "eol") {
      return eol(async (signal) => {
        const body = await getJson(fetch, new URL(`/api/v1/products/${encoded}`, eolOrigin), signal);
        return body === null ? null : readProduct(body);
      });
    }
    return depsDev(async (signal) => {
      const body = await getJson(
        fetch,
        new URL(`/v3/systems/${source}/packages/${encoded}`, depsDevOrigin),
        signal,
      );
      return body === null ? null : readPackage(body, { source, name });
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
