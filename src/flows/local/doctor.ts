// `docmend doctor` says whether a review would work, in a line for each thing that it needs:
//
//   ok    Pages          12 pages in scope.
//   FAIL  Model          acme/old (resolver): acme/old is retired or unavailable. Set resolver.model to …
import picocolors from "picocolors";
import { describeSites, type SiteSummary } from "../../checks/links/describe.js";
import { driftModel, enabledMetrics } from "../../config/metrics.js";
import { MARKDOWN, type PageFilter } from "../../config/pages.js";
import { SetupError } from "../../config/parse.js";
import type { Config } from "../../config/schema.js";
import { groupBy } from "../../document/collections.js";
import { count, firstFew } from "../../document/wording.js";
import { codeExcludedBy } from "../../evidence/code/codebase.js";
import { describeUsage } from "../../report/labels.js";
import { oneLine } from "../../report/prose.js";
import type { Repository } from "../../repository/repository.js";
import { Budget } from "../../review/budget.js";
import { REVIEW } from "../../review/models/replies.js";
import type { Answer, Model, Role } from "../../review/ports.js";
import { needsAttention } from "../../review/result.js";
import { gapsIn, runsOn, workflowsOfDocmend } from "../workflows.js";
import type { ExitCode, Project, Terminal } from "./ports.js";
import { pagesInScope, type Settings } from "./settings.js";

const TINTS = { ok: "green", warn: "yellow", FAIL: "red", off: "dim" } as const;
const TOPIC_WIDTH = "Configuration".length;

/** One thing that the doctor looked at. Unless all is well, the text names the way out. */
interface Line {
  state: keyof typeof TINTS;
  topic: string;
  text: string;
}

export interface DoctorRun {
  project: Project;
  settings: Settings;
  terminal: Terminal;
  access: ModelAccess;
}

/** A failure stops only what depends on it. */
export async function runDoctor({ project, settings, terminal, access }: DoctorRun): Promise<ExitCode> {
  const colours = picocolors.createColors(terminal.colour);
  let failures = 0;
  function show(...lines: Line[]): void {
    for (const { state, topic, text } of lines) {
      if (state === "FAIL") failures++;
      const verdict = colours[TINTS[state]](state.padEnd(4));
      terminal.out(`${verdict}  ${topic.padEnd(TOPIC_WIDTH)}  ${oneLine(text)}\n`);
    }
  }

  /** What the user must put right becomes a line. Any other error is docmend's own fault. */
  const failure = (topic: string) => (error: unknown) => {
    if (!(error instanceof SetupError)) throw error;
    show({ state: "FAIL", topic, text: error.message });
  };

  const config = await checkConfiguration(settings, show).catch(failure("Configuration"));
  const { repository } = project;
  const checks: Record<string, (config: Config) => Promise<Line[]>> = {
    Prompts: () => checkPrompts(settings),
    Sites: (config) => checkSites(repository, config),
    Pages: async (config) => [
      ...(await checkScope(repository, await settings.filterFor(config))),
      ...(await checkCodeExclude(repository, config)),
    ],
    Key: (config) => checkModels(access, config, terminal),
  };
  for (const [topic, check] of Object.entries(checks)) {
    if (config) await check(config).then((found) => show(...found), failure(topic));
    else show({ state: "off", topic, text: "Not checked until the configuration is mended." });
  }
  show(...(await checkWorkflows(repository)));

  if (failures > 0) terminal.say(`docmend: ${count(failures, "thing")} to put right.`);
  return failures > 0 ? 2 : 0;
}

async function checkConfiguration(settings: Settings, show: (line: Line) => void): Promise<Config> {
  const { path, config } = await settings.configuration();
  const metrics = enabledMetrics(config).map(({ name }) => name);
  const text = `${path ?? "No file, so the defaults hold"}. Metrics: ${metrics.join(", ") || "none"}.`;
  show({ state: "ok", topic: "Configuration", text });
  return config;
}

async function checkPrompts(settings: Settings): Promise<Line[]> {
  const { config, metrics } = await settings.load();
  const { resolver, gate, drift, style_guide: styleGuide } = config;
  const own = [
    ...metrics.flatMap(({ template }) => template ?? []),
    ...[resolver, gate, drift].flatMap((role) => role.prompt_template ?? []),
  ];
  const prompts = own.length > 0 ? `Built in, and ${[...new Set(own)].join(", ")}.` : "All built in.";
  return [{ state: "ok", topic: "Prompts", text: `${prompts} Style guide: ${styleGuide ?? "none"}.` }];
}

/** Most of a site's links work. Where fewer than this share resolve, the rules are likelier wrong than the links. */
const USUAL_SHARE = 0.8;

async function checkSites(repository: Repository, config: Config): Promise<Line[]> {
  const { sites, warnings } = await describeSites(repository, config);
  const none = "None found, so links are checked as GitHub shows them. If there is one, name it in `sites`.";
  return [
    ...(sites.length > 0 ? sites.map(siteLine) : [{ state: "ok", topic: "Sites", text: none } as const]),
    ...warnings.map((text): Line => ({ state: "warn", topic: "Sites", text })),
  ];
}

function siteLine({ generator, content, base, pages, links, resolved }: SiteSummary): Line {
  const text = `${generator} in ${content}, served at ${base}: ${count(pages, "page")}; ${resolved} of ${count(links, "link")} resolve.`;
  if (resolved >= links * USUAL_SHARE) return { state: "ok", topic: "Site", text };
  const wayOut = "The build may make the rest. If the folder or the base is wrong, correct it in `sites`.";
  return { state: "warn", topic: "Site", text: `${text} ${wayOut}` };
}

/** A slip in `code_exclude` would send the very files that were meant to stay at home. */
async function checkCodeExclude(repository: Repository, config: Config): Promise<Line[]> {
  const paths = await repository.files.list();
  const wayOut =
    config.sources.length > 0 ? "Correct it, unless it is for one of `sources`." : "Correct or remove it.";
  return config.code_exclude
    .filter((glob) => !paths.some(codeExcludedBy([glob.replace(/^!/, "")])))
    .map((glob) => `"${glob}" in \`code_exclude\` matches no file. ${wayOut}`)
    .map((text) => ({ state: "warn", topic: "Code", text }));
}

async function checkScope(repository: Repository, filter: PageFilter): Promise<Line[]> {
  const topic = "Pages";
  const { pages, skipped } = await pagesInScope(repository, filter);
  const files = await repository.files.list();
  const others = files.filter((path) => MARKDOWN.test(path) && !filter.isPage(path));
  if (pages.length + skipped.length === 0) {
    const narrow = `None in scope. Widen \`include\` or narrow \`exclude\`: they leave out ${firstFew(others)}.`;
    if (others.length > 0) return [{ state: "FAIL", topic, text: narrow }];
    const text = "None, as there is no Markdown here. Run docmend in the repository of your docs.";
    return [{ state: "warn", topic, text }];
  }

  const leftOut = `; \`include\` and \`exclude\` leave out ${count(others.length, "Markdown file")}`;
  const text = `${count(pages.length, "page")} in scope${others.length > 0 ? leftOut : ""}.`;
  const byReason = groupBy(skipped.filter(needsAttention), ({ reason = "" }) => reason);
  const unreadable = [...byReason].map(([reason, results]): Line => {
    const paths = results.map(({ path }) => path);
    return { state: "warn", topic, text: `A review skips ${firstFew(paths)}. ${reason}` };
  });
  return [{ state: "ok", topic, text }, ...unreadable];
}

/** A review's own schema, since that is what a server must take. It holds nothing from the repository. */
const PROBE = {
  ...REVIEW,
  system: "This is a test of the connection. There is no page to review.",
  user: 'Give no issues, the summary "OK" and the score 100.',
  // A model that reasons needs room even for this: the least budget for thinking is 1,024 tokens.
  maxTokens: 3000,
} as const;

/** The doctor is told whether there is a key, and never what it is. */
interface ModelAccess {
  hasKey: boolean;
  hasAddress: boolean;
  /** Null with neither. Throws `SetupError` when one is malformed. */
  connect(config: Config): Model | null;
}

type NamedRole = Omit<Role, "system"> & { name: string };

interface Probe {
  model: string;
  roles: NamedRole[];
  answer: Answer<unknown>;
}

/** The key, then each model that a run could call, asked once however many roles it has. */
async function checkModels(access: ModelAccess, config: Config, terminal: Terminal): Promise<Line[]> {
  const client = access.connect(config);
  if (!client) return [{ state: "off", topic: "Key", text: withoutKey(config) }];

  terminal.progress("Asking the models…");
  const budget = new Budget(client, Infinity, "max_cost");
  const models = [...groupBy(rolesOf(config), ({ model }) => model)];
  const ask = (counted: Model): Promise<Probe[]> =>
    Promise.all(
      models.map(async ([model, roles]) => {
        const setting = roles.map((role) => role.setting).join(" and ");
        return { model, roles, answer: await counted.ask({ ...PROBE, model, setting }) };
      }),
    );
  const probes = (await budget.spend(0, ask)) ?? [];
  const cost = describeUsage({ ...budget.usage, models: [] });
  return [
    keyLine(access, probes),
    ...probes.map(modelLine),
    ...(budget.usage.calls > 0 ? [{ state: "ok", topic: "Cost", text: cost } as const] : []),
  ];
}

function rolesOf(config: Config): NamedRole[] {
  const { resolver, gate, drift } = config;
  const metrics = enabledMetrics(config);
  return [
    ...metrics.map(({ id, name, model }) => ({ name, model, setting: `the model of the metric ${id}` })),
    { name: "resolver", model: resolver.model, setting: "resolver.model" },
    ...(gate.enabled ? [{ name: "gate", model: gate.model, setting: "gate.model" }] : []),
    ...(drift.enabled ? [{ name: "drift", model: driftModel(config), setting: "drift.model" }] : []),
  ];
}

function withoutKey({ checks }: Config): string {
  const names = Object.entries(checks).flatMap(([name, on]) => (on ? name : []));
  const running =
    names.length > 0
      ? `Only the built-in checks will run: ${names.join(", ")}.`
      : "Nothing will run, as every check is off.";
  return `None, so no connection was opened. ${running} Set OPENROUTER_API_KEY to add the models.`;
}

function keyLine({ hasKey, hasAddress }: ModelAccess, probes: readonly Probe[]): Line {
  const topic = "Key";
  const [fatal] = probes.flatMap(({ answer }) => (!answer.ok && answer.fatal ? answer.error : []));
  if (fatal !== undefined) return { state: "FAIL", topic, text: fatal };
  const server = hasAddress ? "the server at OPENROUTER_BASE_URL" : "OpenRouter";
  if (probes.some(({ answer }) => answer.ok)) {
    const text = hasKey ? `Accepted by ${server}.` : `None, and ${server} needs none.`;
    return { state: "ok", topic, text };
  }
  const text = `${hasKey ? "Set" : "Not set"}, and no model of ${server} has answered.`;
  return { state: "warn", topic, text };
}

function modelLine({ model, roles, answer }: Probe): Line {
  const topic = "Model";
  const name = `${model} (${roles.map((role) => role.name).join(", ")})`;
  if (answer.ok) return { state: "ok", topic, text: `${name} answered as ${answer.model}.` };
  if (answer.fatal) return { state: "off", topic, text: `${name} can't be asked until the key works.` };
  return { state: "FAIL", topic, text: `${name}: ${answer.error}` };
}

const NO_FORKS =
  "Nothing runs docmend on `workflow_run`, so a fork's pull request gets no status. `docmend init` adds that workflow.";

/** No line where docmend is used from the command line alone. */
async function checkWorkflows(repository: Repository): Promise<Line[]> {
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
