// What a scheduled run needs of GitHub beside flows/ports.ts. adapters/github/schedule.ts provides it.
import type { Post } from "../../memory/pull-request/ports.js";
import { FEEDBACK_SOURCES } from "../../memory/schedule/state.js";
import type { ReaderPost } from "../../sites/mentions.js";
import type { Pull } from "../ports.js";

export interface Proposals {
  /** The newest open pull requests, whoever opened them. */
  listOpen(): Promise<Pull[]>;
  /** Those that were closed at that time or later, whoever opened them. */
  listClosed(since: string): Promise<Pull[]>;
  /** The pull request from one of the repository's branches, open or not. */
  find(branch: string, number: number | null): Promise<Pull | null>;
  /** Null when the branch has a pull request already. */
  open(pull: { branch: string; base: string; title: string; body: string }): Promise<Pull | null>;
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

export type FeedbackSource = (typeof FEEDBACK_SOURCES)[number];

export interface NewPosts {
  posts: ReaderPost[];
  /** Where the next reading starts. */
  cursor: string;
  /** There was more than one run reads. */
  more: boolean;
}

/** What was written or changed at that time or later. */
export type Readers = Record<FeedbackSource, (since: string) => Promise<NewPosts>>;

export interface SchedulePorts {
  proposals: Proposals;
  issues: Issues;
  readers: Readers;
}
