import { encode } from "../../document/encoding.js";
import { openPage, type StoredPage } from "../../document/index-page.js";
import { assemble } from "../../fixes/assemble.js";
import { createGuard } from "../../fixes/guards/guard.js";
import { counterparts } from "../../memory/blocks.js";
import { applicable, type Proposal } from "../../memory/schedule/proposal.js";
import { commitMessage, manifestOf } from "../../report/schedule/proposal.js";
import type { ChangedBlock } from "../../report/schedule/restore-comments.js";
import { reviewablePage } from "../../review/pages.js";
import { GitHubError } from "../ports.js";
import type { ScheduledRun } from "./open.js";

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
export async function pushProposal(run: ScheduledRun, stored: Proposal): Promise<Pushed | null> {
  const { github } = run.action;
  const { branch, path } = stored;
  const found = await github.headOf(branch);
  const base = found === null ? run.commit : (await github.compare(run.commit, found)).mergeBase;
  const original = await reviewablePage(github.at(base), path);
  const guard = createGuard(github.at(base), run.config, (page) => run.setup.filter.isPage(page));
  const fitting = original && (await applicable(original, stored, guard));
  if (!original || !fitting?.length) {
    if (found === base) await run.ports.branches.remove(branch);
    return null;
  }
  const proposal = { ...stored, changes: fitting.map(({ change }) => change) };

  let head = found;
  let bytes: Uint8Array | undefined;
  if (found === null || found === base) {
    const [revision] = assemble(fitting.map(({ fix }) => fix));
    bytes = encode(revision?.after.source ?? original.source, original.encoding);
    if (found === null) await run.ports.branches.create(branch, base);
    head = proposal.commit = await github.commit(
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

  const page = bytes ? openPage(path, bytes) : await reviewablePage(github.at(head), path);
  const become = page && counterparts(original, page, manifestOf(proposal).changes);
  const blocks = fitting.flatMap(({ change, original: block }) => {
    const current = become?.get(change.key)?.now;
    return current?.text === change.patch ? { change, original: block, current } : [];
  });
  return { proposal, head, page, blocks };
}
