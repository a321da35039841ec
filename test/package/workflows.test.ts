import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NoOperationTraceWriter } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { indexPage } from "../../src/document/index-page.js";
import { page, scene } from "../flows/scene.js";
import { ROOT } from "../support/bundle.js";
import { faultsOf } from "./workflow-faults.js";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const inFolder = (folder: string, suffix: string) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(suffix))
    .map((name) => `${folder}/${name}`);

const shipped = [".github/workflows", "examples/workflows"]
  .flatMap((folder) => inFolder(folder, ".yml"))
  .map((path) => [path, read(path)]);
const shown = ["README.md", ...inFolder("docs", ".md")].flatMap((path) =>
  indexPage(path, read(path))
    .blocks.flatMap(({ leaves }) => leaves)
    .filter(({ info, content }) => info === "yaml" && /^jobs:/m.test(content))
    .map(({ line, content }) => [
      `${path}:${line}`,
      /^on:/m.test(content) ? content : `on: workflow_dispatch\n${content}`,
    ]),
);

it.each([...shipped, ...shown])(
  "%s is a valid workflow that gives docmend only inputs that it has",
  async (_, content) => {
    expect(await faultsOf(content!)).toEqual([]);
    const steps = Object.values<{ steps }>(parse(content!).jobs).flatMap((job) => job.steps);
    const given = steps
      .filter(({ uses = "" }) => /docmend@|^\.\/$/.test(uses))
      .flatMap((step) => Object.keys(step.with ?? {}));
    expect(Object.keys(parse(read("action.yml")).inputs)).toEqual(expect.arrayContaining(given));
  },
);

it("has a valid action.yml, and validators that do find faults", async () => {
  const faults = (content: string) =>
    parseAction({ name: "action.yml", content }, new NoOperationTraceWriter()).context.errors.getErrors();
  expect(faults(read("action.yml"))).toEqual([]);
  expect(faults(read("action.yml").replace("main:", "mian:"))).not.toEqual([]);
  expect(
    await faultsOf(read("examples/workflows/docmend.yml").replace("queue: max", "queue: most")),
  ).not.toEqual([]);
});

it("shows in the README no workflow but one that it ships", () => {
  const inReadme = shown.filter(([place]) => place!.startsWith("README.md")).map(([, text]) => text!.trim());
  const examples = inFolder("examples/workflows", ".yml").map((path) => read(path).trim());
  expect(examples).toEqual(expect.arrayContaining(inReadme));
  if (inReadme.length === 0) expect(read("README.md")).toContain("(examples/workflows");
});

it.each(["docmend.yml", "docmend-forks.yml"])("runs %s on itself as shipped, but for the steps", (name) => {
  const untilSteps = (folder: string) => read(`${folder}/${name}`).split("steps:")[0];
  expect(untilSteps(".github/workflows")).toBe(untilSteps("examples/workflows"));
});

it.each(inFolder("examples/workflows", ".yml"))("%s names no job as the status is named", (path) => {
  const jobs = Object.entries<{ name?: string }>(parse(read(path)).jobs);
  expect(jobs.map(([id, { name }]) => name ?? id)).not.toContain("docmend");
});

it("marks the one line that Enterprise Server refuses, and is valid without it", async () => {
  const content = read("examples/workflows/docmend.yml").replace(/^.*on Enterprise Server, delete.*\n/m, "");
  expect(await faultsOf(content)).toEqual([]);
  expect(content).not.toContain("queue");
});

it("needs no more than the shipped workflow's permissions", async () => {
  const { permissions } = parse(read("examples/workflows/docmend.yml")).jobs.review;
  const { github, review, command } = await scene({ permissions });
  const pull = github.openPull({ files: { "a.md": page("It is WRONG.") } });
  await review(pull);
  await command(pull, "/docmend apply all");
  expect(github.read("a.md", pull)).toBe(page("It is right."));
  expect(
    github.requests.filter(
      ({ status, response }) => status === 403 || JSON.stringify(response)?.includes("FORBIDDEN"),
    ),
  ).toEqual([]);
});
