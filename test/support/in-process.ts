// Runs the action or the command line inside the test's process, which spares starting Node and compiling a bundle.
//
// What a process has only one of, each run here has its own of: the clock, `process.env` and `process.stdout`
// (`@actions/core` and git use those two directly). They are looked up by the caller's asynchronous context,
// so several runs can go on at once, while the test and its servers keep the real ones.
import { AsyncLocalStorage } from "node:async_hooks";
import { Readable, Writable } from "node:stream";
import { clockOf, waitsIn, withEnvironment, type Launch } from "./bundle.js";
import { installClock } from "./clock.js";

const runs = new AsyncLocalStorage<{ clock: object; env?: object; stdout?: Writable }>();

let installed = false;

function install() {
  if (installed) return;
  installed = true;
  installClock(() => runs.getStore()?.clock);
  for (const name of ["env", "stdout"] as const) {
    const real = process[name];
    Object.defineProperty(process, name, { configurable: true, get: () => runs.getStore()?.[name] ?? real });
  }
}

function capture() {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      done();
    },
  });
  return { stream, text: () => Buffer.concat(chunks).toString() };
}

/** `main` takes what stands for the process, and gives the exit code. The result is like that of `runBundle`. */
export function runInProcess(launch: Launch, main: (shell) => Promise<number>) {
  install();
  return withEnvironment(launch, async (given) => {
    const [stdout, stderr] = [capture(), capture()];
    const records: Record<string, number>[] = [];
    const clock = { ...clockOf(launch), record: (entry) => records.push(entry) };
    const env = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
    const shell = {
      argv: ["node", "docmend", ...(launch.args ?? [])],
      env,
      cwd: () => launch.cwd,
      stdin: Readable.from([Buffer.from(launch.stdin ?? "")], { objectMode: false }),
      stdout: stdout.stream,
      stderr: stderr.stream,
    };
    const code = await runs.run({ clock, env, stdout: shell.stdout }, main, shell);
    return { code, killed: false, stdout: stdout.text(), stderr: stderr.text(), ...waitsIn(records) };
  });
}

/** For a part of the product that a test calls itself: its waits take no time. */
export function withoutWaiting<T>(work: () => T) {
  install();
  return runs.run({ clock: { offset: 0, speed: Infinity, deadlineSpeed: 1, record() {} } }, work);
}
