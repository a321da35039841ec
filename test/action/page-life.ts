import { parseConfig } from "../../src/config/parse.js";
import { changedBlocks, diffBetween } from "../../src/document/changes.js";
import { openPage } from "../../src/document/index-page.js";
import { memoryOf, settle } from "../../src/flows/pull/ledger.js";
import { NO_MEMORY } from "../../src/flows/pull/memory.js";
import { planReview } from "../../src/flows/pull/plan-review.js";
import { recall } from "../../src/flows/pull/recall.js";
import { blocksToReview } from "../../src/flows/pull/rounds.js";
import { NO_LAYERS, readMemory, writeMemory } from "../../src/flows/pull/stored-memory.js";
import { lastRevisions, readRejections } from "../../src/flows/pull/threads.js";
import { reviewable } from "../../src/review/pipeline.js";
import { emptyResult } from "../../src/review/result.js";

export const MODES = ["whole", "afresh", "keyless", "failed", "unresolved", "partial", "skipped"] as const;
export type Mode = (typeof MODES)[number];

const SETUP = { config: parseConfig("", ""), metrics: [] };

/** The models find WRONG, and a check finds BROKEN. */
export const isFaulty = (text: string) => /WRONG|BROKEN/.test(text);
export const mend = (text: string) => text.replace(/WRONG|BROKEN/g, "right");

function answer(mode: Mode, page, asked: Set<string>) {
  const result = emptyResult(page.path, page);
  if (mode === "failed" || mode === "skipped") {
    return { ...result, status: mode, reason: "No answer.", unreviewed: [...asked] };
  }
  const vetted = mode !== "unresolved";
  const findings = page.blocks
    .filter(({ id, text }) => asked.has(id) && text.includes("WRONG"))
    .map(({ id, text, startLine }) => ({
      blockId: id,
      line: startLine,
      severity: "warning",
      metrics: ["truth"],
      problems: ["It is not so."],
      remedy: "Correct it.",
      patch: vetted ? text.replaceAll("WRONG", "right") : null,
      unverified: [],
      sources: [],
      vetted,
    }));
  const read = { ...result, scores: { truth: 70 }, findings };
  if (mode === "unresolved") return { ...read, status: "failed", reason: "The resolver failed." };
  const failures = [{ metric: "currency", error: "No answer." }];
  return mode === "partial" ? { ...read, status: "partial", failures } : { ...read, reviewed: [...asked] };
}

function subjectOf(path: string, base: string, source: string) {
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
  // With a hunk for each line, a patch of two lines comes in two parts.
  const hunks = source.split("\n").map((_, n) => ({ start: n + 1, end: n + 1 }));
  return { path, changed: true, page, skipped: null, hunks, scope, beside, checks };
}

/** The memory's side of a pull request with one page: `run` does what the action does, without GitHub or a model. */
export function pageLife() {
  let stored = writeMemory(NO_MEMORY, NO_LAYERS).marker;
  const threads = [];

  async function run(mode: Mode, path: string, base: string, source: string) {
    const { memory } = (await readMemory(stored, async () => []))!;
    const subject = subjectOf(path, base, source);
    const gone = [...memory.pages.keys()]
      .filter((other) => other !== path)
      .map((other) => ({ ...subject, path: other, changed: false, page: null, scope: new Set() }));
    const subjects = [subject, ...gone];

    const recalled = recall(memoryOf(memory, subjects)(subject), subject);
    const asked = mode === "keyless" ? new Set() : blocksToReview(recalled, subject, "f", mode === "afresh");
    const result = answer(mode, subject.page, asked);
    const fresh = new Map(asked.size > 0 ? [[path, { asked, result, paid: false }]] : []);
    const ledger = settle(memory, subjects, fresh, {
      fingerprint: "f",
      expectModels: mode !== "keyless",
      lastCommand: 0,
      lastRevision: lastRevisions(threads),
      rejectionOf: await readRejections(threads, "author", async () => true),
    });
    const plan = planReview(SETUP, { head: { sha: "" }, fork: false }, ledger, threads);
    const posted = plan.comments.map((comment) => ({ ...comment, resolved: false, thumbsDown: [] }));
    threads.push(...posted);
    stored = writeMemory(plan.after, NO_LAYERS).marker;

    const read = subject.page.blocks.filter(({ id }) => asked.has(id) && !result.unreviewed.includes(id));
    return { ...subject, asked, read, posted, stored, entries: ledger.entries, ...ledger.results[0], ledger };
  }
  return { run, threads };
}
