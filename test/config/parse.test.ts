import { expect, test } from "vitest";
import { parse } from "yaml";
import { fileSchema } from "../../src/checks/check.js";
import { parseConfig as parseWith, SetupError } from "../../src/config/parse.js";
import { atLeast } from "../../src/config/schema.js";
import { decodePlain, encode } from "../../src/document/encoding.js";

const parseConfig = (path: string, text: string) => parseWith(path, text, fileSchema);

const DEFAULTS = {
  include: ["**/*.md", "**/*.mdx", "**/*.markdown"],
  exclude: [],
  metrics: [],
  resolver: { model: "~anthropic/claude-opus-latest" },
  gate: { enabled: true, model: "~anthropic/claude-haiku-latest", max_cost: 3 },
  checks: { anchors: true, links: true, fences: true, data: true, code: true },
  sites: [],
  ignore_links: [],
  drift: { enabled: true, missing: true, blocking: false },
  sign_off: false,
  translations: { enabled: true, languages: [] },
  sources: [],
  code_exclude: [],
  max_output_tokens: null,
  provider: "openrouter",
  scope: "changed",
  min_severity: "warning",
  max_comments: 25,
  max_cost: 2,
  concurrency: 16,
  fail_on: "never",
  min_score: 0,
  audience: null,
  style_guide: null,
  code_context: true,
  version_lookups: true,
  sweep: {
    interval_days: 90,
    max_pages: 20,
    max_open_prs: 5,
    site_url: null,
    group: "page",
    title_prefix: "",
  },
};

test.each([
  ["c.yml", ""],
  ["c.yaml", "# nothing yet\n"],
  ["c.json", ""],
  ["c.json", "{}"],
])("%s holding %j gives the defaults", (path, text) => expect(parseConfig(path, text)).toEqual(DEFAULTS));

test.each([
  ["c.yml", "audience: Początkujący\ngate:\n  enabled: false\n"],
  ["c.json", '{\n// why\n"audience": "Początkujący", "gate": {"enabled": false},\n}\n'],
])("%s is merged over the defaults, in any encoding", (path, text) => {
  const expected = { ...DEFAULTS, audience: "Początkujący", gate: { ...DEFAULTS.gate, enabled: false } };
  for (const encoding of ["utf-8", "utf-16le", "utf-16be"] as const) {
    const bytes = encode(`\uFEFF${text.replaceAll("\n", "\r\n")}`, encoding);
    expect(parseConfig(path, decodePlain(bytes))).toEqual(expected);
  }
});

test("JSON with only metrics and resolver is complete", () => {
  const metric = {
    id: "aktualnosc",
    name: "A",
    description: "B",
    model: "c",
    enabled: true,
    prompt_template: "d.md",
  };
  const given = { metrics: [metric], resolver: { model: "e", prompt_template: "f.md" } };
  expect(parseConfig("c.json", JSON.stringify(given))).toEqual({ ...DEFAULTS, ...given });
});

test.each([
  ["max_cost: 1\nmaxCost: 2", 'c.yml: unknown key "maxCost"; did you mean "max_cost"?'],
  ["gate: {enable: true}", 'unknown key "gate.enable"; did you mean "enabled"?'],
  ["metrics: [{id: a, modle: b}]", 'unknown key "metrics[0].modle"; did you mean "model"?'],
  ['"a\\nb": 1', 'unknown key "a\\nb"'],
  ["fail_on: Warn", '"fail_on" is "Warn", but takes never, critical, warning; did you mean "warning"?'],
  ["max_cost: 1,500", '"max_cost" is "1,500", but takes a plain number'],
  ["max_cost: .inf", '"max_cost" is Infinity'],
  ["max_comments: 1.5", '"max_comments" is 1.5, but takes a whole number'],
  ["min_score: 101", '"min_score" is 101: Too big: expected number to be <=100'],
  ["concurrency: 0", '"concurrency" is 0'],
  ["code_context: some", '"code_context" is "some", but takes true or false'],
  ["include: docs, guides", '"include" is "docs, guides", but takes a list'],
  ["include:", '"include" is empty; give it a value or remove it'],
  ["gate: false", '"gate" is false, but takes keys and values: enabled, model'],
  ["metrics: [currency]", '"metrics[0]" is "currency", but takes keys and values: id, name'],
  ["metrics: [{name: a}]", '"metrics[0].id" is missing'],
  ["sweep: {site_url: example.com}", '"sweep.site_url" is "example.com"'],
  ["include: &a [*a]", '"include[0]" is a list'],
  ["scope: x\nfoo: 1", /"scope" is "x".* unknown key "foo"/],
  ["constructor: 1", 'unknown key "constructor"'],
  ["- a", "it must hold keys and values"],
  ["scope: file\nscope: file", /not valid YAML: .*line 2/],
  ["exclude:\n  - **/old.md", "Put quotes around a glob"],
])("%j is an error that says what to do", (text, message) => {
  expect(() => parseConfig("c.yml", text)).toThrow(SetupError);
  expect(() => parseConfig("c.yml", text)).toThrow(message);
});

test.each([
  ["fail_on: WARNING\nprovider: OpenAI compatible", "fail_on: warning\nprovider: openai-compatible"],
  ['max_cost: "1.5"\ngate: {max_cost: $2}', "max_cost: 1.5\ngate: {max_cost: 2}"],
  ["max_cost: 1,5\nmax_output_tokens: 8,192", "max_cost: 1.5\nmax_output_tokens: 8192"],
  ["code_context: No\ndrift: {blocking: 'true'}", "code_context: false\ndrift: {blocking: true}"],
  ["```yaml\ngate:\n\tenabled: off.\nscope: ｆｉｌｅ\n```\n", "gate: {enabled: false}\nscope: file"],
  ["Max-Cost: 1\nfailOn: never", "max_cost: 1"],
  ["scope:\u00a0file\u00a0# all\nfail_on\u00a0: critical\u200b", "scope: file\nfail_on: critical"],
  ["gate:\n\u00a0\u00a0max_cost: 1", "gate: {max_cost: 1}"],
  ["audience: Pour\u00a0:\u00a0tous", 'audience: "Pour\\u00a0:\\u00a0tous"'],
  [
    "include: docs/*.{md,mdx}\nexclude: [“**/old.md”]",
    "include: ['docs/*.{md,mdx}']\nexclude: ['**/old.md']",
  ],
  ["exclude:\n  # - old\ngate:\n  # enabled: false", ""],
  ["metrics: [{ID: Technical correctness}]", "metrics: [{id: technical_correctness}]"],
])("%j means only %j", (typed, exact) => {
  expect(parseConfig("c.yml", typed)).toEqual(fileSchema.parse(parse(exact) ?? {}));
});

test("broken JSON is an error that names the cause", () => {
  expect(() => parseConfig("c.json", '{\n"scope" "file"}')).toThrow(
    "not valid JSON: ColonExpected at line 2",
  );
  expect(() => parseConfig("c.json", "[".repeat(100_000))).toThrow("nested too deeply");
});

test("a threshold admits its own severity and worse", () => {
  const admitted = (["critical", "warning", "info"] as const).filter((given) => atLeast(given, "warning"));
  expect(admitted).toEqual(["critical", "warning"]);
});
