/** What a model's server is known to take. Its refusals narrow this, for the rest of the run. */
export interface Limits {
  /** OpenAI's reasoning models take only the second; Ollama and OpenRouter's routing know only the first. */
  capField: "max_tokens" | "max_completion_tokens";
  /** OpenRouter sends a request only to a provider that supports all that it demands. */
  demands: (typeof DEMANDS)[number];
  /** Tokens of one answer. */
  output: number;
  /** Tokens of a prompt and its answer together. */
  context: number;
}

/** From most to least. */
export const DEMANDS = ["reasoning", "schema", "nothing"] as const;

export const NO_LIMITS: Readonly<Limits> = {
  capField: "max_tokens",
  demands: "reasoning",
  output: Infinity,
  context: Infinity,
};

/** How the next attempt must differ. */
export interface Lesson {
  limits?: Partial<Limits>;
  /** For this question only, since the room for an answer depends on its prompt. */
  maxTokens?: number;
  /** For this question only: see `mayBeFullContext`. */
  roundCount?: number;
}

/** Only ever narrows, since calls that went out together are refused in any order. */
export function narrow(known: Limits, learnt: Partial<Limits>): Limits {
  const { capField, demands, output, context } = { ...known, ...learnt };
  return {
    capField,
    demands: DEMANDS.indexOf(demands) > DEMANDS.indexOf(known.demands) ? demands : known.demands,
    output: Math.min(output, known.output),
    context: Math.min(context, known.context),
  };
}

/** Fewer than most text has, so that the first guess usually fits. */
const CHARACTERS_A_TOKEN = 3;
/** When the guess leaves less than this, only the server can tell whether the prompt fits. */
const WORTH_TRYING = 1000;

/** The tokens that a prompt probably leaves of a context. */
export function guessRoom(context: number, { system, user }: { system: string; user: string }): number {
  return Math.max(context - Math.ceil((system.length + user.length) / CHARACTERS_A_TOKEN), WORTH_TRYING);
}
