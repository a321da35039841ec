import { readFindingMarker } from "../../../src/memory/finding.js";
import { article, articles } from "../generated.js";
import { ensure } from "../measure.js";
import { percent, table, whole } from "../print.js";
import { editing, oneFix } from "../reviewers.js";
import { NO_LIMITS, onStage, type Stage } from "../stage.js";

/** What GitHub allows a workflow's token in one repository. */
const HOURLY_ALLOWANCE = 1000;
const script = editing(oneFix);

function row(name: string, { requests, writes, calls }: Awaited<ReturnType<Stage["run"]>>) {
  return [name, requests.length, writes, percent(requests.length / HOURLY_ALLOWANCE), calls.length];
}

const edited = (pages: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(pages).map(([path, text]) => [path, text.replace("Step 1.", "Stage 1.")]),
  );

async function pullRequests({ github, run, review, command }: Stage) {
  const rows = [row("No Markdown changed", await review(github.openPull({ files: { "a.js": "run();\n" } })))];
  const pull = github.openPull({ files: edited(articles(3)) });
  rows.push(row("First review of 3 pages", await review(pull)));
  rows.push(row("The same run again", await review(pull)));
  github.push(pull, { "docs/new.md": article("New") });
  rows.push(row("A push that adds a page", await review(pull)));

  const { id } = readFindingMarker(github.threads(pull)[0].body)!;
  rows.push(row("`/docmend reject ID`", await command(pull, `/docmend reject ${id}`)));
  ensure(github.threads(pull)[0].resolved, "The rejected finding's thread is still open.");
  const head = github.sha(pull);
  rows.push(row("`/docmend apply all`, 3 fixes", await command(pull, "/docmend apply all")));
  ensure(github.sha(pull) !== head, "Nothing was applied.");

  const fork = github.openPull({ files: { ...edited(articles(2)), "new.md": article("New") }, fork: true });
  const gated = await run(github.events.workflowRun(fork));
  ensure(gated.calls[0]?.name === "gate", "The gate was not asked.");
  rows.push(row("3 pages from a fork, with the gate", gated));

  github.commit({ ".github/docmend.json": JSON.stringify({ max_cost: NO_LIMITS.max_cost }) });
  rows.push(
    row("100 pages, `max_cost` lifted", await review(github.openPull({ files: edited(articles(100)) }))),
  );
  return rows;
}

async function sweeps({ github, run }: Stage) {
  const due = await run(github.events.schedule());
  github.advanceDays(7);
  const quiet = await run(github.events.schedule());
  ensure(due.report.files.length === 5, "The first scheduled run left pages due.");
  return [
    row(`Scheduled, 5 pages due, ${github.pulls().length} proposals opened`, due),
    row("Scheduled, nothing due", quiet),
  ];
}

export async function requests() {
  const rows = [
    ...(await onStage({ files: articles(100), script }, pullRequests)),
    ...(await onStage({ files: articles(5), script }, sweeps)),
  ];
  return [
    `Requests to GitHub, REST and GraphQL together, beside the ${whole(HOURLY_ALLOWANCE)} an hour that GitHub allows a workflow's token. Every reviewed page gets a fix, and the pull requests are in a repository of 100 pages. There is no target.`,
    table(["Run", "Requests", "Of them writes", "Of the allowance", "Model calls"], rows),
  ];
}
