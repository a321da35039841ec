import { expect, test } from "vitest";
import { configSchema } from "../../src/config/schema.js";
import { averageOf, combineScores, labelOf, thresholdHit } from "../../src/review/scores.js";

test.each([
  ["Excellent", 90, 100],
  ["High quality", 80, 89.9],
  ["Good quality", 70, 79.9],
  ["Needs update", 0, 69.9],
])("%s runs from %d to %d", (label, from, to) => {
  expect(labelOf(from)).toEqual(label);
  expect(labelOf(to)).toEqual(label);
});

test("an average has one decimal, and no scores have none", () => {
  expect(averageOf({ a: 90, b: 90, c: 89 })).toBe(89.7);
  expect(averageOf({})).toBeNull();
});

test("parts count by their blocks, and only for the metrics that scored them", () => {
  const parts = [
    { scores: { a: 100, b: 50 }, blocks: 3 },
    { scores: { a: 60 }, blocks: 1 },
    { scores: { c: 10 }, blocks: 0 },
  ];
  expect(combineScores(parts)).toEqual({ a: 90, b: 50 });
});

test.each([
  [{}, ["critical"], null],
  [{ fail_on: "critical" }, ["warning"], null],
  [
    { fail_on: "warning" },
    ["critical", "warning", "info"],
    "fail_on is warning, and 2 open findings reach it",
  ],
  [{ min_score: 80 }, ["info"], null],
  [{ min_score: 81 }, ["info"], "min_score is 81, and a.md scores 80"],
  [{ min_score: 81 }, [], null],
])("%j with findings %j gives %j", (config, severities, expected) => {
  const page = { path: "a.md", scores: { a: 80 }, findings: severities.map((severity) => ({ severity })) };
  expect(thresholdHit(configSchema.parse(config), [page])).toBe(expected);
});
