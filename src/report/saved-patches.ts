import { SetupError } from "../config/parse.js";
import { digest } from "../document/digest.js";
import { reviewable } from "../document/ignore.js";
import type { StoredPage } from "../document/index-page.js";
import type { Guard } from "../fixes/guards/site.js";
import type { SavedFile } from "./json.js";

/** The patches of a saved report that `--only` names, or all. */
export function pickPatches(
  files: readonly SavedFile[],
  only: readonly string[] | undefined,
): { file: SavedFile; ids: string[] }[] {
  const offers = files.flatMap((file) =>
    Object.keys(file.patches).map((id) => ({ file, id, name: `${file.path}:${id}` })),
  );
  const picked = only?.flatMap((given) => {
    const pick = given.replace(/^\.[/\\]/, "").replace(/b\d+$/, (id) => id.toUpperCase());
    const matching = offers.filter(({ id, name }) => [id, name, name.replaceAll("/", "\\")].includes(pick));
    if (matching.length === 1) return matching;
    const names = (matching.length > 0 ? matching : offers).slice(0, 10).map(({ name }) => name);
    const cause = matching.length > 0 ? "is in several files" : "names no patch of the report";
    throw new SetupError(
      `--only ${given} ${cause}. ${names.length > 0 ? `Name one such as ${names.join(", ")}.` : "It has none."}`,
    );
  });
  const wanted = new Set((picked ?? offers).map(({ name }) => name));
  return files.map((file) => ({
    file,
    ids: Object.keys(file.patches).filter((id) => wanted.has(`${file.path}:${id}`)),
  }));
}

/** Every block must read as it did in the review, or as the report's own patch left it. */
export async function patchesToApply(
  { path, patches, diff }: SavedFile,
  page: StoredPage,
  ids: readonly string[],
  guard: Guard,
): Promise<Map<string, string>> {
  const stale = (cause: string): SetupError =>
    new SetupError(`${path} no longer matches the report: ${cause}. Nothing was changed. Review it again.`);
  if (diff.length !== page.blocks.length) {
    throw stale(`it has ${page.blocks.length} blocks, not ${diff.length}`);
  }
  const texts = new Map(page.blocks.map(({ id, text }) => [id, text]));
  const saved = new Map(diff.map((entry) => [entry.block_id, entry]));
  for (const [id, text] of texts) {
    const { original, hash } = saved.get(id) ?? {};
    const same =
      original === undefined
        ? !(id in patches) && (hash ?? digest(text)) === digest(text)
        : original === text;
    if (!same && patches[id] !== text) throw stale(`${id} was edited since`);
  }

  const allowed = reviewable(page);
  const due = new Map(ids.filter((id) => patches[id] !== texts.get(id)).map((id) => [id, patches[id] ?? ""]));
  const ignored = [...due.keys()]
    .filter((id) => texts.has(id) && !allowed.has(id))
    .map((blockId) => ({ blockId, why: "changes an ignored block" }));
  const { refused, withheld } = await guard(page, due);
  const [refusal] = [...ignored, ...refused, ...withheld];
  if (refusal) {
    throw new SetupError(
      `${path}: the patch for ${refusal.blockId} ${refusal.why}. Nothing was changed. Leave it out with --only.`,
    );
  }
  return due;
}
