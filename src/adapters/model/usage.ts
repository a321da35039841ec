import * as z from "zod";
import type { Usage } from "../../review/ports.js";

export const NO_USAGE: Readonly<Usage> = { calls: 0, inputTokens: 0, outputTokens: 0, cost: null };

const tokens = z.int().nonnegative().catch(0);
const dollars = z.number().nonnegative().nullable().catch(null);

const bodySchema = z.object({
  usage: z.object({
    prompt_tokens: tokens,
    completion_tokens: tokens,
    cost: dollars,
    is_byok: z.boolean().catch(false),
    cost_details: z.object({ upstream_inference_cost: dollars }).nullable().catch(null),
  }),
});

/** The usage of one call that was answered with 200, whatever its body. */
export function readUsage(body: unknown): Usage {
  const usage = bodySchema.safeParse(body).data?.usage;
  if (usage === undefined) return { ...NO_USAGE, calls: 1 };
  // With the account's own provider key, `cost` is only OpenRouter's fee.
  const upstream = usage.is_byok ? (usage.cost_details?.upstream_inference_cost ?? null) : null;
  return {
    calls: 1,
    inputTokens: usage.prompt_tokens,
    outputTokens: usage.completion_tokens,
    cost: addCost(usage.cost, upstream),
  };
}

export function addUsage(a: Usage, b: Usage): Usage {
  return {
    calls: a.calls + b.calls,
    inputTokens: a.inputTokens + b.inputTokens,
    outputTokens: a.outputTokens + b.outputTokens,
    cost: addCost(a.cost, b.cost),
  };
}

function addCost(a: number | null, b: number | null): number | null {
  return a === null ? b : a + (b ?? 0);
}
