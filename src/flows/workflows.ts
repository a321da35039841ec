// The workflows in which a repository runs docmend, as far as `init`, `doctor` and the action need to know them.
import { parse } from "yaml";
import * as z from "zod";
import { ifReadable } from "../document/calls.js";
import type { Repository } from "../repository/repository.js";

export interface Workflow {
  path: string;
  name: string;
  events: string[];
  /** The `types` of its `pull_request` or `pull_request_target`. */
  pullTypes: string[];
  /** docmend's steps, each with its job's `if` and permissions. Those are unset where the repository's defaults hold. */
  steps: { inputs: Record<string, unknown>; condition: string; permissions?: Permissions }[];
}

type Permissions = string | Record<string, string>;

const permissionsSchema = z.union([z.string(), z.record(z.string(), z.string())]).optional();
const names = z.union([z.string().transform((name) => [name]), z.array(z.string())]);
const eventSchema = z.object({ types: names }).catch({ types: [] });
const stepSchema = z.object({
  uses: z.string().default(""),
  with: z.record(z.string(), z.unknown()).catch({}),
});

const workflowSchema = z.object({
  name: z.string().optional(),
  on: z.union([
    names.transform((events) => Object.fromEntries(events.map((event) => [event, eventSchema.parse(null)]))),
    z.record(z.string(), eventSchema),
  ]),
  permissions: permissionsSchema,
  jobs: z.record(
    z.string(),
    z.object({
      if: z.string().catch(""),
      permissions: permissionsSchema,
      steps: z.array(stepSchema).default([]),
    }),
  ),
});

/** `alias` is docmend's repository, where that has another name. */
export async function workflowsOfDocmend(repository: Repository, alias?: string): Promise<Workflow[]> {
  const isDocmend = ({ uses }: { uses: string }): boolean =>
    /\/docmend@/i.test(uses) || uses.split("@")[0] === alias;
  const paths = (await repository.files.list()).filter((path) =>
    /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path),
  );
  return repository.search(paths, (text, path) => {
    const workflow = ifReadable(() => workflowSchema.parse(parse(text, { logLevel: "error" })));
    // GitHub could not run it either.
    if (!workflow) return null;
    const { name = path, on, jobs } = workflow;
    const steps = Object.values(jobs).flatMap(
      ({ if: condition, permissions = workflow.permissions, steps }) =>
        steps.filter(isDocmend).map((step) => ({ inputs: step.with, condition, permissions })),
    );
    const pullTypes = (on.pull_request ?? on.pull_request_target)?.types ?? [];
    return steps.length > 0 ? { path, name, events: Object.keys(on), pullTypes, steps } : null;
  });
}

const PULL_EVENTS = ["pull_request", "pull_request_target"];

export const runsOn = ({ events }: Workflow, ...wanted: string[]): boolean =>
  wanted.some((event) => events.includes(event));

/** What a workflow lacks, next to those that docmend ships today. Each completes "It lacks …". */
export function gapsIn(workflow: Workflow, all: readonly Workflow[]): string[] {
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
