// The metrics that a configuration turns on, and each one's model.
import { CATALOGUE, MODELS } from "./catalogue.js";
import { didYouMean, SetupError } from "./parse.js";
import type { Config } from "./schema.js";

export interface Metric {
  id: string;
  name: string;
  description: string;
  model: string;
  /** The user's `prompt_template`. */
  template?: string;
  /** The catalogue's prompt file, for a built-in metric. */
  builtInPrompt?: string;
}

/** Drift is judged by the Currency metric's model, even when that metric is off. */
export function driftModel({ drift, metrics }: Config): string {
  return (
    drift.model ?? metrics.find(({ id }) => id === "aktualnosc" || id === "currency")?.model ?? MODELS.sonnet
  );
}

/** The user's entries merged over the catalogue. Listing a metric turns it on, unless the entry says otherwise. */
export function enabledMetrics(config: Config): Metric[] {
  const listed = new Map<string, Config["metrics"][number]>();
  for (const entry of config.metrics) {
    const id = CATALOGUE.find(({ alias }) => alias === entry.id)?.id ?? entry.id;
    if (listed.has(id)) throw new SetupError(`"metrics" lists "${entry.id}" twice; merge the two entries.`);
    listed.set(id, entry);
  }

  return [...new Set([...CATALOGUE.map(({ id }) => id), ...listed.keys()])].flatMap((id) => {
    const known = CATALOGUE.find((metric) => metric.id === id);
    const entry = listed.get(id);
    if (!known && !entry?.description && !entry?.prompt_template) {
      const names = CATALOGUE.flatMap((metric) => [metric.id, metric.alias]);
      throw new SetupError(
        `"metrics" names "${id}", which is not built in; ${didYouMean(id, names)} A new metric needs a description or a prompt_template.`,
      );
    }
    if (!(entry ? (entry.enabled ?? true) : known?.enabled)) return [];
    return {
      id,
      name: entry?.name ?? known?.name ?? id,
      description: entry?.description ?? known?.description ?? "",
      model: entry?.model ?? known?.model ?? MODELS.sonnet,
      template: entry?.prompt_template,
      builtInPrompt: known && `${known.alias}.md`,
    };
  });
}
