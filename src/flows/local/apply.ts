import { posix } from "node:path";
import { MARKDOWN } from "../../config/pages.js";
import { readable, SetupError } from "../../config/parse.js";
import { decodePlain } from "../../document/encoding.js";
import { openPage } from "../../document/index-page.js";
import { readReport } from "../../report/json.js";
import { patchesToApply, pickPatches } from "../../report/saved-patches.js";
import type { Guard } from "../../fixes/guards/site.js";
import type { Disk, Terminal } from "./ports.js";
import { writeAccepted, type Accepted } from "./write.js";

interface ApplyRun {
  disk: Disk;
  terminal: Terminal;
  /** Whether `include` lists a path. */
  included: (path: string) => boolean;
  guard: Guard;
}

/** `docmend apply`. Throws `SetupError`, with no file changed, unless every chosen patch can go in. */
export async function applyReport(
  { disk, terminal, included, guard }: ApplyRun,
  name: string,
  only: readonly string[] | undefined,
): Promise<void> {
  const bytes = await disk.read(name);
  const files = readReport(
    name,
    readable(name, () => decodePlain(bytes)),
  );
  const chosen = pickPatches(files, only).filter(({ ids }) => ids.length > 0);

  const accepted: Accepted[] = [];
  const seen = new Set<string>();
  for (const { file, ids } of chosen) {
    const path = posix.normalize(file.path);
    if (seen.has(path)) throw new SetupError(`${name} lists ${path} twice. Nothing was changed.`);
    seen.add(path);
    const stored = await disk.readInside(path);
    // A report may come from someone else's run, and must not reach a script or a workflow.
    if (!MARKDOWN.test(path) && !included(path)) {
      throw new SetupError(`${path} is not Markdown, and \`include\` doesn't list it. Nothing was changed.`);
    }
    const page = readable(path, () => openPage(path, stored));
    accepted.push({ path, page, patches: await patchesToApply(file, page, ids, guard) });
  }
  if (chosen.length > 0 && accepted.every(({ patches }) => patches.size === 0)) {
    throw new SetupError(
      "The report no longer matches the files: these patches are already in them. Nothing was changed.",
    );
  }
  await writeAccepted(disk, terminal, accepted);
}
