import { withPatch } from "../fixes/fixes.js";
import { atLeast, type Severity } from "../../src/config/schema.js";
import { blockOf } from "../../src/document/index-page.js";
import { blockDiff } from "../../src/report/diffs.js";
import { averageOf, mean } from "../../src/review/scores.js";
import type { Side } from "./cases.js";
import { overlaps, patchMeets } from "./fix.js";
import type { Review, Run } from "./run.js";

export type Row = ReturnType<typeof measure>;
export type PageMeasure = ReturnType<typeof measurePage>;
export type Totals = ReturnType<typeof total>;

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

function trouble({ result, unanswered }: Review): string | null {
  return unanswered ?? (["failed", "skipped"].includes(result.status) ? (result.reason ?? null) : null);
}

/** `outcome` is null for a case that doesn't count, being neither found nor missed. */
export function measure(run: Run, minSeverity: Severity, replay: boolean) {
  const { name, what, fix } = run.subject;
  const reason = trouble(run.before) ?? trouble(run.after);
  const waits = replay && (run.before.unanswered ?? run.after.unanswered) !== null;
  const usages = [run.before.usage, run.after.usage];
  return {
    case: name,
    status: waits ? "waiting" : reason === null ? "done" : "incomplete",
    reason: waits ? null : reason,
    cost: sum(usages.map(({ spent }) => spent)),
    costEstimated: usages.some(({ spent, cost }) => spent - (cost ?? 0) > 1e-9),
    fix: { what, hunks: fix.hunks, diff: fix.diff },
    outcome: reason === null ? outcomeOf(run, minSeverity) : null,
  };
}

function outcomeOf(run: Run, minSeverity: Severity) {
  const before = measurePage(run, "before", minSeverity);
  const onFault = before.findings.filter((finding) => finding.onFault);
  return {
    found: onFault.length > 0,
    foundInline: onFault.some(({ inline }) => inline),
    patched: onFault.some(({ patchesFault }) => patchesFault),
    hunksFound: run.subject.fix.hunks.filter((hunk) =>
      onFault.some(({ startLine, endLine }) => overlaps(hunk, startLine, endLine)),
    ).length,
    before,
    after: measurePage(run, "after", minSeverity),
  };
}

function measurePage(run: Run, side: Side, minSeverity: Severity) {
  const { fix, [side]: page } = run.subject;
  const { scores, dismissed, refused, notes } = run[side].result;
  const findings = run[side].result.findings
    .map(withPatch)
    .map(({ blockId, severity, metrics, problems, remedy, patch }) => {
      const block = blockOf(page, blockId)!;
      const { startLine, endLine } = block;
      const onFault = side === "before" && fix.hunks.some((hunk) => overlaps(hunk, startLine, endLine));
      return {
        ...{ blockId, startLine, endLine, severity, metrics, problems, remedy, onFault },
        inline: atLeast(severity, minSeverity),
        patchesFault: onFault && patch !== null && patchMeets(fix, block, patch),
        diff: patch === null ? [] : blockDiff(block.text, patch),
      };
    });
  return {
    score: averageOf(scores),
    scores,
    comments: findings.filter(({ inline }) => inline).length,
    findings,
    dismissed: dismissed.map(({ blockId, why }) => ({
      blockId,
      why,
      notes: notes.filter((note) => note.blockId === blockId).map(({ description }) => description),
    })),
    refused,
  };
}

export function total(rows: readonly Row[]) {
  const done = rows.flatMap(({ outcome }) => outcome ?? []);
  const scored = done.flatMap(({ before, after }) =>
    before.score === null || after.score === null ? [] : { before: before.score, after: after.score },
  );
  const comments = (side: Side): number | null =>
    done.length === 0 ? null : sum(done.map((outcome) => outcome[side].comments)) / done.length;
  return {
    cases: rows.length,
    done: done.length,
    waiting: rows.filter(({ status }) => status === "waiting").length,
    incomplete: rows.filter(({ status }) => status === "incomplete").length,
    found: done.filter(({ found }) => found).length,
    foundInline: done.filter(({ foundInline }) => foundInline).length,
    patched: done.filter(({ patched }) => patched).length,
    commentsAPage: { before: comments("before"), after: comments("after") },
    score: {
      before: mean(scored.map(({ before }) => before)),
      after: mean(scored.map(({ after }) => after)),
      rose: scored.filter(({ before, after }) => after > before).length,
      stayed: scored.filter(({ before, after }) => after === before).length,
      fell: scored.filter(({ before, after }) => after < before).length,
    },
    cost: sum(rows.map(({ cost }) => cost)),
    costEstimated: rows.some(({ costEstimated }) => costEstimated),
  };
}
