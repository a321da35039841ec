// The dashboard's two sections on what people have decided: how well each kind of finding is taken, and what was learned.
import { groupBy } from "../../document/groups.js";
import { ACCEPTANCE_DAYS, daysBetween } from "../../memory/decisions.js";
import { rejections } from "../../memory/lessons.js";
import type { State } from "../../memory/schedule/state.js";
import { isCheck } from "../../review/findings.js";
import { isDriftMetric, MISSING, TRANSLATION } from "../../review/result.js";
import { dollars, metricName } from "../labels.js";
import { bullets, code, inert, link, paragraphs } from "../prose.js";
import type { LinkedSchedule, Section } from "./parts.js";

/** Fewer rejections than this say nothing of a whole kind. */
const TELLING = 3;

function settingFor(metric: string): string {
  if (isCheck(metric)) return `checks: { ${metric.slice("check:".length)}: false }`;
  if (metric === TRANSLATION) return "translations: { enabled: false }";
  if (isDriftMetric(metric)) return `drift: { ${metric === MISSING ? "missing" : "enabled"}: false }`;
  return `metrics: [{ id: ${metric}, enabled: false }]`;
}

export function acceptance({ today, setup }: LinkedSchedule, { tallies, spending }: State): Section {
  const isRecent = ({ day }: { day: string }): boolean => daysBetween(day, today) < ACCEPTANCE_DAYS;
  const recent = Object.values(tallies).filter(isRecent);
  const counted = groupBy(
    recent.flatMap(({ counts }) => Object.entries(counts)),
    ([metric]) => metric,
  );
  const kinds = [...counted].map(([metric, all]) => {
    const [taken = 0, rejected = 0, unanswered = 0] = [0, 1, 2].map((n) =>
      sum(all.map(([, counts]) => counts[n] ?? 0)),
    );
    return {
      metric,
      name: inert(metricName(setup.metrics, metric), 80),
      taken,
      rejected,
      unanswered,
      all: taken + rejected + unanswered,
    };
  });
  // One call of the resolver serves every metric, so no bill names one.
  const spent = sum([...recent, ...Object.values(spending).filter(isRecent)].map((one) => one.dollars));
  const aFinding = spent / sum(kinds.filter(({ metric }) => !isCheck(metric)).map(({ all }) => all));
  const rows = kinds
    .sort((a, b) => b.all - a.all)
    .map(({ metric, name, taken, rejected, unanswered, all }) => {
      const cost = taken === 0 ? "none taken" : dollars((aFinding * all) / taken);
      return [name, ...[taken, rejected, unanswered].map(String), isCheck(metric) ? "free" : cost];
    });
  const unwanted = kinds
    .filter(({ rejected, all }) => rejected >= TELLING && rejected * 2 > all)
    .map(({ metric, name }) => `${name}: most are rejected. ${code(settingFor(metric))} turns them off.`);
  const method = `Over the last ${ACCEPTANCE_DAYS} days. The ${dollars(spent)} spent is shared out by the number of findings.`;
  const note = rows.length > 0 && paragraphs(bullets(unwanted), method);
  return {
    title: "Acceptance",
    head: ["Found by", "Taken", "Rejected", "Unanswered", "Cost for each taken"],
    rows,
    note,
  };
}

export function learned({ links }: LinkedSchedule, { lessons }: State): Section {
  const rows = rejections(lessons).map(({ id, path, problem, reason, pull }) => [
    code(id),
    code(path),
    inert(problem),
    inert(reason),
    pull === null ? "" : link(`pull request ${pull}`, `${links.url}/pull/${pull}`),
  ]);
  const note =
    rows.length > 0 &&
    "These are not raised again on the same text. To take one back, comment `/docmend forget ID`.";
  return { title: "Learned", head: ["ID", "Page", "Rejected finding", "Reason", "In"], rows, note };
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0);
