import type { Entry } from "../ports.js";
import { branchStem, stemOf } from "./branch.js";
import { inShard } from "./inputs.js";
import { queueOf, standingOf, type Rules, type Standing } from "./queue.js";
import type { Run } from "./run.js";

export const turnOf = ({ shard }: Run): string => `${shard.index}/${shard.count}`;

export function rulesOf({ today, setup, host }: Run): Rules {
  return { today, intervalDays: setup.config.sweep.interval_days, modelReview: host.hasModel };
}

/** Makes a test of whether a page has a proposal. Such a page waits until that is decided. */
export function proposed({ store }: Run, strays: readonly string[]): (page: Entry) => boolean {
  const stems = new Set(strays.map(stemOf));
  return ({ path }) =>
    store.state.pages.get(path)?.proposal !== undefined || (stems.size > 0 && stems.has(branchStem(path)));
}

/** This job's queue: its pages that are due, or only those that the run names. */
export function selectPages(run: Run, strays: readonly string[]): Standing[] {
  const { named, shard } = run;
  const { state } = run.store;
  const [rules, hasProposal] = [rulesOf(run), proposed(run, strays)];
  const own = run.pages.filter(
    ({ path }) => (named ? named.has(path) : !state.pages.get(path)?.optedOut) && inShard(shard, path),
  );
  for (const { path } of named ? own.filter(hasProposal) : []) {
    run.warnings.push(`${path} was not reviewed, since it has a proposal. Merge or close that first.`);
  }
  const standings = own
    .filter((page) => !hasProposal(page))
    .map((page) => standingOf(state, page, rules))
    .map((standing): Standing =>
      named ? { ...standing, reasons: [{ kind: "named" }, ...standing.reasons] } : standing,
    );
  return queueOf(standings, rules, state.turns[turnOf(run)] ?? 0);
}
