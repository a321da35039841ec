// The shapes of a review: notes, the findings that are made of them, and the result for a page.
import * as z from "zod";
import { SEVERITIES, type Severity } from "../config/schema.js";
import type { StoredPage } from "../document/index-page.js";
import type { Citation } from "../evidence/code/excerpt.js";
import type { Fix } from "../fixes/fix.js";

/** From 0 to 100, by metric. */
export type Scores = Readonly<Record<string, number>>;

const citationSchema = z.object({ label: z.string(), url: z.string() });

/** Advice on one block, from a reviewer or a built-in check. */
export interface Note {
  metric: string;
  blockId: string;
  line: number;
  severity: Severity;
  description: string;
  suggestion: string;
  /** The line of code that it rests on, which the reviewer was really shown. */
  source?: Citation;
  causes?: string[];
  /** The hunks that it rests on. */
  hunks?: string;
  /** What a maintainer asked for by command. */
  wish?: string;
  /** The ids of the only blocks that its fix may edit. */
  reach?: string[];
}

/** The metrics of notes that follow a change to the code, or to a translation's source. None gives a score. */
export const DRIFT = "drift";
export const MISSING = "missing";
export const TRANSLATION = "translation";

/** What a change to the code asks of a block. It is stored as it is. */
export const driftSchema = z.object({
  /** `drift`: the block has become false. `missing`: an entry for something new belongs in it, or after it. */
  metric: z.enum([DRIFT, MISSING]).default(DRIFT),
  /** A tool writes the block, so it is to be made again. Such a note goes to no resolver. */
  generated: z.literal(true).optional(),
  severity: z.enum(SEVERITIES),
  description: z.string(),
  suggestion: z.string(),
  source: citationSchema.optional(),
  /** The changed line that did it. Where that is not known, all that may have. */
  causes: z.array(z.string()),
  /** The hunks that it rests on, for the resolver. */
  hunks: z.string(),
  wish: z.string().optional(),
});
export type DriftNote = Note & z.infer<typeof driftSchema>;

/** The resolver's word on a page as a whole. */
export const remarkSchema = z.object({
  blockId: z.null(),
  what: z.string(),
  why: z.string(),
  triggeredBy: z.array(z.string()),
  severity: z.enum(SEVERITIES),
});

/** A block, and why its notes were dismissed, or its fix refused. */
export interface SetAside {
  blockId: string;
  why: string;
}

/** All that there is to say about one block, wherever on the page it stands. It is stored as it is. */
export const adviceSchema = z.object({
  severity: z.enum(SEVERITIES),
  metrics: z.array(z.string()),
  /** What is wrong, a sentence or two each. */
  problems: z.array(z.string()),
  /** What the fix does. Without a fix, the way out. */
  remedy: z.string(),
  /** Addresses in the fix that are in neither the page nor the evidence. */
  unverified: z.array(z.string()),
  sources: z.array(citationSchema),
  /** Changed lines and included files that it stands and falls with. */
  causes: z.array(z.string()).optional(),
  /** For critical drift in a block that is also wordy, `info`: what `fail_on` counts when drift does not block. */
  nonDriftSeverity: z.enum(SEVERITIES).optional(),
  /** For a page that a tool writes, its hash. The advice is to make it again, and ends when the page changes. */
  generated: z.string().optional(),
  /** The hash of the maintainer's wish that it answers. */
  wish: z.string().optional(),
  /** The missing names that its fix documents. The advice ends when someone else documents one of them. */
  introduces: z.array(z.string()).optional(),
  /** Why the resolver's fix was refused. Completes "It …". */
  refused: z.string().optional(),
  /** The resolver has weighed the reviewers' notes. False when it failed, so that they may be wrong. */
  vetted: z.boolean(),
});
export type Advice = z.infer<typeof adviceSchema>;

export interface Finding extends Advice {
  /** From the repository's root. */
  path: string;
  blockId: string;
  line: number;
  /** Findings whose fixes touch one block have the very same one. */
  fix: Fix | null;
  /** The points of each metric's score that the page gets back once this finding is no longer open. */
  shares?: Scores;
}

export const isDriftMetric = (metric: string): boolean => [DRIFT, MISSING, TRANSLATION].includes(metric);

export const isTranslation = ({ metrics }: Pick<Advice, "metrics">): boolean =>
  metrics.join() === TRANSLATION;

export const isMissing = ({ metrics }: Pick<Advice, "metrics">): boolean => metrics.join() === MISSING;

/** Any of the three kinds that follow a change: text that has become false, docs that are missing, a translation. */
export const isDrift = ({ metrics }: Pick<Advice, "metrics">): boolean => metrics.some(isDriftMetric);

export type Status = "reviewed" | "partial" | "failed" | "skipped";

export interface PageResult {
  path: string;
  status: Status;
  /** Why the status is not `reviewed`. */
  reason?: string;
  /** Skipped for something that is nobody's fault, such as being a symbolic link. */
  harmless?: boolean;
  /** Null when it could not be read. */
  page: StoredPage | null;
  scores: Record<string, number>;
  /** Each reviewer's one sentence, by metric. */
  summaries: Record<string, string>;
  failures: { metric: string; error: string }[];
  notApplicable: string[];
  /** Dismissed notes too. */
  notes: Note[];
  dismissed: SetAside[];
  refused: SetAside[];
  remarks: z.infer<typeof remarkSchema>[];
  /** At most one a block, in the page's order. */
  findings: Finding[];
  /** Blocks that every reviewer and the resolver dealt with. */
  reviewed: string[];
  /** Blocks that were meant for the models and that no model read. */
  unreviewed: string[];
}

export const needsAttention = ({ status, harmless }: PageResult): boolean =>
  status !== "reviewed" && !harmless;

export function emptyResult(path: string, page: StoredPage | null): PageResult {
  return {
    path,
    status: "reviewed",
    page,
    scores: {},
    summaries: {},
    failures: [],
    notApplicable: [],
    notes: [],
    dismissed: [],
    refused: [],
    remarks: [],
    findings: [],
    reviewed: [],
    unreviewed: [],
  };
}

export function skippedResult(path: string, reason: string, harmless = false): PageResult {
  return { ...emptyResult(path, null), status: "skipped", reason, harmless };
}

/** A fix that findings share is there once. */
export function fixesOf(findings: readonly Pick<Finding, "fix">[]): Fix[] {
  return [...new Set(findings.map(({ fix }) => fix))].filter((fix) => fix !== null);
}

/** The new text of the finding's block, if that is all of its fix. Only such a fix can be a suggestion. */
export function patchOf({ path, blockId, fix }: Pick<Finding, "path" | "blockId" | "fix">): string | null {
  const [edit, ...others] = fix ?? [];
  const isOwn =
    edit?.op === "replace" && !edit.translates && edit.page.path === path && edit.block.id === blockId;
  return isOwn && others.length === 0 ? edit.content : null;
}

/** The notes that a finding stands for, when those that it was made from are no longer at hand. */
export function notesOf(finding: Finding): Note[] {
  const { blockId, line, severity, metrics, problems, remedy: suggestion, causes, sources } = finding;
  const said = { blockId, line, severity, description: problems.join(" "), suggestion };
  return metrics.map((metric) => ({
    metric,
    ...said,
    ...(isDriftMetric(metric) && { causes, source: sources[0] }),
  }));
}
