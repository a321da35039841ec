// A check knows the very characters that are wrong, as in "`gide.md` at column 17 becomes `guide.md`". This turns such
// corrections into a block's new text.
import { recheck } from "../checks/check.js";
import type { CheckNote } from "../checks/note.js";
import { reread } from "../document/index-page.js";
import { linksAndStraysOf, wholeUrl, type Link } from "../document/inline.js";
import { PageRefused, type Block } from "../document/page.js";

type Correction = NonNullable<CheckNote["fix"]> & { line: number };

/**
 * The block's text, or the resolver's patch of it, with the checks' corrections made. A patch moves things about,
 * so the faults are looked for in it again: none is dropped, and none is mended twice.
 */
export function withCorrections(
  path: string,
  block: Block,
  text: string,
  notes: readonly CheckNote[],
): string {
  if (text === block.text) return corrected(block, correctionsOf(notes));
  try {
    const revised = reread(path, block, text);
    return corrected(revised, [
      ...correctionsOf(recheck(revised, notes)),
      ...linkCorrections(block, revised, correctionsOf(notes)),
    ]);
  } catch (error) {
    // The guards refuse it next, and say why.
    if (error instanceof PageRefused) return text;
    throw error;
  }
}

function correctionsOf(notes: readonly CheckNote[]): Correction[] {
  return notes.flatMap(({ line, fix }) => (fix ? { ...fix, line } : []));
}

/** A correction for each link of the revised block that still has a faulty target. */
function linkCorrections(block: Block, revised: Block, corrections: readonly Correction[]): Correction[] {
  const key = ({ kind }: Link, url: string): string => `${kind === "reference" ? "label" : "url"} ${url}`;
  const fixAt = new Map(corrections.map((fix) => [`${fix.line}:${fix.column}`, fix]));
  const byTarget = new Map<string, { offset: number; from: string; to: string }>();
  for (const link of linksAndStraysOf(block)) {
    // A correction starts with the address, or with its fragment.
    for (const offset of [0, Math.max(0, wholeUrl(link).indexOf("#"))]) {
      const fix = fixAt.get(`${link.line}:${link.column + offset}`);
      if (fix) byTarget.set(key(link, wholeUrl(link).slice(0, offset) + fix.from), { ...fix, offset });
    }
  }
  return linksAndStraysOf(revised).flatMap((link) => {
    const fix =
      byTarget.get(key(link, wholeUrl(link))) ?? byTarget.get(key(link, link.url.replace(/[?#].*/, "")));
    return fix ? { from: fix.from, to: fix.to, line: link.line, column: link.column + fix.offset } : [];
  });
}

function corrected({ text, startLine }: Block, corrections: readonly Correction[]): string {
  let next = 0;
  const lineStarts = text.split("\n").map((line) => (next += line.length + 1) - line.length - 1);
  const located = corrections.map((fix) => ({
    ...fix,
    at: (lineStarts[fix.line - startLine] ?? 0) + fix.column,
  }));
  let [mended, done] = ["", 0];
  for (const { at, from, to } of located.sort((a, b) => a.at - b.at)) {
    if (at < done || !text.startsWith(from, at)) continue;
    mended += text.slice(done, at) + to;
    done = at + from.length;
  }
  return mended + text.slice(done);
}
