import { describe, expect, it } from "vitest";
import * as z from "zod";
import { createModel } from "../../../src/adapters/model/client.js";
import { resolveEndpoint } from "../../../src/adapters/model/request.js";
import { fault, inTurn } from "../../servers/openrouter.js";
import { withoutWaiting } from "../../support/in-process.js";
import { connect as connectSlowly, question } from "./setup.js";

/** Back-off passes at once here. retry.test.ts checks its length, and traffic.test.ts that it is kept. */
async function connect(...args: Parameters<typeof connectSlowly>) {
  const { server, ask, askMany } = await connectSlowly(...args);
  return {
    server,
    ask: (changes?: object) => withoutWaiting(() => ask(changes)),
    askMany: (length: number) => withoutWaiting(() => askMany(length)),
  };
}

describe("settings", () => {
  const create = (apiKey, baseUrl) =>
    createModel({ apiKey, baseUrl, provider: "openrouter", concurrency: 1, fetch });

  it("gives no model without a key or an address", () => {
    expect(create(undefined, undefined)).toBeNull();
    expect(create("", " ")).toBeNull();
  });

  it.each([
    [undefined, "https://openrouter.ai/api/v1/chat/completions"],
    ["http://localhost:8000", "http://localhost:8000/chat/completions"],
    ["http://localhost/v1/", "http://localhost/v1/chat/completions"],
    [
      "http://localhost/v1/chat/completions?api-version=1",
      "http://localhost/v1/chat/completions?api-version=1",
    ],
  ])("resolves the base URL %s", (base, url) => {
    expect(resolveEndpoint("key\n", base)).toEqual({ key: "key", url });
  });

  it.each([
    ["hunter2\nx", undefined, /api-key/],
    ["hunter2…", undefined, /api-key/],
    ["key", "hunter2", /base-url/],
    ["key", "localhost:11434/v1", /base-url/],
    ["key", "https://me:hunter2@localhost", /password/],
  ])("refuses %j with %j and prints neither", (key, url, advice) => {
    expect(() => create(key, url)).toThrow(advice);
    expect(() => create(key, url)).not.toThrow(/hunter2/);
  });
});

describe.concurrent("a call", () => {
  it("reports the value, the model that answered, tokens and dollars", async (test) => {
    const { server, ask } = await connect(test);
    expect(await ask()).toEqual({
      ok: true,
      value: { score: 95, summary: "Nothing to fix." },
      model: "anthropic/claude-sonnet-5.5",
      usage: { calls: 1, inputTokens: 36, outputTokens: 13, cost: (36 * 2 + 13 * 10) / 1e6 },
    });
    expect(server.requests[0].body).toMatchObject({
      messages: [
        { role: "system", content: question.system },
        {
          role: "user",
          content: `${question.user}\n\nReply with one JSON object and nothing else, in this shape: {"score": number, "summary": string}`,
        },
      ],
      response_format: { json_schema: { name: "review", strict: true } },
      reasoning: { effort: "medium" },
      provider: { require_parameters: true },
      plugins: [{ id: "context-compression", enabled: false }],
    });
  });

  it("asks for the strict form of a lenient schema, and accepts the lenient one", async (test) => {
    const level = z.enum(["high", "low"]);
    const schema = z.object({
      score: z.int().min(0).max(100).overwrite(Math.round),
      before: z.preprocess((value) => String(value).toLowerCase(), level),
      after: z
        .string()
        .transform((value) => value.toLowerCase())
        .pipe(level),
      notes: z
        .array(z.object({ id: z.string().min(1).nullable().optional() }))
        .max(9)
        .default([]),
    });
    const { server, ask } = await connect(test, {
      script: () => ({ score: 5, before: "HIGH", after: "Low" }),
    });
    expect((await ask({ schema })).value).toEqual({ score: 5, before: "high", after: "low", notes: [] });
    expect(server.requests[0].body.response_format.json_schema.schema.properties).toMatchObject({
      score: { type: "integer" },
      before: { enum: ["high", "low"] },
      after: { enum: ["high", "low"] },
      notes: { items: { required: ["id"] } },
    });
  });

  it("answers, rather than rejects, for a schema that can't be sent", async (test) => {
    const { server, ask } = await connect(test);
    const answer = await ask({ schema: z.object({ scores: z.record(z.string(), z.number()) }) });
    expect(answer.error).toMatch(/no form for a map/);
    expect(server.requests).toEqual([]);
  });
});

describe.concurrent("bad replies", () => {
  const RETRIED = [
    ["error-in-200", 4, 1, /HTTP 502: Provider returned error/],
    ["choice-error", 4, 1, /Provider disconnected/],
    ["html-in-200", 4, 1, /not a chat completion/],
    ["gateway-html", 4, 0, /HTTP 502: an HTML page/],
    ["drop", 4, 0, /connection failed.*other side closed/],
    ["overloaded", 4, 0, /overloaded/],
    ["rate-limit", 7, 0, /Lower concurrency/],
    ["in-flight", 7, 0, /calls under way/],
    ["cut-off", 2, 1, /cut off at 2000 tokens/],
    ["empty", 2, 1, /empty answer/],
    ["not-json", 2, 1, /not answer in JSON/],
    ["off-schema", 2, 1, /schema.*score: /],
  ];

  it.for(RETRIED)("recovers from %s", async ([name, , counted], test) => {
    const { server, ask } = await connect(test, { script: inTurn(fault(name)) });
    expect(await ask()).toMatchObject({ ok: true, usage: { ...server.usage, calls: 1 + counted } });
    expect(server.requests).toHaveLength(2);
  });

  it.for(RETRIED)("gives up on %s after %i attempts", async ([name, attempts, , error], test) => {
    const reply = fault(name, { retryAfter: 0 });
    const { server, ask } = await connect(test, { script: () => reply });
    expect(await ask()).toMatchObject({ ok: false, fatal: false, error: expect.stringMatching(error) });
    expect(server.requests).toHaveLength(attempts);
  });

  it.for([
    ["refusal", /refused to answer.*can't help/],
    ["moderation", /flagged/],
    ["model-denied", /key may not use.*resolver\.model/],
    ["tag-denied", /key may not use/],
    ["no-deployment", /unavailable.*resolver\.model/],
    ["window-exceeded", /too long/],
    ["no-schema", /drop_params/],
    ["bad-request", /Provider returned error: Invalid prompt/],
  ])("does not repeat %s, and goes on with other calls", async ([name, error], test) => {
    const { ask } = await connect(test, { script: inTurn(fault(name)) });
    expect(await ask()).toMatchObject({ ok: false, fatal: false, error: expect.stringMatching(error) });
    expect((await ask()).ok).toBe(true);
  });

  it("doubles the cap for an answer that did not fit", async (test) => {
    const { server, ask } = await connect(test);
    expect((await ask({ maxTokens: 10 })).ok).toBe(true);
    expect(server.requests.map(({ body }) => body.max_tokens)).toEqual([10, 20]);
  });

  it("strips only the outer fence", async (test) => {
    const value = { score: 1, summary: "```js\nrun()\n```" };
    const { ask } = await connect(test, { script: () => fault("fenced", { value }) });
    expect(await ask()).toMatchObject({ value, usage: { calls: 1 } });
  });

  it.for([
    ["a body that is padded for ever", () => fault("stall")],
    ["headers that never come", () => new Promise(() => {})],
  ])("ends %s at the deadline", async ([, script], test) => {
    const { ask } = await connect(test, { script }, { deadlineMs: 300 });
    expect((await ask()).error).toMatch(/did not finish within 0.3 s/);
  });

  it("keeps an echoed key out of an error, which is one short line", async (test) => {
    const { ask } = await connect(test, { script: () => fault("echo-key") });
    const { error } = await ask();
    expect(error).toMatch(/^.{0,100}Bearer \*\*\*.{0,150}$/);
    expect(error).not.toContain("sk-");
  });

  it.for([
    ["anthropic/claude-opus-4", "~anthropic/claude-opus-latest"],
    ["anthropic/claude-haiku-4", "~anthropic/claude-haiku-latest"],
    ["nobody/nothing", "~anthropic/claude-sonnet-latest"],
  ])("names the setting and a working replacement for %s", async ([model, replacement], test) => {
    const { ask } = await connect(test);
    expect((await ask({ model })).error).toContain(`Set resolver.model to "${replacement}"`);
    expect((await ask({ model: replacement })).ok).toBe(true);
  });

  it("says when a page exceeds the context", async (test) => {
    const { ask } = await connect(test, { contextTokens: 400 });
    expect((await ask()).error).toMatch(/too long.*resolver\.model/);
  });

  it("blames the base URL for a wrong path", async (test) => {
    const { ask } = await connect(test, {}, (server) => ({ baseUrl: `${server.url}/wrong` }));
    expect((await ask()).error).toMatch(/base-url/);
  });
});

describe.concurrent("a compatible server", () => {
  it("needs no key, gets none of OpenRouter's fields and reports no cost", async (test) => {
    const { server, ask } = await connect(test, { compatible: true, key: "" });
    expect(await ask({ model: "local" })).toMatchObject({ ok: true, model: "local", usage: { cost: null } });
    expect(server.requests[0].headers).not.toHaveProperty("authorization");
  });

  it("is suggested when OpenRouter's fields are refused", async (test) => {
    const { ask } = await connect(test, { compatible: true }, { provider: "openrouter" });
    expect((await ask()).error).toMatch(/Set provider to openai-compatible/);
  });

  it("names the setting for a model that it lacks", async (test) => {
    const { ask } = await connect(test, { compatible: true, models: ["local"] });
    expect((await ask()).error).toMatch(/Set resolver\.model to a model that the server lists/);
  });

  it("gets max_completion_tokens once it has asked for that", async (test) => {
    const { server, ask } = await connect(test, { compatible: true, needsMaxCompletionTokens: true });
    expect((await ask()).ok).toBe(true);
    expect((await ask()).ok).toBe(true);
    expect(server.requests.map(({ body }) => body.max_completion_tokens)).toEqual([undefined, 1000, 1000]);
  });

  it("fits a context that is stated without the prompt's size, even when the guess is wrong", async (test) => {
    const { server, ask } = await connect(test, {
      compatible: true,
      vllm: "lower-bound",
      contextTokens: 8000,
    });
    expect((await ask({ user: "word ".repeat(5800), maxTokens: 12_000 })).ok).toBe(true);
    expect(server.requests.map(({ body }) => body.max_tokens)).toEqual([12_000, 1000, 500]);
    expect((await ask({ user: "word ".repeat(6400) })).error).toMatch(/too long/);
  });

  it("is not paid twice for an answer that its cap cuts off", async (test) => {
    const { ask } = await connect(test, { compatible: true, maxOutputTokens: 10 });
    expect(await ask()).toMatchObject({
      error: expect.stringMatching(/at 10 tokens, all that its server/),
      usage: { calls: 1 },
    });
  });

  it.for(["<think>{hm}", "Try ```this```."])(
    "may put its thoughts before the answer: %s",
    async (thoughts, test) => {
      const script = () => `${thoughts}</think>\n{"score":7,"summary":""}`;
      const { ask } = await connect(test, { compatible: true, script });
      expect((await ask()).value.score).toBe(7);
    },
  );
});
