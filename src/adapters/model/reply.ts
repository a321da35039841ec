// Reads a server's reply to an attempt: the answer or the failure, and what it cost. It also notices a prompt that
// the server read only in part, and an answer that reached its cap.
import * as z from "zod";
import { NO_USAGE, type Usage } from "../../review/ports.js";
import { URL_SETTING, type Attempt, type Billed, type Failure, type Result } from "./attempt.js";
import { explainRefusal, parseJson, readServerError, type HttpReply } from "./refusals.js";

const text = z.string().catch("");
const tokens = z.int().nonnegative().catch(0);
const dollars = z.number().nonnegative().nullable().catch(null);

const choiceSchema = z.object({
  error: z.unknown().optional(),
  finish_reason: text,
  message: z.object({ content: text, refusal: text }).catch({ content: "", refusal: "" }),
});
const usageSchema = z.object({
  prompt_tokens: tokens,
  completion_tokens: tokens,
  cost: dollars,
  is_byok: z.boolean().catch(false),
  cost_details: z.object({ upstream_inference_cost: dollars }).nullable().catch(null),
});
const completionSchema = z.object({
  error: z.unknown().optional(),
  model: text,
  choices: z.array(choiceSchema).catch([]),
  usage: usageSchema.catch(usageSchema.parse({})),
});
type Completion = z.infer<typeof completionSchema>;

export function readReply<T>(reply: HttpReply, attempt: Attempt<T>): Billed<T> {
  const body = parseJson(reply.body);
  const refused = (error: unknown): Result<T> =>
    failed(explainRefusal(readServerError(error, reply), attempt));
  if (reply.status !== 200) {
    const error = body ?? (reply.body.trimStart().startsWith("<") ? "an HTML page" : reply.body);
    return { ...refused(error), usage: NO_USAGE };
  }
  const completion = completionSchema.safeParse(body).data ?? completionSchema.parse({});
  const usage = usageOf(completion);
  const [choice] = completion.choices;
  const error = completion.error ?? choice?.error;
  const isError = Boolean(error) || choice?.finish_reason === "error";
  return { ...(isError ? refused(error) : readAnswer(completion, attempt, usage)), usage };
}

function usageOf({ usage }: Completion): Usage {
  // With the account's own provider key, `cost` is only OpenRouter's fee.
  const upstream = usage.is_byok ? (usage.cost_details?.upstream_inference_cost ?? null) : null;
  const cost = upstream === null ? usage.cost : upstream + (usage.cost ?? 0);
  return { calls: 1, inputTokens: usage.prompt_tokens, outputTokens: usage.completion_tokens, cost };
}

function readAnswer<T>(
  { choices, model }: Completion,
  attempt: Attempt<T>,
  { inputTokens, cost }: Usage,
): Result<T> {
  const [choice] = choices;
  if (!choice) {
    const message = `The server's answer was not a chat completion. Check ${URL_SETTING}.`;
    return failed({ kind: "transient", message });
  }
  // OpenRouter cuts nothing, and always reports a cost. Ollama can answer with `provider` left at its default.
  if (attempt.provider !== "openrouter" || cost === null) {
    const message = `The server read only ${inputTokens} tokens of the prompt. Raise its context size (Ollama: OLLAMA_CONTEXT_LENGTH).`;
    if (promptWasCut(attempt, inputTokens)) return failed({ kind: "rejected", message });
    if (mayBeFullContext(attempt, inputTokens)) {
      return failed({ kind: "maybe-cut", message, retryWith: { roundCount: inputTokens } });
    }
  }

  const { content, refusal } = choice.message;
  const blame = (kind: Failure["kind"], what: string, detail?: string): Result<T> =>
    failed({
      kind,
      message: `${attempt.model} ${what}. If that persists, change ${attempt.setting}.`,
      detail,
    });
  if (refusal !== "" || choice.finish_reason === "content_filter") {
    return blame("rejected", "refused to answer", refusal);
  }
  if (choice.finish_reason === "length") return failed(answerWasCut(attempt, inputTokens));
  if (content.trim() === "") return blame("malformed", "gave an empty answer");

  const json = parseModelJson(content);
  if (json === undefined) return blame("malformed", "did not answer in JSON");
  const parsed = attempt.schema.safeParse(json);
  if (!parsed.success) {
    const issues = parsed.error.issues.map(
      (issue) => `${z.core.toDotPath(issue.path) || "answer"}: ${issue.message}`,
    );
    return blame("malformed", "did not follow the schema", issues.join("; "));
  }
  return { ok: true, value: parsed.data, model: model || attempt.model };
}

const failed = (failure: Failure): Result<never> => ({ ok: false, failure });

/**
 * Takes JSON that is bare, after a local model's thoughts, or in a fence among remarks. Only the outer
 * fence goes: patches hold fences.
 */
export function parseModelJson(content: string): unknown {
  // Some chat templates write the opening tag themselves.
  const answer = /^\s*(```|\{)/.test(content) ? content : content.replace(/^[^]*?<\/think>/, "");
  const fenced = answer.slice(answer.indexOf("```"), answer.lastIndexOf("```"));
  return parseJson(answer.trim()) ?? parseJson(fenced.replace(/^```\w*/, ""));
}

/** Each match takes at least a token: a short word with the mark before it, up to three digits, or some marks. */
const PIECE =
  /[^\s\p{L}\p{N}]?(?:[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]{1,2}|\p{L}[\p{L}\p{M}]{0,9})|\p{N}{1,3}|[^\s\p{L}\p{N}]+/gu;
/** Room for a tokenizer with longer words than those. */
const MARGIN = 0.9;
/** Context sizes, and their halves, are multiples of one of these. */
const ROUND_SIZES = [512, 500];
/** Ollama keeps a few tokens of the start beside that half: 2,050 for a context of 4,096. */
const KEPT_TOKENS = 8;

/**
 * Ollama cuts a prompt that exceeds its context to half of the context, or to all of it in older versions, and
 * answers anyway. Some servers count loosely or leave out cached tokens, so a count must be both too low for the
 * text and at such a size.
 */
export function promptWasCut({ system, user, roundCount }: Attempt, inputTokens: number): boolean {
  return (
    inputTokens === roundCount ||
    (ROUND_SIZES.some((size) => inputTokens >= size && inputTokens % size <= KEPT_TOKENS) &&
      inputTokens < MARGIN * (`${system} ${user}`.match(PIECE)?.length ?? 0))
  );
}

/**
 * A small cut leaves a count that is plausible for the text, such as 4,096 of 4,844. One whole prompt in 250 has
 * such a count by chance, so the question is asked again with `FILLER`: only a cut prompt's count stays the same.
 */
function mayBeFullContext({ roundCount }: Attempt, inputTokens: number): boolean {
  const isRound = (size: number): boolean => inputTokens % size === 0 || (inputTokens + 1) % size === 0;
  return roundCount === undefined && inputTokens >= 2000 && [1024, 1000].some(isRound);
}

export const FILLER = "\n\nThat is the end of the request.";

/** An answer that reached its cap is paid for again only if the cap can rise. */
function answerWasCut(attempt: Attempt, inputTokens: number): Failure {
  const { limits, allowedTokens, maxTokens: cap } = attempt;
  const maxTokens = Math.min(2 * cap, allowedTokens, limits.output, limits.context - inputTokens);
  const cut = `${attempt.model} was cut off at ${cap} tokens`;
  if (maxTokens > cap) {
    const message = `${cut}. If that persists, change ${attempt.setting}.`;
    return { kind: "cut-off", message, retryWith: { maxTokens } };
  }
  const message =
    cap >= allowedTokens
      ? `${cut}. Raise max_output_tokens.`
      : `${cut}, all that its server has room for. Raise that limit, or change ${attempt.setting}.`;
  return { kind: "rejected", message };
}
