import { expect, it } from "vitest";
import { runCli, type CliOptions } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { startModel } from "./setup.js";

const SITE = {
  "mkdocs.yml": "site_name: A\n",
  "docs/a.md": "# Private words\n\n[B](b.md) and [gone](gone.md)\n",
  "docs/b.md": "# B\n\n[A](a.md)\n",
};

async function doctor(config: string, options: CliOptions = {}, files = {}) {
  const cwd = folder({ ...SITE, ".github/docmend.yml": config, ...files });
  const run = await runCli(["doctor"], { cwd, ...options });
  const states = run.stdout
    .trimEnd()
    .split("\n")
    .map((line) => line.split(/ +/, 2).join(" "));
  return { ...run, states };
}

it("says without a key what will run, how many links resolve and which pages a review would skip", async () => {
  const latin = { "latin.md": Buffer.from("Caf\xe9\n", "latin1") };
  const { code, stdout, states } = await doctor("checks: { code: false }\n", {}, latin);
  expect({ code, states }).toEqual({
    code: 0,
    states: ["ok Configuration", "ok Prompts", "warn Site", "ok Pages", "warn Pages", "off Key"],
  });
  expect(stdout).toMatch(/mkdocs in docs.*2 of 3 links resolve.*`sites`/);
  expect(stdout).toMatch(/2 pages in scope[^]*latin\.md.*UTF-8[^]*anchors, links, fences, data\. Set/);
});

it("asks every configured model once, tells it nothing of the repository, and names the setting of one that fails", async () => {
  const { model, env } = await startModel();
  const config = `
resolver: { model: anthropic/claude-opus-5 }
gate: { model: anthropic/claude-haiku-4.5 }
drift: { model: acme/retired }
metrics: [{ id: practicality }]`;
  const { code, stdout, stderr } = await doctor(config, { env });

  expect(model.requests.map((request) => request.model).sort()).toEqual([
    "acme/retired",
    "anthropic/claude-haiku-4.5",
    "anthropic/claude-opus-5",
    "~anthropic/claude-opus-latest",
    "~anthropic/claude-sonnet-latest",
  ]);
  expect(model.usage.calls).toBe(4);
  expect(
    model.requests.filter(({ system, user }) => /Private/.test(system + user) || user.length > 2000),
  ).toEqual([]);
  expect(code).toBe(2);
  expect(stdout.match(/^FAIL.*/gm)).toEqual([expect.stringMatching(/acme\/retired.*Set drift\.model/)]);
  expect(stdout).toMatch(
    /^ok +Key.*\n.*\nok .*sonnet-latest \(Currency, Practicality\) answered as anthropic\//m,
  );
  expect(stdout + stderr).not.toContain(model.key);
});

it("blames a refused key once, and never prints it", async () => {
  const { env } = await startModel();
  const key = "sk-or-v1-wrong-0123456789";
  const { code, states, stdout, stderr } = await doctor("gate: { enabled: false }", {
    env: { ...env, OPENROUTER_API_KEY: key },
  });
  expect(code).toBe(2);
  expect(states.slice(-3)).toEqual(["FAIL Key", "off Model", "off Model"]);
  expect(stdout).toContain("OPENROUTER_API_KEY");
  expect(stdout + stderr).not.toContain(key);
});

it("goes on after a failure, as far as it can", async () => {
  const { model, env } = await startModel();
  const broken = await doctor("max_cots: 1\n", { env });
  expect(broken.code).toBe(2);
  expect(broken.states).toEqual(["FAIL Configuration", "off Prompts", "off Sites", "off Pages", "off Key"]);
  expect(model.requests).toEqual([]);
  expect(broken.stdout).toContain('did you mean "max_cost"');

  const { code, states, stdout } = await doctor("style_guide: STYLE.md\ninclude: [doc]\n", { env });
  expect(code).toBe(2);
  expect(states.filter((state) => state.startsWith("FAIL"))).toEqual(["FAIL Prompts", "FAIL Pages"]);
  expect(model.usage.calls).toBe(3);
  expect(stdout).toMatch(/STYLE\.md[^]*Widen `include`.*docs\/a\.md/);
});
