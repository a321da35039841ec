// The gate: one cheap call that turns back an outside contribution that is copied, off topic or careless. Its verdict
// is remembered, so that only new text is judged again.
import { digest } from "../../document/digest.js";
import { tally } from "../../document/collections.js";
import { reviewable } from "../../document/ignore.js";
import type { Block, Page } from "../../document/page.js";
import type { Section } from "../../evidence/gather.js";
import type { GateMemory } from "../../memory/pull-request/memory.js";
import { languageOf } from "../../repository/address.js";
import { Repository } from "../../repository/repository.js";
import { estimateCall } from "../../review/budget.js";
import type { Models } from "../../review/models/context.js";
import { writeMessage, type Part } from "../../review/models/message.js";
import { GATE } from "../../review/models/replies.js";
import { textOf, type CheckedPage } from "../../review/pages.js";
import type { PullRun } from "./open.js";

const PASS_MARK = 50;
const MAX_PAGES_SHOWN = 12;
/** In characters: all that the gate is shown, and a change too small to be a copy of anything. */
const MAX_SHOWN = 36_000;
const SMALL_FIX = 600;
const COPY_PERCENT = 80;
/** Two texts overlap where they share this many words in a row. */
const SHINGLE = 6;

interface Contribution {
  page: Page;
  blocks: Block[];
  isNew: boolean;
  /** Characters on the lines that it adds. */
  size: number;
}

/** Runs the gate on text that it has not judged. `byCommand` is a maintainer's `/docmend review`, which overrules it. */
export async function askGate(
  run: PullRun,
  hasWork: boolean,
  byCommand: boolean,
): Promise<GateMemory | null> {
  const { action, setup, pipeline } = run;
  const changed = run.pages.filter(({ change }) => change !== "none");
  const { gate } = run.posted.memory;
  if (!run.outside || !setup.config.gate.enabled) return null;
  const overruled = byCommand ? changed.map(({ path }) => path) : (gate?.overruled ?? []);
  const letThrough: GateMemory = { verdict: "passed", overruled, judged: "", feedback: "", scores: null };
  const contributions = changed.filter(({ path }) => !overruled.includes(path)).flatMap(contributionOf);
  if (contributions.length === 0) return letThrough;

  const texts = contributions.map(({ page, blocks }) => [page.path, blocks.map(({ text }) => text)]);
  const judged = digest(JSON.stringify([setup.fingerprint, texts]));
  if (!pipeline.models || gate?.judged === judged) return gate;
  // Ignore directives leave the reviewers no work, but they don't get a new page past the gate.
  const hidden = contributions.some(
    ({ page, blocks, isNew }) => isNew && reviewable(page).size < blocks.length,
  );
  if (!hasWork && !hidden && gate?.verdict !== "failed") return gate;

  const said = await judge(run, pipeline.models, contributions);
  if (!("error" in said)) return { ...said, overruled, judged };
  action.warn(`The gate failed: ${said.error}`);
  // Otherwise using up the budget would be a way past the gate, and past the reviewers too.
  const stands = gate?.verdict === "failed" && said.overBudget;
  const result = stands ? "its earlier verdict stands" : "it was let through";
  run.notices.push(`The gate could not judge this contribution, so ${result}: ${said.error}`);
  return stands ? gate : letThrough;
}

async function judge(
  run: PullRun,
  { setup, budget }: Models,
  contributions: readonly Contribution[],
): Promise<Omit<GateMemory, "overruled" | "judged"> | { error: string; overBudget?: true }> {
  const role = setup.roles.gate;
  const shown = contributions
    .toSorted((a, b) => Number(b.isNew) - Number(a.isNew) || b.size - a.size)
    .slice(0, MAX_PAGES_SHOWN);
  const pages = shown.map(({ page, blocks }) => ({ page, part: opening(blocks, MAX_SHOWN / shown.length) }));

  return budget.attempt(estimateCall(role.model, MAX_SHOWN), async (model) => {
    const { sections, exempt } = await gatherEvidence(run, shown, contributions.length - shown.length);
    const answer = await model.ask({ ...role, ...GATE, user: writeMessage(sections, pages) });
    if (!answer.ok) return { error: answer.error };
    const { pass, feedback, ...scores } = answer.value;
    const others = Math.min(scores.relevance, scores.quality);
    const lacksOnlyOriginality = scores.originality < others && others >= PASS_MARK;
    if (pass || (exempt && lacksOnlyOriginality)) return { verdict: "passed", feedback: "", scores };
    return { verdict: "failed", feedback: feedback.slice(0, 2000), scores };
  });
}

/** `exempt` is true when no page of the contribution can fail for originality. */
async function gatherEvidence(
  { action, setup, trusted: base, comparison }: PullRun,
  shown: readonly Contribution[],
  unseen: number,
): Promise<{ sections: Section[]; exempt: boolean }> {
  const touched = new Set(comparison.changes.flatMap(({ path, previousPath }) => [path, previousPath]));
  const existing = ((await base.list()) ?? []).filter(
    (path) => setup.filter.isPage(path) && !touched.has(path),
  );
  const about = await action.github.about();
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

function contributionOf(checked: CheckedPage): Contribution[] {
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
  const uses = tally(paths.flatMap(wordsOf));
  // A word that every path has says little.
  const likeness = (path: string): number =>
    wordsOf(path).reduce((sum, word) => sum + (wanted.has(word) ? 1 / (uses.get(word) ?? 1) : 0), 0);
  return paths
    .map((path) => ({ path, score: likeness(path) }))
    .sort((a, b) => b.score - a.score)
    .map(({ path }) => path);
}
