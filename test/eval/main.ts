import { Command, Option } from "commander";
import { paragraphs } from "../../src/report/prose.js";
import { printDrift } from "./drift/evaluate.js";
import { evaluate, evaluateCommits } from "./evaluate.js";
import { describeWaiting, printReport } from "./print.js";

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

A case of drift is a line of a .jsonl file. Its label is drift, or quiet for a harmless change:
  { "name": "a", "repo": "owner/name", "commit": "SHA", "date": "2025-01-31", "label": "drift",
    "stale": [{ "path": "docs/a.md", "lines": [12, 14] }], "what": "What became false." }
The built action reviews, on loopback, a pull request with the commit's changes to all but its
pages. "stale" gives lines of the parent. With no model, every reply is that nothing is stale.

  shown     The stale blocks that a drift request put under review.
  evidence  With the change merged, the page's evidence holds a line that it added: when the
            whole page is under review, or only when its stale blocks are.

With --exchange, answer DIR/requests/HASH.md in DIR/replies/HASH.json and run again, until no
request waits. A page's resolver is asked once all its reviewers have answered. DIR/waiting.json
names the case and side of each waiting request, so keep it from whoever answers.

Exit code: 0, or 1 when a case is incomplete, or 2 for bad input.`;

const program = new Command("npm run eval --")
  .description("Measures docmend's reviews against real fixes.")
  .argument("<cases>", "a folder of fixed pages, or a .jsonl file of commits")
  .option("--clones <dir>", "for commits: a folder that holds each repository as OWNER+NAME")
  .option("--config <file>", "the configuration (default: docmend's defaults)")
  .option("--only <names>", "these cases, separated by commas", (names) =>
    names.split(",").map((name) => name.trim()),
  )
  .option("--exchange <dir>", "write requests to a folder and read replies from it, with no network")
  .option("--details", "print every finding with its diff, beside the real fix")
  .addOption(
    new Option("--format <format>", "json always has the details").choices(["text", "json"]).default("text"),
  )
  .addHelpText("after", HELP)
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse();

const { format, details = false, ...options } = program.opts();
try {
  const [cases] = program.args as [string];
  if (cases.endsWith(".jsonl")) {
    const report = await evaluateCommits(cases, options, process.env);
    const text = paragraphs(
      printDrift(report.rows, report.withModel, details),
      options.exchange && describeWaiting(report.waiting),
    );
    console.log(format === "json" ? JSON.stringify(report, null, 2) : text);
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
