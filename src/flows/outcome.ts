// How a run of the action ends.
import type { Severity } from "../config/schema.js";
import { addUsage, NO_RUN_USAGE, type RunUsage } from "../review/budget.js";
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
  usage: RunUsage;
  /** The run did without the model that its inputs name. */
  modelOff?: boolean;
}

/** A run that had nothing to review. */
export function idle(message: string, usage = NO_RUN_USAGE): Outcome {
  return { failed: false, message, warnings: [], summary: "", annotations: [], results: [], usage };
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
    usage: addUsage(first.usage, second.usage),
  };
}
