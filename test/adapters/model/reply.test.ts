import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { promptWasCut } from "../../../src/adapters/model/reply.js";
import { describeFailure } from "../../../src/adapters/model/client.js";
import { readReply } from "../../../src/adapters/model/reply.js";
import { call, question } from "./setup.js";

const read = (status, body, retryAfter = null) =>
  readReply(
    { status, body: typeof body === "string" ? body : JSON.stringify(body), retryAfter, receivedAt: 0 },
    { ...call, provider: "openai-compatible" },
  );
const saying = (content) => ({ choices: [{ finish_reason: "stop", message: { content } }] });

it("reads an error that has a status but no code", () => {
  const error = { message: "Busy", http_status: 429, availability: { retry_after: 7 } };
  expect(read(200, { error }).failure).toMatchObject({ kind: "throttled", retryAfterMs: 7000 });
});

it("reads a Retry-After that is a date, and ignores nonsense", () => {
  expect(read(429, "", "Thu, 01 Jan 1970 00:00:09 GMT").failure.retryAfterMs).toBe(9000);
  expect(read(429, "", "-1").failure.retryAfterMs).toBeUndefined();
});

it("adds the provider's bill only when the account brings its own key", () => {
  const cost = (is_byok) =>
    read(200, { usage: { cost: 1, is_byok, cost_details: { upstream_inference_cost: 20 } } }).usage.cost;
  expect(cost(true)).toBe(21);
  expect(cost(false)).toBe(1);
});

describe("fuzzed", () => {
  const KEY = 'sk-"secret/0123';
  const review = fc.record({
    score: fc.integer(),
    summary: fc.oneof(fc.string(), fc.constant("```\n</think>")),
  });
  const prose = fc
    .array(fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom(KEY, "\n", "```")))
    .map((parts) => parts.join(""));
  const loose = (fields) =>
    fc.record(
      Object.fromEntries(
        Object.entries(fields).map(([name, arbitrary]) => [
          name,
          fc.oneof({ arbitrary, weight: 5 }, fc.jsonValue({ maxDepth: 1 })),
        ]),
      ),
      { requiredKeys: [] },
    );
  const error = loose({
    code: fc.integer({ min: 0, max: 700 }),
    message: prose,
    metadata: loose({ raw: prose }),
  });
  const message = loose({ content: fc.oneof(prose, fc.json(), review.map(JSON.stringify)), refusal: prose });
  const choice = loose({ error, message, finish_reason: fc.constantFrom("stop", "length", "error") });
  const usage = loose({ prompt_tokens: fc.integer(), completion_tokens: fc.double(), cost: fc.double() });
  const body = fc.oneof(
    prose,
    loose({ error, usage, choices: fc.array(choice, { maxLength: 2 }) }),
    fc.record({ usage, choices: fc.tuple(fc.record({ message })) }),
  );

  it("any reply gives a valid value or one short line without the key, and sane usage", () => {
    const status = fc.oneof(fc.constant(200), fc.integer({ min: 201, max: 599 }));
    const property = fc.property(status, body, (code, sent) => {
      const outcome = read(code, sent);
      for (const amount of Object.values(outcome.usage)) {
        expect(amount).toSatisfy((n) => n >= 0 && n < Infinity);
      }
      if (outcome.ok) {
        expect(code).toBe(200);
        expect(question.schema.safeParse(outcome.value).success).toBe(true);
      } else expect(describeFailure(outcome.failure, KEY)).toMatch(/^(?!.*secret).{1,320}$/);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it("a valid answer survives a fence, and no shortened one is accepted", () => {
    const property = fc.property(review, fc.nat(), (value, cut) => {
      const json = JSON.stringify(value);
      expect(read(200, saying(json)).value).toEqual(value);
      expect(read(200, saying(`\n\`\`\`json\r\n${json}\n\`\`\`\n`)).value).toEqual(value);
      expect(read(200, saying(json.slice(0, cut % json.length))).ok).toBe(false);
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});

it.each([
  [2050, "Boil the water first. ", 14_000, true],
  [32_002, "Boil the water first. ", 280_000, true],
  [4096, "Boil the water first. ", 60_000, true],
  [2050, "先把水烧开，再放入茶叶。", 6000, true],
  [2050, "Boil the water first. ", 9000, false],
  [2050, `| tea${" ".repeat(40)}`, 30_000, false],
  [3100, "Boil the water first. ", 60_000, false],
  [0, "Boil the water first. ", 60_000, false],
])("%i tokens for %j over %i characters is a cut prompt: %s", (tokens, text, size, cut) => {
  const user = "".padEnd(size, text);
  expect(promptWasCut({ ...call, provider: "openai-compatible", user }, tokens)).toBe(cut);
});
