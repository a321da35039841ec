import { readFileSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { builtInPrompts, connector } from "../../src/connect.js";
import { createFetch } from "../../src/adapters/http/fetch.js";
import { SetupError } from "../../src/config/parse.js";
import { loadSetup, type Setup } from "../../src/review/setup.js";
import { loadCases } from "./cases.js";
import { loadDriftCases } from "./drift/cases.js";
import { openClone } from "./drift/clone.js";
import { measureRun, runThroughExchange, type DriftRow } from "./drift/evaluate.js";
import { drawCommits, judgeFixes, labelCommit, type Draw } from "./drift/forms.js";
import { runCommit } from "./drift/run.js";
import { Exchange, type Waiting } from "./exchange.js";
import { measure, total } from "./measure.js";
import type { Report } from "./print.js";
import { runCases, type Reviewer } from "./run.js";
import { evaluateTranslation, loadTranslationCases } from "./translations.js";

interface Options {
  config?: string;
  only?: string[];
  exchange?: string;
  clones?: string;
  judge?: string;
  shard?: string;
  except?: string[];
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

const inFolder = (folder: string, waiting: readonly Waiting[]) =>
  waiting.map((one) => ({ ...one, file: join(folder, one.file) }));

function clonesOf({ clones }: Options, env: NodeJS.ProcessEnv) {
  if (clones === undefined) throw new SetupError("Commits need --clones, a folder of their repositories.");
  return locatedIn(env)(clones);
}

/** Shard 2/3 has the second case, the fifth, and so on. */
function inShard<T>(cases: readonly T[], { shard = "1/1" }: Options): T[] {
  const [own, all] = shard.split("/").map(Number);
  if (!/^\d+\/\d+$/.test(shard) || own < 1 || own > all) {
    throw new SetupError(`--shard ${shard} is not such as 2/4.`);
  }
  return cases.filter((_, n) => n % all === own - 1);
}

/** Cases of drift, from a file of commits and a folder of clones. */
export async function evaluateCommits(file: string, options: Options, env: NodeJS.ProcessEnv) {
  const located = locatedIn(env);
  const clones = clonesOf(options, env);
  const setup = await setupOf(options, env);
  const config = JSON.stringify({ ...setup.config, version_lookups: false });
  const [replies, verdicts] = [options.exchange, options.judge].map((folder) => folder && located(folder));
  const live = replies ? null : connect(setup, env).model;
  const judge = verdicts ? new Exchange(verdicts) : null;
  const rows: DriftRow[] = [];
  const waiting: Waiting[] = [];
  for (const one of inShard(loadDriftCases(located(file), options.only), options)) {
    const clone = openClone(clones, one.repo);
    const done = replies
      ? await runThroughExchange(one, clone, replies, config)
      : { run: await runCommit(one, clone, live, config), waiting: [] };
    const { run } = done;
    waiting.push(...inFolder(replies ?? "", done.waiting));
    const isReady = judge && run.unanswered === null && run.fixes.length > 0;
    const verdict = isReady
      ? await judgeFixes(judge.modelFor(one.name, "before"), clone, one.commit, run)
      : null;
    rows.push(measureRun(one, clone, run, verdict));
  }
  waiting.push(...inFolder(verdicts ?? "", judge?.writeRequests() ?? []));
  return { rows, withModel: Boolean(replies ?? live), judged: judge !== null, waiting };
}

/** Draws commits and has them labelled. The file is written once all have their labels. */
export async function drawCases(file: string, options: Options & Draw, env: NodeJS.ProcessEnv) {
  const located = locatedIn(env);
  const clones = clonesOf(options, env);
  if (!(options.draw > 0) || !options.repos || options.exchange === undefined) {
    throw new SetupError("--draw needs a number, --repos to draw from, and --exchange for the labels.");
  }
  const known = (options.except ?? []).flatMap((other) => loadDriftCases(located(other)));
  const drawn = drawCommits(options, clones, known);
  const exchange = new Exchange(located(options.exchange));
  const cases = [];
  for (const one of inShard(drawn, options)) {
    const labels = await labelCommit(
      exchange.modelFor(one.name, "before"),
      openClone(clones, one.repo),
      one.commit,
    );
    if (labels) cases.push(`${JSON.stringify({ ...one, ...labels })}\n`);
  }
  if (cases.length === drawn.length) await writeFile(located(file), cases.join(""));
  return inFolder(located(options.exchange), exchange.writeRequests());
}

export const holdsCatchUps = (file: string, env: NodeJS.ProcessEnv) =>
  readFileSync(locatedIn(env)(file), "utf8").includes('"source_before"');

/** Cases of translation, from a file of catch-ups and a folder of clones. */
export async function evaluateCatchUps(file: string, options: Options, env: NodeJS.ProcessEnv) {
  const [located, setup] = [locatedIn(env), await setupOf(options, env)];
  const exchange = options.exchange === undefined ? null : new Exchange(located(options.exchange));
  const rows = [];
  for (const one of loadTranslationCases(located(file))) {
    if (options.only && !options.only.includes(one.name)) continue;
    const model = exchange?.modelFor(one.name, "before") ?? connect(setup, env).model;
    rows.push(await evaluateTranslation(one, openClone(clonesOf(options, env), one.repo), setup, model));
  }
  return { rows, waiting: inFolder(options.exchange ?? "", exchange?.save() ?? []) };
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
