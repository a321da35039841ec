// One run of the action: reads its inputs, wires the adapters, and starts the flow that the event calls for.
import * as core from "@actions/core";
import type { context as Context } from "@actions/github";
import { SetupError } from "./config/parse.js";
import { builtInPrompts, connector } from "./connect.js";
import { runJob } from "./flows/job.js";
import { conversationOf, readName } from "./flows/named.js";
import type { Outcome } from "./flows/outcome.js";
import type { Action } from "./flows/ports.js";
import { route } from "./flows/route.js";
import { runSchedule } from "./flows/schedule/run.js";
import { createClient } from "./adapters/github/client.js";
import { createJob } from "./adapters/github/job.js";
import { createPulls } from "./adapters/github/pulls.js";
import { createGitHub, latestRelease } from "./adapters/github/github.js";
import { createSchedulePorts } from "./adapters/github/schedule/ports.js";
import { readTrigger } from "./adapters/github/trigger.js";
import { createFetch } from "./adapters/http/fetch.js";
import { configName, loadSetup } from "./review/setup.js";

/** Gives the exit code. Inputs, outputs and the log go through `@actions/core`. */
export async function runAction(context: typeof Context, env: NodeJS.ProcessEnv): Promise<0 | 1> {
  const [apiKey, baseUrl] = [core.getInput("api-key"), core.getInput("base-url")];
  const access = { apiKey, baseUrl, hasModel: apiKey !== "" || baseUrl !== "" };
  return runJob(createJob(env), access.hasModel, () => runFlow(context, env, access));
}

async function runFlow(
  context: typeof Context,
  env: NodeJS.ProcessEnv,
  { apiKey, baseUrl, hasModel }: { apiKey: string; baseUrl: string; hasModel: boolean },
): Promise<Outcome> {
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
  const fetch = createFetch(env);
  const client = createClient({ token, apiUrl: context.apiUrl, repo: context.repo, fetch, log: core.info });
  const github = createGitHub(client, context.serverUrl);
  const runUrl = `${github.url}/actions/runs/${context.runId}`;
  const name = readName(core.getInput("name"));
  const warnings = new Set<string>();
  const pulls = createPulls(client, { runUrl, name });
  const action: Action = {
    github,
    pulls: { ...pulls, conversation: (number) => conversationOf(name, pulls.conversation(number)) },
    hasModel,
    hasKey: apiKey !== "",
    name,
    config: configName(core.getInput("config")),
    warn: (message) => void warnings.add(message),
    loadSetup: (trusted) => loadSetup(trusted.files, builtInPrompts(), core.getInput("config")),
    connect: connector(
      { apiKey, baseUrl, fetch, latestRelease: (...project) => latestRelease(client, ...project) },
      env,
    ),
    dryRun: dryRun === "true",
    now: new Date(),
    runUrl,
  };
  const options = { paths: core.getInput("paths"), shard: core.getInput("shard") };
  const outcome = await route(action, trigger, () =>
    runSchedule(action, createSchedulePorts(client, github), options),
  );
  return { ...outcome, warnings: [...outcome.warnings, ...warnings] };
}
