// The command line's commands, options and help. What each command does is wired in cli-commands.ts.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command, CommanderError, Option } from "commander";
import type { Commands, Shell } from "./cli-commands.js";
import type { AffectedFlags } from "./flows/local/affected.js";
import type { ApplyFlags } from "./flows/local/apply.js";
import type { InitFlags } from "./flows/local/init.js";
import type { ExitCode } from "./flows/local/ports.js";
import type { ReviewFlags } from "./flows/local/review.js";

const AFTERWORD = `
Examples:
  docmend init && docmend doctor
  docmend review docs/
  docmend review --since main --interactive
  docmend review --staged --fail-on warning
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

const format = (...choices: string[]): Option =>
  new Option("--format <format>", "how to print the result").choices(choices).default("text");

const staged = (): Option =>
  new Option("--staged", "read only what git will commit, and compare it with HEAD").conflicts("since");

/** Runs the command that `argv` names, and gives the exit code. */
export async function runCli(shell: Shell): Promise<ExitCode> {
  const manifest = join(dirname(dirname(fileURLToPath(import.meta.url))), "package.json");
  const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
  let code: ExitCode = 0;

  /** Loads the rest of docmend only now, so that help and a mistyped option answer at once. */
  async function run(command: (commands: Commands) => Promise<ExitCode>): Promise<void> {
    const { runCommand } = await import("./cli-commands.js");
    code = await runCommand(command, { shell, version, ...program.opts<{ config?: string }>() });
  }

  const program = new Command("docmend")
    .description("Finds wrong and outdated statements in Markdown, and fixes only the blocks that need it.")
    .version(version)
    .option(
      "--config <file>",
      "the configuration (default: the repository's .github/docmend.yml, .yaml or .json)",
    )
    .configureHelp({ showGlobalOptions: true })
    .addHelpText("afterAll", AFTERWORD)
    .showHelpAfterError('See "docmend --help".')
    .configureOutput({
      writeOut: (text) => shell.stdout.write(text),
      writeErr: (text) => shell.stderr.write(text),
      outputError: (text, write) => write(text.replace(/^error:/, "docmend:")),
    })
    .exitOverride();

  program
    .command("init")
    .description("write the workflows and a configuration for this repository")
    .option("--uses <owner/repo@ref>", "the docmend that the workflows run")
    .option("--yes", "ask nothing")
    .action((flags: InitFlags) => run(({ init }) => init(flags)));

  program
    .command("doctor")
    .description("check the configuration, the sites, the key and every model")
    .action(() => run(({ doctor }) => doctor()));

  program
    .command("review")
    .description("review pages, and show each fix as a diff")
    .argument("[path...]", "files, folders and globs (default: the current folder)")
    .option(
      "--since <ref>",
      "review only what changed since the merge base with a git ref, and look for drift",
    )
    .addOption(staged())
    .option(
      "--source <dir>",
      "a checkout of code that the docs describe; may be repeated",
      (dir, earlier: string[] | undefined) => [...(earlier ?? []), dir],
    )
    .option("--no-model", "run only the built-in checks, even with a key")
    .addOption(new Option("--fail-on <level>", "override fail_on").choices(["never", "critical", "warning"]))
    .addOption(format("text", "json", "sarif", "gitlab"))
    .addOption(new Option("--write", "accept all fixes but drafts and translations").conflicts("interactive"))
    .option("--drafts", "with --write, accept the drafts too, which add or remove blocks")
    .option("--translations", "with --write, accept the fixes for translations too")
    .option("--interactive", "ask about each fix")
    .action((paths: string[], flags: ReviewFlags) => run(({ review }) => review(paths, flags)));

  program
    .command("affected")
    .description("list the places in the docs that a change to the code touches, with no model")
    .option("--since <ref>", "the change since the merge base with a git ref")
    .addOption(staged())
    .option("--title <text>", "what the change does, beside what its commits' subjects say")
    .addOption(format("text", "json"))
    .action((flags: AffectedFlags) => run(({ affected }) => affected(flags)));

  program
    .command("apply")
    .description("write the fixes of a saved report into the files")
    .argument("<report.json>", 'what "review --format json" printed, in the folder where it ran')
    .option("--only <[path:]block,...>", "only these patches, such as B004 or docs/a.md:B004", addPicks)
    .option("--drafts", "the drafts too, which add or remove blocks")
    .option("--translations", "the fixes for translations too")
    .action((report: string, flags: ApplyFlags) => run(({ apply }) => apply(report, flags)));

  program
    .command("index")
    .description("show the numbered blocks that pages are split into")
    .argument("<file...>", "Markdown files")
    .addOption(format("text", "json"))
    .action((paths: string[], flags: { format: "text" | "json" }) =>
      run(({ index }) => index(paths, flags.format)),
    );

  try {
    await program.parseAsync(shell.argv);
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    shell.stderr.write(
      `docmend hit a fault of its own. Please report it.\n${(error as Error).stack ?? ""}\n`,
    );
    return 2;
  }
}

/** A path may hold a comma, so only one after a block id separates. */
function addPicks(list: string, earlier: string[] = []): string[] {
  return [...earlier, ...list.split(/(?<=B\d+)\s*,\s*/i).filter((pick, n) => pick !== "" || n === 0)];
}
