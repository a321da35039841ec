#!/usr/bin/env node
// The command line's entry point, built to dist/cli.js.
import { runCli } from "./cli-program.js";

process.exitCode = await runCli(process);
