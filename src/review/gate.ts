// The gate: one cheap call that turns back an outside contribution that is copied, off topic or careless.
import type { Block, Page } from "../document/page.js";
import type { Section } from "../evidence/gather.js";
import { languageOf } from "../repository/address.js";
import type { Repository } from "../repository/repository.js";
import { estimateCall } from "./budget.js";
import type { Models } from "./models/context.js";
import { writeMessage } from "./models/message.js";
import type { Part } from "./models/parts.js";
import { GATE } from "./models/replies.js";
import { textOf, type CheckedPage } from "./pages.js";

const PASS_MARK = 50;
const MAX_PAGES_SHOWN = 12;
/** In characters: all that the gate is shown, and a change too small to be a copy of anything. */
const MAX_SHOWN = 36_000;
const SMALL_FIX = 600;
const COPY_PERCENT = 80;
/** Two texts overlap where they share this many words in a row. */
const SHINGLE = 6;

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
  const role = setup.roles.gate;
  const shown = input.contributions
    .toSorted((a, b) => Number(b.isNew) - Number(a.isNew) || b.size - a.size)
    .slice(0, MAX_PAGES_SHOWN);
  const pages = shown.map(({ page, blocks }) => ({ page, part: opening(blocks, MAX_SHOWN / shown.length) }));

  return budget.attempt(estimateCall(role.model, MAX_SHOWN), async (model) => {
    const { sections, exempt } = await gatherEvidence(input, shown);
    const answer = await model.ask({ ...role, ...GATE, user: writeMessage(sections, pages) });
    if (!answer.ok) return { error: answer.error };
    const { pass, feedback, ...scores } = answer.value;
    const others = Math.min(scores.relevance, scores.quality);
    const lacksOnlyOriginality = scores.originality < others && others >= PASS_MARK;
    return { pass: pass || (exempt && lacksOnlyOriginality), feedback, scores };
  });
}

/** `exempt` is true when no page of the contribution can fail for originality. */
async function gatherEvidence(
  { about, base, existing, contributions }: GateInput,
  shown: readonly Contribution[],
): Promise<{ sections: Section[]; exempt: boolean }> {
  const large = shown.filter(({ isNew, size }) => isNew || size > SMALL_FIX);
  const hint = shown.flatMap(({ page }) => [
    page.path,
    ...page.blocks.filter(({ kind }) => kind === "heading").map(({ text }) => text),
  ]);
  const nearest = likeliestSources(hint.join(" "), existing);
  const texts = large.map(({ blocks }) => blocks);
  const [readme, copies] = await Promise.all([base.text("README.md"), closestPages(base, existing, texts)]);

  const judged = shown.map((contribution) => {
    const { path } = contribution.page;
    const at = large.indexOf(contribution);
    if (at < 0) return { exempt: true, line: `${path}: a small fix to an existing page.` };
    const { percent = 0, path: closest = "" } = copies[at] ?? {};
    const shared = percent > 0 ? `${percent}% of its prose is also in ${closest}` : "no overlap found";
    const isTranslation = languageOf(path) !== "" && percent < COPY_PERCENT;
    const kind = contribution.isNew ? "a new page" : "a change to an existing page";
    const line = `${path}: ${isTranslation ? "by its path, a translation" : kind}; ${shared}.`;
    return { exempt: isTranslation, line };
  });
  const overlap = judged.map(({ line }) => line);
  const unseen = contributions.length - shown.length;
  if (unseen > 0) overlap.push(`${unseen} more changed pages are not shown.`);
  const intro = [about.description, about.topics.join(", "), readme?.slice(0, 1500)].filter(Boolean);
  const sections = [
    { title: "The repository: description, topics and the start of its README", body: intro.join("\n") },
    { title: `Some of its ${existing.length} other pages`, body: nearest.slice(0, 40).join("\n") },
    {
      title: "Overlap with those pages, computed in code. The web was not searched.",
      body: overlap.join("\n"),
    },
  ];
  return { sections, exempt: judged.every(({ exempt }) => exempt) };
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

/** For each contribution, the existing page that holds the largest share of its prose. */
async function closestPages(
  repository: Repository,
  pages: readonly string[],
  contributions: readonly (readonly Block[])[],
): Promise<({ path: string; percent: number } | undefined)[]> {
  // Code is left out, since a translation keeps it.
  const words = contributions.map((blocks) =>
    blocks
      .flatMap(({ leaves }) => leaves.filter(({ kind }) => ["text", "heading", "row"].includes(kind)))
      .flatMap(({ content }) => wordsIn(content)),
  );
  const vocabulary = new Set(words.flat());
  const own = words.map((some) => shinglesOf(some, vocabulary));
  const shares = await repository.search(vocabulary.size > 0 ? pages : [], (text, path) => {
    const theirs = [...shinglesOf(wordsIn(text), vocabulary)];
    const share = (ours: Set<string>): number =>
      theirs.filter((run) => ours.has(run)).length / (ours.size || 1);
    return own.map((ours) => ({ path, percent: Math.round(100 * share(ours)) }));
  });
  return own.map((_, n) => shares.flatMap((page) => page[n] ?? []).sort((a, b) => b.percent - a.percent)[0]);
}

/** Scripts that have no spaces are counted by the character. */
const wordsIn = (text: string): string[] =>
  text.toLowerCase().match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}]+/gu) ?? [];

/** Runs of words. One with a word outside the vocabulary can match nothing, so it is not made. */
function shinglesOf(words: readonly string[], vocabulary: ReadonlySet<string>): Set<string> {
  const shingles = new Set<string>();
  let run = 0;
  for (const [at, word] of words.entries()) {
    run = vocabulary.has(word) ? run + 1 : 0;
    if (run >= SHINGLE) shingles.add(words.slice(at + 1 - SHINGLE, at + 1).join(" "));
  }
  return shingles;
}

/** Existing pages, those first whose paths share the most words with the hint. */
function likeliestSources(hint: string, paths: readonly string[]): string[] {
  const wordsOf = (text: string): string[] => text.toLowerCase().split(/[^\p{L}\p{N}]+/u);
  const wanted = new Set(wordsOf(hint));
  const uses = new Map<string, number>();
  for (const word of paths.flatMap(wordsOf)) uses.set(word, (uses.get(word) ?? 0) + 1);
  // A word that every path has says little.
  const likeness = (path: string): number =>
    wordsOf(path).reduce((sum, word) => sum + (wanted.has(word) ? 1 / (uses.get(word) ?? 1) : 0), 0);
  return paths
    .map((path) => ({ path, score: likeness(path) }))
    .sort((a, b) => b.score - a.score)
    .map(({ path }) => path);
}
