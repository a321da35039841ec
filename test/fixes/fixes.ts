// Short ways to write fixes, and to put them through the guard and the assembler.
import { configSchema } from "../../src/config/schema.js";
import { blockOf } from "../../src/document/index-page.js";
import { assemble } from "../../src/fixes/assemble.js";
import { createGuard } from "../../src/fixes/guards/guard.js";
import { patchOf } from "../../src/review/result.js";
import { repositoryOf } from "../repository/in-memory.js";

export const edit = (page, id: string, op: string, content = "") => ({
  op,
  page,
  block: blockOf(page, id),
  content,
});

/** `patches` are pairs of a block's id and its new text. */
export const patchesOn = (page, patches) =>
  [...patches].map(([id, text]) => [edit(page, id, "replace", text)]);

export const sourceAfter = (page, fixes) => assemble(fixes)[0]?.after.source ?? page.source;

export const patched = (page, patches) => sourceAfter(page, patchesOn(page, patches));

export const guardOf = (files = {}, config = {}) =>
  createGuard(repositoryOf(files), configSchema.parse(config), (path) => path.endsWith(".md"));

/** A guard that leaves links alone, so that a fix passes as it is or not at all. */
export const plainGuard = guardOf({}, { checks: { anchors: false, links: false } });

export async function passing(fixes) {
  const rulings = await plainGuard(fixes, new Set(fixes));
  return [...new Set(rulings.filter(({ why }) => why === null).map(({ fix }) => fix))];
}

export const withPatch = (finding) => ({ ...finding, patch: patchOf(finding) });
