import { createChecker, type Checker } from "../checks/check.js";
import { cached } from "../document/groups.js";
import { reviewable } from "../document/ignore.js";
import type { StoredPage } from "../document/index-page.js";
import { createEvidence, type Code } from "../evidence/gather.js";
import type { Versions } from "../evidence/ports.js";
import { createGuard, type Guard } from "../fixes/guards/guard.js";
import type { Repository } from "../repository/repository.js";
import { Budget, NO_RUN_USAGE, type RunUsage } from "./budget.js";
import { guardFixes, withChecks } from "./findings.js";
import { reviewOnce } from "./models/copies.js";
import { reviewWithModels, type Models, type PageTask } from "./models/review-page.js";
import type { Model } from "./ports.js";
import { emptyResult, type PageResult } from "./result.js";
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
  /** Dollars, when that is not the whole of `max_cost`. */
  maxCost?: number;
  /** The configuration key to raise, when it is not `max_cost`. */
  maxCostSetting?: string;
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
    this.guard = createGuard(repository, config, (path) => setup.filter.isPage(path));
    this.models = model && {
      setup,
      guard: this.guard,
      budget: new Budget(model, options.maxCost ?? config.max_cost, options.maxCostSetting ?? "max_cost"),
      sources: {
        today,
        commitDates: cached(commitDates),
        evidence: createEvidence({ versions, repository, config, ...code }),
      },
    };
  }

  get usage(): RunUsage {
    return this.models?.budget.usage ?? NO_RUN_USAGE;
  }

  /** The checks, the reviewers and the resolver, on the given blocks or on the whole page. */
  async review(
    page: StoredPage,
    { blockIds, ...more }: { blockIds?: ReadonlySet<string> } & Pick<PageTask, "feedback" | "drift"> = {},
  ): Promise<PageResult> {
    const asked = reviewable(page, blockIds);
    const checks = await this.check(page, asked);
    const [result = emptyResult(page.path, page)] = await Promise.all(
      this.askModels([{ page, asked, checks, ...more }]),
    );
    const [guarded = result] = await guardFixes(this.guard, [withChecks(result, page, checks)]);
    return guarded;
  }

  /** A result for each task, in their order. */
  askModels(tasks: readonly PageTask[]): Promise<PageResult>[] {
    const { models } = this;
    if (!models) return tasks.map(({ page }) => Promise.resolve(emptyResult(page.path, page)));
    return reviewOnce(tasks, this.guard, (task) => reviewWithModels(models, task));
  }
}
