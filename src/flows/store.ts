// The branch docmend/state. Scheduled runs keep all of it, and a pull request's run reads and writes only the decisions.
// A commit is made only on top of the one that was read, and never in a dry run.
import { setTimeout as sleep } from "node:timers/promises";
import { SetupError } from "../config/parse.js";
import type { Config } from "../config/schema.js";
import { digest } from "../document/digest.js";
import { decodeLoosely } from "../document/encoding.js";
import { cachedWeakly } from "../document/calls.js";
import { dayOf, type Decisions } from "../memory/decisions.js";
import type { Lesson } from "../memory/lessons.js";
import {
  changedDecisions,
  changedFiles,
  DECISIONS_FILE,
  readDecisions,
  readState,
  STATE_BRANCH,
  STATE_FILES,
} from "../memory/schedule/format.js";
import { ownBranch } from "../memory/schedule/proposal.js";
import type { State } from "../memory/schedule/state.js";
import { Forbidden, GitHubError, signedOff, type Action } from "./ports.js";

const MESSAGE = "Update docmend's state [skip ci]";
const MAX_ATTEMPTS = 20;

/** Which of the branch's files a store reads and writes. */
interface Format<T> {
  fetch: (commit: string) => Promise<Map<string, string>>;
  read: (files: ReadonlyMap<string, string>) => T;
  changed: (state: T, stored: ReadonlyMap<string, string>) => Map<string, string>;
}

export class Store<T> {
  state: T;
  /** It says whether commits are signed off, and is known only after the state is read. */
  config?: Config;
  private readonly branch: string;
  private head: string | null = null;
  private stored = new Map<string, string>();
  private batch: { changes: ((state: T) => void)[]; saved: Promise<void> } | null = null;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly action: Action,
    private readonly format: Format<T>,
  ) {
    this.branch = ownBranch(STATE_BRANCH, action.name);
    this.state = format.read(this.stored);
  }

  /** Takes in what other runs have saved. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      const head = await this.action.github.headOf(this.branch);
      if (head !== this.head) await this.load(head);
    });
  }

  /** Resolves once the change is stored. Those that arrive during one save share the next. */
  update(change: (state: T) => void): Promise<void> {
    const changes: ((state: T) => void)[] = [];
    this.batch ??= {
      changes,
      saved: this.inTurn(() => {
        this.batch = null;
        return this.save(changes);
      }),
    };
    this.batch.changes.push(change);
    return this.batch.saved;
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.turn.then(work);
    this.turn = done.catch(() => undefined);
    return done;
  }

  private async load(head: string | null): Promise<void> {
    const files = head === null ? new Map<string, string>() : await this.format.fetch(head);
    this.state = this.format.read(files);
    [this.head, this.stored] = [head, files];
  }

  private async save(changes: readonly ((state: T) => void)[]): Promise<void> {
    for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      for (const change of changes) change(this.state);
      if (this.action.dryRun) return;
      const files = this.format.changed(this.state, this.stored);
      if (files.size === 0) return;
      const commit = await this.commit(files).catch((error: unknown) => explain(this.branch, error));
      if (commit !== null) {
        [this.head, this.stored] = [commit, new Map([...this.stored, ...files])];
        return;
      }
      await sleep(Math.random() * 250 * attempt);
      await this.load(await this.action.github.headOf(this.branch));
    }
    throw new GitHubError(`Other runs kept changing the branch ${this.branch}. Run fewer jobs at once.`);
  }

  /** Null when another run came first. */
  private async commit(files: ReadonlyMap<string, string>): Promise<string | null> {
    const { github, branches } = this.action;
    // After a lost answer a commit is known by its message, which must therefore differ from another run's.
    const message = await signedOff(
      github,
      this.config,
      `${MESSAGE}\n\n${digest(JSON.stringify([...files]))}`,
    );
    if (this.head === null) {
      const root = await branches.rootCommit(message, files);
      return (await branches.create(this.branch, root)) ? root : null;
    }
    try {
      const bytes = new Map([...files].map(([name, text]) => [name, Buffer.from(text)]));
      return await github.commit(this.branch, this.head, message, bytes);
    } catch (error) {
      // Whatever words GitHub has for a lost race, the branch shows it.
      if (error instanceof GitHubError && (await github.headOf(this.branch)) !== this.head) return null;
      throw error;
    }
  }
}

export async function openState(action: Action): Promise<Store<State>> {
  const store = new Store(action, {
    fetch: (commit) => readFiles(action, commit),
    read: (files) => readState(files, dayOf(action.now)),
    changed: changedFiles,
  });
  await store.refresh();
  return store;
}

/** The decisions alone, read once in a run, with two requests however many pages there are. */
export const decisionsOf = cachedWeakly(async (action: Action): Promise<Store<Decisions>> => {
  const fetch = async (commit: string): Promise<Map<string, string>> => {
    const text = await action.branches.readFile(commit, DECISIONS_FILE);
    return new Map(text === null ? [] : [[DECISIONS_FILE, text]]);
  };
  const store = new Store(action, { fetch, read: readDecisions, changed: changedDecisions });
  await store.refresh();
  return store;
});

/** A pull request's run can do without the store. If the step fails, this warns of the `outcome` and gives that warning. */
export async function tryStore(
  action: Action,
  outcome: string,
  step: () => Promise<unknown>,
): Promise<string | null> {
  try {
    await step();
    return null;
  } catch (error) {
    if (!(error instanceof GitHubError || error instanceof SetupError)) throw error;
    action.warn(`${outcome} ${error.message}`);
    return `${outcome} ${error.message}`;
  }
}

export async function lessonsOf(action: Action): Promise<Lesson[]> {
  const outcome = "Earlier rejections could not be read, so they may be raised again.";
  return (await tryStore(action, outcome, () => decisionsOf(action)))
    ? []
    : (await decisionsOf(action)).state.lessons;
}

async function readFiles({ github }: Action, commit: string): Promise<Map<string, string>> {
  const { files } = github.at(commit);
  const texts = STATE_FILES.map(async (path): Promise<[string, string][]> => {
    const bytes = await files.read(path, Infinity);
    return bytes ? [[path, decodeLoosely(bytes)]] : [];
  });
  return new Map((await Promise.all(texts)).flat());
}

function explain(branch: string, error: unknown): never {
  if (!(error instanceof Forbidden)) throw error;
  throw new Forbidden(
    `docmend keeps its state on the branch ${branch}, which takes contents: write. ${error.message}`,
  );
}
