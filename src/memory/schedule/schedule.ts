import type { Config } from "../../config/schema.js";
import type { Entry } from "../../repository/ports.js";
import { queued, queueOf, type QueuedPage, type Rules } from "./due.js";
import { branchStem, stemOf } from "./proposal.js";
import { inShard, type Limits, type Shard } from "./shards.js";
import { pageProposing, type State } from "./state.js";

/** What the rules of a scheduled run go by, beside the stored state. */
export interface Schedule extends Rules {
  config: Config;
  /** Of all shards. */
  pages: readonly Entry[];
  named: ReadonlySet<string> | null;
  shard: Shard;
  limits: Limits;
  /** The branches of open proposals that the state lacks: one that was reopened, or all once it was deleted. */
  untracked: readonly string[];
}

export const turnOf = ({ shard }: Schedule): string => `${shard.index}/${shard.count}`;

/** Makes a test of whether a page has a proposal. Such a page waits until that is decided. */
export function proposed({ untracked }: Schedule, state: State): (page: Entry) => boolean {
  const stems = new Set(untracked.map(stemOf));
  return ({ path }) =>
    state.pages.get(path)?.proposal !== undefined || (stems.size > 0 && stems.has(branchStem(path)));
}

/** This job's queue: its pages that are due, or only those that the run names. `blocked` are named and have a proposal. */
export function selectPages(schedule: Schedule, state: State): { queue: QueuedPage[]; blocked: Entry[] } {
  const { named, shard } = schedule;
  const hasProposal = proposed(schedule, state);
  const own = schedule.pages.filter(
    ({ path }) => (named ? named.has(path) : !state.pages.get(path)?.optedOut) && inShard(shard, path),
  );
  const candidates = own
    .filter((page) => !hasProposal(page))
    .map((page) => queued(state, page, schedule))
    .map((one): QueuedPage => (named ? { ...one, reasons: [{ kind: "named" }, ...one.reasons] } : one));
  const queue = queueOf(candidates, schedule, state.turns[turnOf(schedule)] ?? 0);
  return { queue, blocked: named ? own.filter(hasProposal) : [] };
}

/** How many more proposals this job may open. */
export function freeSlots({ config, shard, limits, untracked }: Schedule, state: State): number {
  const open = [...state.pages.values()]
    .flatMap(({ proposal }) => proposal ?? [])
    .filter(({ stage }) => stage !== "waiting");
  const own = open.filter(({ path }) => inShard(shard, path));
  return Math.min(limits.proposals - own.length, config.sweep.max_open_prs - open.length - untracked.length);
}

/** The slot is taken in the state before anything is pushed, so that runs at once can't pass `max_open_prs` together. */
export function takeSlot(schedule: Schedule, state: State, branch: string): void {
  const known = pageProposing(state, branch);
  if (known?.proposal.stage !== "waiting" || freeSlots(schedule, state) <= 0) return;
  known.proposal = { ...known.proposal, stage: "opening", path: known.path };
}
