// Every write of the command line. None leaves a file half written.
import { randomUUID } from "node:crypto";
import * as fs from "node:fs/promises";
import { dirname, join, relative, resolve, sep } from "node:path";
import { SetupError } from "../../config/parse.js";
import type { Disk } from "../../flows/local/ports.js";
import { isInside } from "./files.js";

const CAUSES: Record<string, string | undefined> = {
  ENOENT: "it does not exist",
  EISDIR: "it is a folder; name a file",
  EACCES: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

const failing =
  (path: string, verb: string) =>
  (error: unknown): never => {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new SetupError(`${path} can't be ${verb}: ${CAUSES[code] ?? message}.`);
  };

/** Never overwrites, and follows no symbolic link, which could lead out of the root. */
export async function createInside(root: string, path: string, text: string): Promise<void> {
  let folder = root;
  for (const name of path.split("/").slice(0, -1)) {
    folder = join(folder, name);
    const found = await fs.lstat(folder).catch(() => null);
    if (!found) await fs.mkdir(folder).catch(failing(path, "written"));
    else if (!found.isDirectory()) {
      throw new SetupError(
        `${path} can't be written: ${name} is a file or a symbolic link. Make it a folder.`,
      );
    }
  }
  await fs.writeFile(join(root, path), text, { flag: "wx" }).catch(failing(path, "written"));
}

export function diskAt(cwd: string): Disk {
  const read = (path: string): Promise<Buffer> =>
    fs.readFile(resolve(cwd, path)).catch(failing(path, "read"));

  async function stage(file: string, draft: string, bytes: Uint8Array): Promise<void> {
    await fs.access(file, fs.constants.W_OK);
    const { mode, uid, gid } = await fs.stat(file);
    await fs.writeFile(draft, bytes, { flag: "wx", flush: true, mode: 0o600 });
    // Only root may, and only root needs to: in a container it would take the file from its owner.
    await fs.chown(draft, uid, gid).catch(() => undefined);
    await fs.chmod(draft, mode);
  }

  return {
    read,

    async readInside(path) {
      const file = resolve(cwd, path);
      if (!isInside(cwd, file) || relative(cwd, file).split(sep).includes(".git")) {
        throw new SetupError(
          `${path} is outside the files of this folder, so apply won't write it. Review and apply in a folder that holds it.`,
        );
      }
      const real = await fs.realpath(file).catch(failing(path, "read"));
      if (real !== join(await fs.realpath(cwd), relative(cwd, file))) {
        throw new SetupError(`${path} is reached through a symbolic link, so apply won't write it.`);
      }
      return read(path);
    },

    async replace(files) {
      const moves = files.map((replacement) => {
        const file = resolve(cwd, replacement.path);
        return { ...replacement, file, draft: join(dirname(file), `.docmend-${randomUUID()}`) };
      });
      try {
        for (const { path, file, draft, after } of moves) {
          await stage(file, draft, after).catch(failing(path, "written"));
        }
        for (const { path, before } of moves) {
          if (!(await read(path)).equals(before)) {
            throw new SetupError(
              `${path} changed during the review, so no file was written. Review it again.`,
            );
          }
        }
        for (const { path, file, draft } of moves) {
          await fs.rename(draft, file).catch(failing(path, "written"));
        }
      } finally {
        await Promise.all(moves.map(({ draft }) => fs.rm(draft, { force: true })));
      }
    },
  };
}
