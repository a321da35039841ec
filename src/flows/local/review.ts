// `docmend review`. With `--since main --write`, prepare.ts finds the changed blocks and runs the checks, the models
// review them, the findings are printed, and only then does apply.ts write their fixes.
import type { Config } from "../../config/schema.js";
import { tally } from "../../document/groups.js";
import type { Drift } from "../../drift/drift.js";
import { writeTranslations } from "../../drift/translations/write.js";
import { isTaken, setOf, SETS, type Fix, type SetFlags } from "../../fixes/fix.js";
import { writeCodeQuality } from "../../report/gitlab.js";
import { writeReport } from "../../report/json.js";
import { draftsLeft, placeNames, unjudgedNotice } from "../../report/labels.js";
import { oneLine, paragraphs } from "../../report/prose.js";
import { writeSarif } from "../../report/sarif.js";
import { needsAttention } from "../../report/summary-view.js";
import {
  showCost,
  showFinding,
  showResults,
  showTroubles,
  totals,
  type Display,
} from "../../report/terminal.js";
import type { CheckedPage } from "../../review/pages.js";
import type { Pipeline } from "../../review/pipeline.js";
import { fixesOf, type Finding, type PageResult } from "../../review/result.js";
import { givenBack, thresholdHit } from "../../review/scores.js";
import { TRANSLATIONS_LEFT, writeFixes } from "./apply.js";
import type { ExitCode, Terminal } from "./ports.js";
import { prepare, type LocalRun } from "./prepare.js";
import { writeStagedFixes } from "./staged.js";

const ANSWERS = { y: "yes", n: "no", a: "all", q: "quit" };

export interface ReviewFlags extends SetFlags {
  since?: string;
  staged?: boolean;
  model: boolean;
  failOn?: Config["fail_on"];
  source?: string[];
  format: "text" | "json" | "sarif" | "gitlab";
  write?: boolean;
  interactive?: boolean;
}

export async function reviewLocal(run: LocalRun, flags: ReviewFlags, version: string): Promise<ExitCode> {
  const { setup, project, terminal } = run;
  const { metrics } = setup;
  const { pipeline, pages, passedOver, drift, lagging, habits } = await prepare(run, flags.since);
  const fromRoot = [...(await reviewAll(pipeline, pages, drift, terminal)), ...passedOver];
  const results = fromRoot.map((one) => ({ ...one, path: project.shown(one.path) }));

  const { findings: translations, errors } = await writeTranslations({ pipeline, pages, lagging });
  const behind = lagging.map(({ path, lags, remark = "" }) => {
    const places = placeNames(
      project.shown(path),
      lags.map(({ lines }) => lines),
    );
    return `A translation lags behind: ${places.join(", ")}. ${remark}`.trim();
  });
  for (const notice of [...unjudgedNotice(drift.unjudged), ...behind, ...errors.values()]) {
    terminal.say(oneLine(notice));
  }
  const repositories = [project, ...run.sources].map(({ repository }) => repository);
  const unseen = [...repositories.flatMap((one) => one.leftOut()), ...drift.warnings];
  const display = {
    colour: terminal.colour,
    metrics,
    shown: (path: string) => project.shown(path),
    wantsNoModel: !flags.model,
  };
  const offered = [...results.flatMap(({ findings }) => findings), ...translations];
  const fixes = fixesOf(offered);
  const all = new Set(flags.write ? fixes.filter((fix) => isTaken(fix, flags)) : []);
  const { accepted, shown } = flags.interactive
    ? await choose(terminal, offered, display)
    : { accepted: all, shown: new Set<Finding>() };
  const usage = pipeline.models && pipeline.usage;
  const modelReview = usage !== null;
  const finished = !results.some((result) => needsAttention(result) && result.status !== "partial");
  const formats = {
    text: () =>
      paragraphs(
        ...translations.filter((one) => !shown.has(one)).map((one) => showFinding(one, display)),
        showResults(results, usage, display, shown, unseen),
      ),
    json: () =>
      writeReport(fromRoot, pipeline.usage, modelReview, [...unseen, ...habits], translations, display.shown),
    sarif: () => writeSarif({ version, results: fromRoot, metrics, modelReview, warnings: unseen }),
    gitlab: () => writeCodeQuality(fromRoot, metrics),
  };
  // Printed before anything is written, so that a failed write loses no review.
  terminal.out(formats[flags.format]());

  if (flags.format !== "text") {
    const troubles = showTroubles(results, { ...display, colour: false });
    terminal.say([troubles, totals(results, unseen), showCost(usage, display)].filter(Boolean).join("\n"));
  }
  if (flags.write || flags.interactive) {
    await (project.staged
      ? writeStagedFixes(run, project.staged.onDisk, [...accepted])
      : writeFixes(run, [...accepted]));
    const left = tally(fixes.filter((fix) => flags.write && !accepted.has(fix)).map(setOf));
    if (left.has("drafts")) {
      terminal.say(
        draftsLeft(left.get("drafts") ?? 0, "Add --drafts to take those too, or use --interactive."),
      );
    }
    if (left.has("translations")) terminal.say(TRANSLATIONS_LEFT);
  } else if (flags.format === "text" && fixes.length > 0) {
    const write = ["--write", ...SETS.slice(1).filter((set) => fixes.map(setOf).includes(set))].join(" --");
    terminal.say(`No file was changed. Add ${write} to accept all fixes, or --interactive to pick.`);
  }

  // Until its fix is staged too, git would still commit the fault.
  const isMended = ({ fix }: Finding): boolean => !project.staged && fix !== null && accepted.has(fix);
  const open = results.map(({ path, scores, findings }) => {
    const mended = findings.filter(isMended).map(({ shares }) => shares);
    return { path, scores: givenBack(scores, mended), findings: findings.filter((one) => !isMended(one)) };
  });
  const hit = thresholdHit({ ...setup.config, fail_on: flags.failOn ?? setup.config.fail_on }, open);
  if (hit) terminal.say(oneLine(`Failed: ${hit}.`));
  if (!finished) return 2;
  return hit ? 1 : 0;
}

async function reviewAll(
  pipeline: Pipeline,
  pages: readonly CheckedPage[],
  { notes }: Drift,
  terminal: Terminal,
): Promise<PageResult[]> {
  let done = 0;
  const tasks = pages.flatMap(({ path, page, scope, checks }) =>
    page ? { page, asked: scope, checks, drift: notes.get(path) } : [],
  );
  if (pipeline.models && tasks.length > 0) terminal.progress(`[0/${tasks.length}] Asking the models…`);
  const results = await pipeline.reviewAll(tasks, (path) =>
    terminal.progress(oneLine(`[${++done}/${tasks.length}] ${path}`)),
  );
  const byPath = new Map(results.map((result) => [result.path, result]));
  return pages.flatMap(({ path, skipped }) => byPath.get(path) ?? skipped ?? []);
}

/** Asks about each fix in turn. Quitting keeps what was accepted so far. */
async function choose(
  terminal: Terminal,
  findings: readonly Finding[],
  display: Display,
): Promise<{ accepted: Set<Fix>; shown: Set<Finding> }> {
  const offers = fixesOf(findings);
  const [accepted, shown] = [new Set<Fix>(), new Set<Finding>()];
  let answer = "";
  for (const [n, fix] of offers.entries()) {
    if (answer !== "all") {
      for (const finding of findings.filter((one) => one.fix === fix)) {
        terminal.say(`\n${showFinding(finding, display)}`);
        shown.add(finding);
      }
      const question = `(${n + 1}/${offers.length}) Apply? [y]es, [n]o, [a]ll the rest, [q]uit: `;
      answer = await askOnce(terminal, question);
    }
    if (answer === "quit") break;
    if (answer !== "no") accepted.add(fix);
  }
  if (offers.length > 0) terminal.say("");
  return { accepted, shown };
}

async function askOnce(terminal: Terminal, question: string): Promise<string> {
  const typed = ((await terminal.ask(question)) ?? "q").trim().toLowerCase();
  const answer = Object.entries(ANSWERS).find((spellings) => spellings.includes(typed));
  return answer?.[1] ?? askOnce(terminal, question);
}
