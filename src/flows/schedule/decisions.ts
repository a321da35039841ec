// Learns what maintainers made of proposals and pull requests since the last run, and clears away what is over.
import { SetupError } from "../../config/parse.js";
import { addDays, daysBetween } from "../../memory/decisions.js";
import { fatesOf, isMade, type Fate, type Trace } from "../../memory/kept-fix.js";
import { writeMarker } from "../../memory/marker.js";
import { pathsOf } from "../../memory/schedule/changes.js";
import {
  decide,
  endProposal,
  isProposal,
  ownProposals,
  pagesOf,
  proposalOn,
  shownOn,
} from "../../memory/schedule/proposal.js";
import type { Proposal, StateChange } from "../../memory/schedule/state.js";
import type { Repository } from "../../repository/repository.js";
import { readPages } from "../../review/pages.js";
import { gather } from "../learn.js";
import { GitHubError, type Pull } from "../ports.js";
import { orWarn, type ScheduledRun } from "./open.js";

const PAGE_DELETED =
  "A page that it edits is no longer on the default branch, so this proposal is withdrawn.";
const LANDED = "The default branch already has these changes, so this proposal is closed.";

/** In requests, about: a pull request on which docmend spoke takes ten, and any other takes one. */
const GATHERING = { spoken: 10, most: 300, firstDays: 30, retryDays: 15 };

/** For the pull requests whose closing started no run that could write, as on a fork. The next run goes on with the rest. */
export async function gatherClosed(run: ScheduledRun): Promise<StateChange[]> {
  const { action, ports, store, shard, today, warnings } = run;
  if (shard.index > 1) return [];
  const since = store.state.gathered ?? `${addDays(today, -GATHERING.firstDays)}T00:00:00Z`;
  const closed = (await ports.proposals.listClosed(since)).sort((a, b) =>
    (a.closedAt ?? "").localeCompare(b.closedAt ?? ""),
  );
  const changes: StateChange[] = [];
  let left = GATHERING.most;
  for (const pull of closed) {
    const day = pull.closedAt?.slice(0, 10) ?? today;
    // One that was reopened has a tally of another day.
    if (store.state.tallies[pull.number]?.day !== day) {
      if (left <= 0) break;
      try {
        const gathered = await gather(action, pull);
        if (gathered) changes.push(gathered.change);
        left -= gathered ? GATHERING.spoken : 1;
      } catch (error) {
        if (!(error instanceof GitHubError || error instanceof SetupError)) throw error;
        warnings.push(`Nothing was learned from #${pull.number}. ${error.message}`);
        // An outage must lose nothing, and a pull request that can never be read must not hold up the rest for good.
        if (error instanceof GitHubError && daysBetween(day, today) < GATHERING.retryDays) break;
      }
    }
    changes.push((state) => void (state.gathered = pull.closedAt ?? since));
  }
  return changes;
}

/** Also gives the proposals that are still open, by branch. */
export async function settleProposals(
  run: ScheduledRun,
  deleted: ReadonlySet<string>,
): Promise<{ open: Map<string, Pull>; changes: StateChange[] }> {
  const { action, ports, store, repository, today } = run;
  if (run.shard.index === 1) for (const one of store.state.withdrawn ?? []) await closeWithdrawn(run, one);
  const [self, listed] = await Promise.all([action.github.self(), ports.proposals.listOpen()]);
  const open = new Map(
    listed.filter((pull) => isProposal(pull, self, action.name)).map((pull) => [pull.head.branch, pull]),
  );
  const untracked = [...open.values()].filter(({ head }) => !proposalOn(store.state, head.branch));
  const edited = await Promise.all(untracked.map(({ number }) => action.pulls.changes(number)));
  run.untracked = edited.map((files) => files.map(({ path }) => path));

  const changes: StateChange[] = [];
  const own = ownProposals(run, store.state).map(({ branch }) => branch);
  // Read together, the pages of all proposals take one request.
  await readPages(repository, pathsOf([...store.state.pages.values()].flatMap(shownOn)));
  for (const proposal of store.state.proposals) {
    const { branch, number } = proposal;
    const pages = pagesOf(store.state, proposal);
    const traces = pages.flatMap(shownOn).flatMap((finding) => finding.traces);
    const fatesIn = async (commit: Repository): Promise<(trace: Trace) => Fate> =>
      fatesOf(traces, await readPages(commit, pathsOf([{ traces }])));
    const pull = open.get(branch) ?? (await ports.proposals.find(branch, number));
    if (pull?.open) open.set(branch, pull);

    if (pull ? !pull.open : await isAbandoned(run, proposal)) {
      // A merge may be newer than the commit that this run has read.
      const fateOf = await fatesIn(pull?.merged ? action.github.at(pull.head.sha) : repository);
      await clearAway(run, proposal, pull);
      changes.push((state) => decide(state, proposal, pull?.merged ? "merged" : "closed", fateOf, today));
    } else if (!own.includes(branch)) continue;
    else if (pages.some(({ path }) => deleted.has(path))) {
      await withdraw(run, proposal, PAGE_DELETED, (state) => endProposal(state, proposal, () => "renew"));
    } else if (pull) {
      const fateOf = await fatesIn(repository);
      if (!(await isNeedless(run, proposal, pull, traces.map(fateOf)))) continue;
      await withdraw(run, proposal, LANDED, (state) => decide(state, proposal, "merged", fateOf, today));
    }
  }
  return { open, changes };
}

/** Whether all that it would bring has reached the default branch by other means. */
async function isNeedless(
  { action, files }: ScheduledRun,
  { commit }: Proposal,
  pull: Pull,
  fates: Fate[],
): Promise<boolean> {
  if (!fates.some(isMade)) return false;
  if (pull.head.sha === commit) return fates.every(isMade);
  // People have rejected some of its changes, or added their own.
  const theirs = action.github.at(pull.head.sha).files;
  const same = (await action.pulls.changes(pull.number)).map(
    async ({ path }) => (await theirs.entry(path))?.sha === files.get(path)?.sha,
  );
  return (await Promise.all(same)).every(Boolean);
}

/** Deleting the branch is how a maintainer says no where there is no pull request to close. */
async function isAbandoned({ action }: ScheduledRun, { stage, branch }: Proposal): Promise<boolean> {
  return stage === "open" || (stage === "blocked" && (await action.github.headOf(branch)) === null);
}

/** `end` takes the proposal out of the state. That comes first, or its closing would count as a rejection. */
export async function withdraw(
  run: ScheduledRun,
  proposal: Proposal,
  why: string,
  end: StateChange,
): Promise<void> {
  await run.store.update((state) => {
    end(state);
    state.withdrawn = [...(state.withdrawn ?? []), { ...proposal, why }];
  });
  await closeWithdrawn(run, { ...proposal, why });
}

async function closeWithdrawn(run: ScheduledRun, proposal: Proposal & { why: string }): Promise<void> {
  const [{ action, ports, store }, { branch, number, why }] = [run, proposal];
  const close = async (): Promise<void> => {
    const pull = await ports.proposals.find(branch, number);
    if (pull?.open) {
      await ports.proposals.close(pull.number);
      const marker = writeMarker({ kind: "withdrawn", version: 1, data: "" });
      await action.pulls.conversation(pull.number).comment(`${marker}\n${why}`);
    }
    await clearAway(run, proposal, pull);
    await store.update((state) => {
      state.withdrawn = state.withdrawn?.filter((one) => one.branch !== branch);
    });
  };
  if (!action.dryRun) await orWarn(run, `The next run closes the outdated proposal ${branch}.`, close());
}

/** A branch is deleted only if it holds no person's commit that would be lost. */
async function clearAway(
  { action }: ScheduledRun,
  { branch, commit }: Proposal,
  pull: Pull | null,
): Promise<void> {
  if (action.dryRun) return;
  const head = await action.github.headOf(branch);
  if (head !== null && (head === commit || (pull?.merged && head === pull.head.sha))) {
    await action.branches.remove(branch);
  }
}
