// Reads a server's reply to an attempt: the answer or the failure, and what it cost.
import * as z from "zod";
import { NO_USAGE, type Usage } from "../../review/ports.js";
import { type Attempt, type Failure, type Outcome, type Result, URL_SETTING } from "./attempt.js";
import { answerWasCut, mayBeFullContext, promptWasCut } from "./cuts.js";
import { explainRefusal } from "./refusals.js";
import { type HttpReply, parseJson, readServerError } from "./server-error.js";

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

export function readReply<T>(reply: HttpReply, attempt: Attempt<T>): Outcome<T> {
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
