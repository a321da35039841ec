import { setTimeout } from "node:timers/promises";
import { describe, expect, it, vi } from "vitest";
import { Traffic } from "../../../src/adapters/model/client.js";
import { fault, inTurn } from "../../servers/openrouter.js";
import { connect } from "./setup.js";

/** Holds each request until the test answers it. */
function manual() {
  const held = [];
  const arrived = (count) =>
    vi.waitFor(() => expect(held).toHaveLength(count), { timeout: 30_000, interval: 5 });
  return { held, arrived, script: () => new Promise((resolve) => held.push(resolve)) };
}

describe.concurrent("calls together", () => {
  it("share one limit", async (test) => {
    const { held, arrived, script } = manual();
    const { server, askMany } = await connect(test, { script, delayMs: 20 });
    const answers = askMany(12);
    await arrived(4);
    server.script = inTurn();
    held.forEach((answer) => answer());
    expect((await answers).filter(({ ok }) => ok)).toHaveLength(12);
    expect(server.mostAtOnce).toBe(4);
  });

  it.for(["rate-limit", "in-flight"])("all wait out the Retry-After of %s", async (name, test) => {
    const times = [];
    const script = () => (times.push(performance.now()) === 1 ? fault(name, { retryAfter: 1 }) : undefined);
    const { askMany } = await connect(test, { script }, { concurrency: 1 });
    expect((await askMany(3)).every(({ ok }) => ok)).toBe(true);
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(1000);
  });

  it("are halved, once, when a burst is throttled", async (test) => {
    const { held, arrived, script } = manual();
    const { server, askMany } = await connect(test, { script }, { concurrency: 8 });
    const answers = askMany(8);
    await arrived(8);
    held.splice(0).forEach((answer) => answer(fault("rate-limit", { retryAfter: 0 })));
    await arrived(4);
    await setTimeout(100);
    expect(held).toHaveLength(4);
    server.script = inTurn();
    held.forEach((answer) => answer());
    expect((await answers).every(({ ok }) => ok)).toBe(true);
  });

  it.for(["bad-key", "no-credit", "key-limit", "no-quota", "budget-exceeded"])(
    "stop after %s",
    async (name, test) => {
      const { server, ask, askMany } = await connect(
        test,
        { script: inTurn(fault(name)) },
        { concurrency: 1 },
      );
      const answers = [...(await askMany(5)), await ask()];
      for (const answer of answers) expect(answer).toMatchObject({ fatal: true, usage: { calls: 0 } });
      expect(server.requests).toHaveLength(1);
    },
  );

  it.for([false, true])("stop on a wrong key (compatible: %s)", async (compatible, test) => {
    const { ask } = await connect(test, { compatible }, { apiKey: "wrong" });
    expect(await ask()).toMatchObject({ fatal: true, error: expect.stringMatching(/OPENROUTER_API_KEY/) });
  });

  it("stop waiting out a pause when the credit is spent", async (test) => {
    const { held, arrived, script } = manual();
    const { server, askMany } = await connect(test, { script }, { concurrency: 2 });
    const answers = askMany(20);
    await arrived(2);
    held[0](fault("in-flight", { retryAfter: 280 }));
    await setTimeout(50);
    held[1](fault("no-credit"));
    expect((await answers).every(({ fatal }) => fatal)).toBe(true);
    expect(server.requests).toHaveLength(2);
  });
});

it("wins places back after a slowdown, up to the configured limit", async () => {
  const traffic = new Traffic(3);
  async function width() {
    let [open, most] = [0, 0];
    const task = async () => {
      most = Math.max(most, ++open);
      await setTimeout(0);
      open--;
    };
    await Promise.all(Array.from({ length: 6 }, () => traffic.run(task)));
    return most;
  }
  await traffic.run(async (slowDown) => slowDown(0));
  expect(await width()).toBe(1);
  for (let i = 0; i < 50; i++) traffic.succeeded();
  expect(await width()).toBe(3);
});
