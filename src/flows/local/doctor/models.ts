// The doctor's lines on the key and the models, from one tiny question to each model.
import { driftModel, enabledMetrics } from "../../../config/metrics.js";
import type { Config } from "../../../config/schema.js";
import { groupBy } from "../../../document/groups.js";
import { describeUsage } from "../../../report/labels.js";
import { Budget } from "../../../review/budget.js";
import { REVIEW } from "../../../review/models/replies.js";
import type { Answer, Model, Role } from "../../../review/ports.js";
import type { Terminal } from "../ports.js";
import type { Line } from "./line.js";

/** A review's own schema, since that is what a server must take. It holds nothing from the repository. */
const PROBE = {
  ...REVIEW,
  system: "This is a test of the connection. There is no page to review.",
  user: 'Give no issues, the summary "OK" and the score 100.',
  // A model that reasons needs room even for this: the least budget for thinking is 1,024 tokens.
  maxTokens: 3000,
} as const;

/** The doctor is told whether there is a key, and never what it is. */
export interface ModelAccess {
  hasKey: boolean;
  hasAddress: boolean;
  /** Null with neither. Throws `SetupError` when one is malformed. */
  connect(config: Config): Model | null;
}

type NamedRole = Omit<Role, "system"> & { name: string };

interface Probe {
  model: string;
  roles: NamedRole[];
  answer: Answer<unknown>;
}

/** The key, then each model that a run could call, asked once however many roles it has. */
export async function checkModels(access: ModelAccess, config: Config, terminal: Terminal): Promise<Line[]> {
  const client = access.connect(config);
  if (!client) return [{ state: "off", topic: "Key", text: withoutKey(config) }];

  terminal.progress("Asking the models…");
  const budget = new Budget(client, Infinity, "max_cost");
  const models = [...groupBy(rolesOf(config), ({ model }) => model)];
  const ask = (counted: Model): Promise<Probe[]> =>
    Promise.all(
      models.map(async ([model, roles]) => {
        const setting = roles.map((role) => role.setting).join(" and ");
        return { model, roles, answer: await counted.ask({ ...PROBE, model, setting }) };
      }),
    );
  const probes = (await budget.spend(0, ask)) ?? [];
  const cost = describeUsage({ ...budget.usage, models: [] });
  return [
    keyLine(access, probes),
    ...probes.map(modelLine),
    ...(budget.usage.calls > 0 ? [{ state: "ok", topic: "Cost", text: cost } as const] : []),
  ];
}

function rolesOf(config: Config): NamedRole[] {
  const { resolver, gate, drift } = config;
  const metrics = enabledMetrics(config);
  return [
    ...metrics.map(({ id, name, model }) => ({ name, model, setting: `the model of the metric ${id}` })),
    { name: "resolver", model: resolver.model, setting: "resolver.model" },
    ...(gate.enabled ? [{ name: "gate", model: gate.model, setting: "gate.model" }] : []),
    ...(drift.enabled ? [{ name: "drift", model: driftModel(config), setting: "drift.model" }] : []),
  ];
}

function withoutKey({ checks }: Config): string {
  const names = Object.entries(checks).flatMap(([name, on]) => (on ? name : []));
  const running =
    names.length > 0
      ? `Only the built-in checks will run: ${names.join(", ")}.`
      : "Nothing will run, as every check is off.";
  return `None, so no connection was opened. ${running} Set OPENROUTER_API_KEY to add the models.`;
}

function keyLine({ hasKey, hasAddress }: ModelAccess, probes: readonly Probe[]): Line {
  const topic = "Key";
  const [fatal] = probes.flatMap(({ answer }) => (!answer.ok && answer.fatal ? answer.error : []));
  if (fatal !== undefined) return { state: "FAIL", topic, text: fatal };
  const server = hasAddress ? "the server at OPENROUTER_BASE_URL" : "OpenRouter";
  if (probes.some(({ answer }) => answer.ok)) {
    const text = hasKey ? `Accepted by ${server}.` : `None, and ${server} needs none.`;
    return { state: "ok", topic, text };
  }
  const text = `${hasKey ? "Set" : "Not set"}, and no model of ${server} has answered.`;
  return { state: "warn", topic, text };
}

function modelLine({ model, roles, answer }: Probe): Line {
  const topic = "Model";
  const name = `${model} (${roles.map((role) => role.name).join(", ")})`;
  if (answer.ok) return { state: "ok", topic, text: `${name} answered as ${answer.model}.` };
  if (answer.fatal) return { state: "off", topic, text: `${name} can't be asked until the key works.` };
  return { state: "FAIL", topic, text: `${name}: ${answer.error}` };
}
