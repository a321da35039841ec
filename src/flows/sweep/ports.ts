import type { Post, Pull } from "../ports.js";

export interface Branches {
  /** Of any size, where a snapshot stops at that of a page. */
  readBlob(sha: string): Promise<Uint8Array>;
  readCommit(commit: string): Promise<{ message: string; parents: string[] }>;
  /** A commit with no parent. */
  rootCommit(message: string, files: ReadonlyMap<string, string>): Promise<string>;
  /** False when the branch exists already. */
  create(branch: string, commit: string): Promise<boolean>;
  remove(branch: string): Promise<void>;
  /** The new paths of files, by their old ones, as far as GitHub tells. */
  renames(from: string, to: string): Promise<Map<string, string>>;
}

export interface ListedPull extends Pick<Pull, "number" | "body" | "author" | "open" | "fork" | "head"> {
  merged: boolean;
}

export interface Proposals {
  /** The newest open pull requests, whoever opened them. */
  listOpen(): Promise<ListedPull[]>;
  /** The pull request from one of the repository's branches, open or not. */
  find(branch: string, number: number | null): Promise<ListedPull | null>;
  /** Null when the branch has a pull request already. */
  open(pull: { branch: string; base: string; title: string; body: string }): Promise<number | null>;
  label(number: number, name: string): Promise<void>;
  close(number: number): Promise<void>;
}

export type Issue = Pick<Post, "body" | "url"> & { number: number };

export interface Issues {
  /** Null once it is deleted, or moved to another repository. */
  get(number: number): Promise<Issue | null>;
  /** The newest that docmend's identity opened with this first line. */
  find(marker: string): Promise<Issue | null>;
  create(title: string, body: string): Promise<Issue>;
  edit(number: number, body: string): Promise<void>;
}

export const SOURCES = ["issues", "comments", "discussions"] as const;
export type Source = (typeof SOURCES)[number];

export interface ReaderPost {
  url: string;
  /** When it was written, in ISO form. */
  date: string;
  byBot: boolean;
  title: string;
  body: string;
  /** In a discussion, its opening post: giscus names the page only there. */
  topic?: { title: string; body: string };
}

export interface Heard {
  posts: ReaderPost[];
  /** Where the next reading starts. */
  cursor: string;
  /** There was more than one run reads. */
  more: boolean;
}

/** What was written or changed at that time or later. */
export type Readers = Record<Source, (since: string) => Promise<Heard>>;

export interface SweepPorts {
  branches: Branches;
  proposals: Proposals;
  issues: Issues;
  readers: Readers;
}
