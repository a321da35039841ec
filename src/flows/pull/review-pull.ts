import { oneLine } from "../../report/prose.js";
import { addUsage } from "../../review/budget.js";
import { idle, type Outcome } from "../outcome.js";
import type { Host, Pull } from "../ports.js";
import { unlessForbidden } from "../unless.js";
import { memoryOf } from "./ledger.js";
import type { Memory } from "./memory.js";
import { publish } from "./publish.js";
import { recall } from "./recall.js";
import { readRecord, saveRecord } from "./record.js";
import { blocksToReview, type Fresh } from "./rounds.js";
import { screen } from "./screen.js";
import { ledgerOf, openVisit, type Visit } from "./visit.js";

export const TAKEN_OVER = "A newer push took over, so nothing was posted.";

export interface ReviewOptions {
  /** A maintainer asked: review every changed block again, whatever the gate said. */
  asked?: boolean;
  /** A fork's run with no secret: show what the checks find, write nothing, and succeed. */
  preview?: boolean;
}

/** One review of a pull request, from reading it to posting. */
export async function reviewPull(host: Host, pull: Pull, options: ReviewOptions): Promise<Outcome> {
  try {
    return await review(host, pull, options);
  } catch (error) {
    // A run that a comment or another workflow started doesn't show on the pull request by itself.
    const status = {
      state: "error" as const,
      description: `The review failed: ${oneLine((error as Error).message)}`,
    };
    if (!host.dryRun && !options.preview) {
      await host.pulls.setStatus(pull.head.sha, status).catch(() => undefined);
    }
    throw error;
  }
}

async function review(
  host: Host,
  pull: Pull,
  { asked = false, preview = false }: ReviewOptions,
): Promise<Outcome> {
  const opened = await openVisit(host, pull);
  if (!opened) return idle("This pull request changes no Markdown page.");

  const work = findWork(opened, asked);
  const { gate, error } = await screen(opened, work.size > 0, asked);
  if (error) {
    opened.notices.push(`The gate could not judge this contribution, so it was let through: ${error}`);
  }
  const fresh = gate?.verdict === "failed" ? new Map<string, Fresh>() : await askModels(opened, work);

  const visit = await catchUp(opened);
  const memory = { ...withSpending(visit), gate };
  if (await isStale(visit, memory)) return { ...idle(TAKEN_OVER), usage: visit.pipeline.usage };

  const ledger = await ledgerOf(visit, memory, fresh);
  if (ledger.results.length === 0 && visit.warnings.length === 0 && !visit.record.summary) {
    return idle("This pull request leaves no page to review.");
  }
  const outcome = await publish(visit, ledger, {
    preview,
    only: gate?.verdict === "failed" ? new Set() : undefined,
  });
  return error ? { ...outcome, warnings: [...outcome.warnings, `The gate failed: ${error}`] } : outcome;
}

/** The blocks that the models have not dealt with, by path. */
function findWork({ subjects, record, setup, pipeline }: Visit, afresh: boolean): Map<string, Set<string>> {
  if (!pipeline.models) return new Map();
  const remembered = memoryOf(record.memory, subjects);
  const work = subjects.map((subject) => {
    const recalled = recall(remembered(subject), subject);
    return [subject.path, blocksToReview(recalled, subject, setup.fingerprint, afresh)] as const;
  });
  return new Map(work.filter(([, blocks]) => blocks.size > 0));
}

async function askModels(
  { subjects, pipeline }: Visit,
  work: Map<string, Set<string>>,
): Promise<Map<string, Fresh>> {
  const reviews = subjects.map(async ({ path, page, checks }): Promise<[string, Fresh][]> => {
    const asked = work.get(path);
    if (!page || !asked) return [];
    const result = await pipeline.askModels(page, asked, checks);
    return [[path, { asked, result, paid: result.status !== "skipped" && pipeline.usage.outputTokens > 0 }]];
  });
  return new Map((await Promise.all(reviews)).flat());
}

/** Models take minutes, in which people and other runs go on. */
export async function catchUp(visit: Visit): Promise<Visit> {
  return visit.pipeline.usage.calls === 0
    ? visit
    : { ...visit, record: await readRecord(visit.conversation) };
}

export function withSpending({ record, pipeline }: Visit): Memory {
  return { ...record.memory, usage: addUsage(record.memory.usage, pipeline.usage) };
}

/** GitHub accepts a review of an old commit without a word, so the head is compared here. */
export async function isStale(
  { host, pull, conversation, record, pipeline, outside }: Visit,
  memory: Memory,
): Promise<boolean> {
  if ((await host.pulls.get(pull.number)).head.sha === pull.head.sha) return false;
  // Otherwise a push during each review would spend past `gate.max_cost`.
  if (outside && pipeline.usage.calls > 0 && !host.dryRun) {
    const prose =
      record.summary?.body.replace(/^.*\n/, "") ?? "### ⏳ docmend: a newer push is being reviewed";
    const spent = { ...record.memory, usage: memory.usage };
    await unlessForbidden(
      saveRecord(conversation, pull.head.sha, record, spent, (room) => prose.slice(0, room)),
    );
  }
  return true;
}
