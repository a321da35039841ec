#!/usr/bin/env node
// The command line's entry point, built to dist/cli.js.
import module from "node:module";
import { runCli } from "./cli-program.js";

// From 22.8, Node can keep what it has compiled for the next run, which is most of what a commit hook waits for.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();

process.exitCode = await runCli(process);
