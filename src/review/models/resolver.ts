// The resolver weighs the reviewers' notes, dismisses those that are wrong, and writes the fixes for the rest.
import { blockOf, type StoredPage } from "../../document/index-page.js";
import { isBlank } from "../../document/lines.js";
import type { Evidence, Section } from "../../evidence/gather.js";
import { habitsOf } from "../../evidence/habits.js";
import { patch, textReplacedBy, type Edit, type Fix } from "../../fixes/fix.js";
import { mayBreakLinks } from "../../fixes/guards/anchors.js";
import type { Guard } from "../../fixes/guards/guard.js";
import { lowersVersion } from "../../fixes/guards/versions.js";
import { joinEdits } from "../../fixes/join.js";
import type { Answer, Model, Role } from "../ports.js";
import type { Note, SetAside } from "../result.js";
import type { Models } from "./context.js";
import { writeMessage } from "./message.js";
import { sizeOf, type Part } from "./parts.js";
import { RESOLUTION, type Resolution } from "./replies.js";

const MAX_TOKENS = 60_000;

export interface ResolverTask {
  page: StoredPage;
  part: Part;
  notes: readonly Note[];
  evidence: Evidence;
  /** Sections that follow the notes. */
  extra?: readonly Section[];
}

export interface Resolved extends Pick<Resolution, "changelog" | "dismissed"> {
  /** By noted block, those that passed every guard. */
  fixes: Map<string, Fix>;
  refused: SetAside[];
  /** Why other blocks have no patch, through no fault of this answer. */
  withheld: SetAside[];
}

export function whyUnfixed({ refused, withheld }: Resolved, blockId: string): string | undefined {
  return [...refused, ...withheld].find((one) => one.blockId === blockId)?.why;
}

/** Asks the resolver. An answer with a bad patch goes back once, and its good patches stand either way. */
export async function resolve(
  model: Model,
  { setup, guard }: Models,
  task: ResolverTask,
): Promise<Resolved | { error: string }> {
  const first = await ask(model, setup.roles.resolver, task, []);
  if (!first.ok) return { error: first.error };
  const checked = await guardAnswer(guard, task, first.value);
  if (checked.refused.length === 0) return checked;

  const refusals = checked.refused.map(({ blockId, why }) => {
    const content = first.value.patches.find((patch) => patch.block_id === blockId)?.content;
    return JSON.stringify({ block_id: blockId, refused_because: `The patch ${why}.`, content });
  });
  const title = "Patches of your last answer that were refused. Answer again without these faults.";
  const second = await ask(model, setup.roles.resolver, task, [{ title, body: refusals.join("\n") }]);
  if (!second.ok) return checked;
  const final = await guardAnswer(guard, task, amend(first.value, checked, second.value));
  const givenUp = checked.refused.filter(({ blockId }) => !final.fixes.has(blockId));
  return { ...final, withheld: [...final.withheld, ...checked.withheld, ...givenUp] };
}

function ask(model: Model, role: Role, task: ResolverTask, refusals: Section[]): Promise<Answer<Resolution>> {
  const { page, part, notes, evidence, extra = [] } = task;
  const underReview = new Set(notes.map(({ blockId }) => blockId));
  const body = notes
    .map(({ blockId, metric, severity, description, suggestion, source }) =>
      JSON.stringify({ block_id: blockId, metric, severity, description, suggestion, source: source?.label }),
    )
    .join("\n");
  const after = [...habitsOf(page), { title: "Notes", body }, ...extra, ...refusals];
  const user = writeMessage(evidence.sections, [{ page, part: { ...part, underReview } }], after);
  // Beside its reasoning and its changelog, it must be able to write every noted block out again.
  const rewritable = sizeOf(part.shown.filter(({ id }) => underReview.has(id)));
  const maxTokens = Math.min(RESOLUTION.maxTokens + Math.ceil(rewritable / 2), MAX_TOKENS);
  return model.ask({ ...role, ...RESOLUTION, user, maxTokens });
}

async function guardAnswer(guard: Guard, task: ResolverTask, answer: Resolution): Promise<Resolved> {
  const { page, notes, evidence } = task;
  const noted = new Set(notes.map(({ blockId }) => blockId));
  const offered = new Map<string, Fix>();
  const faults = new Map<string, string>();
  for (const { block_id: id, content } of answer.patches) {
    const [block, text] = [blockOf(page, id), tidied(content)];
    if (text === block?.text) continue;
    if (!block) faults.set(id, "names a block that the page doesn't have");
    else if (!noted.has(id)) faults.set(id, "changes a block that no note names");
    else if ((offered.get(id)?.[0]?.content ?? text) !== text) {
      faults.set(id, "is one of several different patches for the block");
    } else offered.set(id, patch(page, block, text));
  }
  const candidates = [...offered].filter(([id]) => !faults.has(id));
  const rulings = await guard(candidates.map(([, fix]) => fix));
  const lowers = (edit: Edit): string | null =>
    lowersVersion(textReplacedBy(edit), edit.content, evidence.versions, evidence.requirements);
  const resolved: Resolved = { ...answer, fixes: new Map(), refused: [], withheld: [] };
  for (const [n, [blockId, own]] of candidates.entries()) {
    const { fix = own, why: guarded = null, withheld } = rulings[n] ?? {};
    // Code makes the links follow a heading, so it does no harm that the resolver tried to.
    for (const edit of fix)
      if (edit.page.path === page.path && !noted.has(edit.block.id)) faults.delete(edit.block.id);
    // After the guards, since only a fix that passed them is sure to be readable.
    const why = guarded ?? own.map(lowers).find(Boolean);
    // Links are mended anew in every run, so only the resolver's own edits are kept. One that was joined to a
    // heading's may rest on it, as a link to the new title does, so it keeps that heading's edit too.
    const partners = mayBreakLinks(own)
      ? [own]
      : candidates.flatMap(([, one], k) => (rulings[k]?.fix === fix ? [one] : []));
    if (why) resolved[withheld ? "withheld" : "refused"].push({ blockId, why: why.replace(/^it /, "") });
    else resolved.fixes.set(blockId, joinEdits(partners.flat()) ?? own);
  }
  resolved.refused.unshift(...[...faults].map(([blockId, why]) => ({ blockId, why })));
  return resolved;
}

/** Models send CRLF, and blank lines around a block, neither of which is part of it. */
function tidied(text: string): string {
  const lines = text.split(/\r?\n/);
  const written = (line: string): boolean => !isBlank(line);
  return lines.slice(Math.max(0, lines.findIndex(written)), lines.findLastIndex(written) + 1).join("\n");
}

type OnBlock = { block_id: string | null };

/** The second answer counts for each block that it speaks of, unless the first had no fault in that block. */
function amend(first: Resolution, { fixes, withheld }: Resolved, second: Resolution): Resolution {
  const done = new Set([...fixes.keys(), ...withheld.map(({ blockId }) => blockId)]);
  const isOpen = ({ block_id: id }: OnBlock): boolean => id === null || !done.has(id);
  const patches = second.patches.filter(isOpen);
  const changelog = second.changelog.filter(isOpen);
  const dismissed = second.dismissed.filter(isOpen);
  const without = <T extends OnBlock>(items: T[], newer: OnBlock[]): T[] =>
    items.filter((item) => !newer.some((other) => other.block_id === item.block_id));
  return {
    patches: [...first.patches.filter(({ block_id: id }) => fixes.has(id)), ...patches],
    changelog: [...without(first.changelog, [...changelog, ...dismissed]), ...changelog],
    dismissed: [...without(first.dismissed, [...patches, ...changelog, ...dismissed]), ...dismissed],
  };
}
