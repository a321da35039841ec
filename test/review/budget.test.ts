import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { Budget } from "../../src/review/budget.js";

/** A budget of one dollar. Each piece of work waits until `finish` says what it cost. */
function ledger() {
  const calls = new Map();
  const model = { ask: ({ user }) => new Promise((answer) => calls.set(user, answer)) };
  const budget = new Budget(model, 1, "max_cost");
  return {
    budget,
    start: (name, estimate) =>
      budget.spend(estimate, (metered) => metered.ask({ model: "any", system: "", user: name })),
    async started() {
      await setImmediate();
      return [...calls.keys()];
    },
    async finish(name, cost) {
      await setImmediate();
      calls.get(name)({ ok: true, model: "any", usage: { calls: 1, inputTokens: 0, outputTokens: 0, cost } });
    },
  };
}

test("work waits until it fits beside what is under way, and nothing overtakes it", async () => {
  const { start, started, finish } = ledger();
  for (const [name, estimate] of Object.entries({ a: 0.4, b: 0.4, c: 0.4, d: 0.01 })) start(name, estimate);
  expect(await started()).toEqual(["a", "b"]);
  await finish("a", 0.1);
  expect(await started()).toEqual(["a", "b", "c", "d"]);
});

test("work that doesn't fit beside what is spent is declined, and smaller work goes on", async () => {
  const { start, started, finish } = ledger();
  const [, declined] = [start("a", 0.6), start("b", 0.6), start("c", 0.3)];
  await finish("a", 0.6);
  expect(await declined).toBeNull();
  expect(await started()).toEqual(["a", "c"]);
});

test("once work has cost more than its estimate, so is the rest expected to", async () => {
  const { start, started, finish } = ledger();
  start("a", 0.1);
  await finish("a", 0.4);
  await started();
  expect(await start("b", 0.2)).toBeNull();
});

test("a call with neither cost nor tokens still counts", async () => {
  const { budget, start, finish } = ledger();
  await Promise.all([start("a", 0.1), finish("a", null)]);
  expect(budget.usage.cost).toBeNull();
  expect(budget.usage.spent).toBeCloseTo(0.015);
});

test("work that throws gives its room back", async () => {
  const { budget } = ledger();
  await expect(budget.spend(0.9, () => Promise.reject(new Error("Broken")))).rejects.toThrow("Broken");
  expect(await budget.spend(0.9, async () => "done")).toBe("done");
});
