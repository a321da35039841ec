// Takes a proposal from the state to GitHub: its branch, its commit, its pull request, its status and its comments.
// Every step can be repeated, so whatever fails here is finished by the next run.
import { encode } from "../../document/encoding.js";
import { groupBy } from "../../document/collections.js";
import { assemble } from "../../fixes/assemble.js";
import { createGuard } from "../../fixes/guards/guard.js";
import type { PageAt } from "../../memory/kept-fix.js";
import { pathsOf, readProposalMarker } from "../../memory/schedule/changes.js";
import { isLow } from "../../memory/schedule/due.js";
import {
  applicable,
  branchFor,
  freeSlots,
  isWaiting,
  notePushed,
  ownProposals,
  pagesOf,
  proposalOn,
  propose,
  shownOn,
} from "../../memory/schedule/proposal.js";
import { inShard } from "../../memory/schedule/shards.js";
import type { PageState, Proposal } from "../../memory/schedule/state.js";
import { compareUrl, PULLS_SETTING } from "../../report/schedule/parts.js";
import {
  changeComments,
  commitMessage,
  namePages,
  proposalBody,
  proposalTitle,
  reviewBody,
} from "../../report/schedule/proposal.js";
import { readPages } from "../../review/pages.js";
import { averageOf } from "../../review/scores.js";
import { Forbidden, GitHubError, Refused, signedOff, type Pull } from "../ports.js";
import { isAsProposed, passProposal } from "../pull-request/proposal.js";
import { statusesOf } from "../status.js";
import type { ScheduledRun } from "./open.js";

const PRIORITY_LABEL = "docmend: priority";
/** Larger reviews have been seen to hit GitHub's limit on content. */
const COMMENTS_A_REVIEW = 30;

interface Pushed {
  proposal: Proposal;
  /** The records of its pages, with only the findings whose fixes still apply. */
  pages: PageState[];
  head: string;
  /** This run has made that commit. */
  isNew?: boolean;
  /** The pages that it starts from, and those at the head of its branch. */
  original: PageAt;
  current: PageAt;
}

/** Takes up the proposals that earlier runs could not finish. */
export async function resumeProposals(run: ScheduledRun, open: ReadonlyMap<string, Pull>): Promise<void> {
  for (const proposal of ownProposals(run, run.store.state)) {
    const pull = open.get(proposal.branch);
    if (proposal.stage !== "open") await publishProposal(run, proposal.branch, pull);
    // It was opened while the workflow lacked `statuses: write`.
    else if (pull && (await statusesOf(run.action, pull.head.sha)).length === 0) {
      await pass(run, proposal, pagesOf(run.store.state, proposal), pull);
    }
  }
}

/** Proposes the fixes that wait: all in one proposal with `sweep.group: run`, and otherwise one page at a time. */
export async function proposeWaiting(run: ScheduledRun): Promise<void> {
  const { store, shard, config } = run;
  const paths = run.pages
    .map(({ path }) => path)
    .filter((path) => inShard(shard, path) && store.state.pages.get(path)?.findings.some(isWaiting));
  const groups = groupBy(paths, (path) => (config.sweep.group === "run" ? "fixes" : path));
  for (const [name, group] of groups) {
    if (freeSlots(run, store.state) <= 0) return;
    const branch = branchFor(name, run.id, run.action.name);
    await store.update((state) => propose(run, state, branch, group));
    await publishProposal(run, branch);
  }
}

export async function publishProposal(run: ScheduledRun, branch: string, existing?: Pull): Promise<void> {
  const stored = proposalOn(run.store.state, branch);
  if (!stored || stored.stage === "open" || run.action.dryRun) return;
  const pages = pagesOf(run.store.state, stored);
  let pushed: Pushed | undefined;
  try {
    pushed = await push(run, { ...stored }, pages);
    if (pushed.pages.length > 0) await present(run, pushed, existing);
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    run.warnings.push(`The proposal for ${namePages(pages)} is kept for the next run. ${error.message}`);
  }
  const done = pushed;
  if (done) await run.store.update((state) => notePushed(state, done.proposal, done.pages, run.today));
}

/** Brings the branch into being, from wherever an earlier run stopped. A branch that has a commit is never written again. */
async function push(run: ScheduledRun, proposal: Proposal, stored: readonly PageState[]): Promise<Pushed> {
  const [{ github, branches }, { branch }] = [run.action, proposal];
  const found = await github.headOf(branch);
  const base = found === null ? run.commit : (await github.compare(run.commit, found)).mergeBase;
  const paths = [...stored.map(({ path }) => path), ...pathsOf(stored.flatMap(shownOn))];
  const original = await readPages(github.at(base), paths);
  const guard = createGuard(github.at(base), run.config, (path) => run.setup.filter.isPage(path));
  const { pages, fixes } = await applicable(stored, original, guard);
  if (pages.length === 0) {
    if (found === base) await branches.remove(branch);
    return { proposal, pages, head: base, original, current: original };
  }

  const message = await signedOff(github, run.config, commitMessage(pages, run.config));
  if (found !== null && found !== base) {
    // A killed run may have made the commit. Knowing it lets the branch be deleted in the end.
    const commit = proposal.commit === null ? await branches.readCommit(found) : null;
    if (commit?.parents.join() === base && commit.message.trim() === message) proposal.commit = found;
    return { proposal, pages, head: found, original, current: await readPages(github.at(found), paths) };
  }
  const written = new Map(assemble(fixes).map(({ after }) => [after.path, after]));
  const files = new Map([...written].map(([path, { source, encoding }]) => [path, encode(source, encoding)]));
  if (found === null) await branches.create(branch, base);
  proposal.commit = await github.commit(branch, base, message, files);
  if (proposal.commit === null) throw new GitHubError(`Another run is writing to ${branch}.`);
  return {
    proposal,
    pages,
    head: proposal.commit,
    isNew: true,
    original,
    current: (path) => written.get(path),
  };
}

/** Opens the pull request, comments and labels, and notes in the proposal how far it got. */
async function present(run: ScheduledRun, pushed: Pushed, existing: Pull | undefined): Promise<void> {
  const [{ ports, links }, { proposal, pages }] = [run, pushed];
  const { branch } = proposal;
  let pull: Pull | null;
  try {
    const [title, body] = [proposalTitle(pages, run.config), proposalBody(pages, run)];
    pull = existing ?? (await ports.proposals.open({ branch, base: links.defaultBranch, title, body }));
  } catch (error) {
    if (!(error instanceof Forbidden)) throw error;
    proposal.stage = "blocked";
    run.warnings.push(
      `docmend may not open a pull request for ${namePages(pages)}. ${PULLS_SETTING} Or open it yourself: ${compareUrl(links, branch)}`,
    );
    return;
  }
  // Another run has just opened it, and does the rest.
  if (pull === null) return;
  proposal.number = pull.number;
  proposal.stage = "opening";
  await pass(run, proposal, pages, pull, pushed.isNew);
  await comment(run, pushed, proposal.number, existing);
  if (pages.some(({ basis }) => isLow(averageOf(basis?.scores ?? {})))) {
    await ports.proposals.label(proposal.number, PRIORITY_LABEL);
  }
  proposal.stage = "open";
}

/** A pull request that the workflow's token opens starts no run, which would set the status. A person's push does. */
async function pass(
  { action, links }: ScheduledRun,
  { commit }: Proposal,
  pages: PageState[],
  pull: Pull,
  isNew = false,
): Promise<void> {
  const isOwnCommit = pull.head.sha === commit && pull.base.branch === links.defaultBranch;
  if (isOwnCommit || (await isAsProposed(action, pull, pages.flatMap(shownOn)))) {
    await passProposal(action, pull, { isNewCommit: isNew && isOwnCommit });
  }
}

async function comment(
  run: ScheduledRun,
  pushed: Pushed,
  number: number,
  existing: Pull | undefined,
): Promise<void> {
  const [{ pulls }, { metrics }, { pages, head }] = [run.action, run.setup, pushed];
  const conversation = pulls.conversation(number);
  const [files, reviews] = await Promise.all([pulls.changes(number), existing ? conversation.reviews() : []]);
  const comments = changeComments(pushed, files, metrics);
  // Where a person opened the pull request, the first review stands in for its body.
  const described = !existing || readProposalMarker(existing.body) !== null;
  const parts = Math.max(Math.ceil(comments.length / COMMENTS_A_REVIEW), described ? 0 : 1);

  for (let part = 1; part <= parts; part++) {
    if (reviews.some(({ body }) => readProposalMarker(body)?.part === part)) continue;
    const body = described || part > 1 ? reviewBody(pages, part) : proposalBody(pages, run, part);
    try {
      await conversation.review(
        head,
        body,
        comments.slice((part - 1) * COMMENTS_A_REVIEW, part * COMMENTS_A_REVIEW),
      );
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      run.warnings.push(
        `The proposal for ${namePages(pages)} lacks comments. /docmend reject ID still works. ${error.message}`,
      );
      if (!described && part === 1) await conversation.review(head, body, []);
    }
  }
}
