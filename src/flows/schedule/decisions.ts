import { writeMarker } from "../../memory/marker.js";
import { hasLanded, isProposal, type Proposal } from "../../memory/schedule/proposal.js";
import { decide } from "../../memory/schedule/reviews.js";
import { inShard } from "../../memory/schedule/shards.js";
import { pageProposing, type StateChange } from "../../memory/schedule/state.js";
import type { Pull } from "../ports.js";
import type { ScheduledRun } from "./open.js";

const PAGE_DELETED = "The page is no longer on the default branch, so this proposal is withdrawn.";
const LANDED = "The default branch already has these changes, so this proposal is closed.";

/** Learns what maintainers made of the proposals since the last run, and clears away those that are over. */
export async function readDecisions(
  run: ScheduledRun,
  deleted: ReadonlySet<string>,
): Promise<{ open: Map<string, Pull>; changes: StateChange[] }> {
  const { action, ports, store, shard } = run;
  const [self, listed] = await Promise.all([action.github.self(), ports.proposals.listOpen()]);
  const open = new Map(
    listed.filter((pull) => isProposal(pull, self, action.name)).map((pull) => [pull.head.branch, pull]),
  );
  run.untracked = [...open.keys()].filter((branch) => !pageProposing(store.state, branch));

  const changes: StateChange[] = [];
  for (const { path, proposal } of store.state.pages.values()) {
    if (!proposal) continue;
    const { branch, number, stage } = proposal;
    const pull =
      stage === "waiting" ? null : (open.get(branch) ?? (await ports.proposals.find(branch, number)));
    if (pull?.open) open.set(branch, pull);

    if (deleted.has(path)) {
      if (!inShard(shard, path)) continue;
      await withdraw(run, proposal, pull, PAGE_DELETED);
      changes.push((state) => void state.pages.delete(path));
    } else if (pull?.open && inShard(shard, path) && (await isNeedless(run, proposal, pull))) {
      await withdraw(run, proposal, pull, LANDED);
      open.delete(branch);
      changes.push(decide(branch, "merged"));
    } else if (pull ? !pull.open : await isAbandoned(run, proposal)) {
      await clearAway(run, proposal, pull);
      changes.push(decide(branch, pull?.merged ? "merged" : "closed"));
    }
  }
  return { open, changes };
}

/** Whether all that it would bring has reached the default branch by other means. */
async function isNeedless(
  { action, repository }: ScheduledRun,
  proposal: Proposal,
  pull: Pull,
): Promise<boolean> {
  const { path, changes, commit } = proposal;
  const page = await repository.page(path);
  if (!page || !changes.some((change) => hasLanded(page, [change]))) return false;
  if (pull.head.sha === commit) return hasLanded(page, changes);
  // People have rejected some of its changes, or added their own.
  const [files, theirs] = await Promise.all([
    action.pulls.changes(pull.number),
    action.github.at(pull.head.sha).page(path),
  ]);
  return files.every((file) => file.path === path) && theirs?.source === page.source;
}

/** Deleting the branch is how a maintainer says no where there is no pull request to close. */
async function isAbandoned({ action }: ScheduledRun, { stage, branch }: Proposal): Promise<boolean> {
  return stage === "open" || (stage === "blocked" && (await action.github.headOf(branch)) === null);
}

export async function withdraw(
  run: ScheduledRun,
  proposal: Proposal,
  pull: Pull | null,
  why: string,
): Promise<void> {
  const { action, ports } = run;
  if (pull?.open && !action.dryRun) {
    await ports.proposals.close(pull.number);
    const marker = writeMarker({ kind: "withdrawn", version: 1, data: "" });
    await action.pulls.conversation(pull.number).comment(`${marker}\n${why}`);
  }
  await clearAway(run, proposal, pull);
}

/** A branch is deleted only if it holds no person's commit that would be lost. */
async function clearAway(
  { action, ports }: ScheduledRun,
  { branch, commit }: Proposal,
  pull: Pull | null,
): Promise<void> {
  if (action.dryRun) return;
  const head = await action.github.headOf(branch);
  if (head !== null && (head === commit || (pull?.merged && head === pull.head.sha))) {
    await ports.branches.remove(branch);
  }
}
