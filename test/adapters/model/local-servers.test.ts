import { setTimeout } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { fault } from "../../servers/openrouter.js";
import { countTokens } from "../../servers/openrouter/replies.js";
import { connect } from "./setup.js";

const DEFAULT_PROVIDER = { provider: "openrouter" };
const words = (tokens: number) => "".padEnd(4 * tokens, "Temperature settles gradually. ");

describe.concurrent("Ollama", () => {
  it.for(["~anthropic/claude-opus-latest", "mine"])(
    "with provider at its default and the model %s, is answered with advice to set provider",
    async (model, test) => {
      const server = { compatible: true, ollama: "plain", models: ["mine"] };
      const { ask } = await connect(test, server, DEFAULT_PROVIDER);
      const { error } = await ask({ model });
      expect(error).toMatch(/set provider to openai-compatible/i);
      expect(error).not.toContain("sonnet");
    },
  );

  it.for([{}, DEFAULT_PROVIDER])(
    "is caught cutting a prompt to its context, with %j",
    async (options, test) => {
      const server = { compatible: true, ollama: "thinking", contextTokens: 4096 };
      const { ask } = await connect(test, server, options);
      expect((await ask({ user: words(4844) })).error).toContain("read only 4096 tokens");
    },
  );

  it("is believed when a whole prompt has a round count by chance", async (test) => {
    const { server, ask } = await connect(test, { compatible: true, ollama: "plain", contextTokens: 8192 });
    await ask({ user: words(1) });
    const [{ system, user }] = server.requests;
    const answer = await ask({ user: words(4096 - countTokens(system + user) + 1) });
    expect(answer).toMatchObject({ ok: true, usage: { calls: 2 } });
  });
});

describe.concurrent("llama.cpp", () => {
  it("gets one call at a time when two don't fit into its context together", async (test) => {
    let [open, refused] = [0, 0];
    const script = async () => {
      const crowded = ++open > 1;
      await setTimeout(20);
      open--;
      return crowded ? (refused++, fault("context-shared")) : undefined;
    };
    const { askMany } = await connect(test, { compatible: true, script }, { concurrency: 2 });
    expect((await askMany(12)).filter(({ ok }) => !ok)).toEqual([]);
    // A third call may start before the second is refused.
    expect(refused).toBeLessThanOrEqual(2);
  });

  it("names the way out when that doesn't help", async (test) => {
    const { ask } = await connect(test, { compatible: true, script: () => fault("context-shared") });
    expect((await ask()).error).toContain("Lower concurrency, or raise its context size");
  });
});

it("asks for no reasoning when max_output_tokens is below the least budget for thinking", async (test) => {
  const { server, ask } = await connect(test, {}, { max_output_tokens: 1000 });
  expect(await ask({ model: "anthropic/claude-haiku-4.5" })).toMatchObject({ ok: true });
  expect(server.requests.map(({ body }) => "reasoning" in body)).toEqual([true, false]);
});
