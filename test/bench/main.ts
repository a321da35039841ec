import { execFileSync } from "node:child_process";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { resolve } from "node:path";
import { Command } from "commander";
import { NODE_24 } from "../support/bundle.js";
import { loadData, type Data } from "./data.js";
import { changeSize } from "./sections/change-size.js";
import { cost } from "./sections/cost.js";
import { growth } from "./sections/growth.js";
import { hook } from "./sections/hook.js";
import { inbound } from "./sections/inbound.js";
import { links } from "./sections/links.js";
import { memory } from "./sections/memory.js";
import { pathological } from "./sections/pathological.js";
import { peers } from "./sections/peers.js";
import { requests } from "./sections/requests.js";
import { startUp } from "./sections/start-up.js";
import { suggestions } from "./sections/suggestions.js";
import { sweep } from "./sections/sweep.js";
import { text } from "./sections/text.js";
import { time } from "./sections/time.js";

/** Gives paragraphs of Markdown. */
type Section = (data?: Data) => Promise<string[]>;

const onData =
  (section: (data: Data) => Promise<string[]>): Section =>
  async (data) =>
    data ? section(data) : ["Skipped: it needs a data folder."];

const SECTIONS: Record<string, Section> = {
  time,
  text: onData(text),
  suggestions: onData(suggestions),
  requests,
  "start-up": startUp,
  hook,
  memory,
  inbound,
  links,
  sweep,
  growth,
  "change-size": changeSize,
  pathological,
  peers: onData(peers),
  cost: onData(cost),
};

const HELP = `
Sections: ${Object.keys(SECTIONS).join(", ")}.

The data folder holds pages/, with Markdown at any depth, and pull-requests/, with a folder for
each change: base/ and head/ hold its pages, and case.json lists them:
  { "files": [{ "path": "docs/new.md", "previous_path": "docs/old.md" }] }
Without it, the sections that need real pages are skipped.

It runs the bundles in dist/, or in DOCMEND_TEST_DIST, against servers on loopback. Only
"peers" uses the network, to install other tools into a temporary folder, unless
DOCMEND_BENCH_PEERS names a folder whose node_modules has them. It runs lychee if that is on
the path, and a whole site too if DOCMEND_BENCH_SITE names its folder.

Exit code: 0, even when a target is missed; 1 when suggestions are refused or give the wrong
bytes, or a section can't take its measurements; 2 for bad input.`;

const program = new Command("npm run bench --")
  .description("Measures the built bundles, and prints each figure beside its baseline and target.")
  .argument("[data-folder]", "real pages and pull requests")
  .option("--only <sections>", "these sections, separated by commas")
  .addHelpText("after", HELP)
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse();

const names: string[] = program.opts().only?.split(/\s*,\s*/) ?? Object.keys(SECTIONS);
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) {
  program.error(`There is no section "${unknown}". Choose from ${Object.keys(SECTIONS).join(", ")}.`);
}

let data: Data | undefined;
try {
  // npm runs a script in the package's root, wherever the command was typed.
  if (program.args[0]) data = loadData(resolve(process.env.INIT_CWD ?? "", program.args[0]));
} catch (error) {
  program.error(error.message);
}

const node = execFileSync(NODE_24, ["--version"], { encoding: "utf8" }).trim();
const gigabytes = Math.round(totalmem() / 2 ** 30);
console.log(
  `${type()}, ${availableParallelism()} cores (${cpus()[0]?.model}), ${gigabytes} GB, Node ${node}.`,
);

for (const name of names) {
  console.log(`\n## ${name}\n`);
  try {
    console.log((await SECTIONS[name](data)).join("\n\n"));
  } catch (error) {
    console.log(`**Failed.** ${error.message}`);
    process.exitCode = 1;
  }
}
