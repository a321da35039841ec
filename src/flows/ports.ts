import type { Severity } from "../config/schema.js";
import type { Versions } from "../review/evidence/ports.js";
import type { Files, Model } from "../review/ports.js";
import type { Setup } from "../review/setup.js";

/** GitHub failed or refused a request. The message is one line. */
export class GitHubError extends Error {}
/** The token may not do this. */
export class Forbidden extends GitHubError {}
/** GitHub refused what was sent, and stored nothing. */
export class Refused extends GitHubError {}

export interface Entry {
  path: string;
  /** The blob's id. */
  sha: string;
  kind: "file" | "symlink" | "submodule";
  size: number;
}

export interface PageSource extends Files {
  entry(path: string): Promise<Pick<Entry, "kind" | "size"> | null>;
}

/** A repository at one commit. */
export interface Snapshot extends PageSource {
  entry(path: string): Promise<Entry | null>;
  /** Everything, at the cost of more requests where `list` would give up. */
  entries(): Promise<Entry[]>;
}

export interface Repository {
  /** `owner/name`. */
  name: string;
  /** Its page on GitHub. */
  url: string;
  /** The login that the token writes as. */
  self(): Promise<string>;
  about(): Promise<{ defaultBranch: string; description: string; topics: string[]; homepage: string }>;
  at(commit: string): Snapshot;
  /** Null when there is no such branch. */
  headOf(branch: string): Promise<string | null>;
  mergeBase(base: string, head: string): Promise<string>;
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

export interface Pull {
  number: number;
  title: string;
  body: string;
  author: string;
  open: boolean;
  draft: boolean;
  fork: boolean;
  head: { branch: string; sha: string };
  base: { branch: string; sha: string };
  changedFiles: number;
}

export interface ChangedFile {
  path: string;
  previousPath?: string;
  /** As GitHub names it: added, removed, modified, renamed, copied, changed or unchanged. */
  status: string;
  patch?: string;
}

export interface CommitStatus {
  state: "success" | "failure" | "error";
  description: string;
}

export interface Pulls {
  get(number: number): Promise<Pull>;
  /** The numbers of the open pull requests with this head. */
  find(head: { repository: string; branch: string; sha: string }): Promise<number[]>;
  changes(number: number): Promise<ChangedFile[]>;
  setStatus(commit: string, status: CommitStatus): Promise<void>;
  conversation(number: number): Conversation;
}

export interface Post {
  id: number;
  author: string;
  body: string;
  url: string;
}

/** A thread on the diff, by its first comment. */
export interface Thread extends Post {
  /** Null when GitHub doesn't say, and then the thread can't be resolved. */
  nodeId: string | null;
  resolved: boolean;
  resolvedBy: string | null;
  thumbsDown: string[];
}

/** Each new body must open with a marker that no earlier one had: that is how a lost answer causes no duplicate. */
export interface Conversation {
  /** `own` is what docmend's own identity wrote, oldest first. The next two give only that. */
  comments(): Promise<{ own: Post[]; others: Post[] }>;
  reviews(): Promise<Post[]>;
  threads(): Promise<Thread[]>;

  comment(body: string): Promise<Post>;
  editComment(id: number, body: string): Promise<void>;
  review(
    commit: string,
    body: string,
    comments: readonly { path: string; start: number; end: number; body: string }[],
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
}

/** What started a run of the action. */
export type Trigger =
  /** `privileged` is `pull_request_target`, which has the secrets even for a fork. */
  | { kind: "pull"; number: number; sha: string; actor: string; privileged: boolean }
  | { kind: "run"; head: { repository: string; branch: string; sha: string }; actor: string }
  | ({ kind: "comment" } & CommentEvent)
  | { kind: "sweep" }
  | { kind: "none"; reason: string };

/** What every flow of the action is given. */
export interface Host {
  repository: Repository;
  pulls: Pulls;
  /** Whether there is a key or a `base-url`. */
  hasModel: boolean;
  hasKey: boolean;
  /** Configuration and prompts, which must come from a branch of the base repository. Throws `SetupError`. */
  loadSetup(trusted: Snapshot): Promise<Setup>;
  /** Both are null when model review is off. */
  connect(setup: Setup): { model: Model | null; versions: Versions | null };
  dryRun: boolean;
  now: Date;
  /** This workflow run's page. */
  runUrl: string;
}

export interface Annotation {
  path: string;
  line: number;
  severity: Severity;
  title: string;
  message: string;
}

/** The workflow's job. */
export interface Job {
  warn(message: string): void;
  annotate(annotation: Annotation): void;
  writeSummary(markdown: string): Promise<void>;
  /** Gives the file's path. */
  saveReport(json: string): Promise<string>;
  setOutputs(outputs: Record<string, string | number>): void;
  end(failed: boolean, message: string): void;
}
