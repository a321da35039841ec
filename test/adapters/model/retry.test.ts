import { expect, it } from "vitest";
import { retryDelay } from "../../../src/adapters/model/client.js";

const delays = (failure, jitter = 0) =>
  Array.from({ length: 7 }, (_, repeats) => retryDelay(failure, Array(repeats).fill(failure.kind), jitter));

it("backs off, to a ceiling, a bounded number of times", () => {
  expect(delays({ kind: "throttled" })).toEqual([500, 1500, 4500, 13_500, 30_000, 30_000, null]);
  expect(delays({ kind: "transient" }, 1).slice(0, 4)).toEqual([250, 750, 2250, null]);
  expect(delays({ kind: "timeout" }).slice(0, 2)).toEqual([0, null]);
});

it("waits as long as it is told, unless that is hours", () => {
  expect(retryDelay({ kind: "throttled", retryAfterMs: 120_000 }, [], 1)).toBe(120_000);
  expect(retryDelay({ kind: "throttled", retryAfterMs: 7_200_000 }, [], 1)).toBeNull();
});
