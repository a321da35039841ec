import { changedFiles, type ChangedFile } from "./changes.js";
import { Git } from "./git.js";
import { isBot, isPull } from "./records.js";
import type * as records from "./records.js";

export const WORKFLOW_BOT = "github-actions[bot]";
export const MAINTAINER = "maintainer";

/** GitHub's times have whole seconds. */
const timestamp = (date: Date | string | number) => `${new Date(date).toISOString().slice(0, 19)}Z`;

export class State {
  git = new Git();
  origin = "";
  apiUrl = "";
  archiveOrigin = "";
  repo: records.Repo;
  repos = new Map<string, records.Repo>();
  tokens = new Map<string, records.Token>();
  roles = new Map<string, records.Role>([[MAINTAINER, "write"]]);
  issues: records.Issue[] = [];
  comments: records.Comment[] = [];
  reviews: records.Review[] = [];
  reviewComments: records.ReviewComment[] = [];
  discussions: records.Discussion[] = [];
  statuses: records.Status[] = [];
  clockOffset = 0;
  lastId = 5_000_000_000;
  private userIds = new Map([[WORKFLOW_BOT, 41898282]]);
  private diffs = new Map<string, ChangedFile[]>();

  constructor(
    fullName: string,
    public defaultBranch: string,
    public settings: records.Settings,
  ) {
    this.repo = this.addRepo(fullName);
  }

  nextId = () => ++this.lastId;
  /** Issues, pull requests and discussions share one sequence. */
  nextNumber = () => this.issues.length + this.discussions.length + 1;
  now = () => new Date(Date.now() + this.clockOffset);
  stamp = () => timestamp(this.now());
  pulls = () => this.issues.filter(isPull);
  issue = (number: number) => this.issues.find((issue) => issue.number === number);

  addRepo(fullName: string) {
    const [owner, name] = fullName.split("/") as [string, string];
    if (!this.repos.has(fullName)) {
      this.repos.set(fullName, { id: this.nextId(), owner, name, fullName, refs: new Map() });
    }
    return this.repos.get(fullName)!;
  }

  canSee(token: records.Token, repo: records.Repo) {
    if (repo.unrelated) return !repo.unrelated.private || token.kind !== "workflow";
    return repo === this.repo || !this.settings.private;
  }

  userId(login: string) {
    if (!this.userIds.has(login)) this.userIds.set(login, 1000 + this.userIds.size);
    return this.userIds.get(login)!;
  }

  role(login: string) {
    return this.roles.get(login) ?? (this.settings.private || isBot(login) ? "none" : "read");
  }

  post(author: string, body: string): records.Post {
    const now = this.stamp();
    return { id: this.nextId(), author, body, createdAt: now, updatedAt: now, reactions: [] };
  }

  touch(number: number) {
    this.issue(number)!.updatedAt = this.stamp();
  }

  /** The commit that a sha, branch, tag or full ref names. */
  resolve(ref: string, repo = this.repo) {
    if (this.git.commits.has(ref)) return ref;
    const name = ref === "HEAD" ? this.defaultBranch : ref;
    return ["", "refs/", "refs/heads/", "refs/tags/"]
      .map((prefix) => repo.refs.get(prefix + name))
      .find(Boolean);
  }

  commit(login: string, tree: string, parents: string[], message: string, date: Date | string = this.now()) {
    const author = { name: login, email: `${login}@users.noreply.example`, date: timestamp(date) };
    return this.git.putCommit({ tree, parents, message, author, login });
  }

  /** Open pull requests follow their branch, and close when it is deleted. */
  setRef(repo: records.Repo, ref: string, sha: string | null) {
    if (sha) repo.refs.set(ref, sha);
    else repo.refs.delete(ref);
    for (const pull of this.pulls()) {
      if (
        pull.state !== "open" ||
        pull.head.repo !== repo.fullName ||
        `refs/heads/${pull.head.ref}` !== ref
      ) {
        continue;
      }
      pull.updatedAt = this.stamp();
      if (!sha) Object.assign(pull, { state: "closed", closedAt: this.stamp() });
      else {
        const { sha: old } = pull.head;
        if (this.git.mergeBase(old, sha) !== old) pull.replaced = [...(pull.replaced ?? []), old];
        pull.head.sha = sha;
        pull.base.sha = this.resolve(pull.base.ref)!;
        this.repo.refs.set(`refs/pull/${pull.number}/head`, sha);
      }
    }
  }

  diff(from: string | undefined, to: string) {
    const key = `${from}..${to}`;
    if (!this.diffs.has(key)) this.diffs.set(key, changedFiles(this.git, from, to));
    const { withoutPatch } = this.settings;
    return this.diffs
      .get(key)!
      .map((file) => (withoutPatch.includes(file.filename) ? { ...file, patch: undefined } : file));
  }

  pullFiles(pull: records.Pull, head = pull.head.sha) {
    return this.diff(this.git.mergeBase(pull.base.sha, head), head);
  }
}
