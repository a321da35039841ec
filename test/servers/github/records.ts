import type { ArchiveFaults } from "./archive.js";
export type Scope = "contents" | "pull-requests" | "issues" | "statuses" | "discussions";
export type Permissions = Partial<Record<Scope, "read" | "write">>;
export type Token = { kind: "workflow" | "app" | "personal"; login: string; permissions: Permissions };
export type Role = "admin" | "maintain" | "write" | "triage" | "read" | "none";

export type Settings = {
  private: boolean;
  description: string | null;
  homepage: string | null;
  topics: string[];
  /** "Allow GitHub Actions to create and approve pull requests". */
  actionsMayOpenPulls: boolean;
  discussionsEnabled: boolean;
  protectedBranches: string[];
  /** Entries after which a recursive tree listing is truncated. */
  treeLimit: number;
  archive: ArchiveFaults;
  /** Paths treated as diffs too large to have a `patch`. */
  withoutPatch: string[];
  /** Accept ranges that cross hunks or have one line, as github.com has been seen to. */
  lenientAnchors: boolean;
  /** The latest release's tag, by `owner/name`. */
  releases: Record<string, string>;
};

export type Repo = {
  id: number;
  owner: string;
  name: string;
  fullName: string;
  refs: Map<string, string>;
  /** Set for a repository that is no fork. Only an App or a person can read a private one. */
  unrelated?: { private: boolean };
};

export const REACTIONS = ["+1", "-1", "laugh", "confused", "heart", "hooray", "rocket", "eyes"] as const;
export type Reaction = { id: number; author: string; content: (typeof REACTIONS)[number]; createdAt: string };

export type Post = {
  id: number;
  author: string;
  body: string;
  createdAt: string;
  updatedAt: string;
  reactions: Reaction[];
};

export type Issue = Post & {
  number: number;
  title: string;
  state: "open" | "closed";
  labels: string[];
  locked?: boolean;
  closedAt: string | null;
};

export type Pull = Issue & {
  head: { repo: string; ref: string; sha: string };
  base: { ref: string; sha: string };
  draft: boolean;
  mergedAt: string | null;
  /** The heads that forced pushes replaced. */
  replaced?: string[];
};

/** `number` is that of the issue or pull request. */
export type Comment = Post & { number: number };
export type Review = Comment & { state: string; commit: string };

export type Side = "LEFT" | "RIGHT";
/** Where a thread was made. A thread on a whole file has no line. */
export type Anchor = {
  commit: string;
  path: string;
  side: Side;
  line: number | null;
  startLine: number | null;
};
export type ReviewComment = Comment & {
  reviewId: number;
  anchor: Anchor;
  inReplyTo?: number;
  resolvedBy?: string;
};

export type DiscussionComment = Post & { replies: Post[] };
export type Discussion = Post & { number: number; title: string; comments: DiscussionComment[] };

export type Status = Post & {
  sha: string;
  state: string;
  context: string;
  description: string | null;
  targetUrl: string | null;
};

export const isPull = (issue: Issue): issue is Pull => "head" in issue;
export const isBot = (login: string) => login.endsWith("[bot]");
