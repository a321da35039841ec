// How a run of the action ends. What it has cost is counted outside the flows, in action-run.ts.
import type { Severity } from "../config/schema.js";
import type { Finding, PageResult } from "../review/result.js";

/** Everything but `summary` is plain text. */
export interface Outcome {
  failed: boolean;
  /** One line for the log. */
  message: string;
  warnings: string[];
  /** Markdown for the job summary. */
  summary: string;
  /** Findings that could not be posted. */
  annotations: { path: string; line: number; severity: Severity; title: string; message: string }[];
  /** For the JSON report and the outputs. */
  results: PageResult[];
  translations?: readonly Finding[];
  /** The run did without the model that its inputs name. */
  modelOff?: boolean;
}

/** A run that had nothing to review. */
export function idle(message: string): Outcome {
  return { failed: false, message, warnings: [], summary: "", annotations: [], results: [] };
}

/** Of a run that reviewed two pull requests. */
export function joinOutcomes(first: Outcome, second: Outcome): Outcome {
  return {
    failed: first.failed || second.failed,
    message: `${first.message} | ${second.message}`,
    warnings: [...first.warnings, ...second.warnings],
    summary: `${first.summary}\n\n${second.summary}`.trim(),
    annotations: [...first.annotations, ...second.annotations],
    results: [...first.results, ...second.results],
    translations: [first, second].flatMap(({ translations = [] }) => translations),
  };
}
