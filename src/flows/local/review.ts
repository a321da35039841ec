// `docmend review`. With `--since main --write`, it finds the changed blocks and runs the checks, the models review
// them, the findings are printed, and only then does write.ts write their fixes.
import { posix } from "node:path";
import type { Comparison } from "../../checks/links/broken-by-change.js";
import { habitsMet } from "../../checks/links/describe.js";
import { MARKDOWN } from "../../config/pages.js";
import type { Config } from "../../config/schema.js";
import { findPlaces, hunksToJudge, judgePlaces, NO_DRIFT, type Drift } from "../../drift/drift.js";
import { findLagging } from "../../drift/translations/lags.js";
import { writeTranslations } from "../../drift/translations/write.js";
import { readCodeChange, type CodeChange } from "../../evidence/code/change.js";
import type { Codebase } from "../../evidence/code/codebase.js";
import type { Code } from "../../evidence/gather.js";
import { isTaken, setOf, SETS, type SetFlags } from "../../fixes/fix.js";
import { writeCodeQuality } from "../../report/gitlab.js";
import { writeReport } from "../../report/json.js";
import { placeNames, searchNotice, unjudgedNotice } from "../../report/labels.js";
import { oneLine, paragraphs } from "../../report/prose.js";
import { writeSarif } from "../../report/sarif.js";
import { showCost, showFinding, showResults, showTroubles, totals } from "../../report/terminal.js";
import { folderOf, joined } from "../../repository/address.js";
import { asideFolder } from "../../repository/page-kinds.js";
import { checkPages, withUnchanged, type CheckedPage } from "../../review/pages.js";
import { Pipeline } from "../../review/pipeline.js";
import {
  fixesOf,
  isDrift,
  needsAttention,
  skippedResult,
  type Finding,
  type PageResult,
} from "../../review/result.js";
import { givenBack, thresholdHit } from "../../review/scores.js";
import { settingsWarnings } from "../../sites/pages.js";
import { translationsIn } from "../../sites/translations.js";
import type { ExitCode, LocalRun, Terminal } from "./ports.js";
import { choose, sayWhatIsLeft, writeFixes, writeStagedFixes } from "./write.js";

const EXCLUDED = "It is excluded: by `exclude`, by default, or as linguist-generated.";
const NOT_INCLUDED = "It is not Markdown, and `include` doesn't list it.";
/** Fewer than these are checked before anyone starts to wait. */
const MANY_PAGES = 100;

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
  const { fromRoot, translations, pipeline, unseen, habits } = await findAll(run, flags.since);
  const results = fromRoot.map((one) => ({ ...one, path: project.shown(one.path) }));
  const display = { colour: terminal.colour, metrics, shown: project.shown, wantsNoModel: !flags.model };
  const offered = [...results.flatMap(({ findings }) => findings), ...translations];
  const fixes = fixesOf(offered);
  const all = new Set(flags.write ? fixes.filter((fix) => isTaken(setOf(fix), flags)) : []);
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
      writeReport(fromRoot, pipeline.usage, modelReview, [...unseen, ...habits], translations, project.shown),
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
    const left = flags.write ? fixes.filter((fix) => !accepted.has(fix)).map(setOf) : [];
    const edited = new Set([...accepted].flat().map(({ page }) => page.path));
    const paired = edited.size > 0 ? await translationsIn(project.repository, setup.config) : [];
    if (offered.some(isDrift) && paired.some(({ source }) => edited.has(source))) {
      terminal.say("The mended pages have translations. Run this again to see what lags in them.");
    }
    sayWhatIsLeft(terminal, left, "Add --drafts to take those too, or use --interactive.");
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

interface Found {
  /** With their paths from the repository's root. */
  fromRoot: PageResult[];
  translations: Finding[];
  pipeline: Pipeline;
  /** What the run could not look at. */
  unseen: string[];
  /** The kinds of link that the checks left alone, where whole folders are reviewed. */
  habits: string[];
}

/** The checks, then drift, then the reviewers and the resolver, and with what is left of the budget, the translations. */
async function findAll(run: LocalRun, since: string | undefined): Promise<Found> {
  const { setup, project, terminal } = run;
  const { config, filter } = setup;
  const { repository, covers, commitDates } = project;
  const say = (...notices: string[]): void => notices.forEach((notice) => terminal.say(oneLine(notice)));
  const { files: named, inFolders } = await project.targets();
  const namedFiles = new Set(named);
  // A folder of tests was asked for if the same page would not be taken from outside it.
  const isNamed = (path: string): boolean =>
    namedFiles.has(path) ||
    (covers(path) && !covers(joined(folderOf(asideFolder(path) ?? ""), posix.basename(path))));
  const isPage = (path: string): boolean =>
    filter.isPage(path) || (namedFiles.has(path) && MARKDOWN.test(path) && !filter.excluded(path));
  const passedOver = named
    .filter((path) => !isPage(path))
    .map((path) => skippedResult(path, filter.excluded(path) ? EXCLUDED : NOT_INCLUDED, true));

  const added = [...new Set([...named, ...inFolders])].map((path) => ({ path, status: "added" }));
  const compared = since === undefined ? project.staged : await project.changesSince(since);
  const { changes, base, titles } = compared ?? {
    changes: added.filter(({ path }) => isPage(path)),
    base: repository,
    titles: [],
  };
  const size = changes.filter(({ path }) => isPage(path) && covers(path)).length;
  if (size >= MANY_PAGES) terminal.progress(`Checking ${size} pages…`);

  const comparison = { head: repository, base, changes, isPage, isNamed };
  const connection = run.connect(setup);
  const code = connection.model ? await localCode(run, comparison) : undefined;
  const pipeline = new Pipeline({ setup, repository, ...connection, today: run.now, commitDates, code });
  const checked = await checkPages(comparison, config, pipeline.check);
  const isWhole = !compared && inFolders.length > 0 && checked.pages.length > 0;
  const habits = isWhole ? await habitsMet(repository, config) : [];
  say(...(await settingsWarnings(repository, config)), ...habits, ...searchNotice(checked.searched));

  const hunks = hunksToJudge(setup, code?.change);
  let drift = NO_DRIFT;
  if (pipeline.models && code?.change && hunks.length > 0) {
    terminal.progress("Checking the docs against the changed code…");
    const places = await findPlaces(setup, comparison, hunks, { titles, isWanted: covers });
    if (places.docs.paths.length === 0) {
      say("These paths hold no page to check against it. Name the docs' folder.");
    }
    drift = await judgePlaces(pipeline.models, code.change, places);
  }
  const covered = checked.pages.filter(({ path }) => covers(path));
  const pages = await withUnchanged(covered, drift.notes.keys(), repository);
  const fromRoot = [...(await reviewAll(pipeline, pages, drift, terminal)), ...passedOver];

  const lagging = (await findLagging(comparison, config)).filter((one) =>
    [one.source, one.path].some(covers),
  );
  const { findings: translations, errors } = await writeTranslations({ pipeline, pages, lagging });
  const behind = lagging.map(
    ({ path, lags, remark = "" }) =>
      `A translation lags behind: ${placeNames(project.shown(path), lags).join(", ")}. ${remark}`,
  );
  say(...unjudgedNotice(drift.unjudged), ...behind, ...errors.values());
  const leftOut = [project, ...run.sources].flatMap((one) => one.repository.leftOut());
  return { fromRoot, translations, pipeline, unseen: [...leftOut, ...drift.warnings], habits };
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

/** The code that the models may see: what has changed since the ref, and the folders that `--source` names. */
async function localCode(run: LocalRun, comparison: Comparison): Promise<Code> {
  const { setup, sources, terminal } = run;
  if (sources.length === 0 && setup.config.sources.length > 0) {
    terminal.say(
      "The command line doesn't fetch `sources`. To show the models their code, add --source DIR.",
    );
  }
  return {
    change: await readLocalChange(run, comparison),
    sources: () => Promise.resolve(sources.map((source) => ({ ...source, url: "", paths: [] }))),
  };
}

export async function readLocalChange(
  { setup, terminal }: Pick<LocalRun, "setup" | "terminal">,
  { head, base, changes, isPage }: Comparison,
): Promise<CodeChange> {
  const own: Codebase = { name: "", repository: head, url: "", paths: [] };
  const code = changes.filter(({ path }) => !setup.filter.included(path) && !isPage(path));
  const sides = { head: own, base, baseUrl: () => Promise.resolve("") };
  const change = await readCodeChange(code, sides, setup.config);
  for (const notice of change.leftOut) terminal.say(oneLine(notice));
  return change;
}
