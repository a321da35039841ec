import { parseDiff } from "../../document/changes.js";
import { isLow } from "../../memory/schedule/due.js";
import {
  OWN_PROPOSAL,
  proposalMarker,
  readProposalMarker,
  type Proposal,
} from "../../memory/schedule/proposal.js";
import { takeSlot } from "../../memory/schedule/schedule.js";
import { inShard } from "../../memory/schedule/shards.js";
import { pageProposing } from "../../memory/schedule/state.js";
import { compareUrl, PULLS_SETTING } from "../../report/schedule/parts.js";
import { manifestOf, proposalBody, proposalTitle } from "../../report/schedule/proposal.js";
import { restoreComments } from "../../report/schedule/restore-comments.js";
import { averageOf } from "../../review/scores.js";
import { Forbidden, GitHubError, Refused, type Pull } from "../ports.js";
import { isAsProposed } from "../pull-request/proposal.js";
import { setVerdict, statusesOf } from "../status.js";
import type { ScheduledRun } from "./open.js";
import { pushProposal, type Pushed } from "./push.js";

const PRIORITY_LABEL = "docmend: priority";
/** Larger reviews have been seen to hit GitHub's limit on content. */
const COMMENTS_A_REVIEW = 30;

/** Takes up the proposals that earlier runs stored and could not open. */
export async function resumeProposals(run: ScheduledRun, open: ReadonlyMap<string, Pull>): Promise<void> {
  const branches = [...run.store.state.pages.values()].flatMap(({ path, proposal }) =>
    proposal && proposal.stage !== "open" && inShard(run.shard, path) ? proposal.branch : [],
  );
  await run.store.update((state) => branches.forEach((branch) => takeSlot(run, state, branch)));
  for (const branch of branches) await publishProposal(run, branch, open.get(branch));
  // Those that were opened while the workflow lacked `statuses: write`.
  for (const pull of open.values()) {
    const proposal = pageProposing(run.store.state, pull.head.branch)?.proposal;
    if (proposal?.stage !== "open" || !inShard(run.shard, proposal.path)) continue;
    if ((await statusesOf(run.action, pull.head.sha)).length === 0) await pass(run, proposal, pull);
  }
}

/** A pull request that the workflow's token opens starts no run, which would set the status. A person's push does. */
async function pass({ action, links }: ScheduledRun, proposal: Proposal, pull: Pull): Promise<void> {
  const isOwnCommit = pull.head.sha === proposal.commit && pull.base.branch === links.defaultBranch;
  if (isOwnCommit || (await isAsProposed(action, pull, manifestOf(proposal)))) {
    await setVerdict(action, pull, { state: "success", description: OWN_PROPOSAL, earned: true });
  }
}

/** Every step can be repeated, so whatever fails here is finished by the next run. */
export async function publishProposal(run: ScheduledRun, branch: string, existing?: Pull): Promise<void> {
  const stored = pageProposing(run.store.state, branch)?.proposal;
  if (!stored || stored.stage === "waiting" || stored.stage === "open" || run.action.dryRun) return;
  let pushed: Pushed | null | undefined;
  try {
    pushed = await pushProposal(run, stored);
    if (pushed) await present(run, pushed, existing);
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    run.warnings.push(`The proposal for ${stored.path} is kept for the next run. ${error.message}`);
  }
  if (pushed === undefined) return;

  await run.store.update((state) => {
    const known = pageProposing(state, branch);
    if (!known) return;
    const { proposal, ...rest } = known;
    if (!pushed) {
      const why = "Its patches no longer applied when the proposal was to be opened.";
      state.pages.set(rest.path, {
        ...rest,
        unfinished: { day: run.today, why, tries: 0, stuck: false, paid: false },
      });
    } else if (proposal.stage !== "open") known.proposal = pushed.proposal;
  });
}

/** Opens the pull request, comments and labels, and notes in the proposal how far it got. */
async function present(run: ScheduledRun, pushed: Pushed, existing: Pull | undefined): Promise<void> {
  const { ports, links, setup } = run;
  const { proposal } = pushed;
  const { branch, path } = proposal;
  try {
    const pull = { branch, base: links.defaultBranch, title: proposalTitle(proposal) };
    proposal.number =
      existing?.number ??
      (await ports.proposals.open({ ...pull, body: proposalBody(proposal, setup.metrics) }));
  } catch (error) {
    if (!(error instanceof Forbidden)) throw error;
    proposal.stage = "blocked";
    run.warnings.push(
      `docmend may not open a pull request for ${path}. ${PULLS_SETTING} Or open it yourself: ${compareUrl(links, branch)}`,
    );
    return;
  }
  // Another run has just opened it, and does the rest.
  if (proposal.number === null) return;
  proposal.stage = "opening";
  await pass(run, proposal, existing ?? (await run.action.pulls.get(proposal.number)));
  await comment(run, pushed, proposal.number, existing);
  if (isLow(averageOf(proposal.scores))) await ports.proposals.label(proposal.number, PRIORITY_LABEL);
  proposal.stage = "open";
}

async function comment(
  run: ScheduledRun,
  pushed: Pushed,
  number: number,
  existing: Pull | undefined,
): Promise<void> {
  const { pulls } = run.action;
  const { proposal, page, head, blocks } = pushed;
  const conversation = pulls.conversation(number);
  const [files, reviews] = await Promise.all([pulls.changes(number), existing ? conversation.reviews() : []]);
  const { hunks } = parseDiff(files.find(({ path }) => path === proposal.path)?.patch ?? "");
  const comments = page
    ? blocks.flatMap((block) => restoreComments(page, hunks, block, run.setup.metrics))
    : [];
  const described = !existing || readProposalMarker(existing.body) !== null;
  const parts = Math.max(Math.ceil(comments.length / COMMENTS_A_REVIEW), described ? 0 : 1);

  for (let part = 1; part <= parts; part++) {
    if (reviews.some(({ body }) => readProposalMarker(body)?.part === part)) continue;
    const body =
      described || part > 1 ? reviewBody(proposal, part) : proposalBody(proposal, run.setup.metrics, part);
    try {
      await conversation.review(
        head,
        body,
        comments.slice((part - 1) * COMMENTS_A_REVIEW, part * COMMENTS_A_REVIEW),
      );
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      run.warnings.push(
        `The proposal for ${proposal.path} lacks comments. /docmend reject ID still works. ${error.message}`,
      );
      if (!described && part === 1) await conversation.review(head, body, []);
    }
  }
}

function reviewBody(proposal: Proposal, part: number): string {
  return `${proposalMarker(manifestOf(proposal), part)}\nEach comment says why a block was changed, and how to restore it.`;
}
