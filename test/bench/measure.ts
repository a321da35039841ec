import { readFileSync } from "node:fs";
import { join } from "node:path";
import { NODE_24, runBundle, type RunOptions } from "../support/bundle.js";
import { folder } from "../support/folder.js";

export type Used = { seconds: number; cpuSeconds: number; peakMb: number };

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

export function median(values: number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Gives `start` the options that make its process report on itself. A killed process reports NaN. */
export async function measure<T>(start: (options: RunOptions) => Promise<T>): Promise<T & Used> {
  const file = join(folder({ used: "{}" }), "used");
  const env = { NODE_OPTIONS: `--import=${new URL("probe.js", import.meta.url)}`, BENCH_PROBE_FILE: file };
  const started = performance.now();
  const result = await start({ env, node: NODE_24 });
  const seconds = (performance.now() - started) / 1000;
  return { ...result, seconds, cpuSeconds: NaN, peakMb: NaN, ...JSON.parse(readFileSync(file, "utf8")) };
}

/** Runs a bundle by its name, or any other script by its absolute path. */
export const measureScript = (script: string, args: string[], cwd: string, signal?: AbortSignal) =>
  measure((options) => runBundle(script, { ...options, args, cwd, signal, neededAddresses: [] }));

/** The median use of each contender. They take turns, so that a busy moment slows them all. */
export async function medians(rounds: number, contenders: (() => Promise<Used>)[]): Promise<Used[]> {
  const runs = contenders.map((): Used[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [n, run] of contenders.entries()) runs[n].push(await run());
  }
  return runs.map((all) => {
    const of = (key: keyof Used) => median(all.map((used) => used[key]));
    return { seconds: of("seconds"), cpuSeconds: of("cpuSeconds"), peakMb: of("peakMb") };
  });
}

/** A run that did not do its work gives no figure. */
export function ensure(holds: unknown, fault: string): asserts holds {
  if (!holds) throw new Error(fault);
}

export function succeeded<T extends { code: number | null; stdout: string; stderr: string }>(run: T): T {
  ensure(run.code === 0, `A run ended with code ${run.code}: ${(run.stdout + run.stderr).slice(-1000)}`);
  return run;
}
