// The JSON report: its writer, and the reader that `docmend apply` uses.
import * as z from "zod";
import { SetupError } from "../config/parse.js";
import { digest } from "../document/digest.js";
import { ifReadable } from "../document/calls.js";
import { OPS, setOf } from "../fixes/fix.js";
import type { RunUsage } from "../review/budget.js";
import { fixesOf, patchOf, type Finding, type PageResult, type SetAside } from "../review/result.js";
import { averageOf, labelOf } from "../review/scores.js";

const VERSION = 1;
const KINDS = { all: "linked", drafts: "draft", translations: "translation" };

/** The report of a run, as `--format json` prints it and the action's `report` output names it. */
export function writeReport(
  results: readonly PageResult[],
  usage: RunUsage,
  modelReview: boolean,
  warnings: readonly string[],
  translations: readonly Finding[] = [],
  shown = (path: string): string => path,
): string {
  return printJson({
    version: VERSION,
    model_review: modelReview,
    files: results.map((result) => fileEntry({ ...result, path: shown(result.path) })),
    fixes: fixEntries([...results.flatMap(({ findings }) => findings), ...translations], shown),
    warnings,
    usage: {
      calls: usage.calls,
      input_tokens: usage.inputTokens,
      output_tokens: usage.outputTokens,
      cost: usage.cost,
      budget_spent: usage.spent,
      models: usage.models,
    },
  });
}

/** The same data, spelled so that neither a terminal nor the Actions runner obeys the text in it. */
export function printJson(data: unknown): string {
  const escape = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(data, null, 2).replace(/[\x7F-\x9F\u202A-\u202E\u2066-\u2069\uFEFF]|(?<=##)\[/g, escape)}\n`;
}

function changelogOf({ findings, remarks }: PageResult): object[] {
  const changes = findings
    .filter((finding) => patchOf(finding) !== null)
    .map((one) => ({ ...one, what: one.remedy, why: one.problems.join(" "), triggeredBy: one.metrics }));
  return [...changes, ...remarks].map(({ blockId, what, why, triggeredBy, severity }) => ({
    block_id: blockId,
    what,
    why,
    triggered_by: triggeredBy,
    severity,
  }));
}

/** Every fix that is no patch. One that findings share stands once, under the first of them. */
function fixEntries(all: readonly Finding[], shown: (path: string) => string): object[] {
  const findings = all.filter((one) => patchOf(one) === null);
  return fixesOf(findings).map((fix) => {
    const own = findings.filter((finding) => finding.fix === fix);
    return {
      kind: KINDS[setOf(fix)],
      path: shown(own[0]?.path ?? ""),
      block_id: own[0]?.blockId,
      what: own.map(({ remedy }) => remedy).join(" "),
      why: own.flatMap(({ problems }) => problems).join(" "),
      edits: fix.map(({ op, page, block, content }) => ({
        op,
        path: shown(page.path),
        block_id: block.id,
        line: block.startLine,
        original: block.text,
        content: op === "remove" ? null : content,
      })),
    };
  });
}

function fileEntry(result: PageResult): object {
  const blocks = result.page?.blocks ?? [];
  const texts = result.findings.map((finding) => [finding.blockId, patchOf(finding)] as const);
  const patches = new Map(texts.filter(([, text]) => text !== null));
  const average = averageOf(result.scores);
  const setAside = ({ blockId, why }: SetAside): object => ({ block_id: blockId, why });
  return {
    path: result.path,
    status: result.status,
    reason: result.reason,
    scores: result.scores,
    average_score: average,
    label: average === null ? null : labelOf(average),
    summaries: result.summaries,
    missing_metrics: [...new Set(result.failures.map(({ metric }) => metric))],
    failures: result.failures,
    not_applicable: result.notApplicable,
    issues: result.notes.map(({ metric, blockId, line, severity, description, suggestion }) => ({
      metric,
      block_id: blockId,
      line,
      severity,
      description,
      suggestion,
    })),
    findings: result.findings.map(({ blockId, line, severity, metrics, problems, unverified, sources }) => ({
      block_id: blockId,
      line,
      severity,
      metrics,
      message: problems.join(" "),
      unverified_urls: unverified,
      sources,
    })),
    patches: Object.fromEntries(patches),
    changelog: changelogOf(result),
    dismissed: result.dismissed.map(setAside),
    refused_patches: result.refused.map(setAside),
    unreviewed_blocks: result.unreviewed,
    diff: blocks.map(({ id, text }) => {
      const revised = patches.get(id);
      const change = revised ? { status: "changed", original: text, revised } : { status: "unchanged" };
      return { block_id: id, ...change, hash: digest(text) };
    }),
    stats: {
      total_blocks: blocks.length,
      changed_blocks: patches.size,
      unchanged_blocks: blocks.length - patches.size,
    },
  };
}

const savedEditSchema = z.object({
  op: z.enum(OPS),
  path: z.string().min(1),
  block_id: z.string(),
  original: z.string(),
  content: z.string().nullable(),
});

const savedSchema = z.object({
  version: z.literal(VERSION),
  files: z.array(
    z.object({
      path: z.string().min(1),
      patches: z.record(z.string(), z.string()),
      diff: z.array(
        z.object({ block_id: z.string(), original: z.string().optional(), hash: z.string().optional() }),
      ),
    }),
  ),
  fixes: z
    .array(
      z.object({
        kind: z.string().optional(),
        path: z.string(),
        block_id: z.string(),
        edits: z.array(savedEditSchema).min(1),
      }),
    )
    .default([]),
});

export type SavedReport = z.infer<typeof savedSchema>;
export type SavedPage = SavedReport["files"][number];
export type SavedFix = SavedReport["fixes"][number];

/** What `apply` needs of a saved report. Throws `SetupError`. */
export function readReport(name: string, text: string): SavedReport {
  const wayOut = `Make one with "docmend review --format json > report.json".`;
  const data = ifReadable<unknown>(() => JSON.parse(text));
  if (data === undefined) throw new SetupError(`${name} is not JSON. ${wayOut}`);
  const version = z.object({ version: z.number() }).safeParse(data).data?.version ?? VERSION;
  if (version > VERSION) {
    throw new SetupError(`${name} is a version ${version} report. Update docmend to read it.`);
  }
  const saved = savedSchema.safeParse(data);
  if (saved.success) return saved.data;
  const where = `"${z.core.toDotPath(saved.error.issues[0]?.path ?? []) || "version"}"`;
  throw new SetupError(`${name} is not a docmend report: ${where} is missing or wrong. ${wayOut}`);
}
