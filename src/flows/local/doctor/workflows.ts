// Tells what an installed workflow lacks, next to those that docmend ships today.
import type { Repository } from "../../../repository/repository.js";
import { workflowsOfDocmend, type Workflow } from "../../workflows.js";
import type { Line } from "./line.js";

const PULL_EVENTS = ["pull_request", "pull_request_target"];
const NO_FORKS =
  "Nothing runs docmend on `workflow_run`, so a fork's pull request gets no status. `docmend init` adds that workflow.";

const runsOn = ({ events }: Workflow, ...wanted: string[]): boolean =>
  wanted.some((event) => events.includes(event));

/** No line where docmend is used from the command line alone. */
export async function checkWorkflows(repository: Repository): Promise<Line[]> {
  const all = await workflowsOfDocmend(repository);
  const topic = "Workflow";
  const lines = all.flatMap((workflow): Line[] => {
    const gaps = gapsIn(workflow, all);
    if (gaps.length === 0) return [{ state: "ok", topic, text: `${workflow.path} lacks nothing.` }];
    return gaps.map((gap) => ({ state: "warn", topic, text: `${workflow.path} lacks ${gap}.` }));
  });
  const missesForks =
    all.some((one) => runsOn(one, "pull_request")) &&
    !all.some((one) => runsOn(one, "workflow_run", "pull_request_target"));
  return missesForks ? [...lines, { state: "warn", topic, text: NO_FORKS }] : lines;
}

function gapsIn(workflow: Workflow, all: readonly Workflow[]): string[] {
  const { steps, pullTypes } = workflow;
  const reviews = runsOn(workflow, ...PULL_EVENTS);
  const scopes = [
    "statuses",
    "pull-requests",
    ...(runsOn(workflow, "schedule") ? ["contents"] : []),
    ...(runsOn(workflow, "schedule", "issue_comment") ? ["issues"] : []),
  ];
  const lacks = (scope: string): boolean =>
    steps.some(({ permissions = "write-all" }) =>
      typeof permissions === "string" ? permissions !== "write-all" : permissions[scope] !== "write",
    );
  // The condition that earlier releases shipped lets through only pull requests and commands.
  const takesQueue = (one: Workflow): boolean =>
    runsOn(one, "merge_group") &&
    one.steps.some(
      ({ condition }) => !/event_name == 'pull_request/.test(condition) || condition.includes("merge_group"),
    );
  const unnamed = all
    .filter((one) => one === workflow || (reviews && runsOn(one, ...PULL_EVENTS)))
    .flatMap((one) => one.steps.filter(({ inputs }) => !inputs.name));
  return [
    ...scopes.filter(lacks).map((scope) => `the permission \`${scope}: write\``),
    reviews &&
      !pullTypes.includes("edited") &&
      "the type `edited`, so a pull request keeps its status when its base is changed",
    reviews &&
      !pullTypes.includes("closed") &&
      "the type `closed`, so a resolved thread or a 👎 teaches docmend only in the next scheduled run",
    reviews &&
      !all.some(takesQueue) &&
      "`merge_group`, in `on` or in the job's `if`, so a merge queue would wait for the status for ever",
    new Set(unnamed.map(({ inputs }) => inputs.config)).size > 1 &&
      "a `name` for each step that has its own `config`",
  ].filter((gap) => gap !== false);
}
