import { structuredPatch } from "diff";
import type { ChangedFile, Entry } from "./ports.js";
import type { Repository } from "./repository.js";

/** Past this many edits, a file counts as rewritten, since finding the least edit takes quadratic time. */
const MAX_EDITS = 2000;

/** The files that differ, with no patches. GitHub's own comparison stops at 300 files. */
export async function changesBetween(before: Repository, after: Repository): Promise<ChangedFile[]> {
  const byPath = async (repository: Repository): Promise<Map<string, Entry>> =>
    new Map((await repository.entries()).filter(({ kind }) => kind === "file").map((one) => [one.path, one]));
  const [old, now] = await Promise.all([byPath(before), byPath(after)]);
  const gone = [...old.values()].filter(({ path }) => !now.has(path));
  const goneBySha = new Map(gone.map(({ sha, path }) => [sha, path]));
  const changes = [...now.values()].flatMap(({ path, sha }): ChangedFile[] => {
    if (old.has(path)) return old.get(path)?.sha === sha ? [] : [{ path, status: "modified" }];
    const previousPath = goneBySha.get(sha);
    return [{ path, previousPath, status: goneBySha.delete(sha) ? "renamed" : "added" }];
  });
  const moved = new Set(changes.map(({ previousPath }) => previousPath));
  return [
    ...changes,
    ...gone.filter(({ path }) => !moved.has(path)).map(({ path }) => ({ path, status: "removed" })),
  ];
}

/** A file's lines before and after its change. */
export async function versionsOf(
  { path, previousPath, status }: ChangedFile,
  { base, head }: { base: Repository; head: Repository },
): Promise<{ before: string | null; after: string | null }> {
  const [before, after] = await Promise.all([
    status === "added" ? "" : base.text(previousPath ?? path),
    status === "removed" ? "" : head.text(path),
  ]);
  return { before, after };
}

/** The change's own patch, or else one made from its two versions. Empty for a file that is not text. */
export async function patchOf(
  change: ChangedFile,
  sides: { base: Repository; head: Repository },
): Promise<string> {
  if (change.patch !== undefined) return change.patch;
  const { before, after } = await versionsOf(change, sides);
  if (before === null || after === null || `${before}${after}`.includes("\0")) return "";
  const marked = (mark: string, text: string): string[] =>
    text ? text.split("\n").map((line) => mark + line) : [];
  const { hunks } = structuredPatch("", "", before, after, "", "", {
    context: 3,
    maxEditLength: MAX_EDITS,
  }) ?? {
    hunks: [{ oldStart: 1, newStart: 1, lines: [...marked("-", before), ...marked("+", after)] }],
  };
  return hunks
    .flatMap(({ oldStart, newStart, lines }) => [`@@ -${oldStart} +${newStart} @@`, ...lines])
    .join("\n");
}
