import { setFlagsFromString } from "node:v8";
import * as core from "@actions/core";
import { context } from "@actions/github";
import { SetupError } from "./config/parse.js";
import { builtInPrompts, connector } from "./connect.js";
import { runJob } from "./flows/job.js";
import type { Outcome } from "./flows/outcome.js";
import type { Action } from "./flows/ports.js";
import { route } from "./flows/route.js";
import { runSchedule } from "./flows/schedule/run.js";
import { createClient } from "./adapters/github/client.js";
import { createJob } from "./adapters/github/job.js";
import { createPulls } from "./adapters/github/pulls.js";
import { createGitHub } from "./adapters/github/github.js";
import { latestRelease } from "./adapters/github/releases.js";
import { createSchedulePorts } from "./adapters/github/schedule/ports.js";
import { readTrigger } from "./adapters/github/trigger.js";
import { createFetch } from "./adapters/http/fetch.js";
import { loadSetup } from "./review/setup.js";

// On a large site Node 24 would grow its space for short-lived objects to 128 MB, twice what the run keeps.
setFlagsFromString("--semi-space-growth-factor=1");

const [apiKey, baseUrl] = [core.getInput("api-key"), core.getInput("base-url")];
const hasModel = apiKey !== "" || baseUrl !== "";
await runJob(createJob(process.env), hasModel, run);

async function run(): Promise<Outcome> {
  if (apiKey) core.setSecret(apiKey);
  const token = core.getInput("github-token");
  if (!token) {
    throw new SetupError("The github-token input is empty. Leave it out to use the workflow's token.");
  }
  const dryRun = core.getInput("dry-run").toLowerCase() || "false";
  if (dryRun !== "true" && dryRun !== "false") {
    throw new SetupError(`The dry-run input is "${dryRun}", but takes true or false.`);
  }

  const trigger = readTrigger(context.eventName, context.actor, context.payload);
  const fetch = createFetch(process.env);
  const client = createClient({ token, apiUrl: context.apiUrl, repo: context.repo, fetch, log: core.info });
  const github = createGitHub(client, context.serverUrl);
  const runUrl = `${github.url}/actions/runs/${context.runId}`;
  const action: Action = {
    github,
    pulls: createPulls(client, () => github.self(), runUrl),
    hasModel,
    hasKey: apiKey !== "",
    loadSetup: (trusted) => loadSetup(trusted.files, builtInPrompts(), core.getInput("config")),
    connect: connector(
      { apiKey, baseUrl, fetch, latestRelease: (...name) => latestRelease(client, ...name) },
      process.env,
    ),
    dryRun: dryRun === "true",
    now: new Date(),
    runUrl,
  };
  const options = { paths: core.getInput("paths"), shard: core.getInput("shard") };
  return route(action, trigger, () => runSchedule(action, createSchedulePorts(client, github), options));
}
