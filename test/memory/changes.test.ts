import fc from "fast-check";
import { expect, test } from "vitest";
import { groupBy } from "../../src/document/collections.js";
import { indexPage } from "../../src/document/index-page.js";
import { tracesOf } from "../../src/memory/kept-fix.js";
import { sourcesWith, standingsOf, withoutChanges } from "../../src/memory/schedule/changes.js";
import { RUNS } from "../document/generators.js";
import { edit, passing, sourceAfter } from "../fixes/fixes.js";

const block = fc.record({
  text: fc.constantFrom("Text", "## Title", "> Quote", "Two\nlines"),
  gap: fc.constantFrom("\n\n", "\n \n\n", "\r\n\r\n"),
  op: fc.constantFrom("replace", "add", "remove", null),
  fix: fc.nat(3),
});

test("any choice of a proposal's fixes is taken out byte for byte, from hashes alone", async () => {
  const property = fc.asyncProperty(fc.array(block, { minLength: 1 }), fc.nat(15), async (blocks, choice) => {
    const page = indexPage(
      "a.md",
      `# Top\n\n${blocks.map(({ text, gap }, n) => `${text} ${n}${gap}`).join("")}End.`,
    );
    const edits = blocks.flatMap(({ op, fix }, n) => {
      const { id, text } = page.blocks[n + 1];
      const content = { replace: `${text} too`, add: `### New ${n}\n\nMore on ${n}.`, remove: "" }[op];
      return op ? { fix, edit: edit(page, id, op, content) } : [];
    });
    const fixes = await passing(
      [...groupBy(edits, ({ fix }) => fix).values()].map((own) => own.map((one) => one.edit)),
    );
    const proposed = indexPage("a.md", sourceAfter(page, fixes));
    const list = fixes.map((fix, n) => ({ id: String(n), traces: tracesOf(fix) }));
    const standings = standingsOf(
      list,
      () => page,
      () => proposed,
    );
    expect(sourcesWith(standings).get("a.md") ?? page.source).toBe(proposed.source);

    const isUnwanted = (_, n) => (choice >> n) & 1;
    const [restored = proposed] = withoutChanges(standings, standings.filter(isUnwanted), () => proposed);
    expect(restored.source).toBe(
      sourceAfter(
        page,
        fixes.filter((_, n) => !isUnwanted(_, n)),
      ),
    );
  });
  await fc.assert(property, RUNS);
});
