// Notices text that the server cut: a prompt that it read only in part, or an answer that reached its cap.
import type { Attempt, Failure } from "./attempt.js";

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
export function mayBeFullContext({ roundCount }: Attempt, inputTokens: number): boolean {
  const isRound = (size: number): boolean => inputTokens % size === 0 || (inputTokens + 1) % size === 0;
  return roundCount === undefined && inputTokens >= 2000 && [1024, 1000].some(isRound);
}

export const FILLER = "\n\nThat is the end of the request.";

/** An answer that reached its cap is paid for again only if the cap can rise. */
export function answerWasCut(attempt: Attempt, inputTokens: number): Failure {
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
