// What a change adds, and its siblings: the unchanged names that are declared around it in the same way.
//
//     retryDelay: 250,     a sibling
//   + timeout: 30,         the addition
//
// It reads lines and not syntax, so it works alike in every language.
import { cachedWeakly } from "../../document/calls.js";
import type { Hunk } from "../../evidence/code/hunks.js";
import { looksSecret } from "../../evidence/code/secrets.js";
import { fold } from "../../evidence/code/words.js";

const SIBLINGS_A_SIDE = 10;
const LINES_A_SIDE = 600;
const MAX_LINE = 300;
const MAX_ADDITIONS = 300;

const NAME = String.raw`[A-Za-z][\w-]*`;
const MODIFIERS = String.raw`(?:(?:export|default|declare|pub(?:\(\w+\))?|public|static|final|readonly|async|get|const) +)*`;
/** The first that matches gives the name. In turn: `"--dry-run"`, `.option("depth"`, `def close(`, `timeout: 30`. */
const DECLARATIONS = [
  String.raw`^[^"']*["'](?:-\w["', ]+)?--(${NAME})`,
  String.raw`^(?:[\w.:]+\((?:&[\w.]+, *)?|case +)["'](${NAME})["']`,
  String.raw`^${MODIFIERS}(?:def|fn|func|function|class|interface|type|struct|enum|const|let|var|val) +(?:\([^()]*\) )?(${NAME})`,
  String.raw`^${MODIFIERS}(?:(?:module\.)?exports\.|this\.|self\.)?["']?(${NAME})["']?(?:[?!]? *(?:[:=(<,{]|$)| +[\w.*[\]]+ +\x60)`,
].map((pattern) => new RegExp(pattern));
const STATEMENT =
  /^(?:if|else|elif|for|while|switch|match|return|try|catch|except|finally|import|from|end|break)\b/;
/** Indented, these declare a function's own variables. */
const LOCAL = /^\s+(?:const|let|var) /;
const NOT_THE_PRODUCT = /(?:^|\/)(?:\.[\w-]+|docs?|examples?|playground|bench(?:marks?)?|scripts)\//i;

export interface Addition {
  /** As the code spells it. */
  name: string;
  hunk: Hunk;
  line: number;
  /** By name, how many other siblings lie between. */
  siblings: ReadonlyMap<string, number>;
}

/** The name that a line of code declares, and the text before it. */
export function declaredOn(line: string): { name: string; opening: string } | null {
  const text = line.slice(0, MAX_LINE).trim();
  if (STATEMENT.test(text) || /^(?:[#*]|\/[/*])/.test(text)) return null;
  const name = DECLARATIONS.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  return name ? { name, opening: text.slice(0, text.indexOf(name)) } : null;
}

/** Examples and the project's own tooling add nothing that its users could use. */
export const addsToProduct = ({ file, lines }: Hunk): boolean =>
  !NOT_THE_PRODUCT.test(file.path) && lines.some(({ mark }) => mark === "+");

/** A name that the change also takes out of a declaration has only moved, or has a new value. */
export function additionsIn(hunks: readonly Hunk[]): Addition[] {
  const marked = (sign: string, some: readonly Hunk[]): { hunk: Hunk; line: number; text: string }[] =>
    some.flatMap((hunk) =>
      hunk.lines.flatMap(({ mark, number, text }) => (mark === sign ? { hunk, line: number, text } : [])),
    );
  const old = new Set(marked("-", hunks).map(({ text }) => fold(declaredOn(text)?.name ?? "")));
  // A line that only gains a comma still declares a sibling.
  const added = marked("+", hunks.filter(addsToProduct)).filter(
    ({ text }) => !old.has(fold(declaredOn(text)?.name ?? "")),
  );
  const isAdded = new Set(added.map(({ hunk, line }) => `${hunk.file.path}:${line}`));
  const declared = added.flatMap(({ hunk, line, text }) => {
    const name = LOCAL.test(text) ? undefined : declaredOn(text)?.name;
    return name && !looksSecret(text) ? { name, hunk, line } : [];
  });
  // A new file has no siblings, so it comes last.
  const isNewFile = ({ hunk }: { hunk: Hunk }): number => Number(hunk.file.status === "added");
  return declared
    .sort((a, b) => isNewFile(a) - isNewFile(b))
    .slice(0, MAX_ADDITIONS)
    .map(({ name, hunk, line }) => ({
      name,
      hunk,
      line,
      siblings: siblingsOf(hunk.fileLines, line - 1, (at) => isAdded.has(`${hunk.file.path}:${at + 1}`)),
    }));
}

const declarationsIn = cachedWeakly((lines: readonly string[]) => lines.map(declaredOn));

/** Those in its block, and beyond it those that open with the same call, as each flag's `.long("` does. */
function siblingsOf(
  lines: readonly string[],
  at: number,
  isAdded: (at: number) => boolean,
): Map<string, number> {
  const depthOf = (n: number): number => lines[n]?.search(/\S/) ?? -1;
  const declarations = declarationsIn(lines);
  const opening = declarations[at]?.opening ?? "";
  const siblings = new Map<string, number>();
  for (const step of [-1, 1]) {
    let [between, inBlock] = [0, true];
    for (let n = at + step; between < SIBLINGS_A_SIDE && Math.abs(n - at) < LINES_A_SIDE; n += step) {
      if (depthOf(n) >= 0 && depthOf(n) < depthOf(at)) inBlock = false;
      const other = depthOf(n) === depthOf(at) && !isAdded(n) ? declarations[n] : null;
      if (!other || !(inBlock || (opening.includes("(") && other.opening === opening))) continue;
      siblings.set(other.name, Math.min(between++, siblings.get(other.name) ?? Infinity));
    }
  }
  return siblings;
}
