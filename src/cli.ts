#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError, Option } from "commander";
import * as z from "zod";
import { SetupError } from "./config/parse.js";
import { builtInPrompts, connector, packageFolder } from "./connect.js";
import { applyReport } from "./flows/local/apply.js";
import { indexFiles } from "./flows/local/index-files.js";
import type { Project } from "./flows/local/ports.js";
import { reviewLocal, type ReviewFlags } from "./flows/local/review.js";
import { createFetch } from "./adapters/http/fetch.js";
import { oneLine } from "./report/prose.js";
import { loadSetup, type Setup } from "./review/setup.js";
import { diskAt } from "./adapters/workspace/disk.js";
import { openProject } from "./adapters/workspace/project.js";
import { openSources } from "./adapters/workspace/sources.js";
import { openTerminal } from "./adapters/workspace/terminal.js";

const AFTERWORD = `
Examples:
  docmend review docs/
  docmend review --since main --interactive
  docmend review --format json > report.json
  docmend apply report.json --only docs/install.md:B004

Environment:
  OPENROUTER_API_KEY    turns model review on
  OPENROUTER_BASE_URL   the address of another model server
  With neither, only the built-in checks run, and no connection is opened.

Exit codes:
  0  reviewed, with or without findings
  1  fail_on or min_score is hit
  2  bad input; a page failed, or was skipped for size, encoding or budget`;

const { env } = process;
const terminal = openTerminal(process);
const disk = diskAt(process.cwd());
const format = (): Option =>
  new Option("--format <format>", "how to print the result").choices(["text", "json"]).default("text");
const manifest = z
  .object({ version: z.string() })
  .parse(JSON.parse(readFileSync(join(packageFolder(), "package.json"), "utf8")));

const program = new Command("docmend")
  .description("Finds wrong and outdated statements in Markdown, and fixes only the blocks that need it.")
  .version(manifest.version)
  .option(
    "--config <file>",
    "the configuration (default: the repository's .github/docmend.yml, .yaml or .json)",
  )
  .configureHelp({ showGlobalOptions: true })
  .addHelpText("afterAll", AFTERWORD)
  .showHelpAfterError('See "docmend --help".')
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, "docmend:")) })
  .exitOverride();

program
  .command("review")
  .description("review pages, and show each fix as a diff")
  .argument("[path...]", "files, folders and globs (default: the current folder)")
  .option("--since <ref>", "review only what changed since the merge base with a git ref, and look for drift")
  .option(
    "--source <dir>",
    "a checkout of code that the docs describe; may be repeated",
    (dir, all: string[] = []) => [...all, dir],
  )
  .addOption(format())
  .addOption(new Option("--write", "accept all fixes").conflicts("interactive"))
  .option("--interactive", "ask about each fix")
  .action(async (paths: string[], flags: ReviewFlags) => {
    const project = await openProject(process.cwd(), paths);
    const setup = await setupOf(project);
    const connect = connector(
      { apiKey: env.OPENROUTER_API_KEY, baseUrl: env.OPENROUTER_BASE_URL, fetch: createFetch(env) },
      env,
    );
    const { sources, warnings } = await openSources(process.cwd(), flags.source ?? []);
    for (const warning of warnings) terminal.say(oneLine(warning));
    process.exitCode = await reviewLocal(
      { setup, project, disk, terminal, sources, connect, now: new Date() },
      flags,
    );
  });

program
  .command("apply")
  .description("write the fixes of a saved report into the files")
  .argument("<report.json>", 'what "review --format json" printed, in the folder where it ran')
  .option("--only <[path:]block,...>", "only these patches, such as B004 or docs/a.md:B004", addPicks)
  .action(async (report: string, { only }: { only?: string[] }) => {
    const project = await openProject(process.cwd(), []);
    const { filter } = await setupOf(project);
    await applyReport(
      { disk, terminal, included: (path) => filter.included(project.fromRoot(path)) },
      report,
      only,
    );
  });

program
  .command("index")
  .description("show the numbered blocks that pages are split into")
  .argument("<file...>", "Markdown files")
  .addOption(format())
  .action(async (paths: string[], flags: Pick<ReviewFlags, "format">) => {
    process.exitCode = await indexFiles(disk, terminal, paths, flags.format);
  });

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  if (error instanceof SetupError) terminal.say(`docmend: ${oneLine(error.message)}`);
  else if (!(error instanceof CommanderError)) {
    terminal.say(`docmend hit a fault of its own. Please report it.\n${(error as Error).stack ?? ""}`);
  }
} finally {
  terminal.close();
}

/** A file of settings that is there and can't be read must not pass for a missing one, and give the defaults. */
function setupOf({ repository: { files } }: Project): Promise<Setup> {
  const { config } = program.opts<{ config?: string }>();
  async function read(path: string): Promise<Uint8Array | null> {
    if (path === config) return disk.read(path);
    const bytes = await files.read(path);
    if (bytes || !(await files.entry(path))) return bytes;
    throw new SetupError(`${path} can't be read. It must be a readable file inside the repository.`);
  }
  return loadSetup({ read }, builtInPrompts(), config);
}

/** A path may hold a comma, so only one after a block id separates. */
function addPicks(list: string, earlier: string[] = []): string[] {
  return [...earlier, ...list.split(/(?<=B\d+)\s*,\s*/i).filter((pick, n) => pick !== "" || n === 0)];
}
