import { mergedTree } from "./changes.js";
import type { Files } from "./git.js";
import { addPull, setOpen } from "./posts.js";
import type { Pull } from "./records.js";
import { MAINTAINER, type State } from "./state.js";
import { commitSuggestions, type Choice } from "./suggestions.js";

export type PullRef = number | { number: number };
type CommitOptions = { message?: string; author?: string; date?: Date | string };
type PullOptions = {
  files: Files;
  branch?: string;
  base?: string;
  fork?: boolean;
  author?: string;
  draft?: boolean;
  title?: string;
  body?: string;
};

export const numberOf = (ref: PullRef) => (typeof ref === "number" ? ref : ref.number);

export function pullFor(state: State, ref: PullRef) {
  const pull = state.pulls().find(({ number }) => number === numberOf(ref));
  if (!pull) throw new Error(`There is no pull request ${numberOf(ref)}`);
  return pull;
}

/** What people do with git and with a pull request's buttons. */
export function branchControls(state: State) {
  const { git } = state;

  function shaOf(ref: string | PullRef = state.defaultBranch) {
    const sha = typeof ref === "string" ? state.resolve(ref) : pullFor(state, ref).head.sha;
    if (!sha) throw new Error(`There is no branch or commit ${String(ref)}`);
    return sha;
  }

  function commitOn(parent: string | undefined, files: Files, options: CommitOptions) {
    const { message = "Update files", author = MAINTAINER, date } = options;
    const tree = git.putFiles(parent && git.commit(parent).tree, files);
    return state.commit(author, tree, parent ? [parent] : [], message, date);
  }

  function moveHead({ head }: Pull, sha: string) {
    state.setRef(state.repos.get(head.repo)!, `refs/heads/${head.ref}`, sha);
    return sha;
  }

  const bytes = (path: string, ref?: string | PullRef) => git.bytesAt(shaOf(ref), path);
  const personOf = ({ author }: Pull) => (author.endsWith("[bot]") ? MAINTAINER : author);

  return {
    sha: shaOf,
    bytes,
    read: (path: string, ref?: string | PullRef) => bytes(path, ref)?.toString(),
    paths: (ref?: string | PullRef) =>
      [...git.walk(git.commit(shaOf(ref)).tree)]
        .filter(([, { sha }]) => !git.trees.has(sha))
        .map(([path]) => path),
    /** Newest first. */
    log: (ref?: string | PullRef) => git.log(shaOf(ref)),
    branches: () =>
      [...state.repo.refs.keys()].filter((ref) => ref.startsWith("refs/heads/")).map((ref) => ref.slice(11)),
    deleteBranch: (branch: string) => state.setRef(state.repo, `refs/heads/${branch}`, null),

    /** A branch that doesn't exist starts from the default branch. */
    commit(
      files: Files,
      { branch = state.defaultBranch, ...options }: CommitOptions & { branch?: string } = {},
    ) {
      const sha = commitOn(state.resolve(branch) ?? state.resolve("HEAD"), files, options);
      state.setRef(state.repo, `refs/heads/${branch}`, sha);
      return sha;
    },

    /** Commits to the default branch of another repository, which is made if there is none. */
    commitElsewhere(name: string, files: Files, options: { private?: boolean; message?: string } = {}) {
      const repo = state.addRepo(name);
      repo.unrelated ??= { private: options.private ?? false };
      const sha = commitOn(state.resolve("HEAD", repo), files, { message: options.message });
      state.setRef(repo, `refs/heads/${state.defaultBranch}`, sha);
      return sha;
    },

    openPull(options: PullOptions) {
      const { files, fork, title = "Update the docs", body, draft } = options;
      const { author = fork ? "contributor" : MAINTAINER, base = state.defaultBranch } = options;
      const { branch = `change-${state.nextNumber()}` } = options;
      const repo = fork ? state.addRepo(`${author}/${state.repo.name}`) : state.repo;
      const ref = `refs/heads/${branch}`;
      state.setRef(repo, ref, commitOn(repo.refs.get(ref) ?? shaOf(base), files, { author, message: title }));
      return addPull(state, author, { repo, branch, base, draft, title, body });
    },

    /** A second pull request from the same branch. */
    openTwin(ref: PullRef, base: string) {
      const { author, head, title } = pullFor(state, ref);
      return addPull(state, author, { repo: state.repos.get(head.repo), branch: head.ref, base, title });
    },

    retitle: (ref: PullRef, title: string) => void (pullFor(state, ref).title = title),

    /** Gives the `changes` of its event. */
    retarget(ref: PullRef, base: string) {
      const pull = pullFor(state, ref);
      const changes = { base: { ref: { from: pull.base.ref }, sha: { from: pull.base.sha } } };
      pull.base = { ref: base, sha: shaOf(base) };
      return changes;
    },

    push(ref: PullRef, files: Files, options: CommitOptions = {}) {
      const pull = pullFor(state, ref);
      return moveHead(pull, commitOn(pull.head.sha, files, { author: personOf(pull), ...options }));
    },

    /** Replaces the pull request's commits with one, on the tip of its base. */
    forcePush(ref: PullRef, files: Files, options: CommitOptions = {}) {
      const pull = pullFor(state, ref);
      return moveHead(pull, commitOn(shaOf(pull.base.ref), files, { author: personOf(pull), ...options }));
    },

    rebase(ref: PullRef) {
      const pull = pullFor(state, ref);
      let tip = shaOf(pull.base.ref);
      for (const { sha, parents, login, message } of git.between(tip, pull.head.sha)) {
        tip = state.commit(login, mergedTree(git, parents[0]!, tip, sha), [tip], message);
      }
      return moveHead(pull, tip);
    },

    merge(ref: PullRef, { squash = false } = {}) {
      const pull = pullFor(state, ref);
      if (pull.state !== "open") throw new Error(`Pull request ${pull.number} is closed`);
      const [base, head] = [shaOf(pull.base.ref), pull.head.sha];
      const tree = mergedTree(git, git.mergeBase(base, head)!, base, head);
      const sha = state.commit(
        MAINTAINER,
        tree,
        squash ? [base] : [base, head],
        `${pull.title} (#${pull.number})`,
      );
      state.setRef(state.repo, `refs/heads/${pull.base.ref}`, sha);
      setOpen(state, pull, false);
      pull.mergedAt = pull.closedAt;
      return sha;
    },

    commitSuggestions(ref: PullRef, which?: Choice, author?: string) {
      const pull = pullFor(state, ref);
      return commitSuggestions(state, pull, which, author ?? personOf(pull));
    },
  };
}
