import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parse } from "yaml";
import type { GitHubEvent } from "../servers/github/events.js";
import type { GitHub } from "../servers/github/server.js";
import { NODE_24, ROOT, runBundle, wantsBundle, type RunOptions } from "./bundle.js";
import { folder } from "./folder.js";
import { runInProcess } from "./in-process.js";
import { parseCommands, parseOutputs } from "./runner.js";

export type ActionOptions = RunOptions & {
  github: GitHub;
  event: GitHubEvent;
  /** By their names in action.yml, such as "api-key". */
  inputs?: Record<string, string | number | boolean | undefined>;
};

const MAX_SUMMARY_BYTES = 1024 * 1024;

const declared: Record<string, { default?: unknown }> = parse(
  readFileSync(join(ROOT, "action.yml"), "utf8"),
).inputs;

let lastRunId = 9_000_000_000;

/** The runner sets every declared input, to its default or to nothing. */
function inputVariables(token: string, inputs: ActionOptions["inputs"] = {}) {
  const names = new Set(["github-token", ...Object.keys(declared), ...Object.keys(inputs)]);
  const defaultOf = (name: string) => (name === "github-token" ? token : (declared[name]?.default ?? ""));
  return Object.fromEntries(
    [...names].map((name) => [`INPUT_${name.toUpperCase()}`, String(inputs[name] ?? defaultOf(name))]),
  );
}

async function loadAction() {
  const [action, { context }] = await Promise.all([
    import("../../src/action-run.js"),
    import("@actions/github"),
  ]);
  // The package reads the event once, when it is loaded, and exports no class to read another.
  return ({ env }) => action.runAction(new context.constructor(), env);
}

/** Runs the action as a job with no checkout would. Its clock starts at the server's. */
export async function runAction({ github, event, inputs, ...options }: ActionOptions) {
  const cwd = folder();
  const files = folder({ "event.json": JSON.stringify(event.payload), output: "", summary: "" });
  const env: RunOptions["env"] = {
    CI: "true",
    GITHUB_ACTIONS: "true",
    GITHUB_ACTOR: event.actor,
    GITHUB_API_URL: github.url,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: join(files, "event.json"),
    GITHUB_GRAPHQL_URL: github.graphqlUrl,
    GITHUB_JOB: "docmend",
    GITHUB_OUTPUT: join(files, "output"),
    GITHUB_REF: event.ref,
    GITHUB_REPOSITORY: github.repository,
    GITHUB_REPOSITORY_OWNER: github.owner,
    GITHUB_RUN_ATTEMPT: "1",
    GITHUB_RUN_ID: String(++lastRunId),
    GITHUB_RUN_NUMBER: "1",
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_SHA: event.sha,
    GITHUB_STEP_SUMMARY: join(files, "summary"),
    GITHUB_WORKFLOW: "docmend",
    GITHUB_WORKSPACE: cwd,
    RUNNER_TEMP: folder(),
    ...inputVariables(github.tokenFor(event), inputs),
    ...options.env,
  };
  const neededAddresses = ["GITHUB_API_URL", ...(env["INPUT_API-KEY"] ? ["INPUT_BASE-URL"] : [])];
  if (env.OPENROUTER_API_KEY) neededAddresses.push("OPENROUTER_BASE_URL");
  const launch = { ...options, now: options.now ?? github.now(), cwd, env, neededAddresses };
  const run = wantsBundle(options)
    ? await runBundle("index.js", { ...launch, node: options.node ?? NODE_24 }) // as action.yml asks of the runner
    : await runInProcess(launch, await loadAction());

  const outputs = parseOutputs(readFileSync(join(files, "output"), "utf8"));
  const summary = readFileSync(join(files, "summary"));
  const commands = [...parseCommands(run.stdout), ...parseCommands(run.stderr)];
  const messages = (name: string) =>
    commands.filter((command) => command.name === name).map(({ message }) => message);
  return {
    ...run,
    outputs,
    /** Empty when it is too large, since the runner then drops it. */
    summary: summary.length > MAX_SUMMARY_BYTES ? "" : summary.toString(),
    report: outputs.report ? JSON.parse(readFileSync(resolve(cwd, outputs.report), "utf8")) : undefined,
    commands,
    errors: messages("error"),
    warnings: messages("warning"),
    notices: messages("notice"),
    /** Both streams without the add-mask lines. Nothing is masked, so a printed secret shows. */
    log: `${run.stdout}\n${run.stderr}`.replace(/^::add-mask::.*\n/gm, ""),
  };
}
