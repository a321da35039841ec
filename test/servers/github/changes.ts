import { MODE, type Edits, type Entry, type Git } from "./git.js";
import { isBinary, linesOf, mergeLines, patchOf } from "./lines.js";

type Change = { path: string; before?: Entry; after?: Entry; previous?: string };
export type ChangedFile = ReturnType<typeof describe>;

const MAX_RENAME_PAIRS = 10_000;

function* treeChanges(git: Git, from?: string, to?: string, prefix = ""): Generator<Change> {
  if (from === to) return;
  const [left, right] = [git.trees.get(from ?? ""), git.trees.get(to ?? "")];
  const folder = (entry?: Entry) => (entry?.mode === MODE.tree ? entry.sha : undefined);
  const leaf = (entry?: Entry) => (entry?.mode === MODE.tree ? undefined : entry);
  for (const name of new Set([...(left?.keys() ?? []), ...(right?.keys() ?? [])])) {
    const [a, b] = [left?.get(name), right?.get(name)];
    yield* treeChanges(git, folder(a), folder(b), `${prefix}${name}/`);
    const [before, after] = [leaf(a), leaf(b)];
    if (before?.sha !== after?.sha || before?.mode !== after?.mode) {
      yield { path: prefix + name, before, after };
    }
  }
}

const changesBetween = (git: Git, from: string | undefined, to: string) => [
  ...treeChanges(git, from && git.commit(from).tree, git.commit(to).tree),
];

function contentOf(git: Git, entry?: Entry) {
  if (!entry) return Buffer.alloc(0);
  return git.blobs.get(entry.sha) ?? Buffer.from(`Subproject commit ${entry.sha}\n`);
}

function similarity(a: Buffer, b: Buffer) {
  const unmatched = new Map<string, number>();
  for (const line of linesOf(a)) unmatched.set(line, (unmatched.get(line) ?? 0) + 1);
  let shared = 0;
  for (const line of linesOf(b)) {
    const left = unmatched.get(line) ?? 0;
    if (left > 0) shared += line.length;
    unmatched.set(line, left - 1);
  }
  return shared / Math.max(a.length, b.length, 1);
}

function withRenames(git: Git, changes: Change[]) {
  const removed = new Set(changes.filter((change) => !change.after));
  const added = () => changes.filter((change) => !change.before);
  const pair = (matches: (before: Entry, after: Entry) => boolean) => {
    for (const change of added()) {
      const source = [...removed].find(({ before }) => matches(before!, change.after!));
      if (!source) continue;
      removed.delete(source);
      Object.assign(change, { before: source.before, previous: source.path });
    }
  };
  pair((before, after) => before.sha === after.sha);
  if (added().length * removed.size <= MAX_RENAME_PAIRS) {
    pair((before, after) => similarity(contentOf(git, before), contentOf(git, after)) >= 0.5);
  }
  return changes.filter((change) => change.after || removed.has(change));
}

function describe(git: Git, { path, before, after, previous }: Change) {
  const [old, now] = [contentOf(git, before), contentOf(git, after)];
  const diff = isBinary(old) || isBinary(now) ? { patch: "", additions: 0, deletions: 0 } : patchOf(old, now);
  return {
    sha: (after ?? before)!.sha,
    filename: path,
    status: previous ? "renamed" : !before ? "added" : !after ? "removed" : "modified",
    additions: diff.additions,
    deletions: diff.deletions,
    changes: diff.additions + diff.deletions,
    patch: diff.patch || undefined,
    previous_filename: previous,
  };
}

export function changedFiles(git: Git, from: string | undefined, to: string) {
  return withRenames(git, changesBetween(git, from, to))
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map((change) => describe(git, change));
}

/** The tree of the commit `ours`, with what changed from `base` to `theirs`. */
export function mergedTree(git: Git, base: string, ours: string, theirs: string) {
  const edits: Edits = changesBetween(git, base, theirs).map(({ path, before, after }) => {
    const current = git.entryAt(ours, path);
    if (current?.sha === before?.sha || current?.sha === after?.sha) return [path, after ?? null];
    const merged =
      before &&
      current &&
      after &&
      mergeLines(contentOf(git, before), contentOf(git, current), contentOf(git, after));
    if (!merged) throw new Error(`Merge conflict in ${path}`);
    return [path, { mode: after.mode, sha: git.putBlob(merged) }];
  });
  return git.editTree(git.commit(ours).tree, edits);
}
