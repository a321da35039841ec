// `docmend init` sets a repository up from its files alone. Beside an MkDocs site in docs/ it writes the three
// workflows (workflows.ts) and a configuration with `include: ["docs/**", "README.*"]` (configuration.ts). Then it says
// what a first pass would cost and what is left to do on GitHub (advice.ts). It overwrites nothing.
import { describeSites } from "../../../checks/links/describe.js";
import { SetupError } from "../../../config/parse.js";
import { count } from "../../../document/groups.js";
import { oneLine } from "../../../report/prose.js";
import type { Files } from "../../../repository/ports.js";
import type { Project, Terminal } from "../ports.js";
import { pagesInScope, type Settings } from "../settings.js";
import { firstPassCost, nextSteps } from "./advice.js";
import { planConfiguration } from "./configuration.js";
import { planWorkflows, readRemote, readUses, type Uses } from "./workflows.js";

export interface InitFlags {
  uses?: string;
  yes?: boolean;
}

export interface InitRun {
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
  say(
    ...(found.length > 0 ? found : ["Found no site, so links are checked as GitHub shows them."]),
    ...warnings,
  );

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
  const answer = (
    await terminal.ask("Which docmend shall the workflows run? (OWNER/REPO@REF, or Enter for later) ")
  )?.trim();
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
