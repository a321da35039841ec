import { expect, it } from "vitest";
import { fault, type OpenRouterOptions } from "../../servers/openrouter.js";
import { folder } from "../../support/folder.js";
import { PORT_PAGE, reviewJson, startModel } from "./setup.js";

/** Reviews a page with one model for two reviewers and the resolver, one call at a time. */
async function review(server: OpenRouterOptions, { name = "mine", settings = {}, files = {} } = {}) {
  const { model, env } = await startModel(server);
  const config = {
    provider: server.compatible ? "openai-compatible" : "openrouter",
    concurrency: 1,
    metrics: ["technical_correctness", "currency"].map((id) => ({ id, model: name })),
    resolver: { model: name },
    ...settings,
  };
  const cwd = folder({ "a.md": PORT_PAGE, ".github/docmend.json": JSON.stringify(config), ...files });
  const run = await reviewJson([], { cwd, env });
  const refused = model.requests.filter(({ refused }) => refused).length;
  const patches = Object.values(run.files["a.md"].patches ?? {});
  return { ...run, requests: model.requests, refused, patches };
}

const compatible = true;

it.each([
  ["a model without reasoning", {}, "acme/plain", 1],
  ["a model with no schema and a low cap", {}, "acme/small", 3],
  ["a server with a low cap", { compatible, maxOutputTokens: 4096 }, "mine", 1],
  ["an 8k vLLM that states the total", { compatible, contextTokens: 8192, vllm: "total" }, "mine", 1],
  ["an 8k vLLM that states the input", { compatible, contextTokens: 8192, vllm: "input" }, "mine", 1],
  ["an 8k vLLM that states neither", { compatible, contextTokens: 8192, vllm: "lower-bound" }, "mine", 1],
  ["Azure's dated API", { compatible, azure: true }, "mine", 0],
] as const)("works with %s, and remembers what it refuses", async (_, server, name, refused) => {
  expect(await review(server, { name })).toMatchObject({
    code: 0,
    refused,
    patches: ["Listen on port 8080."],
  });
});

it("tells a server that ignores the schema the reply's shape, even under the user's own prompt", async () => {
  const settings = { resolver: { model: "mine", prompt_template: "ours.txt" } };
  const run = await review(
    { compatible, ignoresSchema: true },
    { settings, files: { "ours.txt": "Mend it." } },
  );
  expect(run.patches).toEqual(["Listen on port 8080."]);
  expect(run.requests).toHaveLength(3);
});

it("never asks for more than max_output_tokens, and names it when an answer doesn't fit", async () => {
  const run = await review({ compatible }, { settings: { max_output_tokens: 20 } });
  expect(run.code).toBe(2);
  expect(run.requests.map(({ body }) => body.max_tokens)).toEqual([20, 20]);
  expect(run.stdout).toContain("cut off at 20 tokens. Raise max_output_tokens.");
});

it("names the account's privacy settings, and doesn't call the model retired", async () => {
  const run = await review({ script: () => fault("data-policy") }, { name: "acme/plain" });
  expect(run.code).toBe(2);
  expect(run.stdout).toMatch(/privacy settings/);
  expect(run.stdout).not.toMatch(/retired/);
});

it("stops at once when a gateway's budget is spent, though it answers 429", async () => {
  const run = await review({ compatible, script: () => fault("provider-budget") });
  expect(run.code).toBe(2);
  expect(run.requests).toHaveLength(1);
  expect(run.stdout + run.stderr).toContain("The credit is spent");
});

it("fails a review whose prompt was only a little over Ollama's context", async () => {
  const steps = Array.from(
    { length: 280 },
    (_, n) => `Open valve ${n} and wait until the pressure settles down.`,
  );
  const files = { "a.md": `# Valves\n\n${steps.join("\n")}\n` };
  const run = await review({ compatible, contextTokens: 4096 }, { files });
  expect(run.requests[0].system.length + run.requests[0].user.length).toBeLessThan(20_000);
  expect(run.code).toBe(2);
  expect(run.files["a.md"].status).toBe("failed");
  expect(run.stdout).toContain("read only 2050 tokens");
});
