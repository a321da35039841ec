import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { CATALOGUE } from "../../../src/config/catalogue.js";
import { ROOT } from "../../support/bundle.js";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { commitAll, PAGE, PORT_PAGE, portScript, read, reviewJson, startModel, utf16 } from "./setup.js";

const CONFIG = ".github/docmend.yml";

it("prints the JSON report of version 1", async () => {
  const { model, env } = await startModel();
  const { report } = await reviewJson([], { cwd: folder({ "a.md": PAGE }), env });
  const saved = JSON.parse(readFileSync(new URL("fixtures/report-v1.json", import.meta.url), "utf8"));
  const shapeOf = (value) =>
    value && typeof value === "object"
      ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, shapeOf(inner)]))
      : typeof value;
  expect(shapeOf(report)).toMatchObject(shapeOf(saved));

  const [file] = report.files;
  expect(file).toMatchObject({
    path: "a.md",
    status: "reviewed",
    scores: { weryfikacja_techniczna: 72, aktualnosc: 72 },
    average_score: 72,
    label: "Good quality",
    missing_metrics: [],
    patches: { B002: "See [usage](#usage).", B005: "Listen on port 8080." },
    stats: { total_blocks: 5, changed_blocks: 3, unchanged_blocks: 2 },
  });
  expect(file.issues.map(({ metric, block_id, line }) => `${metric} ${block_id} ${line}`)).toEqual([
    "check:anchors B002 3",
    "check:anchors B004 7",
    "weryfikacja_techniczna B005 9",
    "aktualnosc B005 9",
  ]);
  expect(file.diff[4]).toMatchObject({
    status: "changed",
    original: "Listen on port 80.",
    revised: "Listen on port 8080.",
  });
  const { calls, inputTokens, outputTokens, cost } = model.usage;
  expect(report.usage).toMatchObject({
    calls,
    input_tokens: inputTokens,
    output_tokens: outputTokens,
    cost: expect.closeTo(cost, 9),
  });
});

it("runs all eight metrics on their own prompts, and scores none that has nothing to judge", async () => {
  const { model, env } = await startModel();
  const config = JSON.stringify({ metrics: CATALOGUE.map(({ alias }) => ({ id: alias })) });
  const cwd = folder({ "old.md": "# Old\n", ".github/docmend.json": config });
  const { stdout } = await runCli(["review"], { cwd, env });
  expect(stdout).toContain(
    "Formatting 96, Community feedback not applicable, Update frequency not applicable)",
  );

  commitAll(cwd);
  model.requests.length = 0;
  const { files } = await reviewJson([], { cwd, env });
  expect(files["old.md"].not_applicable).toEqual(["feedback"]);
  expect(model.requests).toHaveLength(7);
  for (const { id, alias, description, model: asked } of CATALOGUE.filter(({ id }) => id !== "feedback")) {
    const request = model.requests.find(({ system }) =>
      system.includes(read(ROOT, `prompts/${alias}.md`).trim()),
    );
    expect(request).toMatchObject({ model: asked, system: expect.stringContaining(description) });
    expect(files["old.md"].scores[id]).toBe(96);
  }
});

it("takes a new metric, a description, prompts and a style guide from files in any accepted encoding", async () => {
  const { model, env } = await startModel();
  const config = `metrics:
  - { id: safety, name: Sûreté, description: Are the defaults safe? }
  - { id: technical_correctness, prompt_template: ./.github/facts.txt }
  - { id: currency, description: Does it match release 4? }
resolver: { prompt_template: resolver.md }
style_guide: /.github/style.txt
audience: New operators.
exclude: [prompts]
`;
  const cwd = folder({
    "a.md": PORT_PAGE,
    [CONFIG]: utf16(config.replaceAll("\n", "\r\n")),
    ".github/facts.txt": "\uFEFFCheck facts.\r\nAnd ports.\r\n",
    ".github/style.txt": utf16("Write plainly."),
    "prompts/resolver.md": "Resolve our way.",
  });
  const { stdout } = await runCli(["review"], { cwd, env });
  expect(stdout).toContain("(Technical correctness 72, Currency 72, Sûreté 72)");
  const promptWith = (text: string) => model.requests.find(({ system }) => system.includes(text))?.system;
  expect(promptWith("Your metric: Sûreté.")).toContain("Are the defaults safe?");
  expect(promptWith("Does it match release 4?")).toContain(read(ROOT, "prompts/currency.md").trim());
  expect(promptWith("\n\nCheck facts.\nAnd ports.")).not.toContain(
    read(ROOT, "prompts/technical_correctness.md").trim(),
  );
  expect(model.requests.at(-1)).toMatchObject({ name: "resolution", system: "Resolve our way." });
  for (const text of ["Write plainly.", "New operators."]) expect(model.requests[0].user).toContain(text);
});

it("uses a compatible server with no key, estimates its cost, and shows the resolver's remark", async () => {
  const remark = {
    block_id: null,
    what: "Split the page.",
    why: "It has two topics.",
    triggered_by: [],
    severity: "info",
  };
  const { model, env } = await startModel({
    compatible: true,
    key: "",
    models: ["mine"],
    script: (request) => ({
      ...(portScript(request) as object),
      ...(request.name === "resolution" && { changelog: [remark] }),
    }),
  });
  const config = `\uFEFF{
    "provider": "openai-compatible", // no cost is reported
    "metrics": [{ "id": "technical_correctness", "model": "mine" }, { "id": "currency", "model": "mine" }],
    "resolver": { "model": "mine" },
  }`;
  const cwd = folder({ "a.md": PORT_PAGE, "local.json": config });
  const { code, stdout } = await runCli(["--config", "local.json", "review"], { cwd, env });
  expect(stdout).toMatch(/Cost: \$0\.\d+ \(estimated from tokens\) · 3 model calls .* mine\n/);
  expect(stdout).toContain("a.md: Split the page. It has two topics.");
  expect(code).toBe(0);
  expect(model.requests[0].headers.authorization).toBeUndefined();
});

it("keeps the calls of all pages under one limit, and fills it", async () => {
  let release;
  const full = new Promise((resolve) => (release = resolve));
  const { model, env } = await startModel({
    delayMs: 30,
    async script(request) {
      if (model.requests.length === 5) release();
      await full;
      return portScript(request);
    },
  });
  const pages = Object.fromEntries(
    [..."abcdefgh"].map((name) => [`${name}.md`, `# ${name}\n\nListen on port 80.\n`]),
  );
  const { stderr } = await runCli(["review"], { cwd: folder({ ...pages, [CONFIG]: "concurrency: 5" }), env });
  expect(model.mostAtOnce).toBe(5);
  expect(model.requests).toHaveLength(24);
  expect(stderr).toContain("[8/8] ");
});
