import { Command, Option } from "commander";
import { paragraphs } from "../../src/report/prose.js";
import { printDrift } from "./drift/evaluate.js";
import { drawCases, evaluate, evaluateCatchUps, evaluateCommits, holdsCatchUps } from "./evaluate.js";
import type { Waiting } from "./exchange.js";
import { printReport } from "./print.js";
import { printTranslations } from "./translations.js";

const HELP = `
A case is a folder with before.md and after.md (or .mdx, like its path) and case.json:
  { "path": "docs/a.md", "date": "2025-01-31", "hunks": [[12, 14]], "what": "The fault." }
Hunks are the first and last lines of before.md that the real fix changed or deleted.

Both pages are reviewed whole, under that path, on that date, with the links check off.
OPENROUTER_API_KEY or OPENROUTER_BASE_URL gives a live model; with neither, the checks run
alone. Only a live model looks up versions (as they are now, not on the case's date), and
only it is held to max_cost, which covers all the cases together.

  found     A finding, not dismissed and of any severity, is on a block that overlaps a hunk.
  patched   That finding's patch changes or deletes a line of a hunk, or adds lines where the
            real fix only added lines. Both go by place alone: judge the words with --details.
  hunks     How many hunks have a finding. One is enough for found and for patched, and the
            lines between hunks don't count. A fix that only inserts has "hunks": [], and
            the lines of text on either side of each insertion stand in for them.
  comments  Findings at or above min_severity, before and after the real fix.
  score     The mean of the reviewers' scores, before and after the real fix.

A case that waits, or is incomplete (a call failed, or max_cost ran out), counts only in the cost.

A case of translation is a line of a .jsonl file too, with the blobs of both pages and the lines of
the old translation that the real catch-up changed. A model writes for the configuration's languages.
  { "name": "a", "repo": "owner/name", "commit": "SHA", "source": "docs/a.md",
    "translation": "docs/pl/a.md", "source_before": "SHA", "source_after": "SHA",
    "before": "SHA", "after": "SHA", "lines": [[12, 14]] }

With --exchange, answer DIR/requests/HASH.md in DIR/replies/HASH.json and run again, until no
request waits. A page's resolver is asked once all its reviewers have answered. DIR/waiting.json
names the case and side of each waiting request, so keep it from whoever answers.

A commit is a line of a .jsonl file. Its label is drift if it made a page false, missing if it only
added something, and otherwise quiet. "stale" and "added" give lines of its parent:
  { "name": "a", "repo": "owner/name", "commit": "SHA", "date": "2025-01-31", "label": "drift",
    "stale": [{ "path": "docs/a.md", "lines": [12, 14] }], "added": [{ "path": "docs/a.md", "after": 20 }] }
Its changes to all but its pages are reviewed, under its subject. With no model, every reply is that
the docs need nothing, which still measures the search. A + marks a call that looked for missing docs.

  shown     A request put a stale block under review, or one within 10 lines of an addition.
  mended    A fix changes or removes a line of the stale place.
  --judge   Shows a judge each commit's fixes beside its real change to the docs, as --exchange does.
  --draw    Writes the file: commits since 2023 of up to 30 files that changed both code and docs,
            equally many from each of --repos. Their labels are asked for through --exchange.

Exit code: 0, or 1 when a case is incomplete, or 2 for bad input.`;

const list = (names: string) => names.split(",").map((name) => name.trim());

const listWaiting = (waiting: readonly Waiting[]) =>
  [
    ...new Set(
      waiting.map(({ file, invalid }) => (invalid ? `${file} has an invalid reply: ${invalid}` : file)),
    ),
  ]
    .sort()
    .join("\n") || "No requests wait.";

const program = new Command("npm run eval --")
  .description("Measures docmend's reviews against real fixes.")
  .argument("<cases>", "a folder of fixed pages, or a .jsonl file of commits")
  .option("--clones <dir>", "for commits: a folder that holds each repository as OWNER+NAME")
  .option("--config <file>", "the configuration (default: docmend's defaults)")
  .option("--only <names>", "these cases, separated by commas", list)
  .option("--exchange <dir>", "write requests to a folder and read replies from it, with no network")
  .option("--judge <dir>", "for commits: a second such folder, for the verdicts on the fixes")
  .option("--blind", "for commits: print only the requests that wait, for whoever answers them")
  .option("--shard <n/all>", "for commits: a share of them, such as 2/4; shards can run side by side")
  .option("--draw <count>", "draw this many commits at random into the .jsonl file", Number)
  .option("--repos <owner/name,...>", "the repositories to draw from", list)
  .option("--except <files>", "files of commits that are not to be drawn, separated by commas", list)
  .option("--seed <text>", "decides the draw", "1")
  .option("--code-only", "draw commits that changed no page")
  .option("--details", "print every finding with its diff, beside the real fix")
  .addOption(
    new Option("--format <format>", "json always has the details").choices(["text", "json"]).default("text"),
  )
  .addHelpText("after", HELP)
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse();

const { format, blind, details = false, ...options } = program.opts();
try {
  const [cases] = program.args as [string];
  if (options.draw !== undefined) {
    console.log(listWaiting(await drawCases(cases, options, process.env)));
  } else if (cases.endsWith(".jsonl") && holdsCatchUps(cases, process.env)) {
    const report = await evaluateCatchUps(cases, options, process.env);
    const text = paragraphs(
      !blind && printTranslations(report.rows, details),
      options.exchange && listWaiting(report.waiting),
    );
    console.log(format === "json" && !blind ? JSON.stringify(report, null, 2) : text);
  } else if (cases.endsWith(".jsonl")) {
    const report = await evaluateCommits(cases, options, process.env);
    const text = paragraphs(
      !blind && printDrift(report.rows, { ...report, details }),
      (options.exchange ?? options.judge) && listWaiting(report.waiting),
    );
    console.log(format === "json" && !blind ? JSON.stringify(report, null, 2) : text);
    process.exitCode = !options.exchange && report.rows.some(({ unanswered }) => unanswered) ? 1 : 0;
  } else {
    const report = await evaluate(cases, options, process.env);
    console.log(format === "json" ? JSON.stringify(report, null, 2) : printReport(report, details));
    process.exitCode = report.totals.incomplete > 0 ? 1 : 0;
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
