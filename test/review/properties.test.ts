import fc from "fast-check";
import { expect, test } from "vitest";
import { assemble } from "../../src/document/assemble.js";
import { indexPage } from "../../src/document/index-page.js";
import { vetPatches } from "../../src/fixes/guards/guard.js";
import { RUNS } from "../document/generators.js";
import { editedPage } from "./edited-page.js";

test("any subset of the accepted patches assembles, and passes the guards again", () => {
  let assembled = 0;
  fc.assert(
    fc.property(editedPage, fc.nat(), ({ path, source, offers }, choice) => {
      const page = indexPage(path, source);
      const { accepted, refused } = vetPatches(page, new Map(offers));
      expect(accepted.size + refused.length).toBe(offers.length);

      const chosen = new Map([...accepted].filter((_, n) => (choice >> n) & 1));
      for (const patches of [accepted, chosen]) {
        expect(vetPatches(page, patches).refused).toEqual([]);
        expect(indexPage(path, assemble(page, patches)).blocks.map(({ text }) => text)).toEqual(
          page.blocks.map(({ id, text }) => patches.get(id) ?? text),
        );
      }
      assembled += chosen.size;
    }),
    RUNS,
  );
  expect(assembled).toBeGreaterThan(RUNS.numRuns / 4);
});
