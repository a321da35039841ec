// The command line's view of the disk. `docmend review docs/*.md`, typed in a folder of a git repository, opens
// that repository as a `Project`: its files (files.ts), its history (git.ts), and the paths that were asked for.
// Only disk.ts writes.
import { existsSync } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import picomatch from "picomatch";
import { SetupError } from "../../config/parse.js";
import type { Project } from "../../flows/local/ports.js";
import { Repository } from "../../repository/repository.js";
import { createInside } from "./disk.js";
import { folderFiles, isInside, slashed, walk } from "./files.js";
import { gitIn } from "./git.js";

interface Target {
  path: string;
  /** For a folder or a glob: whether a path below it, as seen from it, was asked for. */
  takes?: (path: string) => boolean;
}

/**
 * Finds what holds the named paths: their git repository, or else the current folder, or else their own.
 * With `isStaged`, its files are those that git will commit, whatever is on the disk.
 */
export async function openProject(cwd: string, names: readonly string[], isStaged = false): Promise<Project> {
  const targets = await Promise.all((names.length > 0 ? names : ["."]).map((name) => locate(cwd, name)));
  const holdsAll = (folder: string): boolean => targets.every(({ path }) => isInside(folder, path));
  const first = targets[0]?.takes ? targets[0].path : dirname(targets[0]?.path ?? cwd);
  const above = ancestors(first).filter(holdsAll);
  const repository = above.find((folder) => existsSync(join(folder, ".git")));
  const root = repository ?? (holdsAll(cwd) ? cwd : (above[0] ?? first));

  const git = gitIn(root);
  const files = folderFiles(root, repository === undefined ? undefined : () => git.list());
  const onDisk = new Repository(files);
  const staged = isStaged ? await git.staged() : null;
  const named = targets.map((target) => ({ ...target, path: slashed(relative(root, target.path)) }));
  const namedFiles = new Set(named.filter(({ takes }) => !takes).map(({ path }) => path));
  const folders = named.filter(({ takes }) => takes);

  /** A folder that git ignores altogether was still asked for. */
  async function contentsOf(folder: Target): Promise<string[]> {
    const listed = (await files.list()).filter((path) => below(folder, path));
    const paths = listed.length > 0 ? listed : await walk(root, folder.path);
    return paths.filter((path) => holds(folder, path));
  }

  return {
    repository: staged ? new Repository(staged.files) : onDisk,
    staged: staged && { ...staged, onDisk },
    targets: async () => ({
      files: [...namedFiles],
      inFolders: staged ? [] : (await Promise.all(folders.map(contentsOf))).flat(),
    }),
    covers: (path) => namedFiles.has(path) || folders.some((folder) => holds(folder, path)),
    changesSince: (ref) => git.changesSince(ref, files),
    commitDates: (path) => git.commitDates(path),
    remoteAddress: () => git.remoteAddress(),
    create: (path, text) => createInside(root, path, text),
    shown(path) {
      const file = join(root, path);
      return slashed(isInside(cwd, file) || !names.some(isAbsolute) ? relative(cwd, file) : file);
    },
    fromRoot: (path) => slashed(relative(root, resolve(cwd, path))),
  };
}

const below = (folder: Target, path: string): boolean =>
  folder.path === "" || path.startsWith(`${folder.path}/`);

const holds = (folder: Target, path: string): boolean =>
  below(folder, path) && folder.takes?.(path.slice(folder.path === "" ? 0 : folder.path.length + 1)) === true;

/** A link to a folder is followed. A link to a file stays one, and is skipped like any other. */
async function locate(cwd: string, name: string): Promise<Target> {
  const wayOut = "Name a Markdown file, or a folder that holds some.";
  // An unset variable in a script must not buy a review of everything.
  if (name === "") throw new SetupError(`A path is empty. ${wayOut}`);
  const path = resolve(cwd, name);
  const found = await stat(path).catch(() => null);
  if (found?.isDirectory()) return { path: await realpath(path), takes: () => true };
  if (found) return { path: join(await realpath(dirname(path)), basename(path)) };

  // Windows shells and quoted arguments leave globs to us.
  const { base, glob, negated } = picomatch.scan(slashed(name));
  if (!glob || negated) throw new SetupError(`${name} does not exist. ${wayOut}`);
  const folder = await realpath(resolve(cwd, base)).catch(() => null);
  const matches = picomatch(glob, { dot: true });
  const takes = (inner: string): boolean => matches(inner);
  if (folder && (await walk(folder, "")).some(takes)) return { path: folder, takes };
  throw new SetupError(`${name} matches no file. ${wayOut}`);
}

function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

/** The folders that `--source` names, each under its own name, and a warning for each that is none. */
export async function openSources(
  cwd: string,
  names: readonly string[],
): Promise<{ sources: { name: string; repository: Repository }[]; warnings: string[] }> {
  const [sources, warnings]: [{ name: string; repository: Repository }[], string[]] = [[], []];
  for (const name of names) {
    // An unset variable in a script must not send the current folder.
    const root = name && (await realpath(resolve(cwd, name)).catch(() => ""));
    if (root && (await stat(root)).isDirectory()) {
      const files = folderFiles(root, () => gitIn(root, true).list());
      sources.push({ name: basename(root), repository: new Repository(files) });
    } else {
      warnings.push(`--source "${name}" is not a folder, so it was not read. Name a checkout of the code.`);
    }
  }
  return { sources, warnings };
}
