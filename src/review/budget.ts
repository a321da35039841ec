// What model calls cost, and the limit on what a run may spend on them.
import * as z from "zod";
import { NO_USAGE, sumOf, type Answer, type Model, type Question } from "./ports.js";

/** List prices in dollars for a million tokens, in and out. An unknown model is priced as Sonnet. */
const PRICES = [
  { family: /opus/i, input: 4, output: 20 },
  { family: /haiku/i, input: 0.1, output: 0.5 },
];
const USUAL_PRICE = { input: 2, output: 10 };

const CHARACTERS_A_TOKEN = 3.5;
/** An answer and the reasoning behind it. */
const OUTPUT_TOKENS = 1500;

function price(model: string, inputTokens: number, outputTokens: number): number {
  const { input, output } = PRICES.find(({ family }) => family.test(model)) ?? USUAL_PRICE;
  return (inputTokens * input + outputTokens * output) / 1e6;
}

/** Dollars for one call that reads this many characters. */
export function estimateCall(model: string, characters: number): number {
  return price(model, characters / CHARACTERS_A_TOKEN, OUTPUT_TOKENS);
}

export const usageSchema = z.object({
  calls: z.number(),
  inputTokens: z.number(),
  outputTokens: z.number(),
  cost: z.number().nullable(),
  /** What counts against `max_cost`: the reported cost, and where there is none, an estimate from tokens. */
  spent: z.number(),
  /** The models that answered. */
  models: z.array(z.string()),
});
export type RunUsage = z.infer<typeof usageSchema>;

export const NO_RUN_USAGE: RunUsage = { ...NO_USAGE, spent: 0, models: [] };

export function addUsage(a: RunUsage, b: RunUsage): RunUsage {
  const models = [...new Set([...a.models, ...b.models])].sort();
  return { ...sumOf(a, b), spent: a.spent + b.spent, models };
}

export function usageOf({ model, system, user }: Question<unknown>, answer: Answer<unknown>): RunUsage {
  const { calls, inputTokens, outputTokens, cost } = answer.usage;
  const fromTokens =
    price(model, inputTokens, outputTokens) || calls * estimateCall(model, system.length + user.length);
  return { ...answer.usage, spent: cost ?? fromTokens, models: answer.ok ? [answer.model] : [] };
}

/** Counts what a run spends, and lets work start only if its estimate fits beside what is spent and under way. */
export class Budget {
  usage = NO_RUN_USAGE;
  private readonly underWay = new Map<Promise<unknown>, number>();
  private readonly finished = { estimated: 0, spent: 0 };
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly model: Model,
    readonly limit: number,
    /** The configuration key that set the limit. */
    readonly setting: string,
  ) {}

  /** Null when the work doesn't fit even after all that is under way has ended. Work starts in the order asked. */
  async spend<T>(estimate: number, work: (model: Model) => Promise<T>): Promise<T | null> {
    const started = this.turn.then(async () => {
      while (!this.fits(estimate) && this.underWay.size > 0) await Promise.race(this.underWay.keys());
      return this.fits(estimate) ? { result: this.start(estimate, work) } : null;
    });
    this.turn = started;
    return (await started)?.result ?? null;
  }

  /** Like `spend`, with the reason and the way out for work that doesn't fit. */
  async attempt<T>(
    estimate: number,
    work: (model: Model) => Promise<T>,
  ): Promise<T | { error: string; overBudget: true }> {
    const error = `It doesn't fit the budget. Raise ${this.setting}.`;
    return (await this.spend(estimate, work)) ?? { error, overBudget: true };
  }

  private fits(estimate: number): boolean {
    const { estimated, spent } = this.finished;
    // When work has cost more than its estimate, so will the rest.
    const scale = estimated > 0 ? Math.max(1, spent / estimated) : 1;
    const pending = [...this.underWay.values()].reduce((sum, each) => sum + each, estimate);
    return spent + pending * scale <= this.limit;
  }

  private start<T>(estimate: number, work: (model: Model) => Promise<T>): Promise<T> {
    let spent = 0;
    const result = work({
      ask: async (question) => {
        const answer = await this.model.ask(question);
        const usage = usageOf(question, answer);
        this.usage = addUsage(this.usage, usage);
        spent += usage.spent;
        return answer;
      },
    });
    const ended: Promise<unknown> = Promise.allSettled([result]).then(() => {
      this.underWay.delete(ended);
      this.finished.estimated += estimate;
      this.finished.spent += spent;
    });
    this.underWay.set(ended, estimate);
    return result;
  }
}
