import { readFindingMarker } from "../../../src/memory/finding.js";
import { article, articles } from "../generated.js";
import { ensure } from "../measure.js";
import { met, percent, table, whole } from "../print.js";
import { editing, oneFix } from "../reviewers.js";
import { NO_LIMITS, onStage, type Stage } from "../stage.js";

/** What GitHub allows a workflow's token in one repository. */
const HOURLY_ALLOWANCE = 1000;
const FOR_LESSONS = 3;
const FOR_ONE_PROPOSAL = 100;
const script = editing(oneFix);

type Ran = Awaited<ReturnType<Stage["run"]>>;

const isForState = ({ path, body }: Ran["requests"][number]) =>
  /docmend(\/|%2F)state|decisions\.json|docmend's state/.test(path + JSON.stringify(body ?? ""));

function row(name: string, { requests, writes, calls }: Ran, target = "", isMet = true) {
  const share = percent(requests.length / HOURLY_ALLOWANCE);
  return [name, requests.length, writes, share, calls.length, target, target && met(isMet)];
}

/** A pull request's run may spend a few requests on what other pull requests have taught. */
function pullRow(name: string, ran: Ran) {
  const more = ran.requests.filter(isForState).length;
  return row(name, ran, `${more} for lessons, of at most ${FOR_LESSONS}`, more <= FOR_LESSONS);
}

const edited = (pages: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(pages).map(([path, text]) => [path, text.replace("Step 1.", "Stage 1.")]),
  );

async function pullRequests({ github, run, review, command }: Stage) {
  const rows = [
    pullRow("No Markdown changed", await review(github.openPull({ files: { "a.js": "run();\n" } }))),
  ];
  const pull = github.openPull({ files: edited(articles(3)) });
  rows.push(pullRow("First review of 3 pages", await review(pull)));
  rows.push(pullRow("The same run again", await review(pull)));
  github.push(pull, { "docs/new.md": article("New") });
  rows.push(pullRow("A push that adds a page", await review(pull)));

  const [first, second] = github.threads(pull).map(({ body }) => readFindingMarker(body)!.id);
  rows.push(
    pullRow(
      "`/docmend reject ID`, which makes the state's branch",
      await command(pull, `/docmend reject ${first}`),
    ),
  );
  rows.push(pullRow("`/docmend reject ID`", await command(pull, `/docmend reject ${second}`)));
  ensure(github.threads(pull)[0].resolved, "The rejected finding's thread is still open.");
  const head = github.sha(pull);
  rows.push(pullRow("`/docmend apply all`, 2 fixes", await command(pull, "/docmend apply all")));
  ensure(github.sha(pull) !== head, "Nothing was applied.");
  github.closePull(pull);
  rows.push(pullRow("Its closing", await run(github.events.pullRequest(pull, "closed"))));

  const fork = github.openPull({ files: { ...edited(articles(2)), "new.md": article("New") }, fork: true });
  const gated = await run(github.events.workflowRun(fork));
  ensure(gated.calls[0]?.name === "gate", "The gate was not asked.");
  rows.push(pullRow("3 pages from a fork, with the gate", gated));

  github.commit({ ".github/docmend.json": JSON.stringify({ max_cost: NO_LIMITS.max_cost }) });
  rows.push(
    pullRow("100 pages, `max_cost` lifted", await review(github.openPull({ files: edited(articles(100)) }))),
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

async function oneProposal() {
  const sound = Object.entries(articles(120)).map(([path, text]) => [
    path,
    `${text}\n## Troubleshooting\n\nBack to [the top of this](#troubleshooting).\n`,
  ]);
  const pages = sound.map(([path, text], n) => [
    path,
    n % 4 ? text : text.replace("#troubleshooting", "#troubleshoting"),
  ]);
  return onStage(
    { files: Object.fromEntries(pages), config: { sweep: { group: "run" } } },
    async ({ github, run }) => {
      const ran = await run(github.events.schedule(), { inputs: {} });
      const [pull, ...others] = github.pulls();
      const mended = sound.every(([path, text]) => github.read(path, pull) === text);
      ensure(mended && others.length === 0, "The 30 pages were not mended in one proposal.");
      const isMet = ran.requests.length <= FOR_ONE_PROPOSAL;
      return row(
        "Scheduled, no key, `group: run`, 30 of 120 pages mended",
        ran,
        `at most ${FOR_ONE_PROPOSAL}`,
        isMet,
      );
    },
  );
}

export async function requests() {
  const rows = [
    ...(await onStage({ files: articles(100), script }, pullRequests)),
    ...(await onStage({ files: articles(5), script }, sweeps)),
    await oneProposal(),
  ];
  return [
    `Requests to GitHub, REST and GraphQL together, beside the ${whole(HOURLY_ALLOWANCE)} an hour that GitHub allows a workflow's token. Every reviewed page gets a fix, and the pull requests are in a repository of 100 pages.`,
    table(["Run", "Requests", "Of them writes", "Of the allowance", "Model calls", "Target", "Met"], rows),
  ];
}
