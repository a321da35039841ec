// The wiring that the action and the command line share.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { createModel } from "./adapters/model/client.js";
import { createVersions } from "./adapters/versions/client.js";
import { folderFiles } from "./adapters/workspace/files.js";
import type { Action } from "./flows/ports.js";
import type { Files } from "./repository/ports.js";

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
): Action["connect"] {
  return ({ config }) => {
    const { provider, concurrency, max_output_tokens: maxOutputTokens, version_lookups: lookups } = config;
    const model = createModel({ apiKey, baseUrl, provider, concurrency, maxOutputTokens, fetch });
    return { model, versions: model && lookups ? createVersions({ fetch, env, latestRelease }) : null };
  };
}
