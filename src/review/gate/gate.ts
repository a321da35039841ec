import type { Block, Page } from "../../document/page.js";
import type { Section } from "../../evidence/gather.js";
import type { Repository } from "../../repository/repository.js";
import { estimateCall } from "../budget.js";
import { writeMessage } from "../models/message.js";
import type { Part } from "../models/parts.js";
import { gateSchema } from "../models/replies.js";
import type { Models } from "../models/review-page.js";
import { textOf, type CheckedPage } from "../pages.js";
import { closestPages, likeliestSources, namesLanguage } from "./overlap.js";

const PASS_MARK = 50;
const MAX_PAGES_SHOWN = 12;
/** In characters: all that the gate is shown, and a change too small to be a copy of anything. */
const MAX_SHOWN = 36_000;
const SMALL_FIX = 600;
const COPY_PERCENT = 80;

export interface Contribution {
  page: Page;
  blocks: Block[];
  isNew: boolean;
  /** Characters on the lines that it adds. */
  size: number;
}

export interface GateInput {
  contributions: readonly Contribution[];
  about: { description: string; topics: string[] };
  /** The base branch, and its pages but for those that the pull request changes, moves or deletes. */
  base: Repository;
  existing: readonly string[];
}

export interface GateVerdict {
  pass: boolean;
  feedback: string;
  scores: { originality: number; relevance: number; quality: number };
}

export async function runGate(
  { setup, budget }: Models,
  input: GateInput,
): Promise<GateVerdict | { error: string }> {
  const { model } = setup.config.gate;
  const result = await budget.spend(estimateCall(model, MAX_SHOWN), async (gate) => {
    const shown = input.contributions
      .toSorted((a, b) => Number(b.isNew) - Number(a.isNew) || b.size - a.size)
      .slice(0, MAX_PAGES_SHOWN);
    const { sections, exempt } = await gatherEvidence(input, shown);
    const user = writeMessage(
      sections,
      shown.map(({ page, blocks }) => ({ page, part: opening(blocks, MAX_SHOWN / shown.length) })),
    );
    const question = {
      name: "gate" as const,
      schema: gateSchema,
      model,
      setting: "gate.model",
      system: setup.gatePrompt,
      user,
    };
    return { exempt, answer: await gate.ask({ ...question, maxTokens: 6000 }) };
  });
  if (!result) return { error: `It doesn't fit the budget. Raise ${budget.setting}.` };
  if (!result.answer.ok) return { error: result.answer.error };

  const { pass, feedback, ...scores } = result.answer.value;
  const onlyOriginality =
    scores.originality < Math.min(scores.relevance, scores.quality) &&
    Math.min(scores.relevance, scores.quality) >= PASS_MARK;
  return { pass: pass || (result.exempt && onlyOriginality), feedback, scores };
}

/** `exempt` is true when no page of the contribution can fail for originality. */
async function gatherEvidence(
  input: GateInput,
  shown: readonly Contribution[],
): Promise<{ sections: Section[]; exempt: boolean }> {
  const { about, base, existing } = input;
  const large = shown.filter(({ isNew, size }) => isNew || size > SMALL_FIX);
  const hint = shown.flatMap(({ page }) => [
    page.path,
    ...page.blocks.filter(({ kind }) => kind === "heading").map(({ text }) => text),
  ]);
  const nearest = likeliestSources(hint.join(" "), existing);
  const [readme, copies] = await Promise.all([
    base.text("README.md"),
    closestPages(
      base,
      existing,
      large.map(({ blocks }) => blocks),
    ),
  ]);

  const judged = shown.map((contribution) => {
    const { page, isNew } = contribution;
    if (!large.includes(contribution)) {
      return { exempt: true, line: `${page.path}: a small fix to an existing page.` };
    }
    const closest = copies[large.indexOf(contribution)];
    const translation = namesLanguage(page.path) && (closest?.percent ?? 0) < COPY_PERCENT;
    const kind = translation
      ? "by its path, a translation"
      : isNew
        ? "a new page"
        : "a change to an existing page";
    const shared = closest?.percent
      ? `${closest.percent}% of its prose is also in ${closest.path}`
      : "no overlap found";
    return { exempt: translation, line: `${page.path}: ${kind}; ${shared}.` };
  });
  const unseen = input.contributions.length - shown.length;
  const repository = [about.description, about.topics.join(", "), readme?.slice(0, 1500)].filter(Boolean);
  return {
    exempt: judged.every(({ exempt }) => exempt),
    sections: [
      {
        title: "The repository: description, topics and the start of its README",
        body: repository.join("\n"),
      },
      { title: `Some of its ${existing.length} other pages`, body: nearest.slice(0, 40).join("\n") },
      {
        title: `Overlap with those pages, computed in code. The web was not searched.`,
        body: [
          ...judged.map(({ line }) => line),
          ...(unseen > 0 ? [`${unseen} more changed pages are not shown.`] : []),
        ].join("\n"),
      },
    ],
  };
}

/** As many of the blocks as fit. The gate only judges, so the last may be cut. */
function opening(blocks: readonly Block[], left: number): Part {
  const shown = blocks.flatMap((block) => {
    const text = block.text.length > left ? `${block.text.slice(0, Math.max(0, left))} […]` : block.text;
    const fits = left > 0;
    left -= block.text.length + 30;
    return fits ? { ...block, text } : [];
  });
  return { shown, underReview: new Set(shown.map(({ id }) => id)) };
}

export function contributionOf(checked: CheckedPage): Contribution[] {
  const page = textOf(checked);
  const blocks = page?.blocks.filter(({ id }) => checked.edited.has(id)) ?? [];
  if (!page || blocks.length === 0) return [];
  const lines = page.source.split("\n");
  const size = checked.diff.added.reduce((sum, line) => sum + (lines[line - 1]?.length ?? 0), 0);
  return [{ page, blocks, isNew: checked.change === "added", size }];
}
