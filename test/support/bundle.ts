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
  /** Runs the bundle in a process of its own, as `node` and `signal` do too. */
  bundle?: boolean;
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

export type Launch = RunOptions & { args?: string[]; cwd: string; stdin?: string; neededAddresses: string[] };

export const wantsBundle = ({ bundle, node, signal }: RunOptions) =>
  Boolean(bundle || node || signal || process.env.DOCMEND_TEST_BUNDLES);

/** The settings of the run's clock: see clock.js. */
export const clockOf = ({ now, fastTimers }: RunOptions) => ({
  offset: now ? new Date(now).getTime() - Date.now() : 0,
  ...(fastTimers && { speed: 100, deadlineSpeed: 1, ...(fastTimers !== true && fastTimers) }),
});

export function waitsIn(records: Record<string, number>[]) {
  const all = (key: string) => records.flatMap((record) => record[key] ?? []);
  return { delays: all("delay"), deadlines: all("deadline") };
}

/** Gives a run its variables: none of the machine's settings, and only addresses on loopback. */
export async function withEnvironment<T>(launch: Launch, run: (env: NodeJS.ProcessEnv) => Promise<T>) {
  const nothing = await listen((_, response) => response.writeHead(404).end());
  try {
    const env = {
      PATH: process.env.PATH,
      HOME: folder(),
      DOCMEND_DEPSDEV_URL: nothing.url,
      DOCMEND_EOL_URL: nothing.url,
      ...launch.env,
    };
    requireLoopback(env, launch.neededAddresses);
    return await run(env);
  } finally {
    await nothing.close();
  }
}

export function runBundle(name: string, launch: Launch) {
  const { args = [], cwd, stdin, node = MACHINE_NODE, signal } = launch;
  const bundle = resolve(ROOT, process.env.DOCMEND_TEST_DIST ?? "dist", name);
  const log = join(folder({ "waits.log": "" }), "waits.log");

  return withEnvironment(launch, async (env) => {
    if (!existsSync(bundle)) throw new Error(`${bundle} does not exist. Build it first.`);
    const child = spawn(node, ["--import", new URL("preload.js", import.meta.url).href, bundle, ...args], {
      cwd,
      env: {
        NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE,
        TEST_PRELOAD: JSON.stringify({ log, ...clockOf(launch) }),
        ...env,
      },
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
    const records = readFileSync(log, "utf8").split("\n").filter(Boolean);
    const waits = waitsIn(records.map((line) => JSON.parse(line)));
    return { code: child.exitCode, killed: child.signalCode !== null, stdout, stderr, ...waits };
  });
}
