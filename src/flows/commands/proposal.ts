import { encode } from "../../document/encoding.js";
import { count } from "../../document/groups.js";
import type { Block } from "../../document/page.js";
import { restored } from "../../fixes/assemble.js";
import { counterparts } from "../../memory/blocks.js";
import { OWN_PROPOSAL, type Manifest } from "../../memory/schedule/proposal.js";
import { code, paragraphs } from "../../report/prose.js";
import type { Action, Pull } from "../ports.js";
import { findManifest, isAsProposed } from "../pull-request/proposal.js";
import { setVerdict, UNREVIEWED } from "../status.js";
import type { Command } from "./parse.js";

const ATTEMPTS = 3;
const MAX_LISTED = 30;
const WHAT_WORKS =
  "On a proposal, merge to accept all, close to reject all, or comment `/docmend reject ID` to restore one block.";

const list = (ids: readonly string[]): string =>
  ids.slice(0, MAX_LISTED).map(code).join(", ") + (ids.length > MAX_LISTED ? " and more" : "");

/**
 * Carries out a command that someone with write access gave on a proposal. Gives the reply, in Markdown. Null for one
 * that is meant for the review that a proposal gets once a person has changed it.
 */
export async function runProposalCommand(
  action: Action,
  pull: Pull,
  command: Command,
): Promise<string | null> {
  const manifest = await findManifest(action, pull);
  const known = manifest?.changes.map(({ id }) => id) ?? [];
  const restores =
    command.name === "reject" && (command.ids === "all" || command.ids.some((id) => known.includes(id)));
  if (!restores) {
    if (!(await isAsProposed(action, pull, manifest))) return null;
    await setVerdict(action, pull, { state: "success", description: OWN_PROPOSAL, earned: true });
  }
  if (command.name !== "reject") {
    return `\`/docmend ${command.name}\` is for people's pull requests. ${WHAT_WORKS}`;
  }
  if (!manifest) {
    return "docmend's list of these changes is missing. Edit the page here, or close to reject all.";
  }

  const ids = command.ids === "all" ? known : command.ids;
  const unknown = ids.filter((id) => !known.includes(id));
  if (unknown.length > 0) {
    return `This proposal has no change ${list(unknown)}, so nothing was restored. It has ${list(known)}.`;
  }

  let head: string | null = pull.head.sha;
  for (let attempt = 0; attempt < ATTEMPTS && head !== null; attempt++) {
    const reply = await restore(action, pull, head, manifest, ids);
    if (reply !== null) return reply;
    head = await action.github.headOf(pull.head.branch);
  }
  return "The branch kept changing, so nothing was restored. Give the command again.";
}

/** Null when the branch has moved on from `head`. */
async function restore(
  action: Action,
  pull: Pull,
  head: string,
  manifest: Manifest,
  ids: readonly string[],
): Promise<string | null> {
  const [{ github, dryRun }, { path, changes }] = [action, manifest];
  const base = (await github.compare(pull.base.sha, head)).mergeBase;
  const [original, current] = await Promise.all([base, head].map((commit) => github.at(commit).page(path)));
  if (!original || !current) return `${code(path)} can't be read on this branch, so nothing was restored.`;

  const blocks = counterparts(original, current, changes);
  const originals = new Map<string, Block>();
  const outcomes = { restored: [] as string[], already: [] as string[], edited: [] as string[] };
  for (const { id, key } of changes.filter(({ id }) => ids.includes(id))) {
    const block = blocks.get(key);
    const outcome = !block ? "edited" : block.now.text === block.was.text ? "already" : "restored";
    outcomes[outcome].push(id);
    if (block && outcome === "restored") originals.set(block.now.id, block.was);
  }

  const source = restored(original, current, originals);
  let earned = true;
  if (originals.size > 0 && !dryRun) {
    const message = `Restore ${count(originals.size, "block")}\n\nRejected by command: ${outcomes.restored.join(", ")}.`;
    const files = new Map([[path, encode(source, current.encoding)]]);
    const sha = await github.commit(pull.head.branch, head, message, files);
    if (sha === null) return null;
    // A commit by the workflow's token starts no run, which would set the status.
    const moved = { ...pull, head: { ...pull.head, sha } };
    earned = await isAsProposed(action, moved, manifest);
    await setVerdict(action, moved, { state: "success", description: OWN_PROPOSAL, earned });
  }
  return paragraphs(
    originals.size > 0 && `${dryRun ? "A real run would restore" : "Restored"} ${list(outcomes.restored)}.`,
    outcomes.already.length > 0 && `Already as in the original: ${list(outcomes.already)}.`,
    outcomes.edited.length > 0 &&
      `Left alone, since someone has edited the block: ${list(outcomes.edited)}. Edit it by hand.`,
    source === original.source && "No change to the page is left, so this pull request can be closed.",
    !earned && UNREVIEWED,
  );
}
