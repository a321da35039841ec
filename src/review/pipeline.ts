import type { CheckNote } from "../checks/note.js";
import { ignoreDirectives, protectedBlocks } from "../document/ignore.js";
import { openPage, type StoredPage } from "../document/index-page.js";
import { PageRefused, type Page } from "../document/page.js";
import { Budget, NO_RUN_USAGE, type RunUsage } from "./budget.js";
import type { Feedback } from "./context.js";
import { createEvidence } from "./evidence/gather.js";
import type { Versions } from "./evidence/ports.js";
import { withChecks } from "./findings.js";
import type { Files, Model } from "./ports.js";
import { emptyResult, refusedResult, skippedResult, type PageResult } from "./result.js";
import { reviewWithModels, type Models } from "./review-page.js";
import type { Setup } from "./setup.js";
import { createChecker, type Checker } from "./site.js";

export interface PipelineOptions {
  setup: Setup;
  /** Where the pages under review live. */
  files: Files;
  /** Null runs the built-in checks alone. */
  model: Model | null;
  versions: Versions | null;
  today: Date;
  commitDates: (path: string) => Promise<string[]>;
  codeChanges?: readonly { path: string; patch?: string }[];
  /** Dollars, when that is not the whole of `max_cost`. */
  maxCost?: number;
  /** The configuration key to raise, when it is not `max_cost`. */
  maxCostSetting?: string;
  /** How many other pages the checks may read. */
  maxReads?: number;
}

/** Indexes a page, or says why it is skipped. */
export function readPage(path: string, bytes: Uint8Array): StoredPage | PageResult {
  try {
    const page = openPage(path, bytes);
    const optedOut = ignoreDirectives(page).some(({ form }) => form === "page");
    return optedOut ? { ...skippedResult(path, "Its front matter says docmend: false.", true), page } : page;
  } catch (error) {
    if (error instanceof PageRefused) return refusedResult(path, error.message);
    throw error;
  }
}

export const isSkipped = (read: StoredPage | PageResult): read is PageResult => "status" in read;

/** One run's reviews. Pages may be reviewed at once: they share the budget and the model's limit on calls. */
export class Pipeline {
  /** Null when model review is off. */
  readonly models: Models | null;
  private readonly checker: Checker;

  constructor(options: PipelineOptions) {
    const { setup, files, model, versions, today, commitDates, codeChanges = [] } = options;
    const { config } = setup;
    this.checker = createChecker(files, config, options.maxReads);
    this.models = model && {
      setup,
      budget: new Budget(model, options.maxCost ?? config.max_cost, options.maxCostSetting ?? "max_cost"),
      sources: { today, commitDates, evidence: createEvidence({ versions, files, codeChanges, config }) },
    };
  }

  get usage(): RunUsage {
    return this.models?.budget.usage ?? NO_RUN_USAGE;
  }

  /** Stages 1 to 3 on the given blocks, or on the whole page. */
  async review(
    page: StoredPage,
    { blockIds, feedback }: { blockIds?: ReadonlySet<string>; feedback?: readonly Feedback[] } = {},
  ): Promise<PageResult> {
    const scope = reviewable(page, blockIds);
    const checks = await this.check(page, scope);
    return addChecks(await this.askModels(page, scope, checks, feedback), page, checks);
  }

  async check(page: StoredPage, scope: ReadonlySet<string>): Promise<CheckNote[]> {
    return scope.size === 0 ? [] : this.checker.check(page, scope);
  }

  async askModels(
    page: StoredPage,
    blockIds: ReadonlySet<string>,
    checks: readonly CheckNote[],
    feedback: readonly Feedback[] = [],
  ): Promise<PageResult> {
    if (!this.models) return emptyResult(page.path, page);
    return reviewWithModels(this.models, { page, blockIds, checks, feedback });
  }
}

/** The given blocks, or all, without those that an ignore directive protects. */
export function reviewable(page: Page, blockIds?: ReadonlySet<string>): Set<string> {
  const ignored = protectedBlocks(page);
  return new Set(
    page.blocks.map(({ id }) => id).filter((id) => (blockIds?.has(id) ?? true) && !ignored.has(id)),
  );
}

export function addChecks(result: PageResult, page: StoredPage, checks: readonly CheckNote[]): PageResult {
  const { findings, refused } = withChecks(page, result.findings, checks);
  const notes = [...result.notes, ...checks].sort((a, b) => a.line - b.line);
  const joined = { ...result, notes, findings, refused: [...result.refused, ...refused] };
  const newlyPartial = refused.length > 0 && result.status === "reviewed";
  return newlyPartial ? { ...joined, status: "partial", reason: "A patch was refused." } : joined;
}
