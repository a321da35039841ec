import { readFileSync } from "node:fs";
import { onTestFinished } from "vitest";
import { openPage } from "../../src/document/index-page.js";
import { createFetch } from "../../src/adapters/http/fetch.js";
import { createModel } from "../../src/adapters/model/client.js";
import { Pipeline } from "../../src/review/pipeline.js";
import { loadSetup } from "../../src/review/setup.js";
import { withPatch } from "../fixes/fixes.js";
import { filesOf, repositoryOf } from "../repository/in-memory.js";
import { startOpenRouter } from "../servers/openrouter.js";

export const TECHNICAL = "weryfikacja_techniczna";
export const CURRENCY = "aktualnosc";

const prompts = { read: async (name) => readFileSync(new URL(`../../prompts/${name}`, import.meta.url)) };

export const pageOf = (...blocks) => openPage("page.md", Buffer.from(`${blocks.join("\n\n")}\n`));

export const noting = (...ids) => ({
  score: 70,
  summary: "Has faults.",
  issues: ids.map((id) => ({
    block_id: id,
    severity: "warning",
    description: `${id} is wrong.`,
    suggestion: "Correct it.",
  })),
});

/** A resolver's answer. Each patch is `[id, text]`. */
export const patching = (patches, dismissed = []) => ({
  patches: patches.map(([id, content]) => ({ block_id: id, content })),
  changelog: patches.map(([id]) => ({
    block_id: id,
    what: "Corrected it.",
    why: "It misleads.",
    triggered_by: [TECHNICAL],
    severity: "warning",
  })),
  dismissed: dismissed.map((id) => ({ block_id: id, why: "The page is right." })),
});

/**
 * A pipeline with the real client on a loopback server. `technical` and `currency` answer for the two default
 * reviewers, and may be functions of the request. `resolutions` are given in turn.
 */
export async function bench({ technical, currency, resolutions = [], config = {}, ...options } = {}) {
  const { files = {}, server: serverOptions, ...pipelineOptions } = options;
  const script = (request) => {
    const review = request.system.includes("Your metric: Technical") ? technical : currency;
    const answer = request.name === "resolution" ? resolutions.shift() : review;
    return typeof answer === "function" ? answer(request) : answer;
  };
  const server = await startOpenRouter({ script, ...serverOptions });
  onTestFinished(server.close);
  const setup = await loadSetup(filesOf({ ".github/docmend.json": JSON.stringify(config) }), prompts);
  const { provider, concurrency } = setup.config;
  const pipeline = new Pipeline({
    setup,
    repository: repositoryOf(files),
    model: createModel({
      apiKey: server.key,
      baseUrl: server.url,
      provider,
      concurrency,
      fetch: createFetch({}),
    }),
    versions: null,
    today: new Date("2026-03-04"),
    commitDates: async () => [],
    ...pipelineOptions,
  });
  return { pipeline, server, asked: (name) => server.requests.filter((request) => request.name === name) };
}

/** Reviews one page on a bench of its own. */
export async function reviewed(page, options, task) {
  const made = await bench(options);
  const found = await made.pipeline.review(page, task);
  const result = { ...found, findings: found.findings.map(withPatch) };
  const patches = Object.fromEntries(result.findings.map(({ blockId, patch }) => [blockId, patch]));
  return { ...made, result, patches };
}
