import { runBundle, wantsBundle, type RunOptions } from "./bundle.js";
import { folder } from "./folder.js";
import { runInProcess } from "./in-process.js";

export type CliOptions = RunOptions & { cwd?: string; stdin?: string };

/** Runs the command line, by default in an empty folder. */
export async function runCli(args: string[], { cwd = folder(), ...options }: CliOptions = {}) {
  const neededAddresses = options.env?.OPENROUTER_API_KEY ? ["OPENROUTER_BASE_URL"] : [];
  const launch = { ...options, args, cwd, neededAddresses };
  if (wantsBundle(options)) return runBundle("cli.js", launch);
  return runInProcess(launch, (await import("../../src/cli-program.js")).runCli);
}
