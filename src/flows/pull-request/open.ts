import type { Comparison } from "../../checks/broken-by-change.js";
import { digest } from "../../document/digest.js";
import { cached } from "../../document/groups.js";
import type { Memory } from "../../memory/pull-request/memory.js";
import type { ModelReview } from "../../memory/pull-request/reviews.js";
import { updateMemory, type Update } from "../../memory/pull-request/update.js";
import { Repository } from "../../repository/repository.js";
import { checkPages, type CheckedPage } from "../../review/pages.js";
import { Pipeline } from "../../review/pipeline.js";
import type { Setup } from "../../review/setup.js";
import type { Action, Conversation, Pull } from "../ports.js";
import { readPosted, type Posted } from "./posted.js";

/** A pull request at one head, read and checked. Nothing has been spent or written. */
export interface PullRun {
  action: Action;
  pull: Pull;
  conversation: Conversation;
  setup: Setup;
  pipeline: Pipeline;
  /** The base branch's tip. */
  trusted: Repository;
  comparison: Comparison;
  pages: CheckedPage[];
  checked: NonNullable<Memory["checked"]>;
  posted: Posted;
  /** Its author has no write access. */
  outside: boolean;
  notices: string[];
}

/** Null when it changes no page, and never did. `afresh` runs the checks even if they have run on these changes. */
export async function openPullRequest(action: Action, pull: Pull, afresh = false): Promise<PullRun | null> {
  const { github, pulls } = action;
  const loadTrusted = async (): Promise<{ trusted: Repository; setup: Setup }> => {
    const trusted = github.at((await github.headOf(pull.base.branch)) ?? pull.base.sha);
    return { trusted, setup: await action.loadSetup(trusted) };
  };
  const [{ trusted, setup }, changes, posted] = await Promise.all([
    loadTrusted(),
    pulls.changes(pull.number),
    readPosted(action, pull),
  ]);
  const isPage = (path: string): boolean => setup.filter.isPage(path);
  const touchesPage = changes.some(({ path, previousPath }) => isPage(path) || isPage(previousPath ?? path));
  if (!posted.summary && !touchesPage && changes.length >= pull.changedFiles) return null;

  const { memory } = posted;
  const head = github.at(pull.head.sha);
  const outside = !(await github.canWrite(pull.author));
  const left = Math.max(0, setup.config.gate.max_cost - memory.usage.spent);
  const pipeline = new Pipeline({
    setup,
    repository: head,
    ...action.connect(setup),
    today: action.now,
    commitDates: (path) => github.commitDates(pull.base.sha, path),
    codeChanges: changes.filter(({ path }) => !setup.filter.included(path)),
    ...(outside && left < setup.config.max_cost && { maxCost: left, maxCostSetting: "gate.max_cost" }),
  });

  const hash = digest(JSON.stringify([pull.head.sha, setup.fingerprint, changes]));
  const unchanged = !afresh && memory.checked?.changes === hash ? memory.checked : null;
  const comparison = { head, base: mergeBaseOf(action, pull), changes, isPage };
  const { pages, searched } = await checkPages(comparison, setup.config, pipeline.check, {
    paths: [...memory.pages.keys()],
    ...(unchanged && { checks: new Map([...memory.pages].map(([path, { checks }]) => [path, checks])) }),
  });
  const checked = unchanged ?? { changes: hash, searched };
  const notices = posted.damaged
    ? ["The memory in this summary was damaged, so the review started afresh."]
    : [];
  const conversation = pulls.conversation(pull.number);
  return {
    action,
    pull,
    conversation,
    setup,
    pipeline,
    trusted,
    comparison,
    pages,
    checked,
    posted,
    outside,
    notices,
  };
}

/** What the run did not see, which makes the review incomplete. */
export function unseenBy({ pull, trusted, comparison: { head, base, changes } }: PullRun): string[] {
  const unlisted = `GitHub lists only ${changes.length} of the ${pull.changedFiles} changed files. Split the pull request.`;
  return [
    ...(changes.length < pull.changedFiles ? [unlisted] : []),
    ...[...new Set([head, base, trusted])].flatMap((one) => one.leftOut()),
  ];
}

/** Joins a memory with what the run has read, and with its model reviews if there are any. */
export function updateWith(
  run: PullRun,
  memory: Memory,
  reviews: ReadonlyMap<string, ModelReview> = new Map(),
): Update {
  const { action, setup, posted, pages } = run;
  const checked = unseenBy(run).length === 0 ? run.checked : null;
  return updateMemory({ ...memory, checked }, pages, reviews, {
    fingerprint: setup.fingerprint,
    expectModels: action.hasModel && setup.metrics.length > 0 && memory.gate?.verdict !== "failed",
    lastCommand: posted.lastCommand,
    threads: posted.threads,
  });
}

/** Costs no request until it is read. */
function mergeBaseOf({ github }: Action, pull: Pull): Repository {
  const files = cached(
    async () => github.at((await github.compare(pull.base.sha, pull.head.sha)).mergeBase).files,
  );
  return new Repository({
    list: async () => (await files()).list(),
    entry: async (path) => (await files()).entry(path),
    read: async (path) => (await files()).read(path),
  });
}
