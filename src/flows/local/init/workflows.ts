import { parse } from "yaml";
import * as z from "zod";
import { SetupError } from "../../../config/parse.js";
import { decodePlain } from "../../../document/encoding.js";
import type { Files } from "../../../repository/ports.js";
import type { Repository } from "../../../repository/repository.js";
import type { Remote } from "./remote.js";
import { PLACEHOLDER, spelled, type Uses } from "./uses.js";

const FOLDER = ".github/workflows";
/** Each shipped workflow, and the event that tells it from the others. */
const SHIPPED = [
  { stem: "docmend", event: "pull_request" },
  { stem: "docmend-forks", event: "workflow_run" },
  { stem: "docmend-sweep", event: "schedule" },
];

export interface PlannedFile {
  path: string;
  /** Null for a file that is there, and stays. */
  text: string | null;
}

interface Target {
  uses: Uses | null;
  remote: Remote;
}

interface Workflow {
  path: string;
  name: string;
  events: string[];
}

const workflowSchema = z.object({
  name: z.string().optional(),
  on: z.union([
    z.string().transform((event) => [event]),
    z.array(z.string()),
    z.record(z.string(), z.unknown()).transform((events) => Object.keys(events)),
  ]),
  jobs: z.record(
    z.string(),
    z.object({ steps: z.array(z.object({ uses: z.string().default("") })).default([]) }),
  ),
});

/** A workflow that already runs docmend on an event is kept under any name, since a second would pay twice. */
export async function planWorkflows(
  repository: Repository,
  shipped: Files,
  target: Target,
): Promise<PlannedFile[]> {
  if (target.remote.kind === "other") return [];
  const present = await workflowsOfDocmend(repository, target.uses);
  const runningOn = (event: string): Workflow | undefined =>
    present.find(({ events }) => events.includes(event));
  const planned = SHIPPED.map(async ({ stem, event }) => {
    const namesakes = await Promise.all(
      ["yml", "yaml"].map((end) => repository.files.entry(`${FOLDER}/${stem}.${end}`)),
    );
    // `pull_request_target` has the secrets for forks too, so it does the work of two shipped workflows.
    const covering = event === "schedule" ? undefined : runningOn("pull_request_target");
    const kept = runningOn(event) ?? covering ?? namesakes.find(Boolean);
    if (kept) return { path: kept.path, text: null };
    const text = adapted(await readShipped(shipped, `${stem}.yml`), target, runningOn("pull_request")?.name);
    return { path: `${FOLDER}/${stem}.yml`, text };
  });
  return [...new Map((await Promise.all(planned)).map((file) => [file.path, file])).values()];
}

/** `reviewName` is that of the workflow which the one for forks must follow, when it is not the shipped one. */
function adapted(text: string, { uses, remote }: Target, reviewName: string | undefined): string {
  // `concurrency.queue` makes a workflow invalid on Enterprise Server.
  const accepted = remote.kind === "enterprise" ? text.replace(/^ *queue:.*\n/gm, "") : text;
  const placed = accepted.replaceAll(spelled(PLACEHOLDER), spelled(uses ?? PLACEHOLDER));
  if (reviewName === undefined) return placed;
  return placed.replace("workflows: [docmend]", () => `workflows: [${JSON.stringify(reviewName)}]`);
}

async function readShipped(shipped: Files, name: string): Promise<string> {
  const bytes = await shipped.read(name);
  if (bytes) return decodePlain(bytes);
  throw new SetupError(`docmend's own examples/workflows/${name} is missing. Install docmend again.`);
}

async function workflowsOfDocmend(repository: Repository, uses: Uses | null): Promise<Workflow[]> {
  const isDocmend = (step: { uses: string }): boolean =>
    /\/docmend@/i.test(step.uses) || step.uses.split("@")[0] === uses?.repository;
  const paths = (await repository.files.list()).filter((path) =>
    /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path),
  );
  return repository.search(paths, (text, path) => {
    const workflow = readWorkflow(text);
    if (!workflow || !Object.values(workflow.jobs).some(({ steps }) => steps.some(isDocmend))) return null;
    return { path, name: workflow.name ?? path, events: workflow.on };
  });
}

/** Undefined for one that GitHub could not run either. */
function readWorkflow(text: string): z.infer<typeof workflowSchema> | undefined {
  try {
    return workflowSchema.parse(parse(text, { logLevel: "error" }));
  } catch {
    return undefined;
  }
}
