// What a review needs of a model. adapters/model/ provides it.
import type { z } from "zod";

export interface Usage {
  calls: number;
  inputTokens: number;
  outputTokens: number;
  /** Dollars, or null when the server reported none. */
  cost: number | null;
}

export const NO_USAGE: Readonly<Usage> = { calls: 0, inputTokens: 0, outputTokens: 0, cost: null };

export const sumOf = (a: Usage, b: Usage): Usage => ({
  calls: a.calls + b.calls,
  inputTokens: a.inputTokens + b.inputTokens,
  outputTokens: a.outputTokens + b.outputTokens,
  cost: b.cost === null ? a.cost : (a.cost ?? 0) + b.cost,
});

/** Who is asked: a reviewer, the resolver, the gate. */
export interface Role {
  model: string;
  /** The configuration key that chose the model, such as `resolver.model`, for error messages. */
  setting: string;
  system: string;
}

export interface Question<T> extends Role {
  /** Sent as `json_schema.name`. */
  name: "review" | "resolution" | "gate" | "answer";
  /** Gives the wire schema, and validates the reply. */
  schema: z.ZodType<T>;
  user: string;
  maxTokens: number;
}

/** `usage` covers every attempt. After a `fatal` answer (bad key, spent credit) no call can succeed. */
export type Answer<T> =
  | { ok: true; value: T; model: string; usage: Usage }
  | { ok: false; error: string; fatal: boolean; usage: Usage };

export interface Model {
  /** Never rejects. Retries and the limit on calls at once are the model's concern. */
  ask<T>(question: Question<T>): Promise<Answer<T>>;
}
