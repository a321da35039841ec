// Loads what a repository's maintainers decide: the configuration, the prompts and the style guide.
import { fileSchema } from "../checks/check.js";
import { driftModel, enabledMetrics, type Metric } from "../config/metrics.js";
import { pageFilter, type PageFilter } from "../config/pages.js";
import { parseConfig, readable, SetupError } from "../config/parse.js";
import type { Config } from "../config/schema.js";
import { digest } from "../document/digest.js";
import { decodePlain } from "../document/encoding.js";
import type { Files } from "../repository/ports.js";
import type { Role } from "./ports.js";

const DEFAULT_CONFIGS = [".github/docmend.yml", ".github/docmend.yaml", ".github/docmend.json"];
const MAX_STYLE_GUIDE = 32_000;

type Reader = Pick<Files, "read">;

const fromRoot = (path: string): string => path.replace(/^\.?\//, "");

export interface PromptedMetric extends Metric {
  prompt: string;
}

/** Everything that a repository's maintainers decide. */
export interface Setup {
  config: Config;
  filter: PageFilter;
  metrics: PromptedMetric[];
  roles: Record<"resolver" | "drafter" | "translator" | "gate" | "drift" | "missing" | "answer", Role>;
  styleGuide: string | null;
  /** Changes with the configuration, a prompt or the style guide. */
  fingerprint: string;
}

/** `trusted` must never be a pull request's files. `builtIn` is docmend's own `prompts/`. Throws `SetupError`. */
export async function loadSetup(trusted: Reader, builtIn: Reader, configPath?: string): Promise<Setup> {
  const { config } = await loadConfig(trusted, configPath);

  async function builtInPrompt(name: string): Promise<string> {
    const text = await readText(builtIn, name);
    if (text === null) {
      throw new SetupError(`docmend's own prompts/${name} is missing. Install docmend again.`);
    }
    return text.trim();
  }

  async function prompt(setting: string, template: string | undefined, fallback?: string): Promise<string> {
    if (template === undefined) return fallback === undefined ? "" : builtInPrompt(fallback);
    const name = fromRoot(template);
    const text =
      (await readText(trusted, name)) ??
      (await readText(trusted, `prompts/${name}`)) ??
      (await readText(builtIn, name.replace(/^prompts\//, "")));
    if (text?.trim()) return text.trim();
    const fault = text === null ? "neither in the repository nor a built-in prompt" : "empty";
    throw new SetupError(`${setting} is "${template}", which is ${fault}.`);
  }

  const rubric = await builtInPrompt("reviewer.md");
  const metrics = await Promise.all(
    enabledMetrics(config).map(async (metric) => {
      const { id, name, description, template } = metric;
      const own = await prompt(`The prompt_template of "${id}"`, template, metric.builtInPrompt);
      const heading = `Your metric: ${name}. ${description}`.trim();
      return { ...metric, prompt: [rubric, heading, own].filter(Boolean).join("\n\n") };
    }),
  );
  const role = async (key: "resolver" | "gate" | "drift", model: string): Promise<Role> => {
    const system = await prompt(`${key}.prompt_template`, config[key].prompt_template, `${key}.md`);
    return { model, setting: `${key}.model`, system };
  };
  const resolver = await role("resolver", config.resolver.model);
  const gate = await role("gate", config.gate.model);
  const drift = await role("drift", driftModel(config));
  const missing = { ...drift, system: `${drift.system}\n\n${await builtInPrompt("missing.md")}` };
  const styleGuide = await loadStyleGuide(trusted, config.style_guide);
  const answer = { ...resolver, system: await builtInPrompt("answer.md") };
  // The resolver, when it follows a change or a wish. Other reviews don't pay for these instructions.
  const drafter = {
    ...resolver,
    system: `${resolver.system}\n\n${await builtInPrompt("resolver-drafts.md")}`,
  };
  const translator = { ...resolver, system: await builtInPrompt("translator.md") };
  const roles = { resolver, drafter, translator, gate, drift, missing, answer };
  // Open pull requests remember the fingerprint, so a change to these keys would have them all reviewed again.
  const prompts = { resolverPrompt: resolver.system, gatePrompt: gate.system, driftPrompt: missing.system };
  const fingerprint = digest(JSON.stringify([config, { metrics, ...prompts, styleGuide }]));
  return { config, filter: await loadFilter(trusted, config), metrics, roles, styleGuide, fingerprint };
}

/** One spelling for the input `config`, which is empty for the usual file. */
export const configName = (given: string): string =>
  DEFAULT_CONFIGS.includes(fromRoot(given)) ? "" : fromRoot(given);

export async function hasConfig(trusted: Reader, name: string): Promise<boolean> {
  const files = await Promise.all((name ? [name] : DEFAULT_CONFIGS).map((path) => trusted.read(path)));
  return files.some(Boolean);
}

/** `path` is null when there is no file, and the defaults hold. */
export async function loadConfig(
  trusted: Reader,
  given: string | undefined,
): Promise<{ path: string | null; config: Config }> {
  for (const path of given ? [given] : DEFAULT_CONFIGS) {
    const text = await readText(trusted, path);
    if (text !== null) return { path, config: parseConfig(path, text, fileSchema) };
  }
  if (given && !DEFAULT_CONFIGS.includes(given)) {
    throw new SetupError(
      `The configuration file ${given} was not found. Check its path; the action reads it from the base branch.`,
    );
  }
  return { path: null, config: parseConfig("", "", fileSchema) };
}

export async function loadFilter(trusted: Reader, config: Config): Promise<PageFilter> {
  // Only patterns are read from it, so a stray byte in a comment does no harm.
  return pageFilter(config, new TextDecoder().decode((await trusted.read(".gitattributes")) ?? undefined));
}

async function loadStyleGuide(trusted: Reader, path: string | null): Promise<string | null> {
  if (path === null) return null;
  const text = await readText(trusted, fromRoot(path));
  if (text === null) throw new SetupError(`style_guide is "${path}", which is not a file in the repository.`);
  if (text.length <= MAX_STYLE_GUIDE) return text.trim();
  throw new SetupError(
    `style_guide "${path}" is over ${MAX_STYLE_GUIDE / 1000} KB, and every model call would pay for it. Name a shorter digest of it.`,
  );
}

async function readText(files: Reader, path: string): Promise<string | null> {
  const bytes = await files.read(path);
  return bytes && readable(path, () => decodePlain(bytes));
}
