import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { folder } from "./folder.js";
import { listen, requireLoopback } from "./loopback.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Under npm scripts, `node` on the path is the Node 24 package, so npm is asked for the machine's own. */
export const MACHINE_NODE = process.env.npm_node_execpath ?? process.execPath;
export const NODE_24 = join(ROOT, "node_modules/node/bin/node");

export type RunOptions = {
  /** `undefined` unsets a variable. */
  env?: Record<string, string | undefined>;
  node?: string;
  /** Where the process's clock starts. */
  now?: Date | string;
  /**
   * Runs timers `speed` times faster (100 by default), moves Date along, and records the delays.
   * AbortSignal.timeout has a speed of its own (1 by default), so that a busy machine misses no deadline.
   */
  fastTimers?: boolean | { speed?: number; deadlineSpeed?: number };
  /** Aborting kills the process with SIGKILL. */
  signal?: AbortSignal;
};

type Launch = RunOptions & { args?: string[]; cwd: string; stdin?: string; neededAddresses: string[] };

function readRecords(log: string) {
  const lines = readFileSync(log, "utf8").split("\n").filter(Boolean);
  const records: Record<string, number>[] = lines.map((line) => JSON.parse(line));
  const all = (key: string) => records.flatMap((record) => record[key] ?? []);
  return { delays: all("delay"), deadlines: all("deadline") };
}

export async function runBundle(name: string, launch: Launch) {
  const { args = [], cwd, stdin, node = MACHINE_NODE, now, fastTimers, signal } = launch;
  const bundle = resolve(ROOT, process.env.DOCMEND_TEST_DIST ?? "dist", name);
  const home = folder({ "preload.log": "" });
  const log = join(home, "preload.log");
  const preload = {
    log,
    offset: now ? new Date(now).getTime() - Date.now() : 0,
    ...(fastTimers && { speed: 100, deadlineSpeed: 1, ...(fastTimers !== true && fastTimers) }),
  };

  const nothing = await listen((_, response) => response.writeHead(404).end());
  try {
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE,
      DOCMEND_DEPSDEV_URL: nothing.url,
      DOCMEND_EOL_URL: nothing.url,
      TEST_PRELOAD: JSON.stringify(preload),
      ...launch.env,
    };
    requireLoopback(env, launch.neededAddresses);
    if (!existsSync(bundle)) throw new Error(`${bundle} does not exist. Build it first.`);

    const child = spawn(node, ["--import", new URL("preload.js", import.meta.url).href, bundle, ...args], {
      cwd,
      env,
    });
    const kill = () => child.kill("SIGKILL");
    signal?.addEventListener("abort", kill);
    if (signal?.aborted) kill();
    // A process may end without reading its input.
    child.stdin.on("error", () => {}).end(stdin);
    const [stdout, stderr] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ]);
    return { code: child.exitCode, killed: child.signalCode !== null, stdout, stderr, ...readRecords(log) };
  } finally {
    await nothing.close();
  }
}
