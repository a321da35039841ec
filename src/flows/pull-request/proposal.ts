// A proposal as a pull request. It was reviewed when it was made, so it passes for as long as it holds nothing but
// whole fixes of docmend's. `/docmend reject` takes a fix out of it again.
import type { Config } from "../../config/schema.js";
import { encode } from "../../document/encoding.js";
import { count, firstFew } from "../../document/wording.js";
import { isMade, type PageAt } from "../../memory/kept-fix.js";
import {
  pathsOf,
  readProposalMarker,
  sharingFixes,
  sourcesWith,
  standingsOf,
  withoutChanges,
  type ChangeList,
  type Standing,
} from "../../memory/schedule/changes.js";
import { isProposal, pagesOf, proposalOn, shownOn } from "../../memory/schedule/proposal.js";
import { code, paragraphs } from "../../report/prose.js";
import { prefixed } from "../../report/schedule/proposal.js";
import type { ChangedFile } from "../../repository/ports.js";
import { readPages } from "../../review/pages.js";
import type { Command } from "../commands/parse.js";
import { teachFromProposal } from "../learn.js";
import { defaultConfig, signedOff, type Action, type Pull } from "../ports.js";
import { setVerdict, UNREVIEWED } from "../status.js";
import { openState } from "../store.js";

export const OWN_PROPOSAL = "docmend doesn't review its own proposals.";
const ATTEMPTS = 3;
const WHAT_WORKS =
  "On a proposal, merge to accept all, close to reject all, or comment `/docmend reject ID` to undo one change.";
const MAX_LISTED = 30;

const idsOf = (changes: readonly { id: string }[]): string[] => changes.map(({ id }) => id);
const list = (ids: readonly string[]): string => firstFew(ids.map(code), MAX_LISTED);

export const passProposal = (
  action: Action,
  pull: Pull,
  how: { earned?: boolean; isNewCommit?: boolean } = {},
): Promise<boolean> =>
  setVerdict(action, pull, { state: "success", description: OWN_PROPOSAL, earned: true, ...how });

/** docmend's list of its changes. Undefined unless this is one of this step's proposals, and has the list. */
export async function findChangeList(action: Action, pull: Pull): Promise<ChangeList | undefined> {
  const self = await action.github.self();
  if (!isProposal(pull, self, action.name)) return undefined;
  const inBody = pull.author === self ? readProposalMarker(pull.body) : null;
  if (inBody) return inBody.changeList;
  // A pull request that a person opened from the branch has it in docmend's review, and until then in the state.
  const reviews = await action.pulls.conversation(pull.number).reviews();
  const inReview = reviews.map(({ body }) => readProposalMarker(body)).find(Boolean);
  if (inReview) return inReview.changeList;
  const { state } = await openState(action);
  return proposalOn(state, pull.head.branch) && pagesOf(state, pull.head).flatMap(shownOn);
}

async function readBranch(
  { github }: Action,
  pull: Pull,
  changeList: ChangeList,
): Promise<{ changes: ChangedFile[]; standings: Standing[]; current: PageAt }> {
  const { mergeBase, changes } = await github.compare(pull.base.sha, pull.head.sha);
  const read = (commit: string): Promise<PageAt> => readPages(github.at(commit), pathsOf(changeList));
  const [original, current] = await Promise.all([read(mergeBase), read(pull.head.sha)]);
  return { changes, standings: standingsOf(changeList, original, current), current };
}

/** Whether it brings the default branch some of the proposed fixes, each whole, and not a byte more. */
export async function isAsProposed(
  action: Action,
  pull: Pull,
  changeList: ChangeList | undefined,
): Promise<boolean> {
  if (!changeList || pull.base.branch !== (await action.github.about()).defaultBranch) return false;
  const { changes, standings, current } = await readBranch(action, pull, changeList);
  const sources = sourcesWith(standings);
  return (
    standings.every(({ fates, edits }) => edits.length === 0 || fates.every(isMade)) &&
    changes.every(
      ({ path, previousPath }) =>
        !previousPath && current(path) && current(path)?.source === sources?.get(path),
    )
  );
}

/**
 * Carries out a command that someone with write access gave on a proposal. Gives the reply, in Markdown. Null for one
 * that is meant for the review that a proposal gets once a person has changed it.
 */
export async function runProposalCommand(
  action: Action,
  pull: Pull,
  command: Command,
): Promise<string | null> {
  const changeList = await findChangeList(action, pull);
  const known = idsOf(changeList ?? []);
  if (command.name !== "reject" || !(command.ids === "all" || command.ids.some((id) => known.includes(id)))) {
    if (!(await isAsProposed(action, pull, changeList))) return null;
    await passProposal(action, pull);
  }
  if (command.name !== "reject") {
    return `\`/docmend ${command.name}\` is for people's pull requests. ${WHAT_WORKS}`;
  }
  if (!changeList) {
    return "docmend's list of these changes is missing. Edit the page here, or close to reject all.";
  }

  const ids = command.ids === "all" ? known : command.ids;
  const unknown = ids.filter((id) => !known.includes(id));
  if (unknown.length > 0) {
    return `This proposal has no change ${list(unknown)}, so nothing was restored. It has ${list(known)}.`;
  }

  const config = await defaultConfig(action);
  const no = { ids, reason: command.reason };
  let sha: string | null = pull.head.sha;
  for (let attempt = 0; attempt < ATTEMPTS && sha !== null; attempt++) {
    const reply = await restore(action, { ...pull, head: { ...pull.head, sha } }, changeList, ids, config);
    if (reply !== null) return paragraphs(reply, await teachFromProposal(action, pull, no, config));
    sha = await action.github.headOf(pull.head.branch);
  }
  return "The branch kept changing, so nothing was restored. Give the command again.";
}

/** Null when the branch has moved on. */
async function restore(
  action: Action,
  pull: Pull,
  changeList: ChangeList,
  ids: readonly string[],
  config: Config,
): Promise<string | null> {
  const { changes, standings, current } = await readBranch(action, pull, changeList);
  const meant = sharingFixes(changeList, ids);
  const named = standings.filter(({ id }) => meant.has(id));
  const edited = named.filter(({ fates }) => fates.includes("edited"));
  const already = named.filter(({ fates }) => fates.every((fate) => fate === "untouched"));
  const unwanted = named.filter((one) => !edited.includes(one) && !already.includes(one));
  const pages = withoutChanges(standings, unwanted, current);
  if (!pages) {
    return `Nothing was restored, since someone has edited the lines of ${list(idsOf(unwanted))}. Edit them by hand.`;
  }

  let earned = true;
  if (pages.length > 0 && !action.dryRun) {
    const text = `Undo ${count(unwanted.length, "change")}\n\nRejected by command: ${idsOf(unwanted).join(", ")}.`;
    const message = await signedOff(action.github, config, prefixed(config, text));
    const files = new Map(pages.map(({ path, source, encoding }) => [path, encode(source, encoding)]));
    const sha = await action.github.commit(pull.head.branch, pull.head.sha, message, files);
    if (sha === null) return null;
    // A commit by the workflow's token starts no run, which would set the status.
    const moved = { ...pull, head: { ...pull.head, sha } };
    earned = await isAsProposed(action, moved, changeList);
    await passProposal(action, moved, { earned });
  }
  const isEmpty =
    earned &&
    changes.length === pages.length &&
    standings.every((one) => unwanted.includes(one) || one.edits.length === 0);
  return paragraphs(
    unwanted.length > 0 &&
      `${action.dryRun ? "A real run would restore" : "Restored"} ${list(idsOf(unwanted))}.`,
    already.length > 0 && `Already as in the original: ${list(idsOf(already))}.`,
    edited.length > 0 &&
      `Left alone, since someone has edited the block: ${list(idsOf(edited))}. Edit it by hand.`,
    isEmpty && "No change is left, so this pull request can be closed.",
    !earned && UNREVIEWED,
  );
}
