// Wires the adapters to each command's flow.
import { join } from "node:path";
import { createModel } from "./adapters/model/client.js";
import { diskAt } from "./adapters/workspace/disk.js";
import { folderFiles } from "./adapters/workspace/files.js";
import { openProject, openSources } from "./adapters/workspace/project.js";
import { openTerminal } from "./adapters/workspace/terminal.js";
import { SetupError } from "./config/parse.js";
import { builtInPrompts, connector, packageFolder } from "./connect.js";
import { cached } from "./document/calls.js";
import { showAffected, type AffectedFlags } from "./flows/local/affected.js";
import { applyReport, type ApplyFlags } from "./flows/local/apply.js";
import { runDoctor, type DoctorRun } from "./flows/local/doctor.js";
import { indexFiles } from "./flows/local/index-files.js";
import { runInit, type InitFlags } from "./flows/local/init.js";
import type { ExitCode, Project, Terminal } from "./flows/local/ports.js";
import { reviewLocal, type ReviewFlags } from "./flows/local/review.js";
import { Settings } from "./flows/local/settings.js";
import type { Action } from "./flows/ports.js";
import { oneLine } from "./report/prose.js";

export interface Commands {
  init: (flags: InitFlags) => Promise<ExitCode>;
  doctor: () => Promise<ExitCode>;
  review: (paths: string[], flags: ReviewFlags) => Promise<ExitCode>;
  affected: (flags: AffectedFlags) => Promise<ExitCode>;
  apply: (report: string, flags: ApplyFlags) => Promise<ExitCode>;
  index: (paths: string[], format: "text" | "json") => Promise<ExitCode>;
}

/** What the command line uses of its process. */
export type Shell = Pick<NodeJS.Process, "argv" | "env" | "cwd" | "stdin" | "stdout" | "stderr">;

interface Program {
  shell: Shell;
  version: string;
  /** What `--config` names. */
  config?: string;
}

export async function runCommand(
  command: (commands: Commands) => Promise<ExitCode>,
  program: Program,
): Promise<ExitCode> {
  const terminal = openTerminal(program.shell);
  try {
    return await command(commandsFor(terminal, program));
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    terminal.say(`docmend: ${oneLine(error.message)}`);
    return 2;
  } finally {
    terminal.close();
  }
}

function commandsFor(terminal: Terminal, { shell, version, config }: Program): Commands {
  const { env } = shell;
  const cwd = shell.cwd();
  const disk = diskAt(cwd);
  const model = { apiKey: env.OPENROUTER_API_KEY, baseUrl: env.OPENROUTER_BASE_URL };
  // A review with no model opens no connection, so it is the first request that loads the HTTP client.
  const client = cached(async () => (await import("./adapters/http/fetch.js")).createFetch(env));
  const fetch: typeof globalThis.fetch = async (input, init) => (await client())(input, init);
  const connect: Action["connect"] = connector({ ...model, fetch }, env);

  async function open(
    paths: string[],
    isStaged?: boolean,
  ): Promise<{ project: Project; settings: Settings }> {
    const project = await openProject(cwd, paths, isStaged);
    return { project, settings: new Settings({ project, disk, prompts: builtInPrompts(), given: config }) };
  }

  return {
    async init(flags) {
      if (config !== undefined) {
        throw new SetupError(
          "init takes no --config, since its workflows read .github/docmend.yml. Leave it out.",
        );
      }
      const shipped = folderFiles(join(packageFolder(), "examples", "workflows"));
      await runInit({ ...(await open([])), shipped, terminal }, flags);
      return 0;
    },

    async doctor() {
      const access: DoctorRun["access"] = {
        hasKey: Boolean(model.apiKey?.trim()),
        hasAddress: Boolean(model.baseUrl?.trim()),
        connect: (config) => createModel({ ...config, ...model, fetch }),
      };
      return runDoctor({ ...(await open([])), access, terminal });
    },

    async review(paths, flags) {
      const { project, settings } = await open(paths, flags.staged);
      const setup = await settings.load();
      const { sources, warnings } = await openSources(cwd, flags.source ?? []);
      for (const warning of warnings) terminal.say(oneLine(warning));
      const run = { setup, project, disk, terminal, sources, connect, now: new Date() };
      if (!flags.model) run.connect = () => ({ model: null, versions: null });
      return reviewLocal(run, flags, version);
    },

    async affected(flags) {
      const { project, settings } = await open([], flags.staged);
      return showAffected({ setup: await settings.load(), project, terminal }, flags);
    },

    async apply(report, flags) {
      const { project, settings } = await open([]);
      await applyReport({ setup: await settings.load(), disk, terminal, project }, report, flags);
      return 0;
    },

    index: (paths, format) => indexFiles(disk, terminal, paths, format),
  };
}
