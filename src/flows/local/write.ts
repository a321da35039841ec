import { assemble } from "../../document/assemble.js";
import { encode } from "../../document/encoding.js";
import { count } from "../../document/groups.js";
import type { StoredPage } from "../../document/index-page.js";
import type { Patches } from "../../document/page.js";
import type { Disk, Terminal } from "./ports.js";

export interface Accepted {
  path: string;
  page: StoredPage;
  patches: Patches;
}

/** Writes the accepted patches into their files, each in its own encoding, and says so. */
export async function writeAccepted(
  disk: Disk,
  terminal: Terminal,
  accepted: readonly Accepted[],
): Promise<void> {
  const files = accepted.filter(({ patches }) => patches.size > 0);
  await disk.replace(
    files.map(({ path, page, patches }) => ({
      path,
      before: encode(page.source, page.encoding),
      after: encode(assemble(page, patches), page.encoding),
    })),
  );
  const fixes = files.reduce((sum, { patches }) => sum + patches.size, 0);
  terminal.say(
    fixes > 0
      ? `Wrote ${count(fixes, "fix", "fixes")} to ${count(files.length, "file")}.`
      : "No file was changed.",
  );
}
