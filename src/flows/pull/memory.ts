// What docmend remembers of a pull request. Blocks are known by the hash of their text, since ids and lines shift.
import * as z from "zod";
import { SEVERITIES } from "../../config/schema.js";
import { NO_RUN_USAGE } from "../../review/budget.js";

const severity = z.enum(SEVERITIES);
const strings = z.array(z.string());
const hashes = strings;

const adviceSchema = z.object({
  severity,
  metrics: strings,
  problems: strings,
  remedy: z.string(),
  patch: z.string().nullable(),
  unverified: strings,
  sources: z.array(z.object({ label: z.string(), url: z.string() })),
  vetted: z.boolean(),
});

const rejectionSchema = z.object({
  by: z.string().nullable(),
  /** Made with write access, so that `fail_on` and `min_score` no longer count the finding. */
  binding: z.boolean(),
});

const findingSchema = z.object({
  id: z.string(),
  block: z.string(),
  /** To tell blocks with the same text apart: the neighbours, and its place among twins and blocks like its fix. */
  above: z.string(),
  below: z.string(),
  nth: z.int(),
  twins: z.int(),
  mended: z.int(),
  /** The models' part. The checks' part costs nothing, and is found anew in every run. */
  advice: adviceSchema.nullable(),
  /** The block once a patch that was offered is committed, and once only some of its parts are. */
  fixed: hashes,
  halfway: hashes,
  revision: z.int(),
  /** The newest command's comment id when the present patch was first shown. Commands up to it can't mean it. */
  since: z.number(),
  /** It has had its inline comment, or was left to the summary for good. */
  shown: z.boolean(),
  /** By command. Resolved threads and reactions are read anew in every run, so that they can be taken back. */
  rejection: rejectionSchema.nullable(),
});

export const pageMemorySchema = z.object({
  /** Of the setup under which the rounds ran. */
  fingerprint: z.string(),
  /** Each model review, with those of its blocks that are still on the page. */
  rounds: z.array(z.object({ scores: z.record(z.string(), z.number()), blocks: hashes })),
  /** Blocks whose review was incomplete. */
  retry: hashes,
  /** Reviews in a row that were paid for and left blocks to retry. */
  tries: z.int(),
  /** Blocks that docmend's own patches wrote. */
  written: hashes,
  findings: z.array(findingSchema),
  closed: z.array(z.object({ id: z.string(), accepted: z.boolean() })),
  notApplicable: strings,
  remarks: z.array(
    z.object({ blockId: z.null(), what: z.string(), why: z.string(), triggeredBy: strings, severity }),
  ),
  /** What went wrong in the last round. */
  trouble: z
    .object({
      status: z.enum(["partial", "failed", "skipped"]),
      reason: z.string(),
      failures: z.array(z.object({ metric: z.string(), error: z.string() })),
    })
    .nullable(),
});

export const usageSchema = z.object({
  calls: z.number(),
  inputTokens: z.number(),
  outputTokens: z.number(),
  cost: z.number().nullable(),
  spent: z.number(),
  models: strings,
});

export const gateMemorySchema = z.object({
  verdict: z.enum(["passed", "failed"]),
  /** Pages that a maintainer let through. They are not judged again. */
  overruled: strings,
  /** The hash of the contribution that it judged. */
  judged: z.string(),
  feedback: z.string(),
  scores: z.object({ originality: z.number(), relevance: z.number(), quality: z.number() }).nullable(),
});

export type Rejection = z.infer<typeof rejectionSchema>;
export type StoredFinding = z.infer<typeof findingSchema>;
export type PageMemory = z.infer<typeof pageMemorySchema>;
export type GateMemory = z.infer<typeof gateMemorySchema>;

export interface Memory {
  pages: ReadonlyMap<string, PageMemory>;
  /** Over the pull request's life. */
  usage: z.infer<typeof usageSchema>;
  gate: GateMemory | null;
}

export const NO_MEMORY: Memory = { pages: new Map(), usage: NO_RUN_USAGE, gate: null };

export const NEW_PAGE: PageMemory = {
  fingerprint: "",
  rounds: [],
  retry: [],
  tries: 0,
  written: [],
  findings: [],
  closed: [],
  notApplicable: [],
  remarks: [],
  trouble: null,
};

export function mapFindings(memory: Memory, change: (finding: StoredFinding) => StoredFinding): Memory {
  const pages = [...memory.pages].map(
    ([path, page]) => [path, { ...page, findings: page.findings.map(change) }] as const,
  );
  return { ...memory, pages: new Map(pages) };
}

export function idsIn(memory: Memory): Set<string> {
  return new Set(
    [...memory.pages.values()].flatMap(({ findings, closed }) =>
      [...findings, ...closed].map(({ id }) => id),
    ),
  );
}
