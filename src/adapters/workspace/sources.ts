import { realpath, stat } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { Repository } from "../../repository/repository.js";
import { folderFiles } from "./files.js";
import { gitIn } from "./git.js";

/** The folders that `--source` names, each under its own name, and a warning for each that is none. */
export async function openSources(
  cwd: string,
  names: readonly string[],
): Promise<{ sources: { name: string; repository: Repository }[]; warnings: string[] }> {
  const opened = { sources: [] as { name: string; repository: Repository }[], warnings: [] as string[] };
  for (const name of names) {
    // An unset variable in a script must not send the current folder.
    const root = name && (await realpath(resolve(cwd, name)).catch(() => ""));
    if (root && (await stat(root)).isDirectory()) {
      opened.sources.push({
        name: basename(root),
        repository: new Repository(folderFiles(root, () => gitIn(root).list())),
      });
    } else {
      opened.warnings.push(
        `--source "${name}" is not a folder, so it was not read. Name a checkout of the code.`,
      );
    }
  }
  return opened;
}
