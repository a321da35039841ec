import { lstat, readdir, readFile, realpath, stat } from "node:fs/promises";
import { isAbsolute, join, relative, sep } from "node:path";
import pLimit from "p-limit";
import { MAX_PAGE_BYTES } from "../document/index-page.js";
import type { PageSource } from "../flows/ports.js";

const OPEN_AT_ONCE = 32;
/** A page in a home folder must not set off a walk of all that is in it. */
const MAX_LISTED = 100_000;
const NOT_ENTERED = [".git", "node_modules"];

export const slashed = (path: string): string => path.split(sep).join("/");

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The files of a folder. Nothing outside it is ever read, not even through a symbolic link. */
export function folderFiles(
  root: string,
  tracked: () => Promise<string[] | null> = () => Promise.resolve(null),
): PageSource {
  const limit = pLimit(OPEN_AT_ONCE);
  let listed: Promise<string[] | null> | undefined;

  async function read(path: string): Promise<Uint8Array | null> {
    const [folder, file] = await Promise.all([realpath(root), realpath(join(root, path))]);
    const found = await stat(file);
    return isInside(folder, file) && found.isFile() && found.size <= MAX_PAGE_BYTES ? readFile(file) : null;
  }

  return {
    list: () => (listed ??= tracked().then((paths) => paths ?? walk(root, "", MAX_LISTED))),
    read: (path) => limit(read, path).catch(() => null),
    async entry(path) {
      const found = await lstat(join(root, path)).catch(() => null);
      return (
        found && {
          kind: found.isSymbolicLink() ? "symlink" : found.isDirectory() ? "submodule" : "file",
          size: found.size,
        }
      );
    },
  };
}

/** The paths below a folder of the root, sorted. Null when there are more than `max`. */
export async function walk(root: string, start: string, max = Infinity): Promise<string[] | null> {
  const paths: string[] = [];
  const folders = [start];
  for (const folder of folders) {
    for (const entry of await readdir(join(root, folder), { withFileTypes: true }).catch(() => [])) {
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      (entry.isDirectory() && !NOT_ENTERED.includes(entry.name) ? folders : paths).push(path);
    }
    if (paths.length + folders.length > max) return null;
  }
  return paths.sort();
}
