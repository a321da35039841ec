// The wiring that the action and the command line share.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { createModel, type ModelOptions } from "./adapters/model/client.js";
import { createVersions, type VersionOptions } from "./adapters/versions/client.js";
import { folderFiles } from "./adapters/workspace/files.js";
import type { Action } from "./flows/ports.js";
import type { Files } from "./repository/ports.js";

type Access = Pick<ModelOptions, "apiKey" | "baseUrl"> & Pick<VersionOptions, "fetch" | "latestRelease">;

/** `dist/` and `src/` both stand beside `prompts/`. */
export const packageFolder = (): string => dirname(dirname(fileURLToPath(import.meta.url)));

export const builtInPrompts = (): Files => folderFiles(join(packageFolder(), "prompts"));

/** Versions are evidence for a model, so without one none is looked up. */
export function connector(access: Access, env: NodeJS.ProcessEnv): Action["connect"] {
  return ({ config }) => {
    const model = createModel({ ...config, ...access });
    return { model, versions: model && config.version_lookups ? createVersions({ ...access, env }) : null };
  };
}
