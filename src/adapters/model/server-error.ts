// Reads the error bodies of OpenRouter, OpenAI, Azure, vLLM, Ollama and LiteLLM into one shape.
import * as z from "zod";

export interface HttpReply {
  status: number;
  retryAfter: string | null;
  body: string;
  /** Epoch milliseconds, for a Retry-After that is a date. */
  receivedAt: number;
}

export interface ServerError {
  status: number;
  /** Every machine-readable name that the server gave the error. */
  codes: string[];
  text: string;
  retryAfterMs: number | undefined;
}

const text = z.string().optional().catch(undefined);
const scalar = z.union([z.string(), z.number()]).optional().catch(undefined);

const errorSchema = z.object({
  message: text,
  code: scalar,
  type: text,
  error_type: text,
  http_status: scalar,
  availability: z.object({ retry_after: scalar }).optional().catch(undefined),
  metadata: z
    .object({
      error_type: text,
      reason: text,
      limit_source: text,
      raw: text,
      headers: z.object({ "Retry-After": scalar }).optional().catch(undefined),
    })
    .optional()
    .catch(undefined),
});
const wrappedSchema = z.object({ error: z.union([errorSchema, z.string()]) });

export function readServerError(error: unknown, reply: HttpReply): ServerError {
  const fields = errorFields(error);
  const { metadata } = fields;
  const inner = [fields.code, fields.http_status].map(Number).find((code) => code >= 400 && code < 600);
  // "Provider returned error" says nothing. The cause is in `raw`.
  const upstream = metadata?.raw && (errorFields(parseJson(metadata.raw)).message ?? metadata.raw);
  const wait = reply.retryAfter ?? metadata?.headers?.["Retry-After"] ?? fields.availability?.retry_after;
  return {
    status: reply.status === 200 ? (inner ?? 502) : reply.status,
    codes: [
      fields.code,
      fields.type,
      fields.error_type,
      metadata?.error_type,
      metadata?.reason,
      metadata?.limit_source,
    ].filter((code) => typeof code === "string"),
    text: [fields.message, upstream].filter(Boolean).join(": "),
    retryAfterMs: waitMs(String(wait ?? ""), reply.receivedAt),
  };
}

function errorFields(value: unknown): z.infer<typeof errorSchema> {
  const error = wrappedSchema.safeParse(value).data?.error ?? value;
  return typeof error === "string" ? { message: error } : (errorSchema.safeParse(error).data ?? {});
}

function waitMs(retryAfter: string, now: number): number | undefined {
  if (/^\d+(\.\d+)?$/.test(retryAfter)) return Number(retryAfter) * 1000;
  const date = retryAfter.endsWith("GMT") ? Date.parse(retryAfter) : NaN;
  return Number.isNaN(date) ? undefined : Math.max(0, date - now);
}

/** Undefined for anything but JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
