// The action's entry point, built to dist/index.js. docs/how-it-works.md maps the folders, and names the file to read
// first in each. A run goes from action-run.ts to flows/route.ts.
import { setFlagsFromString } from "node:v8";
import { context } from "@actions/github";
import { runAction } from "./action-run.js";

// On a large site Node 24 would grow its space for short-lived objects to 128 MB, twice what the run keeps.
setFlagsFromString("--semi-space-growth-factor=1");

process.exitCode = await runAction(context, process.env);
