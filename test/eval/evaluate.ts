import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { builtInPrompts, connector } from "../../src/connect.js";
import { createFetch } from "../../src/adapters/http/fetch.js";
import { loadSetup } from "../../src/review/setup.js";
import { loadCases } from "./cases.js";
import { Exchange } from "./exchange.js";
import { measure, total } from "./measure.js";
import type { Report } from "./print.js";
import { runCases, type Reviewer } from "./run.js";

interface Options {
  config?: string;
  only?: string[];
  exchange?: string;
}

export async function evaluate(folder: string, options: Options, env: NodeJS.ProcessEnv): Promise<Report> {
  // npm runs a script in the package's folder, and INIT_CWD is where the command was typed.
  const located = (path: string): string => resolve(env.INIT_CWD ?? ".", path);
  const cases = await loadCases(located(folder), options.only);
  const read = async (path: string): Promise<Uint8Array | null> =>
    options.config === undefined ? null : readFile(located(path)).catch(() => null);
  const setup = await loadSetup({ read }, builtInPrompts(), options.config);

  async function report(mode: Report["mode"], reviewer: Omit<Reviewer, "setup">) {
    const runs = await runCases(cases, { setup, ...reviewer });
    const rows = runs.map((run) => measure(run, setup.config.min_severity, mode === "replay"));
    return { mode, rows, totals: total(rows), waiting: [] };
  }

  if (options.exchange !== undefined) {
    const exchange = new Exchange(located(options.exchange));
    const modelFor = exchange.modelFor.bind(exchange);
    const replayed = await report("replay", { modelFor, versions: null, maxCost: Infinity });
    return { ...replayed, waiting: exchange.save() };
  }
  const { OPENROUTER_API_KEY: apiKey, OPENROUTER_BASE_URL: baseUrl } = env;
  const { model, versions } = connector({ apiKey, baseUrl, fetch: createFetch(env) }, env)(setup);
  return report(model ? "live" : "checks", {
    modelFor: () => model,
    versions,
    maxCost: setup.config.max_cost,
  });
}
