// The state on its branch. A commit is made only on top of the one that was read, and never in a dry run.
import { setTimeout as sleep } from "node:timers/promises";
import { decodeLoosely } from "../../document/encoding.js";
import { changedFiles, readState, STATE_BRANCH, STATE_FILES } from "../../memory/schedule/format.js";
import { ownBranch } from "../../memory/schedule/proposal.js";
import { dayOf, emptyState, type State, type StateChange } from "../../memory/schedule/state.js";
import { Forbidden, GitHubError, type Action } from "../ports.js";
import type { Branches } from "./ports.js";

const MESSAGE = "Update docmend's state [skip ci]";
const MAX_ATTEMPTS = 20;

export class Store {
  state: State;
  private readonly branch: string;
  private head: string | null = null;
  private stored = new Map<string, string>();
  private batch: { changes: StateChange[]; saved: Promise<void> } | null = null;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly action: Action,
    private readonly branches: Branches,
  ) {
    this.branch = ownBranch(STATE_BRANCH, action.name);
    this.state = emptyState(dayOf(action.now));
  }

  /** Takes in what other runs have saved. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      const head = await this.action.github.headOf(this.branch);
      if (head !== this.head) await this.load(head);
    });
  }

  /** Resolves once the change is stored. Those that arrive during one save share the next. */
  update(change: StateChange): Promise<void> {
    const changes: StateChange[] = [];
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
    const files = head === null ? new Map<string, string>() : await readFiles(this.action, head);
    this.state = head === null ? emptyState(dayOf(this.action.now)) : readState(files);
    [this.head, this.stored] = [head, files];
  }

  private async save(changes: readonly StateChange[]): Promise<void> {
    for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      for (const change of changes) change(this.state);
      if (this.action.dryRun) return;
      const files = changedFiles(this.state, this.stored);
      const commit =
        files.size === 0
          ? this.head
          : await this.commit(files).catch((error: unknown) => explain(this.branch, error));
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
    const { github } = this.action;
    if (this.head === null) {
      const root = await this.branches.rootCommit(MESSAGE, files);
      return (await this.branches.create(this.branch, root)) ? root : null;
    }
    try {
      const bytes = new Map([...files].map(([name, text]) => [name, Buffer.from(text)]));
      return await github.commit(this.branch, this.head, MESSAGE, bytes);
    } catch (error) {
      // Whatever words GitHub has for a lost race, the branch shows it.
      if (error instanceof GitHubError && (await github.headOf(this.branch)) !== this.head) return null;
      throw error;
    }
  }
}

/** For a run that only looks at it. Null when there is none. */
export async function storedState(action: Action): Promise<State | null> {
  const head = await action.github.headOf(ownBranch(STATE_BRANCH, action.name));
  return head === null ? null : readState(await readFiles(action, head));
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
    `A scheduled run keeps its state on the branch ${branch}, which takes contents: write. ${error.message}`,
  );
}
