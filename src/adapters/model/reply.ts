import * as z from "zod";
import type { Usage } from "../../review/ports.js";
import { classify } from "./classify.js";
import { answerWasCut, mayBeFullContext, promptWasCut } from "./cuts.js";
import { URL_SETTING } from "./endpoint.js";
import type { Failure, FailureKind } from "./failure.js";
import { parseJson, parseModelJson } from "./json.js";
import type { Call } from "./request.js";
import { type HttpReply, readServerError } from "./server-error.js";
import { NO_USAGE, readUsage } from "./usage.js";

type Result<T> = { ok: true; value: T; model: string } | { ok: false; failure: Failure };
export type Outcome<T> = Result<T> & { usage: Usage };

const text = z.string().catch("");
const choiceSchema = z.object({
  error: z.unknown().optional(),
  finish_reason: text,
  message: z.object({ content: text, refusal: text }).catch({ content: "", refusal: "" }),
});
const completionSchema = z.object({
  error: z.unknown().optional(),
  model: text,
  choices: z.array(choiceSchema).catch([]),
});

export function readReply<T>(reply: HttpReply, call: Call<T>): Outcome<T> {
  const body = parseJson(reply.body);
  if (reply.status !== 200) {
    const error = body ?? (reply.body.trimStart().startsWith("<") ? "an HTML page" : reply.body);
    return { ok: false, failure: classify(readServerError(error, reply), call), usage: NO_USAGE };
  }
  const usage = readUsage(body);
  return { ...readCompletion(body, reply, call, usage), usage };
}

function readCompletion<T>(body: unknown, reply: HttpReply, call: Call<T>, usage: Usage): Result<T> {
  const completion = completionSchema.safeParse(body).data;
  const choice = completion?.choices[0];
  const error = completion?.error ?? choice?.error;
  if (error || choice?.finish_reason === "error") {
    return { ok: false, failure: classify(readServerError(error, reply), call) };
  }
  if (!completion || !choice) {
    return failed("transient", `The server's answer was not a chat completion. Check ${URL_SETTING}.`);
  }
  // OpenRouter cuts nothing, and always reports a cost. Ollama can answer with `provider` left at its default.
  if (call.provider !== "openrouter" || usage.cost === null) {
    const { inputTokens } = usage;
    const message = `The server read only ${inputTokens} tokens of the prompt. Raise its context size (Ollama: OLLAMA_CONTEXT_LENGTH).`;
    if (promptWasCut(call, inputTokens)) return failed("rejected", message);
    if (mayBeFullContext(call, inputTokens)) {
      return { ok: false, failure: { kind: "maybe-cut", message, lesson: { roundCount: inputTokens } } };
    }
  }

  const { content, refusal } = choice.message;
  const blame = (kind: FailureKind, what: string, detail?: string): Result<T> =>
    failed(kind, `${call.model} ${what}. If that persists, change ${call.setting}.`, detail);
  if (refusal !== "" || choice.finish_reason === "content_filter") {
    return blame("rejected", "refused to answer", refusal);
  }
  if (choice.finish_reason === "length") return { ok: false, failure: answerWasCut(call, usage.inputTokens) };
  if (content.trim() === "") return blame("malformed", "gave an empty answer");

  const json = parseModelJson(content);
  if (json === undefined) return blame("malformed", "did not answer in JSON");
  const parsed = call.schema.safeParse(json);
  if (!parsed.success) {
    const issues = parsed.error.issues.map(
      (issue) => `${z.core.toDotPath(issue.path) || "answer"}: ${issue.message}`,
    );
    return blame("malformed", "did not follow the schema", issues.join("; "));
  }
  return { ok: true, value: parsed.data, model: completion.model || call.model };
}

function failed(kind: FailureKind, message: string, detail?: string): Result<never> {
  return { ok: false, failure: { kind, message, detail } };
}
