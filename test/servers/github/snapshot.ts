// Saves a repository with its conversations as JSON, so that a test can go on from what a release left there.
// It holds text files, and no forks or discussions.
import type { Files } from "./git.js";
import type { State } from "./state.js";

export type Snapshot = ReturnType<typeof takeSnapshot>;

export function takeSnapshot(state: State) {
  const { git, issues, comments, reviews, reviewComments, statuses } = state;
  const shasIn = (commit?: string) =>
    new Map(
      [...(commit ? git.walk(git.commit(commit).tree) : [])]
        .filter(([, { sha }]) => git.blobs.has(sha))
        .map(([path, { sha }]) => [path, sha]),
    );
  // Oldest first, each with the files that differ from its first parent's.
  const commits = [...git.commits.values()].map(({ sha, parents, message, author, login }) => {
    const [before, after] = [shasIn(parents[0]), shasIn(sha)];
    const files: Files = {};
    for (const path of new Set([...before.keys(), ...after.keys()])) {
      if (before.get(path) !== after.get(path)) files[path] = git.bytesAt(sha, path)?.toString() ?? null;
    }
    return { sha, parents, message, author, login, files };
  });
  return {
    now: state.now().toISOString(),
    lastId: state.lastId,
    commits,
    refs: Object.fromEntries(state.repo.refs),
    posts: { issues, comments, reviews, reviewComments, statuses },
  };
}

export function restoreSnapshot(state: State, { now, lastId, commits, refs, posts }: Snapshot) {
  const { git } = state;
  for (const { sha, files, ...commit } of commits) {
    const tree = git.putFiles(commit.parents[0] && git.commit(commit.parents[0]).tree, files);
    if (git.putCommit({ ...commit, tree }) !== sha) {
      throw new Error(`The snapshot's commit ${sha} was altered.`);
    }
  }
  state.repo.refs = new Map(Object.entries(refs));
  Object.assign(state, structuredClone(posts));
  state.lastId = Math.max(state.lastId, lastId);
  state.clockOffset = Date.parse(now) - Date.now();
}
