import { recheck } from "../checks/check.js";
import type { CheckNote } from "../checks/note.js";
import { reread } from "../document/index-page.js";
import { linksAndStraysOf, wholeUrl, type Link } from "../document/inline.js";
import { PageRefused, type Block } from "../document/page.js";

type Fix = NonNullable<CheckNote["fix"]> & { line: number };

/**
 * The block's text, or the resolver's patch of it, with the checks' fixes made. A patch moves things about,
 * so the faults are looked for in it again: none is dropped, and none is mended twice.
 */
export function applyFixes(path: string, block: Block, text: string, notes: readonly CheckNote[]): string {
  if (text === block.text) return withFixes(block, fixesOf(notes));
  try {
    const revised = reread(path, block, text);
    return withFixes(revised, [
      ...fixesOf(recheck(revised, notes)),
      ...linkFixes(block, revised, fixesOf(notes)),
    ]);
  } catch (error) {
    // The guards refuse it next, and say why.
    if (error instanceof PageRefused) return text;
    throw error;
  }
}

function fixesOf(notes: readonly CheckNote[]): Fix[] {
  return notes.flatMap(({ line, fix }) => (fix ? { ...fix, line } : []));
}

/** A fix for each link of the revised block that still has a faulty target. */
function linkFixes(block: Block, revised: Block, fixes: readonly Fix[]): Fix[] {
  const key = ({ kind }: Link, url: string): string => `${kind === "reference" ? "label" : "url"} ${url}`;
  const fixAt = new Map(fixes.map((fix) => [`${fix.line}:${fix.column}`, fix]));
  const byTarget = new Map<string, { offset: number; from: string; to: string }>();
  for (const link of linksAndStraysOf(block)) {
    // A fix starts with the address, or with its fragment.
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

function withFixes({ text, startLine }: Block, fixes: readonly Fix[]): string {
  let next = 0;
  const lineStarts = text.split("\n").map((line) => (next += line.length + 1) - line.length - 1);
  const located = fixes.map((fix) => ({ ...fix, at: (lineStarts[fix.line - startLine] ?? 0) + fix.column }));
  let [mended, done] = ["", 0];
  for (const { at, from, to } of located.sort((a, b) => a.at - b.at)) {
    if (at < done || !text.startsWith(from, at)) continue;
    mended += text.slice(done, at) + to;
    done = at + from.length;
  }
  return mended + text.slice(done);
}
