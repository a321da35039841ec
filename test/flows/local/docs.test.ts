import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { parse } from "yaml";
import * as z from "zod";
import { CATALOGUE, MODELS } from "../../../src/config/catalogue.js";
import { enabledMetrics } from "../../../src/config/metrics.js";
import { parseConfig } from "../../../src/config/parse.js";
import { fileSchema } from "../../../src/checks/check.js";
import { writeReport } from "../../../src/report/json.js";
import { estimateCall, NO_RUN_USAGE } from "../../../src/review/budget.js";
import { skippedResult } from "../../../src/review/result.js";
import { BANDS } from "../../../src/review/scores.js";
import { ROOT } from "../../support/bundle.js";
import { runCli } from "../../support/cli.js";
import { read, reviewJson } from "./setup.js";

const CONFIGURATION = read(ROOT, "docs/configuration.md");
const COMMAND_LINE = read(ROOT, "docs/command-line.md");
const REPORTS = read(ROOT, "docs/reports.md");

/** The cells of the table under a heading, without its header and without backticks. */
function rows(page: string, heading: string) {
  const section = page.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`)) ?? "";
  const lines = section.split("\n").filter((line) => line.startsWith("|"));
  expect(lines.length, heading).toBeGreaterThan(2);
  return lines.slice(2).map((line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.replaceAll("`", "").trim()),
  );
}
const names = (page: string, heading: string) =>
  rows(page, heading)
    .flatMap(([name]) => name.split(", "))
    .sort();

it("documents the action's inputs, their defaults and its outputs", () => {
  const { inputs, outputs } = parse(read(ROOT, "action.yml"));
  expect(rows(CONFIGURATION, "Inputs").map((row) => row.slice(0, 2))).toEqual(
    Object.keys(inputs).map((name) => [name, inputs[name].default ?? ""]),
  );
  expect(names(CONFIGURATION, "Outputs")).toEqual(Object.keys(outputs).sort());
});

it("documents every key with its default and its choices, and every field of a metric", () => {
  const leaves = (properties, prefix = "") =>
    Object.keys(properties).flatMap((key) =>
      properties[key].properties
        ? leaves(properties[key].properties, `${key}.`)
        : [[prefix + key, properties[key]]],
    );
  const keys = Object.fromEntries(leaves(z.toJSONSchema(fileSchema).properties));
  expect(names(CONFIGURATION, "Keys")).toEqual(Object.keys(keys).sort());
  for (const [key, value, meaning] of rows(CONFIGURATION, "Keys")) {
    expect(value === "" ? undefined : parse(value), key).toEqual(keys[key].default);
    for (const choice of keys[key].enum ?? []) expect(`${value} ${meaning}`).toContain(choice);
  }
  expect(names(CONFIGURATION, "Changing and adding metrics")).toEqual(
    Object.keys(keys.metrics.items.properties).sort(),
  );
});

it("documents the catalogue, the bands and the prices", () => {
  expect(
    rows(CONFIGURATION, "Metrics").map(([id, alias, name, description, model, on]) => ({
      id,
      alias,
      name,
      description,
      model: MODELS[model],
      enabled: on === "yes",
    })),
  ).toEqual(CATALOGUE);
  expect(rows(CONFIGURATION, "Scores").map(([from, label]) => ({ from: Number(from), label }))).toEqual(
    BANDS,
  );
  for (const [model, input, output] of rows(CONFIGURATION, "The budget")) {
    expect(estimateCall(model, 3.5e6)).toBeCloseTo(Number(input) + (Number(output) * 1500) / 1e6, 9);
  }
});

it("gives examples that are valid configurations", () => {
  const examples = [...CONFIGURATION.matchAll(/^```yaml\n(.*?)^```/gms)];
  expect(examples.map(([, text]) => enabledMetrics(parseConfig("example.yml", text)).length)).toEqual([2, 3]);
});

it("documents every field of the JSON report", () => {
  const report = JSON.parse(writeReport([skippedResult("a.md", "A reason.")], NO_RUN_USAGE, false, []));
  expect(names(REPORTS, "JSON report")).toEqual(Object.keys(report).sort());
  expect(names(REPORTS, "A page's entry")).toEqual(Object.keys(report.files[0]).sort());
  for (const field of Object.keys(report.usage)) expect(REPORTS).toContain(`\`${field}\``);
});

it.each(["init", "review", "apply", "index"])("documents the options of %s", async (command) => {
  const { stdout } = await runCli([command, "--help"]);
  const own = (options: string[]) => options.filter((option) => option !== "--config").sort();
  expect(own(rows(COMMAND_LINE, command).map(([usage]) => usage.split(" ")[0]))).toEqual(
    own(stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? []),
  );
});

it("maps every folder of src/, and names only paths that exist", () => {
  const map = read(ROOT, "docs/how-it-works.md");
  const folders = readdirSync(join(ROOT, "src"), { withFileTypes: true }).filter((one) => one.isDirectory());
  const mapped = rows(map, "The source").map(([name]) => name);
  expect(mapped).toEqual(expect.arrayContaining(folders.map(({ name }) => `${name}/`)));

  const paths = map.match(/(?<=`)[\w/-]+(?:\/|\.ts)(?=`)/g) ?? [];
  const fromRoot = (path: string) => (/^(?:src|test|dist)\//.test(path) ? path : `src/${path}`);
  expect(paths).toContain("review/pipeline.ts");
  expect(paths.filter((path) => !existsSync(join(ROOT, fromRoot(path))))).toEqual([]);
});

it("finds no broken link or sample in its own manual", async () => {
  const { stdout } = await runCli(["review", "README.md", "docs", "--format", "json"], { cwd: ROOT });
  const { files } = JSON.parse(stdout);
  expect(files.map(({ path }) => path)).toContain("docs/how-it-works.md");
  expect(files.filter(({ status, issues }) => status !== "reviewed" || issues.length > 0)).toEqual([]);
});

it("shows its range on the examples, in a clone and with no key", async () => {
  const { code, report } = await reviewJson(["examples/site", "examples/sample.md"], { cwd: ROOT });
  const mended = report.files.flatMap(({ path, changelog }) =>
    changelog.map(({ triggered_by: [metric] }) => `${path} ${metric}`),
  );
  expect(code).toBe(0);
  expect(mended.sort()).toEqual([
    "examples/sample.md check:anchors",
    "examples/sample.md check:data",
    "examples/sample.md check:links",
    "examples/site/guide/installation.md check:anchors",
    "examples/site/guide/installation.md check:links",
    "examples/site/guide/plugins.md check:code",
    "examples/site/index.md check:links",
    "examples/site/reference/settings.md check:data",
  ]);
});
