import { inShard } from "./inputs.js";
import type { Run } from "./run.js";
import { proposalsIn, recordProposing, type State } from "./state.js";

/**
 * How many more proposals this job may open. `strays` are the branches of open proposals that the state
 * doesn't know: one that was reopened, or all of them after the state was deleted.
 */
export function roomLeft({ setup, shard, limits }: Run, state: State, strays: readonly string[]): number {
  const open = proposalsIn(state).filter(({ stage }) => stage !== "waiting");
  const own = open.filter(({ path }) => inShard(shard, path));
  return Math.min(
    limits.proposals - own.length,
    setup.config.sweep.max_open_prs - open.length - strays.length,
  );
}

/** Room is taken in the state before anything is pushed, so that runs at once can't pass `max_open_prs` together. */
export function takeRoom(run: Run, state: State, strays: readonly string[], branch: string): void {
  const record = recordProposing(state, branch);
  if (record?.proposal.stage !== "waiting" || roomLeft(run, state, strays) <= 0) return;
  record.proposal = { ...record.proposal, stage: "opening", path: record.path };
}
