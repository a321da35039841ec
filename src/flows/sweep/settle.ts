import { writeMarker } from "../../report/marker.js";
import type { Proposal } from "../../report/sweep/proposal-data.js";
import { digestIn } from "./blocks.js";
import { inShard } from "./inputs.js";
import type { ListedPull } from "./ports.js";
import { isProposal } from "./proposal-command.js";
import type { Run } from "./run.js";
import { recordProposing } from "./state.js";
import type { Change } from "./store.js";

const PAGE_DELETED = `${writeMarker({ kind: "withdrawn", version: 1, data: "" })}
The page is no longer on the default branch, so this proposal is withdrawn.`;

export interface Settled {
  change: Change;
  /** The branches of open proposals that the state doesn't know. */
  strays: string[];
  /** The open pull requests, by their branch. */
  open: ReadonlyMap<string, ListedPull>;
}

/** Learns what maintainers made of the proposals since the last run, and clears away those that are over. */
export async function settleProposals(run: Run, deleted: ReadonlySet<string>): Promise<Settled> {
  const { host, ports, store, shard } = run;
  const [self, listed] = await Promise.all([host.repository.self(), ports.proposals.listOpen()]);
  const open = new Map(
    listed.filter((pull) => isProposal(pull, self)).map((pull) => [pull.head.branch, pull]),
  );
  const strays = [...open.keys()].filter((branch) => !recordProposing(store.state, branch));

  const changes: Change[] = [];
  for (const { path, proposal } of store.state.pages.values()) {
    if (!proposal) continue;
    const { branch, number, stage } = proposal;
    const pull =
      stage === "waiting" ? null : (open.get(branch) ?? (await ports.proposals.find(branch, number)));
    if (pull?.open) open.set(branch, pull);

    if (deleted.has(path)) {
      if (!inShard(shard, path)) continue;
      await clearAway(run, proposal, pull);
      changes.push((state) => void state.pages.delete(path));
    } else if (pull ? !pull.open : await isAbandoned(run, proposal)) {
      await clearAway(run, proposal, pull);
      changes.push(decide(branch, pull?.merged ? "merged" : "closed"));
    }
  }
  return { strays, open, change: (state) => changes.forEach((change) => change(state)) };
}

/** Deleting the branch is how a maintainer says no where there is no pull request to close. */
async function isAbandoned({ host }: Run, { stage, branch }: Proposal): Promise<boolean> {
  return stage === "open" || (stage === "blocked" && (await host.repository.headOf(branch)) === null);
}

/**
 * One rule serves closing and merging: an original block that is still in the page afterwards was kept on
 * purpose, whether it was restored on the branch or the merge was reverted. The next review forgets the others.
 */
function decide(branch: string, decided: "merged" | "closed"): Change {
  return (state) => {
    const record = recordProposing(state, branch);
    if (!record) return;
    const { proposal, ...rest } = record;
    const rejected = new Set([...(rest.rejected ?? []), ...proposal.changes.map(({ key }) => digestIn(key))]);
    state.pages.set(rest.path, { ...rest, rejected: [...rejected], decided });
  };
}

/** A branch is deleted only if it holds no person's commit that would be lost. */
async function clearAway(
  { host, ports }: Run,
  { branch, commit }: Proposal,
  pull: ListedPull | null,
): Promise<void> {
  if (host.dryRun) return;
  if (pull?.open) {
    await ports.proposals.close(pull.number);
    await host.pulls.conversation(pull.number).comment(PAGE_DELETED);
  }
  const head = await host.repository.headOf(branch);
  if (head !== null && (head === commit || (pull?.merged && head === pull.head.sha))) {
    await ports.branches.remove(branch);
  }
}
