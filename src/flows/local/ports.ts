// What the command line's flows need of git, the disk and the terminal. adapters/workspace/ provides it.
import type { Codebase } from "../../evidence/code/codebase.js";
import type { ChangedFile } from "../../repository/ports.js";
import type { Repository } from "../../repository/repository.js";
import type { Setup } from "../../review/setup.js";
import type { Action } from "../ports.js";

export interface Changes {
  changes: ChangedFile[];
  base: Repository;
  /** The subjects of its commits. */
  titles: string[];
}

/** The repository or folder that holds the pages named on the command line. Paths are relative to its root. */
export interface Project {
  repository: Repository;
  /** With `--staged`, where `repository` is what git will commit: what that changes, and the working tree. */
  staged: (Changes & { onDisk: Repository }) | null;
  /** What was named: files, and all that the named folders and globs hold but for what git ignores. */
  targets(): Promise<{ files: string[]; inFolders: string[] }>;
  /** Whether a path is, or lies in, something that was named. */
  covers: (path: string) => boolean;
  /** The working tree against its merge base with the ref, and the subjects of the commits since. Throws `SetupError`. */
  changesSince(ref: string): Promise<Changes>;
  commitDates: (path: string) => Promise<string[]>;
  /** That of `origin`, or else of the first remote. It may hold a password, so it is never shown. */
  remoteAddress(): Promise<string | null>;
  /** Writes a file that is not there yet, with its folders. Throws `SetupError`. */
  create(path: string, text: string): Promise<void>;
  /** The path as seen from the current folder. */
  shown: (path: string) => string;
  /** The reverse of `shown`. */
  fromRoot(path: string): string;
}

export interface Replacement {
  path: string;
  before: Uint8Array;
  after: Uint8Array;
}

/** Paths are relative to the current folder. Each of these throws `SetupError`. */
export interface Disk {
  read(path: string): Promise<Uint8Array>;
  /** Also refuses a path that leads out of the current folder, or through a symbolic link. */
  readInside(path: string): Promise<Uint8Array>;
  /** Changes no file unless each still holds `before`, and leaves none half written. */
  replace(files: readonly Replacement[]): Promise<void>;
}

export interface Terminal {
  colour: boolean;
  /** A person sees the questions, and can answer them. */
  attended: boolean;
  /** Results. */
  out(text: string): void;
  /** Everything else. */
  say(text: string): void;
  /** May be overwritten by the next. */
  progress(text: string): void;
  /** Null at the end of the input. */
  ask(question: string): Promise<string | null>;
}

export interface LocalRun extends Pick<Action, "connect" | "now"> {
  setup: Setup;
  project: Project;
  disk: Disk;
  terminal: Terminal;
  /** The folders that `--source` names. */
  sources: readonly Pick<Codebase, "name" | "repository">[];
}

export type ExitCode = 0 | 1 | 2;
