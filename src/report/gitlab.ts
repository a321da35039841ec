// What `--format gitlab` prints: a Code Quality report, which a merge request compares with that of its target branch.
// GitLab knows an issue by its fingerprint alone, and shows only the first of those that share one.
import type { Metric } from "../config/metrics.js";
import type { Severity } from "../config/schema.js";
import { digest } from "../document/digest.js";
import { blockOf } from "../document/index-page.js";
import { isCheck } from "../review/findings.js";
import { needsAttention, type PageResult } from "../review/result.js";
import { printJson } from "./json.js";
import { cautionsOf, troublesOf } from "./labels.js";
import { oneLine } from "./prose.js";
import { identityOf, INCOMPLETE } from "./sarif.js";

const SEVERITIES: Record<Severity, string> = { critical: "critical", warning: "major", info: "info" };

/** The paths must be relative to the repository's root. */
export function writeCodeQuality(results: readonly PageResult[], metrics: readonly Metric[]): string {
  const issues = results.flatMap((result) => {
    const { path, page, findings } = result;
    const found = findings.flatMap((finding) => {
      const block = page && blockOf(page, finding.blockId);
      if (!block) return [];
      const cautions = cautionsOf(finding, ({ label }) => `${label}.`);
      return {
        description: oneLine([...finding.problems, finding.remedy, ...cautions].join(" ")),
        check_name: finding.metrics.find(isCheck) ?? finding.metrics[0],
        fingerprint: digest(identityOf(page, block)),
        severity: SEVERITIES[finding.severity],
        location: { path, lines: { begin: finding.line } },
      };
    });
    if (!needsAttention(result)) return found;
    const trouble = {
      description: oneLine([path, ...troublesOf(result, metrics)].join(" ")),
      check_name: INCOMPLETE,
      fingerprint: digest(path),
      severity: SEVERITIES.warning,
      location: { path, lines: { begin: 1 } },
    };
    return [trouble, ...found];
  });
  return printJson(issues);
}
