import fc from "fast-check";
import { expect, test } from "vitest";
import { assemble } from "../../src/fixes/assemble.js";
import { isDraft } from "../../src/fixes/fix.js";
import { indexPage } from "../../src/document/index-page.js";
import { editOf, pageText, RUNS } from "../document/generators.js";
import { editedPage } from "./edited-page.js";
import { edit, passing, patchesOn, sourceAfter } from "./fixes.js";

const someOf = (fixes, choice: number) => fixes.filter((_, n) => (choice >> (n % 30)) & 1);

test("any subset of the patches that pass assembles, and passes again", async () => {
  let assembled = 0;
  await fc.assert(
    fc.asyncProperty(editedPage, fc.nat(), async ({ path, source, offers }, choice) => {
      const page = indexPage(path, source);
      const accepted = await passing(patchesOn(page, offers));
      for (const fixes of [accepted, someOf(accepted, choice)]) {
        expect(await passing(fixes)).toEqual(fixes);
        const texts = new Map(fixes.map(([{ block, content }]) => [block.id, content]));
        const shape = ({ blocks }) => blocks.map(({ id, kind, raw }) => [kind, texts.has(id) ? null : raw]);
        const after = indexPage(path, sourceAfter(page, fixes));
        expect(shape(after)).toEqual(shape(page));
        expect(after.blocks.map(({ text }) => text)).toEqual(
          page.blocks.map(({ id, text }) => texts.get(id) ?? text),
        );
      }
      assembled += accepted.length;
    }),
    RUNS,
  );
  expect(assembled).toBeGreaterThan(RUNS.numRuns / 2);
});

const PLAIN = [
  "Some text.",
  "## Title",
  "- a\n- b",
  "* c",
  "1. d",
  "> e",
  "```\nf\n```",
  "| g |\n|---|",
  "    h",
];
const plainPage = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...PLAIN), fc.constantFrom("\n\n", "\n\n", "\n", "\n \n\n")), {
      minLength: 2,
    }),
    fc.constantFrom("\n", "\r\n"),
    fc.boolean(),
  )
  .map(([parts, end, ended]) =>
    `# Top\n\n${parts.flat().join("")}End.${ended ? "\n" : ""}`.replaceAll("\n", end),
  );
const anyPage = fc.oneof(
  editedPage.map(({ source }) => source),
  plainPage,
  plainPage,
);
const addedText = fc.oneof(fc.constantFrom(...PLAIN, "## New\n\nText."), editOf("New text."), pageText);
const anyEdit = fc.record({
  onSecond: fc.boolean(),
  at: fc.nat(),
  op: fc.constantFrom("replace", "add", "remove", "remove"),
  added: addedText,
});
const anyFixes = fc.array(fc.array(anyEdit, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 8 });

const linesOf = (source: string) =>
  source.replace(/^\uFEFF/, "").match(source.includes("\n") ? /[^\n]*\n|[^\n]+/g : /[^\r]*\r|[^\r]+/g) ?? [];

/** Each block's own lines with their line ends, but for the last, which the end of a page may lack. */
function storedTexts(page) {
  const lines = linesOf(page.source);
  const end = page.source.includes("\n") ? /\r?\n$/ : /\r$/;
  return page.blocks.map(({ startLine, endLine }) =>
    lines
      .slice(startLine - 1, endLine)
      .join("")
      .replace(end, ""),
  );
}

test("any subset of fixes that replace, add and remove on two pages leaves every other byte alone", async () => {
  const seen = { replace: 0, add: 0, remove: 0, several: 0 };
  await fc.assert(
    fc.asyncProperty(anyPage, anyPage, anyFixes, fc.nat(), async (first, second, drawn, choice) => {
      const pages = [indexPage("a.md", first), indexPage("b.mdx", second)];
      fc.pre(pages.every(({ blocks }) => blocks.length > 0));
      const offered = drawn.map((edits) =>
        edits.map(({ onSecond, at, op, added }) => {
          const page = pages[Number(onSecond)];
          const { id, text } = page.blocks[at % page.blocks.length];
          return edit(page, id, op, { replace: text.replace(/\p{L}+/u, "word"), add: added, remove: "" }[op]);
        }),
      );
      const accepted = await passing(offered);
      for (const { op } of accepted.flat()) seen[op]++;
      seen.several += accepted.filter((fix) => new Set(fix.map(({ page }) => page)).size > 1).length;

      for (const fixes of [accepted, someOf(accepted, choice), someOf(accepted, ~choice)]) {
        for (const { before, after } of assemble(fixes)) {
          const on = (block, op) => fixes.flat().find((one) => one.block === block && one.op === op);
          const [old, now] = [storedTexts(before), storedTexts(after)];
          // Walks both pages side by side, without the assembler's own account of where blocks came from.
          let at = 0;
          for (const [n, block] of before.blocks.entries()) {
            const [replaced, added] = [on(block, "replace"), on(block, "add")];
            if (!on(block, "remove")) {
              expect(after.blocks[at].kind).toBe(block.kind);
              if (replaced) expect(after.blocks[at].text).toBe(replaced.content);
              else expect(now[at]).toBe(old[n]);
              const isFarFromDrafts = !added && !(before.blocks[n + 1] && on(before.blocks[n + 1], "remove"));
              if (!replaced && isFarFromDrafts) expect(after.blocks[at].raw).toBe(block.raw);
              at++;
            }
            if (!added) continue;
            const [from, length] = [after.blocks[at].startLine, added.content.split("\n").length];
            const lines = linesOf(after.source).slice(from - 1, from - 1 + length);
            expect(lines.map((line) => line.replace(/\r?\n$|\r$/, "")).join("\n")).toBe(added.content);
            while (after.blocks[at]?.startLine < from + length) at++;
          }
          expect(after.blocks).toHaveLength(at);
          if (!fixes.some(isDraft)) expect(after.blocks).toHaveLength(before.blocks.length);
        }
      }
    }),
    RUNS,
  );
  for (const [what, times] of Object.entries(seen)) expect(times, what).toBeGreaterThan(RUNS.numRuns / 20);
});
