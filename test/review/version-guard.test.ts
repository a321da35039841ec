import { expect, test } from "vitest";
import { lowersVersion, versionSources } from "../../src/fixes/guards/versions.js";
import { majorOf } from "../../src/evidence/versions/numbers.js";

const fact = (source, name, latest, more = {}) => ({
  source,
  name,
  release: { latest, url: `https://example.com/${name}`, ...more },
});
const FACTS = [
  fact("action", "actions/checkout", "v7.0.1"),
  fact("eol", "python", "3.14.2"),
  fact("npm", "mug", "2.0.0", { deprecations: new Map([["2.0.0", "Use cup."]]) }),
];
const steps = (...refs) =>
  ["```yaml", ...refs.map((ref) => `- uses: actions/checkout@${ref}`), "```"].join("\n");
const inTab = (text) => `<Tab>\n${text.replace(/^/gm, "    ")}\n</Tab>`;

test("the reason names both versions and the latest", () => {
  expect(lowersVersion(steps("v7"), steps("v4"), FACTS)).toBe(
    "it lowers actions/checkout (action) from 7 to 4, but the latest release is v7.0.1",
  );
});

test.each([
  ["one of two equal lines", steps("v7", "v7", "v4"), steps("v7", "v4", "v4")],
  ["a future version to below the latest", steps("v9"), steps("v4")],
  ["a minor, compared as a number", "Use Python 3.14.", "Use Python 3.9."],
  ["a sample inside a component", inTab(steps("v7")), inTab(steps("v4"))],
])("refuses to lower %s", (_, before, after) => {
  expect(lowersVersion(before, after, FACTS)).toMatch(/^it lowers/);
});

test.each([
  ["a raise", steps("v4"), steps("v7")],
  ["a future version down to the latest", steps("v9"), steps("v7")],
  ["a shorter form", steps("v6.1.0"), steps("v6")],
  ["a list that moves up", "Python 3.8 or 3.12", "Python 3.10 or 3.14"],
  ["an older version beside the one that stays", "Python 3.14", "Python 3.13 or 3.14"],
  ["what the evidence doesn't cover", "Vue 3", "Vue 2"],
])("allows %s", (_, before, after) => {
  expect(lowersVersion(before, after, FACTS)).toBeNull();
});

test("a source is cited for a new version and for a replaced deprecated package, and for nothing else", () => {
  expect(versionSources(steps("v4"), steps("v7"), FACTS)).toEqual([
    { label: "actions/checkout v7.0.1", url: "https://example.com/actions/checkout" },
  ]);
  expect(versionSources("`npm i mug`", "`npm i cup`", FACTS)).toEqual([
    { label: "mug is deprecated", url: "https://example.com/mug" },
  ]);
  expect(versionSources("Teh `npm i mug`, Python 3.9", "The `npm i mug`, Python 3.9", FACTS)).toEqual([]);
});

test.each([
  ["19.2.0", "19"],
  ["v7", "7"],
  ["0.115.2", "0"],
  ["2025.8.3", "2025"],
  ["20250803", "2025"],
  ["33.0.0-jre", "33"],
  ["2.0.0-rc.1", null],
  ["2.0b1", null],
  ["main", null],
])("the major of %s is %s", (version, major) => {
  expect(majorOf(version)).toBe(major);
});

test("the big releases of Python and Go are their minors", () => {
  expect(majorOf("3.13.1", { source: "eol", name: "python" })).toBe("3.13");
  expect(majorOf("1.25.0", { source: "eol", name: "go" })).toBe("1.25");
  expect(majorOf("3.13.1", { source: "npm", name: "python" })).toBe("3");
});

test.each([
  [">=3.9", "3.10", null],
  [">=3.9", "3.8", expect.stringContaining("lowers")],
  ["<3.10", "3.10", expect.stringContaining("lowers")],
])("with a manifest that requires %s, lowering to %s gives %s", (range, to, expected) => {
  const requirements = [{ name: "python", range }];
  expect(lowersVersion("Use Python 3.12.", `Use Python ${to}.`, FACTS, requirements)).toEqual(expected);
});
