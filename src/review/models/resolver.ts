// The resolver weighs the reviewers' notes, dismisses those that are wrong, and writes the fixes for the rest.
import type { StoredPage } from "../../document/index-page.js";
import type { Evidence, Section } from "../../evidence/gather.js";
import { habitsOf } from "../../evidence/habits.js";
import { editOn, isDraft, textReplacedBy, type Fix } from "../../fixes/fix.js";
import { mayBreakLinks } from "../../fixes/guards/anchors.js";
import type { Guard } from "../../fixes/guards/guard.js";
import { guessedVersion, lowersVersion } from "../../fixes/guards/versions.js";
import { joinEdits } from "../../fixes/join.js";
import type { Model } from "../ports.js";
import { TRANSLATION, type Note, type SetAside } from "../result.js";
import { section, type Models } from "./context.js";
import { sizeOf, writeMessage, type Part } from "./message.js";
import {
  offersIn,
  reachOf,
  whatIsLeft,
  withOldAnchor,
  withPatchesAsFixes,
  type Question,
  type Reply,
} from "./offers.js";
import { PATCHES, RESOLUTION } from "./replies.js";

const MAX_TOKENS = 60_000;

export interface ResolverTask {
  page: StoredPage;
  part: Part;
  notes: readonly Note[];
  evidence: Evidence;
  /** Sections that follow the notes. */
  extra?: readonly Section[];
}

export interface Resolved extends Pick<Reply, "changelog" | "dismissed"> {
  /** By noted block, those that passed every guard. */
  fixes: Map<string, Fix>;
  refused: SetAside[];
  /** Why other blocks have no patch, through no fault of this answer. */
  withheld: SetAside[];
  /** On blocks that it names as false too, and does not mend. */
  left: Note[];
}

type Task = ResolverTask & Question;

export function whyUnfixed({ refused, withheld }: Resolved, blockId: string): string | undefined {
  return [...refused, ...withheld].find((one) => one.blockId === blockId)?.why;
}

/** Asks the resolver. An answer with a bad fix goes back once, and its good fixes stand either way. */
export async function resolve(
  model: Model,
  models: Models,
  given: ResolverTask,
): Promise<Resolved | { error: string }> {
  const task = { ...given, reach: reachOf(given.page, given.notes) };
  const first = await ask(model, models, task, []);
  if ("error" in first) return first;
  const checked = await guardAnswer(models.guard, task, first);
  if (checked.refused.length === 0) return checked;

  const refusals = checked.refused.map(({ blockId, why }) => {
    const edits = first.fixes.flatMap((fix) => (fix.block_id === blockId ? fix.edits : []));
    const said = task.reach.has(blockId) ? { edits } : { content: edits[0]?.content };
    return JSON.stringify({ block_id: blockId, refused_because: `The patch ${why}.`, ...said });
  });
  const title = "Patches of your last answer that were refused. Answer again without these faults.";
  const second = await ask(model, models, task, [{ title, body: refusals.join("\n") }]);
  if ("error" in second) return checked;
  const final = await guardAnswer(models.guard, task, amend(first, checked, second));
  const givenUp = checked.refused.filter(({ blockId }) => !final.fixes.has(blockId));
  return { ...final, withheld: [...final.withheld, ...checked.withheld, ...givenUp] };
}

/** The sections that say what was changed or wished for. */
function requestOf({ notes, extra = [] }: Task): Section[] {
  return [...extra, ...section("The maintainer's wish", notes.find(({ wish }) => wish)?.wish ?? null)];
}

async function ask(
  model: Model,
  { setup }: Models,
  task: Task,
  refusals: Section[],
): Promise<Reply | { error: string }> {
  const { page, part, notes, reach, evidence } = task;
  const underReview = new Set(notes.flatMap(({ blockId }) => [...(reach.get(blockId) ?? [blockId])]));
  const context = new Set(part.shown);
  const shown = page.blocks.filter((block) => context.has(block) || underReview.has(block.id));
  const body = notes
    .map(({ blockId, metric, severity, description, suggestion, source }) =>
      JSON.stringify({ block_id: blockId, metric, severity, description, suggestion, source: source?.label }),
    )
    .join("\n");
  const after = [...habitsOf(page), { title: "Notes", body }, ...requestOf(task), ...refusals];
  const user = writeMessage(evidence.sections, [{ page, part: { shown, underReview } }], after);
  // Beside its reasoning and its changelog, it must be able to write every block in reach out again.
  const rewritable = sizeOf(shown.filter(({ id }) => underReview.has(id)));
  const maxTokens = Math.min(RESOLUTION.maxTokens + Math.ceil(rewritable / 2), MAX_TOKENS);
  const { resolver, drafter, translator } = setup.roles;
  const writer = notes[0]?.metric === TRANSLATION ? translator : drafter;
  const answer = await (reach.size > 0
    ? model.ask({ ...writer, ...RESOLUTION, user, maxTokens })
    : model.ask({ ...resolver, ...PATCHES, user, maxTokens }));
  return answer.ok ? withPatchesAsFixes(task, { fixes: [], ...answer.value }) : { error: answer.error };
}

async function guardAnswer(guard: Guard, task: Task, reply: Reply): Promise<Resolved> {
  const { page, notes, reach } = task;
  const noted = new Set(notes.map(({ blockId }) => blockId));
  const faults = new Map<string, string>();
  const candidates: [string, Fix][] = [];
  for (const [id, offer] of offersIn(task, reply)) {
    if (typeof offer === "string") faults.set(id, offer);
    else candidates.push([id, offer]);
  }
  let rulings = await guard(candidates.map(([, fix]) => fix));
  const refused = candidates.filter(([id], n) => reach.has(id) && rulings[n]?.why && !rulings[n].withheld);
  for (const one of refused) one[1] = one[1].map(withOldAnchor);
  if (refused.length > 0) rulings = await guard(candidates.map(([, fix]) => fix));
  const said = { ...whatIsLeft(task, reply), dismissed: reply.dismissed };
  const resolved: Resolved = { ...said, fixes: new Map(), refused: [], withheld: [] };
  for (const [n, [blockId, own]] of candidates.entries()) {
    const { fix = own, why: guarded = null, withheld = false } = rulings[n] ?? {};
    // Code makes the links follow a heading, so it does no harm that the resolver tried to.
    for (const edit of fix) {
      if (edit.page.path === page.path && !noted.has(edit.block.id)) faults.delete(edit.block.id);
    }
    // The links that hold a draft back may be mended by another page's fix, or by a later push. `guardFixes` decides.
    const waits = withheld && isDraft(own);
    // After the guards, since only a fix that passed them is sure to be readable.
    const why = (waits ? null : guarded) ?? versionFault(task, blockId, own);
    // Links are mended anew in every run, so only the resolver's own edits are kept. One that was joined to a
    // heading's may rest on it, as a link to the new title does, so it keeps that heading's edit too.
    const headings = candidates.flatMap(([, one], k) =>
      rulings[k]?.fix === fix && !mayBreakLinks(own) && mayBreakLinks(one) && !isDraft(one) ? one : [],
    );
    if (why) {
      resolved[withheld && !waits ? "withheld" : "refused"].push({ blockId, why: why.replace(/^it /, "") });
    } else resolved.fixes.set(blockId, joinEdits([...headings, ...own]) ?? own);
  }
  // One fix may answer several notes, as when two stale blocks go with their section.
  for (const block of page.blocks.filter(({ id }) => reach.has(id) && !resolved.fixes.has(id))) {
    if (reply.fixes.some(({ block_id: id }) => id === block.id)) continue;
    const shared = [...resolved.fixes.values()].find((fix) => editOn(fix, { page, block }));
    if (shared) resolved.fixes.set(block.id, shared);
  }
  resolved.refused.unshift(...[...faults].map(([blockId, why]) => ({ blockId, why })));
  return resolved;
}

function versionFault(task: Task, blockId: string, fix: Fix): string | null {
  const { versions, requirements } = task.evidence;
  // A draft can lower a version by removing one block and adding another.
  const lowered = [...fix.map((edit) => [edit]), ...(isDraft(fix) ? [fix] : [])].map((edits) => {
    const [before, after] = [edits.map(textReplacedBy), edits.map(({ content }) => content)];
    return lowersVersion(before.join("\n\n"), after.join("\n\n"), versions, requirements);
  });
  const request = requestOf(task).map(({ body }) => body);
  return lowered.find(Boolean) ?? (task.reach.has(blockId) ? guessedVersion(fix, request.join("\n")) : null);
}

type OnBlock = { block_id: string | null };

/** The second answer counts for each block that it speaks of, unless the first had no fault in that block. */
function amend(first: Reply, { fixes: passed, withheld }: Resolved, second: Reply): Reply {
  const done = new Set([...passed.keys(), ...withheld.map(({ blockId }) => blockId)]);
  const isOpen = ({ block_id: id }: OnBlock): boolean => id === null || !done.has(id);
  const fixes = second.fixes.filter(isOpen);
  const changelog = second.changelog.filter(isOpen);
  const dismissed = second.dismissed.filter(isOpen);
  const without = <T extends OnBlock>(items: T[], newer: OnBlock[]): T[] =>
    items.filter((item) => !newer.some((other) => other.block_id === item.block_id));
  return {
    fixes: [...first.fixes.filter(({ block_id: id }) => passed.has(id)), ...fixes],
    changelog: [...without(first.changelog, [...changelog, ...dismissed]), ...changelog],
    dismissed: [...without(first.dismissed, [...fixes, ...changelog, ...dismissed]), ...dismissed],
  };
}
