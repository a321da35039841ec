// A proposal was reviewed when it was made, so it passes for as long as it holds nothing but docmend's own changes.
import { restored } from "../../fixes/assemble.js";
import { counterparts } from "../../memory/blocks.js";
import { isProposal, readProposalMarker, type Manifest } from "../../memory/schedule/proposal.js";
import { pageProposing } from "../../memory/schedule/state.js";
import { manifestOf } from "../../report/schedule/proposal.js";
import type { Action, Pull } from "../ports.js";
import { storedState } from "../schedule/store.js";

/** docmend's list of its changes. Undefined unless this is one of this step's proposals, and has the list. */
export async function findManifest(action: Action, pull: Pull): Promise<Manifest | undefined> {
  const { github, pulls, name } = action;
  const self = await github.self();
  if (!isProposal(pull, self, name)) return undefined;
  const inBody = pull.author === self ? readProposalMarker(pull.body) : null;
  if (inBody) return inBody.manifest;
  // A pull request that a person opened from the branch has it in docmend's review, and until then in the state.
  const reviews = await pulls.conversation(pull.number).reviews();
  const inReview = reviews.map(({ body }) => readProposalMarker(body)).find(Boolean);
  if (inReview) return inReview.manifest;
  const state = await storedState(action);
  const stored = state && pageProposing(state, pull.head.branch);
  return stored ? manifestOf(stored.proposal) : undefined;
}

/** Whether it brings the default branch some of the proposed blocks, and not a byte more. */
export async function isAsProposed(
  { github }: Action,
  pull: Pull,
  manifest: Manifest | undefined,
): Promise<boolean> {
  if (!manifest || pull.base.branch !== (await github.about()).defaultBranch) return false;
  const { mergeBase, changes } = await github.compare(pull.base.sha, pull.head.sha);
  if (changes.some(({ path, previousPath }) => path !== manifest.path || previousPath)) return false;
  const [original, current] = await Promise.all(
    [mergeBase, pull.head.sha].map((commit) => github.at(commit).page(manifest.path)),
  );
  if (!original || !current) return false;
  const blocks = [...counterparts(original, current, manifest.changes).values()];
  const proposed = blocks.filter(({ was, now }) => was.text !== now.text);
  return (
    restored(original, current, new Map(proposed.map(({ was, now }) => [now.id, was]))) === original.source
  );
}
