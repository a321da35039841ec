// `docmend doctor` says whether a review would work, in a line for each thing that it needs:
//
//   ok    Pages          12 pages in scope.
//   FAIL  Model          acme/old (resolver): acme/old is retired or unavailable. Set resolver.model to …
import { enabledMetrics } from "../../../config/metrics.js";
import type { Config } from "../../../config/schema.js";
import { count } from "../../../document/groups.js";
import type { ExitCode, Project, Terminal } from "../ports.js";
import type { Settings } from "../settings.js";
import { failureOf, showLine, type Line } from "./line.js";
import { checkModels, type ModelAccess } from "./models.js";
import { checkCodeExclude, checkScope, checkSites } from "./pages.js";
import { checkWorkflows } from "./workflows.js";

export interface DoctorRun {
  project: Project;
  settings: Settings;
  terminal: Terminal;
  access: ModelAccess;
}

/** A failure stops only what depends on it. */
export async function runDoctor({ project, settings, terminal, access }: DoctorRun): Promise<ExitCode> {
  const lines: Line[] = [];
  function show(...found: Line[]): void {
    lines.push(...found);
    terminal.out(found.map((line) => showLine(line, terminal.colour)).join(""));
  }

  const { line, config } = await checkConfiguration(settings);
  show(line);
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
    if (config) show(...(await check(config).catch((error: unknown) => [failureOf(topic, error)])));
    else show({ state: "off", topic, text: "Not checked until the configuration is mended." });
  }
  show(...(await checkWorkflows(repository)));

  const failures = lines.filter(({ state }) => state === "FAIL").length;
  if (failures > 0) terminal.say(`docmend: ${count(failures, "thing")} to put right.`);
  return failures > 0 ? 2 : 0;
}

async function checkConfiguration(settings: Settings): Promise<{ line: Line; config?: Config }> {
  const topic = "Configuration";
  try {
    const { path, config } = await settings.configuration();
    const metrics = enabledMetrics(config).map(({ name }) => name);
    const text = `${path ?? "No file, so the defaults hold"}. Metrics: ${metrics.join(", ") || "none"}.`;
    return { line: { state: "ok", topic, text }, config };
  } catch (error) {
    return { line: failureOf(topic, error) };
  }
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
