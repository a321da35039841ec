// The built-in metrics, and the default models. Those are aliases, because fixed model ids get retired.
export const MODELS = {
  opus: "~anthropic/claude-opus-latest",
  sonnet: "~anthropic/claude-sonnet-latest",
  haiku: "~anthropic/claude-haiku-latest",
};

export interface CatalogueMetric {
  id: string;
  /** Also the name of its prompt file. */
  alias: string;
  name: string;
  description: string;
  model: string;
  enabled: boolean;
}

const metric = (
  [id, alias]: [string, string],
  name: string,
  description: string,
  model: keyof typeof MODELS,
  enabled = false,
): CatalogueMetric => ({ id, alias, name, description, model: MODELS[model], enabled });

export const CATALOGUE: readonly CatalogueMetric[] = [
  metric(
    ["weryfikacja_techniczna", "technical_correctness"],
    "Technical correctness",
    "Is it true, and do the samples work as described?",
    "opus",
    true,
  ),
  metric(
    ["aktualnosc", "currency"],
    "Currency",
    "Does it match today's versions, APIs and standards?",
    "sonnet",
    true,
  ),
  metric(
    ["praktycznosc", "practicality"],
    "Practicality",
    "Are the samples runnable and about real problems?",
    "sonnet",
  ),
  metric(["przystepnosc", "accessibility"], "Accessibility", "Can its audience follow it?", "haiku"),
  metric(["kompletnosc", "completeness"], "Completeness", "Is something a reader needs missing?", "sonnet"),
  metric(
    ["dostepnosc", "formatting"],
    "Formatting",
    "Are structure, alt text, link text and fence languages sound?",
    "haiku",
  ),
  metric(["feedback", "feedback"], "Community feedback", "Does it answer what readers reported?", "haiku"),
  metric(
    ["aktualizacje", "update_frequency"],
    "Update frequency",
    "Has it been kept up, given how fast its subject moves?",
    "haiku",
  ),
];
