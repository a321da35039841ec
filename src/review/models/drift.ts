import { driftModel } from "../../config/metrics.js";
import { groupBy } from "../../document/groups.js";
import type { CodeChange } from "../../evidence/code/change.js";
import { citation, citedIn, fitting, writeExcerpt, type Excerpt } from "../../evidence/code/excerpt.js";
import type { Batch } from "../../evidence/drift/batches.js";
import { causeOf } from "../../evidence/drift/cause.js";
import type { Candidate } from "../../evidence/drift/search.js";
import { codeSection } from "../../evidence/gather.js";
import { estimateCall } from "../budget.js";
import { DRIFT, type DriftNote } from "../result.js";
import { writeMessage } from "./message.js";
import { reviewSchema, type Issue } from "./replies.js";
import type { Models } from "./review-page.js";
import { REVIEW_TOKENS } from "./review-part.js";

/** A change that makes nothing stale costs no more calls than this. */
export const FIRST_CALLS = 2;
export const FOR_RESOLVER_BYTES = 6000;

export interface Stale {
  candidate: Candidate;
  note: DriftNote;
}

export interface Judgement {
  stale: Stale[];
  /** Why a call was not made, or failed. */
  error?: string;
}

/** The first calls are always made. Further ones follow for as long as the last found a block that is new. */
export async function judgeChange(
  models: Models,
  change: CodeChange,
  batches: readonly Batch[],
): Promise<Judgement & { unjudged: Batch[] }> {
  const stale: Stale[] = [];
  let unjudged = [...batches];
  let error: string | undefined;
  while (unjudged.length > 0) {
    const done = await Promise.all(
      unjudged.splice(0, FIRST_CALLS).map((batch) => judgeBatch(models, change, batch)),
    );
    const found = done.flatMap((judgement) => judgement.stale);
    error ??= done.find((judgement) => judgement.error)?.error;
    if (found.length === 0) break;
    stale.push(...found);
    const isOpen = (one: Candidate): boolean => !found.some(({ candidate }) => candidate === one);
    unjudged = unjudged
      .map((batch) => ({ ...batch, candidates: batch.candidates.filter(isOpen) }))
      .filter(({ candidates }) => candidates.length > 0);
  }
  return { stale, error, unjudged };
}

/** One reviewer call on blocks from many pages. */
export async function judgeBatch(
  { setup, budget }: Models,
  change: CodeChange,
  batch: Batch,
): Promise<Judgement> {
  const excerpts = await Promise.all(batch.hunks.map((hunk) => change.show(hunk)));
  const { pages, byLabel } = labelled(batch.candidates);
  const [model, system] = [driftModel(setup.config), setup.driftPrompt];
  const user = writeMessage([codeSection("The change to the code (excerpts)", excerpts)], pages);
  const answer = await budget.spend(estimateCall(model, system.length + user.length), (asker) =>
    asker.ask({
      name: "review",
      schema: reviewSchema,
      model,
      setting: "drift.model",
      system,
      user,
      maxTokens: REVIEW_TOKENS,
    }),
  );
  if (!answer) {
    return { stale: [], error: `It doesn't fit what is left of the budget. Raise ${budget.setting}.` };
  }
  if (!answer.ok) return { stale: [], error: answer.error };
  return {
    stale: answer.value.issues.flatMap((issue) => {
      const candidate = byLabel.get(issue.block_id);
      return candidate ? { candidate, note: noteOf(issue, candidate, excerpts) } : [];
    }),
  };
}

/** Each page's blocks in order, under their headings, and labelled afresh from B001. */
function labelled(candidates: readonly Candidate[]): {
  pages: Parameters<typeof writeMessage>[1];
  byLabel: Map<string, Candidate>;
} {
  const byLabel = new Map<string, Candidate>();
  let last = 0;
  const pages = [...groupBy(candidates, ({ page }) => page.path).values()].flatMap((own) => {
    const page = own[0]?.page;
    const blocks = new Set(own.flatMap(({ heading, block }) => (heading ? [heading, block] : [block])));
    const shown = [...blocks].sort((a, b) => a.startLine - b.startLine);
    const labels = new Map(shown.map(({ id }) => [id, `B${String(++last).padStart(3, "0")}`]));
    for (const candidate of own) byLabel.set(labels.get(candidate.block.id) ?? "", candidate);
    return page
      ? { page, labels, part: { shown, underReview: new Set(own.map(({ block }) => block.id)) } }
      : [];
  });
  return { pages, byLabel };
}

function noteOf(
  { severity, description, suggestion, source }: Issue,
  { block }: Candidate,
  excerpts: readonly Excerpt[],
): DriftNote {
  const cited = citedIn(`${source ?? ""} ${description}`, excerpts);
  const { known, causes } = causeOf(cited, `${block.text}\n${description}`, excerpts);
  const closestFirst = [...new Set([...(known ? [known.excerpt] : []), ...excerpts])];
  return {
    metric: DRIFT,
    blockId: block.id,
    line: block.startLine,
    severity,
    description,
    suggestion,
    ...(known && { source: citation(known) }),
    causes,
    hunks: fitting(closestFirst, FOR_RESOLVER_BYTES).map(writeExcerpt).join("\n"),
  };
}
