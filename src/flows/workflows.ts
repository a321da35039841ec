// The workflows in which a repository runs docmend, as far as `init`, `doctor` and the action need to know them.
import { parse } from "yaml";
import * as z from "zod";
import { ifReadable } from "../document/groups.js";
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
