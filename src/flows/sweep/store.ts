import { setTimeout as sleep } from "node:timers/promises";
import { Forbidden, GitHubError, type Host } from "../ports.js";
import { dayOf } from "./days.js";
import type { Branches } from "./ports.js";
import { emptyState, readState, STATE_BRANCH, STATE_FILE, writeState, type State } from "./state.js";

const MESSAGE = "Update docmend's state [skip ci]";
const MAX_ATTEMPTS = 20;

/** Edits the state in place. After a conflict it runs again on the newer state, so it must be safe to repeat. */
export type Change = (state: State) => void;

/** The state on its branch. A commit is made only on top of the one that was read, and never in a dry run. */
export class Store {
  state: State;
  private head: string | null = null;
  private stored = "";
  private batch: { changes: Change[]; saved: Promise<void> } | null = null;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly host: Host,
    private readonly branches: Branches,
  ) {
    this.state = emptyState(dayOf(host.now));
  }

  /** Takes in what other runs have saved. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      const head = await this.host.repository.headOf(STATE_BRANCH);
      if (head !== this.head) await this.load(head);
    });
  }

  /** Resolves once the change is stored. Those that arrive during one save share the next. */
  update(change: Change): Promise<void> {
    const changes: Change[] = [];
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
    const bytes = head === null ? null : await this.branches.readFile(head, STATE_FILE);
    const text = bytes && new TextDecoder().decode(bytes);
    this.state = head === null ? emptyState(dayOf(this.host.now)) : readState(text);
    [this.head, this.stored] = [head, text ?? ""];
  }

  private async save(changes: readonly Change[]): Promise<void> {
    for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      for (const change of changes) change(this.state);
      if (this.host.dryRun) return;
      const text = writeState(this.state);
      const commit = text === this.stored ? this.head : await this.commit(text).catch(explain);
      if (commit !== null) {
        [this.head, this.stored] = [commit, text];
        return;
      }
      await sleep(Math.random() * 250 * attempt);
      await this.load(await this.host.repository.headOf(STATE_BRANCH));
    }
    throw new GitHubError(`Other runs kept changing the branch ${STATE_BRANCH}. Run fewer jobs at once.`);
  }

  /** Null when another run came first. */
  private async commit(text: string): Promise<string | null> {
    const { repository } = this.host;
    if (this.head === null) {
      const root = await this.branches.rootCommit(MESSAGE, STATE_FILE, text);
      return (await this.branches.create(STATE_BRANCH, root)) ? root : null;
    }
    try {
      return await repository.commit(
        STATE_BRANCH,
        this.head,
        MESSAGE,
        new Map([[STATE_FILE, Buffer.from(text)]]),
      );
    } catch (error) {
      // Whatever words GitHub has for a lost race, the branch shows it.
      if (error instanceof GitHubError && (await repository.headOf(STATE_BRANCH)) !== this.head) return null;
      throw error;
    }
  }
}

function explain(error: unknown): never {
  if (!(error instanceof Forbidden)) throw error;
  throw new Forbidden(
    `A scheduled run keeps its state on the branch ${STATE_BRANCH}, which takes contents: write. ${error.message}`,
  );
}
