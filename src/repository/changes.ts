import type { ChangedFile, Entry } from "./ports.js";
import type { Repository } from "./repository.js";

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
