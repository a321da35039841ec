import { existsSync } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { basename, dirname, join, relative, resolve } from "node:path";
import { SetupError } from "../config/parse.js";
import type { Project } from "../flows/local/ports.js";
import { folderFiles, isInside, slashed, walk } from "./files.js";
import { gitIn } from "./git.js";

/** Finds what holds the named paths: their git repository, or else the current folder, or else their own. */
export async function openProject(cwd: string, names: readonly string[]): Promise<Project> {
  const targets = await Promise.all((names.length > 0 ? names : ["."]).map((name) => locate(cwd, name)));
  const holdsAll = (folder: string): boolean => targets.every(({ path }) => isInside(folder, path));
  const first = targets[0]?.isFolder ? targets[0].path : dirname(targets[0]?.path ?? cwd);
  const above = ancestors(first).filter(holdsAll);
  const repository = above.find((folder) => existsSync(join(folder, ".git")));
  const root = repository ?? (holdsAll(cwd) ? cwd : (above[0] ?? first));

  const git = gitIn(root);
  const files = folderFiles(root, repository === undefined ? undefined : () => git.list());
  const named = targets.map(({ path, isFolder }) => ({ path: slashed(relative(root, path)), isFolder }));
  const within = (folder: string, path: string): boolean => folder === "" || path.startsWith(`${folder}/`);
  const namedFiles = new Set(named.filter(({ isFolder }) => !isFolder).map(({ path }) => path));
  const folders = named.filter(({ isFolder }) => isFolder).map(({ path }) => path);

  /** A folder that git ignores altogether was still asked for. */
  async function contentsOf(folder: string): Promise<string[]> {
    const listed = (await files.list())?.filter((path) => within(folder, path)) ?? [];
    return listed.length > 0 ? listed : ((await walk(root, folder)) ?? []);
  }

  return {
    files,
    targets: async () => ({
      files: [...namedFiles],
      inFolders: (await Promise.all(folders.map(contentsOf))).flat(),
    }),
    covers: (path) => namedFiles.has(path) || folders.some((folder) => within(folder, path)),
    changesSince: (ref, wantsPatch) => git.changesSince(ref, wantsPatch),
    commitDates: (path) => git.commitDates(path),
    shown: (path) => slashed(relative(cwd, join(root, path))),
  };
}

/** A link to a folder is followed. A link to a file stays one, and is skipped like any other. */
async function locate(cwd: string, name: string): Promise<{ path: string; isFolder: boolean }> {
  const path = resolve(cwd, name);
  const found = await stat(path).catch(() => null);
  if (!found)
    throw new SetupError(`${name} does not exist. Name a Markdown file, or a folder that holds some.`);
  if (found.isDirectory()) return { path: await realpath(path), isFolder: true };
  return { path: join(await realpath(dirname(path)), basename(path)), isFolder: false };
}

function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}
