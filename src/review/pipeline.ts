// The way from a page to its findings, for every flow. For the block "`retries` defaults to 3":
//
//   checks/                 find nothing in it, with no model
//   models/review-page.ts   a reviewer's note: "src/client.js:4 sets it to 5"
//   models/resolver.ts      upholds the note, and writes the fix "`retries` defaults to 5"
//   findings.ts             makes one finding of the block's notes and its fix, which must pass the guards
//
// A pull request joins its memory to the models' answers before that last step, in memory/pull-request/update.ts.
// setup.ts reads the settings and prompts, pages.ts finds the blocks to review, and result.ts has the shapes.
import { createChecker, type Checker } from "../checks/check.js";
import { cached } from "../document/calls.js";
import { reviewable } from "../document/ignore.js";
import type { StoredPage } from "../document/index-page.js";
import { createEvidence, type Code } from "../evidence/gather.js";
import type { Versions } from "../evidence/ports.js";
import { createGuard, type Guard } from "../fixes/guards/guard.js";
import type { Repository } from "../repository/repository.js";
import { Budget, NO_RUN_USAGE, type RunUsage } from "./budget.js";
import { guardFixes, withChecks } from "./findings.js";
import type { Models } from "./models/context.js";
import { reviewOnce } from "./models/copies.js";
import type { PageTask } from "./models/review-page.js";
import type { Model } from "./ports.js";
import { emptyResult, type Finding, type PageResult } from "./result.js";
import type { Setup } from "./setup.js";

export interface PipelineOptions {
  setup: Setup;
  repository: Repository;
  /** Null runs the built-in checks alone. */
  model: Model | null;
  versions: Versions | null;
  today: Date;
  commitDates: (path: string) => Promise<string[]>;
  code?: Code;
  rejected?: Models["rejected"];
  /** Dollars, when that is not the whole of `max_cost`. */
  maxCost?: number;
  /** The configuration key to raise, when it is not `max_cost`. */
  maxCostSetting?: string;
}

interface PageOptions extends Pick<PageTask, "feedback" | "drift"> {
  blockIds?: ReadonlySet<string>;
  /** Such a finding is left out before the guards run, so that its fix is joined to no other. */
  isDecided?: (finding: Finding) => boolean;
}

/** One run's reviews. Pages may be reviewed at once: they share the budget and the model's limit on calls. */
export class Pipeline {
  /** Null when model review is off. */
  readonly models: Models | null;
  readonly check: Checker;
  readonly guard: Guard;

  constructor(options: PipelineOptions) {
    const { setup, repository, model, versions, today, commitDates, code } = options;
    const { config } = setup;
    this.check = createChecker(repository, config);
    this.guard = createGuard(repository, config, setup.filter.isPage);
    this.models = model && {
      setup,
      guard: this.guard,
      budget: new Budget(model, options.maxCost ?? config.max_cost, options.maxCostSetting ?? "max_cost"),
      today,
      rejected: options.rejected,
      commitDates: cached(commitDates),
      evidence: createEvidence({ versions, repository, config, ...code }),
    };
  }

  get usage(): RunUsage {
    return this.models?.budget.usage ?? NO_RUN_USAGE;
  }

  /** The checks on a whole page, and the reviewers and the resolver on the given blocks or on all. */
  async review(page: StoredPage, { blockIds, isDecided, ...more }: PageOptions = {}): Promise<PageResult> {
    const [asked, checks] = [reviewable(page, blockIds), await this.check(page, reviewable(page))];
    const [result] = await this.reviewAll([{ page, asked, checks, ...more }], undefined, isDecided);
    return result ?? emptyResult(page.path, page);
  }

  /** Reviews pages that the checks have run on. `onAnswer` is told as the models finish each. */
  async reviewAll(
    tasks: readonly PageTask[],
    onAnswer?: (path: string) => void,
    isDecided?: PageOptions["isDecided"],
  ): Promise<PageResult[]> {
    const answers = this.models
      ? reviewOnce(this.models, tasks)
      : tasks.map((task) => Promise.resolve({ ...task, result: emptyResult(task.page.path, task.page) }));
    const results = answers.map(async (pending) => {
      const { page, checks, result } = await pending;
      if (this.models) onAnswer?.(page.path);
      const joined = withChecks(result, page, checks);
      return { ...joined, findings: joined.findings.filter((finding) => !isDecided?.(finding)) };
    });
    return guardFixes(this.guard, await Promise.all(results));
  }
}
