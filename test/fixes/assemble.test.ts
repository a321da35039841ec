import { expect, test } from "vitest";
import { indexPage } from "../../src/document/index-page.js";
import { AssemblyError } from "../../src/fixes/assemble.js";
import { clashFinder, structureFault } from "../../src/fixes/guards/structure.js";
import { patchesOn, sourceAfter } from "./fixes.js";

function patched(source: string, patches: Record<string, string>) {
  const page = indexPage("a.md", source);
  return sourceAfter(page, patchesOn(page, Object.entries(patches)));
}

function verdict(source: string, id: string, text: string, accepted: Record<string, string> = {}) {
  const [fix, ...others] = patchesOn(indexPage("a.md", source), [[id, text], ...Object.entries(accepted)]);
  const clashOf = clashFinder();
  others.forEach(clashOf);
  return structureFault(fix) ?? clashOf(fix);
}

test.each([
  ["the BOM and blank lines", "\uFEFF\n \na\n\t\n\nz\n", "b", "\uFEFF\n \nb\n\t\n\nz\n"],
  ["CRLF, also for a new line", "a\r\n\r\nz\r\n", "a\nb", "a\r\nb\r\n\r\nz\r\n"],
  ["each line's own end", "a\r\nb\nc\r\nd\n", "a\nB\nC\nd", "a\r\nB\nC\r\nd\n"],
  ["a missing last line end", "a\r\nb", "a\nb\nc", "a\r\nb\r\nc"],
  ["CR alone", "a\r\rz\r", "a\nb", "a\rb\r\rz\r"],
])("a patch keeps %s", (_, source, text, expected) => {
  expect(patched(source, { B001: text })).toBe(expected);
});

test("a block of another page fails the assembly", () => {
  const [page, other] = [indexPage("a.md", "a\n"), indexPage("b.md", "b\n\nc\n")];
  for (const block of other.blocks) {
    expect(() => sourceAfter(page, [[{ op: "replace", page, block, content: "d" }]])).toThrow(
      "a.md doesn't have",
    );
  }
});

test("the assembly checks the structure itself", () => {
  expect(() => patched("a\n\nb\n", { B001: "a\n\nc" })).toThrow(AssemblyError);
});

test.each([
  ["a\n\nb\n", "B001", "a\n\nc", "splits B001"],
  ["- a\n\n* b\n", "B001", "* a", "merges B001"],
  ["a\n", "B001", "# a", "from paragraph into heading"],
  ["a\n\n```\nb\n```\n", "B002", "```\nb", "leaves a fence open"],
  ["- a\n\nb\n", "B001", "- a\n  ```", "leaves a fence open"],
  ["a\n", "B001", " \n", "is empty"],
  ["a\n", "B001", "a\n", "blank line"],
  ["a\n", "B001", "a\0", "control character"],
  ["a\n", "B001", "a\r\nb", "control character"],
  ["a\n", "B001", "a\ud83d", "broken character"],
  ["> a\n", "B001", ">".repeat(100), "unreadable"],
  ["***\n\na\n\nb\n\nc\n\n---\n", "B001", "---", "front matter"],
  ["---\n\na\n\nb\n\nc\n\n***\n", "B005", "---", "front matter"],
  ["+++\n\na\n\nb\n\nc\n\nd\n", "B005", "d\n+++", "front matter"],
  ["a\n\n # b\n\n # c\n\n # d\n\n    code\n", "B001", "a\n: b", "what B002 is nested in"],
])("in %j, %s can't become %j", (source, id, text, reason) => {
  expect(verdict(source, id, text)).toContain(reason);
});

test.each([
  ["a\n", "B001", "b 😀\nc"],
  ["- a\n", "B001", "- a\n\n- b"],
  ["```\na\n", "B001", "```\na\n```"],
  ["---\na: 1\n---\nb\n", "B001", "---\na: 2\n\nc: 3\n---"],
  ["a\n\n---\n\nb\n\nc\n\n---\n", "B004", "d"],
  ["<Tabs>\n\n    a\n\n    b\n\n    c\n\n    d\n\n</Tabs>\n", "B005", "    e"],
])("in %j, %s can become %j", (source, id, text) => {
  expect(verdict(source, id, text)).toBeNull();
});

test("two patches that are sound alone are refused together", () => {
  const source = "- a\n\n* b\n";
  expect(verdict(source, "B001", "+ a")).toBeNull();
  expect(verdict(source, "B002", "+ b")).toBeNull();
  expect(verdict(source, "B002", "+ b", { B001: "+ a" })).toContain("merges");
});
