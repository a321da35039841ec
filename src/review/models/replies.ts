// The shapes in which the models must answer.
import * as z from "zod";
import { SEVERITIES } from "../../config/schema.js";
import { OPS } from "../../fixes/fix.js";

/** Models write `[B004]`, `b004` and `B4` for B004. */
const blockId = z.string().overwrite((id) => {
  const number = /^\W*B(\d{1,9})\W*$/i.exec(id)?.[1];
  return number === undefined ? id.slice(0, 40) : `B${String(Number(number)).padStart(3, "0")}`;
});
// Strict modes guarantee neither an enum's letter case nor a number's bounds.
const lowered = (value: unknown): unknown => (typeof value === "string" ? value.toLowerCase() : value);
const severity = z.preprocess(lowered, z.enum(SEVERITIES));
const score = z.number().overwrite((value) => Math.round(Math.min(Math.max(value, 0), 100)));

const issue = z.object({
  block_id: blockId,
  severity,
  description: z.string(),
  suggestion: z.string(),
  source: z.string().nullable().default(null),
});

/** Notes come before the score, so that the score follows from them. */
export const reviewSchema = z.object({ issues: z.array(issue), summary: z.string(), score });

/** A project's own drift prompt may know nothing of kinds. */
const kind = z.preprocess((value) => lowered(value ?? "stale"), z.enum(["stale", "missing"]));
export const driftReviewSchema = reviewSchema.extend({ issues: z.array(issue.extend({ kind })) });

const editSchema = z.object({
  op: z.preprocess(lowered, z.enum(OPS)),
  block_id: blockId,
  content: z.string().nullable().default(null),
});

export const resolutionSchema = z.object({
  patches: z.array(z.object({ block_id: blockId, content: z.string() })),
  /** The outer id is the noted block's. */
  fixes: z.array(z.object({ block_id: blockId, edits: z.array(editSchema) })).default([]),
  changelog: z.array(
    z.object({
      block_id: blockId.nullable(),
      what: z.string(),
      why: z.string(),
      triggered_by: z.array(z.string()),
      severity,
    }),
  ),
  dismissed: z.array(z.object({ block_id: blockId, why: z.string() })).default([]),
});

const answerSchema = z.object({ answer: z.string().trim().min(1) });

const gateSchema = z.object({
  originality: score,
  relevance: score,
  quality: score,
  feedback: z.string(),
  pass: z.boolean(),
});

/** Each kind of call, but for who is asked and what about. The tokens leave a model room to reason. */
export const REVIEW = { name: "review", schema: reviewSchema, maxTokens: 12_000 } as const;
export const DRIFT_REVIEW = { ...REVIEW, schema: driftReviewSchema } as const;
export const RESOLUTION = { name: "resolution", schema: resolutionSchema, maxTokens: 12_000 } as const;
/** A review by the metrics adds and removes no block, so its resolver is not offered `fixes`. */
export const PATCHES = { ...RESOLUTION, schema: resolutionSchema.omit({ fixes: true }) } as const;
export const ANSWER = { name: "answer", schema: answerSchema, maxTokens: 12_000 } as const;
export const GATE = { name: "gate", schema: gateSchema, maxTokens: 6000 } as const;

export type Resolution = z.infer<typeof resolutionSchema>;
export type DriftIssue = z.infer<typeof driftReviewSchema>["issues"][number];
