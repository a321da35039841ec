import { lstat, readdir, readFile, realpath, stat } from "node:fs/promises";
import { isAbsolute, join, relative, sep } from "node:path";
import pLimit from "p-limit";
import { SetupError } from "../../config/parse.js";
import { cached } from "../../document/groups.js";
import { MAX_PAGE_BYTES } from "../../document/index-page.js";
import { isSecretFile } from "../../repository/file-kinds.js";
import type { Files } from "../../repository/ports.js";

const OPEN_AT_ONCE = 32;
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
  const limit = pLimit(OPEN_AT_ONCE);
  const list = cached(async () => (await tracked()) ?? walk(root, ""));
  const realRoot = cached(() => realpath(root));

  async function read(path: string): Promise<Uint8Array | null> {
    const [folder, file] = await Promise.all([realRoot(), realpath(join(root, path))]);
    const found = await stat(file);
    if (!isInside(folder, file) || !found.isFile() || found.size > MAX_PAGE_BYTES) return null;
    const target = slashed(relative(folder, file));
    const isLink = file !== join(folder, path);
    return isLink && (isSecretFile(target) || !(await list()).includes(target)) ? null : readFile(file);
  }

  return {
    list,
    read: (path) => limit(read, path).catch(() => null),
    async entry(path) {
      const found = await lstat(join(root, path)).catch(() => null);
      return (
        found && {
          path,
          sha: "",
          kind: found.isSymbolicLink() ? "symlink" : found.isDirectory() ? "submodule" : "file",
          size: found.size,
        }
      );
    },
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
