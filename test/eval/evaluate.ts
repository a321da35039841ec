import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { builtInPrompts, connector } from "../../src/connect.js";
import { createFetch } from "../../src/adapters/http/fetch.js";
import { SetupError } from "../../src/config/parse.js";
import { loadSetup, type Setup } from "../../src/review/setup.js";
import { loadCases } from "./cases.js";
import { loadDriftCases } from "./drift/cases.js";
import { evaluateDrift } from "./drift/evaluate.js";
import { Exchange } from "./exchange.js";
import { measure, total } from "./measure.js";
import type { Report } from "./print.js";
import { runCases, type Reviewer } from "./run.js";

interface Options {
  config?: string;
  only?: string[];
  exchange?: string;
  clones?: string;
}

/** npm runs a script in the package's folder, and INIT_CWD is where the command was typed. */
const locatedIn = (env: NodeJS.ProcessEnv) => (path: string) => resolve(env.INIT_CWD ?? ".", path);

function setupOf({ config }: Options, env: NodeJS.ProcessEnv) {
  const read = async (path: string) =>
    config === undefined ? null : readFile(locatedIn(env)(path)).catch(() => null);
  return loadSetup({ read }, builtInPrompts(), config);
}

function connect(setup: Setup, env: NodeJS.ProcessEnv) {
  const { OPENROUTER_API_KEY: apiKey, OPENROUTER_BASE_URL: baseUrl } = env;
  return connector({ apiKey, baseUrl, fetch: createFetch(env) }, env)(setup);
}

/** Cases of drift, from a file of commits and a folder of clones. */
export async function evaluateCommits(file: string, options: Options, env: NodeJS.ProcessEnv) {
  const located = locatedIn(env);
  if (options.clones === undefined) {
    throw new SetupError("Drift cases need --clones, a folder of their repositories.");
  }
  const cases = loadDriftCases(located(file), options.only);
  const setup = await setupOf(options, env);
  const exchange = options.exchange === undefined ? null : new Exchange(located(options.exchange));
  const live = exchange ? null : connect(setup, env).model;
  const modelFor = (name: string) => exchange?.modelFor(name, "before") ?? live;
  const rows = await evaluateDrift(
    cases,
    located(options.clones),
    modelFor,
    JSON.stringify({ ...setup.config, version_lookups: false }),
  );
  return { rows, withModel: exchange !== null || live !== null, waiting: exchange?.save() ?? [] };
}

export async function evaluate(folder: string, options: Options, env: NodeJS.ProcessEnv): Promise<Report> {
  const located = locatedIn(env);
  const cases = await loadCases(located(folder), options.only);
  const setup = await setupOf(options, env);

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
  const { model, versions } = connect(setup, env);
  return report(model ? "live" : "checks", {
    modelFor: () => model,
    versions,
    maxCost: setup.config.max_cost,
  });
}
