import { blockOf } from "../../document/index-page.js";
import type { Page } from "../../document/page.js";
import type { Evidence, Section } from "../../evidence/gather.js";
import { habitsOf } from "../../evidence/habits.js";
import type { Markup } from "../../fixes/guards/content.js";
import { tidyPatch, type SetAside } from "../../fixes/guards/guard.js";
import type { Guard } from "../../fixes/guards/site.js";
import { lowersVersion } from "../../fixes/guards/versions.js";
import type { Answer, Model } from "../ports.js";
import type { Note } from "../result.js";
import type { Setup } from "../setup.js";
import { writeMessage } from "./message.js";
import { sizeOf, type Part } from "./parts.js";
import { resolutionSchema, type Resolution } from "./replies.js";

/** Room to reason and to write a changelog, beside the blocks themselves. */
const BASE_TOKENS = 12_000;
const MAX_TOKENS = 60_000;

export interface ResolverTask {
  page: Page;
  part: Part;
  notes: readonly Note[];
  evidence: Evidence;
  /** Sections that follow the notes. */
  extra?: readonly Section[];
}

/** What decides how a patch is asked for, and whether it may stand. */
export interface PatchRules {
  setup: Setup;
  guard: Guard;
}

export interface Resolved extends Pick<Resolution, "changelog" | "dismissed">, Markup {
  /** Only those that passed every guard. */
  patches: Map<string, string>;
  refused: SetAside[];
  /** Why other blocks have no patch, through no fault of this answer. */
  withheld: SetAside[];
}

/** Asks the resolver. An answer with a bad patch goes back once, and its good patches stand either way. */
export async function resolve(
  model: Model,
  { setup, guard }: PatchRules,
  task: ResolverTask,
): Promise<Resolved | { error: string }> {
  const first = await ask(model, setup, task, []);
  if (!first.ok) return { error: first.error };
  const checked = await check(guard, task, first.value);
  if (checked.refused.length === 0) return checked;

  const refusals = checked.refused.map(({ blockId, why }) => {
    const content = first.value.patches.find((patch) => patch.block_id === blockId)?.content;
    return JSON.stringify({ block_id: blockId, refused_because: `The patch ${why}.`, content });
  });
  const title = "Patches of your last answer that were refused. Answer again without these faults.";
  const second = await ask(model, setup, task, [{ title, body: refusals.join("\n") }]);
  if (!second.ok) return checked;
  const final = await check(guard, task, amend(checked, second.value));
  const givenUp = checked.refused.filter(({ blockId }) => !final.patches.has(blockId));
  return { ...final, withheld: [...final.withheld, ...checked.withheld, ...givenUp] };
}

function ask(
  model: Model,
  setup: Setup,
  task: ResolverTask,
  refusals: Section[],
): Promise<Answer<Resolution>> {
  const { page, part, notes, evidence, extra = [] } = task;
  const underReview = new Set(notes.map(({ blockId }) => blockId));
  const body = notes
    .map(({ blockId, metric, severity, description, suggestion, source }) =>
      JSON.stringify({ block_id: blockId, metric, severity, description, suggestion, source: source?.label }),
    )
    .join("\n");
  const after = [...habitsOf(page), { title: "Notes", body }, ...extra, ...refusals];
  const rewritable = sizeOf(part.shown.filter(({ id }) => underReview.has(id)));
  return model.ask({
    name: "resolution",
    schema: resolutionSchema,
    model: setup.config.resolver.model,
    setting: "resolver.model",
    system: setup.resolverPrompt,
    user: writeMessage(evidence.sections, [{ page, part: { ...part, underReview } }], after),
    maxTokens: Math.min(BASE_TOKENS + Math.ceil(rewritable / 2), MAX_TOKENS),
  });
}

async function check(
  guard: Guard,
  { page, notes, evidence }: ResolverTask,
  answer: Resolution,
): Promise<Resolved> {
  const noted = new Set(notes.map(({ blockId }) => blockId));
  const candidates = new Map<string, string>();
  const faults = new Map<string, string>();
  for (const { block_id: id, content } of answer.patches) {
    const [block, text] = [blockOf(page, id), tidyPatch(content)];
    if (text === block?.text) continue;
    if (block && !noted.has(id)) faults.set(id, "changes a block that no note names");
    else if ((candidates.get(id) ?? text) !== text) {
      faults.set(id, "is one of several different patches for the block");
    }
    candidates.set(id, text);
  }
  const { accepted, refused, withheld, plainBraces } = await guard(
    page,
    new Map([...candidates].filter(([id]) => !faults.has(id))),
  );
  // A patch that only makes a link follow a heading falls with that heading's.
  for (const id of withheld.flatMap(({ dependents }) => dependents)) faults.delete(id);
  // After the guards, since only a patch that passed them is sure to be readable.
  for (const [id, text] of accepted) {
    const lowers = lowersVersion(
      blockOf(page, id)?.text ?? "",
      text,
      evidence.versions,
      evidence.requirements,
    );
    if (lowers === null) continue;
    faults.set(id, lowers.replace(/^it /, ""));
    accepted.delete(id);
  }
  return {
    patches: accepted,
    refused: [...[...faults].map(([blockId, why]) => ({ blockId, why })), ...refused],
    withheld,
    plainBraces,
    changelog: answer.changelog,
    dismissed: answer.dismissed,
  };
}

/** The second answer counts for each block that it speaks of, unless the first had no fault in that block. */
function amend(first: Resolved, second: Resolution): Resolution {
  const done = new Set([...first.patches.keys(), ...first.withheld.map(({ blockId }) => blockId)]);
  const open = <T extends { block_id: string | null }>(items: T[]): T[] =>
    items.filter(({ block_id: id }) => id === null || !done.has(id));
  const [patches, changelog, dismissed] = [
    open(second.patches),
    open(second.changelog),
    open(second.dismissed),
  ];
  const without = <T extends { block_id: string | null }>(
    items: T[],
    newer: { block_id: string | null }[],
  ): T[] => items.filter((item) => !newer.some((other) => other.block_id === item.block_id));
  return {
    patches: [...[...first.patches].map(([id, content]) => ({ block_id: id, content })), ...patches],
    changelog: [...without(first.changelog, [...changelog, ...dismissed]), ...changelog],
    dismissed: [...without(first.dismissed, [...patches, ...changelog, ...dismissed]), ...dismissed],
  };
}
