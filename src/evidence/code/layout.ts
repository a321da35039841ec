// Tells a change of layout from a change of meaning, by writing code as no formatter would change it:
//
//   retry( 'a  b',        becomes    retry("a  b",3)
//     3, );
//
// What is inside a string stays as it is, and so does indentation where it can have a meaning.

const STRING = String.raw`"""[^]*?"""|'''[^]*?'''|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const TEMPLATE = String.raw`\x60(?:\\[^]|[^\x60\\])*\x60`;
const REGEX = String.raw`/(?<=[=(,:!&|?] ?/)(?![*/])(?:\\.|[^/\\\n])+/`;
const LAST_COMMA = String.raw`,(?=[ \t]*\n\s*[)\]}])`;
const SPACE = String.raw`(?<!\w)[ \t]+|[ \t]+(?![ \t\w])`;
const anyOf = (...parts: string[]): RegExp => new RegExp(parts.join("|"), "gm");
const IN_BRACES = [String.raw`(//.*|/\*[^]*?\*/)`, `(${STRING}|${TEMPLATE}|${REGEX})`, LAST_COMMA, SPACE];
const IN_PYTHON = ["(#.*)", `(${STRING})`, LAST_COMMA, String.raw`(?<=\S)(?:${SPACE})`];
const IN_OTHERS = ["(#.*)", `((?<![\\w"'])(?:${STRING}))`, String.raw`(?<![ \t])[ \t]+$`];
const BRACES = /\.(?:go|rs|java|kts?|cs|swift|dart|php|c|cc|[ch]pp|h|proto)$/i;
/** Kinds of file. Each one's `pieces` match a comment, a string, or something to drop. */
const KINDS = [
  { kind: "script", ending: /\.(?:[cm]?[jt]sx?|json[c5]?)$/i, pieces: anyOf(...IN_BRACES, ";$") },
  { kind: "braces", ending: BRACES, pieces: anyOf(...IN_BRACES) },
  { kind: "python", ending: /\.pyi?$/i, pieces: anyOf(...IN_PYTHON) },
];
const OTHER = { kind: "other", pieces: anyOf(...IN_OTHERS) };

/** A file before or after a change. */
export interface CodeText {
  lines: readonly string[];
  /** The same lines without their layout, one for one. */
  plain: readonly string[];
}

export function codeTextOf(text: string, path: string): CodeText {
  const { kind, pieces } = KINDS.find(({ ending }) => ending.test(path)) ?? OTHER;
  const plainString = (string: string): string => {
    // In a shell, PHP or Ruby, the quotes decide what `$name` and `\n` mean.
    const quotesMatter = kind !== "script" && kind !== "python" && /[$\\#`]/.test(string);
    const plain =
      quotesMatter || !/^["']/.test(string)
        ? string
        : string.replace(/\\?["']/g, (quote, at: number) =>
            at === 0 || at === string.length - 1 ? '"' : quote.slice(-1),
          );
    return plain.replaceAll("\n", "\\n\n");
  };
  const lines = text
    .replaceAll("\r\n", "\n")
    .replace(pieces, (_, comment?: string, string?: string) =>
      string ? plainString(string) : (comment?.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "") ?? ""),
    )
    .split("\n");
  // In a file of unknown kind, a line break may mean something.
  const marked = kind === "other" ? lines.map((line) => line && `${line}¶`) : lines;
  return { lines: text.split(/\r?\n/), plain: kind === "python" ? withDepths(lines) : marked };
}

/** Python's indentation counts by its depth, and not at all inside brackets. */
function withDepths(lines: readonly string[]): string[] {
  const indents = [0];
  let open = 0;
  return lines.map((line) => {
    const [indent, wasOpen] = [line.search(/\S/), open > 0];
    if (indent < 0) return "";
    const brackets = line.replace(/"[^"]*"|#.*|[^()[\]{}]/g, "");
    open = Math.max(0, open + 2 * brackets.replace(/[)\]}]/g, "").length - brackets.length);
    if (line.endsWith("\\n")) return line;
    if (wasOpen) return line.trim();
    while (indent < (indents.at(-1) ?? 0)) indents.pop();
    if (indent > (indents.at(-1) ?? 0)) indents.push(indent);
    return "\t".repeat(indents.length) + line.trim();
  });
}

/** Whether two lists of plain lines say the same, wherever their lines are broken. */
export function sayTheSame(before: readonly string[], after: readonly string[]): boolean {
  const joined = (lines: readonly string[]): string =>
    lines
      .join("\n")
      .replace(/\b\n+\b/g, " ")
      .replaceAll("\n", "");
  return joined(before) === joined(after);
}
