import { KnownBlocks } from "../../memory/blocks.js";
import { countLines, progressKey, progressOf, rulesOf } from "../../memory/schedule/drift.js";
import { inShard } from "../../memory/schedule/shards.js";
import type { PageState, StoredDrift } from "../../memory/schedule/state.js";
import { GitHubError, unless } from "../ports.js";
import type { Source } from "../sources.js";
import { withdraw } from "./decisions.js";
import type { ScheduledRun } from "./open.js";

const CODE_MOVED_ON =
  "The code behind this proposal has changed again, so it is withdrawn. If the page is still wrong, a new one follows.";

/**
 * Drops the drift notes that the code or their page has left behind, with any proposal made of them. Their change
 * is then judged again, from where it began up to now.
 */
export async function dropOutdated(run: ScheduledRun, source: Source): Promise<void> {
  const { store, ports, shard } = run;
  const own = [...store.state.pages.values()].filter(({ path }) => inShard(shard, path));
  for (const known of own) {
    const notes = known.drift?.filter(({ codebase }) => codebase === source.name) ?? [];
    const verdicts = await Promise.all(notes.map((note) => isOutdated(run, source, known, note)));
    const outdated = notes.filter((_, n) => verdicts[n]);
    if (outdated.length === 0 || source.repository.hadFailure || run.repository.hadFailure) continue;

    const key = progressKey(run, source.name);
    const since = outdated.map(({ from }) => from);
    const commit = await oldestOf(source, progressOf(store.state, key)?.commit ?? source.commit, since);
    const proposal = outdated.some(({ proposed }) => proposed) ? known.proposal : undefined;
    // The state comes first: a proposal that it still held would count as rejected once it is closed.
    await store.update((state) => {
      state.code[key] = { commit, judged: [] };
      const page = state.pages.get(known.path);
      if (!page) return;
      const isOver = (note: StoredDrift): boolean =>
        outdated.some((one) => one.key === note.key) || Boolean(proposal && note.proposed);
      page.drift = page.drift?.filter((note) => !isOver(note));
      if (proposal) page.proposal = page.review = undefined;
    });
    if (proposal) {
      const pull =
        proposal.stage === "waiting" ? null : await ports.proposals.find(proposal.branch, proposal.number);
      await withdraw(run, proposal, pull, CODE_MOVED_ON);
    }
  }
}

/** A commit that a forced push has removed doesn't count. */
async function oldestOf({ github }: Source, first: string, others: readonly string[]): Promise<string> {
  let oldest = first;
  for (const other of new Set(others)) {
    oldest = (await unless(GitHubError, github.compare(other, oldest)))?.mergeBase ?? oldest;
  }
  return oldest;
}

async function isOutdated(
  { repository, config }: ScheduledRun,
  source: Source,
  known: PageState,
  { key, lines, rules, proposed }: StoredDrift,
): Promise<boolean> {
  for (const { path, hash, count } of lines) {
    if (countLines((await source.repository.text(path)) ?? "", hash) !== count) return true;
  }
  if (proposed) return false;
  const page = await repository.page(known.path);
  return rules !== rulesOf(config) || !new KnownBlocks(page?.blocks ?? []).withKey(key);
}
