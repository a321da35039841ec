import type { PageResult } from "../review/result.js";
import { metricName, type Names } from "./labels.js";

const LEAD = { reviewed: "", partial: "was reviewed in part.", failed: "failed.", skipped: "was skipped." };

/** What went wrong on a page, as plain sentences. The first follows the page's path. Empty when nothing did. */
export function troublesOf({ status, reason = "", failures, refused }: PageResult, metrics: Names): string[] {
  if (status === "reviewed") return [];
  return [
    `${LEAD[status]} ${reason}`,
    ...failures
      .filter(({ error }) => !reason.includes(error))
      .map(({ metric, error }) => `${metricName(metrics, metric)} failed: ${error}`),
    ...refused.map(({ blockId, why }) => `The patch for ${blockId} was left out: it ${why}.`),
  ];
}
