// The grammar of Python: the ways to read a sample, and the slips to try undoing.
import { parser } from "@lezer/python";
import {
  between,
  blank,
  indentAt,
  lineAround,
  lineStart,
  type Grammar,
  type Reading,
  type Repair,
  type Scene,
} from "./grammar.js";
import { breaksLine, insert } from "./repairs.js";

const strict = parser.configure({ strict: true });

/** Strings and comments. The last choice is a quote that nothing closes, which Lezer would let pass. */
const LITERAL = /#.*|("""|''')(?:\\[^]|[^\\])*?\1|(["'])(?:\\[^]|[^\\\n])*?\2|["']/g;

/** Valid Python that Lezer's grammar lacks, and what it takes in its place, at the same length. */
const GAPS: [RegExp, (found: string) => string][] = [
  [/(?<=\d)\.(?![\d.])/g, () => "0"],
  [/\byield\b(?=[ \t]*(?:$|\)))/gm, () => "_____"],
  [/(?<=\bwith\b.* as )(?:\([\w, ]*\)|[\w.]+)/g, (target) => "_".repeat(target.length)],
  [/\bwith ?\(.*\)(?=:)/g, (header) => `if  ${header.slice(4).replaceAll(" as ", " or ")}`],
  [/(?<=\bcase .*)(?:\(\)|\[\]|\{\})/g, () => "__"],
  [/(?<=^[ \t]*)@.*[[\]].*\)$/gm, (decorator) => "@".padEnd(decorator.length, "_")],
];

const module: Reading = (text) => {
  // What strings hold is no business of the check, and Lezer is wrong about some format strings.
  const bare = text.replace(LITERAL, (literal) => {
    if (literal.startsWith("#")) return blank(literal);
    return literal.length === 1 ? "?" : `"${"_".repeat(literal.length - 2)}"`;
  });
  try {
    const code = GAPS.reduce((known, [gap, standIn]) => known.replace(gap, standIn), bare);
    strict.parse(`${code.replace(/\b[ft](?=")/gi, "r")}\n`);
    return null;
  } catch (error) {
    // Lezer gives the place only in its message.
    const offset = error instanceof SyntaxError ? /\d+$/.exec(error.message)?.[0] : undefined;
    return offset === undefined ? null : { offset: Math.min(Number(offset), text.length) };
  }
};

const PROMPT = /^(?:>>>|\.\.\.)(?: |$)/;

/** Of a transcript, only what was typed is code. */
function plain(sample: string): string | null {
  if (!/^>>> /m.test(sample)) return sample;
  const lines = sample.split("\n");
  const continuesBare = lines.some(
    (line, n) => PROMPT.test(line) && /[:,([{\\]\s*$|"""|'''/.test(line) && !PROMPT.test(lines[n + 1] ?? ""),
  );
  if (continuesBare) return null;
  return lines.map((line) => (PROMPT.test(line) ? line.replace(PROMPT, blank) : blank(line))).join("\n");
}

export const grammar: Grammar = {
  readings: [
    module,
    between("_(", "\n)", module),
    between("{", "\n}", module),
    between("def _(", "\n): _", module),
    between("try: _\n", "", module),
    between("if _: _\n", "", module),
    // A header whose body is left out, a decorator alone, and a bare signature.
    between("", `\n${" ".repeat(40)}_`, module),
    between("", "\ndef _(): _", module),
    between("", ": _", module),
  ],
  trailingComment: /(?:^|\s)#.*$/,
  plain,
  keywords: "async await class def except from import lambda raise return while with yield".split(" "),
  missingMarks: [
    [/^\s+\w+$/, /^\w+(?:\[| = )/, ":"],
    [/(?:^\s+|[{,] ?)["'][\w-]+["']$/, /./, ":"],
    [/^\s*[\w.]+$/, /^(?:await )?[\w.]+\(/, "="],
    [/[(,] ?(?:\w+=)?[\w.]+$/, /^\w+=/, ","],
  ],
  ownRepairs: headerRepairs,
};

/** The line that opens a block. */
function headerRepairs(scene: Scene): Repair[] {
  const { text, end, next } = scene;
  const line = lineAround(text, end);
  if (/^\s*(?:(?:async )?def|class) .*:$/.test(line)) {
    return [insert(lineStart(text, end) + line.length - 1, ")", "a closing `)` is missing")];
  }
  if (breaksLine(scene)) {
    const hasBody = next < text.length && indentAt(text, next) > indentAt(text, end);
    return hasBody ? [{ ...insert(end, ":", "a colon is missing"), clear: true }] : [];
  }
  if (/^\s*(?:(?:async )?with|except) /.test(line) && /^\w+:/.test(text.slice(next))) {
    return [{ ...insert(end, " as", "`as` is missing"), clear: text[end - 1] === ")" }];
  }
  return /^\s*(?:if|elif|while) /.test(line) && text[next] === "="
    ? [insert(next, "=", "a condition holds `=`, not `==`")]
    : [];
}
