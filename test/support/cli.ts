import { runBundle, type RunOptions } from "./bundle.js";
import { folder } from "./folder.js";

export type CliOptions = RunOptions & { cwd?: string; stdin?: string };

/** Runs the bundled command line, by default in an empty folder. */
export function runCli(args: string[], { cwd = folder(), ...options }: CliOptions = {}) {
  const neededAddresses = options.env?.OPENROUTER_API_KEY ? ["OPENROUTER_BASE_URL"] : [];
  return runBundle("cli.js", { ...options, args, cwd, neededAddresses });
}
