// `docmend init` sets a repository up from its files alone. Beside an MkDocs site in docs/ it writes the three
// workflows and a configuration with `include: ["docs/**", "README.*"]`. Then it says what a first pass would cost
// and what is left to do on GitHub. It overwrites nothing.
import { describeSites, type SiteSummary } from "../../checks/links/describe.js";
import { parseConfig, SetupError } from "../../config/parse.js";
import { configSchema, type Config } from "../../config/schema.js";
import { decodePlain } from "../../document/encoding.js";
import { count } from "../../document/wording.js";
import { reviewable } from "../../document/ignore.js";
import type { StoredPage } from "../../document/index-page.js";
import { dollars } from "../../report/labels.js";
import { oneLine } from "../../report/prose.js";
import type { Files } from "../../repository/ports.js";
import type { Repository } from "../../repository/repository.js";
import { MAX_BLOCK, partsOf } from "../../review/models/message.js";
import { estimatePart } from "../../review/models/review-page.js";
import type { Setup } from "../../review/setup.js";
import { routesByPage } from "../../sites/pages.js";
import { workflowsOfDocmend, type Workflow } from "../workflows.js";
import type { Project, Terminal } from "./ports.js";
import { CONFIG_FILE, pagesInScope, type Settings } from "./settings.js";

export interface InitFlags {
  uses?: string;
  yes?: boolean;
}

interface InitRun {
  project: Project;
  settings: Settings;
  terminal: Terminal;
  /** The workflows that come with docmend. */
  shipped: Files;
}

/** It opens no connection. Throws `SetupError`. */
export async function runInit(run: InitRun, flags: InitFlags): Promise<void> {
  const { project, settings, terminal, shipped } = run;
  const { repository } = project;
  const say = (...lines: string[]): void => terminal.out(lines.map((line) => `${oneLine(line)}\n`).join(""));
  const asks = terminal.attended && !flags.yes;
  const given = flags.uses === undefined ? null : readUses(flags.uses);

  const setup = await settings.load();
  const { sites, warnings } = await describeSites(repository, setup.config);
  const found = sites.map(
    ({ generator, content, pages }) => `Found a site: ${generator}, ${count(pages, "page")} in ${content}`,
  );
  if (found.length === 0) say("Found no site, so links are checked as GitHub shows them.");
  say(...found, ...warnings);

  const hasGitLabCi = Boolean(await repository.files.entry(".gitlab-ci.yml"));
  const remote = readRemote(await project.remoteAddress(), hasGitLabCi);
  const uses = given ?? (asks && remote.kind !== "other" ? await askUses(terminal) : null);
  const configuration = await planConfiguration(repository, settings, sites, uses);
  const files = [...(await planWorkflows(repository, shipped, { uses, remote })), configuration.file];
  const fresh = files.flatMap((file) => (file.text === null ? [] : project.shown(file.path)));
  if (asks && fresh.length > 0 && !(await confirm(terminal, `Write ${fresh.join(", ")}? [Y/n] `))) {
    say("Nothing was written.");
    return;
  }

  for (const { path, text } of files) {
    if (text !== null) await project.create(path, text);
    const shown = project.shown(path);
    say(text === null ? `Kept ${shown}, which is already there` : `Wrote ${shown}`);
  }

  const { config } = configuration;
  const { pages } = await pagesInScope(repository, await settings.filterFor(config));
  say("", ...configuration.remarks, ...firstPassCost({ ...setup, config }, pages));
  say("", ...nextSteps(files, remote));
}

async function askUses(terminal: Terminal): Promise<Uses | null> {
  const question = "Which docmend shall the workflows run? (OWNER/REPO@REF, or Enter for later) ";
  const answer = (await terminal.ask(question))?.trim();
  try {
    return answer ? readUses(answer) : null;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    terminal.say(oneLine(error.message));
    return askUses(terminal);
  }
}

async function confirm(terminal: Terminal, question: string): Promise<boolean> {
  const answer = await terminal.ask(question);
  return answer !== null && /^(?:y|yes)?$/i.test(answer.trim());
}

const FOLDER = ".github/workflows";
/** Each shipped workflow, and the event that tells it from the others. */
const SHIPPED = [
  { stem: "docmend", event: "pull_request" },
  { stem: "docmend-forks", event: "workflow_run" },
  { stem: "docmend-sweep", event: "schedule" },
];

/** Where the workflows find docmend. */
interface Uses {
  repository: string;
  ref: string;
}

/** What the shipped workflows say, since docmend doesn't know where it is published. */
const PLACEHOLDER: Uses = { repository: "OWNER/docmend", ref: "v1" };

const spelled = ({ repository, ref }: Uses): string => `${repository}@${ref}`;

/** It goes into YAML and into an address as it is, so it takes only what is plain in both. Throws `SetupError`. */
function readUses(text: string): Uses {
  const [, repository, ref] = /^(\w[\w-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(text) ?? [];
  if (repository && ref) return { repository, ref };
  throw new SetupError(
    `--uses is ${JSON.stringify(text)}, but takes docmend's repository and a tag or commit, such as acme/docmend@v1.`,
  );
}

interface PlannedFile {
  path: string;
  /** Null for a file that is there, and stays. */
  text: string | null;
}

interface Target {
  uses: Uses | null;
  remote: Remote;
}

/** A workflow that already runs docmend on an event is kept under any name, since a second would pay twice. */
async function planWorkflows(repository: Repository, shipped: Files, target: Target): Promise<PlannedFile[]> {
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
    const bytes = await shipped.read(`${stem}.yml`);
    if (!bytes) {
      throw new SetupError(`docmend's own examples/workflows/${stem}.yml is missing. Install docmend again.`);
    }
    const text = adapted(decodePlain(bytes), target, runningOn("pull_request")?.name);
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

interface Remote {
  /** `other` is a service that runs no GitHub workflows, such as GitLab. */
  kind: "github.com" | "enterprise" | "other";
  host: string;
}

const OTHER_SERVICE = /gitlab|bitbucket|codeberg|gitea|forgejo|(?:dev\.azure|visualstudio)\.com$|\bsr\.ht$/;
/** Unlike `github-work` and `github.com-work`, which are aliases in someone's SSH configuration. */
const FULL_HOST_NAME = /\.(?:[a-z]+|\d+)$/;

/** An address that names no host, such as a folder or an SSH alias, is taken for github.com. */
function readRemote(address: string | null, hasGitLabCi: boolean): Remote {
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

/** Keeps a configuration that is there. A new one narrows `include` to the sites, where they are the docs. */
async function planConfiguration(
  repository: Repository,
  settings: Settings,
  sites: readonly SiteSummary[],
  uses: Uses | null,
): Promise<{ file: PlannedFile; config: Config; remarks: string[] }> {
  const { path, config: present } = await settings.configuration();
  if (path !== null) return { file: { path, text: null }, config: present, remarks: [] };

  const folders = sites.map(({ content }) => `${content.replace(/[\\*?!()[\]{}]/g, "\\$&")}/**`);
  const include = [...new Set(folders), "README.*"];
  const wide = await settings.filterFor(present);
  const narrow = await settings.filterFor({ ...present, include });
  const pages = (await repository.files.list()).filter((one) => wide.isPage(one));
  const leftOut = pages.filter((one) => !narrow.isPage(one));
  const published = await routesByPage(repository, present);
  const keepsEverySitePage = !leftOut.some((one) => published.has(one));
  const keepsMostPages = leftOut.length * 2 < pages.length;
  const narrows = sites.length > 0 && leftOut.length > 0 && keepsEverySitePage && keepsMostPages;

  const text = writeConfiguration(uses, narrows ? include : present.include);
  const remarks = narrows ? [`\`include\` leaves out ${count(leftOut.length, "other Markdown file")}.`] : [];
  return { file: { path: CONFIG_FILE, text }, config: parseConfig(CONFIG_FILE, text), remarks };
}

/** A short configuration, which changes no default but `include` and `sweep.group`. */
function writeConfiguration(uses: Uses | null, include: readonly string[]): string {
  const { repository, ref } = uses ?? PLACEHOLDER;
  const defaults = configSchema.parse({});
  const globs = include.map((glob) => JSON.stringify(glob));
  return [
    `# yaml-language-server: $schema=https://raw.githubusercontent.com/${repository}/${ref}/dist/config.schema.json`,
    `include: [${globs.join(", ")}]`,
    `max_cost: ${defaults.max_cost} # dollars a run`,
    `fail_on: ${defaults.fail_on} # or critical, or warning`,
    "sweep: { group: run } # one pull request for a scheduled run's fixes",
    "# audience: Developers who are new to this project.",
    "",
  ].join("\n");
}

/** What reviewing every page once would cost, by the budget's own prices. */
function firstPassCost(setup: Setup, pages: readonly StoredPage[]): string[] {
  if (pages.length === 0) return ["No page is in scope yet, so a scheduled run costs nothing."];
  const { config, metrics } = setup;
  const estimates = pages.flatMap((page) => {
    const readable = page.blocks.filter(({ kind, text }) => kind !== "blank" && text.length <= MAX_BLOCK);
    const parts = partsOf(page, reviewable(page, new Set(readable.map(({ id }) => id))));
    return parts.map((part) => estimatePart(setup, part));
  });
  const reviewers = estimates.reduce((sum, one) => sum + one.reviewers, 0);
  const resolver = metrics.length > 0 ? estimates.reduce((sum, one) => sum + one.resolver, 0) : 0;
  return [
    `A first scheduled pass over the ${count(pages.length, "page")} would cost about ${dollars(reviewers)} with nothing to fix, and ${dollars(reviewers + resolver)} with a fix on every page.`,
    `One run takes at most ${count(config.sweep.max_pages, "page")} (sweep.max_pages) and ${dollars(config.max_cost)} (max_cost).`,
  ];
}

/** What `init` can't do from a disk. */
function nextSteps(files: readonly PlannedFile[], { kind, host }: Remote): string[] {
  if (kind === "other") {
    return [`Wrote no workflows, as ${host} is not GitHub. Run "docmend review --since REF" in your own CI.`];
  }
  const wrote = (pattern: string): boolean => files.some(({ text }) => text?.includes(pattern));
  const steps = [
    wrote(PLACEHOLDER.repository) &&
      `In the new files, put docmend's repository and a tag or commit for ${spelled(PLACEHOLDER)}. (--uses does that.)`,
    kind === "enterprise" &&
      wrote("runs-on:") &&
      `Set runs-on to a runner that ${host} has. As it is not github.com, the workflows do without concurrency's queue.`,
    "Add the secret OPENROUTER_API_KEY, in Settings > Secrets and variables > Actions. Without it, only the built-in checks run.",
    'For scheduled runs, turn on "Allow GitHub Actions to create and approve pull requests", in Settings > Actions > General.',
    'Run "docmend doctor", started as you started init, with OPENROUTER_API_KEY set. Then commit the files to the default branch.',
  ];
  return ["Left to do:", ...steps.filter((step) => step !== false).map((step, n) => `${n + 1}. ${step}`)];
}
