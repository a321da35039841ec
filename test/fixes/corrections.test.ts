import { expect, test } from "vitest";
import { noting, pageOf, patching, reviewed } from "../review/bench.js";

const files = { "page.md": "", "guide.md": "# Guide\n\n## Tools\n", "MyGuide.md": "" };
const json = (...lines) => ["```json", ...lines, "```"].join("\n");

test("a check's fix needs no resolver", async () => {
  const { patches, asked } = await reviewed(pageOf("[a](Guide.md) and [b](guide.md#tool)"), { files });
  expect(patches).toEqual({ B001: "[a](guide.md) and [b](guide.md#tools)" });
  expect(asked("resolution")).toEqual([]);
});

test("the resolver is asked about bad data that no check can mend", async () => {
  const resolutions = [patching([["B001", json('{"a": 1}')]])];
  const { result } = await reviewed(pageOf(json('{"a" 1}')), { resolutions });
  expect(result.findings).toMatchObject([{ metrics: ["check:data"], patch: json('{"a": 1}') }]);
});

test("the resolver can't dismiss a check", async () => {
  const options = { files, technical: noting("B001"), resolutions: [patching([], ["B001"])] };
  const { result } = await reviewed(pageOf("[a](Guide.md)"), options);
  expect(result.findings).toMatchObject([{ metrics: ["check:links"], patch: "[a](guide.md)" }]);
});

test.each([
  ["moves the line", "Old.\n[a](Guide.md)", "New\nand more.\n[a](Guide.md)", "New\nand more.\n[a](guide.md)"],
  ["made the fix itself", "Old [a](Guide.md)", "New [a](guide.md)", "New [a](guide.md)"],
  ["removes the link", "Old [a](Guide.md)", "New `[a](Guide.md)`", "New `[a](Guide.md)`"],
  [
    "keeps two such links",
    "[a](Guide.md) [b](Guide.md)",
    "A [a](Guide.md) [b](Guide.md)",
    "A [a](guide.md) [b](guide.md)",
  ],
  [
    "keeps a target that holds the right one",
    "[a](guide.md#toolss)",
    "A [a](guide.md#toolss)",
    "A [a](guide.md#tools)",
  ],
  [
    "has a target that ends alike",
    "[a](MyGuide.md) [b](Guide.md)",
    "A [a](MyGuide.md) [b](Guide.md)",
    "A [a](MyGuide.md) [b](guide.md)",
  ],
  ["adds a fragment", "[a](Guide.md)", "[a](Guide.md#tools)", "[a](guide.md#tools)"],
  [
    "rewrites a line that lacks a comma",
    json("[", '"a"', '"b"', "]"),
    json("[", '"A"', '"b"', "]"),
    json("[", '"A",', '"b"', "]"),
  ],
  [
    "adds an item after a last comma",
    json("[", '"a",', "]"),
    json("[", '"a",', '"b"', "]"),
    json("[", '"a",', '"b"', "]"),
  ],
])("the checks' fixes hold in a patch that %s", async (_, before, patch, expected) => {
  const options = { files, technical: noting("B002"), resolutions: [patching([["B002", patch]])] };
  const { result } = await reviewed(pageOf("Intro.", before), options);
  expect(result.notes.some(({ fix }) => fix)).toBe(true);
  expect(result.findings).toMatchObject([{ patch: expected }]);
});
