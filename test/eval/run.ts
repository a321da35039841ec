import { repositoryOf } from "../repository/in-memory.js";
import { addUsage, NO_RUN_USAGE, type RunUsage } from "../../src/review/budget.js";
import type { Versions } from "../../src/evidence/ports.js";
import { Pipeline } from "../../src/review/pipeline.js";
import type { Model } from "../../src/review/ports.js";
import type { PageResult } from "../../src/review/result.js";
import type { Setup } from "../../src/review/setup.js";
import type { Case, Side } from "./cases.js";

export interface Reviewer {
  setup: Setup;
  modelFor: (name: string, side: Side) => Model | null;
  versions: Versions | null;
  /** Dollars for all the cases together. */
  maxCost: number;
}

export interface Review {
  result: PageResult;
  usage: RunUsage;
  /** Why a model's call has no answer. */
  unanswered: string | null;
}

export interface Run extends Record<Side, Review> {
  subject: Case;
}

/** One page at a time: each has its own date and files, so its own pipeline, which gets what money is left. */
export async function runCases(cases: readonly Case[], reviewer: Reviewer): Promise<Run[]> {
  const runs: Run[] = [];
  let usage = NO_RUN_USAGE;
  async function next(subject: Case, side: Side): Promise<Review> {
    const done = await review(subject, side, reviewer, Math.max(0, reviewer.maxCost - usage.spent));
    usage = addUsage(usage, done.usage);
    return done;
  }
  for (const subject of cases) {
    runs.push({ subject, before: await next(subject, "before"), after: await next(subject, "after") });
  }
  return runs;
}

async function review(subject: Case, side: Side, reviewer: Reviewer, maxCost: number): Promise<Review> {
  const { setup, versions } = reviewer;
  const page = subject[side];
  const model = reviewer.modelFor(subject.name, side);
  let unanswered: string | null = null;
  const pipeline = new Pipeline({
    setup: { ...setup, config: { ...setup.config, checks: { ...setup.config.checks, links: false } } },
    repository: repositoryOf({ [page.path]: page.source }),
    model: model && {
      async ask(question) {
        const answer = await model.ask(question);
        if (!answer.ok) unanswered ??= answer.error;
        return answer;
      },
    },
    versions,
    today: subject.date,
    commitDates: async () => [],
    maxCost,
  });
  const result = await pipeline.review(page);
  return { result, usage: pipeline.usage, unanswered };
}
