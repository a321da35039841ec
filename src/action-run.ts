// One run of the action: reads its inputs, wires the adapters, starts the event's flow, and shows how that ended.
import { appendFile, mkdtemp, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as core from "@actions/core";
import type { context as Context } from "@actions/github";
import { createClient } from "./adapters/github/client.js";
import { createGitHub, latestRelease } from "./adapters/github/github.js";
import { createPulls } from "./adapters/github/pulls.js";
import { createBranches, createSchedulePorts } from "./adapters/github/schedule.js";
import { readTrigger } from "./adapters/github/trigger.js";
import { createFetch } from "./adapters/http/fetch.js";
import { SetupError } from "./config/parse.js";
import { builtInPrompts, connector } from "./connect.js";
import { conversationOf, readName } from "./flows/named.js";
import { idle, type Outcome } from "./flows/outcome.js";
import { GitHubError, type Action } from "./flows/ports.js";
import { route } from "./flows/route.js";
import { runSchedule } from "./flows/schedule/run.js";
import { writeReport } from "./report/json.js";
import { inert, oneLine } from "./report/prose.js";
import { addUsage, NO_RUN_USAGE, usageOf, type RunUsage } from "./review/budget.js";
import type { Model } from "./review/ports.js";
import { averageOf, mean } from "./review/scores.js";
import { configName, loadSetup } from "./review/setup.js";

const ANNOTATE = { critical: core.error, warning: core.warning, info: core.notice };

type Inputs = { apiKey: string; baseUrl: string; hasModel: boolean };
/** Kept outside the flow, so that a run which throws still reports what it has spent. */
type SoFar = { usage: RunUsage; warnings: Set<string> };

/** Gives the exit code. Whatever happens, the job gets its log, annotations, summary and outputs. */
export async function runAction(context: typeof Context, env: NodeJS.ProcessEnv): Promise<0 | 1> {
  const [apiKey, baseUrl] = [core.getInput("api-key"), core.getInput("base-url")];
  const hasModel = apiKey !== "" || baseUrl !== "";
  const soFar: SoFar = { usage: NO_RUN_USAGE, warnings: new Set() };
  const inputs = { apiKey, baseUrl, hasModel };
  const outcome = await runFlow(context, env, inputs, soFar).catch(failure);
  const [{ results, failed }, { usage }] = [outcome, soFar];
  const warnings = [...outcome.warnings, ...soFar.warnings];

  for (const warning of warnings) core.warning(oneLine(warning, 2000));
  for (const { path, line, severity, title, message } of outcome.annotations) {
    ANNOTATE[severity](oneLine(message, 2000), { file: path, startLine: line, title: oneLine(title, 200) });
  }
  const summary = outcome.summary || `docmend: ${inert(outcome.message)}`;
  if (env.GITHUB_STEP_SUMMARY) await appendFile(env.GITHUB_STEP_SUMMARY, `${summary}\n`);
  const report = join(await mkdtemp(join(env.RUNNER_TEMP ?? tmpdir(), "docmend-")), "report.json");
  await writeFile(
    report,
    writeReport(results, usage, hasModel && !outcome.modelOff, warnings, outcome.translations),
  );
  core.setOutput("score", mean(results.flatMap(({ scores }) => averageOf(scores) ?? [])) ?? "");
  core.setOutput("suggestions", results.flatMap(({ findings }) => findings.filter(({ fix }) => fix)).length);
  core.setOutput("cost", Number(usage.spent.toFixed(6)));
  core.setOutput("report", report);
  (failed ? core.error : core.info)(oneLine(outcome.message, 4000));
  return failed ? 1 : 0;
}

function failure(error: unknown): Outcome {
  const message =
    error instanceof SetupError || error instanceof GitHubError
      ? error.message
      : `docmend hit a fault of its own. Please report it: ${(error as Error).stack ?? String(error)}`;
  const summary = `### ❌ docmend failed\n\n${inert(message, 2000)}`;
  return { ...idle(message), failed: true, summary };
}

async function runFlow(
  context: typeof Context,
  env: NodeJS.ProcessEnv,
  { apiKey, baseUrl, hasModel }: Inputs,
  soFar: SoFar,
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
  const connect = connector(
    { apiKey, baseUrl, fetch, latestRelease: (...project) => latestRelease(client, ...project) },
    env,
  );
  const pulls = createPulls(client, { runUrl, name });
  const action: Action = {
    github,
    pulls: { ...pulls, conversation: (number) => conversationOf(name, pulls.conversation(number)) },
    branches: createBranches(client, github),
    hasModel,
    hasKey: apiKey !== "",
    name,
    config: configName(core.getInput("config")),
    warn: (message) => void soFar.warnings.add(message),
    loadSetup: (trusted) => loadSetup(trusted.files, builtInPrompts(), core.getInput("config")),
    connect(setup) {
      const { model, versions } = connect(setup);
      return { model: model && counted(model, soFar), versions };
    },
    dryRun: dryRun === "true",
    now: new Date(),
    runUrl,
  };
  const options = { paths: core.getInput("paths"), shard: core.getInput("shard") };
  return route(action, trigger, () => runSchedule(action, createSchedulePorts(client, github), options));
}

const counted = (model: Model, soFar: SoFar): Model => ({
  async ask(question) {
    const answer = await model.ask(question);
    soFar.usage = addUsage(soFar.usage, usageOf(question, answer));
    return answer;
  },
});
