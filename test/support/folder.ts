import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

let root: string | undefined;

function makeRoot() {
  const path = realpathSync(mkdtempSync(join(tmpdir(), "docmend-test-")));
  const remove = () => rmSync(path, { recursive: true, force: true });
  process.once("exit", remove);
  // A test runner ends its workers with a signal, which skips "exit".
  for (const signal of ["SIGTERM", "SIGINT"] as const) {
    process.once(signal, () => {
      remove();
      process.kill(process.pid, signal);
    });
  }
  return path;
}

/** Makes a temporary folder that holds the files, and returns its path. It goes when the process ends. */
export function folder(files: Record<string, string | Uint8Array | { symlink: string }> = {}) {
  root ??= makeRoot();
  const path = mkdtempSync(join(root, "folder-"));
  for (const [name, content] of Object.entries(files)) {
    const file = join(path, name);
    mkdirSync(dirname(file), { recursive: true });
    if (typeof content === "object" && "symlink" in content) symlinkSync(content.symlink, file);
    else writeFileSync(file, content);
  }
  return path;
}
