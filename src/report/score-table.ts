import { count } from "../document/groups.js";
import type { PageResult } from "../review/result.js";
import { averageOf, labelOf } from "../review/scores.js";
import { criticalRemark, metricName, type Names } from "./labels.js";
import { table } from "./layout.js";
import { code, inert, paragraphs } from "./prose.js";

/** Scores by page and metric. Past `maxRows`, the lowest averages are the ones shown. Empty when nothing has a score. */
export function scoreTable(results: readonly PageResult[], metrics: Names, maxRows: number): string {
  const scored = results.filter(({ scores, failures }) => Object.keys(scores).length + failures.length > 0);
  if (scored.length === 0) return "";
  const ids = [
    ...new Set([...metrics.map(({ id }) => id), ...scored.flatMap(({ scores }) => Object.keys(scores))]),
  ];
  const lowestFirst = (a: PageResult, b: PageResult): number =>
    (averageOf(a.scores) ?? -1) - (averageOf(b.scores) ?? -1);
  const shown = scored.length > maxRows ? scored.toSorted(lowestFirst).slice(0, maxRows) : scored;

  const rows = shown.map(({ path, status, scores, failures, notApplicable, findings }) => {
    const average = averageOf(scores);
    const score = (id: string): string =>
      Object.hasOwn(scores, id)
        ? String(scores[id])
        : failures.some(({ metric }) => metric === id)
          ? "failed"
          : notApplicable.includes(id)
            ? "n/a"
            : "–";
    return [
      code(path),
      ...ids.map(score),
      average === null
        ? "–"
        : `**${average}** ${labelOf(average)}${criticalRemark({ findings })}${status === "reviewed" ? "" : " (incomplete)"}`,
    ];
  });
  const header = ["Page", ...ids.map((id) => inert(metricName(metrics, id), 60)), "Average"];
  const alignment = [":--", ...ids.map(() => "--:"), ":--"];
  const rest = scored.length - shown.length;
  return paragraphs(
    table(header, rows, alignment),
    rest > 0 && `And ${count(rest, "page")} that score as high or higher.`,
  );
}
