// Which of the shipped workflows a repository still needs, and their text for the service that its remote names.
import { SetupError } from "../../../config/parse.js";
import { decodePlain } from "../../../document/encoding.js";
import type { Files } from "../../../repository/ports.js";
import type { Repository } from "../../../repository/repository.js";
import { workflowsOfDocmend, type Workflow } from "../../workflows.js";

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

export interface Remote {
  /** `other` is a service that runs no GitHub workflows, such as GitLab. */
  kind: "github.com" | "enterprise" | "other";
  host: string;
}

const OTHER_SERVICE = /gitlab|bitbucket|codeberg|gitea|forgejo|(?:dev\.azure|visualstudio)\.com$|\bsr\.ht$/;
/** Unlike `github-work` and `github.com-work`, which are aliases in someone's SSH configuration. */
const FULL_HOST_NAME = /\.(?:[a-z]+|\d+)$/;

/** An address that names no host, such as a folder or an SSH alias, is taken for github.com. */
export function readRemote(address: string | null, hasGitLabCi: boolean): Remote {
  const host = hostOf(address ?? "").toLowerCase();
  if (OTHER_SERVICE.test(host)) return { kind: "other", host };
  const isHost = /^https?:/i.test(address ?? "") || FULL_HOST_NAME.test(host);
  if (!isHost || /(?:^|\.)github\.com$/.test(host)) return { kind: "github.com", host: "github.com" };
  return { kind: hasGitLabCi && !host.includes("github") ? "other" : "enterprise", host };
}

/** Of a URL, or of git's short form `user@host:path`. One letter before the colon is a drive. */
function hostOf(address: string): string {
  if (address.includes("://")) return URL.canParse(address) ? new URL(address).hostname : "";
  return /^(?:[^@/]+@)?([\w.-]{2,}):/.exec(address)?.[1] ?? "";
}
