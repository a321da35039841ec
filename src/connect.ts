// The wiring that the action and the command line share.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Host } from "./flows/ports.js";
import { createModel } from "./model/client.js";
import type { Files } from "./review/ports.js";
import { createVersions } from "./versions/client.js";
import { folderFiles } from "./workspace/files.js";

export interface Connection {
  apiKey: string | undefined;
  baseUrl: string | undefined;
  fetch: typeof fetch;
  latestRelease?: Parameters<typeof createVersions>[0]["latestRelease"];
}

/** `dist/` and `src/` both stand beside `prompts/`. */
export const packageFolder = (): string => dirname(dirname(fileURLToPath(import.meta.url)));

export const builtInPrompts = (): Files => folderFiles(join(packageFolder(), "prompts"));

export function connector(
  { apiKey, baseUrl, fetch, latestRelease }: Connection,
  env: NodeJS.ProcessEnv,
): Host["connect"] {
  return ({ config: { provider, concurrency, version_lookups: lookups } }) => {
    const model = createModel({ apiKey, baseUrl, provider, concurrency, fetch });
    return { model, versions: model && lookups ? createVersions({ fetch, env, latestRelease }) : null };
  };
}
