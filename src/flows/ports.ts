// What the action's flows need of GitHub, and the ways in which it fails. adapters/github/ provides it.
import type { Config } from "../config/schema.js";
import type { Versions } from "../evidence/ports.js";
import type { Post, Thread } from "../memory/pull-request/ports.js";
import type { ChangedFile } from "../repository/ports.js";
import type { Repository } from "../repository/repository.js";
import type { Model } from "../review/ports.js";
import type { Setup } from "../review/setup.js";

/** GitHub failed or refused a request. The message is one line. */
export class GitHubError extends Error {}
/** The token may not do this. */
export class Forbidden extends GitHubError {}
/** GitHub refused what was sent, and stored nothing. */
export class Refused extends GitHubError {}

/** For a step that a run can do without: null when it fails in that way. */
export function unless<T>(failure: typeof GitHubError, step: Promise<T>): Promise<T | null> {
  return step.catch((error: unknown) => {
    if (error instanceof failure) return null;
    throw error;
  });
}

/** False when the token may not make this write. */
export const didWrite = async (write: Promise<unknown>): Promise<boolean> =>
  (await unless(Forbidden, write)) !== null;

/** The repository as GitHub keeps it: its branches, history and people. */
export interface GitHub {
  /** `owner/name`. */
  name: string;
  /** Its page on GitHub. */
  url: string;
  /** The login that the token writes as. */
  self(): Promise<string>;
  /** The same as GitHub names it in a commit: `name <address>`. */
  author(): Promise<string>;
  about(): Promise<{
    defaultBranch: string;
    description: string;
    topics: string[];
    homepage: string;
    isPrivate: boolean;
  }>;
  /** Another repository on the same server, by its `owner/name`. */
  other(name: string): GitHub;
  at(commit: string): Repository;
  /** Null when there is no such branch. */
  headOf(branch: string): Promise<string | null>;
  /** The commit that a branch, a tag or an id names, or null. */
  commitOf(ref: string): Promise<string | null>;
  /** `changes` are the first 300 files that differ between the merge base and `head`. */
  compare(base: string, head: string): Promise<{ mergeBase: string; changes: ChangedFile[] }>;
  /** Of the first 100 commits that `head` has and `base` lacks. Empty when they can't be read. */
  subjects(base: string, head: string): Promise<string[]>;
  /** Newest first, and empty when they can't be read. */
  commitDates(commit: string, path: string): Promise<string[]>;
  canWrite(login: string): Promise<boolean>;
  /** One commit on top of `head`. Null, with nothing written, when the branch has moved on. */
  commit(
    branch: string,
    head: string,
    message: string,
    files: ReadonlyMap<string, Uint8Array>,
  ): Promise<string | null>;
}

/** `sign_off` adds the line that checks for a Developer Certificate of Origin look for. */
export const signedOff = async (
  github: GitHub,
  config: Config | undefined,
  message: string,
): Promise<string> => (config?.sign_off ? `${message}\n\nSigned-off-by: ${await github.author()}` : message);

/** For a command that has no pull request's base to go by. */
export async function defaultConfig(action: Action): Promise<Config> {
  const { defaultBranch } = await action.github.about();
  const commit = (await action.github.headOf(defaultBranch)) ?? defaultBranch;
  return (await action.loadSetup(action.github.at(commit))).config;
}

export interface Branches {
  readCommit(commit: string): Promise<{ message: string; parents: string[] }>;
  /** Null when there is no such file. */
  readFile(commit: string, path: string): Promise<string | null>;
  /** A commit with no parent. */
  rootCommit(message: string, files: ReadonlyMap<string, string>): Promise<string>;
  /** False when the branch exists already. */
  create(branch: string, commit: string): Promise<boolean>;
  remove(branch: string): Promise<void>;
}

export interface Pull {
  number: number;
  title: string;
  body: string;
  author: string;
  open: boolean;
  draft: boolean;
  locked: boolean;
  fork: boolean;
  head: { repository: string; branch: string; sha: string };
  base: { branch: string; sha: string };
  merged: boolean;
  closedAt: string | null;
  /** 0 in a list of pull requests. */
  changedFiles: number;
}

export interface CommitStatus {
  state: "success" | "failure" | "error" | "pending";
  description: string;
  /** Kept with the status, unseen. It may hold letters, digits, `-` and `_`. */
  note?: string;
  /** Whose verdict it is, kept unseen too. `state` differs from `verdict` where another pull request holds it back. */
  about?: { pull: number; base: string; config: string; verdict: CommitStatus["state"] };
}

export interface Pulls {
  get(number: number): Promise<Pull>;
  /** The numbers of the open pull requests with this head. */
  find(head: Pull["head"]): Promise<number[]>;
  changes(number: number): Promise<ChangedFile[]>;
  /** For `status.ts` alone. */
  setStatus(commit: string, status: CommitStatus): Promise<void>;
  /** All that this step has set on a commit, newest first, each with the page of its run. */
  statuses(commit: string): Promise<(CommitStatus & { run: string })[]>;
  /** The notes of docmend's own statuses on the pull request's commits, past and present, newest first. */
  statusNotes(number: number): Promise<string[]>;
  conversation(number: number): Conversation;
}

/** Each new body must open with a marker that no earlier one had: that is how a lost answer causes no duplicate. */
export interface Conversation {
  /** `own` is what docmend's own identity wrote, oldest first. The next two give only that. */
  comments(): Promise<{ own: Post[]; others: Post[] }>;
  reviews(): Promise<Post[]>;
  threads(): Promise<Thread[]>;
  /** What anyone wrote below a thread's first comment, oldest first. */
  replies(threadId: number): Promise<Post[]>;

  comment(body: string): Promise<Post>;
  editComment(id: number, body: string): Promise<void>;
  review(
    commit: string,
    body: string,
    comments: readonly { path: string; start: number; end: number; body: string; removed?: boolean }[],
  ): Promise<Post>;
  reply(threadId: number, body: string): Promise<Post>;
  editThread(id: number, body: string): Promise<void>;
  resolve(nodeId: string): Promise<void>;
  /** Shows that a command was seen. */
  acknowledge(comment: { id: number; inThread: boolean }): Promise<void>;
}

export interface CommentEvent {
  number: number;
  id: number;
  author: string;
  byBot: boolean;
  body: string;
  /** The first comment of the thread that it stands in. Null in the conversation. */
  threadId: number | null;
  /** It is on an issue, such as the dashboard. */
  onIssue: boolean;
}

/** What started a run of the action. */
export type Trigger =
  /** `privileged` is `pull_request_target`, which has the secrets even for a fork. */
  | { kind: "pull"; number: number; sha: string; actor: string; privileged: boolean; retargeted: boolean }
  | { kind: "closed"; number: number }
  /** A merge queue made `sha` for that pull request. */
  | { kind: "queue"; number: number; sha: string }
  | { kind: "run"; head: Pull["head"]; actor: string }
  | ({ kind: "comment" } & CommentEvent)
  | { kind: "schedule" }
  | { kind: "none"; reason: string };

/** What every flow of the action is given. */
export interface Action {
  github: GitHub;
  pulls: Pulls;
  branches: Branches;
  /** Whether there is a key or a `base-url`. */
  hasModel: boolean;
  hasKey: boolean;
  /** GitHub kept the secrets from this run. */
  withoutSecrets?: boolean;
  /** The inputs that tell this step from another. Both are empty unless given. */
  name: string;
  config: string;
  /** Adds to the outcome's warnings, once. */
  warn(message: string): void;
  /** Configuration and prompts, which must come from a branch of the base repository. Throws `SetupError`. */
  loadSetup(trusted: Repository): Promise<Setup>;
  /** Both are null when model review is off. */
  connect(setup: Setup): { model: Model | null; versions: Versions | null };
  dryRun: boolean;
  now: Date;
  /** This workflow run's page. */
  runUrl: string;
}
