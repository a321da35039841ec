// Carries an edit from a source block over to its translation, with no model, where no prose has changed:
//
//   source        `retries` defaults to 3.   →   `retries` defaults to 5.
//   translation   Domyślnie `retries` to 3.  →   Domyślnie `retries` to 5.
//
// A wrong edit costs far more than none, so the translation must hold the old text exactly.
import { LITERAL, literalsIn } from "../../document/align.js";
import { applyEdits, lineEdits, type LineEdit } from "../../document/lines.js";
import type { Block } from "../../document/page.js";

const isSample = (literal: string): boolean => /^[ \t>]*(?:```|~~~).*\n/.test(literal);
const proseOf = (text: string): string => text.replace(LITERAL, "\0").replace(/\s+/g, " ");

/** The translation's new text, which is its present one if it has the edit already. Null where that is not certain. */
export function carry(before: Block, after: Block, { text }: Block): string | null {
  if (before.kind === "code") return mergeSample(before.text, after.text, text);
  // The numbers in front matter, such as a date, are the page's own.
  if (before.kind === "frontmatter" || proseOf(before.text) !== proseOf(after.text)) return null;
  const [old, now, own] = [literalsIn(before.text), literalsIn(after.text), literalsIn(text)];
  if (own.join("\0") === now.join("\0")) return text;

  const samples = own.filter(isSample);
  const changes = new Map<string, string>();
  for (const [n, was] of old.entries()) {
    const is = now[n] ?? was;
    if (is === was) continue;
    const held = isSample(was) ? (samples[old.slice(0, n).filter(isSample).length] ?? "") : was;
    const next = isSample(was) ? mergeSample(was, is, held) : is;
    // Word order differs between languages, so if a literal stands twice, both must change alike.
    const alike = old.filter((one, k) => one === was && now[k] === is).length;
    const isCertain =
      old.filter((one) => one === was).length === alike && own.filter((one) => one === held).length === alike;
    // "1,000" is one in much of the world.
    if (next === null || !isCertain || /^\d+,\d/.test(is)) return null;
    changes.set(held, next);
  }
  return changes.size > 0 ? text.replace(LITERAL, (literal) => changes.get(literal) ?? literal) : null;
}

/** Line by line, as git merges, so that a translated comment stays. Null where both have changed a line. */
function mergeSample(before: string, after: string, translated: string): string | null {
  const lines = before.split("\n");
  const same = (a: LineEdit, b: LineEdit): boolean => JSON.stringify(a) === JSON.stringify(b);
  const own = lineEdits(lines, translated.split("\n"));
  const carried = lineEdits(lines, after.split("\n")).filter((edit) => !own.some((one) => same(one, edit)));
  // A new line beside a translated one may belong above it or below it.
  const clash = (a: LineEdit, b: LineEdit): boolean =>
    Math.min(a.end, b.end) - Math.max(a.start, b.start) >= (a.start === a.end || b.start === b.end ? 0 : 1);
  if (carried.some((edit) => own.some((one) => clash(one, edit)))) return null;
  const edits = [...own, ...carried].sort((a, b) => a.start - b.start);
  return applyEdits(lines, edits).join("\n");
}
