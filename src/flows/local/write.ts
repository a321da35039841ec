import { encode } from "../../document/encoding.js";
import { count } from "../../document/groups.js";
import { assemble } from "../../fixes/assemble.js";
import type { Fix } from "../../fixes/fix.js";
import type { Disk, Project, Terminal } from "./ports.js";

/** Writes the fixes into their files, each in its own encoding, and says so. */
export async function writeFixes(
  { disk, terminal, project }: { disk: Disk; terminal: Terminal; project: Project },
  fixes: readonly Fix[],
): Promise<void> {
  const files = assemble(fixes).map(({ before, after }) => ({
    path: project.shown(before.path),
    before: encode(before.source, before.encoding),
    after: encode(after.source, after.encoding),
  }));
  await disk.replace(files);
  const wrote = `Wrote ${count(fixes.length, "fix", "fixes")} to ${count(files.length, "file")}.`;
  terminal.say(fixes.length > 0 ? wrote : "No file was changed.");
}
