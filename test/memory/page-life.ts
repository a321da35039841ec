import { parseConfig } from "../../src/config/parse.js";
import { changedBlocks, diffBetween } from "../../src/document/changes.js";
import { reviewable } from "../../src/document/ignore.js";
import { openPage } from "../../src/document/index-page.js";
import { NO_OVERFLOW, readMemory, writeMemory } from "../../src/memory/pull-request/format.js";
import { NO_MEMORY } from "../../src/memory/pull-request/memory.js";
import { blocksToReview } from "../../src/memory/pull-request/reviews.js";
import { readThreads } from "../../src/memory/pull-request/threads.js";
import { updateMemory } from "../../src/memory/pull-request/update.js";
import { planReview } from "../../src/report/review.js";
import { emptyResult } from "../../src/review/result.js";
import { edit, plainGuard } from "../fixes/fixes.js";

export const MODES = ["whole", "afresh", "keyless", "failed", "unresolved", "partial", "skipped"] as const;
export type Mode = (typeof MODES)[number];

const SETUP = { config: parseConfig("", ""), metrics: [] };

/** The models find WRONG, and a check finds BROKEN. */
export const isFaulty = (text: string) => /WRONG|BROKEN/.test(text);
export const mend = (text: string) => text.replace(/WRONG|BROKEN/g, "right");

export const threadsOn = (threads) => readThreads(threads, "author", async () => true);

function answer(mode: Mode, page, asked: Set<string>) {
  const result = emptyResult(page.path, page);
  if (mode === "failed" || mode === "skipped") {
    return { ...result, status: mode, reason: "No answer.", unreviewed: [...asked] };
  }
  const vetted = mode !== "unresolved";
  const findings = page.blocks
    .filter(({ id, text }) => asked.has(id) && text.includes("WRONG"))
    .map(({ id, text, startLine }) => ({
      path: page.path,
      blockId: id,
      line: startLine,
      severity: "warning",
      metrics: ["truth"],
      problems: ["It is not so."],
      remedy: "Correct it.",
      fix: vetted ? [edit(page, id, "replace", text.replaceAll("WRONG", "right"))] : null,
      unverified: [],
      sources: [],
      vetted,
    }));
  const read = { ...result, scores: { truth: 70 }, findings };
  if (mode === "unresolved") return { ...read, status: "failed", reason: "The resolver failed." };
  const failures = [{ metric: "currency", error: "No answer." }];
  return mode === "partial" ? { ...read, status: "partial", failures } : { ...read, reviewed: [...asked] };
}

function checkedPage(path: string, base: string, source: string) {
  const page = openPage(path, Buffer.from(source));
  const { edited, beside } = changedBlocks(page, diffBetween(base, source));
  const scope = reviewable(page, new Set([...edited, ...beside]));
  const checks = page.blocks
    .filter(({ id, text }) => scope.has(id) && text.includes("BROKEN"))
    .map(({ id, text, startLine }) => ({
      metric: "check:links",
      blockId: id,
      line: startLine,
      severity: "warning",
      description: "It leads nowhere.",
      suggestion: "Correct it.",
      fix: { column: text.indexOf("BROKEN"), from: "BROKEN", to: "right" },
    }));
  // With a hunk for each line, a patch of two lines is shown as a diff.
  const hunks = source.split("\n").map((_, n) => ({ start: n + 1, end: n + 1 }));
  return { path, change: "edited", page, skipped: null, diff: { hunks }, scope, beside, checks };
}

/** The memory's side of a pull request with one page: `run` does what the action does, without GitHub or a model. */
export function pageLife() {
  let stored = writeMemory(NO_MEMORY, NO_OVERFLOW).marker;
  const threads = [];

  async function run(mode: Mode, path: string, base: string, source: string) {
    const { memory } = (await readMemory(stored, async () => []))!;
    const checked = checkedPage(path, base, source);
    const gone = [...memory.pages.keys()]
      .filter((other) => other !== path)
      .map((other) => ({ ...checked, path: other, change: "none", page: null, scope: new Set() }));
    const pages = [checked, ...gone];

    const unread = blocksToReview(memory, pages, "f", mode === "afresh");
    const asked = (mode !== "keyless" && unread.get(path)) || new Set();
    const result = answer(mode, checked.page, asked);
    const reviews = new Map(asked.size > 0 ? [[path, { asked, result, paid: false }]] : []);
    const said = await threadsOn(threads);
    const update = await updateMemory(memory, pages, reviews, {
      fingerprint: "f",
      expectModels: mode !== "keyless",
      lastCommand: 0,
      threads: said,
      guard: plainGuard,
      lessons: [],
    });
    const plan = planReview(SETUP, { head: { sha: "" }, fork: false }, update, said);
    const posted = plan.comments.map((comment) => ({ ...comment, resolved: false, thumbsDown: [] }));
    threads.push(...posted);
    stored = writeMemory(plan.memoryAfter, NO_OVERFLOW).marker;

    const read = checked.page.blocks.filter(({ id }) => asked.has(id) && !result.unreviewed.includes(id));
    return { ...checked, asked, read, posted, stored, entries: update.entries, ...update.results[0], update };
  }
  return { run, threads };
}
