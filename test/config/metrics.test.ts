import { expect, test } from "vitest";
import { MODELS } from "../../src/config/catalogue.js";
import { enabledMetrics } from "../../src/config/metrics.js";
import { parseConfig } from "../../src/config/parse.js";

const metrics = (entries: string) => enabledMetrics(parseConfig("c.yml", `metrics: [${entries}]`));

test("two metrics are on by default", () => {
  expect(metrics("")).toMatchObject([
    { id: "weryfikacja_techniczna", model: MODELS.opus, builtInPrompt: "technical_correctness.md" },
    { id: "aktualnosc", name: "Currency", model: MODELS.sonnet, builtInPrompt: "currency.md" },
  ]);
});

test.each(["currency", "aktualnosc"])("an entry for %s changes only what it names", (id) => {
  const [first, second] = metrics("");
  expect(metrics(`{id: ${id}, model: a}`)).toEqual([first, { ...second, model: "a" }]);
  expect(metrics(`{id: ${id}, enabled: false}`)).toEqual([first]);
});

test("listing a metric turns it on", () => {
  expect(metrics("{id: formatting}").at(-1)).toMatchObject({ id: "dostepnosc", model: MODELS.haiku });
});

test("a new metric needs only a description or a prompt", () => {
  expect(metrics("{id: tone, description: Kind}, {id: legal, prompt_template: a.md}").slice(2)).toEqual([
    { id: "tone", name: "tone", description: "Kind", model: MODELS.sonnet },
    { id: "legal", name: "legal", description: "", model: MODELS.sonnet, template: "a.md" },
  ]);
});

test.each([
  ["{id: curency, enabled: false}", 'did you mean "currency"?'],
  ["{id: aktualnosc}, {id: currency}", 'lists "currency" twice'],
  ["{id: 'check:links', description: a}", "letters, digits"],
])("%s is an error", (entries, message) => expect(() => metrics(entries)).toThrow(message));
