// Lists and reads the files of a folder on disk.
import { lstatSync, readFileSync, realpathSync, statSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { isAbsolute, join, relative, sep } from "node:path";
import { SetupError } from "../../config/parse.js";
import { cached, ifReadable } from "../../document/calls.js";
import { MAX_PAGE_BYTES } from "../../document/index-page.js";
import { isSecretFile } from "../../repository/file-kinds.js";
import type { Entry, Files } from "../../repository/ports.js";

/** Outside git, a page in a home folder must not set off a walk of all that is in it. */
const MAX_WALKED = 1_000_000;
const NOT_ENTERED = [".git", "node_modules"];

export const slashed = (path: string): string => path.split(sep).join("/");

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The files of a folder. No symbolic link is followed out of it, to a secret, or to what git ignores. */
export function folderFiles(
  root: string,
  tracked: () => Promise<string[] | null> = () => Promise.resolve(null),
): Files {
  const list = cached(async () => (await tracked()) ?? walk(root, ""));
  const realRoot = cached(() => realpathSync.native(root));

  // A page is small, and reading it at once costs a fraction of handing each step to another thread.
  async function read(path: string): Promise<Uint8Array | null> {
    const [folder, file] = [realRoot(), realpathSync.native(join(root, path))];
    const found = statSync(file);
    if (!isInside(folder, file) || !found.isFile() || found.size > MAX_PAGE_BYTES) return null;
    const target = slashed(relative(folder, file));
    const isLink = file !== join(folder, path);
    return isLink && (isSecretFile(target) || !(await list()).includes(target)) ? null : readFileSync(file);
  }

  function entry(path: string): Entry {
    const found = lstatSync(join(root, path));
    const kind = found.isSymbolicLink() ? "symlink" : found.isDirectory() ? "submodule" : "file";
    return { path, sha: "", kind, size: found.size };
  }

  return {
    list,
    read: (path) => read(path).catch(() => null),
    entry: (path) => Promise.resolve(ifReadable(() => entry(path)) ?? null),
  };
}

/** The paths below a folder of the root, sorted. */
export async function walk(root: string, start: string): Promise<string[]> {
  const paths: string[] = [];
  const folders = [start];
  for (const folder of folders) {
    for (const entry of await readdir(join(root, folder), { withFileTypes: true }).catch(() => [])) {
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      (entry.isDirectory() && !NOT_ENTERED.includes(entry.name) ? folders : paths).push(path);
    }
    if (paths.length > MAX_WALKED) {
      throw new SetupError(
        `${root} holds over a million files. Run docmend in a git repository or a smaller folder.`,
      );
    }
  }
  return paths.sort();
}
