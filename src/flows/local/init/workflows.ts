// Which of the shipped workflows a repository still needs, and their text for it.
import { SetupError } from "../../../config/parse.js";
import { decodePlain } from "../../../document/encoding.js";
import type { Files } from "../../../repository/ports.js";
import type { Repository } from "../../../repository/repository.js";
import { workflowsOfDocmend, type Workflow } from "../../workflows.js";
import type { Remote } from "./remote.js";

const FOLDER = ".github/workflows";
/** Each shipped workflow, and the event that tells it from the others. */
const SHIPPED = [
  { stem: "docmend", event: "pull_request" },
  { stem: "docmend-forks", event: "workflow_run" },
  { stem: "docmend-sweep", event: "schedule" },
];

/** Where the workflows find docmend. */
export interface Uses {
  repository: string;
  ref: string;
}

/** What the shipped workflows say, since docmend doesn't know where it is published. */
export const PLACEHOLDER: Uses = { repository: "OWNER/docmend", ref: "v1" };

export const spelled = ({ repository, ref }: Uses): string => `${repository}@${ref}`;

/** It goes into YAML and into an address as it is, so it takes only what is plain in both. Throws `SetupError`. */
export function readUses(text: string): Uses {
  const [, repository, ref] = /^(\w[\w-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(text) ?? [];
  if (repository && ref) return { repository, ref };
  throw new SetupError(
    `--uses is ${JSON.stringify(text)}, but takes docmend's repository and a tag or commit, such as acme/docmend@v1.`,
  );
}

export interface PlannedFile {
  path: string;
  /** Null for a file that is there, and stays. */
  text: string | null;
}

interface Target {
  uses: Uses | null;
  remote: Remote;
}

/** A workflow that already runs docmend on an event is kept under any name, since a second would pay twice. */
export async function planWorkflows(
  repository: Repository,
  shipped: Files,
  target: Target,
): Promise<PlannedFile[]> {
  if (target.remote.kind === "other") return [];
  const present = await workflowsOfDocmend(repository, target.uses?.repository);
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
