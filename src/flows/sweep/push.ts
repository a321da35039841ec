import { assemble } from "../../document/assemble.js";
import { encode } from "../../document/encoding.js";
import type { StoredPage } from "../../document/index-page.js";
import type { Proposal } from "../../report/sweep/proposal-data.js";
import { commitMessage, manifestOf } from "../../report/sweep/proposal.js";
import type { ChangedBlock } from "../../report/sweep/restore-comments.js";
import { vetPatches } from "../../review/guards/guard.js";
import { isSkipped, readPage, reviewable } from "../../review/pipeline.js";
import { GitHubError } from "../ports.js";
import { blocksByKey, counterparts } from "./blocks.js";
import type { Run } from "./run.js";

export interface Pushed {
  /** With only the changes that still apply. */
  proposal: Proposal;
  head: string;
  /** The page at the head of the branch, and those of its blocks that read as proposed. */
  page: StoredPage | null;
  blocks: ChangedBlock[];
}

/**
 * Brings the proposal's branch into being, from wherever an earlier run stopped. A branch that has a commit
 * is never written again. Null when none of the changes applies to the page any more.
 */
export async function pushProposal(run: Run, stored: Proposal): Promise<Pushed | null> {
  const { repository } = run.host;
  const { branch, path } = stored;
  const found = await repository.headOf(branch);
  const base = found === null ? run.commit : await repository.mergeBase(run.commit, found);
  const original = await reviewablePageAt(run, base, path);
  const fitting = original && applicable(original, stored);
  if (!original || !fitting?.length) {
    if (found === base) await run.ports.branches.remove(branch);
    return null;
  }
  const proposal = { ...stored, changes: fitting.map(({ change }) => change) };

  let head = found;
  let bytes: Uint8Array | undefined;
  if (found === null || found === base) {
    const patches = new Map(fitting.map(({ change, original: block }) => [block.id, change.patch]));
    bytes = encode(assemble(original, patches), original.encoding);
    if (found === null) await run.ports.branches.create(branch, base);
    head = proposal.commit = await repository.commit(
      branch,
      base,
      commitMessage(proposal),
      new Map([[path, bytes]]),
    );
  } else if (proposal.commit === null) {
    // A killed run may have made the commit. Knowing it lets the branch be deleted in the end.
    const { message, parents } = await run.ports.branches.readCommit(found);
    if (parents.join() === base && message.trim() === commitMessage(proposal)) proposal.commit = found;
  }
  if (head === null) throw new GitHubError(`Another run is writing to ${branch}.`);

  const page = bytes ? pageIn(path, bytes) : await reviewablePageAt(run, head, path);
  const become = page && counterparts(original, page, manifestOf(proposal).changes);
  const blocks = fitting.flatMap(({ change, original: block }) => {
    const current = become?.get(change.key)?.now;
    return current?.text === change.patch ? { change, original: block, current } : [];
  });
  return { proposal, head, page, blocks };
}

/** The changes whose block is still there and open to review, and that pass the guards once more. */
function applicable(page: StoredPage, { changes }: Proposal): Omit<ChangedBlock, "current">[] {
  const [byKey, open] = [blocksByKey(page), reviewable(page)];
  const placed = changes.flatMap((change) => {
    const original = byKey.get(change.key);
    return original && open.has(original.id) ? { change, original } : [];
  });
  const { accepted } = vetPatches(
    page,
    new Map(placed.map(({ change, original }) => [original.id, change.patch])),
  );
  return placed.filter(({ original }) => accepted.has(original.id));
}

async function reviewablePageAt({ host }: Run, commit: string, path: string): Promise<StoredPage | null> {
  const bytes = await host.repository.at(commit).read(path);
  return bytes && pageIn(path, bytes);
}

function pageIn(path: string, bytes: Uint8Array): StoredPage | null {
  const read = readPage(path, bytes);
  return isSkipped(read) ? null : read;
}
